//! One column of a CSV or TSV table.

mod header;

use std::io;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::lines::{Line, Lines, MAX_LINE_BYTES};
use super::separators::Separators;
use super::text::{trim, unquote};

/// The most lines that one quoted cell may span before its quote is taken for a stray one.
const MAX_ROW_LINES: usize = 1000;

/// More than any spreadsheet has. It keeps a line of nothing but separators from filling memory.
const MAX_COLUMNS: usize = 100_000;

pub struct Table {
    splitter: Splitter,
    /// Counted from 0.
    column: usize,
    width: usize,
}

impl Table {
    pub fn separators(&self) -> Separators {
        match self.splitter.separator {
            b';' | b'\t' => Separators::UndecidedCell,
            _ => Separators::CommaCell,
        }
    }

    /// Whether a comment has the table's width and digits in the column, as `#12,0.5` may.
    pub fn could_be_row(&mut self, comment: &str) -> bool {
        let cells = self.splitter.line(comment);
        let has_digits = |cell: &String| {
            cell.contains(|c: char| c.is_ascii_digit()) && !cell.contains(char::is_alphabetic)
        };
        self.column > 0
            && cells.len() == self.width
            && cells.get(self.column).is_some_and(has_digits)
    }

    /// The cell of the row that starts with `line`, `None` for a blank row, or the row's problem.
    pub fn cell(
        &mut self,
        line: &str,
        lines: &mut Lines,
    ) -> io::Result<Result<Option<String>, String>> {
        let Some(mut cells) = self.splitter.row(line, lines)? else {
            return Ok(Err("a quote is never closed".into()));
        };
        let filled = filled_width(&cells);
        Ok(if filled == 0 {
            Ok(None)
        } else if filled > self.width {
            let width = self.width;
            Err(format!(
                "the row has {filled} cells and the table {width}; \
                 quote any cell that holds a separator or a decimal comma"
            ))
        } else if cells.get(self.column).is_none_or(|cell| unquote(cell).is_empty()) {
            Err(format!("column {} is empty", self.column + 1))
        } else {
            Ok(Some(cells.swap_remove(self.column)))
        })
    }
}

/// The number of cells up to the last that is not blank.
fn filled_width(cells: &[String]) -> usize {
    cells.iter().rposition(|cell| !trim(cell).is_empty()).map_or(0, |last| last + 1)
}

/// Splits rows at one separator.
struct Splitter {
    separator: u8,
    reader: Box<Reader>,
}

/// For a table of one column, whose commas separate nothing.
const NO_SEPARATOR: u8 = 0xff;

impl Splitter {
    fn new(separator: u8) -> Self {
        Self { separator, reader: Box::new(ReaderBuilder::new().delimiter(separator).build()) }
    }

    /// The cells of a row that may go on over further lines, or `None` if a quote is not closed.
    /// Those lines are then put back, so that a stray quote costs one row only.
    fn row(&mut self, first: &str, lines: &mut Lines) -> io::Result<Option<Vec<String>>> {
        let mut row = Row::default();
        self.reader.reset();
        let mut is_complete = self.feed(first, &mut row);
        let mut taken: Vec<Line> = Vec::new();
        let mut bytes = first.len();
        while !is_complete
            && taken.len() < MAX_ROW_LINES
            && bytes <= MAX_LINE_BYTES
            && let Some(line) = lines.next()?
        {
            bytes += line.text.as_ref().map_or(MAX_LINE_BYTES, String::len);
            is_complete = line.text.as_ref().is_some_and(|text| self.feed(text, &mut row));
            taken.push(line);
        }
        if !is_complete {
            lines.put_back(taken);
        }
        Ok(is_complete.then_some(row.cells))
    }

    /// The cells of one line, as far as they are complete.
    fn line(&mut self, line: &str) -> Vec<String> {
        let mut row = Row::default();
        self.reader.reset();
        self.feed(line, &mut row);
        row.cells
    }

    /// Returns whether the line ends the row.
    fn feed(&mut self, line: &str, row: &mut Row) -> bool {
        let mut piece = [0; 256];
        for mut input in [line.as_bytes(), b"\n"] {
            while !input.is_empty() {
                let (result, read, written) = self.reader.read_field(input, &mut piece);
                input = &input[read..];
                row.partial.extend_from_slice(&piece[..written]);
                if let ReadFieldResult::Field { record_end } = result {
                    if row.cells.len() < MAX_COLUMNS {
                        row.cells.push(String::from_utf8_lossy(&row.partial).into_owned());
                    }
                    row.partial.clear();
                    if record_end {
                        return true;
                    }
                }
            }
        }
        false
    }
}

#[derive(Default)]
struct Row {
    cells: Vec<String>,
    partial: Vec<u8>,
}
