//! Factors in a row, with limits between them.
//!
//! A backtracking search fixes every factor but the one with the most members, which then varies in a
//! sorted stream. It tries only members with which every later limit can still be met. For the varying
//! factor all others are known, so exactly the members that meet the limits are kept.

use alloc::{format, vec::Vec};
use core::ops::Range;

use super::factor::{Factor, FractionPart, in_words};
use super::set::{too_large, too_long, too_many};
use super::setting::Choice;
use super::streams::{Cursor, SortedStream};
use crate::budget::Budget;
use crate::euclid::{Direction, Fraction};
use crate::limits::MAX_COMPOUND_PRODUCTS;
use crate::{Error, ErrorKind, Rational, Rounding};

/// The work of finding the members that one limit allows.
const LIMIT_STEPS: u64 = 3;

const ONE: Fraction<u64> = Fraction { num: 1, den: 1 };

/// Bounds on the running product after the first `factors` factors.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Limit<T> {
    pub(super) factors: usize,
    pub(super) low: T,
    pub(super) high: T,
}

#[derive(Clone)]
pub(super) struct Chain {
    factors: Vec<Factor>,
    /// The index of the factor with the most members.
    varying: usize,
    pub(super) streams: Vec<SortedStream>,
    /// Each stream has a row here, which holds its member of each factor.
    members: Vec<u64>,
}

struct Backtracking<'a> {
    chain: &'a mut Chain,
    /// These are divided by the source, so they bound the ratio alone.
    limits: &'a [Limit<Fraction<u64>>],
    /// The member of each factor that is fixed so far.
    chosen: Vec<Option<u64>>,
    budget: &'a mut Budget,
    max_streams: usize,
}

impl Chain {
    pub(super) fn new(
        factors: Vec<Factor>,
        source: &Rational,
        limits: &[Limit<Option<Rational>>],
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        for part in [FractionPart::Num, FractionPart::Den] {
            let mut side = factors.iter().filter(|factor| factor.part == part);
            side.try_fold(1u64, |most, factor| most.checked_mul(factor.set.last()))
                .ok_or_else(too_large)?;
        }
        let on_ratio = |Limit { factors, low, high }: &Limit<Option<Rational>>| {
            let end = |end: &Option<Rational>, side, or_else| {
                end.as_ref().map_or(Fraction { num: or_else, den: 1 }, |end| {
                    in_words(&(end / source), side)
                })
            };
            Limit {
                factors: *factors,
                low: end(low, Rounding::Up, 0),
                high: end(high, Rounding::Down, u64::MAX),
            }
        };
        let ratio_limits: Vec<_> = limits.iter().map(on_ratio).collect();
        let varying = (0..factors.len()).max_by_key(|&index| factors[index].set.len()).unwrap_or(0);
        let mut chain = Self { factors, varying, streams: Vec::new(), members: Vec::new() };
        if chain.find_streams(&ratio_limits, usize::MAX, budget)? {
            return Ok(chain);
        }
        // The error names the first limit that cannot be met.
        let mut met = 0;
        while chain.find_streams(&ratio_limits[..=met], 1, budget)? {
            met += 1;
        }
        let [low, high] = [&limits[met].low, &limits[met].high]
            .map(|end| end.as_ref().map(Rational::brief).unwrap_or_default());
        let earlier = if met > 0 { ", together with those before it" } else { "" };
        let message = format!("no setting meets limit {}, {low}..{high}{earlier}", met + 1);
        Err(Error::new(ErrorKind::NoSolution, message))
    }

    /// Finds up to `max_streams` streams that meet the limits, and returns whether there are any.
    fn find_streams(
        &mut self,
        limits: &[Limit<Fraction<u64>>],
        max_streams: usize,
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        self.streams.clear();
        self.members.clear();
        // A limit before the first factor bounds the source itself, where the ratio is 1.
        let mut on_source = limits.iter().filter(|limit| limit.factors == 0);
        if on_source.all(|Limit { low, high, .. }| low.num <= low.den && high.num >= high.den) {
            let chosen = alloc::vec![None; self.factors.len()];
            Backtracking { chain: self, limits, chosen, budget, max_streams }.choose_from(0)?;
        }
        Ok(!self.streams.is_empty())
    }

