//! Descending toward a value for as long as numerators and denominators stay within bounds. This is
//! how the closest fraction is found, and [`Stop::descend_by_trial`] is the loop.
//!
//! *Why it is right.* The ends of a node have determinant 1, so every fraction strictly between them
//! has a numerator and a denominator at least those of their mediant. Once the mediant is past a
//! bound, no fraction within the bounds lies between the ends. They are therefore the value's two
//! neighbours within the bounds, and the closest fraction is one of them.
//!
//! [`words`](super::words) has the same loop, tuned for machine words.

use core::hint::select_unpredictable;
use core::mem;

use num_bigint::BigUint;

use super::{Direction, Fraction, Matrix, half_gcd};
use crate::integer::Natural;

/// The largest parts that a fraction may have. Each is at least 1, or missing for no bound.
pub(crate) type Bounds<T> = Fraction<Option<T>>;

/// The two ends of a node, during a descent or where it stopped.
pub(crate) struct Stop<T> {
    /// The end that the run heads for. After [`descend`] it is the last convergent within the
    /// bounds, or 1/0 if there is none.
    pub(crate) fixed: Neighbor<T>,
    /// The end that the run moves.
    pub(crate) moving: Neighbor<T>,
    /// The direction of the run, which is the side that `fixed` is on.
    pub(crate) direction: Direction,
}

/// A fraction p/q beside a value a/b.
pub(crate) struct Neighbor<T> {
    pub(crate) fraction: Fraction<T>,
    /// |a·q − b·p|, so that the distance is `residual`/(b·q).
    pub(crate) residual: T,
}

/// Which neighbour is wanted.
#[derive(Clone, Copy)]
pub(crate) enum Pick {
    /// The closer, or the simpler of a tie.
    Closest,
    /// The one on this side, or the value itself if it is within the bounds.
    Side(Direction),
}

/// Descends from the root toward `value`.
///
/// Nothing overflows `T`, since no end on the way has larger parts than `value`.
pub(crate) fn descend<T: Natural>(value: Fraction<T>, bounds: &Bounds<T>) -> Stop<T> {
    Stop::at(Matrix::root(), value).descend_by_trial(bounds)
}

/// [`descend`] in subquadratic time.
pub(crate) fn descend_big(mut value: Fraction<BigUint>, bounds: &Bounds<BigUint>) -> Stop<BigUint> {
    // A complete quotient of at least 2ˢ leaves the mediant's parts at most the value's over 2ˢ,
    // and when the complete quotient drops below that, the bound is a few runs away.
    let excess = |part: &BigUint, bound: &Option<BigUint>| match bound {
        Some(bound) if part > bound => part.bits() + 1 - bound.bits(),
        _ => 0,
    };
    let threshold_bits = excess(&value.num, &bounds.num).max(excess(&value.den, &bounds.den));
    let mut node = Matrix::root();
    half_gcd::descend(&mut value, threshold_bits, Some(&mut node), &mut ());
    Stop::at(node, value).descend_by_trial(bounds)
}

impl<T: Natural> Stop<T> {
    /// Before a run to the right.
    #[inline(always)]
    pub(super) fn at(node: Matrix<T>, quotient: Fraction<T>) -> Self {
        Self {
            moving: Neighbor { fraction: node.lower, residual: quotient.num },
            fixed: Neighbor { fraction: node.upper, residual: quotient.den },
            direction: Direction::Right,
        }
    }

    /// Takes a whole run, which leaves `remainder` as the residual, and turns round for the next.
    #[inline(always)]
    pub(super) fn turn(&mut self, length: &T, remainder: T) {
        let fraction = self.moving.fraction.plus_multiple(length, &self.fixed.fraction);
        self.moving = mem::replace(&mut self.fixed, Neighbor { fraction, residual: remainder });
        self.direction = self.direction.opposite();
    }

    /// Takes as many steps as the bounds allow, where that is no more than the run has.
    #[inline(always)]
    pub(super) fn finish(mut self, bounds: &Bounds<T>) -> Self {
        let (start, stride) = (&self.moving.fraction, &self.fixed.fraction);
        let most = |bound: &Option<T>, start: &T, stride: &T| match bound {
            Some(bound) if !stride.is_zero() => Some((bound.clone() - start).divide(stride).0),
            _ => None,
        };
        let steps = match (
            most(&bounds.num, &start.num, &stride.num),
            most(&bounds.den, &start.den, &stride.den),
        ) {
            (Some(by_num), Some(by_den)) => by_num.min(by_den),
            (Some(steps), None) | (None, Some(steps)) => steps,
            (None, None) => T::zero(),
        };
        // At the value itself there is no run left.
        let steps = select_unpredictable(self.fixed.residual.is_zero(), T::zero(), steps);
        self.moving.fraction = start.plus_multiple(&steps, stride);
        self.moving.residual = self.moving.residual - steps.times(&self.fixed.residual);
        self
    }

    fn descend_by_trial(mut self, bounds: &Bounds<T>) -> Self {
        while !self.fixed.residual.is_zero() {
            let (length, remainder) = self.moving.residual.divide(&self.fixed.residual);
            if !bounds.admit(&self.moving.fraction.plus_multiple(&length, &self.fixed.fraction)) {
                return self.finish(bounds);
            }
            self.turn(&length, remainder);
        }
        self
    }

    /// The denominator b of the value. The ends p/q and p′/q′ are 1/(q·q′) apart, and the value's
    /// distances from them add up to that.
    #[inline(always)]
    pub(crate) fn value_den(&self) -> T {
        let Self { fixed, moving, .. } = self;
        fixed.residual.times(&moving.fraction.den) + moving.residual.times(&fixed.fraction.den)
    }

    /// Whether `fixed` is the neighbour that is wanted.
    ///
    /// `fixed` wins a tie. If `moving` took a step, it has the larger parts. If it took none, it has
    /// the larger residual and no larger a denominator, so there is no tie.
    #[inline(always)]
    fn is_fixed(&self, pick: Pick) -> bool {
        let Self { fixed, moving, direction } = self;
        match pick {
            // The two products add up to b, so neither overflows.
            Pick::Closest => {
                fixed.residual.times(&moving.fraction.den)
                    <= moving.residual.times(&fixed.fraction.den)
            }
            Pick::Side(side) => (side == *direction) | fixed.residual.is_zero(),
        }
    }

    #[inline(always)]
    pub(crate) fn pick(&self, pick: Pick) -> Fraction<T> {
        let [fixed, moving] = [&self.fixed, &self.moving].map(|end| end.fraction.clone());
        select_unpredictable(self.is_fixed(pick), fixed, moving)
    }
}

impl<T: Ord> Bounds<T> {
    pub(crate) fn admit(&self, fraction: &Fraction<T>) -> bool {
        self.num.as_ref().is_none_or(|bound| fraction.num <= *bound)
            && self.den.as_ref().is_none_or(|bound| fraction.den <= *bound)
    }
}
