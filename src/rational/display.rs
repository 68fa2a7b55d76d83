//! `Display`, on the arithmetic that made the value.
//!
//! Printing a million digits takes long products and quotients. A value past words therefore
//! carries its [`Printer`], and those are linked only into a program that can make long values.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use num_bigint::BigUint;
use num_traits::One;

use super::figures::{Figures, write_point};
use super::format::BRIEF_BITS;
use super::repr::Printer;
use super::rounding::nearest_multiple;
use super::{Rational, Repr, Small};
use crate::euclid::Fraction;
use crate::integer::decimal_words::{WORD_DIGITS, write_word};
use crate::integer::{Natural, Schoolbook, push_decimal, push_short_decimal};

/// Writes `22/7`, or `3` for a whole number. With a precision, as in `{:.5}`, it writes the
/// nearest decimal of that many places, or the simpler fraction of a tie.
impl fmt::Display for Rational {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Small(_) => write::<Schoolbook>(self, f),
            Repr::Big(big) => (big.printer.write)(self, f),
        }
    }
}

impl fmt::Debug for Rational {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Rational {
    #[inline]
    pub(super) fn printer(&self) -> &'static Printer {
        match &self.0 {
            Repr::Small(_) => Printer::of::<Schoolbook>(),
            Repr::Big(big) => big.printer,
        }
    }
}

impl Printer {
    #[inline]
    pub(super) fn of<T: Natural>() -> &'static Self {
        if T::IS_LONG {
            &Self { write: write::<BigUint>, brief: brief::<BigUint> }
        } else {
            &Self { write: write::<Schoolbook>, brief: brief::<Schoolbook> }
        }
    }
}

fn write<T: Natural>(x: &Rational, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match (x.small(), f.precision()) {
        (Some(small), None) => write_words(small, f),
        (None, None) => write_parts::<T>(x, f),
        (_, Some(places)) if T::IS_LONG => Figures::to_places(x, places as i64).write_fixed(f),
        (_, Some(places)) => write_short_fixed(x, places, f),
    }
}

fn brief<T: Natural>(x: &Rational) -> String {
    if T::IS_LONG {
        return x.brief();
    }
    let text = x.to_string();
    if x.num_bits() + x.den_bits() <= BRIEF_BITS {
        return text;
    }
    // Formatting a float would link more code than all the rest.
    let mut brief = format!("about {}", x.sign_prefix());
    for part in text[x.sign_prefix().len()..].split_inclusive('/') {
        let (digits, slash) = part.split_at(part.len() - usize::from(part.ends_with('/')));
        brief += &match digits.get(1..WORD_DIGITS) {
            Some(later) => format!("{}.{}e{}{slash}", &digits[..1], &later[..4], digits.len() - 1),
            None => part.into(),
        };
    }
    brief
}

#[inline(always)]
fn write_words(Small { num, den }: Small, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    // Aligned text is checked 16 bytes at a time.
    #[repr(align(16))]
    struct Room([u8; 48]);
    let Room(room) = &mut Room([b'-'; 48]);
    let mut len = usize::from(num < 0);
    len += write_word(num.unsigned_abs(), &mut room[len..]);
    if den.get() != 1 {
        room[len] = b'/';
        len += 1 + write_word(den.get(), &mut room[len + 1..]);
    }
    write_padded(
        &str::from_utf8(&room[..len.next_multiple_of(16)]).map_err(|_| fmt::Error)?[..len],
        f,
    )
}

fn write_parts<T: Natural>(x: &Rational, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let push = if T::IS_LONG { push_decimal } else { push_short_decimal };
    let big = x.big();
    let mut text = Vec::with_capacity((x.num_bits() + x.den_bits()) as usize / 3 + 4);
    text.extend(x.sign_prefix().bytes());
    push(big.numer().magnitude(), &mut text);
    if !x.is_integer() {
        text.push(b'/');
        push(big.denom().magnitude(), &mut text);
    }
    write_padded(str::from_utf8(&text).map_err(|_| fmt::Error)?, f)
}

/// Where there is nothing to add it takes one write, so that a string grows once.
#[inline]
fn write_padded(text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if f.width().is_none() && !f.sign_plus() {
        return f.write_str(text);
    }
    f.pad_integral(!text.starts_with('-'), "", text.strip_prefix('-').unwrap_or(text))
}

#[cold]
#[inline]
fn write_short_fixed(x: &Rational, places: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let den = (0..places).step_by(WORD_DIGITS).fold(Schoolbook::one(), |power, done| {
        power.times(&10u64.pow(WORD_DIGITS.min(places - done) as u32).into())
    });
    let unit = Fraction { num: Schoolbook::one(), den };
    let units = nearest_multiple(&x.magnitude().map(Schoolbook), &unit, Schoolbook::gcd);
    let mut digits = Vec::new();
    push_short_decimal(&units.0, &mut digits);
    write_point(x.sign(), String::from_utf8(digits).map_err(|_| fmt::Error)?, places, f)
}
