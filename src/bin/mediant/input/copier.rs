//! Copying a table's lines, with a place in each row for its answer.

use std::io;
use std::ops::Range;

use super::batch::{Added, Batch};
use super::lines::Lines;
use super::record::{Record, Separator};
use super::sample::{SAMPLE_RECORDS, Sample};
use super::table::Table;
use crate::failure::{Failure, Outcome};

#[derive(Default)]
pub struct Copier {
    /// What goes before each added cell.
    pub separator: char,
    /// The number of cells before the first that is added.
    pub width: usize,
    /// Whether the table has one column, and so no separator of its own.
    is_one_column: bool,
    /// The lines last taken, without the last one's ending.
    text: String,
    ending: &'static str,
}

impl Copier {
    /// Refuses a table to which cells cannot simply be added. `lines` are at or above its rows.
    pub fn begin(&mut self, table: &Table, lines: &mut Lines) -> io::Result<Outcome> {
        self.width = table.width.max(table.usual_len);
        self.is_one_column = table.separator == Separator::None;
        self.separator = match table.separator {
            Separator::Mark(mark) if !table.is_markdown && !table.has_border => mark,
            Separator::None => {
                let sample = Sample::read(lines, &table.separator, SAMPLE_RECORDS)?;
                let has_comma =
                    sample.rows(0).any(|row| !row.has_quotes() && row.cell(0).contains(','));
                if has_comma { ';' } else { ',' }
            }
            _ => {
                let message = "--append cannot add to a table that is aligned with spaces or drawn with \
                               borders; save it as CSV, or leave out --append";
                return Ok(Err(Failure::Value(message.into())));
            }
        };
        Ok(Ok(()))
    }

    /// Takes lines, and keeps them for one of the methods below.
    pub fn take(&mut self, lines: &mut Lines, count: usize) {
        self.ending = lines.copy(count, &mut self.text);
    }

    pub fn copy(&self, batch: &mut Batch) {
        batch.copy(&self.text);
        batch.copy(self.ending);
    }

    /// Takes and copies the `count` lines above a table's rows, which include its header if it has one.
    pub fn copy_heading(
        &mut self,
        lines: &mut Lines,
        count: usize,
        header: Option<Range<usize>>,
        table: &Table,
        batch: &mut Batch,
    ) {
        let mut rest = count;
        if let Some(header) = header {
            self.take(lines, header.start);
            self.copy(batch);
            self.take(lines, header.len());
            self.copy_around(table.width, batch, |separator, batch| {
                batch.add(Added::Headings(separator))
            });
            rest -= header.end;
        }
        self.take(lines, rest);
        self.copy(batch);
    }

    /// Copies a row, and calls `add` where its new cells belong.
    pub fn copy_row(
        &mut self,
        row: &Record,
        batch: &mut Batch,
        add: impl FnOnce(char, &mut Batch),
    ) {
        if self.is_one_column && !row.has_quotes() && self.text.contains(self.separator) {
            self.text = format!("\"{}\"", self.text.replace('"', "\"\""));
        }
        self.copy_around(if row.problem.is_some() { self.width } else { row.len() }, batch, add);
    }

    /// A short row is padded, and the empty cells past a table's width stay at the row's end.
    fn copy_around(&self, len: usize, batch: &mut Batch, add: impl FnOnce(char, &mut Batch)) {
        let mut cells = self.text.as_str();
        for _ in self.width..len {
            cells = cells.trim_end_matches(' ').strip_suffix(self.separator).unwrap_or(cells);
        }
        batch.copy(cells);
        for _ in len..self.width {
            batch.copy(self.separator.encode_utf8(&mut [0; 4]));
        }
        add(self.separator, batch);
        batch.copy(&self.text[cells.len()..]);
        batch.copy(self.ending);
    }
}
