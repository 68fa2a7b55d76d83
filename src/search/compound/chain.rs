//! Factors in a row, with limits between them.
//!
//! All factors but the widest are looped over, and the widest is solved for. Each loop keeps only
//! the members with which every later limit can still be met, so the last is exact.

use alloc::{format, vec::Vec};
use core::ops::{Range, RangeInclusive};

use super::factor::{Factor, FractionPart, in_words};
use super::set::{too_large, too_many};
use super::setting::Choice;
use super::streams::{Cursor, SortedStream};
use crate::euclid::{Direction, Fraction};
use crate::interrupt::checkpoint;
use crate::limits::MAX_COMPOUND_PRODUCTS;
use crate::{Error, ErrorKind, Rational, Rounding};

const ONE: Fraction<u64> = Fraction { num: 1, den: 1 };

/// Bounds on the source times the first factors.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Limit {
    pub(super) factors: usize,
    pub(super) range: RangeInclusive<Rational>,
}

#[derive(Clone)]
pub(super) struct Chain {
    factors: Vec<Factor>,
    /// The index of the widest factor.
    varying: usize,
    pub(super) streams: Vec<SortedStream>,
    /// For each stream in turn, a member for each factor.
    members: Vec<u64>,
}

/// A limit on the ratio alone.
struct Gate {
    factors: usize,
    low: Fraction<u64>,
    high: Fraction<u64>,
}

struct Backtracking<'a> {
    chain: &'a mut Chain,
    gates: &'a [Gate],
    /// The member that each factor has now, if its loop has begun.
    chosen: Vec<Option<u64>>,
    steps_left: u64,
    streams_wanted: usize,
}

impl Chain {
    #[inline]
    pub(super) fn new(
        factors: Vec<Factor>,
        source: &Rational,
        limits: &[Limit],
    ) -> Result<Self, Error> {
        for part in [FractionPart::Num, FractionPart::Den] {
            let mut side = factors.iter().filter(|factor| factor.part == part);
            side.try_fold(1u64, |most, factor| most.checked_mul(factor.set.last()))
                .ok_or_else(too_large)?;
        }
        let gate = |limit: &Limit| Gate {
            factors: limit.factors,
            low: in_words(&(limit.range.start() / source), Rounding::Up),
            high: in_words(&(limit.range.end() / source), Rounding::Down),
        };
        let gates: Vec<Gate> = limits.iter().map(gate).collect();
        let varying = (0..factors.len()).max_by_key(|&index| factors[index].set.len()).unwrap_or(0);
        let mut chain = Self { factors, varying, streams: Vec::new(), members: Vec::new() };
        if chain.fill(&gates, usize::MAX)? {
            return Ok(chain);
        }
        let mut met = 0;
        while chain.fill(&gates[..=met], 1)? {
            met += 1;
        }
        let [low, high] = [limits[met].range.start(), limits[met].range.end()].map(Rational::brief);
        let earlier = if met > 0 { ", together with those before it" } else { "" };
        let message = format!("no setting meets limit {}, {low}..{high}{earlier}", met + 1);
        Err(Error::new(ErrorKind::NoSolution, message))
    }

    /// Returns whether there are any streams.
    #[inline]
    fn fill(&mut self, gates: &[Gate], streams_wanted: usize) -> Result<bool, Error> {
        self.streams.clear();
        self.members.clear();
        let shuts_source = |gate: &Gate| {
            gate.factors == 0 && (gate.low.num > gate.low.den || gate.high.num < gate.high.den)
        };
        if !gates.iter().any(shuts_source) {
            let chosen = alloc::vec![None; self.factors.len()];
            Backtracking {
                chain: self,
                gates,
                chosen,
                steps_left: 8 * MAX_COMPOUND_PRODUCTS,
                streams_wanted,
            }
            .run(0)?;
        }
        Ok(!self.streams.is_empty())
    }

    #[inline]
    pub(super) fn varying(&self) -> &Factor {
        &self.factors[self.varying]
    }

    #[inline]
    pub(super) fn choice(&self, cursor: &Cursor) -> Choice {
        let members = &self.members[cursor.stream as usize * self.factors.len()..];
        let moved = self.varying().set.get(cursor.index).unwrap_or_default();
        let side = |part: FractionPart| {
            let all = self.factors.iter().zip(members).enumerate();
            all.filter(|(_, (factor, _))| factor.part == part)
                .map(|(index, (_, &member))| {
                    if index == self.varying { moved } else { member }.into()
                })
                .collect()
        };
        Choice { nums: side(FractionPart::Num), dens: side(FractionPart::Den) }
    }
}

impl Backtracking<'_> {
    /// Backtracking over the factors from `index` on.
    #[inline]
    fn run(&mut self, index: usize) -> Result<(), Error> {
        if index == self.chain.varying {
            return self.run(index + 1);
        }
        if index == self.chosen.len() {
            return self.add_stream();
        }
        for member in self.window(index) {
            if self.chain.streams.len() == self.streams_wanted {
                break;
            }
            checkpoint();
            self.steps_left = self.steps_left.checked_sub(1).ok_or_else(too_many)?;
            self.chosen[index] = self.chain.factors[index].set.get(member);
            self.run(index + 1)?;
        }
        self.chosen[index] = None;
        Ok(())
    }

    #[inline]
    fn add_stream(&mut self) -> Result<(), Error> {
        let (varying, count) = (self.chain.varying, self.chosen.len());
        let stream = SortedStream {
            fixed: self.extreme(varying, count, Direction::Left),
            window: self.window(varying),
        };
        if !stream.window.is_empty() {
            self.chain.streams.push(stream);
            self.chain.members.extend(self.chosen.iter().map(|member| member.unwrap_or_default()));
        }
        if self.chain.streams.len() as u64 > MAX_COMPOUND_PRODUCTS {
            Err(too_many())
        } else {
            Ok(())
        }
    }

    /// The indices of a factor's members with which no later limit is out of reach. Factors from equal
    /// sets with no limit between them never fall, so that swapping them makes no new setting.
    #[inline]
    fn window(&self, index: usize) -> Range<u64> {
        let factor = &self.chain.factors[index];
        let stage = self.gates.iter().map(|gate| gate.factors).rfind(|&count| count <= index);
        let twin =
            (stage.unwrap_or(0)..index).rfind(|&earlier| self.chain.factors[earlier] == *factor);
        let least = twin.and_then(|twin| self.chosen[twin]).unwrap_or(1);
        let mut window = factor.set.count_up_to(least - 1)..factor.set.len();
        for gate in self.gates.iter().filter(|gate| gate.factors > index) {
            for (side, bound) in [(Direction::Left, gate.high), (Direction::Right, gate.low)] {
                let indices_within =
                    factor.indices_within(self.extreme(index, gate.factors, side), side, bound);
                window = window.start.max(indices_within.start)..window.end.min(indices_within.end);
            }
        }
        window
    }

    /// How far to one side the ratio of the first `count` factors can go, leaving one out.
    #[inline]
    fn extreme(&self, left_out: usize, count: usize, side: Direction) -> Fraction<u64> {
        (0..count).filter(|&index| index != left_out).fold(ONE, |ratio, index| {
            let factor = &self.chain.factors[index];
            let furthest =
                || if factor.falls_toward(side) { factor.set.first() } else { factor.set.last() };
            factor.part.apply(ratio, self.chosen[index].unwrap_or_else(furthest))
        })
    }
}
