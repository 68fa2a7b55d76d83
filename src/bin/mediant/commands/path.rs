use clap::Args;
use mediant::Real;
use mediant::stern_brocot::{self, Node};

use super::defaults::SHOWN_OF_UNENDING;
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
        if self.decode {
            return self.values.answer_each_of(
                looks_like_path,
                self.formatting.open(Schema::FRACTIONS)?,
                decode,
            );
        }
        let output = self.formatting.open(Schema::PATHS)?;
        self.values.answer_each(output, |text, output| self.encode(text, output))
    }

    fn encode(&self, text: &str, output: &mut Output) -> Outcome {
        let x = self.values.reading.number(text).map_err(|failure| {
            match text.parse::<stern_brocot::Path>() {
                Ok(_) => Failure::Value(format!(
                    "{} is a path; pass --decode for its fraction",
                    quoted(text)
                )),
                Err(_) => failure,
            }
        })?;
        let count = if x.as_rational().is_some() { usize::MAX } else { SHOWN_OF_UNENDING };
        output.write(Answer::Text(&written(&x, count)?))
    }
}

fn decode(text: &str, output: &mut Output) -> Outcome {
    output.write(Answer::Fraction(&text.parse::<stern_brocot::Path>()?.to_rational()))
}

/// Whether the text starts as a path does, so that a fault in it is reported and not skipped.
fn looks_like_path(text: &str) -> bool {
    let after_letters = text.trim_start_matches(['L', 'R', 'l', 'r']);
    text.eq_ignore_ascii_case("I") || !after_letters.starts_with(char::is_alphabetic)
}

/// The first `count` runs toward `x`, with dots if there are more.
pub fn written(x: impl Real, count: usize) -> Outcome<String> {
    let mut runs = Node::ROOT.runs_toward(x)?;
    let start = runs.by_ref().take(count).collect::<Result<stern_brocot::Path, _>>()?;
    Ok(format!("{start}{}", if runs.next().is_some() { " ..." } else { "" }))
}
