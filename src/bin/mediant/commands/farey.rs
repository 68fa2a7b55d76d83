use std::ops::Bound::{Included, Unbounded};
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use mediant::Bracket;
use mediant::front_end::past_farey_sequence;
use mediant::plot::FordCircles;

use crate::failure::Outcome;
use crate::figure::FigureOptions;
use crate::input::Reading;
use crate::options::{bound, count};
use crate::output::{Answer, Formatting, Output, Schema};

/// The Farey sequence: the fractions from 0 to 1 with denominators up to a given size
#[derive(Args)]
#[command(group = ArgGroup::new("question").args(["count", "rank", "nth", "neighbors", "output"]))]
#[command(after_help = "\
Examples:
  mediant farey 8 --from 1/3 --to 1/2
  mediant farey 1e6 --count              303963552393
  mediant farey 60 --nth 724             21/32
  mediant farey 9 -o ford.svg
  mediant farey 120 --from 3.14 --to 3.143 --arcs -o pi.pdf")]
pub struct Farey {
    /// The largest denominator
    #[arg(value_parser = bound::<u64>)]
    order: u64,

    /// Start at this value, inclusive
    #[arg(long, value_name = "A", conflicts_with_all = ["rank", "nth", "neighbors"])]
    from: Option<String>,

    /// Stop at this value, inclusive
    #[arg(long, value_name = "B", conflicts_with_all = ["rank", "nth", "neighbors"])]
    to: Option<String>,

    /// Count the terms
    #[arg(long)]
    count: bool,

    /// Count the terms below X
    #[arg(long, value_name = "X")]
    rank: Option<String>,

    /// Give the term of rank K, where 0/1 has rank 0
    #[arg(long, value_name = "K", value_parser = count::<u128>)]
    nth: Option<u128>,

    /// Give the nearest terms strictly below and above X
    #[arg(long, value_name = "X", alias = "neighbours")]
    neighbors: Option<String>,

    /// Draw the terms' Ford circles, as .svg, .png or .pdf; the range may then lie anywhere
    #[arg(short, long, value_name = "FILE", conflicts_with = "format")]
    output: Option<PathBuf>,

    /// Draw the Farey diagram instead, with a semicircle between each two neighbours
    #[arg(long, requires = "output")]
    arcs: bool,

    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    formatting: Formatting,
    #[command(flatten)]
    figure: FigureOptions,
}

impl Farey {
    pub fn run(self) -> Outcome {
        let schema = match (self.count, &self.rank) {
            (true, _) => Schema::of(&["count"]),
            (_, Some(_)) => Schema::of(&["rank"]),
            _ => Schema::FRACTIONS,
        };
        let mut output = self.formatting.open(schema.without_input())?;
        let texts = [&self.from, &self.to, &self.rank, &self.neighbors].map(Option::as_deref);
        let answer = |reading, output: &mut Output| self.answer(reading, output);
        self.reading.or_repeating(texts.into_iter().flatten(), &mut output, answer)?;
        output.finish()
    }

    fn answer(&self, reading: Reading, output: &mut Output) -> Outcome {
        if let Some(path) = &self.output {
            return self.save(reading, path, output);
        }
        let farey = mediant::farey::Farey::new(self.order)?;
        let end = |typed: Option<&str>| {
            typed.map_or(Ok(Unbounded), |typed| {
                reading.argument(typed).map(|end| Included(end.given))
            })
        };
        self.note_value_past_sequence(reading, output)?;
        let range = (end(self.from.as_deref())?, end(self.to.as_deref())?);
        if self.count {
            output.write(Answer::Text(&farey.count(range)?.to_string()))?;
        } else if let Some(x) = &self.rank {
            output.write(Answer::Text(&farey.rank(reading.argument(x)?.given)?.to_string()))?;
        } else if let Some(rank) = self.nth {
            output.write(Answer::Term(&farey.nth(rank)?))?;
        } else if let Some(x) = &self.neighbors {
            write_neighbors(output, farey.neighbors(reading.argument(x)?.given)?)?;
        } else {
            let mut terms = farey.range(range)?.peekable();
            if terms.peek().is_none() {
                output.note("no term lies between --from and --to")?;
            }
            terms.try_for_each(|term| output.write(Answer::Term(&term)))?;
        }
        Ok(())
    }

    fn save(&self, reading: Reading, path: &Path, output: &mut Output) -> Outcome {
        let low = reading.argument(self.from.as_deref().unwrap_or("0"))?.given;
        let high = reading.argument(self.to.as_deref().unwrap_or("1"))?.given;
        let circles = FordCircles::up_to(self.order, low..=high)?;
        self.figure.save(if self.arcs { circles.arcs() } else { circles }, &[], path, output)
    }

    fn note_value_past_sequence(&self, reading: Reading, output: &mut Output) -> Outcome {
        let order = self.order;
        for typed in [&self.from, &self.to, &self.rank, &self.neighbors].into_iter().flatten() {
            let value = reading.argument(typed)?;
            if let Some(note) = past_farey_sequence(&value.given) {
                let advice = match self.neighbors {
                    Some(_) => format!(
                        "approx X --max-den {order} with --round down or up gives the neighbours of any value"
                    ),
                    None => format!(
                        "between A B --all --max-den {order} lists the fractions in any range"
                    ),
                };
                return output.note(&format!("{}: {note}; {advice}", value.quoted()));
            }
        }
        Ok(())
    }
}

fn write_neighbors(output: &mut Output, Bracket { lower, upper }: Bracket) -> Outcome {
    for (neighbor, side) in [(lower, "below"), (upper, "above")] {
        match neighbor {
            Some(term) => output.write(Answer::Term(&term))?,
            None => output.note(&format!("no term lies {side} the value"))?,
        }
    }
    Ok(())
}
