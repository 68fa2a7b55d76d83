//! The fractions and the denominators in an interval, simplest first.

use alloc::collections::binary_heap::{BinaryHeap, PeekMut};
use core::cmp::Reverse;
use core::ops::{Bound, RangeInclusive};
use core::{iter, mem};

use num_bigint::BigInt;

use super::admitted::{Progression, progressions};
use super::{Approx, Rounding};
use crate::euclid::{Fraction, are_coprime};
use crate::integer::Int;
use crate::real::{Span, decide_within, until_error, value_of};
use crate::{Error, Interval, Rational};

/// Returns every fraction in an interval, lazily, simplest first.
///
/// The fractions are ordered by denominator and then by absolute value, with a positive one before
/// its negative. An unbounded interval contains infinitely many whole numbers, so it yields only
/// those.
///
/// An item costs a few multiplications, even if many denominators are skipped to reach it.
///
/// # Errors
///
/// As for [`simplest_in`](crate::simplest_in). An item is an error only if an end of the interval
/// is not known precisely enough to decide it.
///
/// ```
/// let first = mediant::fractions_in(0.3..0.5)?.take(4).collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(format!("{first:?}"), "[1/3, 2/5, 3/7, 3/8]");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn fractions_in<I: Interval>(
    interval: I,
) -> Result<impl Iterator<Item = Result<Rational, Error>>, Error> {
    let is_point = decide_within(&interval, |span| {
        span.simplest().map(|_| value_of(span.low).is_some() && span.low == span.high)
    })?;
    let mut dens = Denominators::new(interval, Multiples::Skipped)?;
    let mut current = None;
    let mut next = move || loop {
        if let Some(fraction) = current.as_mut().and_then(Iterator::next) {
            return Ok(fraction);
        }
        let den = dens.next()?;
        current = Some(dens.ends.lowest_terms_over(den));
    };
    Ok(until_error(iter::from_fn(move || Some(next()))).take(if is_point { 1 } else { usize::MAX }))
}

/// Returns each denominator q for which some p/q lies in the interval, in increasing order.
///
/// p/q need not be in lowest terms, so the iterator never ends. Use it to find the sample sizes
/// that could have produced a rounded percentage.
///
/// # Errors
///
/// As for [`fractions_in`].
///
/// ```
/// use mediant::{Digits, Rounded, denominators_in};
///
/// let share: Digits = "54%".parse()?;
/// let totals = denominators_in(share.interval()?)?.take(4).collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(format!("{totals:?}"), "[13, 24, 26, 28]");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn denominators_in<I: Interval>(
    interval: I,
) -> Result<impl Iterator<Item = Result<BigInt, Error>>, Error> {
    let mut dens = Denominators::new(interval, Multiples::Kept)?;
    Ok(until_error(iter::from_fn(move || Some(dens.next().map(BigInt::from)))))
}

/// Whether to list denominators that give only unreduced copies of one fraction.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Multiples {
    Kept,
    Skipped,
}

/// Merges the progressions of one stretch of denominators, and then doubles the stretch.
struct Denominators<I> {
    interval: I,
    multiples: Multiples,
    /// The end of the stretch.
    order: BigInt,
    ends: Extremes,
    pending: BinaryHeap<Reverse<Progression>>,
}

impl<I: Interval> Denominators<I> {
    fn new(interval: I, multiples: Multiples) -> Result<Self, Error> {
        let order = decide_within(&interval, |span| span.simplest())?.denom() - 1u8;
        Ok(Self {
            interval,
            multiples,
            order,
            ends: Extremes::default(),
            pending: BinaryHeap::new(),
        })
    }

    #[inline]
    fn next(&mut self) -> Result<Int, Error> {
        let den = loop {
            match self.pending.peek() {
                Some(Reverse(least)) => break least.first.clone(),
                None => self.extend()?,
            }
        };
        while let Some(mut top) = self.pending.peek_mut()
            && top.0.first == den
        {
            let Reverse(least) = &mut *top;
            least.first = &least.first + &least.stride;
            if least.first > least.last {
                PeekMut::pop(top);
            }
        }
        Ok(den)
    }