    pub(super) fn varying(&self) -> &Factor {
        &self.factors[self.varying]
    }

    pub(super) fn choice(&self, cursor: &Cursor) -> Choice {
        let row = &self.members[cursor.stream as usize * self.factors.len()..];
        let varied = self.varying().set.get(cursor.index).unwrap_or_default();
        let member = |index: usize| if index == self.varying { varied } else { row[index] }.into();
        let side = |part: FractionPart| {
            (0..self.factors.len()).filter(|&i| self.factors[i].part == part).map(member).collect()
        };
        Choice { nums: side(FractionPart::Num), dens: side(FractionPart::Den) }
    }
}

impl Backtracking<'_> {
    /// Tries each way to fix the factors from `index` on.
    fn choose_from(&mut self, index: usize) -> Result<(), Error> {
        if index == self.chain.varying {
            return self.choose_from(index + 1);
        }
        if index == self.chosen.len() {
            return self.add_stream();
        }
        for member in self.window(index)? {
            if self.chain.streams.len() == self.max_streams {
                break;
            }
            self.chosen[index] = self.chain.factors[index].set.get(member);
            self.choose_from(index + 1)?;
        }
        self.chosen[index] = None;
        Ok(())
    }

    fn add_stream(&mut self) -> Result<(), Error> {
        let (varying, count) = (self.chain.varying, self.chosen.len());
        let window = self.window(varying)?;
        if !window.is_empty() {
            // Every other factor is chosen, so both extremes are their exact ratio.
            let fixed = self.extreme(ONE, 0..count, varying, Direction::Left);
            self.chain.streams.push(SortedStream { fixed, window });
            self.chain.members.extend(self.chosen.iter().map(|member| member.unwrap_or_default()));
        }
        let is_too_many = self.chain.streams.len() as u64 > MAX_COMPOUND_PRODUCTS;
        if is_too_many { Err(too_many()) } else { Ok(()) }
    }

    /// The indices of a factor's members with which every later limit can still be met.
    fn window(&mut self, index: usize) -> Result<Range<u64>, Error> {
        let factors = &self.chain.factors;
        let factor = &factors[index];
        // Swapping equal factors with no limit between them makes no new setting, so their members
        // are kept in increasing order.
        let earlier = self.limits.partition_point(|limit| limit.factors <= index);
        let last_limit = self.limits[..earlier].last();
        let twin =
            (last_limit.map_or(0, |limit| limit.factors)..index).rfind(|&i| factors[i] == *factor);
        let least = twin.and_then(|twin| self.chosen[twin]).unwrap_or(1);
        let mut window = factor.set.count_up_to(least - 1)..factor.set.len();
        let (mut extremes, mut counted, mut steps) = ([ONE; 2], 0, 4 + factors.len() as u64);
        for Limit { factors: count, low, high } in &self.limits[earlier..] {
            // The least ratio must not pass the upper end, nor the greatest the lower end.
            let ends = [(Direction::Left, high), (Direction::Right, low)];
            for (extreme, (side, end)) in extremes.iter_mut().zip(ends) {
                *extreme = self.extreme(*extreme, counted..*count, index, side);
                let allowed = factor.indices_within(*extreme, side, *end);
                window = window.start.max(allowed.start)..window.end.min(allowed.end);
            }
            (counted, steps) = (*count, steps + LIMIT_STEPS);
            if window.is_empty() {
                break;
            }
        }
        self.budget.spend(steps).map_err(too_long)?;
        Ok(window)
    }

    /// The least or greatest that some `factors` can still make of `ratio`, without `left_out`.
    fn extreme(
        &self,
        ratio: Fraction<u64>,
        factors: Range<usize>,
        left_out: usize,
        side: Direction,
    ) -> Fraction<u64> {
        factors.filter(|&index| index != left_out).fold(ratio, |ratio, index| {
            let factor = &self.chain.factors[index];
            let furthest =
                || if factor.falls_toward(side) { factor.set.first() } else { factor.set.last() };
            factor.part.apply(ratio, self.chosen[index].unwrap_or_else(furthest))
        })
    }
}
