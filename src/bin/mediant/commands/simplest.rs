use clap::Args;
use mediant::{Rational, simplest, simplest_within, simplest_within_relative};

use crate::failure::{Failure, Outcome};
use crate::input::{Value, Values, quoted};
use crate::options::tolerance;
use crate::output::{Answer, Formatting, Schema};

/// The simplest fraction that rounds to these digits or this float, or is within a tolerance
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant simplest 0.17                       1/6
  mediant simplest 0.666 --truncated          2/3
  mediant simplest --f64 0.1                  1/10
  mediant simplest 3.33333 --within 0.001     10/3
  mediant simplest pi --relative 1%           19/6")]
pub struct Simplest {
    /// Take the digits as cut off, not rounded
    #[arg(long, conflicts_with_all = ["f64", "f32", "within", "relative"])]
    truncated: bool,

    /// Allow an error of up to T, whatever the size of the value
    #[arg(long, value_name = "T", value_parser = tolerance, conflicts_with = "relative")]
    within: Option<Rational>,

    /// Allow an error of up to T times the value
    #[arg(long, value_name = "T", value_parser = tolerance)]
    relative: Option<Rational>,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Formatting,
}

impl Simplest {
    pub fn run(self) -> Outcome {
        let output = self.formatting.open(Schema::FRACTIONS)?;
        self.values.answer_each(output, |text, output| {
            output.write(Answer::Fraction(&self.simplest(text)?))
        })
    }

    fn simplest(&self, text: &str) -> Outcome<Rational> {
        let reading = self.values.reading;
        Ok(match (&self.within, &self.relative) {
            (Some(tolerance), _) => simplest_within(reading.number(text)?, tolerance)?,
            (_, Some(tolerance)) => simplest_within_relative(reading.number(text)?, tolerance)?,
            _ => match reading.value(text)? {
                Value::Double(x) => simplest(x)?,
                Value::Single(x) => simplest(x)?,
                Value::Digits(digits) if self.truncated => simplest(digits.truncated())?,
                Value::Digits(digits) => simplest(digits)?,
                Value::Exact(number) => number.try_into().map_err(|_| {
                    Failure::Value(format!(
                        "{} is irrational; give --within, --relative or --f64",
                        quoted(text)
                    ))
                })?,
            },
        })
    }
}