    fn extend(&mut self) -> Result<(), Error> {
        let first = &self.order + 1u8;
        self.order = &first * 2u8 - 1u8;
        self.ends =
            decide_within(&self.interval, |span| Some(Extremes::within(span, &self.order)))??;
        let interval = self.ends.bounded().unwrap_or(Rational::ZERO..=Rational::ONE);
        for mut progression in progressions(&interval, first..=self.order.clone()) {
            if progression.is_one_fraction && self.multiples == Multiples::Skipped {
                progression.last = progression.stride.clone();
            }
            if progression.first <= progression.last {
                self.pending.push(Reverse(progression));
            }
        }
        Ok(())
    }
}

/// The least and the greatest fraction of an interval, up to some denominator.
#[derive(Default, PartialEq)]
struct Extremes {
    low: Option<Rational>,
    high: Option<Rational>,
}

impl Extremes {
    fn within(span: Span, order: &BigInt) -> Result<Self, Error> {
        let inward = |bound: Bound<&Rational>, rounding: Rounding, direction: i8| {
            let approx = Approx::new().max_den(order.clone()).round(rounding);
            match bound {
                Bound::Included(end) => approx.best(end).map(Some),
                // No other fraction within the order is as near to the end as this.
                Bound::Excluded(end) => approx
                    .best(end + Rational::new(direction, end.denom() * order + 1u8)?)
                    .map(Some),
                Bound::Unbounded => Ok(None),
            }
        };
        Ok(Self {
            low: inward(span.low, Rounding::Up, 1)?,
            high: inward(span.high, Rounding::Down, -1)?,
        })
    }

    fn bounded(&self) -> Option<RangeInclusive<Rational>> {
        Some(self.low.clone()?..=self.high.clone()?)
    }

    #[inline]
    fn lowest_terms_over(&self, den: Int) -> OverDenominator {
        let floor_times = |end: &Rational, factor: &Int| {
            let Fraction { num, den } = end.to_ints();
            (&num * factor).div_floor(&den)
        };
        let least = self.low.as_ref().map(|low| -&floor_times(low, &-&den));
        let most = self.high.as_ref().map(|high| floor_times(high, &den));
        let next = match (&least, &most) {
            (Some(least), _) if *least > Int::ZERO => least.clone(),
            (_, Some(most)) if *most < Int::ZERO => most.clone(),
            _ => Int::ZERO,
        };
        OverDenominator { den, least, most, next }
    }
}

/// The fractions in lowest terms with one denominator: outward from zero, and the positive one first.
struct OverDenominator {
    den: Int,
    /// The ends of the range of numerators, where it has them.
    least: Option<Int>,
    most: Option<Int>,
    next: Int,
}

impl OverDenominator {
    #[inline(always)]
    fn is_within(&self, num: &Int) -> bool {
        self.least.as_ref().is_none_or(|least| num >= least)
            && self.most.as_ref().is_none_or(|most| num <= most)
    }
}

impl Iterator for OverDenominator {
    type Item = Rational;

    #[inline]
    fn next(&mut self) -> Option<Rational> {
        while self.is_within(&self.next) {
            // Cross to the other side of zero while that side lasts, and else go on outward.
            let (across, outward) = if self.next > Int::ZERO {
                (-&self.next, &self.next + 1)
            } else {
                (&Int::ONE - &self.next, &self.next - 1)
            };
            let following = if self.is_within(&across) { across } else { outward };
            let num = mem::replace(&mut self.next, following);
            if are_coprime(&num, &self.den) {
                return Rational::from_ints(Fraction { num, den: self.den.clone() });
            }
        }
        None
    }
}
