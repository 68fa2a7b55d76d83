//! The shortcut through machine words, for the best fraction within bounds.

use num_bigint::Sign;

use super::Rounding;
use crate::Rational;
use crate::euclid::Fraction;
use crate::euclid::bounded::Bounds;
use crate::euclid::words::{best_for_dyadic, best_for_fraction, best_for_small_dyadic};
use crate::rational::float::Float;
use crate::real::{Word, WordFraction};

/// `bounds_for` gives the bounds for each sign.
///
/// It gives `None` for any error, for a double whose last place is 1 or more, and for an answer
/// that may not fit words.
#[inline(always)]
pub(super) fn best_in_words(
    x: Word,
    rounding: Rounding,
    bounds_for: impl FnOnce(Sign) -> Option<Bounds<u64>>,
) -> Option<Rational> {
    match x {
        Word::Double(x) => {
            let Float { sign, mantissa, exponent, .. } = Float::from_f64(x).ok()?;
            let (bounds, pick) = (bounds_for(sign)?, rounding.pick(sign));
            let Fraction { num, den } = match -exponent {
                shift @ 1..64 => best_for_dyadic(mantissa, shift as u32, &bounds, pick),
                shift @ 64.. if bounds.den.is_some() => {
                    best_for_small_dyadic(mantissa, shift as u32, &bounds, pick)
                }
                _ => return None,
            };
            // No numerator on the way to a double is longer than its mantissa.
            let num = if sign == Sign::Minus { -(num as i64) } else { num as i64 };
            (den != 0).then(|| Rational::from_words(num, den))
        }
        Word::Fraction(WordFraction { sign, magnitude }) => {
            let bounds = bounds_for(sign).filter(|_| magnitude.den != 0)?;
            let best = best_for_fraction(magnitude, &bounds, rounding.pick(sign));
            (best.den != 0).then(|| Rational::from_coprime(sign, best))
        }
    }
}
