//! The best fraction within bounds, for a value that fits machine words.

use num_bigint::Sign;

use super::Rounding;
use crate::euclid::Fraction;
use crate::euclid::bounded::Bounds;
use crate::euclid::words::{best_for_dyadic, best_for_fraction, best_for_small_dyadic};
use crate::rational::float::Float;
use crate::real::{Word, WordFraction};
use crate::{Error, Rational};

/// A valid value that the descent in words can take.
#[derive(Clone, Copy)]
pub(super) struct ShortValue {
    pub(super) sign: Sign,
    magnitude: Magnitude,
}

#[derive(Clone, Copy)]
enum Magnitude {
    /// A double, `mantissa`/2^`shift`, with a shift of at least 1.
    Dyadic {
        mantissa: u64,
        shift: u32,
    },
    Fraction(Fraction<u64>),
}

impl ShortValue {
    /// Returns `None` for a double of 2⁵² or more, which is a whole number that may not fit a word.
    #[inline(always)]
    pub(super) fn new(x: Word) -> Result<Option<Self>, Error> {
        match x {
            Word::Double(x) => {
                let Float { sign, mantissa, exponent, .. } = Float::from_f64(x)?;
                let magnitude = Magnitude::Dyadic { mantissa, shift: exponent.unsigned_abs() };
                Ok((exponent < 0).then_some(Self { sign, magnitude }))
            }
            Word::Fraction(fraction) => {
                let WordFraction { sign, magnitude } = fraction.checked()?;
                Ok(Some(Self { sign, magnitude: Magnitude::Fraction(magnitude) }))
            }
        }
    }

    /// Whether the answer fits words. A tiny double's own denominator does not, so it needs a bound.
    #[inline(always)]
    pub(super) fn has_short_answer(self, bounds: &Bounds<u64>) -> bool {
        bounds.den.is_some() || !matches!(self.magnitude, Magnitude::Dyadic { shift: 64.., .. })
    }

    /// Returns the best fraction, which must fit words, or `None` if rounding away from zero would
    /// pass the numerator's bound.
    #[inline(always)]
    pub(super) fn best(self, rounding: Rounding, bounds: &Bounds<u64>) -> Option<Rational> {
        let pick = rounding.pick(self.sign);
        match self.magnitude {
            Magnitude::Dyadic { mantissa, shift } => {
                let Fraction { num, den } = match shift {
                    ..64 => best_for_dyadic(mantissa, shift, bounds, pick),
                    _ => best_for_small_dyadic(mantissa, shift, bounds, pick),
                };
                // No numerator on the way to a double is longer than its mantissa.
                let num = if self.sign == Sign::Minus { -(num as i64) } else { num as i64 };
                (den != 0).then(|| Rational::from_words(num, den))
            }
            Magnitude::Fraction(value) => {
                let best = best_for_fraction(value, bounds, pick);
                (best.den != 0).then(|| Rational::from_coprime(self.sign, best))
            }
        }
    }
}
