//! The ratios of one range over one range, in order, each in logarithmic time.

use core::iter;
use core::ops::RangeInclusive;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use crate::budget::{Budget, Exhausted};
use crate::euclid::Direction;
use crate::integer::floor_divide;
use crate::limits::MAX_COMPOUND_STEPS;
use crate::{Approx, Rational, Rounding, Unreduced};

/// Both ranges are positive, and neither is empty.
#[derive(Clone)]
pub(super) struct Ranges {
    pub(super) nums: RangeInclusive<BigInt>,
    pub(super) dens: RangeInclusive<BigInt>,
}

/// A denominator d, with the remainder that p·d leaves modulo q.
struct Remainder {
    den: BigInt,
    size: BigInt,
}

impl Ranges {
    /// The ratios on one side of `x`, going away from it. `x` itself is on the left.
    pub(super) fn outward(
        &self,
        x: &Rational,
        side: Direction,
    ) -> impl Iterator<Item = Result<Unreduced, Exhausted>> + use<> {
        // The least ratio above a value is the reciprocal of the greatest flipped one below 1/value.
        let flipped = Self { nums: self.dens.clone(), dens: self.nums.clone() };
        let (ranges, unflipped) = (self.clone(), self.clone());
        let next = move |value: &Rational| match side {
            Direction::Left => unflipped.greatest_below(value),
            Direction::Right => {
                Ok(flipped.greatest_below(&value.recip())?.map(|ratio| ratio.recip()))
            }
        };
        let values = iter::successors(Some(Ok(x.clone())), move |value| {
            next(value.as_ref().ok()?).transpose()
        });
        values.skip(usize::from(side == Direction::Right)).flat_map(move |value| {
            let failure = value.is_err().then_some(Err(Exhausted));
            value.map(|value| ranges.multiples(value)).into_iter().flatten().map(Ok).chain(failure)
        })
    }

    /// The ways to write `value`, by growing denominator.
    fn multiples(&self, value: Rational) -> impl Iterator<Item = Unreduced> + use<> {
        let (num, den) = (value.numer(), value.denom());
        let first = self.nums.start().div_ceil(&num).max(self.dens.start().div_ceil(&den));
        let last = (self.nums.end() / &num).min(self.dens.end() / &den);
        iter::successors(Some(first), |count| Some(count + 1u8))
            .take_while(move |count| *count <= last)
            .map(move |count| Unreduced { numer: &num * &count, denom: &den * count })
    }

    fn greatest_below(&self, x: &Rational) -> Result<Option<Rational>, Exhausted> {
        let (p, q) = (x.numer(), x.denom());
        // From this denominator on, the numerator is below x.
        let allowing = |num: &BigInt| (num * &q / &p + 1u8).max(self.dens.start().clone());
        let (first, capped) = (allowing(self.nums.start()), allowing(self.nums.end()));
        let of_last_num = (capped <= *self.dens.end())
            .then(|| Rational::from(self.nums.end().clone()) / capped.clone());
        let free = first..=(capped - 1u8).min(self.dens.end().clone());
        Ok(of_last_num.max((!free.is_empty()).then(|| greatest_over(&p, &q, free)).transpose()?))
    }
}

/// The greatest fraction below p/q with a denominator d in a range. For each d, that is
/// p/q − (r + 1)/(q·d) with r = (p·d − 1) mod q.
///
/// The last d with the least r wins. A smaller d cannot beat it. Suppose that a larger d′ were the
/// best. Its fraction is the mediant of d's and of one over d′ − d, which is below p/q, as d′ has the
/// greater r. So that one is better still, and d′ − d has a multiple in the range.
///
/// So go down from the last d by the least step that lowers r, for as long as it does, and then
/// find the next such step. Those steps are denominators of semiconvergents below p/q, so this is
/// one run of Euclid's algorithm.
fn greatest_over(
    p: &BigInt,
    q: &BigInt,
    dens: RangeInclusive<BigInt>,
) -> Result<Rational, Exhausted> {
    let (first, last) = dens.into_inner();
    if last.bits() > u64::BITS.into()
        && let Some(greatest) = greatest_up_to(p, q, &last)
        && &last - &last % greatest.denom() >= first
    {
        return Ok(greatest);
    }
    // The two sides of the value share the steps.
    let mut budget = Budget::of(MAX_COMPOUND_STEPS / 2);
    let quotient = |a: &BigInt, b: &BigInt| floor_divide(a, b.magnitude()).0;
    let last_bits = last.bits();
    let mut at = Remainder { size: (p * &last - 1u8).mod_floor(q), den: last };
    let mut below = Remainder { den: BigInt::ONE, size: p.mod_floor(q) };
    let mut above = Remainder { den: BigInt::ZERO, size: q.clone() };
    while !below.size.is_zero() && &at.den - &first >= below.den {
        budget.spend(100 + (above.size.bits() + last_bits) / 32)?;
        if below.size <= at.size {
            let count = quotient(&at.size, &below.size);
            // The second quotient is long until the last step, so it is seldom computed.
            let room = &at.den - &first;
            let count = if &count * &below.den <= room { count } else { room / &below.den };
            at.den -= &count * &below.den;
            at.size -= count * &below.size;
        } else {
            above.advance(&quotient(&(&above.size - 1u8), &below.size), &below);
            let needed = -quotient(&(&at.size - &below.size), &above.size);
            below.advance(&needed.min(quotient(&below.size, &above.size)), &above);
        }
    }
    Ok(Rational::from((p * &at.den - 1u8) / q) / at.den)
}

/// The greatest fraction below p/q with any denominator up to `last`, in subquadratic time. It is the
/// answer for a range that holds a multiple of its denominator.
fn greatest_up_to(p: &BigInt, q: &BigInt, last: &BigInt) -> Option<Rational> {
    // Any such fraction is at least 1/(q·last) below p/q.
    let just_below = Rational::new(p * last - 1u8, q * last).ok()?;
    Approx::new().max_den(last.clone()).round(Rounding::Down).best(just_below).ok()
}

impl Remainder {
    /// Adds multiples of a denominator whose remainder is on the other side.
    fn advance(&mut self, count: &BigInt, other: &Self) {
        self.den += count * &other.den;
        self.size -= count * &other.size;
    }
}
