//! The ratios of two sets of products, in order.
//!
//! Each member of the smaller set has a cursor in the larger, and a heap holds the nearest ratio of
//! each.

use alloc::collections::BinaryHeap;
use core::cmp::Ordering;
use core::iter;

use num_traits::ToPrimitive;

use super::set::Set;
use crate::euclid::{Direction, Fraction};
use crate::{Approx, Error, Rational, Rounding};

#[derive(PartialEq, Eq)]
struct Cursor {
    ratio: Fraction<u64>,
    /// Into the larger set.
    index: u64,
    side: Direction,
}

/// The nearer to the value is the greater, and then the one with the smaller denominator.
impl Ord for Cursor {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let cross = |a: &Self, b: &Self| u128::from(a.ratio.num) * u128::from(b.ratio.den);
        let by_size = cross(self, other).cmp(&cross(other, self));
        let by_nearness = if self.side == Direction::Left { by_size } else { by_size.reverse() };
        by_nearness.then(other.ratio.den.cmp(&self.ratio.den))
    }
}

impl PartialOrd for Cursor {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The ratios on one side of `x`, going away from it. `x` itself is on the left.
#[inline]
pub(super) fn outward(
    x: &Rational,
    side: Direction,
    nums: &Set,
    dens: &Set,
) -> Result<impl Iterator<Item = Fraction<u64>> + use<>, Error> {
    // This splits the ratios as `x` does, and is short.
    let split = Approx::new()
        .max_den(dens.last())
        .max_num(nums.last())
        .round(Rounding::Down)
        .best(x)?
        .magnitude();
    let [num, den] = [split.num, split.den].map(|part| part.to_u128().unwrap_or_default());
    let moves_num = nums.len() > dens.len();
    let (fixed, moving) = if moves_num { (dens, nums.clone()) } else { (nums, dens.clone()) };
    // The number of moving members on the low side of the split.
    let count_below = |member: u64| {
        let most = match moves_num {
            true => u128::from(member) * num / den,
            false => (u128::from(member) * den - 1).checked_div(num).unwrap_or(u128::MAX),
        };
        moving.count_up_to(most.try_into().unwrap_or(u64::MAX))
    };
    let falls = moves_num == (side == Direction::Left);
    let cursor = move |moving: &Set, member: u64, index: Option<u64>| {
        let (index, other) = index.zip(index.and_then(|index| moving.get(index)))?;
        let ratio = if moves_num {
            Fraction { num: other, den: member }
        } else {
            Fraction { num: member, den: other }
        };
        Some(Cursor { ratio, index, side })
    };
    let start =
        |member: u64| cursor(&moving, member, count_below(member).checked_sub(falls.into()));
    let mut heap: BinaryHeap<Cursor> = fixed.clone().checked()?.from(1).filter_map(start).collect();
    Ok(iter::from_fn(move || {
        let Cursor { ratio, index, .. } = heap.pop()?;
        let member = if moves_num { ratio.den } else { ratio.num };
        heap.extend(cursor(
            &moving,
            member,
            if falls { index.checked_sub(1) } else { index.checked_add(1) },
        ));
        Some(ratio)
    }))
}
