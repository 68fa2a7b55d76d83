use clap::Args;
use mediant::num_bigint::BigInt;
use mediant::{Error, Expression, Rational, Real};

use super::defaults::SHOWN_OF_UNENDING;
use crate::failure::{Failure, Outcome};
use crate::input::{Value, Values};
use crate::options::bound;
use crate::output::{Answer, Measuring, Output, Schema, Subject};

/// A longer period is shown as an unending expansion is.
const MAX_SHOWN_PERIOD: usize = 10_000;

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

    /// The same, for digits that were cut off and not rounded
    #[arg(long, conflicts_with_all = ["f64", "f32", "nearest"])]
    truncated: bool,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Cf {
    pub fn run(self) -> Outcome {
        if self.formatting.show_error && !self.convergents {
            return Err(Failure::Usage("terms have no error to show; add --convergents".into()));
        }
        let output = self.formatting.open(if self.convergents {
            Schema::of(Subject::Fractions)
        } else {
            Schema::of(Subject::Expansions)
        })?;
        self.values.answer_each(output, |value, output| self.answer(value, output))
    }

    fn answer(&self, value: &Value, output: &mut Output) -> Outcome {
        let (x, fraction) = (&value.given, value.given.fraction());
        // Trailing dots leave no exact value, and say that the digits were cut off.
        let irrational = fraction.is_err().then(|| x.exact().ok()).flatten();
        let (is_irrational, is_dotted) =
            (irrational.is_some(), fraction.is_err() && irrational.is_none());
        let mut count =
            self.terms.unwrap_or(if is_irrational { SHOWN_OF_UNENDING } else { usize::MAX });
        x.check_term_count(count)?;
        // An irrational needs no next term, which may be vast, to show that it goes on.
        let mut ending = if is_irrational { Ending::Open } else { Ending::AsFound };
        if (self.certain || self.truncated || is_dotted && !self.nearest)
            && let Some(certain) =
                if self.truncated { x.truncated()?.certain_terms() } else { x.certain_terms() }?
        {
            (count, ending) = (count.min(certain.len()), Ending::Open);
        }
        if self.convergents && count == 0 {
            output.write(Answer::Missing)?;
            return output.note(&format!(
                "no convergent of {} is certain; give more digits",
                value.quoted()
            ));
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
        } else if let (Ok(fraction), None, Ending::AsFound) = (fraction, self.terms, ending) {
            return output.write(Answer::Expansion(&fraction.into()));
        } else if let Some(periodic) =
            irrational.filter(|_| self.terms.is_none()).and_then(|x| periodic(&x, MAX_SHOWN_PERIOD))
        {
            periodic
        } else {
            listed(
                x.terms().take(count.saturating_add((ending == Ending::AsFound).into())),
                count,
                ending,
            )?
        };
        output.write(Answer::Text(&written))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    /// With dots only if terms were left out.
    AsFound,
    /// With dots in any case.
    Open,
}

/// The periodic form, if there is one that short.
pub fn periodic(x: &Expression, max_period: usize) -> Option<String> {
    Some(x.to_number()?.as_quadratic()?.to_periodic(max_period).ok()?.to_string())
}

pub fn listed(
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
    if ending == Ending::Open || terms.next().is_some() {
        push("...");
    }
    Ok(written + "]")
}
