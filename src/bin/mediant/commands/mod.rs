//! The commands, a file each.

mod approx;
mod between;
mod cf;
mod completions;
mod exact;
mod farey;
mod overview;
mod path;
mod plot;
mod simplest;
mod snap;
mod tree;

use clap::Subcommand;

use crate::failure::Outcome;

/// How much of an unending expansion, path or walk is shown unless more is asked for.
const SHOWN_OF_UNENDING: usize = 20;

/// The bound on the denominator where none is given.
const DEFAULT_MAX_DEN: u32 = 1_000_000;

#[derive(Subcommand)]
pub enum Command {
    Overview(overview::Overview),
    Exact(exact::Exact),
    Approx(approx::Approx),
    Simplest(simplest::Simplest),
    Between(between::Between),
    Snap(snap::Snap),
    Cf(cf::Cf),
    Path(path::Path),
    Tree(tree::Tree),
    Farey(farey::Farey),
    Plot(plot::Plot),
    Completions(completions::Completions),
}

impl Command {
    pub fn run(self) -> Outcome {
        match self {
            Self::Overview(command) => command.run(),
            Self::Exact(command) => command.run(),
            Self::Approx(command) => command.run(),
            Self::Simplest(command) => command.run(),
            Self::Between(command) => command.run(),
            Self::Snap(command) => command.run(),
            Self::Cf(command) => command.run(),
            Self::Path(command) => command.run(),
            Self::Tree(command) => command.run(),
            Self::Farey(command) => command.run(),
            Self::Plot(command) => command.run(),
            Self::Completions(command) => command.run(),
        }
    }
}
