//! Finding a table's separator and the column, below any titles.

use std::cmp::Reverse;
use std::io;

use mediant::syntax::Separators;

use super::batch::Batch;
use super::cell::{Expected, Kind, quoted, trim, unquote};
use super::lines::Lines;
use super::record::{MAX_COLUMNS, Record, Role, Separator};
use super::sample::{SAMPLE_RECORDS, Sample};
use super::table::Table;

/// In order of trust. A comma comes late, since it may be a decimal mark between the others.
const SEPARATORS: [Separator; 7] = [
    Separator::Mark('\t'),
    Separator::Mark(';'),
    Separator::Mark('|'),
    Separator::Mark(','),
    Separator::None,
    Separator::Spaces,
    Separator::Gaps,
];

/// The start of a file, split each way.
pub struct Survey {
    samples: Vec<Sample>,
    expected: Expected,
    /// What a number may look like where no comma separates cells.
    unsplit: Separators,
}

pub struct Found {
    pub table: Table,
    /// The number of lines before the first row of values.
    pub skipped_lines: usize,
}

/// A record that holds the name asked for.
struct Candidate<'a> {
    sample: &'a Sample,
    index: usize,
    column: usize,
}

impl Survey {
    pub fn new(lines: &mut Lines, expected: Expected, unsplit: Separators) -> io::Result<Self> {
        let samples = SEPARATORS.map(|separator| Sample::read(lines, separator, SAMPLE_RECORDS));
        Ok(Self { samples: samples.into_iter().collect::<io::Result<_>>()?, expected, unsplit })
    }

    /// The header is the widest record that holds the name and fits the rows below, since a title
    /// may hold the name too. It may be a comment, as NumPy writes it.
    pub fn by_name(&self, name: &str, notes: &mut Batch) -> Option<Found> {
        let fold =
            |text: &str| text.to_lowercase().split_whitespace().collect::<Vec<&str>>().join(" ");
        let name = fold(name);
        let is_named =
            |cell: &str| fold(cell) == name || fold(unquote(cell.trim_start_matches('#'))) == name;
        let candidates = self.samples.iter().flat_map(|sample| {
            let headers = sample.records.iter().enumerate();
            headers.filter_map(move |(index, record)| {
                Some(Candidate { sample, index, column: record.cells().position(is_named)? })
            })
        });
        let best =
            candidates.filter(|candidate| self.is_possible(candidate)).min_by_key(|candidate| {
                let (header, fits) = (candidate.header(), candidate.fits_rows());
                let is_comment = header.role == Role::Comment;
                let doubts = [
                    is_comment && !fits,
                    header.len() == 1,
                    candidate.sample.separator.is_blank(),
                    is_comment,
                    !fits,
                ];
                (doubts, Reverse(header.filled_len()), Reverse(header.len()), candidate.index)
            })?;
        if best.header().cells().filter(|cell| is_named(cell)).count() > 1 {
            notes.note(format!(
                "several columns have that name; reading column {}",
                best.column + 1
            ));
        }
        let Found { table, skipped_lines } =
            found(best.sample, best.column, best.header().len(), best.index + 1);
        Some(Found {
            table: Table { has_border: best.header().has_border, ..table },
            skipped_lines,
        })
    }

    /// The values start at the first row that is no heading.
    pub fn by_number(&self, column: usize, notes: &mut Batch) -> Option<Found> {
        let mut sample = self.likeliest(column > 0)?;
        let [.., gaps] = &self.samples[..] else { return None };
        if sample.separator == Separator::Spaces && !sample.is_even() && gaps.is_even() {
            sample = gaps;
        }
        sample.rows(0).find(|row| row.len() > column)?;
        let first = self.count_headings(&sample.records, column);
        let headings = || sample.records[..first].iter().filter(|record| record.has_data());
        for heading in headings() {
            let cells: Vec<&str> = heading.cells().take(heading.filled_len()).collect();
            notes.note_heading(heading.line, &cells.join(", "));
        }
        if sample.separator.is_blank() && column == 0 {
            notes.note("the rows are split at spaces, and all but the first cell left out".into());
        }
        // A header fixes the width. Without one, the widest row does.
        let header = headings().rfind(|heading| heading.filled_len() > column).map(Record::len);
        let width = match sample.separator {
            Separator::Spaces => sample.usual_len(first).or(header),
            _ => header.or(sample.rows(first).map(Record::len).max()),
        }?;
        if sample.separator == Separator::Spaces
            && (header.is_some_and(|header| header != width)
                || gaps.is_even() && gaps.usual_len(0) != Some(width))
        {
            notes.note(format!("counting {width} columns, one after every space in a row"));
        }
        if let Some(row) = sample.rows(first).next().filter(|_| header.is_none())
            && row.cells().all(|cell| cell.starts_with(char::is_alphabetic))
        {
            let cell = quoted(row.cell(column));
            notes.note(format!(
                "line {}: reading {cell} as a value; if it is a heading, pass it to --column",
                row.line
            ));
        }
        // Comments below the last heading may be rows, and are reported as such.
        let after_headings =
            sample.records[..first].iter().rposition(Record::has_data).map_or(0, |last| last + 1);
        Some(found(sample, column, width, after_headings))
    }

