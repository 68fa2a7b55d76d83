//! What a command says, and the forms that it can be written in.

use clap::ValueEnum;
use mediant::stern_brocot::Node;
use mediant::{Expansion, Expression, Rational, Setting, Stair, Unreduced};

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
    Unreduced(&'a Unreduced),
    /// With its own spelling as a ratio.
    Ratio(&'a Unreduced, &'a str),
    Setting(&'a Setting),
    Constant(&'a Expression),
    Expansion(&'a Expansion),
    Stair(&'a Stair),
    /// A path, a count or a line of a drawing.
    Text(&'a str),
    /// Keeps the place of a good value whose list of answers is empty.
    Missing,
    Error(&'a str),
}

impl Answer<'_> {
    /// The answer less `value`, to three figures, if the answer is a number.
    pub(super) fn deviation_from(self, value: &Expression) -> Option<String> {
        let answer: Expression = match self {
            Self::Fraction(x) | Self::Term(x) => x.into(),
            Self::Unreduced(x) | Self::Ratio(x, _) => x.to_rational().into(),
            Self::Setting(setting) => setting.output.clone().into(),
            Self::Constant(constant) => constant.clone(),
            Self::Node(_)
            | Self::Expansion(_)
            | Self::Stair(_)
            | Self::Text(_)
            | Self::Missing
            | Self::Error(_) => return None,
        };
        let deviation = answer - value;
        Some(match deviation.to_figures(3) {
            Ok(figures) if figures.is_zero() => "0".into(),
            Ok(figures) => format!("{figures:.2e}"),
            Err(_) => deviation.to_string(),
        })
    }
}
