//! Testing denominators one by one against several intervals, in fixed point and then exactly.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::Rational;
use crate::approx::admitted::{Progression, admits, progressions};
use crate::budget::{Budget, Exhausted, long_product_steps};
use crate::integer::floor_divide;
use crate::real::Span;

/// The work of an exact test of short numbers, in steps of the sieve.
const EXACT_STEPS: u64 = 64;

pub(super) struct Sieve {
    pub(super) targets: Vec<Target>,
    /// The length of the targets' longest end.
    bits: u64,
}

/// An interval whose width is above 0 and below 1.
pub(super) struct Target {
    pub(super) interval: RangeInclusive<Rational>,
    pub(super) least_den: BigInt,
    pub(super) admits_all_from: BigInt,
    log10_width: f64,
    /// The fractional part of the upper end, rounded up, in units of 2⁻¹²⁸.
    fractional_part: u128,
    /// More than the width and that rounding together, in the same units.
    width_bound: u128,
}

impl Target {
    #[inline]
    fn new(interval: RangeInclusive<Rational>) -> Option<Self> {
        let width = interval.end() - interval.start();
        let units = |x: &Rational| {
            floor_divide(&((x - x.floor()).numer() << 128u8), x.denom().magnitude()).0.to_u128()
        };
        Some(Self {
            least_den: Span::closed(interval.start(), interval.end()).simplest()?.denom(),
            admits_all_from: width.recip().ceil().numer(),
            log10_width: width.log10(),
            fractional_part: units(interval.end())?.wrapping_add(1),
            width_bound: units(&width)?.saturating_add(2),
            interval,
        })
    }

    /// If p/q is inside, then 0 ≤ q·high − p ≤ q·width. So this never wrongly says no.
    #[inline]
    fn may_admit(&self, den: u64) -> bool {
        self.fractional_part.wrapping_mul(den.into()) <= self.width_bound.saturating_mul(den.into())
    }

    /// log₁₀ of the share of denominators near 10^`log10_den` that it admits, by chance or as
    /// multiples of its least. It only steers the search.
    #[inline]
    fn density(&self, log10_den: f64) -> f64 {
        (self.log10_width + log10_den).max(-Rational::from(self.least_den.clone()).log10())
    }
}

impl Sieve {
    /// No interval may be a point. One of width 1 or more admits every denominator, and is dropped.
    #[inline]
    pub(super) fn new(intervals: impl Iterator<Item = RangeInclusive<Rational>>) -> Self {
        let narrow = intervals.filter(|interval| interval.end() - interval.start() < Rational::ONE);
        let targets: Vec<Target> = narrow.filter_map(Target::new).collect();
        let bits =
            |target: &Target| target.interval.start().bits().max(target.interval.end().bits());
        Self { bits: targets.iter().map(bits).max().unwrap_or(0), targets }
    }

    /// The work of one exact test of `den`, which is two products and two quotients.
    #[inline]
    fn exact_steps(&self, den: &BigInt) -> u64 {
        EXACT_STEPS * (1 + self.bits / 256) + 4 * long_product_steps(self.bits, den.bits())
    }

    /// Steps through the denominators that the sparsest target admits, and tests the other targets.
    /// A `sliver` is an interval that admits every answer, and is stepped through if it is narrower.
    #[inline]
    pub(super) fn least_among(
        &mut self,
        dens: RangeInclusive<BigInt>,
        sliver: Option<RangeInclusive<Rational>>,
        budget: &mut Budget,
    ) -> Result<Option<BigInt>, Exhausted> {
        let log10_den = Rational::from(dens.end().clone()).log10();
        self.targets.sort_by_cached_key(|target| (1e6 * target.density(log10_den)) as i64);
        let Some(sparsest) = self.targets.first() else { return Ok(Some(dens.into_inner().0)) };
        let (stepped, others) = match &sliver {
            Some(sliver) if (sliver.end() - sliver.start()).log10() < sparsest.log10_width => {
                (sliver, &self.targets[..])
            }
            _ => (&sparsest.interval, &self.targets[1..]),
        };
        let exact_steps = self.exact_steps(dens.end());
        let lines_steps = 16 * long_product_steps(self.bits, dens.end().bits());
        budget.spend(self.targets.len() as u64 * EXACT_STEPS + lines_steps)?;
        let mut least: Option<BigInt> = None;
        for mut progression in progressions(stepped, dens) {
            budget.spend(7 * EXACT_STEPS * (1 + self.bits / 256) + exact_steps)?;
            progression.last =
                least.iter().cloned().map(Into::into).fold(progression.last, Ord::min);
            least = self.first_of(progression, others, budget)?.or(least);
        }
        Ok(least)
    }

    /// The first denominator in a progression that all the `others` admit.
    #[inline]
    fn first_of(
        &self,
        progression: Progression,
        others: &[Target],
        budget: &mut Budget,
    ) -> Result<Option<BigInt>, Exhausted> {
        let Progression { first, last, stride, .. } = progression;
        let [mut den, last, stride] = [first, last, stride].map(BigInt::from);
        loop {
            if let [Some(from), Some(to), Some(stride)] = [&den, &last, &stride].map(BigInt::to_u64)
            {
                let Some(found) = first_plausible(from..=to, stride, others, budget)? else {
                    return Ok(None);
                };
                den = found.into();
            }
            if den > last {
                return Ok(None);
            }
            let passed = others.iter().take_while(|target| admits(&target.interval, &den)).count();
            if passed == others.len() {
                return Ok(Some(den));
            }
            budget.spend((passed as u64 + 1) * self.exact_steps(&den))?;
            den += &stride;
        }
    }
}

/// The first denominator that passes the fixed-point test of every target.
#[inline]
fn first_plausible(
    dens: RangeInclusive<u64>,
    stride: u64,
    targets: &[Target],
    budget: &mut Budget,
) -> Result<Option<u64>, Exhausted> {
    let mut next = Some(*dens.start());
    while let Some(den) = next.filter(|den| den <= dens.end()) {
        let passed = targets.iter().take_while(|target| target.may_admit(den)).count();
        budget.spend(passed as u64 + 1)?;
        if passed == targets.len() {
            return Ok(Some(den));
        }
        next = den.checked_add(stride);
    }
    Ok(None)
}
