//! Noticing the header of a second table below the first.

use super::cell::{is_year, starts_with_digit, unquote};
use super::headings::folded;
use super::record::{Record, Role};

/// What the rows of a table have been so far.
#[derive(Default)]
pub struct Watch {
    /// Whether there has been a blank line since the last number.
    follows_gap: bool,
    /// Whether the last row followed a blank line too, in which case a gap marks no new table.
    is_double_spaced: bool,
}

/// Why a record may be a header.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    /// It has only words, and the column's name among them.
    Name,
    /// It has only words, and is set off from the rows above or has another width.
    Shape,
}

impl Watch {
    pub fn see_rows(&mut self) {
        (self.is_double_spaced, self.follows_gap) = (self.follows_gap, false);
    }

    /// `line` is the record's text, since the next table may be split in another way.
    pub fn see(&mut self, record: &Record, line: &str, name: &str, width: usize) -> Option<Sign> {
        self.follows_gap |= record.role == Role::Layout;
        if record.role != Role::Row {
            return None;
        }
        let words = || {
            line.split(|c: char| c.is_whitespace() || ",;|│┆".contains(c))
                .map(unquote)
                .filter(|word| !word.is_empty())
        };
        let is_set_off = self.follows_gap && !self.is_double_spaced;
        let is_number = |word: &str| starts_with_digit(word) && !(is_set_off && is_year(word));
        if words().any(is_number) || record.line_count > 1 && record.cells().any(is_number) {
            self.see_rows();
            return None;
        }
        if folded(line).contains(&folded(name)) {
            return Some(Sign::Name);
        }
        let is_words = words().any(|word| word.starts_with(char::is_alphabetic));
        let has_cells = record.filled_len() > 1 || record.problem.is_some() && words().count() > 1;
        (is_words && has_cells && (is_set_off || record.len() != width)).then_some(Sign::Shape)
    }
}
