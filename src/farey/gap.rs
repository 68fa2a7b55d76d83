//! The place between two terms, and the step to the next.

use num_bigint::Sign;

use crate::Rational;
use crate::euclid::Fraction;

/// The terms in an interval, by the gaps just inside its ends.
#[derive(PartialEq, Eq)]
pub(super) struct Stretch {
    /// Its upper end is the first term.
    pub(super) front: Gap,
    /// Its lower end is the last term.
    pub(super) back: Gap,
}

/// Two successive terms. Past either end the sequence goes on, with −1/n and (n + 1)/n, whose
/// numerators may have wrapped; the recurrence is exact modulo 2⁶⁴ all the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Gap {
    pub(super) lower: Fraction<u64>,
    pub(super) upper: Fraction<u64>,
}

const ZERO: Fraction<u64> = Fraction { num: 0, den: 1 };
const ONE: Fraction<u64> = Fraction { num: 1, den: 1 };

impl Gap {
    #[inline]
    pub(super) fn before_zero(order: u64) -> Self {
        Self { lower: Fraction { num: 1u64.wrapping_neg(), den: order }, upper: ZERO }
    }

    #[inline]
    pub(super) fn after_one(order: u64) -> Self {
        Self { lower: ONE, upper: Fraction { num: order.wrapping_add(1), den: order } }
    }

    #[inline]
    pub(super) fn lower_term(self) -> Option<Rational> {
        (self.upper != ZERO).then(|| Rational::from_coprime(Sign::Plus, self.lower))
    }

    #[inline]
    pub(super) fn upper_term(self) -> Option<Rational> {
        (self.lower != ONE).then(|| Rational::from_coprime(Sign::Plus, self.upper))
    }

    #[inline]
    pub(super) fn forward(self, order: u64) -> Self {
        Self { lower: self.upper, upper: beyond(self.lower, self.upper, order) }
    }

    #[inline]
    pub(super) fn backward(self, order: u64) -> Self {
        Self { lower: beyond(self.upper, self.lower, order), upper: self.lower }
    }
}

/// The neighbour of `term` on the other side from `behind`: k·`term` − `behind`, for the largest
/// k that keeps the denominator within the order.
#[inline]
fn beyond(behind: Fraction<u64>, term: Fraction<u64>, order: u64) -> Fraction<u64> {
    let k = match order.checked_add(behind.den) {
        Some(sum) => sum / term.den,
        None => ((u128::from(order) + u128::from(behind.den)) / u128::from(term.den)) as u64,
    };
    Fraction {
        num: k.wrapping_mul(term.num).wrapping_sub(behind.num),
        den: k.wrapping_mul(term.den).wrapping_sub(behind.den),
    }
}
