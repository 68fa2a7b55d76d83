//! From a value's text to a number.

use std::str::FromStr;

use clap::Args;
use mediant::{Digits, Number, Rational, Rounded};

use super::quoted;
use super::separators::Separators;
use crate::failure::{Failure, Outcome};

/// How values are read.
#[derive(Args, Clone, Copy)]
#[command(next_help_heading = "Input")]
pub struct Reading {
    /// Round each value to the nearest double first
    #[arg(long, conflicts_with = "f32")]
    pub f64: bool,

    /// Round each value to the nearest single-precision float first
    #[arg(long)]
    pub f32: bool,

    /// Read 1,5 as one and a half
    #[arg(long)]
    pub decimal_comma: bool,
}

/// A value with what is known of how it was rounded.
pub enum Value {
    Double(f64),
    Single(f32),
    Digits(Digits),
    /// A constant or a root, which was not rounded.
    Exact(Number),
}

impl Reading {
    pub fn argument_separators(self) -> Separators {
        if self.decimal_comma { Separators::DecimalComma } else { Separators::Argument }
    }

    /// Reads a value that stands alone on the command line.
    pub fn argument(self, typed: &str) -> Outcome<Number> {
        self.number(&self.argument_separators().normalize(typed.trim()).map_err(Failure::Value)?)
    }

    pub fn number(self, text: &str) -> Outcome<Number> {
        Ok(match (self.f64, self.f32) {
            (true, _) => Rational::try_from(double(text)?)?.into(),
            (_, true) => Rational::try_from(single(text)?)?.into(),
            _ => exact(text)?,
        })
    }

    pub fn value(self, text: &str) -> Outcome<Value> {
        Ok(match (self.f64, self.f32) {
            (true, _) => Value::Double(double(text)?),
            (_, true) => Value::Single(single(text)?),
            _ => text.parse().map(Value::Digits).or_else(|_| exact(text).map(Value::Exact))?,
        })
    }
}

impl Value {
    /// The numbers that round to this one, or `None` for a constant or a root.
    pub fn interval(&self) -> Outcome<Option<impl mediant::Interval<End = Rational> + use<>>> {
        Ok(match self {
            Self::Double(x) => Some(x.interval()?),
            Self::Single(x) => Some(x.interval()?),
            Self::Digits(digits) => Some(digits.interval()?),
            Self::Exact(_) => None,
        })
    }
}

fn exact(text: &str) -> Outcome<Number> {
    text.parse().map_err(|error: mediant::Error| match text.parse::<f64>() {
        Ok(_) if !text.contains(|c: char| c.is_ascii_digit()) => not_finite(text),
        _ => error.into(),
    })
}

pub fn double(text: &str) -> Outcome<f64> {
    float(text, Number::to_f64, "f64")
}

fn single(text: &str) -> Outcome<f32> {
    float(text, Number::to_f32, "f32")
}

/// The standard library reads plain decimals with the same rounding as ours, and much faster.
fn float<F: FromStr + Copy + Into<f64>>(
    text: &str,
    round: fn(&Number) -> F,
    name: &str,
) -> Outcome<F> {
    let quick = text.parse().ok().filter(|&x: &F| x.into().is_finite());
    let x = quick.map_or_else(|| exact(text).map(|number| round(&number)), Ok)?;
    if x.into().is_finite() {
        return Ok(x);
    }
    Err(Failure::Value(format!(
        "{} is too large for {name}; leave out --{name} to read it exactly",
        quoted(text)
    )))
}

fn not_finite(text: &str) -> Failure {
    Failure::Value(format!("{} is not a finite number", quoted(text)))
}
