use clap::Args;
use mediant::num_bigint::BigInt;
use mediant::{ErrorKind, Given, Rational};

use crate::failure::{Failure, Outcome};
use crate::input::Values;
use crate::options::bound;
use crate::output::{Answer, Measuring, Output, Schema, Subject};
use crate::tolerance::Tolerance;

/// The least denominator that several values share
#[derive(Args)]
#[command(after_help = "\
Decimals count as rounded, and fractions and whole numbers as exact.

Examples:
  mediant common 54% 69% 85%
  mediant common pi e --max-den 100
  mediant common --ratio 0.333 0.5 0.167     2:3:1")]
pub struct Common {
    #[command(flatten)]
    tolerance: Tolerance,

    /// The largest denominator; with no tolerance, find the one with the least worst error
    #[arg(short = 'd', long, value_name = "N", value_parser = bound::<BigInt>)]
    max_den: Option<BigInt>,

    /// Give small whole numbers in the values' proportions
    #[arg(long, conflicts_with = "show_error")]
    ratio: bool,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

/// A value that outlives its line.
struct Kept {
    text: String,
    given: Given,
}

impl Common {
    pub fn run(self) -> Outcome {
        let mut output = self.formatting.open(if self.ratio {
            Schema::of(Subject::Parts)
        } else {
            Schema::of(Subject::Fractions)
        })?;
        let mut kept = Vec::new();
        self.values.for_all(&mut output, |value| {
            self.formatting.show_error.then(|| value.exact()).transpose()?;
            kept.push(Kept { text: value.entry.typed.into(), given: value.given });
            Ok(())
        })?;
        let reals = kept.iter().map(|value| &value.given);
        if self.ratio {
            write_ratio(&kept, self.common().ratio(reals).map_err(advise)?, &mut output)?;
        } else {
            for (value, share) in kept.iter().zip(self.common().fractions(reals).map_err(advise)?) {
                output.begin(&value.text);
                output.measure_from(|| Ok(value.given.exact()?))?;
                output.write(Answer::Unreduced(&share))?;
            }
        }
        output.finish()
    }

    fn common(&self) -> mediant::Common {
        let common = match (self.tolerance.within.clone(), self.tolerance.relative.clone()) {
            (Some(within), _) => mediant::Common::new().within(within),
            (_, Some(relative)) => mediant::Common::new().relative(relative),
            _ => mediant::Common::new(),
        };
        self.max_den.iter().fold(common, |common, max_den| common.max_den(max_den.clone()))
    }
}

/// One line for people, and a record for each value for programs.
fn write_ratio(values: &[Kept], parts: Vec<BigInt>, output: &mut Output) -> Outcome {
    let parts: Vec<String> =
        parts.into_iter().map(|part| Rational::from(part).to_string()).collect();
    if !output.has_records() {
        return output.write(Answer::Text(&parts.join(":")));
    }
    values.iter().zip(parts).try_for_each(|(value, part)| {
        output.begin(&value.text);
        output.write(Answer::Text(&part))
    })
}

fn advise(error: mediant::Error) -> Failure {
    match error.kind() {
        ErrorKind::Irrational | ErrorKind::LimitExceeded => {
            Failure::Value(format!("{error} (--within, --relative or --max-den)"))
        }
        _ => error.into(),
    }
}
