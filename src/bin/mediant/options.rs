//! The types of the options' values.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use mediant::num_bigint::BigInt;
use mediant::{Error, Expression, Given, Noted, Rational};

use crate::input::{Reading, Value};
use crate::output::terminal;

/// A whole number of at least 0, such as `1e6` or `1_000_000`.
pub fn count<T: TryFrom<BigInt>>(text: &str) -> Result<T, String> {
    whole(text, Given::count)
}

/// A whole number of at least 1.
pub fn bound<T: TryFrom<BigInt>>(text: &str) -> Result<T, String> {
    whole(text, Given::bound)
}

fn whole<T>(text: &str, read: fn(&Given, &str) -> Result<Noted<T>, Error>) -> Result<T, String> {
    let value = argument(text)
        .map_err(|problem| format!("{problem}; a count is written as 1000, 1_000 or 1e3"))?;
    let noted = read(&value.given, "it").map_err(|error| error.to_string())?;
    noted.remark.iter().for_each(|remark| terminal::note_once(value.describe(remark)));
    Ok(noted.answer)
}

fn argument(text: &str) -> Result<Value<'_>, String> {
    Reading::default().argument(text).map_err(|failure| failure.to_string())
}

pub fn fraction(text: &str) -> Result<Rational, String> {
    argument(text)?.fraction().map_err(|failure| failure.to_string())
}

pub fn tolerance(text: &str) -> Result<Expression, String> {
    argument(text)?.given.tolerance().map_err(|error| error.to_string())
}

pub fn positive(text: &str) -> Result<Rational, String> {
    Some(fraction(text)?).filter(Rational::is_positive).ok_or_else(|| "it must be positive".into())
}

/// One of a table's names, which the help and the completions list, each with any `help` for it.
pub fn one_of<T: Copy + Send + Sync>(
    table: &'static [(&str, T)],
    help: fn(T) -> Option<&'static str>,
) -> impl TypedValueParser<Value = T> {
    let names = table.iter().map(|&(name, value)| PossibleValue::new(name).help(help(value)));
    PossibleValuesParser::new(names).try_map(|typed| {
        table.iter().find(|(name, _)| *name == typed).map(|&(_, value)| value).ok_or("unknown name")
    })
}

/// Values between spaces, or between commas or semicolons, which leaves room for mixed numbers.
pub fn list<T>(text: &str, read: impl Fn(&str) -> Result<T, String>) -> Result<Vec<T>, String> {
    let listed: Vec<&str> =
        match [";", ", "].into_iter().find(|&separator| text.contains(separator)) {
            Some(separator) => text.split(separator).collect(),
            None => text.split_whitespace().collect(),
        };
    match listed[..] {
        [] => Err("the set is empty".into()),
        // `10,20` could be one value or two.
        [only] if only.contains(',') => Err("the comma is ambiguous".into()),
        _ => listed.into_iter().map(read).collect(),
    }
}
