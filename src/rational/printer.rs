//! Writing a value that does not fit machine words.
//!
//! A million digits need fast products and quotients, which are much code. A program that only
//! converts doubles should not link them. So each value past words carries a printer, chosen by the
//! arithmetic that made it, and [`LONG`] is linked only where long values can be made.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt;

use num_traits::One;

use super::figures::{Figures, write_point};
use super::repr::{Printer, Rational};
use super::rounding::nearest_multiple;
use crate::euclid::Fraction;
use crate::integer::decimal_words::WORD_DIGITS;
use crate::integer::{Schoolbook, push_decimal, push_short_decimal};

/// For values of any length, in subquadratic time.
pub(super) const LONG: Printer = Printer {
    push_digits: push_decimal,
    write_fixed: |x, places, f| Figures::to_places(x, places as i64).write_fixed(f),
    roughly: Rational::roughly,
};

/// For values that come from words and floats, in quadratic time and little code.
pub(super) const SHORT: Printer =
    Printer { push_digits: push_short_decimal, write_fixed, roughly: leading_digits };

/// It is generic so that a program compiles it once, and not once in each codegen unit.
#[cold]
fn write_fixed(
    x: &impl Borrow<Rational>,
    places: usize,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let x = x.borrow();
    let last_place = Fraction { num: Schoolbook::one(), den: Schoolbook::power(10, places as u32) };
    let units = nearest_multiple(&x.magnitude().map(Schoolbook), &last_place, Schoolbook::gcd);
    let mut digits = Vec::new();
    push_short_decimal(&units.0, &mut digits);
    write_point(x.sign(), String::from_utf8(digits).map_err(|_| fmt::Error)?, places, f)
}

/// Cuts a long numerator or denominator to five digits, as in `about 1/1.0715e301`. Formatting a
/// float would link more code than all the rest. It is generic so that a program compiles it once.
#[cold]
fn leading_digits(x: &impl Borrow<Rational>) -> String {
    let x = x.borrow();
    let mut brief = format!("about {}", x.sign_prefix());
    for part in x.to_string()[x.sign_prefix().len()..].split_inclusive('/') {
        let (digits, slash) = part.split_at(part.len() - usize::from(part.ends_with('/')));
        brief += &match digits.get(1..WORD_DIGITS) {
            Some(later) => format!("{}.{}e{}{slash}", &digits[..1], &later[..4], digits.len() - 1),
            None => part.into(),
        };
    }
    brief
}
