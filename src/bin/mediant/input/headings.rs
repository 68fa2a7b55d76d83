//! Telling headings from values.

use super::cell::{CellKind, Expected, is_year, unquote};
use super::record::{Record, Role};
use super::row_names::counts_up;
use super::units::count_units;

/// Whether a cell is this heading, in any letter case and spacing.
pub fn is_named(cell: &str, name: &str) -> bool {
    let name = folded(name);
    folded(cell) == name || folded(unquote(cell.trim_start_matches('#'))) == name
}

pub fn folded(text: &str) -> String {
    text.to_lowercase().split_whitespace().collect::<Vec<&str>>().join(" ")
}

/// A heading does not start with a number, and has no value in the column. Below a header it
/// has none anywhere, since a word beside other values is a bad value and must keep its place.
pub fn count_headings(records: &[Record], column: usize, expected: Expected) -> usize {
    let is_text = |cell: &str| expected.classify(cell) != CellKind::Value;
    let mut header = None;
    for (index, record) in records.iter().enumerate().filter(|(_, record)| record.role == Role::Row)
    {
        let is_heading = match header {
            Some(_) => record.cells().all(is_text) || count_units(&records[index..], expected) > 0,
            // `#ID,RATIO` is a header, though it starts as an error code does.
            None if record.cell(0).starts_with('#') && record.filled_len() > 1 => {
                record.cells().skip(1).all(is_text)
            }
            None if is_over_years(&records[index..]) => true,
            None => {
                is_text(record.cell(column))
                    && !record.cell(0).starts_with(|c: char| c.is_ascii_digit())
            }
        };
        if !is_heading || record.problem.is_some() {
            return index;
        }
        header = header.or((record.filled_len() > column).then_some(index));
    }
    // A column of nothing but words is all bad values.
    header.map_or(records.len(), |index| index + 1)
}

/// Whether the first record is a label and then years in order, above rows that are not.
pub fn is_over_years(records: &[Record]) -> bool {
    let is_of_years = |record: &Record| {
        let years: Vec<&str> = record
            .cells()
            .take(record.filled_len())
            .skip_while(|cell| !cell.starts_with(char::is_numeric))
            .collect();
        years.iter().all(|cell| is_year(cell)) && is_in_order(&years)
    };
    let mut rows = records.iter().filter(|record| record.has_data());
    rows.next().is_some_and(is_of_years)
        && rows.next().is_some_and(|next| !next.cells().skip(1).any(is_year))
}

/// Whether a first row of values may be a header of numbers, such as years, doses or pandas'
/// 0, 1, 2. It may if it differs from all the rows `below` in a way that headers do.
pub fn may_be_numbered_header(row: &Record, below: &[&Record], column: usize) -> bool {
    let Some(next) = below.first() else { return false };
    let is_numbered = |row: &Record| {
        is_year(row.cell(column)) || counts_up(row.cells().skip_while(|cell| cell.is_empty()))
    };
    let has_digits = |row: &Record| row.cell(0).contains(char::is_numeric);
    let has_corner = !has_digits(row) && below.iter().all(|row| has_digits(row))
        || row.cell(0).is_empty() && !next.cell(0).is_empty();
    let places = |row: &Record| row.cell(column).split(['.', ',']).nth(1).map_or(0, str::len);
    let is_rounder = below.iter().all(|other| places(other) > places(row));
    let headings = numbers(row);
    let is_alone_in_order =
        headings.len() > 2 && !below.iter().any(|row| is_in_order(&numbers(row)));
    is_numbered(row) && !is_numbered(next)
        || has_corner
        || is_in_order(&headings) && (is_rounder || is_alone_in_order)
}

/// The numbers after a row's first cell, roughly.
fn numbers(row: &Record) -> Vec<f64> {
    let number = |cell: &str| {
        let digits = ["%", "ppm", "ppb"].iter().find_map(|unit| cell.strip_suffix(unit));
        digits.unwrap_or(cell).trim_end().replace(',', ".").parse().ok()
    };
    row.cells().skip(1).filter_map(number).collect()
}

/// Whether there are several values, which rise or fall throughout.
fn is_in_order<T: PartialOrd>(values: &[T]) -> bool {
    values.len() > 1 && (values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b))
}

/// The number of records below a header that belong to it: the name of pandas' index, or the
/// columns' types as a tibble and polars print them.
pub fn count_subheadings(header: &Record, below: &[Record], expected: Expected) -> usize {
    let Some(index) = below.iter().take(2).position(Record::has_data) else { return 0 };
    let row = &below[index];
    let names_index = header.cell(0).is_empty() && row.filled_len() == 1;
    let has_types =
        row.cells().all(|cell| cell.is_empty() || cell.starts_with('<') && cell.ends_with('>'))
            || index == 1
                && row.has_border
                && below[0].cells().any(|cell| cell == "---")
                && below.get(2).is_some_and(|next| next.role == Role::Rule);
    if (names_index || has_types) && !expected.has_value(row.cells()) { index + 1 } else { 0 }
}
