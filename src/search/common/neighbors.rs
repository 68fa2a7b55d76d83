//! Intervals that nearly coincide, but hold different numerators.
//!
//! Take k + 1 intervals in increasing order, and a q so small that no multiple of 1/q lies in two
//! successive ones. If each holds a multiple of 1/q, then the lowest, p/q, is at least k/q below the
//! upper end of the last. So q is at least k over their span, and just past that only a sliver of the
//! lowest interval is left for p/q.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use num_bigint::BigInt;

use super::wedge::{Line, first_between};
use crate::Rational;
use crate::approx::admitted::admits;
use crate::real::Span;

/// Longer chains are not tried, which keeps the work linear in the number of intervals.
const MAX_GAPS: usize = 16;

/// The point where two rounded decimals touch seldom reduces by a greater factor than this.
const TRIED_MULTIPLES: usize = 128;

/// Past this length, [`Neighbors::raised`] would take more than about a second.
const MOST_RAISED_BITS: u64 = 16_384;

pub(super) struct Neighbors {
    lower: RangeInclusive<Rational>,
    upper_end: Rational,
    /// One less than the number of intervals.
    gaps: usize,
    /// Below this denominator, no answer has equal numerators for two successive intervals.
    shared_den: Option<BigInt>,
    /// No smaller denominator is admitted by all.
    pub(super) least_den: BigInt,
}

/// Two successive intervals that are close together, of which the second ends higher.
struct Link {
    shared_den: Option<BigInt>,
}

impl Link {
    /// Links the interval at `index` to the next.
    fn of(sorted: &[RangeInclusive<Rational>], index: usize, den: &BigInt) -> Option<Self> {
        let (lower, upper) = (&sorted[index], &sorted[index + 1]);
        // A wider pair is left out, since it would seldom help to rule out `den`.
        let is_close = (upper.end() - lower.start()) * den.clone() < Rational::from(2);
        if !is_close || upper.end() <= lower.end() {
            return None;
        }
        if upper.start() == lower.end() {
            // Only multiples of its denominator reach the one shared point, so the first few of
            // those are tried against the intervals nearby.
            let nearby =
                &sorted[index.saturating_sub(MAX_GAPS)..sorted.len().min(index + MAX_GAPS)];
            let multiple = |count: usize| upper.start().denom() * count;
            let is_admitted = |den: &BigInt| nearby.iter().all(|interval| admits(interval, den));
            let admitted = (1..TRIED_MULTIPLES).map(multiple).find(is_admitted);
            return Some(Self { shared_den: admitted.or(Some(multiple(TRIED_MULTIPLES))) });
        }
        let shared = (upper.start() < lower.end())
            .then(|| Span::closed(upper.start(), lower.end()).simplest());
        Some(Self { shared_den: shared.flatten().map(|shared| shared.denom()) })
    }
}

impl Neighbors {
    /// Finds the chain of intervals that rules out the most denominators, if it rules out `den`.
    pub(super) fn past<'a>(
        den: &BigInt,
        intervals: impl Iterator<Item = &'a RangeInclusive<Rational>>,
    ) -> Option<Self> {
        let mut folded: Vec<_> = intervals.map(fold).collect();
        folded.sort_by(|a, b| a.start().cmp(b.start()));
        folded.dedup();
        let links: Vec<_> =
            (1..folded.len()).map(|next| Link::of(&folded, next - 1, den)).collect();
        let mut best: Option<Self> = None;
        for (first, lower) in folded.iter().enumerate() {
            let mut shared_den: Option<&BigInt> = None;
            let chain = links[first..].iter().map_while(Option::as_ref);
            for (gaps, link) in (1..=MAX_GAPS).zip(chain) {
                shared_den = shared_den.into_iter().chain(&link.shared_den).min();
                let upper_end = folded[first + gaps].end();
                let apart_from = least_den_apart(gaps, upper_end - lower.start());
                let least_den = shared_den.into_iter().fold(&apart_from, Ord::min);
                if least_den > best.as_ref().map_or(den, |best| &best.least_den) {
                    best = Some(Self {
                        lower: lower.clone(),
                        upper_end: upper_end.clone(),
                        gaps,
                        shared_den: shared_den.cloned(),
                        least_den: least_den.clone(),
                    });
                }
            }
        }
        best.map(Self::raised)
    }

    /// Raises the least denominator to the first with a p/q in the sliver. Beside a simple fraction that
    /// is far off, and the sieve would test a fixed share of all the denominators on the way.
    fn raised(mut self) -> Self {
        let is_shared = self.shared_den.as_ref() == Some(&self.least_den);
        if !is_shared && self.upper_end.bits().max(self.lower.start().bits()) <= MOST_RAISED_BITS {
            let line = |slope: &Rational, drop: usize| Line {
                slope: slope.clone(),
                start: slope * self.least_den.clone() - drop,
            };
            let first = &self.least_den
                + first_between(line(self.lower.start(), 0), line(&self.upper_end, self.gaps))
                    .numer();
            self.least_den = self.shared_den.iter().cloned().fold(first, Ord::min);
        }
        self
    }

    /// A part of the lowest interval that admits each denominator up to `last` that all admit. It is
    /// `None` unless that part is less than the whole, and more than a point.
    pub(super) fn sliver(&self, last: &BigInt) -> Option<RangeInclusive<Rational>> {
        let end = &self.upper_end - Rational::from(self.gaps) / last.clone();
        let are_apart = self.shared_den.as_ref().is_none_or(|shared| last < shared);
        (are_apart && *self.lower.start() < end && end < *self.lower.end())
            .then(|| self.lower.start().clone()..=end)
    }
}

/// The least q for which a span of this width can hold multiples of 1/q that are `gaps` apart.
pub(super) fn least_den_apart(gaps: usize, span: Rational) -> BigInt {
    (gaps / span).ceil().numer()
}

/// Moves an interval's centre to between 0 and 1/2. Neither a whole shift nor a change of sign alters
/// the denominators that it admits.
fn fold(interval: &RangeInclusive<Rational>) -> RangeInclusive<Rational> {
    let centre = (interval.start() + interval.end()) / 2u8;
    let whole = centre.round();
    if whole <= centre {
        interval.start() - &whole..=interval.end() - &whole
    } else {
        &whole - interval.end()..=&whole - interval.start()
    }
}
