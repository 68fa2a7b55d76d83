use std::ops::Bound::{Excluded, Included};

use clap::Args;
use mediant::simplest_in;

use crate::failure::{Failure, Outcome};
use crate::input::{Reading, quoted};
use crate::output::{Answer, Formatting, Schema};

/// The simplest fraction in an interval
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant between 0.5 0.7           1/2
  mediant between 0.5 0.7 --open    2/3
  mediant between 3.14 pi           157/50")]
pub struct Between {
    /// The lower end
    a: String,

    /// The upper end
    b: String,

    /// Leave out both ends
    #[arg(long)]
    open: bool,

    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    formatting: Formatting,
}

impl Between {
    pub fn run(self) -> Outcome {
        let mut output = self.formatting.open(Schema::FRACTIONS.without_input())?;
        let (low, high) = (self.reading.argument(&self.a)?, self.reading.argument(&self.b)?);
        if low.exact().is_ok_and(|low| {
            low.to_number().is_some_and(|low| low.as_rational().is_none())
                && high.exact().is_ok_and(|high| high == low)
        }) {
            return Err(Failure::Value(format!(
                "the interval is empty of fractions: both ends are the irrational {}",
                quoted(self.a.trim())
            )));
        }
        let bound = if self.open { Excluded } else { Included };
        output.write(Answer::Fraction(&simplest_in((bound(low.real()), bound(high.real())))?))?;
        output.finish()
    }
}
