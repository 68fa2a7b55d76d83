//! A stream of values, one a line or one a row.

use std::io::{self, Read};

use mediant::syntax::{Separators, Style};

use super::batch::{Batch, Place};
use super::cell::{Expected, Kind, is_bare, is_total, quoted, trim};
use super::column_style;
use super::header::{Found, Survey};
use super::lines::Lines;
use super::record::{Record, Role, Separator};
use super::table::Table;
use crate::failure::{Failure, Outcome};

/// What the user has said about a file.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub column: Option<&'a str>,
    pub expected: Expected,
    pub separators: Option<Separators>,
}

pub struct Stream {
    lines: Lines,
    record: Record,
    expected: Expected,
    layout: Layout,
    /// For a cell, or a line in quotes.
    style: Style,
    /// Whether the place for the rule under a header has gone by.
    is_past_rule: bool,
}

enum Layout {
    Table(Table),
    Lines { seen: Seen, unquoted: Style },
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Seen {
    Nothing,
    Headings,
    Values,
}

impl Stream {
    /// Reads up to the first row of a table, and leaves its notes in `batch`.
    pub fn new(input: Box<dyn Read>, request: Request, batch: &mut Batch) -> Outcome<Self> {
        let Request { column, expected, separators } = request;
        let mut lines = Lines::new(input).map_err(unreadable)?;
        let style = if let Expected::Numbers(style) = expected { style } else { Style::new() };
        let unsplit = separators.unwrap_or(Separators::NoCommas);
        let (layout, separators) = match column {
            None => (
                Layout::Lines { seen: Seen::Nothing, unquoted: style.separators(unsplit) },
                separators.unwrap_or_default(),
            ),
            Some(column) => {
                let survey = Survey::new(&mut lines, expected, unsplit).map_err(unreadable)?;
                let Found { table, skipped_lines } = find(&survey, column, batch)?;
                lines.consume(skipped_lines);
                let separators = match separators {
                    Some(separators) => separators,
                    None => column_style::separators(&mut lines, &table, style, batch)
                        .map_err(unreadable)?,
                };
                (Layout::Table(table), separators)
            }
        };
        Ok(Self {
            lines,
            record: Record::default(),
            expected,
            layout,
            style: style.separators(separators),
            is_past_rule: false,
        })
    }

    /// Waits until `batch` has something, adds all that is ready, and returns false at the end.
    pub fn fill(&mut self, batch: &mut Batch) -> Outcome<bool> {
        let separator = match &self.layout {
            Layout::Table(table) => table.separator,
            Layout::Lines { .. } => Separator::Lines,
        };
        while (batch.is_empty() || self.lines.is_ready())
            && self.record.read(&mut self.lines, 0, separator).map_err(unreadable)?
        {
            self.lines.consume(self.record.line_count);
            self.take_record(batch);
            self.take_bare_lines(batch);
        }
        if batch.is_empty() && matches!(self.layout, Layout::Lines { seen: Seen::Headings, .. }) {
            return Err(Failure::Value(
                "the input has headings but no values; for a table, pass --column".into(),
            ));
        }
        Ok(!batch.is_empty())
    }

    /// A shortcut past [`Record`], for lines in which it would find nothing to do.
    fn take_bare_lines(&mut self, batch: &mut Batch) {
        match &self.layout {
            &Layout::Lines { seen: Seen::Values, unquoted } => {
                self.lines.take_while(|line, number| {
                    is_bare(line)
                        .then(|| batch.value(line, Place::Line(number), unquoted))
                        .is_some()
                })
            }
            Layout::Table(table) if self.is_past_rule => self.lines.take_while(|line, number| {
                let cell = table.bare_cell(line);
                cell.map(|cell| batch.value(cell, Place::Cell(number), self.style)).is_some()
            }),
            _ => {}
        }
    }

    fn take_record(&mut self, batch: &mut Batch) {
        let line = self.record.line;
        let record = &mut self.record;
        if let Some(problem) = record.problem.take().filter(|_| record.role == Role::Row) {
            return batch.problem(problem, Place::Cell(line));
        }
        let has_begun =
            !matches!(self.layout, Layout::Lines { seen: Seen::Nothing | Seen::Headings, .. });
        let is_past_rule = self.is_past_rule;
        self.is_past_rule |= matches!(record.role, Role::Row | Role::Rule);
        match (record.role, &mut self.layout) {
            (Role::Rule, Layout::Table(table)) if is_past_rule && record.has_lone_dashes() => {
                take_row(record, table, self.style, batch);
            }
            (Role::Comment, Layout::Table(table)) if table.could_be_row(record) => batch.note(format!(
                "line {line}: skipping a comment that looks like a row; quote its first cell to keep it"
            )),
            (Role::Comment, _) if has_begun && record.cell(0).len() > 2 && record.cell(0).trim_matches('#').is_empty() => {
                batch.note(format!("line {line}: skipping a row of #, which a spreadsheet shows for too wide a number"));
            }
            (Role::Comment | Role::Layout | Role::Rule, _) => {}
            (Role::Row, Layout::Table(table)) => take_row(record, table, self.style, batch),
            (Role::Row, Layout::Lines { seen, unquoted }) => {
                let text = record.cell(0);
                if !has_begun && self.expected.classify(text) == Kind::Word {
                    *seen = Seen::Headings;
                    return batch.note_heading(line, text);
                }
                *seen = Seen::Values;
                if text.contains([';', '\t']) && !text.starts_with('[') {
                    let problem = format!("{} has several columns; pass --column to pick one", quoted(text));
                    return batch.problem(problem, Place::Line(line));
                }
                batch.value(text, Place::Line(line), if record.has_quotes { self.style } else { *unquoted });
            }
        }
    }
}

fn take_row(row: &Record, table: &Table, style: Style, batch: &mut Batch) {
    let place = Place::Cell(row.line);
    match table.cell(row) {
        Ok(cell) => batch.value(cell, place, style),
        // Quotes around nothing are a missing value, where separators alone are a blank row.
        Err(_) if !(row.has_data() || row.has_quotes && table.width == 1) => {}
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

fn find(survey: &Survey, column: &str, notes: &mut Batch) -> Outcome<Found> {
    let found = match trim(column).parse::<usize>() {
        Ok(0) => return Err(Failure::Usage("columns are numbered from 1".into())),
        Ok(number) => survey.by_number(number - 1, notes).or_else(|| survey.by_name(column, notes)),
        Err(_) => survey.by_name(column, notes),
    };
    found.ok_or_else(|| Failure::Value(survey.explain_missing(column)))
}

fn unreadable(error: io::Error) -> Failure {
    Failure::Value(format!("cannot read the input: {error}"))
}
