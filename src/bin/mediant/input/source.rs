//! A stream of values, one a line or one a row.

use std::borrow::Cow;
use std::io::{self, Read};

use super::lines::{Line, Lines, too_long};
use super::separators::Separators;
use super::table::Table;
use super::text::{is_ignored, unquote};
use super::{IsValue, quoted};
use crate::failure::{Failure, Outcome};
use crate::output::terminal;

/// One value's text, and where it stood.
pub struct Entry {
    pub typed: String,
    line: Option<u64>,
    /// What to parse where that is not what was typed, or why there is nothing to.
    rewritten: Result<Option<String>, String>,
}

impl Entry {
    pub fn new(typed: &str, line: Option<u64>, separators: &mut Separators) -> Self {
        let rewritten = separators.normalize(typed).map(|text| match text {
            Cow::Borrowed(_) => None,
            Cow::Owned(text) => Some(text),
        });
        Self { typed: typed.into(), line, rewritten }
    }

    pub fn bad(line: u64, problem: String) -> Self {
        Self { typed: String::new(), line: Some(line), rewritten: Err(problem) }
    }

    /// Adds the line number to a message about this value.
    pub fn locate(&self, failure: Failure) -> Failure {
        match (failure, self.line) {
            (Failure::Value(message), Some(line)) => {
                Failure::Value(format!("line {line}: {message}"))
            }
            (failure, _) => failure,
        }
    }

    pub fn text(&self) -> Outcome<&str> {
        match &self.rewritten {
            Ok(rewritten) => Ok(rewritten.as_ref().unwrap_or(&self.typed)),
            Err(problem) => Err(Failure::Value(problem.clone())),
        }
    }
}

pub struct Source {
    lines: Lines,
    table: Option<Table>,
    separators: Separators,
    is_value: IsValue,
    stage: Stage,
}

#[derive(PartialEq, Eq)]
enum Stage {
    Start,
    Headings,
    Values,
}

impl Source {
    pub fn new(
        input: Box<dyn Read>,
        column: Option<&str>,
        decimal_comma: bool,
        is_value: IsValue,
    ) -> Outcome<Self> {
        let mut lines = Lines::new(input).map_err(unreadable)?;
        let table = column
            .map(|column| Table::find(&mut lines, column, decimal_comma, is_value))
            .transpose()?;
        let separators = match &table {
            _ if decimal_comma => Separators::DecimalComma,
            Some(table) => table.separators(),
            None => Separators::Line,
        };
        Ok(Self { lines, table, separators, is_value, stage: Stage::Start })
    }

    /// Waits for one value, takes the others that are ready, and returns false at the end.
    pub fn refill(&mut self, batch: &mut Vec<Entry>) -> Outcome<bool> {
        batch.clear();
        while (batch.is_empty() || self.lines.is_ready())
            && let Some(Line { number, text }) = self.lines.next().map_err(unreadable)?
        {
            match text {
                None => batch.push(Entry::bad(number, too_long())),
                Some(typed) if self.needs_no_care(&typed) => {
                    self.stage = Stage::Values;
                    batch.push(Entry { typed, line: Some(number), rewritten: Ok(None) });
                }
                Some(text) if is_ignored(&text) => {
                    if self.table.as_mut().is_some_and(|table| table.could_be_row(&text)) {
                        terminal::note(&format!(
                            "line {number}: skipping a comment that looks like a row; \
                             quote its first cell to keep it"
                        ));
                    }
                }
                Some(text) => batch.extend(self.entry(number, &text)?),
            }
        }
        if batch.is_empty() && self.stage == Stage::Headings {
            return Err(Failure::Value(
                "the input has headings but no values; for a table, pass --column".into(),
            ));
        }
        Ok(!batch.is_empty())
    }

    /// Whether a line is a bare decimal, as nearly every line of a long stream is.
    fn needs_no_care(&self, line: &str) -> bool {
        let is_decimal_byte = |byte: u8| matches!(byte, b'0'..=b'9' | b'.' | b'-' | b'+' | b'e');
        self.separators == Separators::Line
            && line.ends_with(|c: char| c.is_ascii_digit())
            && !line.starts_with('e')
            && line.bytes().all(is_decimal_byte)
    }

    fn entry(&mut self, number: u64, line: &str) -> Outcome<Option<Entry>> {
        if let Some(table) = &mut self.table {
            return Ok(match table.cell(line, &mut self.lines).map_err(unreadable)? {
                Ok(cell) => {
                    cell.map(|cell| Entry::new(unquote(&cell), Some(number), &mut self.separators))
                }
                Err(problem) => Some(Entry::bad(number, problem)),
            });
        }
        let before_comment = line
            .find('#')
            .filter(|&at| line[..at].ends_with(char::is_whitespace))
            .map(|at| &line[..at]);
        let text = unquote(before_comment.unwrap_or(line));
        if self.stage != Stage::Values
            && text.starts_with(char::is_alphabetic)
            && !(self.is_value)(text)
        {
            self.stage = Stage::Headings;
            note_heading(number, text);
            return Ok(None);
        }
        self.stage = Stage::Values;
        let mut entry = Entry::new(text, Some(number), &mut self.separators);
        if text.contains([';', '\t']) && !text.starts_with('[') {
            entry.rewritten =
                Err(format!("{} has several columns; pass --column to pick one", quoted(text)));
        }
        Ok(Some(entry))
    }
}

pub fn note_heading(number: u64, text: &str) {
    terminal::note(&format!("line {number}: skipping the heading {}", quoted(text)));
}

pub fn unreadable(error: io::Error) -> Failure {
    Failure::Value(format!("cannot read the input: {error}"))
}
