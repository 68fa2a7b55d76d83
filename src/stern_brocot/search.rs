//! Search with a monotone predicate.

use num_bigint::BigInt;

use super::{Direction, Node};
use crate::approx::positive_bound;
use crate::{Bracket, Error, Rational};

/// Finds where a predicate turns from false to true among the positive fractions within bounds.
///
/// `is_above` must be false up to some point and true from there on. The result holds the
/// greatest fraction for which it is false, or 0, and the least for which it is true, if any.
///
/// The predicate sees only positive fractions within the bounds, and is called at most
/// 4·log₂ N + 3 times, where N is the larger bound.
///
/// # Errors
///
/// A bound is below 1.
///
/// ```
/// use mediant::{Rational, stern_brocot::search};
///
/// let cube_root = search(100, 100, |x| x.pow(3) >= Rational::from(2))?;
/// assert_eq!(cube_root.lower, Some(Rational::new(97, 77)?));
/// assert_eq!(cube_root.upper, Some(Rational::new(63, 50)?));
/// # Ok::<(), mediant::Error>(())
/// ```
#[inline]
pub fn search(
    max_num: impl Into<BigInt>,
    max_den: impl Into<BigInt>,
    mut is_above: impl FnMut(&Rational) -> bool,
) -> Result<Bracket, Error> {
    let (max_num, max_den) = (max_num.into(), max_den.into());
    positive_bound("max_num", &max_num)?;
    positive_bound("max_den", &max_den)?;
    // Which way the search leaves a node, or `None` if the node is past the bounds.
    let mut way_from = |node: &Node| {
        let value = node.value();
        let is_within = value.numer() <= max_num && value.denom() <= max_den;
        is_within.then(|| if is_above(&value) { Direction::Left } else { Direction::Right })
    };

    // A run of k steps takes 2⌊log₂ k⌋ + 1 calls. The lengths multiply to at most N, and there
    // are at most 1.45·log₂ N + 2 runs, since the parts grow at least as Fibonacci's numbers do.
    let mut node = Node::ROOT;
    let mut way = way_from(&node);
    while let Some(direction) = way {
        // The run goes on from the node `kept` steps along, but not from the one at `ended`.
        let mut goes_on = |steps: &BigInt| {
            let found = way_from(&node.descendant(direction, steps));
            if found != Some(direction) {
                way = found;
            }
            found == Some(direction)
        };
        let (mut kept, mut ended) = (BigInt::ZERO, BigInt::ONE);
        while goes_on(&ended) {
            kept = ended;
            ended = &kept * 2u8 + 1u8;
        }
        while &ended - &kept > BigInt::ONE {
            let middle: BigInt = (&kept + &ended) >> 1;
            if goes_on(&middle) { kept = middle } else { ended = middle }
        }
        node = node.descendant(direction, &ended);
    }
    Ok(node.bounds())
}
