//! The types of the options' values.

use mediant::num_bigint::BigInt;
use mediant::syntax::{Separators, Style};
use mediant::{Approx, ErrorKind, Expression, Rational, Rounding};

use crate::input::Reading;

/// A whole number of at least 0, such as `1e6` or `1_000_000`.
pub fn count<T: TryFrom<BigInt>>(text: &str) -> Result<T, String> {
    whole(&ungrouped(text)?)
}

/// A whole number of at least 1.
pub fn bound<T: TryFrom<BigInt>>(text: &str) -> Result<T, String> {
    let value = ungrouped(text)?;
    if value < Rational::ONE { Err("it must be at least 1".into()) } else { whole(&value) }
}

/// In a count, `10.000` is no likelier to be ten than ten thousand.
fn ungrouped(text: &str) -> Result<Rational, String> {
    let advice = |error| format!("{error}; a count is written as 1000, 1_000 or 1e3");
    Style::new().expressions().separators(Separators::Mixed).check(text.trim()).map_err(advice)?;
    fraction(text)
}

fn whole<T: TryFrom<BigInt>>(value: &Rational) -> Result<T, String> {
    if !value.is_integer() || value.is_negative() {
        return Err("it must be a whole number, and not negative".into());
    }
    T::try_from(value.numer())
        .map_err(|_| format!("it is too large; the limit is 2^{} - 1", 8 * size_of::<T>()))
}

pub fn fraction(text: &str) -> Result<Rational, String> {
    Reading::default()
        .argument(text)
        .and_then(|value| value.fraction())
        .map_err(|failure| failure.to_string())
}

pub fn tolerance(text: &str) -> Result<Expression, String> {
    let value = Reading::default()
        .argument(text)
        .and_then(|value| value.exact())
        .map_err(|failure| failure.to_string())?;
    match Approx::new().max_den(1).round(Rounding::Down).max_num(1).best(&value) {
        Ok(floor) if !floor.is_negative() => Ok(value),
        Err(error) if error.kind() != ErrorKind::OutOfRange => Err(error.to_string()),
        _ => Err("it must not be negative".into()),
    }
}

pub fn positive(text: &str) -> Result<Rational, String> {
    Some(fraction(text)?).filter(Rational::is_positive).ok_or_else(|| "it must be positive".into())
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
