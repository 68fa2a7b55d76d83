use clap::Args;
use mediant::{Expansion, Real};

use super::defaults::SHOWN_OF_UNENDING;
use crate::failure::{Failure, Outcome};
use crate::input::{Value, Values};
use crate::options::bound;
use crate::output::{Answer, Measuring, Output, Schema};

/// The continued fraction of a value
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant cf 355/113                 [3; 7, 16]
  mediant cf 'sqrt(7)'               [2; (1, 1, 1, 4)]
  mediant cf pi --terms 5            [3; 7, 15, 1, 292, ...]
  mediant cf 3.14159265 --certain    [3; 7, 15, 1, ...]
  mediant cf 2163/1785 --nearest     [1; 5, -4, 2, 2]")]
pub struct Cf {
    /// Stop after N terms [default: all, or 20 if they never end and no period can be shown]
    #[arg(long, value_name = "N", value_parser = bound::<usize>)]
    terms: Option<usize>,

    /// List the convergents instead
    #[arg(long, conflicts_with = "append")]
    convergents: bool,

    /// Give the nearest-integer form, whose terms may be negative
    #[arg(long, conflicts_with_all = ["convergents", "certain"])]
    nearest: bool,

    /// Keep only the terms shared by every number that rounds to these digits or this float
    #[arg(long)]
    certain: bool,

    /// Like --certain, but for digits that were truncated and not rounded
    #[arg(long, conflicts_with_all = ["f64", "f32", "nearest"])]
    truncated: bool,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Cf {
    pub fn run(self) -> Outcome {
        if self.formatting.shows_error() && !self.convergents {
            return Err(Failure::Usage("terms have no error to show; add --convergents".into()));
        }
        let schema = if self.convergents { Schema::FRACTIONS } else { Schema::EXPANSIONS };
        let output = self.formatting.open(schema)?;
        self.values.answer_each(output, |value, output| self.answer(value, output))
    }

    fn answer(&self, value: &Value, output: &mut Output) -> Outcome {
        let x = &value.given;
        let is_unending = self.convergents && x.fraction().is_err();
        // Digits that end in dots have convergents only as far as their terms are certain.
        let certain = match (self.truncated, self.certain || is_unending) {
            (true, _) => x.truncated()?.certain_terms()?,
            (_, true) => x.certain_terms()?,
            _ => None,
        };
        let count = match &certain {
            Some(certain) => certain.len().min(self.terms.unwrap_or(usize::MAX)),
            None => self.terms.unwrap_or(if is_unending { SHOWN_OF_UNENDING } else { usize::MAX }),
        };
        if self.convergents {
            return write_convergents(value, count, output);
        }
        output.write(Answer::Expansion(&match certain {
            Some(certain) => Expansion::Partial(certain.into_iter().take(count).collect()),
            None if self.nearest => x.nearest_expansion(self.terms)?,
            None => x.expansion(self.terms)?,
        }))
    }
}

fn write_convergents(value: &Value, count: usize, output: &mut Output) -> Outcome {
    value.given.check_term_count(count)?;
    if count == 0 {
        output.write(Answer::Missing)?;
        let quoted = value.quoted();
        return output.note(&format!("no convergent of {quoted} is certain; give more digits"));
    }
    let mut convergents = value.given.terms().convergents().take(count);
    convergents.try_for_each(|convergent| output.write(Answer::Fraction(&convergent?)))
}
