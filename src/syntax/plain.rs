//! A shortcut for what programs write: `-12`, `0.25` and `22/7`, in ASCII and nothing else.
//!
//! It gives just what the scanner would, and leaves to it all other text and every error.

use num_bigint::Sign;

use super::separators::Separators;
use crate::euclid::Fraction;
use crate::integer::decimal_words::{FIVES, WORD_DIGITS, count_digits, read_word};
use crate::integer::from_decimal;
use crate::limits::MAX_DIGITS;
use crate::rational::ShortDecimal;
use crate::{Digits, Rational};

#[inline(always)]
pub(super) fn read(text: &str, separators: Separators) -> Option<Digits> {
    let (sign, unsigned) = match text.as_bytes() {
        [b'-', unsigned @ ..] => (Sign::Minus, unsigned),
        unsigned => (Sign::Plus, unsigned),
    };
    let (first, rest) = unsigned.split_at(count_digits(unsigned));
    let second = rest.get(1..).unwrap_or_default();
    if first.is_empty() || count_digits(second) < second.len() || text.len() > MAX_DIGITS {
        return None;
    }
    let is_point_decimal =
        matches!(separators, Separators::NoCommas | Separators::Unknown | Separators::DecimalPoint);
    match rest {
        [] => decimal(sign, first, second),
        [b'.', _, ..] if is_point_decimal => decimal(sign, first, second),
        [b'/', _, ..] => {
            Some(Digits::new(quotient(sign, Fraction { num: first, den: second })?, None))
        }
        _ => None,
    }
}

#[inline(always)]
fn decimal(sign: Sign, whole: &[u8], fraction: &[u8]) -> Option<Digits> {
    let places = fraction.len();
    if places == 0 && whole.len() > WORD_DIGITS {
        let value = num_bigint::BigInt::from_biguint(sign, from_decimal(whole));
        return Some(Digits::new(value.into(), Some(0)));
    }
    if whole.len().max(places) > WORD_DIGITS {
        return None;
    }
    let units =
        read_word(whole).checked_mul(FIVES[places] << places)?.checked_add(read_word(fraction))?;
    let value = ShortDecimal { units, places: places as u32 }.to_rational(sign);
    Some(Digits::new(value, Some(-(places as i32))))
}

#[inline]
fn quotient(sign: Sign, digits: Fraction<&[u8]>) -> Option<Rational> {
    if digits.den.iter().all(|&digit| digit == b'0') {
        None
    } else if digits.num.len().max(digits.den.len()) <= WORD_DIGITS {
        Some(Rational::reduce_words(sign, digits.map(read_word)))
    } else {
        Some(Rational::reduce(sign, digits.map(from_decimal)))
    }
}
