//! The questions that have one number for an answer.

use mediant::front_end::repeating_offer;
use mediant::{
    Approx, Deviation, Error, ErrorKind, Given, Noted, Rational, SimplestRule, snap_frame_rate,
};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::decimal::Decimal;
use crate::reading::{advised, ends_of_digits, given, max_den, notes, one_number};
use crate::reply::{Refusal, Reply, reply};
use crate::stairs::Miss;

/// log₁₀ of the relative error from which the closest fraction is called coarse.
const COARSE: f64 = -2.0;

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Answer {
    text: String,
    /// As a mixed number, where that is another way to write it.
    mixed: Option<String>,
    decimal: Option<Decimal>,
    /// Whether the bound keeps it far from the value.
    is_coarse: bool,
    /// Digits that end in dots leave it unknown.
    miss: Option<Miss>,
    notes: Vec<String>,
    offer: Option<Offer>,
}

/// Another way to write the value, which may be what was meant.
#[derive(Serialize, Tsify)]
pub struct Offer {
    text: String,
    note: String,
}

/// Which numbers the simplest fraction is sought among.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Rule {
    Rounded,
    Truncated,
    Halves,
    Within,
    Relative,
    Ulps,
}

#[wasm_bindgen]
pub fn meant(value: &str) -> Reply<Answer> {
    let x = given(value)?;
    let guess = x.rationalize()?;
    let offer =
        repeating_offer(&x, &guess).map(|offer| Offer { text: offer.text, note: offer.note });
    reply(Answer { offer, ..Answer::new(&x, &guess, Vec::new())? })
}

#[wasm_bindgen]
pub fn closest(value: &str, bound: &str) -> Reply<Answer> {
    let (x, approx) = (given(value)?, Approx::new().max_den(max_den(bound)?));
    noted(x.or_repeating(|x| {
        let closest = approx.best(x)?;
        Ok(Answer { is_coarse: is_coarse(x, &closest)?, ..Answer::new(x, &closest, Vec::new())? })
    })?)
}

/// Whether a fraction does not round to the digits of `x`, or is over 1% away from any `x`.
fn is_coarse(x: &Given, fraction: &Rational) -> Result<bool, Error> {
    let misses_digits =
        matches!(&ends_of_digits(x)?[..], [low, high] if fraction < low || high < fraction);
    let distance = |from: &Rational| Deviation::new(x, from).map(|miss| miss.log10());
    // An error that cannot be decided is far too small to be coarse.
    let is_far = distance(fraction)
        .is_ok_and(|miss| distance(&Rational::ZERO).is_ok_and(|size| miss > size + COARSE));
    Ok(misses_digits || is_far)
}

/// `amount` is for the rules that take one.
#[wasm_bindgen]
pub fn simplest(value: &str, rule: Ts<Rule>, amount: &str) -> Reply<Answer> {
    let x = given(value)?;
    let mut remarks = Vec::new();
    let mut tolerance = || {
        let typed = one_number(amount).map_err(Refusal::in_box)?;
        remarks = notes(&typed, amount, None);
        typed.tolerance().map_err(Refusal::in_box)
    };
    let rule = match rule.to_rust()? {
        Rule::Rounded => SimplestRule::Rounded,
        Rule::Truncated => SimplestRule::Truncated,
        Rule::Halves => SimplestRule::Halves,
        Rule::Within => SimplestRule::Within(tolerance()?),
        Rule::Relative => SimplestRule::Relative(tolerance()?),
        Rule::Ulps => {
            let typed = one_number(amount).map_err(Refusal::in_box)?;
            let count = typed.count("the number of last places").map_err(Refusal::in_box)?;
            remarks = notes(&typed, amount, count.remark);
            SimplestRule::Ulps(count.answer)
        }
    };
    let simplest = x.or_repeating(|x| {
        let Noted { answer, remark, .. } = x.simplest_by(&rule)?;
        Answer::new(x, &answer, remarks.iter().cloned().chain(remark.map(advised)).collect())
    });
    noted(simplest.map_err(|error| advise(error, &rule))?)
}

#[wasm_bindgen(js_name = frameRate)]
pub fn frame_rate(value: &str) -> Reply<Answer> {
    noted(given(value)?.or_repeating(|x| Answer::new(x, &snap_frame_rate(x)?, Vec::new()))?)
}

#[wasm_bindgen]
pub fn name(value: &str) -> Reply<Answer> {
    let Noted { answer, remark, .. } = given(value)?.identify()?;
    let notes = remark.into_iter().map(advised).collect();
    reply(Answer { text: answer.to_string(), notes, ..Answer::default() })
}

impl Answer {
    fn new(x: &Given, fraction: &Rational, notes: Vec<String>) -> Result<Self, Error> {
        let text = fraction.to_string();
        Ok(Self {
            mixed: Some(fraction.to_mixed()).filter(|mixed| *mixed != text),
            text,
            decimal: Decimal::of_fraction(fraction)?,
            is_coarse: false,
            miss: Miss::of(x, fraction).ok(),
            notes,
            offer: None,
        })
    }
}

fn noted(Noted { mut answer, remark, .. }: Noted<Answer>) -> Reply<Answer> {
    answer.notes.extend(remark.map(advised));
    reply(answer)
}

fn advise(error: Error, rule: &SimplestRule) -> Refusal {
    let has_tolerance = matches!(rule, SimplestRule::Within(_) | SimplestRule::Relative(_));
    if error.kind() == ErrorKind::Irrational && !has_tolerance {
        return Refusal::new(format!("{error}, or choose “within” under Options"));
    }
    error.into()
}
