//! The command line's shape, and the types of its options.

use std::ffi::OsString;

use clap::Parser;
use mediant::num_bigint::BigInt;
use mediant::{Number, Rational};

use crate::commands::Command;
use crate::input::looks_like_value;
use crate::input::separators::{Separators, is_grouped};

const GROUPING_ADVICE: &str =
    "a point or comma before three digits is ambiguous; write thousands as 1000 or 1_000";

/// The nearest simple fraction, exactly
#[derive(Parser)]
#[command(name = "mediant", version, max_term_width = 100, arg_required_else_help = true)]
#[command(override_usage = "mediant <VALUE>\n       mediant <COMMAND> [OPTIONS] [VALUE]...")]
#[command(after_help = "\
Values:
  3.14  -1.5e-3  22/7  '1 1/2'  2½  '0.1(6)'  12.5%  16:9  '[3; 7, 16]'
  pi  e  phi  'sqrt(2)'  '(-5+sqrt(17))/4'  '[1; (2)]'

Examples:
  mediant 29.97
  mediant approx pi --max-den 1000
  mediant simplest 0.17")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

/// Lets a negative value stand without `--`, and a value without a command.
pub fn prepare(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut prepared: Vec<OsString> = Vec::new();
    for argument in arguments {
        let text = argument.to_str().unwrap_or_default();
        let is_value = !text.starts_with("--") && looks_like_value(text);
        if prepared.len() == 1
            && (is_value || ["--", "--f64", "--f32", "--decimal-comma"].contains(&text))
        {
            prepared.push("overview".into());
        }
        // clap takes anything that starts with a hyphen for an option, and our parsers trim.
        let is_name = prepared.last().is_some_and(|option| {
            ["--input", "--column", "--output", "-o"].iter().any(|name| option == name)
        });
        prepared.push(if is_value && !is_name && text.len() > 1 && text.starts_with('-') {
            format!(" {text}").into()
        } else {
            argument
        });
    }
    prepared
}

/// A whole number of at least 0, such as `1e6` or `1_000_000`.
pub fn count<T: TryFrom<BigInt>>(text: &str) -> Result<T, String> {
    whole(&ungrouped(text)?)
}

/// A whole number of at least 1.
pub fn bound<T: TryFrom<BigInt>>(text: &str) -> Result<T, String> {
    let value = ungrouped(text)?;
    if value < Rational::ONE { Err("it must be at least 1".into()) } else { whole(&value) }
}

fn ungrouped(text: &str) -> Result<Rational, String> {
    if is_grouped(text.trim(), '.') { Err(GROUPING_ADVICE.into()) } else { fraction(text) }
}

fn whole<T: TryFrom<BigInt>>(value: &Rational) -> Result<T, String> {
    if !value.is_integer() || value.is_negative() {
        return Err("it must be a whole number, and not negative".into());
    }
    T::try_from(value.numer())
        .map_err(|_| format!("it is too large; the limit is 2^{} - 1", 8 * size_of::<T>()))
}

pub fn fraction(text: &str) -> Result<Rational, String> {
    let text = Separators::Argument.normalize(text.trim()).map_err(|_| GROUPING_ADVICE)?;
    text.parse::<Number>().and_then(Rational::try_from).map_err(|error| error.to_string())
}

pub fn tolerance(text: &str) -> Result<Rational, String> {
    Some(fraction(text)?)
        .filter(|value| !value.is_negative())
        .ok_or_else(|| "it must not be negative".into())
}

pub fn positive(text: &str) -> Result<Rational, String> {
    Some(fraction(text)?).filter(Rational::is_positive).ok_or_else(|| "it must be positive".into())
}
