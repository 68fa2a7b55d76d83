use clap::Args;
use mediant::syntax::Note;
use mediant::{Rational, simplest, simplest_in, simplest_within, simplest_within_relative};

use crate::failure::{Failure, Outcome};
use crate::input::{Rounding, Value, Values};
use crate::output::{Answer, Measuring, Schema};
use crate::tolerance::Tolerance;

/// The simplest fraction that rounds to these digits or this float, or is within a tolerance
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant simplest 0.17                       1/6
  mediant simplest 0.666 --truncated          2/3
  mediant simplest 13% --halves               1/8
  mediant simplest --f64 0.1                  1/10
  mediant simplest 3.33333 --within 0.001     10/3
  mediant simplest pi --relative 1%           19/6")]
pub struct Simplest {
    /// Take the digits as cut off, not rounded
    #[arg(long, conflicts_with_all = ["f64", "f32", "within", "relative"])]
    truncated: bool,

    /// Let a half have been rounded either way, as 1/8 is to 12% or 13%
    #[arg(long, conflicts_with_all = ["f64", "f32", "within", "relative", "truncated"])]
    halves: bool,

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
        self.values.answer_each(output, |value, output| {
            let note = Note::BracketsAsPeriod;
            if !self.tolerance.is_given() && value.typed.notes().any(|found| found == note) {
                output.note_once(note, || {
                    format!("{}; for an uncertainty, pass --within", value.describe(note))
                })?;
            }
            output.write(Answer::Fraction(&self.simplest(value)?))
        })
    }

    fn simplest(&self, value: &Value) -> Outcome<Rational> {
        let [within, relative] = [&self.tolerance.within, &self.tolerance.relative]
            .map(|given| given.as_ref()?.as_rational());
        Ok(match (within, relative, value.rounding, value.typed.digits()) {
            (Some(tolerance), ..) => simplest_within(value.real(), tolerance)?,
            (_, Some(tolerance), ..) => simplest_within_relative(value.real(), tolerance)?,
            _ if self.tolerance.is_given() => simplest_in(self.tolerance.around(&value.exact()?))?,
            (.., Rounding::Double(x), _) => simplest(x)?,
            (.., Rounding::Single(x), _) => simplest(x)?,
            (.., Some(digits)) if self.truncated => simplest(digits.clone().truncated())?,
            (.., Some(digits)) if self.halves => simplest(digits.clone().with_halves())?,
            (.., Some(digits)) => simplest(digits)?,
            (.., None) => value.fraction().map_err(|failure| {
                Failure::Value(format!("{failure}; give --within, --relative or --f64"))
            })?,
        })
    }
}
