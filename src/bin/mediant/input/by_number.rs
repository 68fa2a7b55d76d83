//! Finding a column by its number, below any headings.

use std::io;

use mediant::front_end::quoted;

use super::batch::Batch;
use super::headings::{count_headings, is_over_years, may_be_numbered_header};
use super::record::{Record, Separator};
use super::row_names::has_row_names;
use super::sample::Sample;
use super::survey::{Found, Survey, row_names_note};
use super::units::{count_units, units_note};

impl Survey<'_> {
    /// The values start at the first row that is no heading. A row's name counts as a column.
    pub fn by_number(&mut self, column: usize, notes: &mut Batch) -> io::Result<Option<Found>> {
        let has_column = |sample: &Sample| sample.rows(0).any(|row| row.len() > column);
        let Some(sample) = self.for_numbers(column)?.filter(has_column) else { return Ok(None) };
        let first = self.heading_count(&sample, column).min(sample.records.len());
        let sample = sample.until_next_table(first, self.request.expected);
        let headings = || sample.records[..first].iter().filter(|record| record.has_data());
        // A header fixes the width. Without one, the widest row does.
        let names_rows = headings()
            .next_back()
            .filter(|header| has_row_names(&sample, first, header.len(), self.request));
        let heading = headings().rfind(|heading| heading.filled_len() > column);
        let header = heading.map(Record::len);
        let width = match (&sample.separator, names_rows) {
            (_, Some(header)) => Some(header.len() + 1),
            (Separator::Spaces, None) => sample.usual_len(first).or(header),
            _ => header.or(sample.rows(first).map(Record::len).max()),
        };
        let Some(width) = width else { return Ok(None) };
        if self.header_len.is_none() {
            self.note_guessed_header(&sample, first, column, notes);
        } else if self.header_len < Some(first) {
            notes.note(units_note(&sample.records[first - 1]));
        }
        if sample.separator.is_blank() && column == 0 && self.request.delimiter.is_none() {
            notes.note("the rows are split at spaces, and all but the first cell left out".into());
        }
        let by_gaps = self.even_gaps().and_then(|gaps| gaps.usual_len(0));
        if let Some(header) = names_rows {
            notes.note(row_names_note(header) + ", which is column 1");
        } else if sample.separator == Separator::Spaces
            && header.into_iter().chain(by_gaps).any(|len| len != width)
        {
            notes.note(format!("counting {width} columns, one after every space in a row"));
        }
        // Comments below the last heading may be rows, and are reported as such.
        let after_headings =
            sample.records[..first].iter().rposition(Record::has_data).map_or(0, |last| last + 1);
        let first = if self.header_len.is_some() { first } else { after_headings };
        Ok(Some(self.found(&sample, column, width, first, names_rows.or(heading))))
    }

    fn heading_count(&self, sample: &Sample, column: usize) -> usize {
        let guess = || count_headings(&sample.records, column, self.request.expected);
        let with_units = |len: usize| {
            let below = sample.records.get(len..).filter(|_| len > 0).unwrap_or_default();
            len + count_units(below, self.request.expected)
        };
        self.header_len.map_or_else(guess, with_units)
    }

    fn even_gaps(&self) -> Option<&Sample> {
        self.sample(&Separator::Gaps).filter(|gaps| gaps.is_even())
    }

    /// Returns the likeliest sample. If spaces split it unevenly, wide gaps or alignment are tried.
    fn for_numbers(&mut self, column: usize) -> io::Result<Option<Sample>> {
        let Some(sample) = self.likeliest(column > 0).cloned() else { return Ok(None) };
        if sample.separator != Separator::Spaces
            || sample.is_even()
            || self.request.delimiter.is_some()
        {
            return Ok(Some(sample));
        }
        if let Some(gaps) = self.even_gaps() {
            return Ok(Some(gaps.clone()));
        }
        let first = self.heading_count(&sample, column);
        let header = sample.records.iter().take(first).rfind(|record| record.has_data());
        let aligned = header.map(|header| self.aligned_below(header.line)).transpose()?;
        Ok(aligned.flatten().or(Some(sample)))
    }

    fn note_guessed_header(&self, sample: &Sample, first: usize, column: usize, notes: &mut Batch) {
        let headings =
            sample.records[..first].iter().enumerate().filter(|(_, record)| record.has_data());
        for (index, heading) in headings.clone() {
            let cells: Vec<&str> = heading.cells().take(heading.filled_len()).collect();
            let advice = if is_over_years(&sample.records[index..]) {
                "; if it is a row, pass --header-row 0"
            } else {
                ""
            };
            notes.note_heading(heading.line, &cells.join(", "), advice);
        }
        let has_header = headings.clone().any(|(_, heading)| heading.filled_len() > column);
        let mut rows = sample.rows(first);
        if let Some(row) = rows.next().filter(|_| !has_header)
            && (row.cells().all(|cell| cell.starts_with(char::is_alphabetic))
                || may_be_numbered_header(row, &rows.collect::<Vec<&Record>>(), column))
        {
            let (line, cell) = (row.line, quoted(row.cell(column)));
            notes.note(format!("line {line}: reading {cell} as a value; if it is a heading, pass --header-row {line}"));
        }
    }
}
