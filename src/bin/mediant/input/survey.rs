//! The start of a table, in which its separator and the column are looked for.

use std::cmp::Reverse;
use std::io;
use std::ops::Range;

use mediant::front_end::quoted;
use mediant::syntax::Separators;

use super::aligned::Columns;
use super::cell::trim;
use super::headings::is_named;
use super::lines::Lines;
use super::record::{MAX_COLUMNS, Record, Role, Separator};
use super::request::Request;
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
    pub samples: Vec<Sample>,
    lines: &'a mut Lines,
    pub request: &'a Request,
    /// The number of header records, 0 or 1, if it is known.
    pub header_len: Option<usize>,
}

pub struct Found {
    pub table: Table,
    /// The number of lines before the first row of values.
    pub skipped_lines: usize,
    /// The lines of its header, counted from the first that is not yet taken.
    pub header: Option<Range<usize>>,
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

    /// The sample split as the rows below a header line up with it, up to a blank line.
    pub fn aligned_below(&mut self, header_line: u64) -> io::Result<Option<Sample>> {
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

    pub fn sample(&self, separator: &Separator) -> Option<&Sample> {
        self.samples.iter().find(|sample| sample.separator == *separator)
    }

    pub fn explain_missing(&self, name: &str) -> String {
        let has_name =
            |record: &&Record| record.len() > 1 && record.cells().any(|cell| is_named(cell, name));
        if let Some(header) =
            self.sample(&Separator::Spaces).and_then(|spaced| spaced.rows(0).find(has_name))
        {
            return format!(
                "there is no column {1}; line {0} has that word, but the rows below it do not split at spaces into as many cells; \
                 if it is a header, pass --delimiter space",
                header.line,
                quoted(trim(name))
            );
        }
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
    pub fn likeliest(&self, must_split: bool) -> Option<&Sample> {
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
    pub fn found(
        &self,
        sample: &Sample,
        column: usize,
        width: usize,
        first: usize,
        header: Option<&Record>,
    ) -> Found {
        let header = header.map(|header| {
            let start = (header.line - sample.records[0].line) as usize;
            start..start + header.line_count
        });
        let (separator, usual_len) =
            (sample.separator.clone(), sample.usual_len(first).unwrap_or(width));
        let has_border = sample.rows(0).filter(|row| row.len() > 1).all(|row| row.has_border);
        let cells = sample.rows(first).map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
        Found {
            table: Table {
                separator,
                column,
                width,
                usual_len,
                has_border,
                is_markdown: sample.markdown_start().is_some_and(|start| start <= first),
                has_hashed_rows: sample.has_hashed_rows,
            },
            header,
            has_values: self.request.expected.has_value(cells.take(1)),
            skipped_lines: sample.records[..first].iter().map(|record| record.line_count).sum(),
        }
    }
}

pub fn row_names_note(header: &Record) -> String {
    let line = header.line;
    format!(
        "line {line}: the header is one cell short, so each row is taken to begin with its name"
    )
}
