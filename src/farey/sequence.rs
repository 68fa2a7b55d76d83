//! A Farey sequence, and finding a place in it.

use core::ops::Bound;

use super::Iter;
use super::gap::{Gap, Stretch};
use crate::approx::positive_bound;
use crate::euclid::{Direction, Fraction};
use crate::real::{Span, decide, decide_within, precision_for};
use crate::{Approx, Bracket, Error, Interval, Rational, Real};

/// A Farey sequence: the fractions from 0/1 to 1/1, inclusive, up to a maximum denominator.
///
/// That maximum is the sequence's *order*. Terms are computed on demand and are never stored.
///
/// ```
/// use mediant::farey::Farey;
///
/// let terms: Vec<_> = Farey::new(4)?.iter().collect();
/// assert_eq!(format!("{terms:?}"), "[0, 1/4, 1/3, 1/2, 2/3, 3/4, 1]");
/// assert_eq!(Farey::new(1_000_000)?.count(..)?, 303_963_552_393);
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Farey {
    pub(super) order: u64,
}

impl Farey {
    /// Returns the sequence with denominators up to `order`.
    ///
    /// # Errors
    ///
    /// The order is 0.
    pub fn new(order: u64) -> Result<Self, Error> {
        positive_bound("the order", &order.into()).map(|_| Self { order })
    }

    /// Returns the order, which is the largest denominator.
    pub fn order(self) -> u64 {
        self.order
    }

    /// Returns a double-ended iterator over all the terms. It uses constant memory.
    pub fn iter(self) -> Iter {
        Iter::new(
            self.order,
            Some(Stretch { front: Gap::before_zero(self.order), back: Gap::after_one(self.order) }),
        )
    }

    /// Returns the terms that lie in an interval.
    ///
    /// The ends of the interval need not be terms. Finding the first and last term takes O(log
    /// order) steps. If the start is above the end, the iterator is empty.
    ///
    /// # Errors
    ///
    /// An end of the interval is NaN or infinite.
    ///
    /// ```
    /// let terms: Vec<_> = mediant::farey::Farey::new(8)?.range(0.3..0.5)?.collect();
    /// assert_eq!(format!("{terms:?}"), "[1/3, 3/8, 2/5, 3/7]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn range(self, interval: impl Interval) -> Result<Iter, Error> {
        Ok(Iter::new(self.order, self.stretch(&interval)?))
    }

    /// Returns the nearest terms strictly below and strictly above `x`, which need not be a term.
    ///
    /// # Errors
    ///
    /// `x` is NaN or infinite.
    ///
    /// ```
    /// let neighbors = mediant::farey::Farey::new(5)?.neighbors(0.5)?;
    /// assert_eq!(format!("{:?}", (neighbors.lower, neighbors.upper)), "(Some(2/5), Some(3/5))");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn neighbors(self, x: impl Real) -> Result<Bracket, Error> {
        Ok(Bracket {
            lower: self.gap_beside(&x, Direction::Left)?.lower_term(),
            upper: self.gap_beside(&x, Direction::Right)?.upper_term(),
        })
    }

    /// Returns `None` if the interval holds no term.
    pub(super) fn stretch(self, interval: &impl Interval) -> Result<Option<Stretch>, Error> {
        decide_within(interval, |span| Some(self.stretch_of_span(span)))?
    }

    fn stretch_of_span(self, span: Span) -> Result<Option<Stretch>, Error> {
        let front = match span.low {
            Bound::Included(x) => self.gap_beside_fraction(x, Direction::Left)?,
            Bound::Excluded(x) => self.gap_beside_fraction(x, Direction::Right)?,
            Bound::Unbounded => Gap::before_zero(self.order),
        };
        let back = match span.high {
            Bound::Included(x) => self.gap_beside_fraction(x, Direction::Right)?,
            Bound::Excluded(x) => self.gap_beside_fraction(x, Direction::Left)?,
            Bound::Unbounded => Gap::after_one(self.order),
        };
        match (front.upper_term(), back.lower_term()) {
            (Some(first), Some(last)) if first <= last => Ok(Some(Stretch { front, back })),
            _ => Ok(None),
        }
    }

    /// The gap that holds the numbers just to one side of `x`.
    pub(super) fn gap_beside(self, x: &dyn Real, side: Direction) -> Result<Gap, Error> {
        decide(x, precision_for(u64::BITS.into()), |x| self.gap_beside_fraction(x, side))
    }

    fn gap_beside_fraction(self, x: &Rational, side: Direction) -> Result<Gap, Error> {
        let within_order = Approx::new().max_den(self.order);
        let mut bracket = within_order.bracket(x)?;
        if let Some(term) = &bracket.lower
            && bracket.lower == bracket.upper
        {
            // Terms are more than 2⁻¹²⁸ apart.
            let nudge = Rational::dyadic(if side == Direction::Left { -1 } else { 1 }.into(), -128);
            bracket = within_order.bracket(term + nudge)?;
        }
        let words = |end: Option<Rational>| -> Option<Fraction<u64>> { end?.magnitude().narrow() };
        if bracket.lower.as_ref().is_none_or(Rational::is_negative) {
            return Ok(Gap::before_zero(self.order));
        }
        Ok(match (words(bracket.lower), words(bracket.upper)) {
            (Some(lower), Some(upper)) if upper.num <= upper.den => Gap { lower, upper },
            _ => Gap::after_one(self.order),
        })
    }
}

impl IntoIterator for Farey {
    type Item = Rational;
    type IntoIter = Iter;

    fn into_iter(self) -> Iter {
        self.iter()
    }
}
