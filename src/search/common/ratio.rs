//! Whole parts that fit one scale.
//!
//! For a q, the parts are the whole numbers nearest to q times each value over the largest. They fit
//! if one t > 0 puts every part·t in its value's interval. Then the ratio of any two parts is within
//! that of their intervals, so one value's part is a denominator that all those ratios admit. That
//! condition is necessary but not sufficient. It skips values of q, using two pivots: the largest
//! value, and the one with the least relative error.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::Zero;

use super::least::{Search, past_bound};
use super::neighbors::least_den_apart;
use super::shares::{Share, magnitudes};
use crate::{Error, Rational};

pub(super) struct Proportions {
    shares: Vec<Share>,
    /// Each value over the largest magnitude.
    scaled: Vec<RangeInclusive<Rational>>,
    /// Whether two values whose intervals at most touch must have unequal parts.
    keeps_apart: bool,
    pivots: Vec<Pivot>,
    /// No smaller q gives unequal parts to all the values that need them.
    least_apart: BigInt,
}

/// A value by whose part to search.
struct Pivot {
    /// Its magnitude over the largest.
    scaled: RangeInclusive<Rational>,
    /// Each interval over the magnitudes in its own.
    ratios: Vec<RangeInclusive<Rational>>,
}

impl Proportions {
    /// `largest` has the largest magnitude, and its intervals are positive.
    pub(super) fn new(shares: Vec<Share>, largest: &Share, keeps_apart: bool) -> Self {
        let spread = |share: &Share| share.outer.end() / share.outer.start();
        let clear_of_zero =
            shares.iter().map(Share::abs).filter(|share| share.outer.start().is_positive());
        let best_known =
            clear_of_zero.min_by_key(spread).filter(|share| spread(share) < spread(largest));
        // The values' own exact ratio fits, and none of its parts has this many bits.
        let bits: u64 = shares.iter().map(|share| 2 * share.value.start().bits()).sum();
        let margin = Rational::dyadic(1.into(), -(bits as i64) - 1);
        // The magnitudes of a negative value may touch an interval that it is far from.
        let is_a_value = |pivot: &Share| shares.iter().any(|share| share.outer == pivot.outer);
        let pivot = |pivot: &Share| {
            let keeps_apart = keeps_apart && is_a_value(pivot);
            let ratio = |share: &Share| {
                let ratio = share.over(pivot).outer;
                if keeps_apart && share.outer != pivot.outer {
                    without_one(ratio, &margin)
                } else {
                    ratio
                }
            };
            let scaled = if pivot.value == largest.value {
                Rational::ONE..=Rational::ONE
            } else {
                pivot.over(largest).value
            };
            Pivot { scaled, ratios: shares.iter().map(ratio).collect() }
        };
        let pivots = [largest].into_iter().chain(&best_known).map(pivot).collect();
        let scaled = shares.iter().map(|share| share.over(largest).value).collect();
        let least_apart = least_apart(&shares, largest, keeps_apart);
        Self { shares, scaled, keeps_apart, pivots, least_apart }
    }

    /// Returns `None` if the values are not known well enough to prove the answer.
    pub(super) fn least(
        &self,
        search: &mut Search,
        max_den: Option<&BigInt>,
    ) -> Result<Option<Vec<BigInt>>, Error> {
        // A value that cannot be zero needs a part of at least 1.
        let nonzero = |(share, _): &(&Share, _)| magnitudes(&share.outer).start().is_positive();
        let mut q = (self.shares.iter().zip(&self.scaled).filter(nonzero))
            .map(|(_, scaled)| first_with(&BigInt::ONE, magnitudes(scaled).end()))
            .fold(self.least_apart.clone(), BigInt::max);
        while max_den.is_none_or(|max_den| q <= *max_den) {
            let before = q.clone();
            for Pivot { scaled, ratios } in &self.pivots {
                let part = (scaled.start() * q.clone()).round().numer().max(BigInt::ONE);
                let part = search.least(&part, ratios, max_den)?.ok_or_else(past_bound)?;
                q = q.max(first_with(&part, scaled.end()));
            }
            if q > before {
                continue;
            }
            let parts: Option<Vec<BigInt>> = self.scaled.iter().map(|x| nearest(x, &q)).collect();
            let Some(parts) = parts else { return Ok(None) };
            if self.fit(&parts, |share| &share.outer) {
                return Ok(self.fit(&parts, |share| &share.inner).then_some(parts));
            }
            q += 1u8;
        }
        Err(past_bound())
    }

