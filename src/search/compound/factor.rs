//! One factor of a ratio, and which of its members keep the ratio within a bound.

use core::ops::Range;

use num_traits::ToPrimitive;

use super::set::Set;
use crate::euclid::{Direction, Fraction};
use crate::{Approx, Rational, Rounding};

/// Whether a factor is in the numerator or the denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum FractionPart {
    Num,
    Den,
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Factor {
    pub(super) part: FractionPart,
    pub(super) set: Set,
}

impl FractionPart {
    pub(super) fn apply(self, Fraction { num, den }: Fraction<u64>, member: u64) -> Fraction<u64> {
        match self {
            Self::Num => Fraction { num: num * member, den },
            Self::Den => Fraction { num, den: den * member },
        }
    }
}

impl Factor {
    /// The indices of the members that keep the ratio on `side` of `bound`, or equal to it. `fixed`
    /// is the ratio of the other factors.
    pub(super) fn indices_within(
        &self,
        fixed: Fraction<u64>,
        side: Direction,
        bound: Fraction<u64>,
    ) -> Range<u64> {
        let times = |a: u64, b: u64| u128::from(a) * u128::from(b);
        let (upper, lower) = (times(bound.num, fixed.den), times(bound.den, fixed.num));
        // The ratio equals the bound where the member is over/under.
        let (over, under) =
            if self.part == FractionPart::Num { (upper, lower) } else { (lower, upper) };
        let count = |over: u128| {
            let most = over.checked_div(under).and_then(|most| most.try_into().ok());
            self.set.count_up_to(most.unwrap_or(u64::MAX))
        };
        if self.falls_toward(side) {
            0..count(over)
        } else {
            count(over.saturating_sub(1))..self.set.len()
        }
    }

    /// Whether a smaller member moves the ratio toward `side`.
    pub(super) fn falls_toward(&self, side: Direction) -> bool {
        (self.part == FractionPart::Num) == (side == Direction::Left)
    }
}

/// Rounds `x` to a ratio of two words, or else to 0/1 or 1/0. No such ratio lies between `x` and the
/// result, so the result can replace `x` in comparisons with them.
pub(super) fn in_words(x: &Rational, side: Rounding) -> Fraction<u64> {
    let words = Approx::new().max_den(u64::MAX).max_num(u64::MAX).round(side);
    words.best(x.max(&Rational::ZERO)).map_or(Fraction { num: 1, den: 0 }, |near| {
        near.magnitude().map(|part| part.to_u64().unwrap_or_default())
    })
}
