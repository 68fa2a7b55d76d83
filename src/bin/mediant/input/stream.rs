//! A stream of values, one a line or one a row.

use std::io::{self, Read};
use std::ops::Range;

use mediant::front_end::quoted;
use mediant::syntax::{Separators, Style};

use super::batch::{Added, Batch, Location};
use super::cell::{CellKind, Expected, is_bare, is_total, trim};
use super::column_style;
use super::copier::Copier;
use super::later_table::{Sign, Watch};
use super::lines::{HashLines, Lines};
use super::record::{Record, Role, Separator};
use super::repeated_header::Heading;
use super::request::Request;
use super::sample::Sample;
use super::survey::{Found, Survey};
use super::table::Table;
use crate::failure::{Failure, Outcome};

pub struct Stream {
    lines: Lines,
    record: Record,
    request: Request,
    layout: Layout,
    /// For a cell, or a line in quotes.
    style: Style,
    /// Whether a row or a rule has been read, so that dashes can no longer underline the header.
    is_past_rule: bool,
    /// Whether the last text was prose below a table, which has had its note.
    is_in_prose: bool,
    watch: Watch,
    heading: Heading,
    /// Whether a comma has been taken for a decimal mark in this table.
    has_decimal_comma: bool,
    /// It is there if the table is written back.
    copier: Option<Copier>,
}

/// A batch ends at about this many items, however much more is ready.
const MOST_ITEMS: usize = 4096;

enum Layout {
    Table(Table),
    /// A later table, from this line on, that lacks the column.
    Foreign {
        line: u64,
        above: Table,
    },
    Lines {
        seen: Seen,
        unquoted: Style,
    },
}

impl Layout {
    fn table(&self) -> Option<&Table> {
        match self {
            Self::Table(table) | Self::Foreign { above: table, .. } => Some(table),
            Self::Lines { .. } => None,
        }
    }

