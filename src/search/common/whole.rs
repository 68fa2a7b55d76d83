//! Shares of one whole, whose numerators add up to their denominator.

use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::Signed;

use super::least::Search;
use super::shares::Share;
use crate::approx::admitted::numerators;
use crate::budget::long_product_steps;
use crate::search::tolerance::distances;
use crate::{Error, Rational};

/// Misses this near each other are crowded, and up to this many denominators are then tried in a row.
const CROWDED: u8 = 32;
const LONGEST_CROWD: u64 = 1 << 16;

/// The work of trying one on a short interval, in steps of the sieve.
const TRIAL_STEPS: u64 = 32;

/// Whether some numbers from the intervals add up to 1.
pub(super) fn can_add_up(intervals: &[RangeInclusive<Rational>]) -> bool {
    total(intervals).contains(&Rational::ONE)
}

pub(super) fn total(intervals: &[RangeInclusive<Rational>]) -> RangeInclusive<Rational> {
    intervals.iter().map(RangeInclusive::start).sum()
        ..=intervals.iter().map(RangeInclusive::end).sum()
}

/// Each interval's numerators are consecutive, so every sum between the least and the most is met.
pub(super) fn adds_up_over(intervals: &[RangeInclusive<Rational>], den: &BigInt) -> bool {
    let (mut least, mut most) = (BigInt::ZERO, BigInt::ZERO);
    let all_admit = intervals.iter().map(|interval| numerators(interval, den)).all(|choices| {
        (least, most) = (&least + choices.start(), &most + choices.end());
        !choices.is_empty()
    });
    all_admit && (least..=most).contains(den)
}

impl Search {
    /// [`least`](Self::least), among the denominators over which the intervals can add up.
    pub(super) fn least_adding_up(
        &mut self,
        intervals: &[RangeInclusive<Rational>],
        max_den: Option<&BigInt>,
    ) -> Result<Option<BigInt>, Error> {
        // Each share is 1 less the others. This leaves an interval empty if they cannot add up.
        let (least, most) = total(intervals).into_inner();
        let (room, excess) = (Rational::ONE - least, most - Rational::ONE);
        let tighten = |x: &RangeInclusive<Rational>| {
            (x.end() - &excess).max(x.start().clone())..=(x.start() + &room).min(x.end().clone())
        };
        let (mut from, tight): (_, Vec<_>) = (BigInt::ONE, intervals.iter().map(tighten).collect());
        let bits = intervals.iter().map(|x| x.start().bits().max(x.end().bits()));
        let trial_steps: u64 =
            bits.map(|bits| TRIAL_STEPS + 4 * long_product_steps(bits, bits)).sum();
        let mut crowd = 0;
        while let Some(den) = self.least(&from, &tight, max_den)? {
            if adds_up_over(intervals, &den) {
                return Ok(Some(den));
            }
            // Where misses crowd together, starting a search for each costs more than trying them all.
            crowd =
                if &den - &from < CROWDED.into() { (2 * crowd + 1).min(LONGEST_CROWD) } else { 0 };
            from = den + 1u8;
            self.spend(crowd * trial_steps, &from)?;
            for _ in 0..crowd {
                if max_den.is_none_or(|max_den| from <= *max_den) && adds_up_over(intervals, &from)
                {
                    return Ok(Some(from));
                }
                from += 1u8;
            }
        }
        Ok(None)
    }
}

/// What to do where two values are not known well enough to say which is nearer its new numerator.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Doubt {
    Narrow,
    /// No more precision is to be had, as for two equal irrationals. Either choice moves the fewest.
    Tie,
}

/// The furthest that one numerator can usefully move from the nearest.
struct Move {
    index: usize,
    step: BigInt,
    is_negative: bool,
    /// From the moved numerator to the value times the denominator.
    distance: RangeInclusive<Rational>,
}

/// Moves the fewest of the nearest `nums` within their intervals so that they add up to `den`, as some
/// must. Of those that can move as far, the one that is then nearest its value moves first, but one
/// that would become negative moves last. Returns `None` if the values are not known well enough.
pub(super) fn allot(
    mut nums: Vec<BigInt>,
    shares: &[Share],
    den: &BigInt,
    doubt: Doubt,
) -> Option<Vec<BigInt>> {
    let mut missing = den - nums.iter().sum::<BigInt>();
    let furthest = |(index, (num, share)): (usize, (&BigInt, &Share))| {
        let [step, outer_step] = [&share.inner, &share.outer].map(|interval| {
            let (least, most) = numerators(interval, den).into_inner();
            missing.clone().clamp(least - num, most - num)
        });
        let moved = Rational::from(num + &step);
        let scaled = share.value.start() * den.clone()..=share.value.end() * den.clone();
        let (is_negative, distance) = (moved.is_negative(), distances(&moved, &scaled));
        (step == outer_step).then_some(Move { index, step, is_negative, distance })
    };
    let mut moves: Vec<Move> =
        nums.iter().zip(shares).enumerate().map(furthest).collect::<Option<_>>()?;
    moves
        .sort_by_cached_key(|m| (Reverse(m.step.abs()), m.is_negative, m.distance.start().clone()));
    for rivals in moves.chunk_by(|a, b| a.step == b.step && a.is_negative == b.is_negative) {
        let mut before: Option<BigInt> = None;
        for (place, Move { index, step, distance, .. }) in rivals.iter().enumerate() {
            let step = if step.abs() < missing.abs() { step.clone() } else { missing.clone() };
            // The order of rivals matters only where one moves less than the one before it.
            let may_be_further = |earlier: &Move| earlier.distance.end() > distance.start();
            if doubt == Doubt::Narrow
                && before.is_some_and(|before| before != step)
                && rivals[..place].iter().any(may_be_further)
            {
                return None;
            }
            missing -= &step;
            nums[*index] += &step;
            before = Some(step);
        }
    }
    Some(nums)
}

/// The least error within which the values can add up over `den`.
pub(super) fn least_error(values: &[Rational], den: &BigInt) -> Rational {
    // What the floors miss is dealt out evenly, and the rest to the largest remainders. Any two
    // errors are then within 1 of each other, so no exchange lowers the largest.
    let scaled: Vec<Rational> = values.iter().map(|x| x * den.clone()).collect();
    let floors: Rational = scaled.iter().map(Rational::floor).sum();
    let missing = Rational::from(den.clone()) - floors;
    let each = (&missing / values.len()).floor();
    let raised = missing - &each * values.len();
    let mut remainders: Vec<Rational> = scaled.iter().map(|x| x - x.floor()).collect();
    remainders.sort_unstable_by(|a, b| b.cmp(a));
    let error = |(place, remainder): (usize, &Rational)| {
        (&each + u8::from(Rational::from(place) < raised) - remainder).abs()
    };
    remainders.iter().enumerate().map(error).max().unwrap_or_default() / den.clone()
}