    pub fn explain_missing(&self, name: &str) -> String {
        let sample = self.likeliest(false);
        let records = sample.map_or(&[][..], |sample| &sample.records);
        let widest = records
            .iter()
            .filter(|record| record.has_data())
            .min_by_key(|row| Reverse(row.filled_len()));
        let broken =
            records.iter().find_map(|record| Some((record.line, record.problem.as_ref()?)));
        let found = match (widest, broken) {
            _ if self
                .samples
                .iter()
                .flat_map(|sample| &sample.records)
                .any(|record| record.is_cut) =>
            {
                format!("the table is past the limit of {MAX_COLUMNS} columns")
            }
            (_, Some((line, problem))) => format!("on line {line}, {problem}"),
            (Some(widest), _) => {
                format!(
                    "the columns are {}",
                    widest.cells().take(30).map(quoted).collect::<Vec<String>>().join(", ")
                )
            }
            (None, None) => "the input is empty".into(),
        };
        format!(
            "there is no column {} in the first {SAMPLE_RECORDS} rows, the limit for a header; {found}",
            quoted(trim(name))
        )
    }

    /// Any title splits at spaces, so those count only above rows that split alike.
    fn is_possible(&self, candidate: &Candidate) -> bool {
        let Candidate { sample, index, column } = *candidate;
        let starts_with_value = || {
            sample
                .rows(index + 1)
                .next()
                .is_some_and(|row| self.expected.classify(row.cell(column)) == Kind::Value)
        };
        (candidate.header().len() > 1 || sample.separator == Separator::None)
            && (!sample.separator.is_blank()
                || candidate.fits_rows()
                    && starts_with_value()
                    && sample.has_no_marks(index + 1, self.expected))
    }

    /// The first separator that splits most rows, unless a later one splits as many into more of
    /// what can be read.
    fn likeliest(&self, must_split: bool) -> Option<&Sample> {
        let has_tabs = self.samples[0].splits_most_rows();
        let is_possible = |sample: &&Sample| match sample.separator {
            Separator::Mark(_) => sample.splits_most_rows(),
            Separator::Spaces => {
                !has_tabs && sample.splits_most_rows() && sample.has_no_marks(0, self.expected)
            }
            Separator::None => !must_split,
            Separator::Gaps | Separator::Lines => false,
        };
        self.samples.iter().filter(is_possible).reduce(|best, other| {
            let split_rows = |sample: &Sample| sample.rows(0).filter(|row| row.len() > 1).count();
            let splits_enough = !matches!(other.separator, Separator::Mark(_))
                || split_rows(other) >= split_rows(best);
            if splits_enough && self.readable_bytes(other) > self.readable_bytes(best) {
                other
            } else {
                best
            }
        })
    }

    fn readable_bytes(&self, sample: &Sample) -> usize {
        let readable = |row: &Record| {
            let is_unsplit = sample.separator == Separator::None && !row.has_quotes;
            let separators = if is_unsplit { self.unsplit } else { Separators::DecimalPoint };
            row.cells()
                .filter(|cell| self.expected.is_readable(cell, separators))
                .map(str::len)
                .sum::<usize>()
        };
        sample.rows(0).map(readable).sum()
    }

    /// A heading does not start with a number, and has no value in the column. Below a header it
    /// has none anywhere, since a word beside other values is a bad value and must keep its place.
    fn count_headings(&self, records: &[Record], column: usize) -> usize {
        let is_text = |cell: &str| self.expected.classify(cell) != Kind::Value;
        let mut header = None;
        for (index, record) in
            records.iter().enumerate().filter(|(_, record)| record.role == Role::Row)
        {
            let is_heading = match header {
                Some(_) => record.cells().all(is_text),
                // `#ID,RATIO` is a header, though it starts as an error code does.
                None if record.cell(0).starts_with('#') && record.filled_len() > 1 => {
                    record.cells().skip(1).all(is_text)
                }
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
}

impl Candidate<'_> {
    fn header(&self) -> &Record {
        &self.sample.records[self.index]
    }

    fn fits_rows(&self) -> bool {
        self.sample.usual_len(self.index + 1).is_none_or(|len| len == self.header().len())
    }
}

fn found(sample: &Sample, column: usize, width: usize, first: usize) -> Found {
    let usual_len = sample.usual_len(first).unwrap_or(width);
    let has_border = sample.rows(0).filter(|row| row.len() > 1).all(|row| row.has_border);
    Found {
        table: Table { separator: sample.separator, column, width, usual_len, has_border },
        skipped_lines: sample.records[..first].iter().map(|record| record.line_count).sum(),
    }
}
