//! Ratios in order, where all factors but one are fixed in each of many streams.
//!
//! The ratios of a stream are in the order of the factor that moves. So each stream has a cursor, and a
//! heap holds the nearest ratio of each.

use alloc::collections::BinaryHeap;
use core::cmp::Ordering;
use core::iter;
use core::ops::Range;

use super::factor::{Factor, FractionPart, in_words};
use crate::euclid::{Direction, Fraction};
use crate::{Rational, Rounding};

#[derive(Clone)]
pub(super) struct SortedStream {
    /// The products of the other factors.
    pub(super) fixed: Fraction<u64>,
    /// The indices of the members that the varying factor may take.
    pub(super) window: Range<u64>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Cursor {
    pub(super) ratio: Fraction<u64>,
    pub(super) stream: u32,
    /// Into the varying factor's set.
    pub(super) index: u64,
    /// The number of members of the window that are still to come.
    further: u64,
    side: Direction,
}

/// The nearer to the value is the greater, and then the one with the smaller denominator.
impl Ord for Cursor {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let cross = |a: &Self, b: &Self| u128::from(a.ratio.num) * u128::from(b.ratio.den);
        let by_size = cross(self, other).cmp(&cross(other, self));
        let by_nearness = if self.side == Direction::Left { by_size } else { by_size.reverse() };
        by_nearness.then((other.ratio.den, other.stream).cmp(&(self.ratio.den, self.stream)))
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
    varying: Factor,
    streams: &[SortedStream],
) -> impl Iterator<Item = Cursor> + use<> {
    let (split, falls) = (in_words(x, Rounding::Down), varying.falls_toward(side));
    let start = |(stream, SortedStream { fixed, window }): (u32, SortedStream)| {
        let left = varying.indices_within(fixed, Direction::Left, split);
        let edge = if varying.part == FractionPart::Num { left.end } else { left.start };
        let edge = edge.clamp(window.start, window.end);
        let further = if falls { edge - window.start } else { window.end - edge }.checked_sub(1)?;
        let index = edge - u64::from(falls);
        let ratio = varying.part.apply(fixed, varying.set.get(index)?);
        Some(Cursor { ratio, stream, index, further, side })
    };
    let mut heap: BinaryHeap<Cursor> =
        (0..).zip(streams.iter().cloned()).filter_map(start).collect();
    iter::from_fn(move || {
        let nearest = heap.pop()?;
        if let Some(further) = nearest.further.checked_sub(1) {
            let mut next = Cursor {
                index: if falls { nearest.index - 1 } else { nearest.index + 1 },
                further,
                ..nearest
            };
            let part = if varying.part == FractionPart::Num {
                &mut next.ratio.num
            } else {
                &mut next.ratio.den
            };
            *part = *part / varying.set.get(nearest.index)? * varying.set.get(next.index)?;
            heap.push(next);
        }
        Some(nearest)
    })
}
