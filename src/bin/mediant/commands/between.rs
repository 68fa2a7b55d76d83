use std::ops::Bound::{Excluded, Included, Unbounded};

use clap::Args;
use mediant::num_bigint::BigInt;
use mediant::{Given, Rational, fractions_in, simplest_in};

use super::defaults::DEFAULT_MAX_DEN;
use crate::failure::{Failure, Outcome};
use crate::input::Reading;
use crate::options::bound;
use crate::output::{Answer, Formatting, Output, Schema};

/// The simplest fraction in an interval
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant between 0.5 0.7           1/2
  mediant between 0.5 0.7 --open    2/3
  mediant between 3.14 pi           157/50
  mediant between 3/2 inf --open    2
  mediant between 0.3 0.4 --all --max-den 20")]
pub struct Between {
    /// The lower end, or -inf
    a: String,

    /// The upper end, or inf, which may be written 1/0
    b: String,

    /// Exclude both ends
    #[arg(long)]
    open: bool,

    /// List every fraction in the interval, simplest first
    #[arg(long)]
    all: bool,

    /// The largest denominator [default: 1e6 with --all]
    #[arg(short = 'd', long, value_name = "N", value_parser = bound::<BigInt>)]
    max_den: Option<BigInt>,

    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    formatting: Formatting,
}

impl Between {
    pub fn run(self) -> Outcome {
        let mut output = self.formatting.open(Schema::FRACTIONS.without_input())?;
        let ends = [self.a.as_str(), &self.b];
        self.reading
            .or_repeating(ends, &mut output, |reading, output| self.answer(reading, output))?;
        output.finish()
    }

    fn answer(&self, reading: Reading, output: &mut Output) -> Outcome {
        let bound = if self.open { Excluded } else { Included };
        let [low, high] =
            [&self.a, &self.b].map(|typed| reading.end(typed).map(|end| bound(end.given)));
        let interval = Given::between(low?, high?)?;
        if self.all && matches!(interval, (Unbounded, _) | (_, Unbounded)) {
            return Err(Failure::Value(
                "an unbounded interval has no end of whole numbers to list; give two ends".into(),
            ));
        }
        let simplest = simplest_in(interval.clone())?;
        let max_den = self.max_den.clone().or(self.all.then(|| DEFAULT_MAX_DEN.into()));
        match max_den {
            Some(max_den) if simplest.denom() > max_den => Err(Failure::Value(format!(
                "no fraction in the interval has a denominator up to {}; the simplest is {simplest}, \
                     so raise --max-den",
                Rational::from(max_den)
            ))),
            Some(max_den) if self.all => fractions_in(interval)?
                .take_while(|fraction| !fraction.as_ref().is_ok_and(|x| x.denom() > max_den))
                .try_for_each(|fraction| output.write(Answer::Fraction(&fraction?))),
            _ => output.write(Answer::Fraction(&simplest)),
        }
    }
}
