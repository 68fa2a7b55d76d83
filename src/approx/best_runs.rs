//! Which semiconvergents are best approximations.
//!
//! A term a stands for a run of a steps, whose fractions move from the convergent before last
//! toward the number, and end at the next convergent. Within a run each step is closer than the one
//! before, so the best approximations are the steps from some first one on, as far as the bounds go.

use core::cmp::Ordering;

use num_bigint::{BigUint, Sign};

use super::{Approx, Rounding};
use crate::euclid::bounded::Bounds;
use crate::euclid::{Direction, Fraction};
use crate::integer::Int;
use crate::real::{ConvergentPair, Enclosure, FIRST_PRECISION, Terms};
use crate::{Error, Rational, Real};

impl Approx {
    /// If `x` is known only by intervals, returns an enclosure whose ends share its first best
    /// approximation.
    #[inline(always)]
    pub(super) fn enclosure_for_list(&self, x: &impl Real) -> Result<Option<Enclosure>, Error> {
        self.bounds::<u64>(Sign::Plus)?;
        if x.in_machine_words().is_some() {
            return Ok(None);
        }
        let mut enclosure = Enclosure::new(x, FIRST_PRECISION)?;
        self.clone().max_den(1).best_by(x, &mut enclosure)?;
        Ok(enclosure.nature().is_some().then_some(enclosure))
    }

    /// The first best approximation. It is a whole number, and no run lists it.
    #[inline]
    pub(super) fn best_whole(&self, x: &dyn Real) -> Result<Rational, Error> {
        self.clone().max_den(1).best(x)
    }

    #[inline(always)]
    pub(super) fn best_runs(&self, x: &dyn Real) -> Result<BestRuns, Error> {
        let mut number = Enclosure::new(x, FIRST_PRECISION)?;
        let bounds: Bounds<BigUint> = self.bounds(number.decide(|x| Ok(x.sign()))?)?;
        let (mut terms, mut pair) = (x.terms(), ConvergentPair::START);
        pair.push(&terms.next_int().unwrap_or(Ok(Int::ZERO))?);
        Ok(BestRuns {
            number,
            bounds: bounds.map(|bound| bound.map(Int::from)),
            rounding: self.rounding,
            terms,
            pair,
            steps_cut: Int::ZERO,
        })
    }
}

/// A cursor over the runs of a number. It starts on the floor's, which lists nothing.
pub(super) struct BestRuns {
    number: Enclosure,
    bounds: Bounds<Int>,
    rounding: Rounding,
    terms: Terms,
    /// It ends at the current run's last best approximation.
    pub(super) pair: ConvergentPair,
    /// How many of the current run's steps are past the bounds. If any is, the list ends there.
    pub(super) steps_cut: Int,
}

impl BestRuns {
    /// Moves to the next run, if there is one, and returns how many best approximations it has.
    #[inline(always)]
    pub(super) fn advance(&mut self) -> Result<Option<Int>, Error> {
        if !self.steps_cut.is_zero() {
            return Ok(None);
        }
        let Some(term) = self.terms.next_int().transpose()? else { return Ok(None) };
        // The run after the floor starts from 1/0, so its first step is a whole number.
        let starts_whole = self.pair.before_last().den.is_zero();
        self.pair.push(&term);
        let mut count = self.closer_steps(&term)?;
        if starts_whole {
            count = count.min(&term - 1);
        }
        let end = self.pair.last();
        if self.bounds.den.as_ref().is_some_and(|bound| end.den > *bound)
            || self.bounds.num.as_ref().is_some_and(|bound| end.num.abs() > *bound)
        {
            self.steps_cut = self.steps_past_bounds();
            count = (&count - &self.steps_cut).max(Int::ZERO);
            if !count.is_zero() {
                self.pair.shorten(&self.steps_cut);
            }
        }
        Ok(Some(count))
    }

    /// How many steps at the end of the run are closer than all before them.
    #[inline(always)]
    fn closer_steps(&mut self, term: &Int) -> Result<Int, Error> {
        let direction = self.pair.next_direction().opposite();
        match (self.rounding, direction) {
            (Rounding::Nearest, _) => self.steps_past_half(term, direction),
            (Rounding::Down, Direction::Right) | (Rounding::Up, Direction::Left) => {
                Ok(term.clone())
            }
            // A run on the wrong side counts only if it ends at the number itself.
            _ => Ok(i64::from(self.terms.has_ended()).into()),
        }
    }

    /// Steps past the middle of a run beat the convergent before, and those short of the middle do
    /// not. Only a step at the very middle needs a comparison.
    #[inline(always)]
    fn steps_past_half(&mut self, term: &Int, direction: Direction) -> Result<Int, Error> {
        let half = term.div_floor(&Int::Small(2));
        if term.is_odd() {
            return Ok(&half + 1);
        }
        let (middle, rival) = (self.pair.last_less(&half), self.pair.before_last());
        // A run to the right stays below the number.
        let own_side =
            if direction == Direction::Right { Ordering::Less } else { Ordering::Greater };
        let side = match self.number.exact() {
            Some(x) => cmp_with_midpoint(x, &middle, &rival),
            None => self.number.decide(|x| Ok(cmp_with_midpoint(x, &middle, &rival)))?,
        };
        Ok(&half + i64::from(side == own_side))
    }

    /// How many steps back from the convergent bring both parts within their bounds.
    #[inline]
    fn steps_past_bounds(&self) -> Int {
        let (end, stride) = (self.pair.last(), self.pair.before_last());
        let steps = |bound: &Option<Int>, end: &Int, stride: &Int| match bound {
            // A part that is past its bound has grown, so its stride is not zero.
            Some(bound) if end.abs() > *bound => -&(bound - &end.abs()).div_floor(&stride.abs()),
            _ => Int::ZERO,
        };
        let for_num = steps(&self.bounds.num, &end.num, &stride.num);
        for_num.max(steps(&self.bounds.den, &end.den, &stride.den))
    }
}

/// Compares x with (a + b)/2, which is not worth reducing.
#[inline(always)]
fn cmp_with_midpoint(x: &Rational, a: &Fraction<Int>, b: &Fraction<Int>) -> Ordering {
    let num = &(&a.num * &b.den) + &(&b.num * &a.den);
    x.cmp_with_parts(&Fraction { num, den: &(&a.den * &b.den) * 2 })
}
