//! The terms that a whole interval shares.

use alloc::vec::Vec;
use core::cmp::Ordering;

use num_bigint::BigInt;

use super::interval::{Span, empty_error, value_of};
use crate::euclid::interval::Edge;
use crate::euclid::{Direction, Runs};
use crate::{Error, Interval};

/// Returns the terms with which every number in the interval begins. There may be none.
///
/// With [`Rounded::interval`](crate::Rounded::interval), these are the terms that a float or
/// typed digits make certain. It costs no more than expanding one end as far as the answer goes.
///
/// # Errors
///
/// As for [`simplest_in`](crate::simplest_in).
///
/// ```
/// use mediant::{Rounded, continued_fraction::common_terms};
///
/// // The double nearest π has 27 terms, but vouches for only these.
/// let certain = common_terms(std::f64::consts::PI.interval()?)?;
/// assert_eq!(certain, [3, 7, 15, 1, 292, 1, 1, 1, 2, 1, 3, 1, 14].map(Into::into));
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn common_terms(interval: impl Interval) -> Result<Vec<BigInt>, Error> {
    shared_by(&Span::new(&interval)?).ok_or_else(|| empty_error(&interval))
}

/// Returns `None` for an empty interval.
fn shared_by(span: &Span) -> Option<Vec<BigInt>> {
    let Some(low) = value_of(span.low.as_ref()) else { return Some(Vec::new()) };
    // The tree holds only positive numbers, so move the low end into [1, 2).
    let shift = low.floor() - 1u8;
    let [low, high] = [&span.low, &span.high].map(|bound| bound.as_ref().map(|end| end - &shift));
    let mut ends = Span::ends(low, high)?;
    let mut runs = Runs::default();
    ends.descend_big(&mut runs)?;

    // Every run but the last is complete. The last is shared too if the interval starts at the
    // node and lies within one more step, since all of it then has the node's own last term.
    let direction = runs.last_direction();
    let (near, far) = match direction {
        Direction::Right => (&ends.low, &ends.high),
        Direction::Left => (&ends.high, &ends.low),
    };
    let within_a_step =
        match far.at.part(direction).cmp(&(far.at.part(direction.opposite()) << 1u8)) {
            Ordering::Equal => far.edge == Edge::Open,
            order => order.is_lt(),
        };
    let shares_last = near.at.num == near.at.den && within_a_step;
    runs.lengthen_last();
    let count = runs.len() - usize::from(!shares_last);
    let mut terms: Vec<BigInt> = (0..count).map(|index| runs.get(index).into()).collect();
    if let Some(floor) = terms.first_mut() {
        *floor += shift.numer();
    }
    Some(terms)
}
