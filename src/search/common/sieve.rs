//! Testing denominators one by one against several intervals, in fixed point and then exactly.

use alloc::vec::Vec;
use core::f64::consts::LOG2_10;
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

/// The most denominators that are tested together.
const BATCH_LEN: usize = 512;

/// How many denominators of a batch are tested against a target in one step.
const TESTS_IN_A_STEP: u64 = 32;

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
    fn may_admit(&self, den: u64) -> bool {
        self.fractional_part.wrapping_mul(den.into()) <= self.width_bound.saturating_mul(den.into())
    }

    /// log₁₀ of the share of denominators near 10^`log10_den` that it admits, by chance or as
    /// multiples of its least. It only steers the search.
    fn density(&self, log10_den: f64) -> f64 {
        (self.log10_width + log10_den).max(-Rational::from(self.least_den.clone()).log10())
    }
}

impl Sieve {
    /// No interval may be a point. One of width 1 or more admits every denominator, and is dropped.
    pub(super) fn new(intervals: impl Iterator<Item = RangeInclusive<Rational>>) -> Self {
        let narrow = intervals.filter(|interval| interval.end() - interval.start() < Rational::ONE);
        let targets: Vec<Target> = narrow.filter_map(Target::new).collect();
        let bits =
            |target: &Target| target.interval.start().bits().max(target.interval.end().bits());
        Self { bits: targets.iter().map(bits).max().unwrap_or(0), targets }
    }

    /// About how far apart the denominators near `den` are that every target admits, as a power of
    /// two. It only steers the search.
    pub(super) fn spacing_bits(&self, den: &BigInt) -> u64 {
        let log10_den = Rational::from(den.clone()).log10();
        let by_chance = |target: &Target| (target.log10_width + log10_den).min(0.0);
        (-self.targets.iter().map(by_chance).sum::<f64>() * LOG2_10) as u64
    }

    /// The work of one exact test of `den`, which is two products and two quotients.
    fn exact_steps(&self, den: &BigInt) -> u64 {
        EXACT_STEPS * (1 + self.bits / 256) + 4 * long_product_steps(self.bits, den.bits())
    }

    /// Steps through the denominators that the sparsest target admits, and tests the other targets.
    /// A `sliver` is an interval that admits every answer, and is stepped through if it is narrower.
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
            budget.spend(2 * EXACT_STEPS * (1 + self.bits / 256) + exact_steps)?;
            progression.last =
                least.iter().cloned().map(Into::into).fold(progression.last, Ord::min);
            least = self.first_of(progression, others, budget)?.or(least);
        }
        Ok(least)
    }

    /// The first denominator in a progression that all the `others` admit.
    fn first_of(
        &self,
        progression: Progression,
        others: &[Target],
        budget: &mut Budget,
    ) -> Result<Option<BigInt>, Exhausted> {
        let Progression { first, last, stride, .. } = progression;
        let [mut den, last, stride] = [first, last, stride].map(BigInt::from);
        if let [Some(first), Some(last), Some(stride)] = [&den, &last, &stride].map(BigInt::to_u64)
        {
            return self.first_of_words(first..=last, stride, others, budget);
        }
        while den <= last {
            if self.all_admit(others, &den, budget)? {
                return Ok(Some(den));
            }
            den += &stride;
        }
        Ok(None)
    }

    /// The same for denominators that fit a word. Few of them get as far as an exact test.
    fn first_of_words(
        &self,
        dens: RangeInclusive<u64>,
        stride: u64,
        others: &[Target],
        budget: &mut Budget,
    ) -> Result<Option<BigInt>, Exhausted> {
        let mut next = Some(*dens.start());
        while let Some(first) = next.filter(|first| first <= dens.end()) {
            let mut batch = Batch::new(first..=*dens.end(), stride);
            for den in batch.sifted(others, budget)? {
                let passed = others.iter().take_while(|target| target.may_admit(den)).count();
                budget.spend(1 + passed as u64 / 2)?;
                if passed == others.len() && self.all_admit(others, &den.into(), budget)? {
                    return Ok(Some(den.into()));
                }
            }
            next = batch.last.checked_add(stride);
        }
        Ok(None)
    }

    fn all_admit(
        &self,
        targets: &[Target],
        den: &BigInt,
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        let passed = targets.iter().take_while(|target| admits(&target.interval, den)).count();
        budget.spend(targets.len().min(passed + 1) as u64 * self.exact_steps(den))?;
        Ok(passed == targets.len())
    }
}

/// The start of a progression, from which one target after another takes denominators out.
struct Batch {
    first: u64,
    last: u64,
    stride: u64,
    len: usize,
    /// For each place in the progression, 1 while its denominator is left and then 0.
    left: [u16; BATCH_LEN],
}

impl Batch {
    fn new(dens: RangeInclusive<u64>, stride: u64) -> Self {
        let (first, last) = dens.into_inner();
        let strides = ((last - first) / stride).min(BATCH_LEN as u64 - 1);
        let (last, len) = (first + strides * stride, strides as usize + 1);
        Self { first, last, stride, len, left: [1; BATCH_LEN] }
    }

    /// The denominators that pass every target's [`may_admit`](Target::may_admit), and a few more.
    fn sifted(
        &mut self,
        targets: &[Target],
        budget: &mut Budget,
    ) -> Result<impl Iterator<Item = u64> + use<'_>, Exhausted> {
        for target in targets {
            budget.spend(4 + self.len as u64 / TESTS_IN_A_STEP)?;
            if !self.sift(target) {
                self.len = 0;
                break;
            }
        }
        budget.spend(4 + self.len as u64 / 4)?;
        let places = (0..).zip(&self.left[..self.len]).filter(|(_, left)| **left != 0);
        Ok(places.map(|(place, _): (u64, _)| self.first + place * self.stride))
    }

    /// Tests only the leading 16 bits, and does not branch, so that the loop compiles to vector
    /// instructions. Returns whether any denominator is left.
    fn sift(&mut self, target: &Target) -> bool {
        let leading = |units: u128| (units >> (u128::BITS - u16::BITS)) as u16;
        let [start, step] = [self.first, self.stride]
            .map(|den| leading(target.fractional_part.wrapping_mul(den.into())));
        // The other bits lose less than a unit at each place. The margin makes up for them, so that
        // a fractional part just above 0 does not wrap around.
        let margin = self.len as u16;
        let most = leading(target.width_bound.saturating_mul(self.last.into()));
        let (mut part, most) = (start.wrapping_add(margin), most.saturating_add(margin));
        let mut any = 0;
        for left in &mut self.left[..self.len] {
            *left &= u16::from(part <= most);
            any |= *left;
            part = part.wrapping_add(step);
        }
        any != 0
    }
}
