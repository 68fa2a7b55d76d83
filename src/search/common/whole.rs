//! Shares of one whole, whose numerators add up to their denominator.

use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::Signed;

use super::least::Search;
use crate::approx::admitted::numerators;
use crate::{Error, Rational};

/// Whether some numbers from the intervals add up to 1.
#[inline]
pub(super) fn can_add_up(intervals: &[RangeInclusive<Rational>]) -> bool {
    let [least, most]: [Rational; 2] = [
        intervals.iter().map(RangeInclusive::start).sum(),
        intervals.iter().map(RangeInclusive::end).sum(),
    ];
    (least..=most).contains(&Rational::ONE)
}

/// Each interval's numerators are consecutive, so every sum between the least and the most is met.
#[inline]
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
    #[inline]
    pub(super) fn least_adding_up(
        &mut self,
        intervals: &[RangeInclusive<Rational>],
        max_den: Option<&BigInt>,
    ) -> Result<Option<BigInt>, Error> {
        let (mut from, can_add_up) = (BigInt::ONE, can_add_up(intervals));
        while can_add_up && let Some(den) = self.least(&from, intervals, max_den)? {
            if adds_up_over(intervals, &den) {
                return Ok(Some(den));
            }
            from = den + 1u8;
        }
        Ok(None)
    }
}

/// Numerators from the intervals that add up to `den`, as some must, with the fewest that are not
/// the nearest. Of those that can move as far, the one that is then nearest its value moves first,
/// but one that would become negative moves last.
#[inline]
pub(super) fn allot(
    values: &[Rational],
    intervals: &[RangeInclusive<Rational>],
    den: &BigInt,
) -> Vec<BigInt> {
    let scaled: Vec<Rational> = values.iter().map(|x| x * den.clone()).collect();
    let choices: Vec<_> = intervals.iter().map(|interval| numerators(interval, den)).collect();
    let nearest = |(x, choices): (&Rational, &RangeInclusive<BigInt>)| {
        x.round().numer().clamp(choices.start().clone(), choices.end().clone())
    };
    let mut nums: Vec<BigInt> = scaled.iter().zip(&choices).map(nearest).collect();
    let mut missing = den - nums.iter().sum::<BigInt>();
    let step = |index: usize, num: &BigInt, missing: &BigInt| {
        missing.clone().clamp(choices[index].start() - num, choices[index].end() - num)
    };
    let mut order: Vec<usize> = (0..nums.len()).collect();
    order.sort_by_cached_key(|&index| {
        let step = step(index, &nums[index], &missing);
        let moved = &nums[index] + &step;
        (Reverse(step.abs()), moved.is_negative(), (&scaled[index] - moved).abs())
    });
    for index in order {
        let step = step(index, &nums[index], &missing);
        missing -= &step;
        nums[index] += step;
    }
    nums
}

/// The least error within which the values can add up over `den`.
#[inline]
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
