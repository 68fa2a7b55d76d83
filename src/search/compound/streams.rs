//! A k-way merge of sorted streams of ratios.
//!
//! With every factor but one fixed, the ratio is monotonic in the varying factor, so its members give
//! a sorted stream. Each stream has a cursor that moves away from the value, and a heap of the cursors
//! gives the nearest ratio that is left.

use alloc::{collections::BinaryHeap, vec::Vec};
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
    /// The index of the current member in the varying factor's set.
    pub(super) index: u64,
    /// The number of members that come after the current one.
    remaining: u64,
    side: Direction,
}

/// The cursor nearer to the value is the greater. A tie goes to the smaller denominator.
impl Ord for Cursor {
    fn cmp(&self, other: &Self) -> Ordering {
        let cross = |a: &Self, b: &Self| u128::from(a.ratio.num) * u128::from(b.ratio.den);
        let by_size = cross(self, other).cmp(&cross(other, self));
        let by_nearness = if self.side == Direction::Left { by_size } else { by_size.reverse() };
        by_nearness.then((other.ratio.den, other.stream).cmp(&(self.ratio.den, self.stream)))
    }
}

impl PartialOrd for Cursor {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Cursor {
    /// Moves to the next member away from the value, if the stream has one.
    fn advance(mut self, varying: &Factor) -> Option<Self> {
        self.remaining = self.remaining.checked_sub(1)?;
        let old = varying.set.get(self.index)?;
        self.index = if varying.falls_toward(self.side) { self.index - 1 } else { self.index + 1 };
        let Fraction { num, den } = &mut self.ratio;
        let product = if varying.part == FractionPart::Num { num } else { den };
        *product = *product / old * varying.set.get(self.index)?;
        Some(self)
    }
}

/// The ratios on one side of `x`, going away from it. `x` itself is on the left.
pub(super) fn outward(
    x: &Rational,
    side: Direction,
    varying: Factor,
    streams: &[SortedStream],
) -> impl Iterator<Item = Cursor> + use<> {
    let (x, falls) = (in_words(x, Rounding::Down), varying.falls_toward(side));
    let start = |(stream, &SortedStream { fixed, ref window }): (u32, &SortedStream)| {
        // The ratio crosses `x` between the members at `split` − 1 and `split`.
        let left = varying.indices_within(fixed, Direction::Left, x);
        let split = if varying.part == FractionPart::Num { left.end } else { left.start };
        let split = split.clamp(window.start, window.end);
        let count = if falls { split - window.start } else { window.end - split };
        let (remaining, index) = (count.checked_sub(1)?, split - u64::from(falls));
        let ratio = varying.part.apply(fixed, varying.set.get(index)?);
        Some(Cursor { ratio, stream, index, remaining, side })
    };
    let mut cursors = Vec::with_capacity(streams.len());
    cursors.extend((0..).zip(streams).filter_map(start));
    let mut heap = BinaryHeap::from(cursors);
    iter::from_fn(move || {
        let nearest = heap.pop()?;
        if let Some(next) = nearest.advance(&varying) {
            heap.push(next);
        }
        Some(nearest)
    })
}
