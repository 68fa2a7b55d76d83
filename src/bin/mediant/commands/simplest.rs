use clap::Args;
use mediant::{Error, ErrorKind, Given, Noted, Rational};

use crate::failure::{Failure, Outcome};
use crate::input::{Batch, Values, quiet_value, report_remark};
use crate::options::count;
use crate::output::{Answer, Measuring, Schema, Subject};
use crate::tolerance::Tolerance;

/// The simplest fraction that rounds to these digits or this float, or is within a tolerance
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant simplest 0.17                       1/6
  mediant simplest 0.666 --truncated          2/3
  mediant simplest 13% --halves               1/8
  mediant simplest --f64 0.1                  1/10
  mediant simplest 0.3334 --ulps 1            1/3
  mediant simplest 3.33333 --within 0.001     10/3
  mediant simplest pi --relative 1%           19/6")]
pub struct Simplest {
    /// Take the digits as cut off, not rounded
    #[arg(long, conflicts_with_all = ["f64", "f32", "within", "relative"])]
    truncated: bool,

    /// Let a half have been rounded either way, as 1/8 is to 12% or 13%
    #[arg(long, conflicts_with_all = ["f64", "f32", "within", "relative", "truncated"])]
    halves: bool,

    /// Allow N last places each way, of the float or the digits, for a value rounded several times
    #[arg(long, value_name = "N", value_parser = count::<u64>, conflicts_with_all = ["within", "relative", "truncated", "halves"])]
    ulps: Option<u64>,

    #[command(flatten)]
    tolerance: Tolerance,
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Simplest {
    pub fn run(self) -> Outcome {
        let output = self.formatting.open(Schema::of(Subject::Fractions))?;
        let quick = |batch: &Batch| {
            if self.suits_batches() {
                Given::quick_simplest(batch.entries().map(quiet_value))
            } else {
                Vec::new()
            }
        };
        self.values.answer_quickly(output, quick, |value, output| {
            let simplest = match (&self.tolerance.within, &self.tolerance.relative, self.ulps) {
                (Some(tolerance), ..) => value.given.simplest_within(tolerance)?,
                (_, Some(tolerance), _) => value.given.simplest_within_relative(tolerance)?,
                (.., Some(count)) => value.given.simplest_within_ulps(count).map_err(advise)?,
                _ => report_remark(self.by_rounding(&value.given).map_err(advise)?, value, output)?,
            };
            output.write(Answer::Fraction(&simplest))
        })
    }

    /// Whether the values are digits in a file, each with one answer and nothing else to be said.
    fn suits_batches(&self) -> bool {
        let Self { truncated, halves, ulps, tolerance, values, formatting } = self;
        let has_tolerance = tolerance.within.is_some() || tolerance.relative.is_some();
        let has_rule = *truncated || *halves || ulps.is_some() || has_tolerance;
        let are_floats = values.reading.f64 || values.reading.f32;
        values.are_streamed_digits() && !has_rule && !are_floats && !formatting.show_error
    }

    fn by_rounding(&self, given: &Given) -> Result<Noted<Rational>, Error> {
        match (self.truncated, self.halves) {
            (true, _) => given.truncated()?.simplest(),
            (_, true) => given.with_halves()?.simplest(),
            _ => given.simplest(),
        }
    }
}

fn advise(error: Error) -> Failure {
    match error.kind() {
        ErrorKind::Irrational => {
            Failure::Value(format!("{error}; give --within, --relative or --f64"))
        }
        _ => error.into(),
    }
}
