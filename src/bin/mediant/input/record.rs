//! Lines, split into records of cells.
//!
//! The csv crate reads on past a stray quote and swallows rows in silence. Here a quote that does
//! not close at the end of a cell costs only its own line.

use std::io;
use std::ops::Range;

use super::aligned::Columns;
use super::cell::{is_error_code, starts_with_digit, trim, unquote};
use super::lines::{HashLines, Lines, MAX_LINE_BYTES, too_long};

/// The most lines that one row may span.
const MAX_ROW_LINES: usize = 1000;

/// More than any spreadsheet has. It keeps a line of nothing but separators from filling memory.
pub const MAX_COLUMNS: usize = 100_000;

/// The sides of a cell in a grid, in ASCII or drawn.
const BARS: [char; 5] = ['|', '│', '┃', '║', '┆'];

#[derive(Clone, PartialEq, Eq)]
pub enum Separator {
    Mark(char),
    /// Any run of spaces and tabs.
    Spaces,
    /// A run of at least two spaces, which leaves room for a heading of several words.
    Gaps,
    Aligned(Columns),
    /// A table of one column.
    None,
    /// No table at all, so not even a quote goes past the end of its line.
    Lines,
}

impl Separator {
    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Spaces | Self::Gaps | Self::Aligned(_))
    }

    /// Where the first one stands in `text`.
    fn find(&self, text: &str) -> Option<Range<usize>> {
        let of_mark = |(at, mark): (usize, &str)| at..at + mark.len();
        let start = match *self {
            Self::Mark('|') => return text.match_indices(BARS).next().map(of_mark),
            Self::Mark(mark) => return text.find(mark).map(|at| at..at + mark.len_utf8()),
            Self::Spaces => text.find([' ', '\t'])?,
            Self::Gaps => text.find("  ")?,
            Self::Aligned(_) | Self::None | Self::Lines => return None,
        };
        Some(start..text.len() - text[start..].trim_start_matches([' ', '\t']).len())
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Row,
    /// It has cells too, since a header may be written as one.
    Comment,
    /// A blank line, or a Markdown fence.
    Layout,
    /// Dashes under a header.
    Rule,
    /// Text without bars, below a Markdown table.
    Prose,
}

#[derive(Clone, Default)]
pub struct Record {
    pub role: Role,
    /// The number of its first line.
    pub line: u64,
    pub line_count: usize,
    /// Why it has no cells.
    pub problem: Option<String>,
    /// Whether cells past [`MAX_COLUMNS`] were dropped.
    pub is_cut: bool,
    /// The cells that were in quotes.
    quoted: Vec<usize>,
    /// Whether it starts with a bar, which is a border or else ends an empty cell.
    pub has_border: bool,
    /// Whether it starts with `#` and then a letter or digit, as `#1001` and `#C0FFEE` do.
    pub has_hashed_label: bool,
    /// The cells, end to end.
    text: String,
    ends: Vec<usize>,
}

/// Where a cell's text has got to at the end of a line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    Done,
    InQuotes,
    StrayQuote,
}

