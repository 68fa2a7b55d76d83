use std::ops::Bound::{Excluded, Included, Unbounded};

use clap::Args;
use mediant::num_bigint::BigInt;
use mediant::{Rational, fractions_in, simplest_in};

use super::defaults::DEFAULT_MAX_DEN;
use crate::failure::{Failure, Outcome};
use crate::input::{Reading, Value};
use crate::options::bound;
use crate::output::{Answer, Formatting, Schema};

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

    /// The upper end, or inf
    b: String,

    /// Leave out both ends
    #[arg(long)]
    open: bool,

    /// List every fraction in it, simplest first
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

/// An end that may be left off.
#[derive(Clone, Copy)]
enum Side {
    Lower,
    Upper,
}

impl Between {
    pub fn run(self) -> Outcome {
        let mut output = self.formatting.open(Schema::FRACTIONS.without_input())?;
        let (low, high) = (self.end(&self.a, Side::Lower)?, self.end(&self.b, Side::Upper)?);
        match (&low, &high) {
            (Some(low), Some(high)) => check_not_one_irrational(low, high)?,
            _ if self.all => {
                return Err(Failure::Value(
                    "an unbounded interval has no end of whole numbers to list; give two ends"
                        .into(),
                ));
            }
            _ => {}
        }
        let bound = if self.open { Excluded } else { Included };
        let [low, high] =
            [&low, &high].map(|end| end.as_ref().map(Value::real).map_or(Unbounded, bound));
        let simplest = simplest_in((low, high))?;
        let max_den = self.max_den.or(self.all.then(|| DEFAULT_MAX_DEN.into()));
        match max_den {
            Some(max_den) if simplest.denom() > max_den => {
                return Err(Failure::Value(format!(
                    "no fraction in the interval has a denominator up to {}; the simplest is {simplest}, \
                     so raise --max-den",
                    Rational::from(max_den)
                )));
            }
            Some(max_den) if self.all => fractions_in((low, high))?
                .take_while(|fraction| !fraction.as_ref().is_ok_and(|x| x.denom() > max_den))
                .try_for_each(|fraction| output.write(Answer::Fraction(&fraction?)))?,
            _ => output.write(Answer::Fraction(&simplest))?,
        }
        output.finish()
    }

    fn end<'a>(&self, typed: &'a str, side: Side) -> Outcome<Option<Value<'a>>> {
        let unsigned = typed.trim().trim_start_matches(['-', '−', '+']);
        let sign = typed.trim().strip_suffix(unsigned).unwrap_or_default();
        if !["inf", "infinity", "∞"].contains(&unsigned.to_lowercase().as_str()) {
            return self.reading.argument(typed).map(Some);
        }
        match (side, sign) {
            (Side::Lower, "-" | "−") | (Side::Upper, "" | "+") => Ok(None),
            _ => Err(Failure::Value(
                "the interval is empty: only the lower end may be -inf, and only the upper inf"
                    .into(),
            )),
        }
    }
}

fn check_not_one_irrational(low: &Value, high: &Value) -> Outcome {
    let is_one_irrational = low.exact().is_ok_and(|low| {
        low.to_number().is_some_and(|low| low.as_rational().is_none())
            && high.exact().is_ok_and(|high| high == low)
    });
    if is_one_irrational {
        return Err(Failure::Value(format!(
            "the interval is empty of fractions: both ends are the irrational {}",
            low.quoted()
        )));
    }
    Ok(())
}
