//! Plain Euclid: descending while both parts of the complete quotient stay at or above a threshold.
//!
//! With a threshold of 1 the descent ends at the value's own node, where both parts equal the gcd.

use core::ops::ControlFlow;

use super::{Direction, Fraction, Matrix, RunSink};
use crate::integer::Natural;

/// Takes one run, cut short by a step if it would go below `threshold`, and breaks if it was.
///
/// Both parts must be at least `threshold`.
#[inline(always)]
pub(super) fn run<T: Natural>(
    quotient: &mut Fraction<T>,
    direction: Direction,
    threshold: &T,
    mut on_run: impl FnMut(&T),
) -> ControlFlow<()> {
    debug_assert!(quotient.num >= *threshold && quotient.den >= *threshold && !threshold.is_zero());
    let (length, remainder) = quotient.run(direction);
    if remainder < *threshold {
        quotient.set_part(direction, remainder + quotient.part(direction.opposite()));
        on_run(&(length - T::one()));
        return ControlFlow::Break(());
    }
    quotient.set_part(direction, remainder);
    on_run(&length);
    ControlFlow::Continue(())
}

/// Descends as far as `threshold` allows, and returns the node reached.
#[inline(always)]
pub(crate) fn descend(
    quotient: &mut Fraction<u64>,
    threshold: u64,
    sink: &mut impl RunSink,
) -> Matrix<u64> {
    let mut node = Matrix::root();
    if quotient.num.min(quotient.den) < threshold {
        return node;
    }
    // A first run to the right of no steps is harmless, and saves a test for the direction.
    loop {
        for direction in [Direction::Right, Direction::Left] {
            let flow = run(
                quotient,
                direction,
                &threshold,
                #[inline(always)]
                |length| {
                    node.descend(direction, length);
                    sink.record(direction, length);
                },
            );
            if flow.is_break() {
                return node;
            }
        }
    }
}