impl Record {
    /// Becomes the record that starts `first` lines ahead, or returns false at the end.
    pub fn read(
        &mut self,
        lines: &mut Lines,
        first: usize,
        separator: &Separator,
    ) -> io::Result<bool> {
        let hash_lines = lines.hash_lines;
        let Some(line) = lines.peek(first)? else { return Ok(false) };
        self.text.clear();
        self.ends.clear();
        self.quoted.clear();
        (self.line, self.line_count, self.is_cut) = (line.number, 1, false);
        self.problem = line.is_too_long.then(too_long);
        self.role = if line.is_too_long { Role::Row } else { role_of(&line.text, separator) };
        if hash_lines.all && self.role == Role::Comment {
            self.role = Role::Row;
        }
        self.has_border = *separator == Separator::Mark('|') && trim(&line.text).starts_with(BARS);
        self.has_hashed_label = starts_with_hashed_label(&line.text);
        if let Separator::Aligned(columns) = separator {
            self.take_aligned(columns, &line.text);
            self.settle_role(hash_lines);
            return Ok(true);
        }
        let mut progress = self.split(
            content(&line.text, self.role, separator, hash_lines),
            separator,
            Progress::Done,
        );

        let may_go_on =
            *separator != Separator::Lines && (self.role == Role::Row || !separator.is_blank());
        while progress == Progress::InQuotes && may_go_on {
            if self.line_count > MAX_ROW_LINES || self.text.len() > MAX_LINE_BYTES {
                let megabytes = MAX_LINE_BYTES >> 20;
                self.fail(format!("a quote is not closed within the limit of {MAX_ROW_LINES} lines or {megabytes} MiB"));
                return Ok(true);
            }
            let Some(line) = lines.peek(first + self.line_count)?.filter(|line| !line.is_too_long)
            else {
                break;
            };
            self.line_count += 1;
            self.text.push('\n');
            progress = self.split(&line.text, separator, progress);
        }
        if progress != Progress::Done {
            self.fail("a quote is never closed".into());
        }
        self.settle_role(hash_lines);
        Ok(true)
    }

    /// Makes a row of a line that starts with `#`, if its cells show it to be one.
    pub fn settle_role(&mut self, HashLines { labelled, of_width, .. }: HashLines) {
        if self.role == Role::Comment && (self.line_count > 1 || of_width == Some(self.len()))
            || labelled && self.may_be_hashed_row()
        {
            self.role = Role::Row;
        }
    }

