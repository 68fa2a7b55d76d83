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

/// Earlier ones are preferred. A comma is the last mark, since it may be a decimal comma.
const SEPARATORS: [Separator; 7] = [
    Separator::Mark('\t'),
    Separator::Mark(';'),
    Separator::Mark('|'),
    Separator::Mark(','),
    Separator::None,
    Separator::Spaces,
    Separator::Gaps,
];

/// The start of a table, split at each possible separator.
pub struct Survey<'a> {
    samples: Vec<Sample>,
    lines: &'a mut Lines,
    request: &'a Request,
    /// The number of header records, 0 or 1, if it is known.
    header_len: Option<usize>,
}

pub struct Found {
    pub table: Table,
    /// The number of lines before the first row of values.
    pub skipped_lines: usize,
    /// Whether the column starts with a value.
    pub has_values: bool,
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
}

/// A record that holds the name asked for, with the rows of its table.
struct HeaderMatch {
    sample: Sample,
    index: usize,
    /// The index of the first record after the header and its subheadings.
    first_row: usize,
    /// The index of the name among the header's cells.
    column: usize,
    has_row_names: bool,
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
        if best.has_row_names {
            notes.note(row_names_note(header));
        } else if self.may_hide_row_names(&best, &Separator::Spaces) {
            notes.note(grouping_note("space", "pass --delimiter space"));
        } else if self.may_hide_row_names(&best, &Separator::Mark(',')) {
            notes.note(grouping_note("comma", "start the header with a comma"));
        }
        let mut found = self.found(&best.sample, column, header.len() + shift, best.first_row);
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
        let first_row = below + count_subheadings(header, &sample.records[below..], expected);
        let found = HeaderMatch { sample, index, first_row, column, has_row_names };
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

    /// The sample split as the rows below a header line up with it, up to a blank line.
    fn aligned_below(&mut self, header_line: u64) -> io::Result<Option<Sample>> {
        let spaced = self.samples.iter().find(|sample| sample.separator == Separator::Spaces);
        let Some(spaced) = spaced else { return Ok(None) };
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
        let columns = texts.split_first().and_then(|(header, rows)| Columns::of(header, rows));
        let Some(columns) = columns else { return Ok(None) };
        Sample::read(self.lines, &Separator::Aligned(columns), SAMPLE_RECORDS).map(Some)
    }

    fn sample(&self, separator: &Separator) -> Option<&Sample> {
        self.samples.iter().find(|sample| sample.separator == *separator)
    }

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
        Ok(Some(self.found(&sample, column, width, first)))
    }

    fn heading_count(&self, sample: &Sample, column: usize) -> usize {
        let guess = || count_headings(&sample.records, column, self.request.expected);
        self.header_len.unwrap_or_else(guess)
    }

    fn even_gaps(&self) -> Option<&Sample> {
        self.sample(&Separator::Gaps).filter(|gaps| gaps.is_even())
    }

    /// Returns the likeliest sample. If spaces split its rows unevenly, wide gaps or alignment are tried.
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
                || rows.next().is_some_and(|next| may_be_numbered_header(row, next, column)))
        {
            let (line, cell) = (row.line, quoted(row.cell(column)));
            notes.note(format!("line {line}: reading {cell} as a value; if it is a heading, pass --header-row {line}"));
        }
    }

    pub fn explain_missing(&self, name: &str) -> String {
        let records = self.likeliest(false).map_or(&[][..], |sample| &sample.records);
        let rows = records.iter().filter(|record| record.has_data());
        let broken = records.iter().find_map(|row| Some((row.line, row.problem.as_ref()?)));
        let found = if self.samples.iter().flat_map(|sample| &sample.records).any(|row| row.is_cut)
        {
            format!("the table is past the limit of {MAX_COLUMNS} columns")
        } else if let Some((line, problem)) = broken {
            format!("on line {line}, {problem}")
        } else if let Some(widest) = rows.min_by_key(|row| Reverse(row.filled_len())) {
            let names: Vec<String> = widest.cells().take(30).map(quoted).collect();
            format!("the columns are {}", names.join(", "))
        } else {
            "the input is empty".into()
        };
        format!(
            "there is no column {} in the first {SAMPLE_RECORDS} rows, the limit for a header; {found}",
            quoted(trim(name))
        )
    }

    /// Picks the first separator that splits most rows. A later one replaces it if it splits as many
    /// rows and leaves more text that can be read as values.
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
            let is_better = splits_enough && self.readable_bytes(other) > self.readable_bytes(best);
            if is_better { other } else { best }
        })
    }

    fn readable_bytes(&self, sample: &Sample) -> usize {
        let readable = |row: &Record| -> usize {
            let is_unsplit = sample.separator == Separator::None && !row.has_quotes();
            let marks = if is_unsplit { self.request.unsplit() } else { Separators::DecimalPoint };
            let is_readable = |cell: &&str| self.request.expected.is_readable(cell, marks);
            row.cells().filter(is_readable).map(str::len).sum()
        };
        sample.rows(0).map(readable).sum()
    }

    /// Describes a table whose rows start at the record `first`.
    fn found(&self, sample: &Sample, column: usize, width: usize, first: usize) -> Found {
        let (separator, usual_len) =
            (sample.separator.clone(), sample.usual_len(first).unwrap_or(width));
        let has_border = sample.rows(0).filter(|row| row.len() > 1).all(|row| row.has_border);
        let cells = sample.rows(first).map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
        Found {
            table: Table { separator, column, width, usual_len, has_border },
            has_values: self.request.expected.has_value(cells.take(1)),
            skipped_lines: sample.records[..first].iter().map(|record| record.line_count).sum(),
        }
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

fn row_names_note(header: &Record) -> String {
    let line = header.line;
    format!(
        "line {line}: the header is one cell short, so each row is taken to begin with its name"
    )
}

fn grouping_note(mark: &str, advice: &str) -> String {
    format!("each {mark} is read as part of a number; if rows begin with a name, {advice}")
}
