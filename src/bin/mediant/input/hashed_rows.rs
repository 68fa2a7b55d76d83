//! Rows that start with `#`, as order numbers and colours do, and so look like comments.

use mediant::syntax::{Separators, Style};

use super::cell::{Expected, is_total, is_year};
use super::record::Record;
use super::units::{is_dash, is_unit};

/// If every row of a table starts with `#`, returns the index of the record after its header.
pub fn first_hashed_row(records: &[Record]) -> Option<usize> {
    let has_digits = |record: &Record| record.cells().any(|cell| cell.contains(char::is_numeric));
    let mut hashed = records.iter().filter(|row| row.may_be_hashed_row() && has_digits(row));
    let last = hashed.next_back()?;
    let is_plain_row = |(_, record): &(usize, &Record)| {
        record.has_data()
            && !record.has_hashed_label
            && (record.len() > 1 || last.len() == 1)
            && !record.cells().any(is_total)
    };
    let plain_rows: Vec<(usize, &Record)> =
        records.iter().enumerate().filter(is_plain_row).collect();
    match plain_rows[..] {
        [] => Some(0),
        // A lone row above several that start with `#` is their header, even if it has numbers.
        [(index, header)] if hashed.any(|row| row.line > header.line) => Some(index + 1),
        // Otherwise only headers may lack the `#`, though titles may stand above the first one.
        _ => {
            let headers = plain_rows.iter().rev().take_while(|(_, row)| is_header_of(last, row));
            headers.last().map(|(index, _)| index + 1)
        }
    }
}

/// Whether `header` stands above `row`, and has a word over the row's last cell and no value.
fn is_header_of(row: &Record, header: &Record) -> bool {
    let headings =
        || header.cells().filter(|cell| !(is_year(cell) || is_dash(cell) || is_unit(cell)));
    header.line < row.line
        && !header.cell(row.filled_len() - 1).is_empty()
        && (header.cell(0).is_empty() || is_dash(header.cell(0)) || !header.cells().any(is_dash))
        && !Expected::Numbers(Style::new()).has_value(headings())
        && !headings()
            .any(|cell| cell.len() > 1 && Expected::Paths.is_readable(cell, Separators::Unknown))
}
