//! Decimals whose digits fit a word, such as the shortest that converts back to a float.

use core::hint::select_unpredictable;

use num_bigint::Sign;

use super::Rational;
use super::float::Float;
use crate::euclid::Fraction;
use crate::integer::decimal_words::{FIVES, WORD_DIGITS, count_digits, read_word};
use crate::integer::{Natural, Schoolbook};

/// The magnitude `units`/10^`places`.
#[derive(Clone, Copy)]
pub(crate) struct ShortDecimal {
    pub(crate) units: u64,
    pub(crate) places: u32,
}

impl Float {
    /// Returns its shortest digits, and of those the nearest. It must not be a whole number.
    #[inline]
    pub(crate) fn shortest_decimal(self) -> ShortDecimal {
        // zmij is four times as fast as `core`, and breaks a tie toward even, as Python does.
        let (mut buffer, x) = (zmij::Buffer::new(), self.magnitude());
        let text =
            if self.is_single() { buffer.format_finite(x as f32) } else { buffer.format_finite(x) };
        // That is `12.5`, `0.000125`, `1.25e-7` or `1e-7`.
        let (whole, later) = split_digits(text.as_bytes());
        let (fraction, exponent) = split_digits(later.strip_prefix(b".").unwrap_or(later));
        let units = match read_word(whole) {
            // Zeros after the point may make more digits than a word takes.
            0 => read_word(&fraction[fraction.len().saturating_sub(WORD_DIGITS)..]),
            whole => whole * (FIVES[fraction.len()] << fraction.len()) + read_word(fraction),
        };
        let places = fraction.len() as u64;
        let places = match exponent {
            [b'e', b'-', digits @ ..] => places + read_word(digits),
            [b'e', b'+', digits @ ..] | [b'e', digits @ ..] | digits => places - read_word(digits),
        };
        ShortDecimal { units, places: places as u32 }
    }
}

#[inline(always)]
fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(count_digits(text))
}

impl ShortDecimal {
    /// 10^`places`, if that fits.
    #[inline(always)]
    pub(crate) fn scale(self) -> Option<u128> {
        match FIVES.get(self.places as usize) {
            Some(fives) => Some((fives << self.places).into()),
            None => 10u128.checked_pow(self.places),
        }
    }

    /// Returns it in lowest terms, with a sign.
    #[inline(always)]
    pub(crate) fn to_rational(self, sign: Sign) -> Rational {
        let Self { units: mut num, places } = self;
        // Only twos and fives can cancel.
        let twos = num.trailing_zeros().min(places);
        let mut fives = places;
        // One number in five ends so, which is too often for a branch.
        let cancels = (fives > 0) & num.is_multiple_of(5);
        (num, fives) = (select_unpredictable(cancels, num / 5, num), fives - u32::from(cancels));
        while fives > 0 && num.is_multiple_of(5) {
            (num, fives) = (num / 5, fives - 1);
        }
        if places as usize > WORD_DIGITS {
            return with_long_denominator(sign, num >> twos, places - twos, fives);
        }
        let den = FIVES[fives as usize] << (places - twos);
        Rational::from_coprime(sign, Fraction { num: num >> twos, den })
    }
}

#[cold]
#[inline]
fn with_long_denominator(sign: Sign, num: u64, twos: u32, fives: u32) -> Rational {
    match 5u128.checked_pow(fives).zip(2u128.checked_pow(twos)).and_then(|(a, b)| a.checked_mul(b))
    {
        Some(den) => Rational::from_coprime(sign, Fraction { num: num.into(), den }),
        None => {
            let den = Schoolbook::power(5, fives).times(&Schoolbook::power(2, twos));
            Rational::from_coprime(sign, Fraction { num: num.into(), den })
        }
    }
}
