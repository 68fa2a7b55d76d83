//! Finding a table's separator and the column, below any titles.

use std::cmp::Reverse;
use std::io;

use mediant::syntax::Separators;

use super::aligned::Columns;
use super::batch::Batch;
use super::cell::{CellKind, Expected, quoted, trim};
use super::headings::{
    count_headings, count_subheadings, is_named, is_over_years, may_be_numbered_header,
};
use super::lines::Lines;
use super::record::{MAX_COLUMNS, Record, Role, Separator};
use super::request::Request;
use super::row_names::{counts_up, has_row_names};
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

/// The start of a table, split each way.
pub struct Survey<'a> {
    samples: Vec<Sample>,
    lines: &'a mut Lines,
    request: &'a Request,
    /// The number of records that are known to be the header, where that was said: 0 or 1.
    header_len: Option<usize>,
}

pub struct Found {
    pub table: Table,
    /// The number of lines before the first row of values.
    pub skipped_lines: usize,
    /// Whether the column starts with a value.
    pub has_values: bool,
}

/// A record that holds the name asked for, with the rows of its table.
struct HeaderMatch {
    sample: Sample,
    index: usize,
    /// Among the header's cells.
    column: usize,
    has_row_names: bool,
}

impl<'a> Survey<'a> {
    pub fn new(
        lines: &'a mut Lines,
        request: &'a Request,
        header_len: Option<usize>,
    ) -> io::Result<Self> {
        let separators =
            request.delimiter.as_ref().map_or(SEPARATORS.to_vec(), |stated| vec![stated.clone()]);
        let samples = separators
            .iter()
            .map(|separator| Sample::read(lines, separator, SAMPLE_RECORDS))
            .collect::<io::Result<_>>()?;
        Ok(Self { samples, lines, request, header_len })
    }

    /// The header is the first record that holds the name and fits values below it, or else the
    /// widest, since a title may hold the name too. It may be a comment, as NumPy writes it.
    pub fn by_name(&mut self, name: &str, notes: &mut Batch) -> io::Result<Option<Found>> {
        let candidates = self.samples.iter().flat_map(|sample| {
            (0..sample.records.len()).filter_map(|index| self.header_match(sample, index, name))
        });
        let best = candidates.min_by_key(|candidate| {
            let (header, fits) = (candidate.header(), candidate.fits_rows());
            let is_comment = header.role == Role::Comment;
            let is_over_values = fits && self.is_over_values(candidate);
            let doubts = [
                is_comment && !fits,
                header.len() == 1 && !candidate.has_row_names,
                candidate.sample.separator.is_blank(),
                is_comment,
                candidate.has_row_names && header.len() == 1,
                !is_over_values,
                !fits,
            ];
            let place = if is_over_values { header.line } else { 0 };
            (doubts, place, Reverse(header.filled_len()), Reverse(header.len()), candidate.index)
        });
        // Spaces still split a row that does not line up, so they are kept where they agree.
        let best = match (best, self.aligned_by_name(name)?) {
            (Some(best), Some(aligned)) if best.overrules(&aligned) => best,
            (best, aligned) => match aligned.or(best) {
                Some(best) => best,
                None => return Ok(None),
            },
        };
        let (header, shift) = (best.header(), usize::from(best.has_row_names));
        if header.cells().filter(|cell| is_named(cell, name)).count() > 1 {
            notes.note(format!(
                "several columns have that name; reading column {}",
                best.column + shift + 1
            ));
        }
        if best.has_row_names {
            notes.note(row_names_note(header));
        } else if self.may_hide_row_names(&best, &Separator::Spaces) {
            notes.note(grouping_note("space", "pass --delimiter space"));
        } else if self.may_hide_row_names(&best, &Separator::Mark(',')) {
            notes.note(grouping_note("comma", "start the header with a comma"));
        }
        let below = &best.sample.records[best.index + 1..];
        let first = best.index + 1 + count_subheadings(header, below, self.request.expected);
        let mut found = found(
            &best.sample,
            best.column + shift,
            header.len() + shift,
            first,
            self.request.expected,
        );
        found.table.has_border = header.has_border;
        Ok(Some(found))
    }

