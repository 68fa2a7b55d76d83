//! Intervals with real ends, and their rational stand-ins.

use alloc::{format, string::String};
use core::ops::{
    Bound, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

use num_bigint::BigUint;

use super::stand_in::StandIn;
use crate::euclid::Fraction;
use crate::euclid::interval::{Edge, End, Ends};
use crate::limits::MAX_UNDECIDED_BITS;
use crate::{Error, ErrorKind, Rational, Real};

/// [`RangeBounds`] over [`Real`] ends: `a..b`, `a..=b`, `a..`, `..b`, `..=b`, `..`, or a pair of
/// [`Bound`]s for an open start.
///
/// It names the type of the ends, so that `&a..=&b` and `..` need no annotation. A float end is
/// its exact value, so `0.1..=0.3` starts just above 1/10 and stops just below 3/10.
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

/// An interval with rational ends, which may be empty.
pub(crate) struct Span {
    pub(crate) low: Bound<Rational>,
    pub(crate) high: Bound<Rational>,
}

impl Span {
    /// Replaces irrational ends by stand-ins that keep the interval's simplest fraction, and the
    /// way to it.
    pub(crate) fn new(interval: &impl Interval) -> Result<Self, Error> {
        let (low, high) = (interval.start_bound(), interval.end_bound());
        Self::from_bounds(low.map(|end| end as &dyn Real), high.map(|end| end as &dyn Real))
    }

    fn from_bounds(low: Bound<&dyn Real>, high: Bound<&dyn Real>) -> Result<Self, Error> {
        let stand_in =
            |bound: Bound<&dyn Real>| value_of(bound).map(|x| StandIn::reaching(x, 3)).transpose();
        let (mut low_end, mut high_end) = (stand_in(low)?, stand_in(high)?);
        if let (Some(low_end), Some(high_end)) = (&mut low_end, &mut high_end) {
            separate(low_end, high_end)?;
        }
        let rebound = |bound: Bound<&dyn Real>, end: Option<StandIn>| {
            end.map_or(Bound::Unbounded, |end| bound.map(|_| end.value().clone()))
        };
        Ok(Self { low: rebound(low, low_end), high: rebound(high, high_end) })
    }

    pub(crate) fn contains_zero(&self) -> bool {
        RangeBounds::<Rational>::contains(&(self.low.as_ref(), self.high.as_ref()), &Rational::ZERO)
    }

    /// The engine's form of an interval that holds only positive numbers, or `None` if its ends'
    /// signs show that it holds none.
    pub(crate) fn ends(low: Bound<Rational>, high: Bound<Rational>) -> Option<Ends<BigUint>> {
        let end = |bound: &Bound<Rational>| {
            let is_closed = matches!(bound, Bound::Included(value) if !value.is_zero());
            let infinity = || Fraction { num: BigUint::ONE, den: BigUint::ZERO };
            End {
                at: value_of(bound.as_ref()).map_or_else(infinity, Rational::magnitude),
                edge: if is_closed { Edge::Closed } else { Edge::Open },
            }
        };
        let is_positive = !value_of(low.as_ref())?.is_negative()
            && value_of(high.as_ref()).is_none_or(Rational::is_positive);
        is_positive.then(|| Ends { low: end(&low), high: end(&high) })
    }
}

pub(crate) fn empty_error(interval: &impl Interval) -> Error {
    let [start, end] = [interval.start_bound(), interval.end_bound()]
        .map(|bound| value_of(bound).map_or(String::new(), |end| StandIn::describe(end)));
    let advice = "the start must be below the end, or equal to it with both included";
    Error::new(
        ErrorKind::EmptyInterval,
        format!("the interval from {start} to {end} is empty; {advice}"),
    )
}

pub(crate) fn value_of<T>(bound: Bound<T>) -> Option<T> {
    match bound {
        Bound::Included(value) | Bound::Excluded(value) => Some(value),
        Bound::Unbounded => None,
    }
}

/// Refines two stand-ins until they reach past 8/width. The simplest fraction between them has a
/// denominator of at most 1/width + 1, and their own errors are far below the width.
fn separate(low: &mut StandIn, high: &mut StandIn) -> Result<(), Error> {
    while !(low.is_exact() && high.is_exact()) {
        let reach = low.reach().min(high.reach());
        let width = (high.value() - low.value()).magnitude();
        let needed = match width.num.bits() {
            0 => u64::MAX,
            bits => (width.den.bits() + 4).saturating_sub(bits),
        };
        if needed <= reach {
            break;
        }
        if reach >= MAX_UNDECIDED_BITS && !low.is_exact() && !high.is_exact() {
            let message = format!(
                "the interval at {} may be empty: its ends agree to the limit of \
                 {MAX_UNDECIDED_BITS} bits",
                low.value().roughly()
            );
            return Err(Error::new(ErrorKind::Undecided, message));
        }
        low.refine(needed.min(2 * reach))?;
        high.refine(needed.min(2 * reach))?;
    }
    Ok(())
}
