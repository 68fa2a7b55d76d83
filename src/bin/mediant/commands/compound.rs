use std::ops::RangeInclusive;

use clap::{ArgGroup, Args};
use mediant::limits::MAX_COMPOUND_FACTORS;
use mediant::num_bigint::BigInt;

use crate::failure::{Failure, Outcome};
use crate::input::Values;
use crate::options::{bound, list};
use crate::output::{Answer, Measuring, Schema, Subject};

/// The closest ratio from the gears or register values that you have
#[derive(Args)]
#[command(group = ArgGroup::new("parts").required(true).multiple(true).args(["num", "den", "teeth", "stock"]))]
#[command(group = ArgGroup::new("gears").args(["teeth", "stock"]).requires("stages").conflicts_with_all(["num", "den"]))]
#[command(after_help = "\
A SET is a range such as 12..60, with both ends, or a list such as '1 2 4 8'.

Examples:
  mediant compound 1/6.931 --teeth 12..60 --stages 2                  16*19/(43*49)
  mediant compound 1.4726 --num 2..64 --den 1..7 --den '1 2 4 8'      59/(5*8)
  mediant compound 1.27 --stock '20 25 40 50 127' --stages 2 --top 3")]
pub struct Compound {
    /// The choices for one factor of the numerator; repeat it for each factor
    #[arg(long, value_name = "SET", value_parser = set)]
    num: Vec<Set>,

    /// The choices for one factor of the denominator; repeat it for each factor
    #[arg(long, value_name = "SET", value_parser = set)]
    den: Vec<Set>,

    /// The choices for every gear of a train
    #[arg(long, value_name = "SET", value_parser = set)]
    teeth: Option<Set>,

    /// The gears at hand, each used at most as often as it is listed
    #[arg(long, value_name = "LIST", value_parser = gears)]
    stock: Option<Gears>,

    /// The number of pairs of gears
    #[arg(long, value_name = "K", value_parser = bound::<usize>, requires = "gears")]
    stages: Option<usize>,

    /// List the best K
    #[arg(long, value_name = "K", value_parser = bound::<usize>, default_value = "1")]
    top: usize,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

#[derive(Clone)]
enum Set {
    Range(RangeInclusive<BigInt>),
    List(Gears),
}

#[derive(Clone)]
struct Gears(Vec<BigInt>);

fn set(text: &str) -> Result<Set, String> {
    // As a ratio, the end of 2..64:0.125 would be 512.
    if text.contains(':') {
        return Err("a set has whole numbers and no step; write a range as 12..60, and steps of 1/8 as whole eighths with --den 8".into());
    }
    match text.split_once("..=").or_else(|| text.split_once("..")) {
        // `1...5` could be a range from 1 to 0.5.
        Some((least, most)) if !most.starts_with('.') => {
            Ok(Set::Range(bound(least)?..=bound(most)?))
        }
        _ => gears(text).map(Set::List),
    }
    .map_err(|problem: String| format!("{problem}; a range is written 12..60"))
}

fn gears(text: &str) -> Result<Gears, String> {
    let gear = |text: &str| {
        // As a formula, 60-12 would be the one gear 48.
        if text.trim().contains(['-', '–', '−', ':']) {
            return Err(format!("{} is no positive whole number", text.trim()));
        }
        bound(text)
    };
    list(text, gear).map(Gears).map_err(|problem| format!("{problem}; a list is written '1 2 4 8'"))
}

impl Compound {
    pub fn run(self) -> Outcome {
        let (output, compound) =
            (self.formatting.open(Schema::of(Subject::Settings))?, self.compound()?);
        self.values.answer_each(output, |value, output| {
            let mut settings = compound.settings(&value.given)?.take(self.top);
            settings.try_for_each(|setting| output.write(Answer::Setting(&setting?)))
        })
    }

    fn compound(&self) -> Outcome<mediant::Compound> {
        let stages = self.stages.unwrap_or(0);
        if stages > MAX_COMPOUND_FACTORS {
            return Err(Failure::Value(format!(
                "{stages} stages are past the limit of {MAX_COMPOUND_FACTORS}"
            )));
        }
        if let Some(Gears(stock)) = &self.stock {
            return Ok(mediant::Compound::from_stock(stock.iter().cloned(), stages));
        }
        let teeth = || self.teeth.iter().cycle().take(stages);
        let mut compound = mediant::Compound::new();
        for set in self.num.iter().chain(teeth()).cloned() {
            compound = match set {
                Set::Range(range) => compound.num(range),
                Set::List(Gears(list)) => compound.num_among(list),
            };
        }
        for set in self.den.iter().chain(teeth()).cloned() {
            compound = match set {
                Set::Range(range) => compound.den(range),
                Set::List(Gears(list)) => compound.den_among(list),
            };
        }
        Ok(compound)
    }
}
