use clap::Args;

use crate::failure::Outcome;
use crate::input::Values;
use crate::output::{Answer, Measuring, Schema};

/// The exact value, as a fraction in lowest terms
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant exact '0.(27)'                 3/11
  mediant exact --f32 0.1                13421773/134217728
  mediant exact 22/7 --format decimal    3.(142857)")]
pub struct Exact {
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Exact {
    pub fn run(self) -> Outcome {
        let output = self.formatting.open(Schema::FRACTIONS)?;
        self.values
            .answer_each(output, |value, output| output.write(Answer::Fraction(&value.fraction()?)))
    }
}
