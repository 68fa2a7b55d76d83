//! The least denominator q for which each of several intervals holds a multiple of 1/q.
//!
//! Denominators are scanned in growing blocks. The sieve costs nothing to start, so it goes first. Once
//! it has cost about as much as a lattice would, the lattice takes over for as long as it can.

use alloc::{format, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigInt;
use num_integer::Integer;

use super::cone::Cone;
use super::neighbors::Neighbors;
use super::sieve::Sieve;
use crate::budget::{Budget, Exhausted, long_product_steps};
use crate::limits::MAX_COMMON_STEPS;
use crate::{Error, ErrorKind, Rational};

/// The work of preparing an interval for a search, in steps of the sieve.
const SETUP_STEPS: u64 = 2000;

/// The same for long ends, whose greatest common divisors take about this many products.
const SETUP_PRODUCTS: u64 = 60;

/// The sieve keeps on for this many more steps where intervals nearly coincide. The lattice is slow
/// there, since few of its short vectors lie in the cone.
const NEIGHBORS_STEPS: u64 = 50_000_000;

/// A block of fewer denominators than 2 to this power costs about the same to sieve.
const SHORTEST_BLOCK_BITS: u64 = 8;

/// A lattice's reduction costs roughly this many steps times the cube of the number of intervals.
const REDUCTION_STEPS: u64 = 2000;

/// Listing its vectors costs roughly this many steps times 2 to the number of intervals.
const LISTING_STEPS: u64 = 100;

/// The numbers of intervals for which the lattice is used. With more, too few of the vectors that it
/// lists lie in the cone.
const LATTICE_SIZES: RangeInclusive<usize> = 2..=20;

/// Searches that share one budget of work.
pub(super) struct Search {
    budget: Budget,
    /// How much more of it may go to lattices. It is only a part, so that the sieve can still follow a
    /// lattice that fails.
    lattice_share: u64,
}

/// The progress of one search. Its denominators are counted in multiples of `unit`.
struct Scan {
    unit: BigInt,
    sieve: Sieve,
    neighbors: Option<Neighbors>,
    start: BigInt,
    block: RangeInclusive<BigInt>,
    /// The lattice has proved that no smaller denominator fits.
    min_den: BigInt,
    max_den: Option<BigInt>,
}

impl Search {
    pub(super) fn new(steps: u64) -> Self {
        Self { budget: Budget::of(steps), lattice_share: steps / 4 * 3 }
    }

    pub(super) fn spend(&mut self, steps: u64, reached: &BigInt) -> Result<(), Error> {
        self.budget.spend(steps).map_err(|Exhausted| too_long(reached.clone()))
    }

    /// Searches from `min_den` to `max_den`. Returns `None` if none fits, or an interval is empty.
    pub(super) fn least(
        &mut self,
        min_den: &BigInt,
        intervals: &[RangeInclusive<Rational>],
        max_den: Option<&BigInt>,
    ) -> Result<Option<BigInt>, Error> {
        let setup = |interval: &RangeInclusive<Rational>| {
            let bits = interval.start().bits().max(interval.end().bits());
            SETUP_STEPS + SETUP_PRODUCTS * long_product_steps(bits, bits)
        };
        let setup = intervals.iter().map(setup).sum();
        self.spend(setup, min_den)?;
        if intervals.iter().any(RangeInclusive::is_empty) {
            return Ok(None);
        }
        let mut scan = Scan::new(min_den, intervals, max_den);
        let head_start = if scan.neighbors.is_some() { NEIGHBORS_STEPS } else { 0 };
        let is_slow = |spent, size: usize| {
            LATTICE_SIZES.contains(&size)
                && spent
                    > head_start + REDUCTION_STEPS * size.pow(3) as u64 + (LISTING_STEPS << size)
        };
        let mut least = scan.by_sieve(&mut self.budget, is_slow)?;
        if least.is_none() && self.lattice_share > 0 {
            least = self.by_lattice(&mut scan);
        }
        if least.is_none() {
            least = scan.by_sieve(&mut self.budget, |_, _| false)?;
        }
        Ok(least.map(|den| den * scan.unit))
    }

    /// Lets the lattice advance the scan for as long as its share lasts.
    fn by_lattice(&mut self, scan: &mut Scan) -> Option<BigInt> {
        let allowed = self.lattice_share.min(self.budget.left());
        let mut share = Budget::of(allowed);
        let found = scan.by_lattice(&mut share);
        let spent = allowed - share.left();
        self.budget = Budget::of(self.budget.left() - spent);
        self.lattice_share = if found.is_ok() { self.lattice_share - spent } else { 0 };
        found.ok().flatten()
    }
}

impl Scan {
    fn new(
        min_den: &BigInt,
        intervals: &[RangeInclusive<Rational>],
        max_den: Option<&BigInt>,
    ) -> Self {
        // A point admits just the multiples of its denominator, so the scan keeps to those.
        let (points, others): (Vec<_>, Vec<_>) =
            intervals.iter().partition(|x| x.start() == x.end());
        let unit = lcm(&points.iter().map(|x| x.start().denom().into()).collect::<Vec<_>>());
        let sieve = Sieve::new(others.iter().map(|x| x.start() * &unit..=x.end() * &unit));
        let unit = unit.numer();
        let least_dens = sieve.targets.iter().map(|target| target.least_den.clone());
        let first = least_dens.fold(min_den.div_ceil(&unit), BigInt::max);
        let neighbors =
            Neighbors::past(&first, sieve.targets.iter().map(|target| &target.interval));
        let first = neighbors.as_ref().map_or(first, |chain| chain.least_den.clone());
        let max_den = max_den.map(|max_den| max_den / &unit);
        // The first block is one denominator, which is often the answer.
        Self {
            unit,
            sieve,
            neighbors,
            start: first.clone(),
            block: first.clone()..=first,
            min_den: BigInt::ZERO,
            max_den,
        }
    }

    /// Returns the current block within the bound, and drops the targets that admit all from there on.
    fn enter_block(&mut self) -> Option<RangeInclusive<BigInt>> {
        let (first, last) =
            (self.block.start(), self.max_den.iter().fold(self.block.end(), Ord::min));
        self.sieve.targets.retain(|target| *first < target.admits_all_from);
        (first <= last).then(|| first.clone()..=last.clone())
    }

    /// Moves to the next block, whose length is its start over `divisor`.
    fn advance(&mut self, divisor: usize) {
        let first = (self.block.end() + 1u8).max(self.min_den.clone());
        self.block = first.clone()..=&first + &first / divisor;
    }

    /// Moves to the next block of the sieve. A block costs at least the root of its length, so the
    /// first is only about as long as the way to the answer is likely to be, and the next ones double.
    /// For neighbours that is about the root of their least denominator.
    fn advance_sieve(&mut self) {
        self.advance(4);
        let first = self.block.start();
        let likely_bits = match self.neighbors {
            Some(_) => first.bits() / 2,
            None => (self.sieve.spacing_bits(first) + SHORTEST_BLOCK_BITS).min(first.bits()),
        };
        let last = first + (first - &self.start) + (BigInt::ONE << likely_bits);
        self.block = first.clone()..=last.min(self.block.end().clone());
    }

    /// Sieves up to the bound, or until `stop` holds for the steps spent and the number of targets.
    fn by_sieve(
        &mut self,
        budget: &mut Budget,
        stop: impl Fn(u64, usize) -> bool,
    ) -> Result<Option<BigInt>, Error> {
        let at_start = budget.left();
        while let Some(block) = self.enter_block()
            && !stop(at_start - budget.left(), self.sieve.targets.len())
        {
            let sliver = self.neighbors.as_ref().and_then(|chain| chain.sliver(block.end()));
            match self.sieve.least_among(block, sliver, budget) {
                Ok(None) => self.advance_sieve(),
                found => return found.map_err(|_| too_long(self.block.start() * &self.unit)),
            }
        }
        Ok(None)
    }

    /// Lists lattice points up to the bound, or until too few targets are left.
    fn by_lattice(&mut self, budget: &mut Budget) -> Result<Option<BigInt>, Exhausted> {
        let mut previous: Option<Cone> = None;
        while let Some(block) = self.enter_block()
            && LATTICE_SIZES.contains(&self.sieve.targets.len())
        {
            let targets = &self.sieve.targets;
            let cone = match previous.filter(|cone| cone.len() == targets.len()) {
                Some(cone) => cone,
                None => Cone::new(targets.iter().map(|target| &target.interval), budget)?,
            };
            self.min_den.clone_from(&cone.least_den);
            if let Some(den) = cone.least_among(&block, budget)? {
                return Ok(Some(den));
            }
            // A block is searched whole, so it must not go far past the answer.
            self.advance(cone.len() + 1);
            previous = Some(cone);
        }
        Ok(None)
    }
}

/// Works by halves, so that a long result is not read once for each value.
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

fn too_long(reached: BigInt) -> Error {
    let message = format!(
        "the search reached the denominator {} and its limit of {MAX_COMMON_STEPS} steps; widen the \
         tolerance, lower the bound, or give fewer digits or values",
        Rational::from(reached).brief()
    );
    Error::new(ErrorKind::LimitExceeded, message)
}

pub(super) fn past_bound() -> Error {
    let message = "no denominator within the bound meets the tolerance; raise one or the other";
    Error::new(ErrorKind::NoSolution, message)
}
