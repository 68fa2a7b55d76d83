//! Intervals with real ends.

use alloc::{format, string::String, vec::Vec};
use core::ops::{
    Bound, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

use num_bigint::BigInt;

use super::decide::narrow_together;
use super::enclosure::{Enclosure, FIRST_PRECISION, precision_for};
use super::form::{Form, Real};
use super::notation::describe;
use super::span::{Span, value_of};
use crate::{Error, ErrorKind, Rational};

/// An interval whose ends are [`Real`] numbers.
///
/// Any range will do: `a..b`, `a..=b`, `a..`, `..b`, `..=b` or `..`. To exclude the start, pass a
/// pair of [`Bound`]s.
///
/// A float is taken at its exact binary value. So `0.1..=0.3` starts just above 1/10 and stops just
/// below 3/10, and contains neither.
// Unlike `RangeBounds`, it names the type of the ends, so `&a..=&b` and `..` need no annotation.
pub trait Interval: RangeBounds<<Self as Interval>::End> {
    /// The type of the two ends.
    type End: Real;
}

macro_rules! intervals {
    ($($Range:ty),*) => {$(
        impl<T: Real> Interval for $Range {
            type End = T;
        }
    )*};
}
intervals!(
    Range<T>,
    RangeInclusive<T>,
    RangeFrom<T>,
    RangeTo<T>,
    RangeToInclusive<T>,
    (Bound<T>, Bound<T>)
);

impl Interval for RangeFull {
    type End = Rational;
}

/// Returns the leading continued fraction terms that all numbers in the interval share. There may
/// be none.
///
/// Pass it [`Rounded::interval`](crate::Rounded::interval) to find which terms of a float or a
/// decimal are certain, despite its rounding. It costs no more than expanding one end of the
/// interval to that many terms.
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
    decide_within(&interval, |span| {
        let shared = span.shared_terms()?;
        Some((0..).map_while(|index| shared.get(index)).collect())
    })
}

/// Puts a question to an interval. `question` must give `None` for an empty one, and where it gives
/// one answer for two intervals, it must give that for each that lies between them.
pub(crate) fn decide_within<T: PartialEq>(
    interval: &impl Interval,
    question: impl Fn(Span) -> Option<T>,
) -> Result<T, Error> {
    let (start, end) = (interval.start_bound(), interval.end_bound());
    decide_between(start.map(|x| x as &dyn Real), end.map(|x| x as &dyn Real), &question)
}

fn decide_between<T: PartialEq>(
    start: Bound<&dyn Real>,
    end: Bound<&dyn Real>,
    question: &dyn Fn(Span) -> Option<T>,
) -> Result<T, Error> {
    let (mut low, mut high) = (enclosure_for(start)?, enclosure_for(end)?);
    loop {
        let [from, to] = [low.as_ref(), high.as_ref()];
        let outer = Span { low: from.map(Enclosure::low), high: to.map(Enclosure::high) };
        let answer = question(outer).ok_or_else(|| empty_error(start, end))?;
        let ends = || [from, to].into_iter().filter_map(value_of);
        if ends().all(|end| end.exact().is_some()) {
            return Ok(answer);
        }
        // The interval lies between the outer one and the inner one.
        let inner = question(Span { low: from.map(Enclosure::high), high: to.map(Enclosure::low) });
        if inner.as_ref() == Some(&answer) {
            return Ok(answer);
        }
        let exact_bits = ends().filter_map(Enclosure::exact).map(Rational::den_bits).max();
        let is_finite = |x: &dyn Real| matches!(x.form(), Ok(Form::FiniteTerms));
        let may_be_equal = inner.is_none()
            && exact_bits.is_none()
            && ![start, end].into_iter().filter_map(value_of).any(is_finite);
        let tie = || {
            let at = value_of(start).map_or(String::new(), describe);
            format!("the interval at {at} may be empty, since its ends agree")
        };
        let mut ends: Vec<&mut Enclosure> = [&mut low, &mut high]
            .into_iter()
            .filter_map(|end| match end {
                Bound::Included(end) | Bound::Excluded(end) => Some(end),
                Bound::Unbounded => None,
            })
            .collect();
        narrow_together(
            &mut ends,
            precision_for(exact_bits.unwrap_or(0)),
            may_be_equal.then_some(&tie),
        )?;
    }
}

fn enclosure_for(bound: Bound<&dyn Real>) -> Result<Bound<Enclosure>, Error> {
    Ok(match bound {
        Bound::Included(x) => Bound::Included(Enclosure::new(x, FIRST_PRECISION)?),
        Bound::Excluded(x) => Bound::Excluded(Enclosure::new(x, FIRST_PRECISION)?),
        Bound::Unbounded => Bound::Unbounded,
    })
}

pub(crate) fn empty_error(start: Bound<&dyn Real>, end: Bound<&dyn Real>) -> Error {
    let [start, end] = [start, end].map(|bound| value_of(bound).map_or(String::new(), describe));
    let advice = "the start must be below the end, or equal to it with both included";
    Error::new(
        ErrorKind::EmptyInterval,
        format!("the interval from {start} to {end} is empty; {advice}"),
    )
}
