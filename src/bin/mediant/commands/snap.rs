use clap::{ArgGroup, Args};
use mediant::{Rational, snap_among, snap_frame_rate, snap_to_step};

use crate::failure::Outcome;
use crate::input::Values;
use crate::options::{fraction, positive};
use crate::output::{Answer, Formatting, Schema};

/// The nearest multiple of a step, or the nearest of a set
#[derive(Args)]
#[command(group = ArgGroup::new("target").required(true).args(["step", "among"]))]
#[command(after_help = "\
Examples:
  mediant snap 5.19 --step 1/8 --format mixed    5 1/4
  mediant snap 59.94 --among frame-rates         60000/1001
  mediant snap 0.6 --among '1/3 1/2 2/3'         2/3")]
pub struct Snap {
    /// Snap to a multiple of this
    #[arg(long, value_parser = positive)]
    step: Option<Rational>,

    /// Snap to one of these values, separated by spaces or by ", ", or to `frame-rates` within 1%
    #[arg(long, value_name = "SET", value_parser = candidates)]
    among: Option<Candidates>,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Formatting,
}

#[derive(Clone)]
enum Candidates {
    FrameRates,
    Listed(Vec<Rational>),
}

fn candidates(text: &str) -> Result<Candidates, String> {
    const ADVICE: &str = "give frame-rates, or values separated by spaces";
    if text.trim() == "frame-rates" {
        return Ok(Candidates::FrameRates);
    }
    // A list with commas or semicolons may hold mixed numbers. `10,20` could be one value or two.
    let listed: Vec<&str> =
        match [";", ", "].into_iter().find(|&separator| text.contains(separator)) {
            Some(separator) => text.split(separator).collect(),
            None => text.split_whitespace().collect(),
        };
    if matches!(listed[..], [only] if only.contains(',')) {
        return Err(format!("the comma is ambiguous; {ADVICE}"));
    }
    let listed = listed.into_iter().map(fraction);
    match listed.collect::<Result<Vec<Rational>, String>>() {
        Ok(listed) if listed.is_empty() => Err(format!("the set is empty; {ADVICE}")),
        Ok(listed) => Ok(Candidates::Listed(listed)),
        Err(problem) => Err(format!("{problem}; {ADVICE}")),
    }
}

impl Snap {
    pub fn run(self) -> Outcome {
        self.values.answer_each(self.formatting.open(Schema::FRACTIONS)?, |value, output| {
            let x = value.real();
            let snapped = match (&self.step, &self.among) {
                (Some(step), _) => snap_to_step(x, step)?,
                (_, Some(Candidates::Listed(candidates))) => snap_among(x, candidates)?,
                _ => snap_frame_rate(x)?,
            };
            output.write(Answer::Fraction(&snapped))
        })
    }
}