    fn fit(&self, parts: &[BigInt], interval: fn(&Share) -> &RangeInclusive<Rational>) -> bool {
        let (mut least, mut most): (Rational, Option<Rational>) = (Rational::ZERO, None);
        for (part, interval) in parts.iter().zip(self.shares.iter().map(interval)) {
            if interval.is_empty() || part.is_zero() && !interval.contains(&Rational::ZERO) {
                return false;
            }
            if !part.is_zero() {
                let mut ends = [interval.start(), interval.end()].map(|end| end / part.clone());
                ends.sort();
                let [low, high] = ends;
                (least, most) = (least.max(low), most.into_iter().chain([high]).min());
            }
        }
        most.is_some_and(|most| most.is_positive() && least <= most)
            && !(self.keeps_apart && self.confuses(parts))
    }

    /// Whether two unequal values whose intervals at most touch have the same part.
    fn confuses(&self, parts: &[BigInt]) -> bool {
        let mut order: Vec<(&BigInt, &Share)> = parts.iter().zip(&self.shares).collect();
        order.sort_by_key(|&(part, _)| part);
        order.chunk_by(|a, b| a.0 == b.0).any(|equal| {
            // Among intervals that share a number, some two only touch exactly if these two do.
            let intervals = || equal.iter().map(|(_, share)| &share.outer);
            let first = intervals().min_by_key(|interval| (interval.end(), interval.start()));
            let last = intervals().max_by_key(|interval| (interval.start(), interval.end()));
            first
                .zip(last)
                .is_some_and(|(first, last)| first != last && first.end() <= last.start())
        })
    }
}

/// The largest value's part is q, so the scale t is at least the low end of its interval over q. In
/// units of that low end, unequal parts are therefore at least 1/q apart.
fn least_apart(shares: &[Share], largest: &Share, keeps_apart: bool) -> BigInt {
    let mut intervals: Vec<_> = shares.iter().map(|share| &share.outer).collect();
    intervals.sort_by_key(|interval| (interval.start(), interval.end()));
    let mut least = BigInt::ONE;
    for (lower, upper) in intervals.iter().zip(&intervals[1..]) {
        let only_touch = lower.end() == upper.start() && lower != upper;
        if lower.end() < upper.start() || keeps_apart && only_touch {
            let span = (upper.end() - lower.start()) / largest.outer.start();
            least = least.max(least_den_apart(1, span));
        }
    }
    least
}

/// No smaller q has a nearest whole number to q·`scaled` of `part` or more.
fn first_with(part: &BigInt, scaled: &Rational) -> BigInt {
    ((Rational::from(part.clone()) - Rational::new_const(1, 2)) / scaled).floor().numer() + 1u8
}

pub(super) fn nearest(value: &RangeInclusive<Rational>, den: &BigInt) -> Option<BigInt> {
    let [low, high] = [value.start(), value.end()].map(|end| (end * den.clone()).round());
    (low == high).then(|| low.numer())
}

/// Leaves out an end at 1, for two values that must have unequal parts. A ratio within `margin` of 1
/// has a part past the reciprocal of that.
fn without_one(ratio: RangeInclusive<Rational>, margin: &Rational) -> RangeInclusive<Rational> {
    let (low, high) = ratio.into_inner();
    match (low == Rational::ONE, high == Rational::ONE) {
        (true, false) => low + margin..=high,
        (false, true) => low..=high - margin,
        _ => low..=high,
    }
}
