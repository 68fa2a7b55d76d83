//! Values' texts, with the problems and notes that were met among them, in order.

use std::ops::Range;

use mediant::front_end::quoted;
use mediant::syntax::Style;

use crate::failure::{Failure, Outcome};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    Argument,
    /// A line of its own, by number.
    Line(u64),
    /// A cell of the row that starts on this line.
    Cell(u64),
}

/// One value's text, and how it is to be read.
#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    pub typed: &'a str,
    pub place: Location,
    pub style: Style,
    /// Why there is nothing to read.
    pub problem: Option<&'a str>,
}

impl<'a> Entry<'a> {
    pub fn text(&self) -> Outcome<&'a str> {
        self.problem.map_or(Ok(self.typed), |problem| Err(Failure::Value(problem.into())))
    }

    /// Adds the line number to a message about this value.
    pub fn locate(&self, message: &str) -> String {
        match self.place {
            Location::Argument => message.into(),
            Location::Line(line) | Location::Cell(line) => format!("line {line}: {message}"),
        }
    }
}

/// The cells that a line of a copied table gains, each after this separator.
#[derive(Clone, Copy, Debug)]
pub enum Added {
    Headings(char),
    /// They are those of the entry that comes next.
    Answer(char),
    Blanks(char),
}

#[derive(Debug)]
pub enum Item<'a> {
    Entry(Entry<'a>),
    Note(&'a str),
    /// Text of a table that is written back.
    Copied(&'a str),
    Added(Added),
}

/// The texts share one string, so that a stream allocates nothing for each line.
#[derive(Default)]
pub struct Batch {
    texts: String,
    items: Vec<Stored>,
    entry_count: usize,
}

enum Stored {
    Value { text: Range<usize>, place: Location, style: Style },
    Problem { problem: String, place: Location },
    Note(String),
    Copied(Range<usize>),
    Added(Added),
}

impl Batch {
    pub fn clear(&mut self) {
        self.texts.clear();
        self.items.clear();
        self.entry_count = 0;
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }

    pub fn entry_count(&self) -> usize {
        self.entry_count
    }

    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    #[inline]
    pub fn value(&mut self, text: &str, place: Location, style: Style) {
        let start = self.texts.len();
        self.texts.push_str(text);
        self.entry_count += 1;
        self.items.push(Stored::Value { text: start..self.texts.len(), place, style });
    }

    pub fn problem(&mut self, problem: String, place: Location) {
        self.entry_count += 1;
        self.items.push(Stored::Problem { problem, place });
    }

    pub fn note(&mut self, note: String) {
        self.items.push(Stored::Note(note));
    }

    #[inline]
    pub fn copy(&mut self, text: &str) {
        let start = self.texts.len();
        self.texts.push_str(text);
        self.items.push(Stored::Copied(start..self.texts.len()));
    }

    #[inline]
    pub fn add(&mut self, cells: Added) {
        self.items.push(Stored::Added(cells));
    }

    /// Adds the notes of another batch.
    pub fn append(&mut self, notes: Self) {
        self.items.extend(notes.items.into_iter().filter(|item| matches!(item, Stored::Note(_))));
    }

    pub fn note_heading(&mut self, line: u64, text: &str, advice: &str) {
        self.note(format!("line {line}: skipping the heading {}{advice}", quoted(text)));
    }

    pub fn items(&self) -> impl Iterator<Item = Item<'_>> {
        self.items.iter().map(
            #[inline(always)]
            |item| match *item {
                Stored::Value { ref text, place, style } => Item::Entry(Entry {
                    typed: &self.texts[text.clone()],
                    place,
                    style,
                    problem: None,
                }),
                Stored::Problem { ref problem, place } => Item::Entry(Entry {
                    typed: "",
                    place,
                    style: Style::new(),
                    problem: Some(problem),
                }),
                Stored::Note(ref note) => Item::Note(note),
                Stored::Copied(ref text) => Item::Copied(&self.texts[text.clone()]),
                Stored::Added(cells) => Item::Added(cells),
            },
        )
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.items()
            .filter_map(|item| if let Item::Entry(entry) = item { Some(entry) } else { None })
    }
}
