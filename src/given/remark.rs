//! Answers that may come with a remark on how the input was interpreted.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use crate::syntax::Note;

/// A result, and any remark that you should show to the user with it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
#[non_exhaustive]
pub struct Noted<T> {
    /// The result.
    pub answer: T,
    /// A remark that a guess was made, or that allowing a little more error would give a far
    /// simpler result.
    pub remark: Option<Remark>,
}

/// A [`Note`] with details about the input that caused it. `Display` writes the message.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Remark {
    note: Note,
    text: String,
}

impl<T> Noted<T> {
    pub(crate) fn new(answer: T, remark: Option<Remark>) -> Self {
        Self { answer, remark }
    }
}

impl Remark {
    /// Creates the remark for a note about the input `text`. For some notes, the message adds how
    /// to write the other meaning.
    pub fn on(note: Note, text: &str) -> Self {
        match note {
            Note::SizeAsProduct => Self::with(
                note,
                format_args!("for a ratio, write {}", text.trim().replace('×', ":")),
            ),
            _ => note.into(),
        }
    }

    pub(super) fn with(note: Note, particulars: fmt::Arguments) -> Self {
        Self { note, text: format!("{note}; {particulars}") }
    }

    /// Returns the kind of note. Match on it to tell your users which of your own options overrides
    /// the guess.
    pub fn note(&self) -> Note {
        self.note
    }
}

impl From<Note> for Remark {
    fn from(note: Note) -> Self {
        Self { note, text: note.to_string() }
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
