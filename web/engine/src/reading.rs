//! From the text in a box to a value, and the notes on how it was read.

use std::ops::Bound::{Excluded, Included, Unbounded};

use mediant::limits::MAX_STAIRCASE_BITS;
use mediant::num_bigint::BigInt;
use mediant::syntax::{Note, Separators, Style};
use mediant::{Deviation, Error, Given, Rational, Remark};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::reply::{Refusal, Reply, reply};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Reading {
    /// The value, if it is known to be a fraction or its digits are read as repeating.
    fraction: Option<String>,
    /// The folded formula of any other. Other digits that end in dots have neither.
    formula: Option<String>,
    /// Whether it was typed as digits or a fraction, and not as a formula.
    is_plain: bool,
    /// Whether it stands for all that rounds to it.
    has_digits: bool,
    /// The note that `fraction` is a guess. The views show it, and an answer uses it only where the
    /// digits leave that open.
    guess: Option<String>,
    notes: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct Bound {
    /// Its digits, if it fits a `u64`.
    word: Option<String>,
    log10: f64,
    notes: Vec<String>,
}

#[wasm_bindgen]
pub fn reading(value: &str) -> Reply<Reading> {
    let x = given(value)?;
    let (fraction, guess) =
        x.or_repeating(Given::fraction).map_or((None, None), |x| (Some(x.answer), x.remark));
    reply(Reading {
        formula: x.exact().ok().filter(|_| fraction.is_none()).map(|x| x.to_string()),
        fraction: fraction.map(|x| x.to_string()),
        is_plain: Style::new().read(value).is_ok_and(|typed| typed.digits().is_some()),
        has_digits: !ends_of_digits(&x)?.is_empty(),
        guess: guess.map(advised),
        notes: notes(&x, value, None),
    })
}

#[wasm_bindgen]
pub fn bound(bound: &str) -> Reply<Bound> {
    let typed = whole_number(bound)?;
    let max_den = typed.bound::<BigInt>("the bound")?;
    let mut notes = notes(&typed, bound, max_den.remark);
    notes.extend(given(bound).is_err().then(|| "the comma is read as grouping thousands".into()));
    reply(Bound {
        word: u64::try_from(&max_den.answer).ok().map(|word| word.to_string()),
        log10: log10(&max_den.answer)?,
        notes,
    })
}

pub fn given(text: &str) -> Result<Given, Refusal> {
    text.parse().map_err(|error| Refusal::in_text(&error, text))
}

/// A view, a bound or a tolerance needs one number, so repeating digits are their fraction.
pub fn one_number(text: &str) -> Result<Given, Refusal> {
    given(text).map(|x| x.repeating().unwrap_or(x))
}

/// A bound has no decimals, so the comma in `1,000` groups thousands.
fn whole_number(text: &str) -> Result<Given, Refusal> {
    let grouped = Style::new().expressions().separators(Separators::DecimalPoint);
    one_number(text).or_else(|refusal| Given::read(text, grouped).or(Err(refusal)))
}

pub fn max_den(text: &str) -> Result<BigInt, Refusal> {
    Ok(whole_number(text)?.bound("the bound")?.answer)
}

/// The two ends of what its digits stand for. An exact value has none.
pub fn ends_of_digits(x: &Given) -> Result<Vec<Rational>, Error> {
    let interval = x.interval()?.filter(|(low, high)| low != high);
    let ends =
        interval.into_iter().flat_map(|(low, high)| [low, high]).filter_map(|end| match end {
            Included(end) | Excluded(end) => Some(end),
            Unbounded => None,
        });
    Ok(ends.collect())
}

/// Reads a fraction that a view gave out, and that may have come back through the address.
pub fn node(text: &str) -> Result<Rational, Refusal> {
    drawable(given(text)?.fraction()?)
}

/// A view has hundreds of fractions as long as this one, so all keep to the table's limit.
pub fn drawable(x: Rational) -> Result<Rational, Refusal> {
    if x.numer().bits().max(x.denom().bits()) > MAX_STAIRCASE_BITS {
        return Err(Refusal::new(format!(
            "these fractions are too long to show; the limit is {MAX_STAIRCASE_BITS} bits in a \
             numerator or denominator"
        )));
    }
    Ok(x)
}

/// A whole number may be past the largest double, but its distance from zero has a logarithm.
pub fn log10(whole: &BigInt) -> Result<f64, Error> {
    Ok(Deviation::new(Rational::ZERO, &whole.clone().into())?.log10())
}

/// The notes on reading `text`, and then a remark on what was made of it.
pub fn notes(x: &Given, text: &str, remark: Option<Remark>) -> Vec<String> {
    x.notes().map(|note| Remark::on(note, text)).chain(remark).map(advised).collect()
}

/// Adds the control that overrules a guess.
pub fn advised(remark: Remark) -> String {
    let control = match remark.note() {
        Note::BracketsAsPeriod => ", and give it to the simplest fraction as “within”",
        Note::FormulaAsExact => "; choose “within” under Options for one",
        Note::SimplerWithUlps => " (choose “within last places” under Options)",
        _ => "",
    };
    format!("{remark}{control}")
}
