//! `Display`, and the short form for messages.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt;

use super::repr::Big;
use super::{Rational, Repr, Small, printer};
use crate::integer::decimal_words::write_word;

/// Writes `22/7`, or `3` for a whole number. With a precision, as in `{:.5}`, it writes the nearest
/// decimal with that many places. A tie goes to the simpler fraction.
impl fmt::Display for Rational {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write(self, f)
    }
}

impl fmt::Debug for Rational {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Rational {
    /// The value for an error message: in full if it has up to about 48 digits.
    #[inline]
    pub(crate) fn brief(&self) -> String {
        match &self.0 {
            Repr::Big(big) if self.num_bits() + self.den_bits() > 160 => {
                (big.printer.roughly)(self)
            }
            _ => self.to_string(),
        }
    }
}

/// It is generic so that a program compiles it once, and not once in each codegen unit.
fn write(x: &impl Borrow<Rational>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let x = x.borrow();
    match (&x.0, f.precision()) {
        (Repr::Small(small), None) => write_small(*small, f),
        (Repr::Big(big), None) => write_big(x, big, f),
        (Repr::Small(_), Some(places)) => (printer::SHORT.write_fixed)(x, places, f),
        (Repr::Big(big), Some(places)) => (big.printer.write_fixed)(x, places, f),
    }
}

#[inline]
fn write_small(Small { num, den }: Small, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    // `from_utf8` is fastest on aligned text whose length is a multiple of 16. So it is given some of
    // the zero bytes after the text too.
    #[repr(align(16))]
    struct Room([u8; 48]);
    let Room(room) = &mut Room([0; 48]);
    let mut len = 0;
    if num < 0 {
        room[0] = b'-';
        len = 1;
    }
    len += write_word(num.unsigned_abs(), &mut room[len..]);
    if den.get() != 1 {
        room[len] = b'/';
        len += 1 + write_word(den.get(), &mut room[len + 1..]);
    }
    let filled = str::from_utf8(&room[..len.next_multiple_of(16)]).map_err(|_| fmt::Error)?;
    write_padded(&filled[..len], f)
}

#[inline]
fn write_big(
    x: &Rational,
    Big { ratio, printer }: &Big,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let mut text = Vec::with_capacity((x.num_bits() + x.den_bits()) as usize / 3 + 4);
    text.extend(x.sign_prefix().bytes());
    (printer.push_digits)(ratio.numer().magnitude(), &mut text);
    if !x.is_integer() {
        text.push(b'/');
        (printer.push_digits)(ratio.denom().magnitude(), &mut text);
    }
    write_padded(str::from_utf8(&text).map_err(|_| fmt::Error)?, f)
}

/// Where there is nothing to add it takes one write, so that a string grows once.
#[inline]
fn write_padded(text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if f.width().is_none() && !f.sign_plus() {
        return f.write_str(text);
    }
    match text.strip_prefix('-') {
        Some(magnitude) => f.pad_integral(false, "", magnitude),
        None => f.pad_integral(true, "", text),
    }
}
