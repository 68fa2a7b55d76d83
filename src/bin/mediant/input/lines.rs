//! Lines of bounded length, with any ending, which can be looked at before they are taken.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

use super::decode::{BYTE_ORDER_MARK, decode, transcode};

/// Room for a fraction with both parts at the library's limit.
pub const MAX_LINE_BYTES: usize = 32 << 20;

/// A line that goes on for this long is taken to have no end.
const MAX_SKIPPED_BYTES: usize = 512 << 20;

pub struct Line {
    /// Counted from 1.
    pub number: u64,
    /// Empty if it is too long.
    pub text: String,
    pub is_too_long: bool,
    /// Whether a byte-order mark came before it.
    has_mark: bool,
    /// It is known for sure only if the lines are copied.
    ending: &'static str,
}

/// Which lines that start with `#` are rows, besides any that opens a quoted cell of several lines.
#[derive(Clone, Copy, Default)]
pub struct HashLines {
    pub all: bool,
    /// Those such as `#1001,0.5`, in a table that has no other rows.
    pub labelled: bool,
    /// Those with this many cells.
    pub of_width: Option<usize>,
}

pub struct Lines {
    reader: BufReader<Box<dyn Read>>,
    ahead: VecDeque<Line>,
    /// The last line taken, for its storage.
    spare: String,
    bytes: Vec<u8>,
    count: u64,
    /// Whether a line feed now would only complete a CR LF.
    after_return: bool,
    has_ended: bool,
    /// Whether every line must be kept whole, to be written back.
    are_copied: bool,
    /// It holds for the lines that are not yet taken.
    pub hash_lines: HashLines,
}

impl Lines {
    pub fn new(input: Box<dyn Read>, are_copied: bool) -> io::Result<Self> {
        Ok(Self {
            reader: BufReader::with_capacity(32 << 10, transcode(input)?),
            ahead: VecDeque::new(),
            spare: String::new(),
            bytes: Vec::new(),
            count: 0,
            after_return: false,
            has_ended: false,
            are_copied,
            hash_lines: HashLines::default(),
        })
    }

    /// Whether the next line can be had without waiting.
    pub fn is_ready(&self) -> bool {
        let buffer = self.reader.buffer();
        let start = usize::from(self.after_return && buffer.starts_with(b"\n"));
        // A whole line is known by its end, which a full buffer has near its own.
        !self.ahead.is_empty() || memchr::memrchr2(b'\n', b'\r', &buffer[start..]).is_some()
    }

    /// The line that is `index` after the next one.
    pub fn peek(&mut self, index: usize) -> io::Result<Option<&Line>> {
        while self.ahead.len() <= index
            && let Some(line) = self.read()?
        {
            self.ahead.push_back(line);
        }
        Ok(self.ahead.get(index))
    }

    /// Takes lines that have been looked at.
    pub fn consume(&mut self, count: usize) {
        for _ in 0..count {
            self.spare = self.ahead.pop_front().map(|line| line.text).unwrap_or_default();
        }
    }

    /// Takes lines that have been looked at. Their text goes into `copy` as it was, apart from the last
    /// one's ending, which is returned.
    pub fn copy(&mut self, count: usize, copy: &mut String) -> &'static str {
        copy.clear();
        let mut ending = "";
        for line in self.ahead.iter().take(count) {
            copy.extend([ending, if line.has_mark { BYTE_ORDER_MARK } else { "" }, &line.text]);
            ending = line.ending;
        }
        self.consume(count);
        ending
    }

    /// Offers each line that is ready, with its number and its ending, until `take` declines one.
    #[inline]
    pub fn take_while(&mut self, mut take: impl FnMut(&str, u64, &str) -> bool) {
        while let Some(line) = self.ahead.front() {
            if line.has_mark || !take(&line.text, line.number, line.ending) {
                return;
            }
            self.consume(1);
        }
        let buffer = self.reader.buffer();
        let mut start = usize::from(self.after_return && buffer.starts_with(b"\n"));
        let first = start;
        // Text is checked a stretch at a time, so that a declined line wastes little.
        'stretches: for stretch in (6..).map(|doublings| 1usize << doublings) {
            let ahead = &buffer[start..buffer.len().min(start + stretch)];
            let whole = memchr::memrchr(b'\n', ahead).map_or(0, |last| last + 1);
            let Ok(text) = str::from_utf8(&ahead[..whole]) else { break };
            let mut from = 0;
            for end in memchr::memchr_iter(b'\n', text.as_bytes()) {
                let line = &text[from..end];
                let line = line.strip_suffix('\r').unwrap_or(line);
                if !take(line, self.count + 1, &text[from + line.len()..=end]) {
                    break 'stretches;
                }
                (self.count, start, from) = (self.count + 1, start + end + 1 - from, end + 1);
            }
            if ahead.len() < stretch {
                break;
            }
        }
        if start > first {
            self.after_return = false;
            self.reader.consume(start);
        }
    }

    fn read(&mut self) -> io::Result<Option<Line>> {
        self.bytes.clear();
        let mut length = 0;
        let mut is_complete = false;
        while !is_complete && !self.has_ended {
            let buffer = self.reader.fill_buf()?;
            self.has_ended = buffer.is_empty();
            let start = usize::from(self.after_return && buffer.starts_with(b"\n"));
            let ending =
                memchr::memchr2(b'\n', b'\r', &buffer[start..]).map(|offset| start + offset);
            let end = ending.unwrap_or(buffer.len());
            length += end - start;
            if length <= MAX_LINE_BYTES {
                self.bytes.extend_from_slice(&buffer[start..end]);
            } else if length > MAX_SKIPPED_BYTES || self.are_copied {
                return Err(io::Error::other(format!("line {}: {}", self.count + 1, too_long())));
            }
            is_complete = ending.is_some();
            self.after_return = is_complete && buffer[end] == b'\r';
            self.reader.consume(end + usize::from(is_complete));
        }
        if !is_complete && length == 0 {
            return Ok(None);
        }
        self.count += 1;
        let ending = match (is_complete, self.after_return) {
            (false, _) => "",
            (true, false) => "\n",
            (true, true) if self.are_copied && self.reader.fill_buf()?.starts_with(b"\n") => "\r\n",
            (true, true) => "\r",
        };
        let bytes = self.bytes.strip_prefix(BYTE_ORDER_MARK.as_bytes()).unwrap_or(&self.bytes);
        let has_mark = bytes.len() < self.bytes.len();
        let (mut text, is_too_long) = (std::mem::take(&mut self.spare), length > MAX_LINE_BYTES);
        text.clear();
        if !is_too_long {
            text.push_str(&decode(bytes));
        }
        Ok(Some(Line { number: self.count, text, is_too_long, has_mark, ending }))
    }
}

pub fn too_long() -> String {
    format!("the line is too long; the limit is {} MiB", MAX_LINE_BYTES >> 20)
}
