use clap::Args;
use mediant::Number;
use mediant::stern_brocot::{self, Node};

use super::SHOWN_OF_UNENDING;
use crate::failure::{Failure, Outcome};
use crate::input::{Values, quoted};
use crate::output::{Answer, Formatting, Output, Schema};

/// The path from the root of the Stern–Brocot tree
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant path 5/11               L2 R4
  mediant path --decode LLRRRR    5/11")]
pub struct Path {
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
        if !self.decode {
            return self.values.answer_each(
                self.formatting.open(Schema::PATHS)?,
                |text, output| {
                    if text.parse::<stern_brocot::Path>().is_ok() {
                        return Err(Failure::Value(format!(
                            "{} is a path; pass --decode for its fraction",
                            quoted(text)
                        )));
                    }
                    let x = self.values.reading.number(text)?;
                    output.write(Answer::Text(&written(
                        &x,
                        if x.as_rational().is_some() { usize::MAX } else { SHOWN_OF_UNENDING },
                    )?))
                },
            );
        }
        let decode = |text: &str, output: &mut Output| {
            output.write(Answer::Fraction(&text.parse::<stern_brocot::Path>()?.to_rational()))
        };
        self.values.answer_batches(
            looks_like_path,
            &mut self.formatting.open(Schema::FRACTIONS)?,
            |batch, output| {
                batch.iter().try_for_each(|entry| self.values.answer_one(entry, output, decode))
            },
        )
    }
}

/// Whether the text starts as a path does, so that a fault in it is reported and not skipped.
fn looks_like_path(text: &str) -> bool {
    let after_letters = text.trim_start_matches(['L', 'R', 'l', 'r']);
    text.eq_ignore_ascii_case("I") || !after_letters.starts_with(char::is_alphabetic)
}

/// The first `count` runs toward `x`, with dots if there are more.
pub fn written(x: &Number, count: usize) -> Outcome<String> {
    let mut runs = Node::ROOT.runs_toward(x)?;
    let start = runs.by_ref().take(count).collect::<Result<stern_brocot::Path, _>>()?;
    Ok(format!("{start}{}", if runs.next().is_some() { " ..." } else { "" }))
}
