//! The data behind a plot of approximation error.

use alloc::{collections::BTreeSet, vec::Vec};

use num_bigint::BigInt;

use super::all::Improvements;
use super::builder::Limits;
use super::{Approx, Deviation};
use crate::continued_fraction::stage::Stage;
use crate::{Error, Rational, Real};

/// A best approximation with its error: one step of [`Approx::staircase`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Stair {
    /// The approximation.
    pub fraction: Rational,
    /// How far it is from the value.
    pub deviation: Deviation,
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
    /// As for [`best`](Self::best).
    ///
    /// ```
    /// use mediant::{Approx, Number};
    ///
    /// let stairs = Approx::new().max_den(113).staircase(Number::PI)?;
    /// let last = stairs.last().unwrap();
    /// assert!(last.is_convergent && last.fraction.to_string() == "355/113");
    /// assert_eq!(format!("{:.2e}", last.deviation.to_f64()), "2.67e-7");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn staircase(&self, x: impl Real) -> Result<Vec<Stair>, Error> {
        let mut stand_in = self.stand_in(&x)?;
        let Improvements { whole, limits, mut judge } = self.improvements(&x)?;
        let mut stair = |fraction: Rational, is_convergent: bool| {
            Ok::<Stair, Error>(Stair {
                deviation: Deviation::from_stand_in(&mut stand_in, &fraction)?,
                fraction,
                is_convergent,
            })
        };
        let is_convergent =
            x.terms().convergents().take(2).any(|convergent| convergent.as_ref() == Ok(&whole));
        let mut stairs = Vec::from([stair(whole, is_convergent)?]);
        for stage in x.terms().stages() {
            let stage = stage?;
            let last = last_step_within(&stage, &limits);
            for step in sample(&judge.first_step(&stage)?, &last, &stage.length) {
                stairs.push(stair(stage.at(&step), step == stage.length)?);
            }
            if last < stage.length {
                break;
            }
        }
        Ok(stairs)
    }
}

/// The last step of a stage that is within the limits, or one below 1 if none is.
fn last_step_within(stage: &Stage, limits: &Limits) -> BigInt {
    let Some(stride) = &stage.stride else { return stage.length.clone() };
    let (start_num, start_den) =
        stage.start.as_ref().map_or((BigInt::ONE, BigInt::ZERO), |s| (s.numer(), s.denom()));
    let steps = |limit: &Option<num_bigint::BigUint>, start: BigInt, stride: BigInt| {
        // A numerator grows in the direction of its stride's sign.
        let start = if stride < BigInt::ZERO { -start } else { start };
        (BigInt::from(limit.clone()?) - start).checked_div(&stride.into_parts().1.into())
    };
    let by_limits = [
        steps(&limits.num, start_num, stride.numer()),
        steps(&limits.den, start_den, stride.denom()),
    ];
    by_limits.into_iter().flatten().fold(stage.length.clone(), BigInt::min)
}

/// Steps from `first` to `last` of a run. The error falls with the steps that remain of its
/// `length`, so those are spread geometrically, and the denominators are spread evenly.
fn sample(first: &BigInt, last: &BigInt, length: &BigInt) -> BTreeSet<BigInt> {
    let span = last - first;
    let even = (0..=WHOLE_RUN).map(|share| first + &span * share / WHOLE_RUN);
    let bits = (length - first).bits();
    let geometric = (0..=u64::from(WHOLE_RUN))
        .map(|share| length - (BigInt::ONE << (bits * share / u64::from(WHOLE_RUN))));
    even.chain(geometric).filter(|step| (first..=last).contains(&step)).collect()
}
