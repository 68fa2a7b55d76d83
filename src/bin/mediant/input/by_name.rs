//! Finding a column by its name, below any titles.

use std::cmp::Reverse;
use std::io;

use mediant::syntax::Separators;

use super::batch::Batch;
use super::cell::{CellKind, Expected};
use super::headings::{count_subheadings, is_named};
use super::record::{Record, Role, Separator};
use super::row_names::{counts_up, has_row_names};
use super::sample::Sample;
use super::survey::{Found, Survey, row_names_note};
use super::units::{count_units, units_note};

/// A record that holds the name asked for, with the rows of its table.
struct HeaderMatch {
    sample: Sample,
    index: usize,
    /// The index of the first record after the header and its subheadings.
    first_row: usize,
    /// The index of the name among the header's cells.
    column: usize,
    has_row_names: bool,
    /// Whether the last subheading is a row of units.
    has_units: bool,
}

/// The match with the least rank is the header. Earlier fields count first, and each flag is a flaw.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_comment_of_other_width: bool,
    is_unsplit: bool,
    is_split_at_spaces: bool,
    is_comment: bool,
    is_one_cell_over_row_names: bool,
    rows: RowsBelow,
    /// A title may hold the name too, but a header is usually wider.
    filled_cells: Reverse<usize>,
    cells: Reverse<usize>,
    index: usize,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum RowsBelow {
    /// They have the header's width and start with a value. The earliest such header wins.
    Values {
        header_line: u64,
    },
    SameWidth,
    OtherWidth,
}

