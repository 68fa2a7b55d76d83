use clap::Args;
use mediant::front_end::quick_simplest;
use mediant::{Error, ErrorKind, SimplestRule};

use crate::failure::{Failure, Outcome};
use crate::input::{Batch, Values, quiet_value, report_remark};
use crate::options::count;
use crate::output::{Answer, Measuring, Schema};
use crate::tolerance::Tolerance;

/// The simplest fraction that rounds to these digits or this float, or is within a tolerance
#[derive(Args)]
#[command(after_help = "\
The simplest fraction is the one with the smallest denominator. Digits are always taken as rounded,
so 0.001 gives 1/667. If your digits may be exact, use rationalize.

Examples:
  mediant simplest 0.17                       1/6
  mediant simplest 0.666 --truncated          2/3
  mediant simplest 13% --halves               1/8
  mediant simplest --f64 0.1                  1/10
  mediant simplest 0.3334 --ulps 1            1/3
  mediant simplest 3.33333 --within 0.001     10/3
  mediant simplest pi --relative 1%           19/6")]
pub struct Simplest {
    /// Take the digits as truncated, not rounded
    #[arg(long, conflicts_with_all = ["f64", "f32", "within", "relative"])]
    truncated: bool,

    /// Accept a fraction exactly halfway between two roundings, as 1/8 is for 12% or 13%
    #[arg(long, conflicts_with_all = ["f64", "f32", "within", "relative", "truncated"])]
    halves: bool,

    /// Allow an error of N units in the last place, for a float or digits rounded several times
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
        let output = self.formatting.open(Schema::FRACTIONS)?;
        let rule = self.rule();
        // A batch answers only digits in a file, where nothing else is to be said of them.
        let are_floats = self.values.reading.f64 || self.values.reading.f32;
        let is_plain =
            rule == SimplestRule::Rounded && !are_floats && !self.formatting.shows_error();
        let suits_batches = is_plain && self.values.are_streamed_digits();
        let quick = |batch: &Batch| match suits_batches {
            true => quick_simplest(batch.entries().map(quiet_value)),
            false => Vec::new(),
        };
        self.values.answer_quickly(output, quick, |value, output| {
            let noted = value.given.simplest_by(&rule).map_err(|error| advise(error, &rule))?;
            let simplest = report_remark(noted, value, output)?;
            output.write(Answer::Fraction(&simplest))
        })
    }

    fn rule(&self) -> SimplestRule {
        match (&self.tolerance.within, &self.tolerance.relative, self.ulps) {
            (Some(tolerance), ..) => SimplestRule::Within(tolerance.clone()),
            (_, Some(tolerance), _) => SimplestRule::Relative(tolerance.clone()),
            (.., Some(count)) => SimplestRule::Ulps(count),
            _ if self.truncated => SimplestRule::Truncated,
            _ if self.halves => SimplestRule::Halves,
            _ => SimplestRule::Rounded,
        }
    }
}

fn advise(error: Error, rule: &SimplestRule) -> Failure {
    let has_tolerance = matches!(rule, SimplestRule::Within(_) | SimplestRule::Relative(_));
    if error.kind() == ErrorKind::Irrational && !has_tolerance {
        return Failure::Value(format!("{error}; give --within, --relative or --f64"));
    }
    error.into()
}
