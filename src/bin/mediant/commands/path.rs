use clap::Args;
use mediant::Real;
use mediant::front_end::quoted;
use mediant::stern_brocot::{self, Node};

use super::defaults::SHOWN_OF_UNENDING;
use crate::failure::{Failure, Outcome};
use crate::input::{Entry, Expected, Reading, Values, introduce};
use crate::output::{Answer, Formatting, Output, Schema};

const MAX_LETTERS: u32 = 1_000_000;

/// The path to a value from the root of the Stern–Brocot tree
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant path 5/11               L2 R4
  mediant path 5/11 --letters     LLRRRR
  mediant path --decode LLRRRR    5/11")]
pub struct Path {
    /// Write a letter for each step, up to a million
    #[arg(long, conflicts_with = "decode")]
    letters: bool,

    /// Read paths, and give their fractions
    #[arg(long, conflicts_with_all = ["f64", "f32"])]
    decode: bool,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Formatting,
}

impl Path {
    pub fn run(self) -> Outcome {
        let (schema, expected) = if self.decode {
            (Schema::FRACTIONS, Expected::Paths)
        } else {
            (Schema::of(&["path"]), self.values.numbers())
        };
        self.values.answer_batches(
            expected,
            0,
            &mut self.formatting.open(schema)?,
            |batch, output| {
                self.values.answer_entries(batch, output, |entry, output| {
                    if self.decode {
                        return decode(entry.text()?, output);
                    }
                    let encode = |reading, output: &mut Output| self.encode(reading, entry, output);
                    self.values.reading.or_repeating([entry.typed], output, encode)
                })
            },
        )
    }

    fn encode(&self, reading: Reading, entry: Entry, output: &mut Output) -> Outcome {
        let value = reading.read(entry).map_err(|failure| {
            if entry.typed.parse::<stern_brocot::Path>().is_err() {
                return failure;
            }
            let path = quoted(entry.typed);
            Failure::Value(format!("{path} is a path; pass --decode for its fraction"))
        })?;
        introduce(&value, output)?;
        let count = if value.fraction().is_ok() { usize::MAX } else { SHOWN_OF_UNENDING };
        let spell = if self.letters { in_letters } else { in_runs };
        output.write(Answer::Text(&written(&value.given, count, spell)?))
    }
}

fn decode(text: &str, output: &mut Output) -> Outcome {
    output.write(Answer::Fraction(&text.parse::<stern_brocot::Path>()?.to_rational()))
}

/// The first `count` runs toward `x`, with dots if there are more.
pub fn written(
    x: impl Real,
    count: usize,
    spell: fn(&stern_brocot::Path) -> Outcome<String>,
) -> Outcome<String> {
    let mut runs = Node::ROOT.runs_toward(x)?;
    let start = runs.by_ref().take(count).collect::<Result<stern_brocot::Path, _>>()?;
    Ok(spell(&start)? + if runs.next().is_some() { " ..." } else { "" })
}

pub fn in_runs(path: &stern_brocot::Path) -> Outcome<String> {
    Ok(path.to_string())
}

fn in_letters(path: &stern_brocot::Path) -> Outcome<String> {
    match u32::try_from(path.depth()) {
        // An empty line would not read back as the root.
        Ok(0) => in_runs(path),
        Ok(1..=MAX_LETTERS) => Ok(path.steps().map(|step| step.to_string()).collect()),
        _ => Err(Failure::Value(format!(
            "the path is longer than the limit of {MAX_LETTERS} letters; \
             leave out --letters to write it as runs"
        ))),
    }
}
