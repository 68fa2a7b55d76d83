//! Mediant iteration toward a target.

use core::iter;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::path::not_positive;
use super::{Direction, Node, Run};
use crate::continued_fraction::stand_in::StandIn;
use crate::{Error, Real};

/// Returns the runs of the path toward `x`, lazily. An irrational's have no end.
///
/// # Errors
///
/// `x` is not positive or not finite. An item is an error only where a term of `x` is.
///
/// ```
/// let runs = mediant::stern_brocot::runs(mediant::Number::PI)?.take(3);
/// assert_eq!(runs.collect::<Result<mediant::stern_brocot::Path, _>>()?.to_string(), "R3 L7 R15");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn runs<X: Real>(x: X) -> Result<impl Iterator<Item = Result<Run, Error>> + use<X>, Error> {
    if !StandIn::reaching(&x, 1)?.value().is_positive() {
        return Err(not_positive(&x));
    }
    let mut terms = x.terms().enumerate().peekable();
    let runs = iter::from_fn(move || {
        let (index, term) = terms.next()?;
        let is_last = terms.peek().is_none();
        Some(term.map(|term| Run {
            direction: Direction::of_index(index),
            length: term.into_parts().1 - u8::from(is_last),
        }))
    });
    Ok(runs.filter(|run| !run.as_ref().is_ok_and(|run| run.length.is_zero())))
}

/// Returns each node from the root toward `x`, one mediant at a time.
///
/// Each node's [`bounds`](Node::bounds) bracket `x`, and its value is the next mediant to try.
/// The walk ends at `x` if that is rational.
///
/// # Errors
///
/// As for [`runs`].
///
/// ```
/// let nodes = mediant::stern_brocot::walk(0.375)?.collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(nodes.iter().map(|node| node.to_string()).collect::<Vec<_>>(), ["1", "1/2", "1/3", "2/5", "3/8"]);
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn walk<X: Real>(x: X) -> Result<impl Iterator<Item = Result<Node, Error>> + use<X>, Error> {
    Ok(follow(runs(x)?, |_| BigInt::ONE))
}

/// Like [`walk`], but a whole run at a time: the root, and then the node at the end of each run.
///
/// # Errors
///
/// As for [`runs`].
pub fn walk_by_runs<X: Real>(
    x: X,
) -> Result<impl Iterator<Item = Result<Node, Error>> + use<X>, Error> {
    Ok(follow(runs(x)?, BigInt::clone))
}

/// `stride` says how many of a run's remaining steps to take at once.
fn follow(
    mut runs: impl Iterator<Item = Result<Run, Error>>,
    stride: fn(&BigInt) -> BigInt,
) -> impl Iterator<Item = Result<Node, Error>> {
    let mut node = Node::ROOT;
    let (mut direction, mut remaining) = (Direction::Right, BigInt::ZERO);
    iter::once(Ok(Node::ROOT)).chain(iter::from_fn(move || {
        if !remaining.is_positive() {
            match runs.next()? {
                Ok(run) => (direction, remaining) = (run.direction, run.length.into()),
                Err(error) => return Some(Err(error)),
            }
        }
        let steps = stride(&remaining);
        node = node.descendant(direction, &steps);
        remaining -= steps;
        Some(Ok(node.clone()))
    }))
}
