//! Columns that line up, as in a printed data frame, where a cell may hold single spaces.

use std::ops::Range;
use std::rc::Rc;

/// No table that is laid out for the eye has longer lines.
const MAX_LINE_BYTES: usize = 4096;

/// The characters that each column spans.
#[derive(Clone, PartialEq, Eq)]
pub struct Columns(Rc<[Range<usize>]>);

/// A stretch of characters between two that are blank in every line.
struct Strip {
    span: Range<usize>,
    has_heading: bool,
    has_cells: bool,
    /// Whether a cell has a letter.
    has_text: bool,
}

impl Strip {
    fn touches(&self, next: &Self) -> bool {
        self.span.end + 1 == next.span.start
    }

    fn join(&mut self, next: Self) {
        self.span.end = next.span.end;
        self.has_heading |= next.has_heading;
        self.has_cells |= next.has_cells;
        self.has_text |= next.has_text;
    }
}

/// A word, with its place in characters and in bytes.
struct Word {
    span: Range<usize>,
    bytes: Range<usize>,
}

fn words(line: &str) -> Vec<Word> {
    let mut words: Vec<Word> = Vec::new();
    for (place, (byte, c)) in line.char_indices().enumerate().filter(|(_, (_, c))| *c != ' ') {
        match words.last_mut().filter(|word| word.span.end == place) {
            Some(word) => (word.span.end, word.bytes.end) = (place + 1, byte + c.len_utf8()),
            None => words.push(Word { span: place..place + 1, bytes: byte..byte + c.len_utf8() }),
        }
    }
    words
}

impl Columns {
    /// Returns `None` unless the lines are padded, and every cell but a row's name stands under a
    /// heading.
    pub fn of(header: &str, rows: &[&str]) -> Option<Self> {
        let lines = || [header].into_iter().chain(rows.iter().copied());
        let is_padded = lines().any(|line| line.starts_with(' ') || line.trim_end().contains("  "));
        if !is_padded
            || rows.is_empty()
            || header.contains('"')
            || lines().any(|line| line.len() > MAX_LINE_BYTES || line.contains('\t'))
        {
            return None;
        }
        let mut columns: Vec<Strip> = Vec::new();
        let mut strips = strips(header, rows).into_iter().peekable();
        while let Some(mut strip) = strips.next() {
            // Row names are all that stands before the first heading.
            while columns.is_empty()
                && !strip.has_heading
                && let Some(next) = strips.next_if(|next| !next.has_heading)
            {
                strip.join(next);
            }
            // A stray word belongs with a neighbour one space away: on the right, as R and pandas
            // align, unless it is text that follows text.
            while !(strip.has_heading && strip.has_cells
                || columns.is_empty() && !strip.has_heading)
                && let Some(next) = strips.next_if(|next| {
                    let follows_text =
                        columns.last().is_some_and(|last| last.touches(&strip) && last.has_text);
                    strip.touches(next) && !(strip.has_text && follows_text && !next.has_text)
                })
            {
                strip.join(next);
            }
            match columns.last_mut() {
                Some(last) if !(strip.has_heading && strip.has_cells) && last.touches(&strip) => {
                    last.join(strip)
                }
                Some(_) if !strip.has_heading => return None,
                _ => columns.push(strip),
            }
        }
        (columns.len() > 1).then(|| Self(columns.into_iter().map(|strip| strip.span).collect()))
    }

    /// Returns `None` if a word stands in two columns, or plainly in neither.
    pub fn split<'a>(&self, line: &'a str) -> Option<Vec<&'a str>> {
        let words = words(line);
        let under = |word: &Word| {
            let first = self.0.partition_point(|span| span.end <= word.span.start);
            first..self.0.partition_point(|span| span.start < word.span.end)
        };
        let mut cells: Vec<Option<Range<usize>>> = vec![None; self.0.len()];
        // A longer cell than any so far reaches past its column, with words one space apart.
        for phrase in words.chunk_by(|word, next| word.span.end + 1 == next.span.start) {
            let placed: Vec<(usize, Range<usize>)> = phrase
                .iter()
                .map(under)
                .enumerate()
                .filter(|(_, under)| !under.is_empty())
                .collect();
            for (index, word) in phrase.iter().enumerate() {
                let after = placed.partition_point(|(place, _)| *place < index);
                let (before, after) = (placed.get(after.wrapping_sub(1)), placed.get(after));
                let columns = match (before, after) {
                    (_, Some((place, columns))) if *place == index => columns,
                    (Some((_, left)), Some((_, right))) => {
                        Some(left).filter(|&left| left == right)?
                    }
                    (one, other) => &one.or(other)?.1,
                };
                let cell = &mut cells[Some(columns.start).filter(|_| columns.len() == 1)?];
                *cell =
                    Some(cell.as_ref().map_or(word.bytes.start, |cell| cell.start)..word.bytes.end);
            }
        }
        Some(cells.into_iter().map(|cell| &line[cell.unwrap_or(0..0)]).collect())
    }
}

fn strips(header: &str, rows: &[&str]) -> Vec<Strip> {
    let of_line = |line: &str, is_header: bool| {
        let strip = |word: Word| Strip {
            span: word.span,
            has_heading: is_header,
            has_cells: !is_header,
            has_text: !is_header && line[word.bytes].starts_with(char::is_alphabetic),
        };
        words(line).into_iter().map(strip).collect::<Vec<Strip>>()
    };
    let mut all = of_line(header, true);
    all.extend(rows.iter().flat_map(|row| of_line(row, false)));
    all.sort_by_key(|strip| strip.span.start);
    let mut strips: Vec<Strip> = Vec::new();
    for mut next in all {
        match strips.last_mut().filter(|last| next.span.start <= last.span.end) {
            Some(last) => {
                next.span.end = next.span.end.max(last.span.end);
                last.join(next);
            }
            None => strips.push(next),
        }
    }
    strips
}
