use std::ops::RangeBounds;

use clap::Args;
use mediant::continued_fraction::common_terms;
use mediant::num_bigint::BigInt;
use mediant::{ContinuedFraction, Error, Number, Rational, Real};

use super::defaults::SHOWN_OF_UNENDING;
use crate::failure::{Failure, Outcome};
use crate::input::{Values, quoted};
use crate::options::bound;
use crate::output::{Answer, Formatting, Output, Schema};

/// A longer period is shown as an unending expansion is.
const MAX_SHOWN_PERIOD: usize = 10_000;

const MAX_UNENDING_TERMS: usize = 10_000_000;

/// The continued fraction
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant cf 355/113                 [3; 7, 16]
  mediant cf 'sqrt(7)'               [2; (1, 1, 1, 4)]
  mediant cf pi --terms 5            [3; 7, 15, 1, 292, ...]
  mediant cf 3.14159265 --certain    [3; 7, 15, 1, ...]
  mediant cf 2163/1785 --nearest     [1; 5, -4, 2, 2]")]
pub struct Cf {
    /// Stop after N terms [default: all, or 20 where they have no end or period to show]
    #[arg(long, value_name = "N", value_parser = bound::<usize>)]
    terms: Option<usize>,

    /// List the convergents instead
    #[arg(long)]
    convergents: bool,

    /// Give the nearest-integer form, whose terms may be negative
    #[arg(long, conflicts_with_all = ["convergents", "certain"])]
    nearest: bool,

    /// Keep only the terms shared by every number that rounds to these digits or this float
    #[arg(long)]
    certain: bool,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Formatting,
}

impl Cf {
    pub fn run(self) -> Outcome {
        let output = self.formatting.open(if self.convergents {
            Schema::FRACTIONS
        } else {
            Schema::EXPANSIONS
        })?;
        self.values.answer_each(output, |text, output| self.answer(text, output))
    }

    fn answer(&self, text: &str, output: &mut Output) -> Outcome {
        let x = self.values.reading.number(text)?;
        let mut count = match (self.terms, x.as_rational()) {
            (Some(count), None) if count > MAX_UNENDING_TERMS => {
                return Err(Failure::Value(format!(
                    "--terms {count} is past the limit of {MAX_UNENDING_TERMS} for an irrational"
                )));
            }
            (Some(count), _) => count,
            (None, Some(_)) => usize::MAX,
            (None, None) => SHOWN_OF_UNENDING,
        };
        let mut ending = Ending::AsFound;
        if self.certain
            && let Some(interval) = self.values.reading.value(text)?.interval()?
            && interval.start_bound() != interval.end_bound()
        {
            (count, ending) = (count.min(common_terms(interval)?.len()), Ending::Uncertain);
        }
        if self.convergents && count == 0 {
            output.write(Answer::Missing)?;
            return output
                .note(&format!("no convergent of {} is certain; give more digits", quoted(text)));
        }
        if self.convergents {
            return x
                .terms()
                .convergents()
                .take(count)
                .try_for_each(|convergent| output.write(Answer::Fraction(&convergent?)));
        }
        let written = if self.nearest {
            listed(x.terms().nearest(), count, ending)?
        } else if self.terms.is_none() && ending == Ending::AsFound {
            expansion(&x)?
        } else {
            listed(x.terms(), count, ending)?
        };
        output.write(Answer::Text(&written))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    /// With dots only if terms were left out.
    AsFound,
    Uncertain,
}

/// The whole expansion or its period, or failing that its start.
fn expansion(x: &Number) -> Outcome<String> {
    if let Some(fraction) = x.as_rational() {
        return Ok(ContinuedFraction::from(fraction).to_string());
    }
    period_or_start(x, x, MAX_SHOWN_PERIOD, SHOWN_OF_UNENDING)
}

/// The periodic form if the period is short enough, and otherwise the first `count` terms,
/// which `start` shares with `x`.
pub fn period_or_start(
    x: &Number,
    start: impl Real,
    max_period: usize,
    count: usize,
) -> Outcome<String> {
    match x.as_quadratic().and_then(|root| root.to_periodic(max_period).ok()) {
        Some(periodic) => Ok(periodic.to_string()),
        None => listed(start.terms(), count, Ending::AsFound),
    }
}

fn listed(
    mut terms: impl Iterator<Item = Result<BigInt, Error>>,
    count: usize,
    ending: Ending,
) -> Outcome<String> {
    let mut written = String::from("[");
    let mut separators = ["", "; "].into_iter();
    let mut push = |item: &str| written.extend([separators.next().unwrap_or(", "), item]);
    for term in terms.by_ref().take(count) {
        push(&Rational::from(term?).to_string());
    }
    if ending == Ending::Uncertain || terms.next().is_some() {
        push("...");
    }
    Ok(written + "]")
}
