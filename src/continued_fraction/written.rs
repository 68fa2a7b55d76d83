//! Terms as text.

use core::fmt;

use crate::Rational;
use crate::integer::decimal_words::ShortDigits;

/// Writes terms with `; ` after the first and `, ` after the others, without brackets.
pub(super) fn write_terms(
    f: &mut fmt::Formatter,
    terms: impl Iterator<Item: Into<Rational>>,
) -> fmt::Result {
    // Most terms have a digit or two, so a write for each would cost more than finding them.
    let (mut pending, mut len) = ([0; 256], 0);
    let flush = |f: &mut fmt::Formatter, bytes: &[u8]| {
        f.write_str(str::from_utf8(bytes).map_err(|_| fmt::Error)?)
    };
    for (index, term) in terms.map(Into::into).enumerate() {
        let short = term.small().and_then(|small| ShortDigits::of(small.num.try_into().ok()?));
        if short.is_none() || len + 10 > pending.len() {
            flush(f, &pending[..core::mem::take(&mut len)])?;
        }
        let Some(digits) = short else {
            write!(f, "{}{term}", separator_before(index))?;
            continue;
        };
        if let Some(separator) = separator_before(index).as_bytes().first_chunk::<2>() {
            pending[len..len + 2].copy_from_slice(separator);
            len += 2;
        }
        pending[len..len + 8].copy_from_slice(&digits.padded);
        len += digits.len;
    }
    flush(f, &pending[..len])
}

#[inline]
pub(super) fn separator_before(index: usize) -> &'static str {
    ["", "; ", ", "][index.min(2)]
}
