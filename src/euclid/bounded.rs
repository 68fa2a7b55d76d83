//! Descending toward a value for as long as numerators and denominators stay within bounds.
//!
//! Every fraction strictly between a node's ends has parts at least those of their mediant. So
//! once the mediant is past a bound, the ends are the value's neighbours among all fractions
//! within the bounds.

use core::cmp::Ordering;

use num_bigint::BigUint;

use super::{Direction, Fraction, Matrix, half_gcd};
use crate::integer::Natural;

/// Where a bounded descent stopped.
pub(crate) struct Stop<T> {
    /// The last convergent within the bounds: 1/0 if there is none.
    pub(crate) convergent: Neighbor<T>,
    /// The neighbour on the other side.
    pub(crate) semiconvergent: Neighbor<T>,
    /// The direction of the last run, which is the side that the convergent is on.
    pub(crate) direction: Direction,
}

/// A fraction p/q beside a value a/b.
pub(crate) struct Neighbor<T> {
    pub(crate) fraction: Fraction<T>,
    /// |a·q − b·p|, so that the distance is `gap`/(b·q).
    pub(crate) gap: T,
}

impl<T: Natural> Stop<T> {
    #[inline(always)]
    fn new(node: &Matrix<T>, rest: &Fraction<T>, direction: Direction) -> Self {
        let neighbor = |moved_by: Direction| Neighbor {
            fraction: node.end(moved_by).clone(),
            gap: rest.part(moved_by).clone(),
        };
        Self {
            convergent: neighbor(direction.opposite()),
            semiconvergent: neighbor(direction),
            direction,
        }
    }

    /// The neighbour on one side, or the value itself if it is within the bounds.
    #[inline(always)]
    pub(crate) fn on_side(&self, side: Direction) -> &Fraction<T> {
        let is_convergent = side == self.direction || self.convergent.gap.is_zero();
        if is_convergent { &self.convergent.fraction } else { &self.semiconvergent.fraction }
    }

    /// The closer neighbour, or the simpler one of a tie.
    #[inline(always)]
    pub(crate) fn closest(&self) -> Fraction<T> {
        let (first, second) = (&self.convergent, &self.semiconvergent);
        // The two products add up to b, so neither overflows.
        let distance =
            first.gap.times(&second.fraction.den).cmp(&second.gap.times(&first.fraction.den));
        let first_wins = match distance {
            Ordering::Equal => {
                (&first.fraction.den, &first.fraction.num)
                    < (&second.fraction.den, &second.fraction.num)
            }
            _ => distance.is_lt(),
        };
        core::hint::select_unpredictable(
            first_wins,
            first.fraction.clone(),
            second.fraction.clone(),
        )
    }
}

/// Descends from the root toward `value`. Both bounds are at least 1.
///
/// Nothing overflows `T`, since no end on the way has larger parts than `value`.
#[inline(always)]
pub(crate) fn descend<T: Natural>(value: Fraction<T>, bound: &Fraction<T>) -> Stop<T> {
    descend_from(Matrix::root(), value, Direction::Right, bound)
}

/// [`descend`] toward `num`/2^`shift`, for a shift from 1 to 63.
#[inline(always)]
pub(crate) fn descend_dyadic(num: u64, shift: u32, bound: &Fraction<u64>) -> Stop<u64> {
    debug_assert!((1..64).contains(&shift));
    // The first run is a shift, not a division. Scaling the rest up keeps it past 32 bits, below
    // which the compiler branches to a short division and the processor mispredicts.
    let (whole, rest) = (num >> shift, Fraction { num: num << (64 - shift) >> 1, den: 1 << 63 });
    if whole > bound.num || rest.num == 0 {
        return descend(Fraction { num, den: 1 << shift }, bound);
    }
    let mut node = Matrix::root();
    node.descend(Direction::Right, &whole);
    descend_from(node, rest, Direction::Left, bound)
}

/// [`descend`] in subquadratic time.
pub(crate) fn descend_big(
    mut value: Fraction<BigUint>,
    bound: &Fraction<BigUint>,
) -> Stop<BigUint> {
    // A rest of at least 2ˢ leaves the mediant's parts at most the value's over 2ˢ, and when
    // the rest drops below that, the bound is a few runs away.
    let excess = |part: &BigUint, bound: &BigUint| {
        if part <= bound { 0 } else { part.bits() + 1 - bound.bits() }
    };
    let threshold_bits = excess(&value.num, &bound.num).max(excess(&value.den, &bound.den));
    let mut node = Matrix::root();
    half_gcd::descend(&mut value, threshold_bits, Some(&mut node), &mut ());
    descend_from(node, value, Direction::Right, bound)
}

#[inline(always)]
fn descend_from<T: Natural>(
    mut node: Matrix<T>,
    mut rest: Fraction<T>,
    first: Direction,
    bound: &Fraction<T>,
) -> Stop<T> {
    debug_assert!(!bound.num.is_zero() && !bound.den.is_zero());
    debug_assert!(!rest.part(first.opposite()).is_zero());
    loop {
        for direction in [first, first.opposite()] {
            let (length, remainder) = rest.run(direction);
            let end = node.end_after(direction, &length);
            if end.den > bound.den || end.num > bound.num {
                let length = steps_within(&node, direction, length, bound);
                node.descend(direction, &length);
                rest.descend(direction, &length);
                return Stop::new(&node, &rest, direction);
            }
            node.set_end(direction, end);
            rest.set_part(direction, remainder);
            if rest.part(direction).is_zero() {
                return Stop::new(&node, &rest, direction.opposite());
            }
        }
    }
}

/// How many of a run's `length` steps stay within the bounds.
#[inline(always)]
fn steps_within<T: Natural>(
    node: &Matrix<T>,
    direction: Direction,
    mut length: T,
    bound: &Fraction<T>,
) -> T {
    let (start, stride) = (node.end(direction), node.end(direction.opposite()));
    if length.times(&stride.den) + &start.den > bound.den {
        length = (bound.den.clone() - &start.den).divide(&stride.den).0;
    }
    if length.times(&stride.num) + &start.num > bound.num {
        length = (bound.num.clone() - &start.num).divide(&stride.num).0;
    }
    length
}
