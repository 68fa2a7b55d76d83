//! Search with a monotone predicate.

use num_bigint::BigInt;

use super::{Direction, Node};
use crate::approx::positive_bound;
use crate::euclid::Fraction;
use crate::integer::Int;
use crate::{Bracket, Error, Rational};

/// Searches the positive fractions for the point where a predicate turns from false to true.
///
/// Only fractions with a numerator up to `max_num` and a denominator up to `max_den` are tried.
/// `is_above` must be false up to some point, and true from there on.
///
/// In the result, `lower` is the greatest fraction for which it is false, or 0 if there is none.
/// `upper` is the least fraction for which it is true, or `None` if there is none.
///
/// The predicate is called at most 4·log₂ N + 3 times, where N is the larger of the two bounds.
///
/// # Errors
///
/// `max_num` or `max_den` is below 1.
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
    is_above: impl FnMut(&Rational) -> bool,
) -> Result<Bracket, Error> {
    let (max_num, max_den) = (max_num.into(), max_den.into());
    positive_bound("max_num", &max_num)?;
    positive_bound("max_den", &max_den)?;
    let bounds = Fraction { num: max_num.into(), den: max_den.into() };
    let mut probe = Probe { bounds, is_above };

    // A run of k steps takes 2⌊log₂ k⌋ + 1 calls. The lengths multiply to at most N, and there
    // are at most 1.45·log₂ N + 2 runs, since the parts grow at least as Fibonacci's numbers do.
    let mut node = Node::ROOT;
    let mut way = probe.way_from(node.0.mediant());
    while let Some(direction) = way {
        // The run goes on from the node `kept` steps along, but not from the one at `ended`. Its
        // length is found by doubling until it has ended, and then by halving.
        let (mut kept, mut ended) = (Int::ZERO, Int::ONE);
        loop {
            way = probe.way_after(&node, direction, &ended);
            if way != Some(direction) {
                break;
            }
            kept = ended;
            ended = &(&kept * 2) + 1;
        }
        while &ended - &kept > Int::ONE {
            let middle = (&kept + &ended).div_floor(&Int::Small(2));
            match probe.way_after(&node, direction, &middle) {
                found if found == Some(direction) => kept = middle,
                found => (ended, way) = (middle, found),
            }
        }
        node.0.descend(direction, &ended);
    }
    Ok(node.bounds())
}

/// The predicate, with the bounds within which it may be asked.
struct Probe<F> {
    bounds: Fraction<Int>,
    is_above: F,
}

impl<F: FnMut(&Rational) -> bool> Probe<F> {
    /// Which way the search leaves a fraction, or `None` if that is past the bounds.
    #[inline(always)]
    fn way_from(&mut self, parts: Fraction<Int>) -> Option<Direction> {
        if parts.num > self.bounds.num || parts.den > self.bounds.den {
            return None;
        }
        let is_above = (self.is_above)(&Rational::from_ints(parts)?);
        Some(if is_above { Direction::Left } else { Direction::Right })
    }

    /// The same for the node that is `steps` further on. Its value is where one more step would
    /// put the end that moves.
    #[inline(always)]
    fn way_after(&mut self, node: &Node, direction: Direction, steps: &Int) -> Option<Direction> {
        self.way_from(node.0.end_after(direction, &(steps + 1)))
    }
}
