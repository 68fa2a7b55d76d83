use clap::Args;
use mediant::{Expression, identify};

use crate::failure::Outcome;
use crate::input::{Rounding, Value, Values};
use crate::output::{Answer, Measuring, Schema};

/// The constant that these digits or this float stand for
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant identify 0.785398                      pi/4
  mediant identify 1.41421356                    sqrt(2)
  mediant identify --f64 0.6366197723675814      2/pi")]
pub struct Identify {
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Identify {
    pub fn run(self) -> Outcome {
        self.values.answer_each(self.formatting.open(Schema::CONSTANTS)?, |value, output| {
            if matches!(value.rounding, Rounding::None) && value.typed.digits().is_none() {
                output.note(&value.entry.locate(&format!(
                    "{} has no digits, so its nearest double is identified",
                    value.quoted()
                )))?;
            }
            output.write(Answer::Constant(&constant(value)?))
        })
    }
}

pub fn constant(value: &Value) -> Outcome<Expression> {
    Ok(match (value.rounding, value.typed.digits()) {
        (Rounding::Double(x), _) => identify(x)?,
        (Rounding::Single(x), _) => identify(x)?,
        (Rounding::None, Some(digits)) => identify(digits)?,
        (Rounding::None, None) => identify(value.typed.to_f64()?)?,
    })
}
