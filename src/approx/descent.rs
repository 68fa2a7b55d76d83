//! The bounded descent, on the narrowest integers that hold the value.

use alloc::boxed::Box;

use num_bigint::{BigUint, Sign};

use crate::Rational;
use crate::euclid::bounded::{self, Stop};
use crate::euclid::{Direction, Fraction};
use crate::integer::Natural;
use crate::rational::float::Float;

/// What to take from where a descent stopped.
#[derive(Clone, Copy)]
pub(super) enum Pick {
    Closest,
    Side(Direction),
    Convergent,
}

impl Pick {
    #[inline(always)]
    fn from<T: Natural>(self, stop: &Stop<T>) -> Fraction<T> {
        match self {
            Self::Closest => stop.closest(),
            Self::Side(side) => stop.on_side(side).clone(),
            Self::Convergent => stop.convergent.fraction.clone(),
        }
    }
}

/// Descends toward |`float`| in machine words, or returns `None` if its last place is 1 or more.
#[inline(always)]
pub(super) fn descend_double(
    float: Float,
    bound: Fraction<u64>,
    pick: Pick,
) -> Option<Fraction<u64>> {
    let shift = -float.exponent;
    if shift <= 0 {
        return None;
    }
    if shift < 64 {
        return Some(pick.from(&bounded::descend_dyadic(float.mantissa, shift as u32, &bound)));
    }
    Some(descend_wide(float.mantissa, shift as u32, bound, pick))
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
pub(super) fn finite<T: Natural>(sign: Sign, magnitude: Fraction<T>) -> Option<Rational> {
    (!magnitude.den.is_zero()).then(|| Rational::from_coprime(sign, magnitude))
}
