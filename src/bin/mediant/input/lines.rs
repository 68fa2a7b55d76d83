//! Lines of bounded length, with any ending, which can be looked at before they are taken.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

use super::decode::{decode, transcode};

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
}

impl Lines {
    pub fn new(input: Box<dyn Read>) -> io::Result<Self> {
        Ok(Self {
            reader: BufReader::with_capacity(32 << 10, transcode(input)?),
            ahead: VecDeque::new(),
            spare: String::new(),
            bytes: Vec::new(),
            count: 0,
            after_return: false,
            has_ended: false,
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

    /// Offers the lines that are ready, without copying them, until `take` declines one.
    #[inline]
    pub fn take_while(&mut self, mut take: impl FnMut(&str, u64) -> bool) {
        if !self.ahead.is_empty() {
            return;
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
                if !take(line.strip_suffix('\r').unwrap_or(line), self.count + 1) {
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
            } else if length > MAX_SKIPPED_BYTES {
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
        let bytes = self.bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&self.bytes);
        let (mut text, is_too_long) = (std::mem::take(&mut self.spare), length > MAX_LINE_BYTES);
        text.clear();
        if !is_too_long {
            text.push_str(&decode(bytes));
        }
        Ok(Some(Line { number: self.count, text, is_too_long }))
    }
}

pub fn too_long() -> String {
    format!("the line is too long; the limit is {} MiB", MAX_LINE_BYTES >> 20)
}
