//! The bounded descent, on the narrowest integers that hold the value.

use alloc::boxed::Box;

use num_bigint::{BigUint, Sign};

use super::Rounding;
use crate::Rational;
use crate::euclid::bounded::{self, Stop};
use crate::euclid::{Direction, Fraction};
use crate::integer::Natural;
use crate::rational::Small;
use crate::rational::float::Float;

/// What to take from where a descent stopped.
#[derive(Clone, Copy)]
pub(super) enum Pick {
    Closest,
    Side(Direction),
    Convergent,
}

impl Pick {
    /// The descent sees magnitudes, so a negative value swaps the sides.
    #[inline(always)]
    pub(super) fn rounding(rounding: Rounding, sign: Sign) -> Self {
        let side = match rounding {
            Rounding::Nearest => return Self::Closest,
            Rounding::Down => Direction::Left,
            Rounding::Up => Direction::Right,
        };
        Self::Side(if sign == Sign::Minus { side.opposite() } else { side })
    }

    #[inline(always)]
    fn from<T: Natural>(self, stop: &Stop<T>) -> Fraction<T> {
        match self {
            Self::Closest => stop.closest(),
            Self::Side(side) => stop.on_side(side).clone(),
            Self::Convergent => stop.convergent.fraction.clone(),
        }
    }
}

/// The shortcut for a double, in machine words. `bound_for` gives the bounds for each sign.
///
/// It gives `None` where the double's last place is 1 or more, and for any error.
#[inline(always)]
pub(super) fn best_in_words(
    x: f64,
    rounding: Rounding,
    bound_for: impl FnOnce(Sign) -> Option<Fraction<u64>>,
) -> Option<Rational> {
    let Float { sign, mantissa, exponent, .. } = Float::from_f64(x).ok()?;
    let (bound, pick) = (bound_for(sign)?, Pick::rounding(rounding, sign));
    let Fraction { num, den } = match -exponent {
        ..=0 => return None,
        shift @ ..64 => pick.from(&bounded::descend_dyadic(mantissa, shift as u32, &bound)),
        shift => descend_wide(mantissa, shift as u32, bound, pick),
    };
    // No numerator on the way to a double is longer than its mantissa.
    let num = if sign == Sign::Minus { -(num as i64) } else { num as i64 };
    (den != 0).then(|| Rational::from_words(num, den))
}

/// The shortcut for a fraction of two words. It gives `None` for 1/0.
#[inline(always)]
pub(super) fn fraction_in_words(
    x: Small,
    rounding: Rounding,
    bound: &Fraction<u64>,
) -> Option<Small> {
    let sign = if x.num < 0 { Sign::Minus } else { Sign::Plus };
    // Scaled up for the reason given in `descend_dyadic`.
    let spare_bits = (x.num.unsigned_abs() | x.den.get()).leading_zeros();
    let stop = bounded::descend(x.magnitude().map(|part| part << spare_bits), bound);
    let Fraction { num, den } = Pick::rounding(rounding, sign).from(&stop);
    // No numerator on the way is past that of `x`, so only the least `i64` wraps, to itself.
    Some(Small {
        num: (num as i64).wrapping_mul(if x.num < 0 { -1 } else { 1 }),
        den: den.try_into().ok()?,
    })
}

/// Kept apart, so that the common case saves no registers for it.
#[inline(never)]
fn descend_wide(num: u64, shift: u32, bound: Fraction<u64>, pick: Pick) -> Fraction<u64> {
    // Below 2⁻⁷⁴ every value is nearer to 0 than to any word fraction, so its size is no matter.
    let value = Fraction { num: num.into(), den: 1u128 << shift.min(127) };
    pick.from(&bounded::descend(value, &bound.map(u128::from))).map(|part| part as u64)
}

/// Descends toward |`x`|. A missing bound is no bound.
pub(super) fn descend(x: &Rational, bound: Fraction<Option<&BigUint>>) -> Descent {
    if let Some(small) = x.small() {
        let saturated = |bound: Option<&BigUint>| {
            bound.and_then(|bound| bound.try_into().ok()).unwrap_or(u64::MAX)
        };
        let bound = Fraction { num: saturated(bound.num), den: saturated(bound.den) };
        return Descent::Word(bounded::descend(small.magnitude(), &bound));
    }
    let value = x.magnitude();
    let bound = Fraction {
        num: bound.num.unwrap_or(&value.num).clone(),
        den: bound.den.unwrap_or(&value.den).clone(),
    };
    Descent::Big(bounded::descend_big(value, &bound).into())
}

pub(super) enum Descent {
    Word(Stop<u64>),
    Big(Box<Stop<BigUint>>),
}

impl Descent {
    /// Returns `None` for 1/0.
    pub(super) fn pick(&self, sign: Sign, pick: Pick) -> Option<Rational> {
        match self {
            Self::Word(stop) => finite(sign, pick.from(stop)),
            Self::Big(stop) => finite(sign, pick.from(stop)),
        }
    }
}

#[inline(always)]
fn finite<T: Natural>(sign: Sign, magnitude: Fraction<T>) -> Option<Rational> {
    (!magnitude.den.is_zero()).then(|| Rational::from_coprime(sign, magnitude))
}
