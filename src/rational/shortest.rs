//! The shortest decimal that converts back to a float, which is how people write it.

use super::Rational;
use super::float::Float;
use crate::euclid::Fraction;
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
        let (mut units, mut point) = (0, None);
        for (index, &byte) in text.as_bytes().iter().enumerate() {
            match byte {
                b'0'..=b'9' => units = 10 * units + u64::from(byte - b'0'),
                b'.' => point = Some(index + 1),
                _ => {
                    // Only a small number has both an exponent and a fractional part.
                    let exponent: u32 = text[index + 2..].parse().expect("digits follow e-");
                    let places = point.map_or(0, |point| index - point) as u32 + exponent;
                    return ShortDecimal { units, places };
                }
            }
        }
        ShortDecimal { units, places: point.map_or(0, |point| text.len() - point) as u32 }
    }
}

impl ShortDecimal {
    /// Returns it in lowest terms, with the sign of `float`.
    #[inline]
    pub(crate) fn signed_as(self, float: Float) -> Rational {
        // Only twos and fives can cancel.
        let cancelled = self.units.trailing_zeros().min(self.places);
        let (mut num, twos, mut fives) =
            (self.units >> cancelled, self.places - cancelled, self.places);
        while fives > 0 && num.is_multiple_of(5) {
            (num, fives) = (num / 5, fives - 1);
        }
        if self.places <= 19 {
            return Rational::from_coprime(
                float.sign,
                Fraction { num, den: 5u64.pow(fives) << twos },
            );
        }
        let den = Schoolbook::power(5, fives).times(&Schoolbook::power(2, twos));
        Rational::from_coprime(float.sign, Fraction { num: num.into(), den })
    }
}
