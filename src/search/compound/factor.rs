//! One factor of a ratio, and which of its members keep the ratio within a bound.

use core::ops::Range;

use num_traits::ToPrimitive;

use super::set::Set;
use crate::euclid::{Direction, Fraction};
use crate::{Approx, Rational, Rounding};

/// The side of the line that a factor is on.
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
    #[inline]
    pub(super) fn apply(self, Fraction { num, den }: Fraction<u64>, member: u64) -> Fraction<u64> {
        match self {
            Self::Num => Fraction { num: num * member, den },
            Self::Den => Fraction { num, den: den * member },
        }
    }
}

impl Factor {
    /// The indices of the members that leave `fixed` at or below `bound`, or at or above it.
    #[inline]
    pub(super) fn indices_within(
        &self,
        fixed: Fraction<u64>,
        side: Direction,
        bound: Fraction<u64>,
    ) -> Range<u64> {
        let times = |a: u64, b: u64| u128::from(a) * u128::from(b);
        let (over, under) = (times(bound.num, fixed.den), times(bound.den, fixed.num));
        // The member that would meet the bound is over/under.
        let (over, under) =
            if self.part == FractionPart::Num { (over, under) } else { (under, over) };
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

    #[inline]
    pub(super) fn falls_toward(&self, side: Direction) -> bool {
        (self.part == FractionPart::Num) == (side == Direction::Left)
    }
}

/// The ratio of two words that is nearest to `x` on one side, or else 0/1 or 1/0. No other such
/// ratio can tell the two apart.
#[inline]
pub(super) fn in_words(x: &Rational, side: Rounding) -> Fraction<u64> {
    let words = Approx::new().max_den(u64::MAX).max_num(u64::MAX).round(side);
    words.best(x.max(&Rational::ZERO)).map_or(Fraction { num: 1, den: 0 }, |near| {
        near.magnitude().map(|part| part.to_u64().unwrap_or_default())
    })
}
