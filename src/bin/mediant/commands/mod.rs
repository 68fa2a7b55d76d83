//! The commands, a file each.

mod approx;
mod between;
mod cf;
mod common;
mod completions;
mod compound;
mod defaults;
mod exact;
mod farey;
mod identify;
mod overview;
mod path;
mod plot;
mod rationalize;
mod simplest;
mod snap;
mod tree;
mod worst;

use clap::Subcommand;

use crate::failure::Outcome;

#[derive(Subcommand)]
pub enum Command {
    Approx(approx::Approx),
    Tree(tree::Tree),
    Plot(plot::Plot),
    Worst(worst::Worst),
    Cf(cf::Cf),
    Path(path::Path),
    Farey(farey::Farey),
    Rationalize(rationalize::Rationalize),
    Exact(exact::Exact),
    Simplest(simplest::Simplest),
    Between(between::Between),
    Snap(snap::Snap),
    Identify(identify::Identify),
    Common(common::Common),
    Compound(compound::Compound),
    Overview(overview::Overview),
    Completions(completions::Completions),
}

impl Command {
    /// `whole` describes the whole command line, for completions.
    pub fn run(self, whole: fn() -> clap::Command) -> Outcome {
        match self {
            Self::Overview(command) => command.run(),
            Self::Rationalize(command) => command.run(),
            Self::Exact(command) => command.run(),
            Self::Approx(command) => command.run(),
            Self::Simplest(command) => command.run(),
            Self::Between(command) => command.run(),
            Self::Snap(command) => command.run(),
            Self::Identify(command) => command.run(),
            Self::Common(command) => command.run(),
            Self::Compound(command) => command.run(),
            Self::Cf(command) => command.run(),
            Self::Path(command) => command.run(),
            Self::Tree(command) => command.run(),
            Self::Farey(command) => command.run(),
            Self::Plot(command) => command.run(),
            Self::Worst(command) => command.run(),
            Self::Completions(command) => command.run(whole()),
        }
    }
}
