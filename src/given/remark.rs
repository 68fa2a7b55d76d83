//! Answers that may come with a remark on how the input was interpreted.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use crate::syntax::Note;

/// An answer, and any remark that should be shown with it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
#[non_exhaustive]
pub struct Noted<T> {
    /// The answer.
    pub answer: T,
    /// A guess that was made, or a looser reading that would give a far simpler answer.
    pub remark: Option<Remark>,
}

/// A [`Note`] with its particulars, which `Display` writes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Remark {
    note: Note,
    text: String,
}

impl<T> Noted<T> {
    #[inline]
    pub(crate) fn new(answer: T, remark: Option<Remark>) -> Self {
        Self { answer, remark }
    }
}

impl Remark {
    /// Returns the remark for a note on `text`, which may add how to write the other meaning.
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

    /// Returns its kind, so that a front end can name its own option for overriding the guess.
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
