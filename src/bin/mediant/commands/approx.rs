use clap::Args;
use mediant::front_end::{INTEGER_TYPES, ROUNDINGS, WithinType, quick_best};
use mediant::num_bigint::BigInt;
use mediant::{Bracket, Given, Rational, Rounding};

use super::defaults::DEFAULT_MAX_DEN;
use crate::failure::Outcome;
use crate::input::{Batch, Entry, Value, Values, quiet_value};
use crate::options::{bound, one_of};
use crate::output::{Answer, Measuring, Output, Schema};

/// The closest fraction whose denominator or numerator is at most a given size
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant approx pi --max-den 100                 311/99
  mediant approx pi --max-den 100 --convergent    22/7
  mediant approx 215.0000001 --fit i32            2147483641/9988296
  mediant approx 0.35 --max-den 10 --round up     3/8")]
pub struct Approx {
    /// The largest denominator allowed [default: 1e6, unless you pass --max-num or --fit]
    #[arg(short = 'd', long, value_name = "N", value_parser = bound::<BigInt>)]
    max_den: Option<BigInt>,

    /// The largest numerator allowed, ignoring its sign
    #[arg(long, value_name = "N", value_parser = bound::<BigInt>)]
    max_num: Option<BigInt>,

    /// Make the numerator and the denominator fit this integer type
    #[arg(long, value_name = "TYPE", value_parser = one_of(INTEGER_TYPES, |_| None))]
    fit: Option<WithinType>,

    /// Give the closest fraction on either side of the value, or only below or above it
    #[arg(long, value_name = "SIDE", default_value = "nearest", value_parser = one_of(ROUNDINGS, |_| None))]
    round: Rounding,

    /// Give the last convergent that is small enough; it is often much simpler than the closest
    #[arg(long, conflicts_with = "round")]
    convergent: bool,

    /// List every best approximation up to the answer, in order of denominator
    #[arg(long, conflicts_with = "append")]
    all: bool,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Approx {
    pub fn run(self) -> Outcome {
        let mut output = self.formatting.open(Schema::FRACTIONS)?;
        if self.max_den.is_none() && self.max_num.is_none() && self.fit.is_none() {
            self.values.note_likely_bound(&mut output)?;
        }
        let approx = self.approx();
        let quick = |batch: &Batch| self.quick_answers(&approx, batch);
        self.values
            .answer_quickly(output, quick, |value, output| self.answer(&approx, value, output))
    }

    /// Answers nothing unless each value has one answer, and nothing else is to be said of it.
    fn quick_answers(&self, approx: &mediant::Approx, batch: &Batch) -> Vec<Option<Rational>> {
        let says_more = self.max_num.is_some() || self.formatting.shows_error();
        let is_plain = self.values.are_streamed_digits() && !self.values.reading.f32;
        if !is_plain || self.convergent || self.all || says_more {
            return Vec::new();
        }
        if !self.values.reading.f64 {
            return quick_best(batch.entries().map(quiet_value), approx);
        }
        let doubles: Vec<f64> =
            batch.entries().map(|entry| quiet_double(entry).unwrap_or(f64::NAN)).collect();
        let lanes: Vec<f64> = doubles.iter().map(|&x| if x.is_nan() { 0.0 } else { x }).collect();
        let closest = approx.best_many(&lanes).unwrap_or_default();
        doubles.iter().zip(closest).map(|(x, closest)| (!x.is_nan()).then_some(closest)).collect()
    }

    fn answer(&self, approx: &mediant::Approx, value: &Value, output: &mut Output) -> Outcome {
        let x = &value.given;
        match (self.all, self.convergent) {
            (false, false) => output.write(Answer::Fraction(&approx.best(x)?))?,
            (false, true) => output.write(Answer::Fraction(&approx.convergent(x)?))?,
            (true, false) => {
                approx.all(x)?.try_for_each(|best| output.write(Answer::Fraction(&best?)))?
            }
            (true, true) => approx
                .convergents(x)?
                .try_for_each(|convergent| output.write(Answer::Fraction(&convergent?)))?,
        }
        if self.max_num.is_some()
            && !matches!(
                approx.clone().max_den(1).bracket(x)?,
                Bracket { lower: Some(_), upper: Some(_) }
            )
        {
            output.note(&format!(
                "{} lies past --max-num, so the answer is only the nearest bound",
                value.quoted()
            ))?;
        }
        Ok(())
    }

    fn approx(&self) -> mediant::Approx {
        let mut approx = mediant::Approx::new().round(self.round);
        if let Some(max_num) = &self.max_num {
            approx = approx.max_num(max_num.clone());
        }
        if let Some(max_den) = &self.max_den {
            approx = approx.max_den(max_den.clone());
        }
        match self.fit {
            Some(within_type) => within_type(approx),
            None if self.max_num.is_none() && self.max_den.is_none() => {
                approx.max_den(DEFAULT_MAX_DEN)
            }
            None => approx,
        }
    }
}

/// The value stays where it was read, since moving it would take a sixth of a stream's time.
#[inline(always)]
fn quiet_double(entry: Entry) -> Option<f64> {
    let read = Given::read(entry.text().ok()?, entry.style);
    let given = read.as_ref().ok().filter(|given| given.notes().next().is_none())?;
    given.rounded_to_f64().as_ref().ok()?.as_f64()
}
