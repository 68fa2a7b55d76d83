use clap::Args;
use mediant::num_bigint::BigInt;
use mediant::{Error, ErrorKind, Given, Noted, Rational};

use crate::failure::{Failure, Outcome};
use crate::input::{Entry, Values, option_for, read_with_notes};
use crate::options::bound;
use crate::output::{Answer, Measuring, Output, Schema};
use crate::tolerance::Tolerance;

/// Several values as fractions with one denominator, as small as possible
#[derive(Args)]
#[command(after_help = "\
A decimal is taken as rounded to its last digit. A fraction or a whole number is taken as exact.

Examples:
  mediant common 54% 69% 85%
  mediant common 73% 19% 1% 7% --adds-up
  mediant common pi e --max-den 100
  mediant common --ratio 0.333 0.5 0.167     2:3:1")]
pub struct Common {
    #[command(flatten)]
    tolerance: Tolerance,

    /// The largest denominator allowed; with no tolerance, pick the one whose worst error is smallest
    #[arg(short = 'd', long, value_name = "N", value_parser = bound::<BigInt>)]
    max_den: Option<BigInt>,

    /// Give small whole numbers in the same proportions as the values
    #[arg(long, conflicts_with_all = ["show_error", "relative_error", "error_digits"])]
    ratio: bool,

    /// Take the values as shares of one whole, so that the numerators add up to the denominator
    #[arg(long, conflicts_with = "ratio")]
    adds_up: bool,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

/// Values that outlive their lines.
#[derive(Default)]
struct Kept {
    texts: Vec<String>,
    values: Vec<Given>,
}

impl Common {
    pub fn run(self) -> Outcome {
        let schema = if self.ratio { Schema::of(&["part"]) } else { Schema::FRACTIONS };
        let mut output = self.formatting.open(schema)?;
        let Kept { texts, values } = self.read(&mut output)?;
        let common = self.common();
        if self.ratio {
            let parts = report_remark(Given::ratio(&values, &common), &mut output)?;
            write_ratio(&texts, parts, &mut output)?;
        } else {
            let shares = report_remark(Given::common(&values, &common), &mut output)?;
            for ((text, value), share) in texts.iter().zip(&values).zip(shares) {
                output.begin(text);
                output.measure_from(|| Ok(value.exact()?))?;
                output.write(Answer::Unreduced(&share))?;
            }
        }
        output.finish()
    }

    fn read(&self, output: &mut Output) -> Outcome<Kept> {
        let mut kept = Kept::default();
        let is_alone = self.values.arguments.len() == 1;
        self.values.for_all_entries(output, |entry, output| {
            // Beside other values, `16:9` is one.
            let texts = self.ratio.then(|| Given::split_ratio(entry.typed));
            let texts = texts.filter(|parts| is_alone || parts.len() > 2);
            let texts = texts.unwrap_or_else(|| vec![entry.typed]);
            texts.into_iter().try_for_each(|typed| {
                let value = read_with_notes(self.values.reading, Entry { typed, ..entry }, output)?;
                self.formatting.shows_error().then(|| value.exact()).transpose()?;
                kept.texts.push(typed.into());
                kept.values.push(value.given);
                Ok(())
            })
        })?;
        Ok(kept)
    }

    fn common(&self) -> mediant::Common {
        let common = match (self.tolerance.within.clone(), self.tolerance.relative.clone()) {
            (Some(within), _) => mediant::Common::new().within(within),
            (_, Some(relative)) => mediant::Common::new().relative(relative),
            _ => mediant::Common::new(),
        };
        let common = if self.adds_up { common.adds_up() } else { common };
        self.max_den.iter().fold(common, |common, max_den| common.max_den(max_den.clone()))
    }
}

/// Gives the answer's remark, or adds to its error the options that would help.
fn report_remark<T>(noted: Result<Noted<T>, Error>, output: &mut Output) -> Outcome<T> {
    let Noted { answer, remark, .. } = noted.map_err(advise)?;
    if let Some(remark) = remark {
        output.note(&format!("{remark}{}", option_for(remark.note())))?;
    }
    Ok(answer)
}

/// One line for people, and a record for each value for programs.
fn write_ratio(texts: &[String], parts: Vec<BigInt>, output: &mut Output) -> Outcome {
    let parts: Vec<String> =
        parts.into_iter().map(|part| Rational::from(part).to_string()).collect();
    if !output.has_records() {
        return output.write(Answer::Text(&parts.join(":")));
    }
    texts.iter().zip(parts).try_for_each(|(text, part)| {
        output.begin(text);
        output.write(Answer::Text(&part))
    })
}

fn advise(error: Error) -> Failure {
    match error.kind() {
        ErrorKind::Irrational | ErrorKind::LimitExceeded => {
            Failure::Value(format!("{error} (--within, --relative or --max-den)"))
        }
        _ => error.into(),
    }
}
