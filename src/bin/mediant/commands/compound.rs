use clap::{ArgGroup, Args};
use mediant::Rational;
use mediant::limits::MAX_COMPOUND_FACTORS;

use crate::failure::{Failure, Outcome};
use crate::input::Values;
use crate::options::{bound, positive};
use crate::output::{Answer, Measuring, Schema};
use crate::stages::{Gears, Set, Stage, Stages, gears, set};
use crate::tolerance::Tolerance;

/// The closest ratio from the gears or register values that you have
#[derive(Args)]
#[command(group = ArgGroup::new("parts").required(true).multiple(true).args(["num", "den", "teeth", "stock"]))]
#[command(group = ArgGroup::new("gears").args(["teeth", "stock"]).requires("stages").conflicts_with_all(["num", "den", "limit"]))]
#[command(after_help = "\
A SET is an inclusive range such as 12..60, or a list such as '1 2 4 8'.

For a clock tree, give the source's frequency with --from. Then write --num (multiply), --den
(divide) and --limit in the order in which the signal passes through the datasheet's diagram.

With --within or --relative, the command fails if no ratio is within that tolerance.

Examples:
  mediant compound 1/6.931 --teeth 12..60 --stages 2                  16*19/(43*49)
  mediant compound 1.4726 --num 2..64 --den 1..7 --den '1 2 4 8'      59/(5*8)
  mediant compound 48e6 --from 25e6 --den 2..63 --limit 1e6..2e6 --num 50..432 --den '2 4 6 8'
  mediant compound 1.27 --stock '20 25 40 50 127' --stages 2 --top 3")]
pub struct Compound {
    #[command(flatten)]
    chain: Stages,

    /// The source's frequency, in the same unit as the values and each --limit
    #[arg(long, value_name = "F", value_parser = positive)]
    from: Option<Rational>,

    /// The tooth counts that any gear in a gear train may have
    #[arg(long, value_name = "SET", value_parser = set)]
    teeth: Option<Set>,

    /// The tooth counts of the gears that you own; list a count twice to use it twice
    #[arg(long, value_name = "LIST", value_parser = gears)]
    stock: Option<Gears>,

    /// The number of pairs of gears
    #[arg(long, value_name = "K", value_parser = bound::<usize>, requires = "gears")]
    stages: Option<usize>,

    #[command(flatten)]
    tolerance: Tolerance,

    /// List the K closest ratios
    #[arg(long, value_name = "K", value_parser = bound::<usize>, default_value = "1", conflicts_with = "append")]
    top: usize,

    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    formatting: Measuring,
}

impl Compound {
    pub fn run(self) -> Outcome {
        let limits = self
            .chain
            .0
            .iter()
            .filter(|stage| !matches!(stage, Stage::Num(_) | Stage::Den(_)))
            .count();
        let is_chain = limits > 0 || self.from.is_some();
        let schema = if is_chain { Schema::of_chains(limits) } else { Schema::SETTINGS };
        let formatting =
            if is_chain { self.formatting.with_error_in_records() } else { self.formatting };
        let (output, compound) = (
            formatting.open(schema)?,
            self.compound()?.source(self.from.clone().unwrap_or(Rational::ONE)),
        );
        let compound = match (self.tolerance.within, self.tolerance.relative) {
            (Some(within), _) => compound.within(within),
            (_, Some(relative)) => compound.relative(relative),
            _ => compound,
        };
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
        let pair = |teeth: &Set| [Stage::Num(teeth.clone()), Stage::Den(teeth.clone())];
        let gears = self.teeth.iter().cycle().take(stages).flat_map(pair);
        Ok(self.chain.0.iter().cloned().chain(gears).fold(mediant::Compound::new(), Stage::add_to))
    }
}
