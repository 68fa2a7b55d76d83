//! Lines of bounded length, with any ending.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

use super::decode::{decode, transcode};

/// Room for a fraction with both parts at the library's limit.
pub const MAX_LINE_BYTES: usize = 32 << 20;

/// A line that goes on for this long is taken to have no end.
const MAX_SKIPPED_BYTES: usize = 512 << 20;

#[derive(Clone)]
pub struct Line {
    /// Counted from 1.
    pub number: u64,
    /// `None` if it is longer than [`MAX_LINE_BYTES`].
    pub text: Option<String>,
}

pub struct Lines {
    reader: BufReader<Box<dyn Read>>,
    put_back: VecDeque<Line>,
    bytes: Vec<u8>,
    count: u64,
    /// Whether a line feed now would only complete a CR LF.
    after_return: bool,
    has_ended: bool,
}

impl Lines {
    pub fn new(input: Box<dyn Read>) -> io::Result<Self> {
        let reader = BufReader::with_capacity(64 << 10, transcode(input)?);
        Ok(Self {
            reader,
            put_back: VecDeque::new(),
            bytes: Vec::new(),
            count: 0,
            after_return: false,
            has_ended: false,
        })
    }

    /// Whether [`Self::next`] can answer without waiting.
    pub fn is_ready(&self) -> bool {
        let buffer = self.reader.buffer();
        let start = usize::from(self.after_return && buffer.starts_with(b"\n"));
        !self.put_back.is_empty() || memchr::memchr2(b'\n', b'\r', &buffer[start..]).is_some()
    }

    /// Makes these lines the next ones again.
    pub fn put_back(&mut self, lines: Vec<Line>) {
        lines.into_iter().rev().for_each(|line| self.put_back.push_front(line));
    }

    pub fn next(&mut self) -> io::Result<Option<Line>> {
        if let Some(line) = self.put_back.pop_front() {
            return Ok(Some(line));
        }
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
        Ok(Some(Line {
            number: self.count,
            text: (length <= MAX_LINE_BYTES).then(|| decode(bytes).into_owned()),
        }))
    }
}

pub fn too_long() -> String {
    format!("the line is too long; the limit is {} MiB", MAX_LINE_BYTES >> 20)
}
