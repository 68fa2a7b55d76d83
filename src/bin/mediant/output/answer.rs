//! What a command says, and the forms that it can be written in.

use clap::ValueEnum;
use mediant::{Rational, Stair};

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// 22/7
    #[default]
    Plain,
    /// 3 1/7
    Mixed,
    /// 3.(142857)
    Decimal,
    /// The nearest double, 3.142857142857143
    Float,
    /// \frac{22}{7}
    Latex,
    /// One object a line, with integers as strings
    Json,
    /// A header, and the numerator and denominator in their own columns
    Csv,
}

#[derive(Clone, Copy)]
pub enum Answer<'a> {
    Fraction(&'a Rational),
    /// A term of a sequence, where a whole number keeps its `/1`.
    Term(&'a Rational),
    Stair(&'a Stair),
    /// A continued fraction, a path or a count.
    Text(&'a str),
    /// Keeps the place of a good value whose list of answers is empty.
    Missing,
    Error(&'a str),
}