    /// Whether it is a row, given that its table's rows start with `#`. A remark such as
    /// `# checked on Monday` is not.
    pub fn may_be_hashed_row(&self) -> bool {
        let label = self.cell(0);
        if self.has_hashed_label {
            self.len() != 1 || label.contains(char::is_numeric) && !label.contains(' ')
        } else {
            self.role == Role::Comment
                && label.starts_with('#')
                && starts_with_digit(label)
                && self.cells().skip(1).any(starts_with_digit)
        }
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Without padding or quotes, and empty past the end.
    pub fn cell(&self, index: usize) -> &str {
        let start =
            index.checked_sub(1).and_then(|before| self.ends.get(before)).map_or(0, |&end| end);
        self.ends.get(index).map_or("", |&end| unquote(&self.text[start..end]))
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator {
        (0..self.len()).map(|index| self.cell(index))
    }

    /// The number of cells up to the last that is not blank.
    pub fn filled_len(&self) -> usize {
        self.cells().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// Whether it is a row with something in it.
    pub fn has_data(&self) -> bool {
        self.role == Role::Row && self.filled_len() > 0
    }

    /// Whether a rule may be a row with a dash for each missing value.
    pub fn has_lone_dashes(&self) -> bool {
        self.len() > 1 && self.cells().any(|cell| cell == "-")
    }

    /// Whether a row below the start of a Markdown table is text instead. Where the table has no
    /// borders, a lone number may be a short row.
    pub fn is_prose(&self, table_has_border: bool) -> bool {
        self.role == Role::Row
            && !self.has_border
            && if table_has_border {
                self.len() <= 1 || !self.cells().any(starts_with_digit)
            } else {
                self.len() == 1 && self.cell(0).contains(char::is_alphabetic)
            }
    }

    /// Whether the cell was in quotes.
    pub fn is_quoted(&self, index: usize) -> bool {
        self.quoted.contains(&index)
    }

    pub fn has_quotes(&self) -> bool {
        !self.quoted.is_empty()
    }

    fn take_aligned(&mut self, columns: &Columns, line: &str) {
        let Some(cells) = columns.split(line) else {
            return self.fail("the row does not line up with the columns above it".into());
        };
        for cell in cells {
            self.text.push_str(cell);
            self.ends.push(self.text.len());
        }
    }

    /// The later lines are left to be read afresh.
    fn fail(&mut self, problem: String) {
        self.ends.clear();
        (self.line_count, self.problem) = (1, Some(problem));
    }

    fn split(&mut self, mut rest: &str, separator: &Separator, progress: Progress) -> Progress {
        let mut is_continued = progress == Progress::InQuotes;
        loop {
            let inside = if is_continued {
                Some(rest)
            } else {
                rest.trim_start_matches(' ').strip_prefix('"')
            };
            let mut literal_from = 0;
            if let Some(inside) = inside {
                let cell_start = self.text.len();
                let Some(after) = self.take_quoted(inside) else { return Progress::InQuotes };
                if trim(&after[..separator.find(after).map_or(after.len(), |found| found.start)])
                    .is_empty()
                {
                    rest = after;
                    self.quoted.extend((!self.is_cut).then_some(self.ends.len()));
                } else if is_continued {
                    return Progress::StrayQuote;
                } else {
                    // `"Big" gear` only starts with a quote.
                    self.text.truncate(cell_start);
                    literal_from = rest.len() - after.len();
                }
            }
            let found = separator.find(&rest[literal_from..]);
            self.text
                .push_str(found.as_ref().map_or(rest, |found| &rest[..literal_from + found.start]));
            self.is_cut = self.ends.len() == MAX_COLUMNS;
            if !self.is_cut {
                self.ends.push(self.text.len());
            }
            let Some(found) = found else { return Progress::Done };
            (rest, is_continued) = (&rest[literal_from + found.end..], false);
        }
    }

    /// Takes text up to a closing quote, and returns what follows that, if there is one.
    fn take_quoted<'a>(&mut self, mut inside: &'a str) -> Option<&'a str> {
        while let Some((before, after)) = inside.split_once('"') {
            self.text.push_str(before);
            let Some(after_pair) = after.strip_prefix('"') else { return Some(after) };
            self.text.push('"');
            inside = after_pair;
        }
        self.text.push_str(inside);
        None
    }
}

fn role_of(line: &str, separator: &Separator) -> Role {
    if line.starts_with(|c: char| c.is_ascii_digit()) {
        return Role::Row;
    }
    let line = trim(line);
    let has_rules = separator.is_blank() || *separator == Separator::Mark('|');
    let is_rule = has_rules
        && line.len() >= 3
        && line.chars().all(|c| "-=+|: ".contains(c) || ('─'..='╿').contains(&c));
    let is_split = matches!(separator, &Separator::Mark(mark) if line.contains(mark));
    if line.is_empty() || (line.starts_with("```") || line.starts_with("~~~")) && !is_split {
        Role::Layout
    } else if is_rule {
        Role::Rule
    } else if line.starts_with('#') && !is_error_code(line) {
        Role::Comment
    } else {
        Role::Row
    }
}

fn starts_with_hashed_label(line: &str) -> bool {
    line.trim_start().strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
}

/// The part of a line that holds its cells.
fn content<'a>(line: &'a str, role: Role, separator: &Separator, hash_lines: HashLines) -> &'a str {
    match (role, separator) {
        (Role::Layout, _) => "",
        (Role::Comment, Separator::Spaces | Separator::Gaps) if !starts_with_hashed_label(line) => {
            trim(trim(line).trim_start_matches('#'))
        }
        (_, Separator::Spaces | Separator::Gaps | Separator::Lines) if hash_lines.all => trim(line),
        (_, Separator::Spaces | Separator::Gaps | Separator::Lines) => {
            let line = trim(line);
            let starts_remark = |&(at, _): &(usize, &str)| {
                line[..at].ends_with(char::is_whitespace)
                    && (*separator == Separator::Lines || !is_error_code(&line[at..]))
            };
            line.match_indices('#').find(starts_remark).map_or(line, |(at, _)| trim(&line[..at]))
        }
        (_, Separator::Mark('|')) => trim(line).strip_prefix(BARS).unwrap_or(line),
        _ => line,
    }
}
