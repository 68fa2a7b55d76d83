//! Any bytes stream as values or fail cleanly, and alike however the reads are cut.

#![no_main]
#![allow(dead_code, unused_imports, reason = "only the command's reading is used")]

#[path = "../../src/bin/mediant/failure.rs"]
mod failure;
#[path = "../../src/bin/mediant/input/mod.rs"]
mod input;
#[path = "../../src/bin/mediant/options.rs"]
mod options;
#[path = "../../src/bin/mediant/output/mod.rs"]
mod output;

use std::io::{Cursor, Read};

use input::{Batch, Expected, Request, Stream};
use libfuzzer_sys::fuzz_target;
use mediant::syntax::{Separators, Style};

struct Trickle {
    bytes: Cursor<Vec<u8>>,
    most: usize,
}

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let length = buffer.len().min(self.most);
        self.bytes.read(&mut buffer[..length])
    }
}

fn read_all(options: u8, bytes: &[u8], most: usize) -> failure::Outcome<Vec<String>> {
    let request = Request {
        column: [None, Some("ratio"), Some("1"), Some("2")][usize::from(options % 4)]
            .map(String::from),
        separators: (options & 4 != 0).then_some(Separators::GroupingPoint),
        delimiter: None,
        has_comments: options & 32 == 0,
        is_copied: options & 64 != 0,
        header_row: (options & 28 == 8).then_some(bytes.len() % 3),
        expected: if options & 24 == 0 {
            Expected::Paths
        } else {
            Expected::Numbers(Style::new().accounting())
        },
    };
    let reader = Box::new(Trickle { bytes: Cursor::new(bytes.to_vec()), most });
    let (mut batch, mut all) = (Batch::default(), Vec::new());
    let mut stream = Stream::new(reader, request, &mut batch)?;
    while stream.fill(&mut batch)? {
        all.extend(batch.items().map(|item| format!("{item:?}")));
        batch.clear();
    }
    Ok(all)
}

fuzz_target!(|bytes: &[u8]| {
    let Some((&options, bytes)) = bytes.split_first() else { return };
    let [whole, trickled] =
        [usize::MAX, 1 + usize::from(options >> 5)].map(|most| read_all(options, bytes, most));
    assert_eq!(format!("{whole:?}"), format!("{trickled:?}"));
});
