use std::path::{Path, PathBuf};

use clap::Args;
use mediant::front_end::legend_name;
use mediant::num_bigint::BigInt;
use mediant::plot::ErrorPlot;
use mediant::{Approx, Stair, every_denominator};

use super::defaults::DEFAULT_MAX_DEN;
use crate::failure::{Failure, Outcome};
use crate::figure::FigureOptions;
use crate::input::{Value, Values, read_with_notes};
use crate::options::bound;
use crate::output::{Answer, Dot, ErrorStyle, Errors, Formatting, Output, Schema, chart, kind_of};

/// A plot of the best approximations' errors against their denominators
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant plot pi phi -o error.svg
  mediant plot pi phi --size 86x60mm --theme print -o error.pdf
  mediant plot pi --max-den 1e30 --scaled -o error.png
  mediant plot 'log2(3/2)' --max-den 60 --every-denominator -o fifths.svg
  mediant plot pi --max-den 200 --format csv")]
pub struct Plot {
    /// The largest denominator [default: 1e6]
    #[arg(short = 'd', long, value_name = "N", value_parser = bound::<BigInt>)]
    max_den: Option<BigInt>,

    /// Multiply each error by its denominator squared, so that a good approximation shows as a dip
    #[arg(long)]
    scaled: bool,

    /// Show the nearest fraction with each denominator, and not only the best approximations
    #[arg(long)]
    every_denominator: bool,

    /// Save the plot as .svg, .png or .pdf; otherwise its points are listed, with a sketch on a terminal
    #[arg(short, long, value_name = "FILE", conflicts_with_all = ["format", "error_digits"])]
    output: Option<PathBuf>,

    /// A value's name in the legend; give one for each value, in order
    #[arg(long, value_name = "TEXT", requires = "output", allow_hyphen_values = true)]
    name: Vec<String>,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Formatting,
    #[command(flatten)]
    error_style: ErrorStyle,
    #[command(flatten)]
    figure: FigureOptions,
}

impl Plot {
    pub fn run(self) -> Outcome {
        self.values.refuse_append("plot")?;
        let mut output = self.formatting.open(Schema::POINTS)?;
        if self.max_den.is_none() {
            self.values.note_likely_bound(&mut output)?;
        }
        let max_den = self.max_den.clone().unwrap_or(DEFAULT_MAX_DEN.into());
        if let Some(path) = &self.output {
            return self.save(max_den, path, &mut output);
        }
        if self.scaled && (self.every_denominator || !output.is_watched()) {
            output.note("--scaled changes only a drawing; pass -o for one")?;
        }
        if self.every_denominator {
            // No list is read as far as this.
            let max_den = max_den.try_into().unwrap_or(u64::MAX);
            return self
                .values
                .answer_each(output, |value, output| self.list_nearest(max_den, value, output));
        }
        let (approx, mut has_noted) = (Approx::new().max_den(max_den), false);
        self.values.answer_each(output, |value, output| {
            let stairs = approx.staircase(&value.given)?;
            self.list_stairs(&stairs, value, output)?;
            if !has_noted && approx.all(&value.given)?.nth(stairs.len()).is_some() {
                has_noted = true;
                output.flush()?;
                output.note(&format!(
                    "{} has more best approximations than are listed, since a long run of \
                     semiconvergents is thinned out; approx --all lists every one",
                    value.quoted()
                ))?;
            }
            Ok(())
        })
    }

    fn list_nearest(&self, max_den: u64, value: &Value, output: &mut Output) -> Outcome {
        let errors = self.error_style.around(&value.given)?;
        for nearest in every_denominator(&value.given, max_den)? {
            let nearest = nearest?;
            output.write(Answer::Point(
                &nearest.fraction(),
                &errors.of_nearest(&nearest)?,
                nearest.kind(),
            ))?;
        }
        Ok(())
    }

    fn list_stairs(&self, stairs: &[Stair], value: &Value, output: &mut Output) -> Outcome {
        let errors = self.error_style.around(&value.given)?;
        if output.is_watched() {
            for line in self.chart(stairs, &errors) {
                output.write(Answer::Text(&line))?;
            }
        }
        for stair in stairs {
            let fraction = stair.fraction.clone().into();
            output.write(Answer::Point(&fraction, &errors.of_stair(stair)?, kind_of(stair)))?;
        }
        Ok(())
    }

    fn chart(&self, stairs: &[Stair], errors: &Errors) -> Vec<String> {
        let error = if self.error_style.relative_error { "|relative error|" } else { "|error|" };
        let (title, power) = match self.scaled {
            true => (format!("q² · {error} of each convergent"), 2.0),
            false => (format!("{error} of each convergent ● and semiconvergent ·"), 0.0),
        };
        let dot = |stair: &Stair| Dot {
            across: stair.log10_den,
            up: stair.log10_error - errors.log10_unit + power * stair.log10_den,
            is_strong: stair.is_convergent,
        };
        let shown = stairs.iter().filter(|stair| stair.is_convergent || !self.scaled);
        chart(&title, &shown.map(dot).collect::<Vec<Dot>>())
    }

    /// One bad value spoils the picture, so it stops the command and nothing is written.
    fn save(&self, max_den: BigInt, path: &Path, output: &mut Output) -> Outcome {
        let (mut plot, mut names) = (ErrorPlot::new(max_den), Vec::new());
        if self.scaled {
            plot = plot.scaled();
        }
        if self.every_denominator {
            plot = plot.every_denominator();
        }
        if self.error_style.relative_error {
            plot = plot.relative();
        }
        self.values.for_all_entries(output, |entry, output| {
            let name =
                self.name.get(names.len()).cloned().unwrap_or_else(|| legend_name(entry.typed));
            plot = self.values.reading.or_repeating([entry.typed], output, |reading, output| {
                let value = read_with_notes(reading, entry, output)?;
                Ok(plot.clone().series(&name, &value.given)?)
            })?;
            names.push(name);
            Ok(())
        })?;
        if names.is_empty() {
            return Err(Failure::Value("there is nothing to plot; give a value".into()));
        }
        if !self.name.is_empty() && self.name.len() != names.len() {
            return Err(Failure::Usage(format!(
                "give one --name for each value; the count of values is {}, and of names {}",
                names.len(),
                self.name.len()
            )));
        }
        self.figure.save(plot, &names, path, output)
    }
}
