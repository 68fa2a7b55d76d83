//! What a command says, and the forms that it can be written in.

use clap::ValueEnum;
use mediant::stern_brocot::Node;
use mediant::{Expansion, Expression, NearestKind, Rational, Setting, Stair, Unreduced, WorstCase};

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// 22/7
    #[default]
    Plain,
    /// 22/7, and 3/1 for a whole number
    Fraction,
    /// 3 1/7
    Mixed,
    /// 3.(142857)
    Decimal,
    /// The nearest double, 3.142857142857143
    Float,
    /// \frac{22}{7}
    Latex,
    /// 22:7
    Ratio,
    /// One object on each line, with integers as strings
    Json,
    /// A header, and the numerator and denominator in their own columns
    Csv,
}

#[derive(Clone, Copy)]
pub enum Answer<'a> {
    Fraction(&'a Rational),
    /// A term of a sequence, where a whole number keeps its `/1`.
    Term(&'a Rational),
    /// A term, which in a record also has its depth and path.
    Node(&'a Node),
    /// The same, for another tree's fraction at the node's place.
    NodeWithValue(&'a Node, &'a Rational),
    Unreduced(&'a Unreduced),
    /// With its own spelling as a ratio.
    Ratio(&'a Unreduced, &'a str),
    Setting(&'a Setting),
    Constant(&'a Expression),
    Expansion(&'a Expansion),
    /// A point of an error plot, and its signed error.
    Point(&'a Unreduced, &'a str, NearestKind),
    /// With its error as it is written.
    Worst(&'a WorstCase, &'a str),
    /// A path, a count or a line of a drawing.
    Text(&'a str),
    /// Keeps the place of a good value whose list of answers is empty.
    Missing,
    Error(&'a str),
}

impl Answer<'_> {
    /// The answer's value, if it is a number whose error `--show-error` adds.
    pub(super) fn value(self) -> Option<Expression> {
        Some(match self {
            Self::Fraction(x) | Self::Term(x) => x.into(),
            Self::Unreduced(x) | Self::Ratio(x, _) => x.to_rational().into(),
            Self::Setting(setting) => setting.output.clone().into(),
            Self::Constant(constant) => constant.clone(),
            Self::Node(_)
            | Self::NodeWithValue(..)
            | Self::Expansion(_)
            | Self::Point(..)
            | Self::Worst(..)
            | Self::Text(_)
            | Self::Missing
            | Self::Error(_) => return None,
        })
    }
}

pub fn kind_of(stair: &Stair) -> NearestKind {
    if stair.is_convergent { NearestKind::Convergent } else { NearestKind::Semiconvergent }
}

pub fn kind_name(kind: NearestKind) -> &'static str {
    match kind {
        NearestKind::Convergent => "convergent",
        NearestKind::Semiconvergent => "semiconvergent",
        NearestKind::Other => "other",
    }
}
