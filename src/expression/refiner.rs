//! Choosing the precision at which to evaluate a formula, and when to give up.

use alloc::format;
use core::ops::RangeInclusive;

use super::ball::{Ball, Fault};
use super::step::{Step, evaluate};
use crate::limits::MAX_RESULT_BITS;
use crate::real::{FIRST_PRECISION, PrecisionLimit};
use crate::{Error, ErrorKind, Rational};

/// These bits cover the rounding errors of a short formula.
const SPARE_BITS: u64 = 24;

/// Limit on guard bits, weighted by the cost of evaluating the formula. It is a fraction of a second.
const MAX_GUARD_WORK: u64 = 1 << 27;

/// The same limit for bits that are known to be needed, as by a long whole part. It is a few seconds.
const MAX_SIZE_WORK: u64 = 1 << 30;

/// A root of a ball around zero gains only a fraction of each bit that its argument does.
const IMPRECISE: &str = "part of the formula stays imprecise, as the root of a value near zero can";

/// The last value of a formula, and the extra precision that evaluating it has needed so far.
#[derive(Clone, Default)]
pub(super) struct Refiner {
    ball: Option<Ball>,
    /// The bits that evaluation was measured to lose, as by cancellation.
    lost_bits: u64,
    /// The further bits that it took to get a ball at all, found by doubling.
    guard_bits: u64,
}

/// A formula of many functions gets fewer guard bits.
pub(super) fn precision_limit(steps: &[Step]) -> PrecisionLimit {
    let affordable = MAX_GUARD_WORK / cost(steps);
    PrecisionLimit { extra_bits: affordable.min(PrecisionLimit::FULL.extra_bits) }
}

fn cost(steps: &[Step]) -> u64 {
    steps.iter().map(Step::cost).sum()
}

impl Refiner {
    /// An interval that holds the value, and is nearly always within 2^−`precision` of it.
    pub(super) fn enclose(
        &mut self,
        steps: &[Step],
        precision: u64,
    ) -> Result<RangeInclusive<Rational>, Error> {
        let shortfall =
            |ball: &Ball| ball.radius_top().map_or(0, |top| (top + precision as i64).max(0) as u64);
        if self.ball.as_ref().is_none_or(|ball| shortfall(ball) > 0) {
            // The leading zeros of a tiny value were free, but any bit after them costs them all.
            let sharp = self.ball.as_ref().filter(|ball| ball.is_sharp());
            let leading_zeros = sharp.map_or(0, |ball| ball.top().min(0).unsigned_abs());
            check_size(leading_zeros, "after the point before its first digit", steps)?;
            self.refine(steps, precision, shortfall)?;
        }
        Ok(self.ball.as_ref().expect("refining leaves a ball").ends(precision))
    }

    /// Evaluates the formula until it gives a ball, which proves that it has a value. `shortfall` counts
    /// the bits that a ball lacks. Guard bits double after each failure, so there are few attempts.
    pub(super) fn refine(
        &mut self,
        steps: &[Step],
        precision: u64,
        shortfall: impl Fn(&Ball) -> u64,
    ) -> Result<(), Error> {
        let (limit, mut guard_bits) = (precision_limit(steps), 0);
        loop {
            // Where most bits are lost, a few more cost little and spare the next evaluation.
            let wanted = precision.max((self.lost_bits / 8).min(4 * limit.extra_bits));
            let extra = self.lost_bits + self.guard_bits.max(guard_bits) + SPARE_BITS;
            let reason = match evaluate(steps, wanted + extra) {
                Ok(ball) => {
                    self.guard_bits = self.guard_bits.max(guard_bits);
                    let missing = shortfall(self.ball.insert(ball));
                    if missing > 0 {
                        self.lose(missing, steps)?;
                    }
                    // A ball that is only somewhat too wide still narrows the question.
                    if missing < precision {
                        return Ok(());
                    }
                    IMPRECISE.into()
                }
                Err(Fault::Imprecise(missing)) => {
                    self.lose(missing, steps)?;
                    IMPRECISE.into()
                }
                Err(Fault::MaybeUndefined(undefined)) => {
                    format!(
                        "the value seems to have {}, or to be too close to tell",
                        undefined.cause()
                    )
                }
                Err(Fault::Undefined(undefined)) => return Err(undefined.into_error()),
                Err(Fault::OutOfRange) => {
                    let message = format!(
                        "a part of the value is past the limit of 2^±{MAX_RESULT_BITS} in size"
                    );
                    return Err(Error::new(ErrorKind::LimitExceeded, message));
                }
            };
            if limit.is_reached(0, guard_bits) {
                return Err(limit.undecided(&reason));
            }
            guard_bits = (2 * guard_bits).max(FIRST_PRECISION);
        }
    }

    fn lose(&mut self, bits: u64, steps: &[Step]) -> Result<(), Error> {
        self.lost_bits = self.lost_bits.saturating_add(bits);
        check_size(self.lost_bits, "before the point, or lost by cancelling", steps)
    }
}

fn check_size(bits: u64, place: &str, steps: &[Step]) -> Result<(), Error> {
    let most = (MAX_SIZE_WORK / cost(steps)).min(MAX_RESULT_BITS);
    if bits <= most {
        return Ok(());
    }
    let message =
        format!("the value needs over {bits} bits {place}; the limit for this formula is {most}");
    Err(Error::new(ErrorKind::LimitExceeded, message))
}
