//! All best approximations.

use core::cmp::Ordering;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

use super::{Approx, Rounding};
use crate::euclid::bounded::Bounds;
use crate::euclid::{Direction, Fraction};
use crate::real::{FIRST_REACH, Stage, StandIn, decide_each, until_error};
use crate::{Error, Rational, Real};

impl Approx {
    /// Returns every answer that [`best`](Self::best) gives as the denominator's bound grows
    /// from 1, lazily. Each is closer than the one before. An item costs a few additions, and
    /// each even term one comparison with `x`.
    ///
    /// With no bound, an irrational's go on for ever.
    ///
    /// # Errors
    ///
    /// As for [`best`](Self::best), except that no bound is needed. An item is an error only where
    /// `x` has a bad term, or is enclosed too loosely to decide it.
    ///
    /// ```
    /// use mediant::{Approx, Number};
    ///
    /// let all = Approx::new().max_den(60).all(Number::PI)?.collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(format!("{all:?}"), "[3, 13/4, 16/5, 19/6, 22/7, 179/57]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn all<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Rational, Error>> + use<X>, Error> {
        let approx = self.clone();
        decide_each(&x, self.checked(&x)?, move |x| {
            let Improvements { whole, bounds, mut judge } = approx.improvements(x)?;
            let later = Stage::flatten(x.terms().stages(), move |stage| judge.first_step(stage));
            let within_bounds = move |item: &Result<Rational, Error>| {
                item.as_ref().map_or(true, |best| bounds.admit(&best.magnitude()))
            };
            Ok([Ok(whole)].into_iter().chain(later.take_while(within_bounds)))
        })
    }

    /// Returns the convergents that are within the bounds, lazily. The last is
    /// [`convergent`](Self::convergent), and with no bound an irrational's go on for ever.
    ///
    /// # Errors
    ///
    /// As for [`convergent`](Self::convergent), except that no bound is needed. An item is an error
    /// only where a term of `x` is bad or undecided.
    ///
    /// ```
    /// let within = mediant::Approx::new().max_den(200).convergents(mediant::Number::PI)?;
    /// assert_eq!(format!("{:?}", within.collect::<Result<Vec<_>, _>>()?), "[3, 22/7, 333/106, 355/113]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn convergents<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Rational, Error>> + Send + Sync + use<X>, Error> {
        let Fraction { num, den } = self.bounds::<BigUint>(Sign::Plus)?;
        // The term after the last need not be known, so the last is found by itself.
        let last = num.or(den).map(|_| self.convergent(&x)).transpose()?;
        let bounds = self.bounds::<BigUint>(Sign::Minus)?;
        let end = last.clone();
        let earlier = x.terms().convergents().take_while(move |item| {
            item.as_ref().ok().is_none_or(|item| Some(item) != end.as_ref())
        });
        // A negative value's floor may be past a bound that its later convergents are within.
        let within = earlier.skip_while(move |item| {
            item.as_ref().is_ok_and(|item| item.is_negative() && !bounds.admit(&item.magnitude()))
        });
        Ok(until_error(within.chain(last.map(Ok))))
    }

    /// Checks that `x` has a first best approximation. If it is enclosed, returns a stand-in whose
    /// ends have that too.
    #[inline]
    pub(super) fn checked(&self, x: &dyn Real) -> Result<Option<StandIn>, Error> {
        self.bounds::<u64>(Sign::Plus)?;
        let mut stand_in = StandIn::new(x, FIRST_REACH)?;
        self.clone().max_den(1).best_by(x, &mut stand_in)?;
        Ok(stand_in.nature().map(|_| stand_in))
    }

    #[inline]
    pub(super) fn improvements(&self, x: &dyn Real) -> Result<Improvements, Error> {
        let mut stand_in = StandIn::new(x, FIRST_REACH)?;
        Ok(Improvements {
            bounds: self.bounds(stand_in.decide(|x| Ok(x.sign()))?)?,
            whole: self.clone().max_den(1).best_by(x, &mut stand_in)?,
            judge: Judge { stand_in, rounding: self.rounding },
        })
    }
}

/// What is needed to list the best approximations, stage by stage.
pub(super) struct Improvements {
    /// The first of them.
    pub(super) whole: Rational,
    pub(super) bounds: Bounds<BigUint>,
    pub(super) judge: Judge,
}

pub(super) struct Judge {
    stand_in: StandIn,
    rounding: Rounding,
}

impl Judge {
    /// The first step of a stage that is a best approximation and no whole number. All its later
    /// steps are too. It is past the stage's end if there is none.
    #[inline]
    pub(super) fn first_step(&mut self, stage: &Stage) -> Result<BigInt, Error> {
        let Some(previous) = &stage.stride else { return Ok(&stage.length + 1u8) };
        let first_fractional = BigInt::from(if stage.start.is_none() { 2 } else { 1 });
        let first = match (self.rounding, stage.direction) {
            (Rounding::Nearest, _) => self.first_past_half(stage, previous)?,
            (Rounding::Down, Direction::Right) | (Rounding::Up, Direction::Left) => BigInt::ONE,
            // The wrong side has nothing to offer but the value itself.
            _ => &stage.length + u8::from(!stage.is_last),
        };
        Ok(first.max(first_fractional))
    }

    /// Steps past the middle of a run beat the previous convergent, and those before it do not.
    /// Only the middle one needs a comparison.
    #[inline]
    fn first_past_half(&mut self, stage: &Stage, previous: &Rational) -> Result<BigInt, Error> {
        let half: BigInt = &stage.length >> 1;
        if stage.length.is_odd() {
            return Ok(half + 1u8);
        }
        let own_side =
            if stage.direction == Direction::Right { Ordering::Less } else { Ordering::Greater };
        let midpoint = (stage.at(&half) + previous) / 2u8;
        Ok(half + u8::from(self.stand_in.decide(|x| Ok(x.cmp(&midpoint)))? != own_side))
    }
}
