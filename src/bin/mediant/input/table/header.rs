//! Finding a table's separator and the column, below any title rows.

use std::cmp::Reverse;

use super::{NO_SEPARATOR, Splitter, Table, filled_width};
use crate::failure::{Failure, Outcome};
use crate::input::lines::{Line, Lines, MAX_LINE_BYTES};
use crate::input::source::{note_heading, unreadable};
use crate::input::text::{is_ignored, trim, unquote};
use crate::input::{IsValue, quoted};
use crate::output::terminal;

/// The header is looked for in this many lines.
const SAMPLE_LINES: usize = 100;

/// A comma comes last, since it may be a decimal mark in a table of the other kinds.
const SEPARATORS: [u8; 3] = [b'\t', b';', b','];

impl Table {
    /// Reads up to the first row of values.
    pub fn find(
        lines: &mut Lines,
        column: &str,
        decimal_comma: bool,
        is_value: IsValue,
    ) -> Outcome<Self> {
        let mut sample = Sample::read(lines)?;
        let found = match trim(column).parse::<usize>() {
            Ok(0) => return Err(Failure::Usage("columns are numbered from 1".into())),
            Ok(number) => sample
                .by_number(number - 1, decimal_comma, is_value)
                .or_else(|| sample.by_name(column)),
            Err(_) => sample.by_name(column),
        };
        let Some(Found { table, first_row }) = found else {
            return Err(sample.no_such_column(column));
        };
        lines.put_back(sample.lines.split_off(first_row));
        Ok(table)
    }
}

struct Found {
    table: Table,
    /// An index into the sample.
    first_row: usize,
}

/// A row that holds the name asked for.
struct Header {
    index: usize,
    is_comment: bool,
    separator: u8,
    column: usize,
    cells: Vec<String>,
}

struct Sample {
    lines: Vec<Line>,
}

impl Sample {
    fn read(lines: &mut Lines) -> Outcome<Self> {
        let mut sample = Self { lines: Vec::new() };
        let mut bytes = 0;
        while sample.lines.len() < SAMPLE_LINES
            && bytes < MAX_LINE_BYTES
            && let Some(line) = lines.next().map_err(unreadable)?
        {
            bytes += line.text.as_ref().map_or(0, String::len);
            sample.lines.push(line);
        }
        Ok(sample)
    }

    fn texts(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().map(|line| line.text.as_deref().unwrap_or_default())
    }

    /// The header is the widest row that holds the name, since a title may hold it too. It may be
    /// a comment, as NumPy writes it, unless a real row will do.
    fn by_name(&self, name: &str) -> Option<Found> {
        let fold =
            |text: &str| text.to_lowercase().split_whitespace().collect::<Vec<&str>>().join(" ");
        let name = fold(name);
        let is_named = |cell: &String| {
            [unquote(cell), unquote(trim(cell).trim_start_matches('#'))]
                .iter()
                .any(|cell| fold(cell) == name)
        };
        let mut headers = Vec::new();
        for separator in SEPARATORS {
            let mut splitter = Splitter::new(separator);
            for (index, text) in self.texts().enumerate() {
                let cells = splitter.line(text);
                let column = cells.iter().position(is_named);
                headers.extend(column.map(|column| Header {
                    index,
                    is_comment: is_ignored(text),
                    separator,
                    column,
                    cells,
                }));
            }
        }
        let Header { index, separator, column, cells, .. } =
            headers.into_iter().min_by_key(|header| {
                (
                    header.is_comment,
                    Reverse(filled_width(&header.cells)),
                    Reverse(header.cells.len()),
                    header.index,
                )
            })?;
        if cells.iter().filter(|cell| is_named(cell)).count() > 1 {
            terminal::note(&format!(
                "several columns have that name; reading column {}",
                column + 1
            ));
        }
        let splitter = Splitter::new(if cells.len() == 1 { NO_SEPARATOR } else { separator });
        Some(Found { table: Table { splitter, column, width: cells.len() }, first_row: index + 1 })
    }

    /// The separator is the first that splits most rows, and the values start at the first row
    /// that is no heading.
    fn by_number(&self, column: usize, decimal_comma: bool, is_value: IsValue) -> Option<Found> {
        let mut splitter = self.usual_splitter();
        if decimal_comma
            && column == 0
            && splitter.separator == b','
            && !self.texts().any(|text| text.contains('"'))
        {
            splitter = Splitter::new(NO_SEPARATOR);
        }
        let rows: Vec<Vec<String>> = self
            .texts()
            .map(|text| if is_ignored(text) { Vec::new() } else { splitter.line(text) })
            .collect();
        let first_row = count_headings(&rows, column, is_value);
        if rows.iter().all(|cells| cells.len() <= column) {
            return None;
        }
        for (line, cells) in
            self.lines.iter().zip(&rows[..first_row]).filter(|(_, cells)| filled_width(cells) > 0)
        {
            note_heading(line.number, &cells[..filled_width(cells)].join(", "));
        }
        // A header fixes the width. Without one, the widest row does.
        let header = rows[..first_row].iter().rfind(|cells| filled_width(cells) > column);
        let width = header.or(rows.iter().max_by_key(|cells| cells.len()))?.len();
        Some(Found { table: Table { splitter, column, width }, first_row })
    }

    fn usual_splitter(&self) -> Splitter {
        let rows: Vec<&str> = self.texts().filter(|text| !is_ignored(text)).collect();
        // Titles come first, so judge by the later half.
        let rows = &rows[rows.len() / 2..];
        let splits_most = |splitter: &mut Splitter| {
            2 * rows.iter().filter(|row| splitter.line(row).len() > 1).count() > rows.len()
        };
        let usual = SEPARATORS
            .map(Splitter::new)
            .into_iter()
            .find_map(|mut splitter| splits_most(&mut splitter).then_some(splitter));
        usual.unwrap_or_else(|| Splitter::new(NO_SEPARATOR))
    }

    fn no_such_column(&self, name: &str) -> Failure {
        let mut splitter = self.usual_splitter();
        let rows = self.texts().filter(|text| !is_ignored(text)).map(|text| splitter.line(text));
        let widest = rows.min_by_key(|cells| Reverse(filled_width(cells))).unwrap_or_default();
        let names: Vec<String> = widest.iter().take(30).map(|cell| quoted(unquote(cell))).collect();
        let found = if names.is_empty() {
            "the input is empty".into()
        } else {
            format!("the columns are {}", names.join(", "))
        };
        Failure::Value(format!(
            "there is no column {} in the first {SAMPLE_LINES} lines; {found}",
            quoted(name)
        ))
    }
}

/// A heading does not start with a number, and has no value in the column. Below a header it has
/// none anywhere, since `n/a` beside other values is a bad value and must keep its place.
fn count_headings(rows: &[Vec<String>], column: usize, is_value: IsValue) -> usize {
    let is_text = |cell: &String| {
        let cell = unquote(cell);
        cell.is_empty() || cell.starts_with(char::is_alphabetic) && !is_value(cell)
    };
    let starts_with_digit = |cell: &String| unquote(cell).starts_with(|c: char| c.is_ascii_digit());
    let mut header = None;
    for (index, cells) in rows.iter().enumerate() {
        let is_heading = match header {
            Some(_) => cells.iter().all(is_text),
            None => {
                cells.get(column).is_none_or(is_text)
                    && !cells.first().is_some_and(starts_with_digit)
            }
        };
        if !is_heading {
            return index;
        }
        header = header.or((filled_width(cells) > column).then_some(index));
    }
    // A column of nothing but words is all bad values.
    header.map_or(rows.len(), |index| index + 1)
}
