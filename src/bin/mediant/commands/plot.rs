use std::path::PathBuf;

use clap::Args;
use mediant::Approx;
use mediant::num_bigint::BigInt;
use mediant::plot::{ErrorPlot, Picture};

use super::defaults::DEFAULT_MAX_DEN;
use crate::failure::{Failure, Outcome};
use crate::input::Values;
use crate::options::bound;
use crate::output::{Answer, Formatting, Output, Schema};

/// A plot of the best approximations' errors against their denominators
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant plot pi phi -o error.svg
  mediant plot 'sqrt(2)' --max-den 1e30 -o error.png
  mediant plot pi --max-den 200 --format csv")]
pub struct Plot {
    /// The largest denominator [default: 1e6]
    #[arg(short = 'd', long, value_name = "N", value_parser = bound::<BigInt>)]
    max_den: Option<BigInt>,

    /// Draw the plot as .svg or .png; without this, list its points
    #[arg(short, long, value_name = "FILE", conflicts_with = "format")]
    output: Option<PathBuf>,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Formatting,
}

impl Plot {
    pub fn run(self) -> Outcome {
        let max_den = self.max_den.unwrap_or(DEFAULT_MAX_DEN.into());
        let Some(path) = &self.output else {
            let approx = Approx::new().max_den(max_den);
            return self.values.answer_each(
                self.formatting.open(Schema::STAIRS)?,
                |value, output| {
                    approx
                        .staircase(value.real())?
                        .iter()
                        .try_for_each(|stair| output.write(Answer::Stair(stair)))
                },
            );
        };
        // One bad value spoils the picture, so it stops the command and nothing is written.
        let mut plot: Option<ErrorPlot> = None;
        self.values.for_all(&mut Output::plain(), |value| {
            let so_far = plot.take().unwrap_or_else(|| ErrorPlot::new(max_den.clone()));
            plot = Some(so_far.series(symbol(value.entry.typed), value.real())?);
            Ok(())
        })?;
        Ok(plot
            .ok_or_else(|| Failure::Value("there is nothing to plot; give a value".into()))?
            .save(path)?)
    }
}

fn symbol(typed: &str) -> &str {
    match typed {
        "pi" => "π",
        "phi" => "φ",
        _ => typed,
    }
}
