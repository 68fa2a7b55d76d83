use clap::Args;
use mediant::{Error, ErrorKind};

use crate::failure::{Failure, Outcome};
use crate::input::Values;
use crate::output::{Answer, Measuring, Schema};

/// A guess at the fraction that a decimal stands for; it needs no options
#[derive(Args)]
#[command(after_help = "\
If a simple fraction matches the digits too well to be chance, that is the answer. Otherwise the
answer is the decimal as written. About one arbitrary decimal in seven gets a simple fraction: 36.66
gives 110/3. If you know more about the value, use exact, simplest, approx or snap.

Examples:
  mediant rationalize 0.3333                 1/3
  mediant rationalize 0.001                  1/1000
  mediant rationalize 0.01666666667          1/60
  mediant rationalize 0.30000000000000004    3/10")]
pub struct Rationalize {
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Rationalize {
    pub fn run(self) -> Outcome {
        self.values.answer_each(self.formatting.open(Schema::FRACTIONS)?, |value, output| {
            output.write(Answer::Fraction(&value.given.rationalize().map_err(advise)?))
        })
    }
}

fn advise(error: Error) -> Failure {
    match error.kind() {
        ErrorKind::Irrational => Failure::Value(format!("{error}, with approx --max-den")),
        _ => error.into(),
    }
}
