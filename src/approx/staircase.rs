//! The data behind a plot of approximation error.

use alloc::{collections::BTreeSet, format, vec::Vec};
use core::{cmp::Ordering, iter};

use num_bigint::{BigInt, BigUint};

use super::all::Improvements;
use super::{Approx, Deviation};
use crate::euclid::bounded::Bounds;
use crate::limits::MAX_STAIRCASE_BITS;
use crate::real::{FIRST_REACH, Form, Stage, StandIn, decide_each, describe};
use crate::{Error, ErrorKind, Rational, Real};

/// A best approximation with its error: one step of [`Approx::staircase`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stair {
    /// The approximation.
    pub fraction: Rational,
    /// log₁₀ of its denominator.
    pub log10_den: f64,
    /// log₁₀ of its distance from the value, however small: −∞ only for the value itself.
    pub log10_error: f64,
    /// How it compares with the value.
    pub side: Ordering,
    /// Whether it is a convergent, and not just a semiconvergent.
    pub is_convergent: bool,
}

/// A run of up to this many steps is listed whole.
const WHOLE_RUN: u32 = 64;

impl Approx {
    /// Returns the best approximations with their errors, thinned for a plot or a table.
    ///
    /// These are the items of [`all`](Self::all), except that of a term's worth of more than 64,
    /// at most 130 are kept: the first and last, and others spread evenly over both the
    /// denominator and the logarithm of the error. So the cost follows the number of terms.
    ///
    /// # Errors
    ///
    /// As for [`all`](Self::all), or an approximation within the bounds has a part longer than
    /// [`MAX_STAIRCASE_BITS`].
    ///
    /// ```
    /// use mediant::{Approx, Number};
    ///
    /// let stairs = Approx::new().max_den(113).staircase(Number::PI)?;
    /// let last = stairs.last().unwrap();
    /// assert!(last.is_convergent && last.fraction.to_string() == "355/113");
    /// assert_eq!(format!("{:.2e}", 10f64.powf(last.log10_error)), "2.67e-7");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn staircase(&self, x: impl Real) -> Result<Vec<Stair>, Error> {
        let steps = decide_each(&x, self.checked(&x)?, |x| self.steps(x))?;
        let mut stand_in = match x.form()? {
            // A long fraction is not subtracted whole at each stair.
            Form::Fraction(_) => StandIn::of_terms(x.terms(), FIRST_REACH)?,
            _ => StandIn::new(&x, FIRST_REACH)?,
        };
        let stair = |step: Result<Step, Error>| {
            let Step { fraction, is_convergent } = step?;
            if fraction.bits() > MAX_STAIRCASE_BITS {
                let x = describe(&x);
                let message = format!(
                    "the staircase of {x} is past the limit of {MAX_STAIRCASE_BITS} bits in a \
                     part; lower the bounds"
                );
                return Err(Error::new(ErrorKind::LimitExceeded, message));
            }
            let deviation = Deviation::from_stand_in(&mut stand_in, &fraction)?;
            let log10_den = Rational::from(fraction.denom()).log10();
            Ok(Stair {
                fraction,
                log10_den,
                log10_error: deviation.log10(),
                side: deviation.side(),
                is_convergent,
            })
        };
        steps.map(stair).collect()
    }

    #[inline]
    fn steps(
        &self,
        x: &dyn Real,
    ) -> Result<impl Iterator<Item = Result<Step, Error>> + use<>, Error> {
        let Improvements { whole, bounds, mut judge } = self.improvements(x)?;
        let is_convergent =
            x.terms().convergents().take(2).any(|convergent| convergent.as_ref() == Ok(&whole));
        let mut stages = Some(x.terms().stages());
        let mut next_stage = move || {
            let Some(stage) = stages.as_mut().and_then(Iterator::next).transpose()? else {
                return Ok(None);
            };
            let last = last_step_within(&stage, &bounds);
            stages.take_if(|_| last < stage.length);
            let kept = sample(&judge.first_step(&stage)?, &last, &stage.length).into_iter();
            Ok(Some(kept.map(move |step| Step {
                fraction: stage.at(&step),
                is_convergent: step == stage.length,
            })))
        };
        let later = iter::from_fn(move || next_stage().transpose()).flat_map(|stage| {
            let failure = stage.as_ref().err().cloned().map(Err);
            stage.into_iter().flatten().map(Ok).chain(failure)
        });
        Ok([Ok(Step { fraction: whole, is_convergent })].into_iter().chain(later))
    }
}

/// A stair before its error is measured.
#[derive(PartialEq)]
struct Step {
    fraction: Rational,
    is_convergent: bool,
}

/// The last step of a stage that is within the bounds, or one below 1 if none is.
#[inline]
fn last_step_within(stage: &Stage, bounds: &Bounds<BigUint>) -> BigInt {
    let Some(stride) =
        stage.stride.as_ref().filter(|_| !bounds.admit(&stage.convergent.magnitude()))
    else {
        return stage.length.clone();
    };
    let (start_num, start_den) =
        stage.start.as_ref().map_or((BigInt::ONE, BigInt::ZERO), |s| (s.numer(), s.denom()));
    let steps = |bound: &Option<BigUint>, start: BigInt, stride: BigInt| {
        // A numerator grows in the direction of its stride's sign.
        let start = if stride < BigInt::ZERO { -start } else { start };
        (BigInt::from(bound.clone()?) - start).checked_div(&stride.into_parts().1.into())
    };
    let by_bounds = [
        steps(&bounds.num, start_num, stride.numer()),
        steps(&bounds.den, start_den, stride.denom()),
    ];
    by_bounds.into_iter().flatten().fold(stage.length.clone(), BigInt::min)
}

/// Steps from `first` to `last` of a run. The error falls with the steps that remain of its
/// `length`, so those are spread geometrically, and the denominators are spread evenly.
#[inline]
fn sample(first: &BigInt, last: &BigInt, length: &BigInt) -> BTreeSet<BigInt> {
    let span = last - first;
    if let Ok(span @ ..=WHOLE_RUN) = u32::try_from(&span + 1u8) {
        return (0..span).map(|offset| first + offset).collect();
    }
    let even = (0..=WHOLE_RUN).map(|share| first + &span * share / WHOLE_RUN);
    let bits = (length - first).bits();
    let geometric = (0..=u64::from(WHOLE_RUN))
        .map(|share| length - (BigInt::ONE << (bits * share / u64::from(WHOLE_RUN))));
    even.chain(geometric).filter(|step| (first..=last).contains(&step)).collect()
}
