//! Choosing the working_precision at which to work a formula, and when to give up.

use alloc::{format, string::ToString};
use core::fmt::Display;
use core::ops::RangeInclusive;

use super::ball::{Ball, Fault};
use super::step::{Step, evaluate};
use crate::limits::MAX_RESULT_BITS;
use crate::real::{FIRST_PRECISION, PrecisionLimit};
use crate::{Error, ErrorKind, Rational};

/// Covers the roundings of a short formula.
const SPARE_BITS: u64 = 24;

/// The most bits times cost that doubt may take. It is a fraction of a second.
const DOUBT_WORK: u64 = 1 << 27;

/// The same for bits that are known to be needed, as by a long whole part. It is a few seconds.
const SIZE_WORK: u64 = 1 << 30;

/// What the workings of one formula have found so far.
#[derive(Clone, Default)]
pub(super) struct Refiner {
    ball: Option<Ball>,
    /// The bits that are lost on the way to the result.
    lost_bits: u64,
    /// The further bits that it took to get a ball at all.
    doubted_bits: u64,
}

/// A formula of many functions gets fewer extra bits.
pub(super) fn precision_limit(steps: &[Step]) -> PrecisionLimit {
    PrecisionLimit { extra_bits: (DOUBT_WORK / cost(steps)).min(PrecisionLimit::FULL.extra_bits) }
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
        if let Some(ball) = self.ball.as_ref().filter(|ball| shortfall(ball) == 0) {
            return Ok(ball.ends(precision));
        }
        // A number far below 1 is known to that many bits for nothing, and to more only at their cost.
        let leading_zeros = self
            .ball
            .as_ref()
            .filter(|ball| ball.is_sharp())
            .map_or(0, |ball| ball.top().min(0).unsigned_abs());
        check_size(leading_zeros, "after the point before its first digit", steps)?;
        let mut doubt = Doubt::new(steps);
        loop {
            // A ball that is only somewhat wide still narrows the question.
            let missing = shortfall(self.work_with(&mut doubt, steps, precision)?);
            if missing > 0 {
                self.lose(missing, steps)?;
            }
            if let Some(ball) = self.ball.as_ref().filter(|_| missing < precision) {
                return Ok(ball.ends(precision));
            }
            doubt.deepen(LOOSE)?;
        }
    }

    /// Finds a ball of any width, which proves that the formula has a value.
    pub(super) fn work(&mut self, steps: &[Step], precision: u64) -> Result<&Ball, Error> {
        self.work_with(&mut Doubt::new(steps), steps, precision)
    }

    fn work_with(
        &mut self,
        doubt: &mut Doubt,
        steps: &[Step],
        precision: u64,
    ) -> Result<&Ball, Error> {
        loop {
            // Where most bits are lost, a few more cost little and spare the next working.
            let working_precision = precision
                .max((self.lost_bits / 8).min(4 * doubt.precision_limit.extra_bits))
                + self.lost_bits
                + self.doubted_bits.max(doubt.bits)
                + SPARE_BITS;
            match evaluate(steps, working_precision) {
                Ok(ball) => {
                    self.doubted_bits = self.doubted_bits.max(doubt.bits);
                    return Ok(self.ball.insert(ball));
                }
                Err(Fault::Imprecise(missing)) => {
                    self.lose(missing, steps)?;
                    doubt.deepen(LOOSE)?;
                }
                Err(Fault::MaybeUndefined(undefined)) => {
                    let cause = undefined.cause();
                    doubt.deepen(format_args!(
                        "the value seems to have {cause}, or to be on the very edge of that"
                    ))?;
                }
                Err(Fault::Undefined(undefined)) => return Err(undefined.into_error()),
                Err(Fault::OutOfRange) => {
                    let message = format!(
                        "a part of the value is past the limit of 2^±{MAX_RESULT_BITS} in size"
                    );
                    return Err(Error::new(ErrorKind::LimitExceeded, message));
                }
            }
        }
    }

    fn lose(&mut self, bits: u64, steps: &[Step]) -> Result<(), Error> {
        self.lost_bits = self.lost_bits.saturating_add(bits);
        check_size(self.lost_bits, "before the point, or lost by cancelling", steps)
    }
}

fn check_size(bits: u64, place: &str, steps: &[Step]) -> Result<(), Error> {
    let most = (SIZE_WORK / cost(steps)).min(MAX_RESULT_BITS);
    if bits <= most {
        return Ok(());
    }
    let message =
        format!("the value needs over {bits} bits {place}; the limit for this formula is {most}");
    Err(Error::new(ErrorKind::LimitExceeded, message))
}

/// A root of a ball around zero gains only a fraction of each bit that its argument does.
const LOOSE: &str = "a part of the formula stays too uncertain, as a root of what may be zero does";

/// Extra bits that double after each failed working, so that there are only a few.
struct Doubt {
    precision_limit: PrecisionLimit,
    bits: u64,
}

impl Doubt {
    fn new(steps: &[Step]) -> Self {
        Self { precision_limit: precision_limit(steps), bits: 0 }
    }

    fn deepen(&mut self, reason: impl Display) -> Result<(), Error> {
        if self.precision_limit.is_reached(0, self.bits) {
            return Err(self.precision_limit.undecided(&reason.to_string()));
        }
        self.bits = (2 * self.bits).max(FIRST_PRECISION);
        Ok(())
    }
}
