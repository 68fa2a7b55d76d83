//! One column of a table, row by row.

use super::cell::{is_bare, is_total, unquote};
use super::record::{Record, Separator};

#[derive(Clone)]
pub struct Table {
    pub separator: Separator,
    /// Counted from 0.
    pub column: usize,
    /// The header's number of cells.
    pub width: usize,
    /// The number of cells in most rows, which may end in blank cells.
    pub usual_len: usize,
    /// Whether a bar at the start of a row is a border.
    pub has_border: bool,
    /// Whether it is drawn as in Markdown, and so ends where its bars do.
    pub is_markdown: bool,
    /// Whether its rows start with `#`.
    pub has_hashed_rows: bool,
}

impl Table {
    /// The column's cell, or why it cannot be trusted.
    pub fn cell<'a>(&self, row: &'a Record) -> Result<&'a str, String> {
        let dropped = usize::from(row.has_border && !self.has_border);
        let cell = |index: usize| index.checked_sub(dropped).map_or("", |index| row.cell(index));
        let (len, width) = (row.len() + dropped, self.width);
        // A split number pushes the last cell out, even where that is blank.
        let is_shifted = len > width
            && (row.filled_len() + dropped > width
                || len > self.usual_len && !cell(width - 1).is_empty());
        if self.separator.is_blank() && len != width {
            Err(format!(
                "the row has {len} cells and the table {width}, so spaces do not show which is which"
            ))
        } else if is_shifted {
            let may_be_named =
                self.usual_len == width + 1 && self.separator == Separator::Mark(',');
            Err(format!(
                "the row has {len} cells and the table {width}; \
                 quote any cell that holds a separator or a decimal comma{}",
                if may_be_named {
                    ", or if rows begin with a name, start the header with a comma"
                } else {
                    ""
                }
            ))
        } else {
            Some(cell(self.column))
                .filter(|cell| !cell.is_empty())
                .ok_or_else(|| format!("column {} is empty", self.column + 1))
        }
    }

    /// Whether the row is sound, and has nothing in the column.
    pub fn has_empty_cell(&self, row: &Record) -> bool {
        row.problem.is_none() && row.filled_len() <= self.width && row.cell(self.column).is_empty()
    }

    /// The column's cell, if it is bare and the line is a row of the table's width with no quotes
    /// and no label of a total.
    #[inline]
    pub fn bare_cell<'a>(&self, line: &'a str) -> Option<&'a str> {
        let Separator::Mark(mark @ (',' | ';' | '\t')) = self.separator else { return None };
        let is_row = line.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '-');
        if !is_row || memchr::memchr2(b'"', b'\r', line.as_bytes()).is_some() {
            return None;
        }
        let (mut found, mut count, mut start) = (None, 0, 0);
        for end in memchr::memchr_iter(mark as u8, line.as_bytes()).chain([line.len()]) {
            let cell = &line[start..end];
            if count == self.column {
                found = Some(cell);
            } else if !cell.starts_with(|c: char| c.is_ascii_digit()) && is_total(unquote(cell)) {
                return None;
            }
            (count, start) = (count + 1, end + 1);
        }
        found.filter(|cell| count == self.width && is_bare(cell))
    }

    /// Whether a comment has the table's width and digits in the column, as `#12,0.5` may.
    pub fn could_be_row(&self, comment: &Record) -> bool {
        let cell = comment.cell(self.column);
        self.column > 0
            && comment.len() == self.width
            && cell.contains(|c: char| c.is_ascii_digit())
            && !cell.contains(char::is_alphabetic)
    }
}
