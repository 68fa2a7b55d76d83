use std::path::PathBuf;

use clap::Args;
use mediant::num_bigint::BigInt;
use mediant::plot::{ErrorPlot, Picture};
use mediant::{Approx, Stair};

use super::defaults::DEFAULT_MAX_DEN;
use crate::failure::{Failure, Outcome};
use crate::input::{Values, read_with_notes};
use crate::options::bound;
use crate::output::{Answer, Dot, Formatting, Output, Schema, chart};

/// A plot of the best approximations' errors against their denominators
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant plot pi phi -o error.svg
  mediant plot pi --max-den 1e30 --scaled -o error.png
  mediant plot pi --max-den 200 --format csv")]
pub struct Plot {
    /// The largest denominator [default: 1e6]
    #[arg(short = 'd', long, value_name = "N", value_parser = bound::<BigInt>)]
    max_den: Option<BigInt>,

    /// Multiply each error by its denominator squared, so that a good approximation shows as a dip
    #[arg(long)]
    scaled: bool,

    /// Save the plot as .svg or .png; otherwise its points are listed, with a sketch on a terminal
    #[arg(short, long, value_name = "FILE", conflicts_with = "format")]
    output: Option<PathBuf>,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Formatting,
}

impl Plot {
    pub fn run(self) -> Outcome {
        let max_den = self.max_den.clone().unwrap_or(DEFAULT_MAX_DEN.into());
        let Some(path) = &self.output else {
            let approx = Approx::new().max_den(max_den);
            let mut output = self.formatting.open(Schema::STAIRS)?;
            if self.scaled && !output.is_watched() {
                output.note("--scaled changes only a drawing; pass -o for one")?;
            }
            return self.values.answer_each(output, |value, output| {
                let stairs = approx.staircase(&value.given)?;
                if output.is_watched() {
                    self.chart(&stairs)
                        .iter()
                        .try_for_each(|line| output.write(Answer::Text(line)))?;
                }
                stairs.iter().try_for_each(|stair| output.write(Answer::Stair(stair)))
            });
        };
        // One bad value spoils the picture, so it stops the command and nothing is written.
        let mut plot: Option<ErrorPlot> = None;
        self.values.for_all_entries(&mut Output::plain(), |entry, output| {
            let so_far = plot.take().unwrap_or_else(|| ErrorPlot::new(max_den.clone()));
            plot = Some(self.values.reading.or_repeating(
                [entry.typed],
                output,
                |reading, output| {
                    let value = read_with_notes(reading, entry, output)?;
                    Ok(so_far.clone().series(symbol(entry.typed), &value.given)?)
                },
            )?);
            Ok(())
        })?;
        let plot =
            plot.ok_or_else(|| Failure::Value("there is nothing to plot; give a value".into()))?;
        Ok(if self.scaled { plot.scaled() } else { plot }.save(path)?)
    }

    fn chart(&self, stairs: &[Stair]) -> Vec<String> {
        let (title, power) = match self.scaled {
            true => ("q² · |error| of each convergent", 2.0),
            false => ("|error| of each convergent ● and semiconvergent ·", 0.0),
        };
        let dot = |stair: &Stair| Dot {
            across: stair.log10_den,
            up: stair.log10_error + power * stair.log10_den,
            is_strong: stair.is_convergent,
        };
        let shown = stairs.iter().filter(|stair| stair.is_convergent || !self.scaled);
        chart(title, &shown.map(dot).collect::<Vec<Dot>>())
    }
}

fn symbol(typed: &str) -> &str {
    match typed {
        "pi" => "π",
        "phi" => "φ",
        _ => typed,
    }
}
