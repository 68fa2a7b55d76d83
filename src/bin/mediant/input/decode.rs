//! From bytes in whatever encoding to text.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

pub const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Turns UTF-16, with a byte-order mark or without, into UTF-8, and passes anything else on.
pub fn transcode(mut input: Box<dyn Read>) -> io::Result<Box<dyn Read>> {
    // Stop at a line's end, since someone may be typing.
    let mut start = Vec::new();
    while start.len() < 4 && (start.len() < 2 || start.last() != Some(&b'\n')) {
        if input.by_ref().take(1).read_to_end(&mut start)? == 0 {
            break;
        }
    }
    let unreadable = |what: &str| {
        Err(io::Error::other(format!("it is {what}; save it as CSV or text in UTF-8")))
    };
    let encoding = match start[..] {
        [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] => return unreadable("UTF-32"),
        [b'P', b'K', 3, 4] | [0xd0, 0xcf, 0x11, 0xe0] => {
            return unreadable("a workbook or an archive");
        }
        [0x1f, 0x8b, ..] => return unreadable("compressed"),
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] | [_, _, 1..=0xff, 0] => Some(UTF_16LE),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] | [_, _, 0, 1..=0xff] => Some(UTF_16BE),
        _ => None,
    };
    // The decoder drops the mark, but a table that is written back keeps it.
    let has_mark = matches!(start[..], [0xff, 0xfe, ..] | [0xfe, 0xff, ..]);
    let mark = Cursor::new(if has_mark { BYTE_ORDER_MARK } else { "" });
    let whole = Cursor::new(start).chain(input);
    Ok(match encoding {
        Some(_) => {
            Box::new(mark.chain(DecodeReaderBytesBuilder::new().encoding(encoding).build(whole)))
        }
        None => Box::new(whole),
    })
}

/// A line is UTF-8 if it can be, and Windows-1252 otherwise.
pub fn decode(line: &[u8]) -> Cow<'_, str> {
    str::from_utf8(line)
        .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(line).0, Cow::Borrowed)
}