    fn separator(&self) -> &Separator {
        self.table().map_or(&Separator::Lines, |table| &table.separator)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Seen {
    Nothing,
    /// Only comments, of which some look like rows.
    HashedRows,
    Headings,
    Values,
}

impl Stream {
    /// Reads up to the first row of a table, and leaves its notes in `batch`.
    pub fn new(input: Box<dyn Read>, request: Request, batch: &mut Batch) -> Outcome<Self> {
        let style =
            if let Expected::Numbers(style) = request.expected { style } else { Style::new() };
        let seen = if request.header_row.is_some() { Seen::Values } else { Seen::Nothing };
        let mut stream = Self {
            lines: Lines::new(input, request.is_copied).map_err(unreadable)?,
            record: Record::default(),
            layout: Layout::Lines { seen, unquoted: style.separators(request.unsplit()) },
            style: style.separators(request.separators.unwrap_or_default()),
            is_past_rule: false,
            is_in_prose: false,
            watch: Watch::default(),
            heading: Heading::default(),
            has_decimal_comma: false,
            copier: request.is_copied.then(Copier::default),
            request,
        };
        stream.lines.hash_lines = stream.hash_lines(None);
        let Request { column, header_row, .. } = stream.request.clone();
        let header_len = header_row.map(|row| row.min(1));
        let skipped =
            header_row.unwrap_or(0) - if column.is_some() { header_len.unwrap_or(0) } else { 0 };
        for _ in 0..skipped {
            if stream.lines.peek(0).map_err(unreadable)?.is_none() {
                return Err(Failure::Value(
                    "the input ends before the line of --header-row".into(),
                ));
            }
            stream.skip(1, batch);
        }
        if let Some(column) = column {
            let mut survey =
                Survey::new(&mut stream.lines, &stream.request, header_len).map_err(unreadable)?;
            let found = find(&mut survey, &column, batch)?;
            let found = found.ok_or_else(|| Failure::Value(survey.explain_missing(&column)))?;
            stream.begin_table(found, batch)?;
        }
        Ok(stream)
    }

    /// What a line that starts with `#` is, in a table or before one is found.
    fn hash_lines(&self, table: Option<&Table>) -> HashLines {
        HashLines {
            all: !self.request.has_comments,
            labelled: table.is_some_and(|table| table.has_hashed_rows),
            of_width: table
                .map(|table| table.width)
                .filter(|&width| width > 1 && self.request.is_copied),
        }
    }

    /// Takes lines that hold no row.
    fn skip(&mut self, count: usize, batch: &mut Batch) {
        let Some(copier) = &mut self.copier else { return self.lines.consume(count) };
        copier.take(&mut self.lines, count);
        copier.copy(batch);
    }

    fn begin_table(
        &mut self,
        Found { table, skipped_lines, header, .. }: Found,
        batch: &mut Batch,
    ) -> Outcome {
        self.heading =
            Heading { texts: Vec::new(), header_len: header.as_ref().map_or(0, Range::len) };
        for index in header.as_ref().map_or(skipped_lines, |header| header.start)..skipped_lines {
            let line = self.lines.peek(index).map_err(unreadable)?;
            self.heading.texts.extend(line.map(|line| line.text.clone()));
        }
        if let Some(copier) = &mut self.copier {
            copier.begin(&table, &mut self.lines).map_err(unreadable)??;
            copier.copy_heading(&mut self.lines, skipped_lines, header, &table, batch);
        } else {
            self.lines.consume(skipped_lines);
        }
        if table.has_hashed_rows {
            batch.note(
                "every row starts with #, so those lines are read as rows, not comments".into(),
            );
        }
        self.lines.hash_lines = HashLines { labelled: false, ..self.hash_lines(Some(&table)) };
        self.decide_style(&table, batch).map_err(unreadable)?;
        self.lines.hash_lines = self.hash_lines(Some(&table));
        (self.layout, self.is_past_rule, self.watch) =
            (Layout::Table(table), false, Watch::default());
        Ok(())
    }

    fn decide_style(&mut self, table: &Table, batch: &mut Batch) -> io::Result<()> {
        if self.request.separators.is_none() {
            let separators = column_style::separators(&mut self.lines, table, self.style, batch)?;
            self.has_decimal_comma = !matches!(
                separators,
                Separators::DecimalPoint | Separators::Unknown | Separators::NoCommas
            );
            self.style = self.style.separators(separators);
        }
        Ok(())
    }

    /// If the table's own header comes next, takes it and returns true. That needs no new survey.
    fn repeats_header(&mut self, batch: &mut Batch) -> io::Result<bool> {
        let Layout::Table(table) = &self.layout else { return Ok(false) };
        if !self.heading.comes_next(&mut self.lines)? {
            return Ok(false);
        }
        batch.note(format!("line {}: another header starts a new table", self.record.line));
        let Heading { ref texts, header_len } = self.heading;
        match &mut self.copier {
            Some(copier) => {
                copier.copy_heading(&mut self.lines, texts.len(), Some(0..header_len), table, batch)
            }
            None => self.lines.consume(texts.len()),
        }
        if self.has_decimal_comma
            || self.heading.may_precede_commas(&mut self.lines, &table.separator)?
        {
            self.decide_style(&table.clone(), batch)?;
        }
        (self.is_past_rule, self.watch) = (false, Watch::default());
        Ok(true)
    }

    /// Whether the record may be a later header. Telling whether it is one takes the lines below it.
    fn sign_of_header(&mut self) -> io::Result<Option<Sign>> {
        let width = match &self.layout {
            Layout::Table(table) => table.width,
            Layout::Foreign { .. } => self.record.len(),
            Layout::Lines { .. } => return Ok(None),
        };
        let column = self.request.column.as_deref().unwrap_or_default();
        let text = self.lines.peek(0)?.map_or("", |line| &line.text);
        Ok(self.watch.see(&self.record, text, column, width))
    }

    /// If the record is a later header, starts its table and returns true.
    fn begins_later_table(&mut self, sign: Sign, batch: &mut Batch) -> Outcome<bool> {
        if self.repeats_header(batch).map_err(unreadable)? {
            return Ok(true);
        }
        let Some(table) = self.layout.table() else { return Ok(false) };
        let (line, column) = (self.record.line, self.request.column.as_deref().unwrap_or_default());
        let plain_hash_lines = self.hash_lines(None);
        // A header stands over a row of values that has as many cells, or a name besides.
        let ahead = Sample::read(&mut self.lines, &table.separator, 4).map_err(unreadable)?;
        let fits = |row: &Record| {
            table.separator.is_blank()
                || (0..=1).contains(&row.filled_len().wrapping_sub(self.record.filled_len()))
        };
        let is_over_values = ahead
            .rows(1)
            .next()
            .is_some_and(|row| fits(row) && self.request.expected.has_value(row.cells()));
        if sign == Sign::Shape && !is_over_values {
            return Ok(false);
        }
        let mut notes = Batch::default();
        let hash_lines = std::mem::replace(&mut self.lines.hash_lines, plain_hash_lines);
        let mut survey =
            Survey::new(&mut self.lines, &self.request, Some(1)).map_err(unreadable)?;
        match find(&mut survey, column, &mut notes)?.filter(|found| found.has_values) {
            Some(found) => {
                batch.note(format!("line {line}: another header starts a new table"));
                batch.append(notes);
                self.begin_table(found, batch)?;
            }
            None if is_over_values && sign == Sign::Shape => {
                self.layout = Layout::Foreign { line, above: table.clone() };
                self.heading = Heading::default();
                self.skip(self.record.line_count, batch);
            }
            None => {
                self.lines.hash_lines = hash_lines;
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Waits until there is something to add to `batch`, and adds what is ready. Returns false if the
    /// input has ended with nothing more.
    pub fn fill(&mut self, batch: &mut Batch) -> Outcome<bool> {
        let start = batch.len();
        while (batch.len() == start || self.lines.is_ready() && batch.len() < start + MOST_ITEMS)
            && self.record.read(&mut self.lines, 0, self.layout.separator()).map_err(unreadable)?
        {
            if let Some(sign) = self.sign_of_header().map_err(unreadable)? {
                // Looking ahead may have to wait, so what is ready goes out first.
                if batch.len() > start {
                    break;
                }
                if self.begins_later_table(sign, batch)? {
                    continue;
                }
            }
            self.take_record(batch);
            self.take_bare_lines(batch);
        }
        let problem = match self.layout {
            _ if batch.len() > start => return Ok(true),
            Layout::Lines { seen: Seen::Headings, .. } => "the input has headings but no values",
            Layout::Lines { seen: Seen::HashedRows, .. } => {
                "every line starts with #, so the input has no values"
            }
            _ => return Ok(false),
        };
        Err(Failure::Value(format!("{problem}; for a table, pass --column")))
    }

    /// A shortcut past [`Record`], for lines in which it would find nothing to do.
    fn take_bare_lines(&mut self, batch: &mut Batch) {
        match &self.layout {
            &Layout::Lines { seen: Seen::Values, unquoted } => {
                self.lines.take_while(|line, number, _| {
                    is_bare(line)
                        .then(|| batch.value(line, Location::Line(number), unquoted))
                        .is_some()
                })
            }
            Layout::Table(table)
                if self.is_past_rule
                    && self.copier.as_ref().is_none_or(|copier| copier.width == table.width) =>
            {
                self.lines.take_while(
                    #[inline(always)]
                    |line, number, ending| {
                        let Some(cell) = table.bare_cell(line) else { return false };
                        self.watch.see_rows();
                        if let Some(copier) = &self.copier {
                            batch.copy(line);
                            batch.add(Added::Answer(copier.separator));
                        }
                        batch.value(cell, Location::Cell(number), self.style);
                        if self.copier.is_some() {
                            batch.copy(ending);
                        }
                        true
                    },
                );
            }
            _ => {}
        }
    }

    fn take_record(&mut self, batch: &mut Batch) {
        let mut copier = match self.copier.take() {
            Some(copier) if self.record.role == Role::Row => copier,
            copier => {
                self.copier = copier;
                self.skip(self.record.line_count, batch);
                return self.read_record(batch);
            }
        };
        copier.take(&mut self.lines, self.record.line_count);
        let row = self.record.clone();
        let is_empty = matches!(&self.layout, Layout::Table(table) if table.has_empty_cell(&row));
        copier.copy_row(&row, batch, |separator, batch| {
            if is_empty {
                return batch.add(Added::Blanks(separator));
            }
            batch.add(Added::Answer(separator));
            self.read_record(batch);
        });
        self.copier = Some(copier);
    }

    fn read_record(&mut self, batch: &mut Batch) {
        let line = self.record.line;
        let record = &mut self.record;
        if self
            .layout
            .table()
            .is_some_and(|table| table.is_markdown && record.is_prose(table.has_border))
        {
            record.role = Role::Prose;
        }
        self.is_in_prose &= record.role != Role::Row;
        if let Some(problem) = record.problem.take().filter(|_| record.role == Role::Row) {
            return batch.problem(problem, Location::Cell(line));
        }
        let has_begun = !matches!(self.layout, Layout::Lines { seen, .. } if seen != Seen::Values);
        let is_past_rule = self.is_past_rule;
        self.is_past_rule |= matches!(record.role, Role::Row | Role::Rule);
        match (record.role, &mut self.layout) {
            (Role::Rule, Layout::Table(table)) if is_past_rule && !self.request.is_copied && record.has_lone_dashes() => {
                take_row(record, table, self.style, batch);
            }
            (Role::Comment, Layout::Table(table)) if table.could_be_row(record) => batch.note(format!(
                "line {line}: skipping a comment that looks like a row; pass --no-comments, or quote its first cell"
            )),
            (Role::Comment, _) if has_begun && record.cell(0).len() > 2 && record.cell(0).trim_matches('#').is_empty() => {
                batch.note(format!("line {line}: skipping a row of #, which a spreadsheet shows for too wide a number"));
            }
            (Role::Comment, Layout::Lines { seen: seen @ Seen::Nothing, .. }) if record.has_hashed_label && record.cell(0).contains(char::is_numeric) => {
                *seen = Seen::HashedRows;
            }
            (Role::Prose, _) if !self.is_in_prose => {
                self.is_in_prose = true;
                batch.note(format!("line {line}: the table has ended; skipping the text below it"));
            }
            (Role::Comment | Role::Layout | Role::Rule | Role::Prose, _) => {}
            (Role::Row, Layout::Table(table)) => take_row(record, table, self.style, batch),
            (Role::Row, Layout::Foreign { line: start, .. }) => {
                batch.problem(format!("the table that starts on line {start} has no such column"), Location::Cell(line));
            }
            (Role::Row, Layout::Lines { seen, unquoted }) => {
                let text = record.cell(0);
                if !has_begun && self.request.expected.classify(text) == CellKind::Word {
                    *seen = Seen::Headings;
                    return batch.note_heading(line, text, "");
                }
                *seen = Seen::Values;
                if text.contains([';', '\t']) && !text.starts_with('[') {
                    let problem = format!("{} has several columns; pass --column to pick one", quoted(text));
                    return batch.problem(problem, Location::Line(line));
                }
                batch.value(text, Location::Line(line), if record.has_quotes() { self.style } else { *unquoted });
            }
        }
    }
}

fn take_row(row: &Record, table: &Table, style: Style, batch: &mut Batch) {
    let place = Location::Cell(row.line);
    match table.cell(row) {
        Ok(cell) => batch.value(cell, place, style),
        // Quotes around nothing are a missing value, where separators alone are a blank row.
        Err(_) if !(row.has_data() || row.has_quotes() && table.width == 1) => {}
        Err(problem) => batch.problem(problem, place),
    }
    if let Some(label) =
        row.cells().find(|cell| !cell.starts_with(|c: char| c.is_ascii_digit()) && is_total(cell))
    {
        batch.note(format!(
            "line {}: the row {} looks like a total, and is answered too",
            row.line,
            quoted(label)
        ));
    }
}

fn find(survey: &mut Survey, column: &str, notes: &mut Batch) -> Outcome<Option<Found>> {
    let by_number = match trim(column).parse::<usize>() {
        Ok(0) => return Err(Failure::Usage("columns are numbered from 1".into())),
        Ok(number) => survey.by_number(number - 1, notes).map_err(unreadable)?,
        Err(_) => None,
    };
    by_number
        .map_or_else(|| survey.by_name(column, notes).map_err(unreadable), |found| Ok(Some(found)))
}

fn unreadable(error: io::Error) -> Failure {
    Failure::Value(format!("cannot read the input: {error}"))
}
