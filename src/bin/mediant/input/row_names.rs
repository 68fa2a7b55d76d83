//! Rows that are one cell longer than their header.
//!
//! R and pandas write no heading over the rows' names. But a separator at the end of each row, or
//! an unquoted decimal comma, makes a row longer too.

use mediant::syntax::Separators;

use super::record::{Record, Separator};
use super::request::Request;
use super::sample::Sample;

/// Whether the rows from the record at `first` on begin with a name that the header lacks.
pub fn has_row_names(sample: &Sample, first: usize, header_len: usize, request: &Request) -> bool {
    let rows = || sample.rows(first);
    if sample.usual_len(first) != Some(header_len + 1)
        || rows().any(|row| row.len() == header_len && !sample.separator.is_blank())
    {
        return false;
    }
    let long_rows = || rows().filter(|row| row.len() == header_len + 1);
    if long_rows().all(|row| row.cell(header_len).is_empty()) {
        // R quotes the numbers of its rows, and no other numbers.
        let is_marked = |row: &Record| {
            row.is_quoted(0)
                && (1..header_len).any(|index| !row.is_quoted(index) && !row.cell(index).is_empty())
        };
        return long_rows().all(is_marked)
            && long_rows().all(|row| row.cell(0).parse::<u64>().is_ok());
    }
    !(sample.separator == Separator::Mark(',')
        && long_rows().all(|row| has_split_number(row, request)))
}

/// Whether the rows' first cells count up from 0 or 1.
pub fn counts_up<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let Some(first @ (0 | 1)) = cells.next().and_then(|cell| cell.parse::<u64>().ok()) else {
        return false;
    };
    let mut later = cells.zip(first + 1..).peekable();
    later.peek().is_some() && later.all(|(cell, count)| cell.parse() == Ok(count))
}

/// Whether two cells could be one number with a comma in it.
fn has_split_number(row: &Record, request: &Request) -> bool {
    (1..row.len()).any(|index| {
        let (before, after) = (row.cell(index - 1), row.cell(index));
        let is_group = after.find(|c: char| !c.is_ascii_digit()).unwrap_or(after.len()) == 3;
        !row.is_quoted(index - 1)
            && !row.is_quoted(index)
            && before.ends_with(|c: char| c.is_ascii_digit())
            && after.starts_with(|c: char| c.is_ascii_digit())
            && (is_group || request.separators != Some(Separators::DecimalPoint))
            && request.expected.is_readable(&format!("{before},{after}"), Separators::DecimalPoint)
    })
}
