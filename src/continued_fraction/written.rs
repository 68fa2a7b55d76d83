//! Terms as text.

use core::{fmt, mem};

use num_bigint::BigInt;

use crate::Rational;
use crate::integer::decimal_words::ShortDigits;

/// Writes `count` terms with `; ` after the first and `, ` after the others, without brackets.
/// `short` gives a term if it fits a word, and `any` gives every term.
pub(super) fn write_terms(
    f: &mut fmt::Formatter,
    count: usize,
    short: impl Fn(usize) -> Option<u64>,
    any: impl Fn(usize) -> BigInt,
) -> fmt::Result {
    // Most terms have a digit or two, so a write for each would cost more than finding them.
    let (mut pending, mut len) = ([0; 256], 0);
    let flush = |f: &mut fmt::Formatter, bytes: &[u8]| {
        f.write_str(str::from_utf8(bytes).map_err(|_| fmt::Error)?)
    };
    for index in 0..count {
        let digits = short(index).and_then(ShortDigits::of_few);
        if digits.is_none() || len > pending.len() - 10 {
            flush(f, &pending[..mem::take(&mut len)])?;
        }
        let Some(digits) = digits else {
            write!(f, "{}{}", separator_before(index), Rational::from(any(index)))?;
            continue;
        };
        pending[len..len + 2].copy_from_slice(if index == 1 { b"; " } else { b", " });
        len += if index == 0 { 0 } else { 2 };
        pending[len..len + 8].copy_from_slice(&digits.padded);
        len += digits.len;
    }
    flush(f, &pending[..len])
}

#[inline]
pub(super) fn separator_before(index: usize) -> &'static str {
    ["", "; ", ", "][index.min(2)]
}
