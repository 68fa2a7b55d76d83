//! The start of a file, split at one separator, to see whether that makes a table of it.

use std::io;

use mediant::syntax::Separators;

use super::cell::Expected;
use super::hashed_rows::first_hashed_row;
use super::lines::{HashLines, Lines, MAX_LINE_BYTES};
use super::record::{Record, Role, Separator};

/// The header is looked for in this many records.
pub const SAMPLE_RECORDS: usize = 100;

#[derive(Clone)]
pub struct Sample {
    pub separator: Separator,
    pub records: Vec<Record>,
    /// Whether every row starts with `#`, so that such lines are not comments.
    pub has_hashed_rows: bool,
}

impl Sample {
    /// Looks at up to `count` records, and takes none.
    pub fn read(lines: &mut Lines, separator: &Separator, count: usize) -> io::Result<Self> {
        let (mut records, mut record) = (Vec::new(), Record::default());
        let (mut next, mut bytes) = (0, 0);
        while records.len() < count
            && bytes < MAX_LINE_BYTES
            && record.read(lines, next, separator)?
        {
            for index in next..next + record.line_count {
                bytes += lines.peek(index)?.map_or(0, |line| line.text.len());
            }
            next += record.line_count;
            records.push(record.clone());
        }
        let mut sample = Self { separator: separator.clone(), records, has_hashed_rows: false };
        sample.mark_prose();
        if !lines.hash_lines.all {
            sample.mark_hashed_rows();
        }
        Ok(sample)
    }

    /// The index of the first rule or bordered row, if the table is drawn as Markdown draws one.
    pub fn markdown_start(&self) -> Option<usize> {
        let is_drawn = |record: &Record| {
            record.has_border
                || record.role == Role::Rule && (record.len() > 1 || record.cell(0).contains('+'))
        };
        self.records.iter().position(is_drawn).filter(|_| self.separator == Separator::Mark('|'))
    }

    fn mark_prose(&mut self) {
        let Some(start) = self.markdown_start() else { return };
        let has_border = self.records[start].has_border;
        for record in self.records[start..].iter_mut().filter(|row| row.is_prose(has_border)) {
            record.role = Role::Prose;
        }
    }

    fn mark_hashed_rows(&mut self) {
        let Some(first) = first_hashed_row(&self.records) else { return };
        self.has_hashed_rows = true;
        for record in &mut self.records[first..] {
            record.settle_role(HashLines { labelled: true, ..HashLines::default() });
        }
    }

    /// The rows with data, from the record at `first` on.
    pub fn rows(&self, first: usize) -> impl Iterator<Item = &Record> + Clone {
        self.records[first..].iter().filter(|record| record.has_data())
    }

    /// Ends it before any later table, whose header follows the rows from `first` on.
    pub fn until_next_table(&self, first: usize, expected: Expected) -> Self {
        let is_wordy = |record: &Record| {
            record.has_data() && record.filled_len() > 1 && !expected.has_value(record.cells())
        };
        let records = &self.records[first..];
        let values = records
            .iter()
            .position(|record| record.has_data() && !is_wordy(record))
            .unwrap_or(records.len());
        let starts_table = |pair: &[Record]| {
            is_wordy(&pair[1]) && (pair[0].role == Role::Layout || pair[0].len() != pair[1].len())
        };
        let end = records[values..]
            .windows(2)
            .position(starts_table)
            .map_or(records.len(), |last| values + last + 1);
        let (separator, records) = (self.separator.clone(), self.records[..first + end].to_vec());
        Self { separator, records, ..*self }
    }

    /// The commonest number of cells in those rows.
    pub fn usual_len(&self, first: usize) -> Option<usize> {
        let lens = self.rows(first).map(Record::len);
        lens.clone().max_by_key(|&len| {
            (lens.clone().filter(|&other| other == len).count(), usize::MAX - len)
        })
    }

    /// Whether all rows are split alike.
    pub fn is_even(&self) -> bool {
        self.usual_len(0)
            .is_some_and(|usual| usual > 1 && self.rows(0).all(|row| row.len() == usual))
    }

    /// Whether most rows are split. Titles come first, so the later half is judged.
    pub fn splits_most_rows(&self) -> bool {
        let later = self.rows(0).skip(self.rows(0).count() / 2);
        let is_split = |row: &&Record| row.len() > 1 || row.has_border;
        2 * later.clone().filter(is_split).count() > later.count()
    }

    /// Whether the cells from `first` on have none of the other separators, as they must where
    /// spaces are the separator.
    pub fn has_no_marks(&self, first: usize, expected: Expected) -> bool {
        let has_mark = |cell: &str| {
            cell.contains([';', '|'])
                // R names a matrix's rows `[1,]`.
                || cell.contains(',') && !cell.starts_with('[') && !expected.is_readable(cell, Separators::DecimalPoint)
        };
        let marked = self.rows(first).filter(|row| !row.has_quotes() && row.cells().any(has_mark));
        2 * marked.count() < self.rows(first).count()
    }
}
