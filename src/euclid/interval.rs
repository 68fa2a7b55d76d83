//! Descending toward an interval, until the node's own value lies in it.
//!
//! That node is the interval's simplest fraction, since all the others are its descendants. The
//! runs on the way are the continued-fraction terms that the whole interval shares.

use core::cmp::Ordering;

use num_bigint::BigUint;

use super::{Direction, Fraction, Matrix, RunSink, half_gcd};
use crate::integer::Natural;

/// Whether an end belongs to its interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edge {
    Open,
    Closed,
}

#[derive(Clone, Debug)]
pub(crate) struct Endpoint<T> {
    pub(crate) at: Fraction<T>,
    pub(crate) edge: Edge,
}

/// An interval of positive numbers. `low` may be an open 0, and `high` an open 1/0.
#[derive(Clone, Debug)]
pub(crate) struct Ends<T> {
    pub(crate) low: Endpoint<T>,
    pub(crate) high: Endpoint<T>,
}

impl<T: Natural> Ends<T> {
    /// Descends from `node` and leaves the complete quotients of the ends in `self`.
    ///
    /// The interval is not empty, and `T` holds the sums of its ends' parts.
    #[inline(always)]
    pub(crate) fn descend(&mut self, mut node: Matrix<T>, sink: &mut impl RunSink) -> Matrix<T> {
        debug_assert!(!self.low.at.den.is_zero() && !self.high.at.num.is_zero());
        debug_assert!(self.low.edge == Edge::Open || !self.low.at.num.is_zero());
        debug_assert!(self.high.edge == Edge::Open || !self.high.at.den.is_zero());
        loop {
            for direction in [Direction::Right, Direction::Left] {
                let (near, far) = match direction {
                    Direction::Right => (&mut self.low, &mut self.high),
                    Direction::Left => (&mut self.high, &mut self.low),
                };
                // Go just far enough that the near end no longer shuts the node out.
                let (mut length, mut remainder) = near.at.run(direction);
                if remainder.is_zero() && near.edge == Edge::Closed {
                    length = length - T::one();
                    remainder = near.at.part(direction.opposite()).clone();
                }
                near.at.set_part(direction, remainder);
                far.at.descend(direction, &length);
                node.descend(direction, &length);
                sink.record(direction, &length);
                match far.at.part(direction).cmp(far.at.part(direction.opposite())) {
                    Ordering::Greater => return node,
                    Ordering::Equal if far.edge == Edge::Closed => return node,
                    _ => {}
                }
            }
        }
    }
}

impl Ends<BigUint> {
    /// [`Self::descend`] from the root in subquadratic time, or `None` if the interval is empty.
    pub(crate) fn descend_big(&mut self, sink: &mut impl RunSink) -> Option<Matrix<BigUint>> {
        let (low, high) = (&self.low.at, &self.high.at);
        // The width is below 2^`spread_bits`/(low.den·high.den).
        let (left, right, scale_bits) = if low.den == high.den {
            (low.num.clone(), high.num.clone(), low.den.bits())
        } else {
            (low.num.times(&high.den), high.num.times(&low.den), 0)
        };
        let is_closed = self.low.edge == Edge::Closed && self.high.edge == Edge::Closed;
        if left > right || (left == right && !is_closed) {
            return None;
        }
        let spread_bits = if left == right { 0 } else { (right - left).bits() + scale_bits };

        // While the low end's complete quotient is at least 2ˢ, the node's upper end is at least
        // (2ˢ/low.den)² away. This s makes that more than the width, and little more.
        let threshold_bits =
            (spread_bits + low.den.bits() + 2).saturating_sub(high.den.bits()).div_ceil(2);
        let mut node = Matrix::root();
        half_gcd::descend(&mut self.low.at, threshold_bits, Some(&mut node), sink);
        let zero = Fraction { num: BigUint::ZERO, den: BigUint::ZERO };
        self.high.at = node.quotient_of(&self.high.at, zero);
        Some(self.descend(node, sink))
    }
}
