use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::{ArgGroup, Args};
use mediant::num_bigint::BigInt;
use mediant::plot::WorstCasePlot;
use mediant::{Approx, Given, Rational};

use super::defaults::DEFAULT_MAX_DEN;
use crate::failure::Outcome;
use crate::figure::FigureOptions;
use crate::input::Reading;
use crate::options::bound;
use crate::output::{Answer, ErrorStyle, Formatting, Output, Schema};
use crate::tolerance::Tolerance;

/// The value in a range that is furthest from any allowed fraction
#[derive(Args)]
#[command(group = ArgGroup::new("inverse").args(["within", "relative"])
    .conflicts_with_all(["max_den", "output", "relative_error", "error_digits"]))]
#[command(after_help = "\
It prints the value, its closest fraction and the error, between tabs. With --within or --relative, it
prints instead the least --max-den that keeps every value in the range within that tolerance.

Examples:
  mediant worst 0.3 0.4 --max-den 4095 --relative-error
  mediant worst 0.3 0.4 --relative 1ppm    500002
  mediant worst 0.3 0.4 --max-den 4095 -o worst.svg")]
pub struct Worst {
    /// The lower end, inclusive
    a: String,

    /// The upper end, inclusive
    b: String,

    /// The largest denominator allowed [default: 1e6, unless you pass --max-num]
    #[arg(short = 'd', long, value_name = "N", value_parser = bound::<BigInt>)]
    max_den: Option<BigInt>,

    /// The largest numerator allowed, ignoring its sign
    #[arg(long, value_name = "N", value_parser = bound::<BigInt>)]
    max_num: Option<BigInt>,

    #[command(flatten)]
    tolerance: Tolerance,

    /// Plot the error against the value, as .svg, .png or .pdf
    #[arg(short, long, value_name = "FILE", conflicts_with_all = ["format", "error_digits"])]
    output: Option<PathBuf>,

    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    formatting: Formatting,
    #[command(flatten)]
    error_style: ErrorStyle,
    #[command(flatten)]
    figure: FigureOptions,
}

impl Worst {
    pub fn run(self) -> Outcome {
        let is_inverse = self.tolerance.within.is_some() || self.tolerance.relative.is_some();
        let schema = if is_inverse { Schema::of(&["max_den"]) } else { Schema::WORST };
        let mut output = self.formatting.open(schema.without_input())?;
        let ends = [self.a.as_str(), &self.b];
        self.reading
            .or_repeating(ends, &mut output, |reading, output| self.answer(reading, output))?;
        output.finish()
    }

    fn answer(&self, reading: Reading, output: &mut Output) -> Outcome {
        let range = reading.argument(&self.a)?.given..=reading.argument(&self.b)?.given;
        let mut approx = Approx::new();
        if let Some(max_num) = &self.max_num {
            approx = approx.max_num(max_num.clone());
        }
        let max_den = match (&self.tolerance.within, &self.tolerance.relative) {
            (Some(within), _) => approx.max_den_for(range, within)?,
            (_, Some(relative)) => approx.max_den_for_relative(range, relative)?,
            (None, None) => return self.worst_case(approx, range, output),
        };
        output.write(Answer::Text(&Rational::from(max_den).to_string()))
    }

    fn worst_case(
        &self,
        approx: Approx,
        range: RangeInclusive<Given>,
        output: &mut Output,
    ) -> Outcome {
        let approx = match (&self.max_den, &self.max_num) {
            (Some(max_den), _) => approx.max_den(max_den.clone()),
            (None, Some(_)) => approx,
            (None, None) => approx.max_den(DEFAULT_MAX_DEN),
        };
        let is_relative = self.error_style.relative_error;
        if let Some(path) = &self.output {
            let plot = WorstCasePlot::new(&approx, range)?;
            let plot = if is_relative { plot.relative() } else { plot };
            return self.figure.save(plot, &[], path, output);
        }
        let worst = if is_relative {
            approx.worst_case_relative(range)?
        } else {
            approx.worst_case(range)?
        };
        output
            .write(Answer::Worst(&worst, &self.error_style.written(&worst.error.clone().into())))?;
        if self.max_num.as_ref().is_some_and(|max_num| worst.value.abs() > max_num.clone().into()) {
            output.note(
                "the range goes past --max-num, where the closest fraction is only that bound",
            )?;
        }
        Ok(())
    }
}
