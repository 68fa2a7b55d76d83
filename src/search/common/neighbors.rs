//! Two intervals that nearly coincide, but hold different numerators.
//!
//! If p/q is in the lower interval and a greater multiple of 1/q is in the upper one, then p/q is at
//! least 1/q below the upper end. So q is at least 1 over their span, and just past that only a sliver
//! of the lower interval is left for p/q.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use num_bigint::BigInt;

use crate::Rational;
use crate::real::Span;

pub(super) struct Neighbors {
    lower: RangeInclusive<Rational>,
    upper_end: Rational,
    /// The least denominator in both intervals, from which on their numerators may be equal.
    shared_den: Option<BigInt>,
    /// No smaller denominator is admitted by both.
    pub(super) least_den: BigInt,
}

impl Neighbors {
    /// Finds the pair that rules out the most denominators, if it rules out `den`.
    #[inline]
    pub(super) fn past<'a>(
        den: &BigInt,
        intervals: impl Iterator<Item = &'a RangeInclusive<Rational>>,
    ) -> Option<Self> {
        let mut folded: Vec<_> = intervals.map(fold).collect();
        folded.sort_by(|a, b| a.start().cmp(b.start()));
        let pair = |pair: &[RangeInclusive<Rational>]| {
            let (lower, upper) = (&pair[0], &pair[1]);
            let apart_from = (upper.end() - lower.start()).recip().ceil().numer();
            if apart_from <= *den || upper.end() <= lower.end() {
                return None;
            }
            let shared = (upper.start() <= lower.end())
                .then(|| Span::closed(upper.start(), lower.end()).simplest());
            let shared_den = shared.flatten().map(|shared| shared.denom());
            let least_den = shared_den.iter().fold(&apart_from, Ord::min).clone();
            let (lower, upper_end) = (lower.clone(), upper.end().clone());
            (least_den > *den).then_some(Self { lower, upper_end, shared_den, least_den })
        };
        folded.windows(2).filter_map(pair).max_by(|a, b| a.least_den.cmp(&b.least_den))
    }

    /// A part of the lower interval that admits each denominator up to `last` that both admit. It is
    /// `None` unless that part is less than the whole, and more than a point.
    #[inline]
    pub(super) fn sliver(&self, last: &BigInt) -> Option<RangeInclusive<Rational>> {
        let end = &self.upper_end - Rational::from(last.clone()).recip();
        let are_apart = self.shared_den.as_ref().is_none_or(|shared| last < shared);
        (are_apart && *self.lower.start() < end && end < *self.lower.end())
            .then(|| self.lower.start().clone()..=end)
    }
}

/// Moves an interval's centre to between 0 and 1/2. Neither a whole shift nor a change of sign alters
/// the denominators that it admits.
#[inline]
fn fold(interval: &RangeInclusive<Rational>) -> RangeInclusive<Rational> {
    let centre = (interval.start() + interval.end()) / 2u8;
    let whole = centre.round();
    if whole <= centre {
        interval.start() - &whole..=interval.end() - &whole
    } else {
        &whole - interval.end()..=&whole - interval.start()
    }
}
