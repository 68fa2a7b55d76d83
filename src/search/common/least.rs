//! The least denominator that each of several intervals admits.

use alloc::{format, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::cone::Cone;
use crate::approx::admitted::{Progression, admits, progressions};
use crate::budget::{Budget, Exhausted};
use crate::integer::floor_divide;
use crate::limits::MAX_COMMON_STEPS;
use crate::real::Span;
use crate::{Error, ErrorKind, Rational};

/// The work of an exact test of short numbers, in steps of the sieve.
const EXACT_STEPS: u64 = 64;

/// The work of preparing an interval for a search, in the same steps.
const SETUP_STEPS: u64 = 2000;

/// Stepping gives way to a lattice after this many steps times 2 to the number of intervals, which
/// is roughly what the lattice costs.
const LATTICE_STEPS: u64 = 4000;

/// With more intervals, a ball has too many vectors for each one in its cone.
const MAX_AXES: usize = 16;

/// Searches that share one budget of work.
pub(super) struct Search {
    sieve_budget: Budget,
    /// It is apart, so that a lattice that fails takes nothing from the sieve.
    lattice_budget: Option<Budget>,
}

/// An interval that is no point and narrower than 1.
struct Target {
    interval: RangeInclusive<Rational>,
    least_den: BigInt,
    admits_all_from: BigInt,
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

impl Search {
    #[inline]
    pub(super) fn new() -> Self {
        Self {
            sieve_budget: Budget::of(MAX_COMMON_STEPS),
            lattice_budget: Some(Budget::of(MAX_COMMON_STEPS)),
        }
    }

    /// Returns `None` if there is none up to `max_den`, or an interval is empty.
    #[inline]
    pub(super) fn least(
        &mut self,
        intervals: &[RangeInclusive<Rational>],
        max_den: Option<&BigInt>,
    ) -> Result<Option<BigInt>, Error> {
        self.least_from(&BigInt::ONE, intervals, max_den)
    }

    /// The same for denominators of at least `min_den`.
    #[inline]
    pub(super) fn least_from(
        &mut self,
        min_den: &BigInt,
        intervals: &[RangeInclusive<Rational>],
        max_den: Option<&BigInt>,
    ) -> Result<Option<BigInt>, Error> {
        self.sieve_budget
            .spend(intervals.len() as u64 * SETUP_STEPS)
            .map_err(|Exhausted| too_long(min_den.clone()))?;
        if intervals.iter().any(RangeInclusive::is_empty) {
            return Ok(None);
        }
        // Points admit just the multiples of their denominators, so search among those.
        let points = intervals.iter().filter(|interval| interval.start() == interval.end());
        let unit =
            lcm(&points.map(|point| point.start().denom().into()).collect::<Vec<Rational>>());
        let scaled = intervals
            .iter()
            .filter(|interval| interval.start() != interval.end())
            .map(|interval| interval.start() * &unit..=interval.end() * &unit);
        let mut targets: Vec<Target> = scaled
            .filter(|interval| interval.end() - interval.start() < Rational::ONE)
            .filter_map(Target::new)
            .collect();
        let bits = targets
            .iter()
            .map(|target| target.interval.start().bits().max(target.interval.end().bits()))
            .max();
        let exact_steps = EXACT_STEPS * (1 + bits.unwrap_or(0) / 256);

        let unit = unit.numer();
        let max_den = max_den.map(|max_den| max_den / &unit);
        let mut first = targets
            .iter()
            .map(|target| target.least_den.clone())
            .fold(min_den.div_ceil(&unit), BigInt::max);
        // The first stretch is one denominator, which is often the answer.
        let mut last = first.clone();
        let (mut cone, steps_at_first) = (None::<Cone>, self.sieve_budget.left());
        while max_den.as_ref().is_none_or(|max_den| first <= *max_den) {
            last = max_den.iter().cloned().fold(last, BigInt::min);
            targets.retain(|target| first < target.admits_all_from);
            let (count, stretch) = (targets.len(), first.clone()..=last.clone());
            let is_slow = (2..=MAX_AXES).contains(&count)
                && steps_at_first - self.sieve_budget.left() > LATTICE_STEPS << count;
            let by_lattice =
                is_slow.then(|| self.least_in_cone(&mut cone, &targets, &stretch).ok()).flatten();
            // A stretch is searched whole, so it must not go far past the answer.
            let growth = if by_lattice.is_some() { count + 1 } else { 4 };
            match by_lattice
                .map_or_else(|| self.least_among(&mut targets, stretch, exact_steps), Ok)
            {
                Ok(None) => first = last + 1u8,
                Ok(Some(den)) => return Ok(Some(den * unit)),
                Err(Exhausted) => return Err(too_long(first * unit)),
            }
            first = cone.iter().map(|cone| cone.least_den.clone()).fold(first, BigInt::max);
            last = &first + &first / growth;
        }
        Ok(None)
    }

    /// `cone` keeps the lattice from one stretch to the next. Once spent, it is not tried again.
    #[inline]
    fn least_in_cone(
        &mut self,
        cone: &mut Option<Cone>,
        targets: &[Target],
        dens: &RangeInclusive<BigInt>,
    ) -> Result<Option<BigInt>, Exhausted> {
        let mut budget = self.lattice_budget.take().ok_or(Exhausted)?;
        let current = match cone.take().filter(|cone| cone.len() == targets.len()) {
            Some(current) => current,
            None => Cone::new(targets.iter().map(|target| &target.interval), &mut budget)?,
        };
        let least = cone.insert(current).least_among(dens, &mut budget)?;
        self.lattice_budget = Some(budget);
        Ok(least)
    }

    /// Steps through what the first target admits, and sieves that by the others.
    #[inline]
    fn least_among(
        &mut self,
        targets: &mut [Target],
        dens: RangeInclusive<BigInt>,
        exact_steps: u64,
    ) -> Result<Option<BigInt>, Exhausted> {
        let log10_den = Rational::from(dens.end().clone()).log10();
        targets.sort_by_cached_key(|target| (1e6 * target.density(log10_den)) as i64);
        let Some((sparsest, others)) = targets.split_first() else {
            return Ok(Some(dens.into_inner().0));
        };
        self.sieve_budget.spend(targets.len() as u64 * EXACT_STEPS)?;
        let mut least: Option<BigInt> = None;
        for mut progression in progressions(&sparsest.interval, dens) {
            self.sieve_budget.spend(8 * exact_steps)?;
            progression.last =
                least.iter().cloned().map(Into::into).fold(progression.last, Ord::min);
            least = self.first_of(progression, others, exact_steps)?.or(least);
        }
        Ok(least)
    }

    #[inline]
    fn first_of(
        &mut self,
        progression: Progression,
        targets: &[Target],
        exact_steps: u64,
    ) -> Result<Option<BigInt>, Exhausted> {
        let Progression { first, last, stride, .. } = progression;
        let [mut first, last, stride] = [first, last, stride].map(BigInt::from);
        loop {
            if let (Some(from), Some(to), Some(stride)) =
                (first.to_u64(), last.to_u64(), stride.to_u64())
            {
                let Some(survivor) = self.sieve(from..=to, stride, targets)? else {
                    return Ok(None);
                };
                first = survivor.into();
            }
            if first > last {
                return Ok(None);
            }
            let passed =
                targets.iter().take_while(|target| admits(&target.interval, &first)).count();
            if passed == targets.len() {
                return Ok(Some(first));
            }
            self.sieve_budget.spend((passed as u64 + 1) * exact_steps)?;
            first += &stride;
        }
    }

    /// The first denominator that no target rules out.
    #[inline]
    fn sieve(
        &mut self,
        dens: RangeInclusive<u64>,
        stride: u64,
        targets: &[Target],
    ) -> Result<Option<u64>, Exhausted> {
        let mut next = Some(*dens.start());
        while let Some(den) = next.filter(|den| den <= dens.end()) {
            let passed = targets.iter().take_while(|target| target.may_admit(den)).count();
            self.sieve_budget.spend(passed as u64 + 1)?;
            if passed == targets.len() {
                return Ok(Some(den));
            }
            next = den.checked_add(stride);
        }
        Ok(None)
    }
}

/// By halves, so that a long result is not passed over once for each value.
#[inline]
fn lcm(values: &[Rational]) -> Rational {
    match values {
        [] => Rational::ONE,
        [only] => only.clone(),
        _ => {
            let (first, second) = values.split_at(values.len() / 2);
            lcm(first).lcm(&lcm(second))
        }
    }
}

#[inline]
fn too_long(reached: BigInt) -> Error {
    let message = format!(
        "the search reached the denominator {} and its limit of {MAX_COMMON_STEPS} steps; widen the \
         tolerance, lower the bound, or give fewer digits or values",
        Rational::from(reached).brief()
    );
    Error::new(ErrorKind::LimitExceeded, message)
}
