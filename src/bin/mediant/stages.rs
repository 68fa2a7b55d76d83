//! `--num`, `--den` and `--limit`, in the order in which they were written.

use std::ops::RangeInclusive;

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use mediant::num_bigint::BigInt;
use mediant::{Compound, Rational};

use crate::options::{bound, fraction, list};

pub struct Stages(pub Vec<Stage>);

#[derive(Clone)]
pub enum Stage {
    Num(Set),
    Den(Set),
    Limit(RangeInclusive<Rational>),
    AtLeast(Rational),
    AtMost(Rational),
}

#[derive(Clone)]
pub enum Set {
    Range(RangeInclusive<BigInt>),
    List(Gears),
}

#[derive(Clone)]
pub struct Gears(pub Vec<BigInt>);

pub fn set(text: &str) -> Result<Set, String> {
    // As a ratio, the end of 2..64:0.125 would be 512.
    if text.contains(':') {
        return Err("a set has whole numbers and no step; write a range as 12..60, and steps of 1/8 as whole eighths with --den 8".into());
    }
    match ends(text) {
        Some((least, most)) => Ok(Set::Range(bound(least)?..=bound(most)?)),
        None => gears(text).map(Set::List),
    }
    .map_err(|problem: String| format!("{problem}; a range is written 12..60"))
}

pub fn gears(text: &str) -> Result<Gears, String> {
    let gear = |text: &str| {
        // As a formula, 60-12 would be the one gear 48.
        if text.trim().contains(['-', '–', '−', ':']) {
            return Err(format!("{} is no positive whole number", text.trim()));
        }
        bound(text)
    };
    list(text, gear).map(Gears).map_err(|problem| format!("{problem}; a list is written '1 2 4 8'"))
}

fn limit(text: &str) -> Result<Stage, String> {
    const FORMS: &str = "a limit is written as 1e6..2e6, or with one end, as 1e6.. or ..2e6";
    let (low, high) = ends(text).ok_or(FORMS)?;
    let end = |text: &str, infinite: &str| {
        (!["", infinite].contains(&text.trim())).then(|| fraction(text)).transpose()
    };
    match (end(low, "-inf")?, end(high, "inf")?) {
        (Some(low), Some(high)) if low > high => Err("put the smaller end first".into()),
        (Some(low), Some(high)) => Ok(Stage::Limit(low..=high)),
        (Some(low), None) => Ok(Stage::AtLeast(low)),
        (None, Some(high)) => Ok(Stage::AtMost(high)),
        (None, None) => Err(FORMS.into()),
    }
}

fn ends(text: &str) -> Option<(&str, &str)> {
    // `1...5` could be a range from 1 to 0.5.
    text.split_once("..=")
        .or_else(|| text.split_once(".."))
        .filter(|(_, most)| !most.starts_with('.'))
}

impl Stage {
    pub fn add_to(compound: Compound, stage: Self) -> Compound {
        match stage {
            Self::Num(Set::Range(range)) => compound.num(range),
            Self::Num(Set::List(Gears(list))) => compound.num_among(list),
            Self::Den(Set::Range(range)) => compound.den(range),
            Self::Den(Set::List(Gears(list))) => compound.den_among(list),
            Self::Limit(range) => compound.limit(range),
            Self::AtLeast(low) => compound.at_least(low),
            Self::AtMost(high) => compound.at_most(high),
        }
    }
}

impl Args for Stages {
    fn augment_args(command: Command) -> Command {
        let option = |name: &'static str, value: &'static str, help: &'static str| {
            Arg::new(name).long(name).value_name(value).help(help).action(ArgAction::Append)
        };
        command.args([
            option(
                "num",
                "SET",
                "The choices for one factor of the numerator; repeat it for each factor",
            )
            .value_parser(|text: &str| set(text).map(Stage::Num)),
            option(
                "den",
                "SET",
                "The choices for one factor of the denominator; repeat it for each factor",
            )
            .value_parser(|text: &str| set(text).map(Stage::Den)),
            option("limit", "A..B", "The range of frequencies allowed at this point in the chain; either end may be left out")
                .value_parser(limit),
        ])
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Stages {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let placed = |name: &str| {
            let stages = matches.get_many::<Stage>(name).into_iter().flatten();
            matches.indices_of(name).into_iter().flatten().zip(stages)
        };
        let mut stages: Vec<(usize, &Stage)> =
            ["num", "den", "limit"].into_iter().flat_map(placed).collect();
        stages.sort_by_key(|&(place, _)| place);
        Ok(Self(stages.into_iter().map(|(_, stage)| stage.clone()).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|stages| *self = stages)
    }
}