impl Survey<'_> {
    /// Finds the column under the best [`Rank`]ed header. That may be a comment, as NumPy writes it.
    pub fn by_name(&mut self, name: &str, notes: &mut Batch) -> io::Result<Option<Found>> {
        let matches = self.samples.iter().flat_map(|sample| {
            (0..sample.records.len()).filter_map(|index| self.header_match(sample, index, name))
        });
        let split = matches.min_by_key(|found| found.rank(self.request.expected));
        // Spaces still split a row that does not line up, so they are kept where they agree.
        let best = match (split, self.aligned_by_name(name)?) {
            (Some(split), Some(aligned)) if split.overrules(&aligned) => Some(split),
            (split, aligned) => aligned.or(split),
        };
        let Some(best) = best else { return Ok(None) };
        let (header, shift) = (best.header(), usize::from(best.has_row_names));
        let column = best.column + shift;
        if header.cells().filter(|cell| is_named(cell, name)).count() > 1 {
            notes.note(format!("several columns have that name; reading column {}", column + 1));
        }
        if best.has_units {
            notes.note(units_note(&best.sample.records[best.first_row - 1]));
        }
        if best.has_row_names {
            notes.note(row_names_note(header));
        } else if self.may_hide_row_names(&best, &Separator::Spaces) {
            notes.note(grouping_note("space", "pass --delimiter space"));
        } else if self.may_hide_row_names(&best, &Separator::Mark(',')) {
            notes.note(grouping_note("comma", "start the header with a comma"));
        }
        let mut found =
            self.found(&best.sample, column, header.len() + shift, best.first_row, Some(header));
        found.table.has_border = header.has_border;
        Ok(Some(found))
    }

    fn header_match(&self, sample: &Sample, index: usize, name: &str) -> Option<HeaderMatch> {
        let (expected, is_stated) = (self.request.expected, self.request.delimiter.is_some());
        let header = Some(&sample.records[index])
            .filter(|_| self.header_len.is_none_or(|len| index < len))?;
        let column = header.cells().position(|cell| is_named(cell, name))?;
        let below = index + 1;
        let sample = sample.until_next_table(below, expected);
        let has_row_names = header.role == Role::Row
            && has_row_names(&sample, below, header.len(), self.request)
            && (header.len() > 1 || is_stated || !self.is_one_column(&sample, below));
        let after_labels = below + count_subheadings(header, &sample.records[below..], expected);
        let first_row = after_labels + count_units(&sample.records[after_labels..], expected);
        let has_units = first_row > after_labels;
        let found = HeaderMatch { sample, index, first_row, column, has_row_names, has_units };
        let is_split = header.len() > 1 || has_row_names || is_stated;
        let is_possible = match &found.sample.separator {
            Separator::None => true,
            Separator::Aligned(_) => found.is_over_values(expected),
            // Any title splits at spaces, so those count only above rows that split alike.
            separator if separator.is_blank() && !is_stated => {
                is_split
                    && found.fits_rows()
                    && found.is_over_values(expected)
                    && found.sample.has_no_marks(below, expected)
            }
            _ => is_split,
        };
        is_possible.then_some(found)
    }

    /// Whether rows of two cells are more likely numbers with a space or a comma in them.
    fn is_one_column(&self, sample: &Sample, first: usize) -> bool {
        let mark = if let Separator::Mark(mark) = sample.separator { mark } else { ' ' };
        let is_number = |row: &&Record| {
            let whole = format!("{}{mark}{}", row.cell(0), row.cell(1));
            !row.has_quotes() && self.request.expected.is_readable(&whole, Separators::DecimalPoint)
        };
        let (numbers, rows) =
            (sample.rows(first).filter(is_number).count(), sample.rows(first).count());
        numbers == rows
            || 2 * numbers >= rows && !counts_up(sample.rows(first).map(|row| row.cell(0)))
    }

    /// Whether every row of a lone column is also a whole number and a value, as `1 250.5` is.
    fn may_hide_row_names(&self, best: &HeaderMatch, separator: &Separator) -> bool {
        let is_pair = |row: &Record| {
            row.len() == 2
                && row.cell(0).parse::<u32>().is_ok()
                && row.cell(1).parse::<f64>().is_ok()
        };
        let is_grouped =
            |row: &Record| row.cell(1).split('.').next().is_some_and(|whole| whole.len() == 3);
        best.sample.separator == Separator::None
            && self.sample(separator).is_some_and(|split| {
                let rows = || split.rows(0).filter(|row| row.line > best.header().line);
                rows().all(is_pair) && rows().any(is_grouped)
            })
    }

    fn aligned_by_name(&mut self, name: &str) -> io::Result<Option<HeaderMatch>> {
        let spaced = self.sample(&Separator::Spaces).filter(|_| self.request.delimiter.is_none());
        let Some(spaced) = spaced else { return Ok(None) };
        let first_word = name.split_whitespace().next().unwrap_or_default();
        let has_word = |record: &&Record| {
            record.role == Role::Row && record.cells().any(|cell| is_named(cell, first_word))
        };
        let lines: Vec<u64> =
            spaced.records.iter().filter(has_word).map(|record| record.line).collect();
        for line in lines {
            let Some(sample) = self.aligned_below(line)? else { continue };
            let index = sample.records.iter().position(|record| record.line == line);
            let found = index.and_then(|index| self.header_match(&sample, index, name));
            if let Some(found) = found.filter(|found| !found.splits_mixed_numbers(&sample)) {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }
}

impl HeaderMatch {
    fn header(&self) -> &Record {
        &self.sample.records[self.index]
    }

    fn fits_rows(&self) -> bool {
        self.has_row_names
            || self.sample.usual_len(self.index + 1).is_none_or(|len| len == self.header().len())
    }

    /// The column's cells, from the record at `first` on.
    fn cells(&self, first: usize) -> impl Iterator<Item = &str> {
        self.sample.rows(first).map(|row| row.cell(self.column + usize::from(self.has_row_names)))
    }

    fn is_over_values(&self, expected: Expected) -> bool {
        let first = self.cells(self.first_row).find(|cell| !cell.is_empty());
        first.is_some_and(|cell| expected.classify(cell) == CellKind::Value)
    }

    fn rank(&self, expected: Expected) -> Rank {
        let (header, fits) = (self.header(), self.fits_rows());
        let rows = match fits {
            true if self.is_over_values(expected) => RowsBelow::Values { header_line: header.line },
            true => RowsBelow::SameWidth,
            false => RowsBelow::OtherWidth,
        };
        Rank {
            is_comment_of_other_width: header.role == Role::Comment && !fits,
            is_unsplit: header.len() == 1 && !self.has_row_names,
            is_split_at_spaces: self.sample.separator.is_blank(),
            is_comment: header.role == Role::Comment,
            is_one_cell_over_row_names: header.len() == 1 && self.has_row_names,
            rows,
            filled_cells: Reverse(header.filled_len()),
            cells: Reverse(header.len()),
            index: self.index,
        }
    }

    /// Whether alignment has taken the whole parts of mixed numbers for the names of rows.
    fn splits_mixed_numbers(&self, sample: &Sample) -> bool {
        let rows = || sample.rows(self.index + 1);
        self.column == 1
            && self.header().cell(0).is_empty()
            && !counts_up(rows().map(|row| row.cell(0)))
            && rows().any(|row| row.cell(0).parse::<i64>().is_ok() && row.cell(1).contains('/'))
    }

    /// Whether this match is more trustworthy than one that was found by alignment.
    fn overrules(&self, aligned: &Self) -> bool {
        let has_empty_column = (1..aligned.header().len()).any(|column| {
            aligned.sample.rows(aligned.index + 1).all(|row| row.cell(column).is_empty())
        });
        let is_even = self.sample.rows(self.index + 1).all(|row| row.len() == self.header().len());
        let agrees = || self.cells(self.index + 1).eq(aligned.cells(aligned.index + 1));
        match self.sample.separator {
            Separator::Mark(_) => self.fits_rows(),
            Separator::None => false,
            _ => {
                self.header().line < aligned.header().line
                    || is_even && (has_empty_column || agrees())
            }
        }
    }
}

fn grouping_note(mark: &str, advice: &str) -> String {
    format!("each {mark} is read as part of a number; if rows begin with a name, {advice}")
}