    fn header_match(&self, sample: &Sample, index: usize, name: &str) -> Option<HeaderMatch> {
        let header = Some(&sample.records[index])
            .filter(|_| self.header_len.is_none_or(|len| index < len))?;
        let column = header.cells().position(|cell| is_named(cell, name))?;
        let sample = sample.until_next_table(index + 1, self.request.expected);
        let has_row_names = header.role == Role::Row
            && has_row_names(&sample, index + 1, header.len(), self.request)
            && (header.len() > 1
                || self.request.delimiter.is_some()
                || !self.is_one_column(&sample, index + 1));
        let candidate = HeaderMatch { sample, index, column, has_row_names };
        let is_split = header.len() > 1 || has_row_names || self.request.delimiter.is_some();
        let is_possible = match &candidate.sample.separator {
            Separator::None => true,
            Separator::Aligned(_) => self.is_over_values(&candidate),
            // Any title splits at spaces, so those count only above rows that split alike.
            separator if separator.is_blank() && self.request.delimiter.is_none() => {
                is_split
                    && candidate.fits_rows()
                    && self.is_over_values(&candidate)
                    && candidate.sample.has_no_marks(index + 1, self.request.expected)
            }
            _ => is_split,
        };
        is_possible.then_some(candidate)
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

    fn is_over_values(&self, candidate: &HeaderMatch) -> bool {
        let is_value = |cell: &str| self.request.expected.classify(cell) == CellKind::Value;
        let below = &candidate.sample.records[candidate.index + 1..];
        let skipped = count_subheadings(candidate.header(), below, self.request.expected);
        let mut cells = candidate.cells(skipped);
        cells.find(|cell| !cell.is_empty()).is_some_and(is_value)
    }

    fn aligned_by_name(&mut self, name: &str) -> io::Result<Option<HeaderMatch>> {
        let Some(spaced) =
            self.sample(&Separator::Spaces).filter(|_| self.request.delimiter.is_none())
        else {
            return Ok(None);
        };
        let first_word = name.split_whitespace().next().unwrap_or_default();
        let has_word = |record: &&Record| {
            record.role == Role::Row && record.cells().any(|cell| is_named(cell, first_word))
        };
        let lines: Vec<u64> =
            spaced.records.iter().filter(has_word).map(|record| record.line).collect();
        for line in lines {
            let Some(sample) = self.aligned_below(line)? else { continue };
            let index = sample.records.iter().position(|record| record.line == line);
            let candidate = index.and_then(|index| self.header_match(&sample, index, name));
            // The whole part of a mixed number is no row's name.
            let is_one_column = |candidate: &HeaderMatch| {
                let rows = || sample.rows(candidate.index + 1);
                let is_mixed =
                    |row: &Record| row.cell(0).parse::<i64>().is_ok() && row.cell(1).contains('/');
                candidate.column == 1
                    && candidate.header().cell(0).is_empty()
                    && !counts_up(rows().map(|row| row.cell(0)))
                    && rows().any(is_mixed)
            };
            if let Some(candidate) = candidate.filter(|candidate| !is_one_column(candidate)) {
                return Ok(Some(candidate));
            }
        }
        Ok(None)
    }

    /// The sample split as the rows below a header line up with it, up to a blank line.
    fn aligned_below(&mut self, header_line: u64) -> io::Result<Option<Sample>> {
        let Some(spaced) = self.samples.iter().find(|sample| sample.separator == Separator::Spaces)
        else {
            return Ok(None);
        };
        let block = spaced
            .records
            .iter()
            .skip_while(|record| record.line < header_line)
            .take_while(|record| record.role != Role::Layout);
        let mut texts: Vec<String> = Vec::new();
        for record in block.filter(|record| record.role == Role::Row) {
            let ahead = (record.line - spaced.records[0].line) as usize;
            texts.extend(self.lines.peek(ahead)?.map(|line| line.text.clone()));
        }
        let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
        let Some(columns) =
            texts.split_first().and_then(|(header, rows)| Columns::of(header, rows))
        else {
            return Ok(None);
        };
        Sample::read(self.lines, &Separator::Aligned(columns), SAMPLE_RECORDS).map(Some)
    }

    fn sample(&self, separator: &Separator) -> Option<&Sample> {
        self.samples.iter().find(|sample| sample.separator == *separator)
    }

    /// The values start at the first row that is no heading. A row's name counts as a column.
    pub fn by_number(&mut self, column: usize, notes: &mut Batch) -> io::Result<Option<Found>> {
        let expected = self.request.expected;
        let Some(sample) =
            self.for_numbers(column)?.filter(|sample| sample.rows(0).any(|row| row.len() > column))
        else {
            return Ok(None);
        };
        let first = self
            .header_len
            .unwrap_or_else(|| count_headings(&sample.records, column, expected))
            .min(sample.records.len());
        let sample = sample.until_next_table(first, expected);
        let headings = || sample.records[..first].iter().filter(|record| record.has_data());
        // A header fixes the width. Without one, the widest row does.
        let names_rows = headings()
            .next_back()
            .filter(|header| has_row_names(&sample, first, header.len(), self.request));
        let header = headings().rfind(|heading| heading.filled_len() > column).map(Record::len);
        let width = match (&sample.separator, names_rows) {
            (_, Some(header)) => Some(header.len() + 1),
            (Separator::Spaces, None) => sample.usual_len(first).or(header),
            _ => header.or(sample.rows(first).map(Record::len).max()),
        };
        let Some(width) = width else { return Ok(None) };
        if self.header_len.is_none() {
            self.note_guessed_header(&sample, first, column, notes);
        }
        if sample.separator.is_blank() && column == 0 && self.request.delimiter.is_none() {
            notes.note("the rows are split at spaces, and all but the first cell left out".into());
        }
        let by_gaps = self
            .sample(&Separator::Gaps)
            .filter(|gaps| gaps.is_even())
            .and_then(|gaps| gaps.usual_len(0));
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
        Ok(Some(found(
            &sample,
            column,
            width,
            if self.header_len.is_some() { first } else { after_headings },
            expected,
        )))
    }

    /// The likeliest sample, and where that is split at spaces unevenly, one that is even.
    fn for_numbers(&mut self, column: usize) -> io::Result<Option<Sample>> {
        let Some(sample) = self.likeliest(column > 0).cloned() else { return Ok(None) };
        if sample.separator != Separator::Spaces
            || sample.is_even()
            || self.request.delimiter.is_some()
        {
            return Ok(Some(sample));
        }
        let first = self
            .header_len
            .unwrap_or_else(|| count_headings(&sample.records, column, self.request.expected));
        if let Some(gaps) = self.sample(&Separator::Gaps).filter(|gaps| gaps.is_even()) {
            return Ok(Some(gaps.clone()));
        }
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
                || rows.next().is_some_and(|next| may_be_numbered_header(row, next, column)))
        {
            let (line, cell) = (row.line, quoted(row.cell(column)));
            notes.note(format!("line {line}: reading {cell} as a value; if it is a heading, pass --header-row {line}"));
        }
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

    /// The first separator that splits most rows, unless a later one splits as many into more of
    /// what can be read.
    fn likeliest(&self, must_split: bool) -> Option<&Sample> {
        if let [stated] = &self.samples[..] {
            return Some(stated);
        }
        let has_tabs = self.samples[0].splits_most_rows();
        let is_possible = |sample: &&Sample| match sample.separator {
            Separator::Mark(_) => sample.splits_most_rows(),
            Separator::Spaces => {
                !has_tabs
                    && sample.splits_most_rows()
                    && sample.has_no_marks(0, self.request.expected)
            }
            Separator::None => !must_split,
            _ => false,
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
            let is_unsplit = sample.separator == Separator::None && !row.has_quotes();
            let separators =
                if is_unsplit { self.request.unsplit() } else { Separators::DecimalPoint };
            row.cells()
                .filter(|cell| self.request.expected.is_readable(cell, separators))
                .map(str::len)
                .sum::<usize>()
        };
        sample.rows(0).map(readable).sum()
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

    /// Those of the column, after `skipped` more records.
    fn cells(&self, skipped: usize) -> impl Iterator<Item = &str> {
        self.sample
            .rows(self.index + 1 + skipped)
            .map(|row| row.cell(self.column + usize::from(self.has_row_names)))
    }

    /// Whether it is to be trusted before a reading by alignment.
    fn overrules(&self, aligned: &Self) -> bool {
        let has_empty_column = (1..aligned.header().len()).any(|column| {
            aligned.sample.rows(aligned.index + 1).all(|row| row.cell(column).is_empty())
        });
        let is_even = self.sample.rows(self.index + 1).all(|row| row.len() == self.header().len());
        match self.sample.separator {
            Separator::Mark(_) => self.fits_rows(),
            Separator::None => false,
            _ => {
                self.header().line < aligned.header().line
                    || is_even && (has_empty_column || self.cells(0).eq(aligned.cells(0)))
            }
        }
    }
}

fn row_names_note(header: &Record) -> String {
    format!(
        "line {}: the header is one cell short, so each row is taken to begin with its name",
        header.line
    )
}

fn grouping_note(mark: &str, advice: &str) -> String {
    format!("each {mark} is read as part of a number; if rows begin with a name, {advice}")
}

fn found(sample: &Sample, column: usize, width: usize, first: usize, expected: Expected) -> Found {
    let usual_len = sample.usual_len(first).unwrap_or(width);
    let has_border = sample.rows(0).filter(|row| row.len() > 1).all(|row| row.has_border);
    Found {
        table: Table { separator: sample.separator.clone(), column, width, usual_len, has_border },
        has_values: expected.has_value(
            sample.rows(first).map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).take(1),
        ),
        skipped_lines: sample.records[..first].iter().map(|record| record.line_count).sum(),
    }
}
