//! A header that comes again word for word, as it does after `cat *.csv`.

use std::io;

use super::lines::Lines;
use super::record::Separator;
use super::sample::SAMPLE_RECORDS;

/// The lines from a table's header down to its first row.
#[derive(Default)]
pub struct Heading {
    pub texts: Vec<String>,
    /// How many of them the header itself takes.
    pub header_len: usize,
}

impl Heading {
    /// Whether these are the next lines.
    pub fn comes_next(&self, lines: &mut Lines) -> io::Result<bool> {
        for (index, text) in self.texts.iter().enumerate() {
            if lines.peek(index)?.is_none_or(|line| line.text != *text) {
                return Ok(false);
            }
        }
        Ok(!self.texts.is_empty())
    }

    /// Whether a cell in the first rows of the next table may have a comma. If none has, nothing there
    /// can speak for a decimal comma.
    pub fn may_precede_commas(&self, lines: &mut Lines, separator: &Separator) -> io::Result<bool> {
        let sign = if *separator == Separator::Mark(',') { '"' } else { ',' };
        for index in 0..SAMPLE_RECORDS {
            match lines.peek(index)? {
                Some(line) if line.text == self.texts[0] => break,
                Some(line) if line.text.contains(sign) => return Ok(true),
                _ => {}
            }
        }
        Ok(false)
    }
}
