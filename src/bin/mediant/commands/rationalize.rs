use clap::Args;
use mediant::front_end::{Column, repeating_offer};
use mediant::{Error, ErrorKind, Given};

use crate::failure::{Failure, Outcome};
use crate::input::{Batch, Value, Values};
use crate::output::{Answer, Measuring, Output, Schema};

/// A column is judged by this many of its first values.
const SAMPLE_LEN: usize = 1000;

/// A guess at the fraction that a decimal stands for; it needs no options
#[derive(Args)]
#[command(after_help = "\
If a simple fraction matches the digits too well to be chance, that is the answer. Otherwise the
answer is the decimal as written. About one arbitrary decimal in seven gets a simple fraction: 36.66
gives 110/3. If you know more about the value, use exact, simplest, approx or snap.

Examples:
  mediant rationalize 0.3333                 1/3
  mediant rationalize 0.001                  1/1000
  mediant rationalize 0.01666666667          1/60
  mediant rationalize 0.30000000000000004    3/10
  mediant rationalize --together 0.2344 1.1719 1.0781 0.1719 0.2656")]
pub struct Rationalize {
    /// Guess for all the values as one column, which keeps prices as they are and finds shared steps
    #[arg(long)]
    together: bool,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Rationalize {
    pub fn run(self) -> Outcome {
        let (mut output, mut column) = (self.formatting.open(Schema::FRACTIONS)?, None);
        let sample_len = if self.together { SAMPLE_LEN } else { 0 };
        self.values.answer_batches(
            self.values.numbers(),
            sample_len,
            &mut output,
            |batch, output| {
                if column.is_none() && batch.entry_count() > 0 {
                    column = Some(self.judge(batch, output)?);
                }
                let column = column.as_ref().filter(|_| self.together);
                self.values.answer_entries(batch, output, |entry, output| {
                    self.values
                        .answer_one(entry, output, |value, output| answer(column, value, output))
                })
            },
        )
    }

    fn judge(&self, batch: &Batch, output: &mut Output) -> Outcome<Column> {
        let values = batch
            .entries()
            .take(SAMPLE_LEN)
            .filter_map(|entry| self.values.reading.read(entry).ok());
        let sample: Vec<Given> = values.map(|value| value.given).collect();
        let column = Column::new(&sample);
        if self.together && sample.len() > 1 {
            output.note(&column.describe())?;
        } else if !self.together
            && sample.iter().any(|x| column.rationalize(x).ok() != x.rationalize().ok())
        {
            output.note("each value is guessed alone; if they are one column, --together answers some differently")?;
        }
        Ok(column)
    }
}

fn answer(column: Option<&Column>, value: &Value, output: &mut Output) -> Outcome {
    let x = &value.given;
    let guess =
        column.map_or_else(|| x.rationalize(), |column| column.rationalize(x)).map_err(advise)?;
    output.write(Answer::Fraction(&guess))?;
    match repeating_offer(x, &guess) {
        Some(offer) => {
            output.note(&value.entry.locate(&format!("{}: {}", value.quoted(), offer.note)))
        }
        None => Ok(()),
    }
}

fn advise(error: Error) -> Failure {
    match error.kind() {
        ErrorKind::Irrational => Failure::Value(format!("{error}, with approx --max-den")),
        _ => error.into(),
    }
}
