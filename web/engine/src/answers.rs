//! The questions that have one number for an answer.

use mediant::{Approx, Error, ErrorKind, Given, Noted, Rational, SimplestRule, snap_frame_rate};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::reading::{advised, given, max_den, notes, option};
use crate::reply::{Refusal, Reply, reply};
use crate::stairs::Miss;

const DECIMAL_PLACES: usize = 20;

#[derive(Serialize, Tsify)]
pub struct Answer {
    text: String,
    /// Digits that end in dots leave it unknown.
    miss: Option<Miss>,
    notes: Vec<String>,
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
pub fn decimal(value: &str) -> Result<String, Refusal> {
    let x = given(value)?.exact()?;
    let is_moderate = (1e-4..1e15).contains(&x.to_f64()?.abs());
    Ok(if is_moderate { format!("{x:.DECIMAL_PLACES$}") } else { format!("{x:.DECIMAL_PLACES$e}") })
}

#[wasm_bindgen]
pub fn closest(value: &str, bound: &str) -> Reply<Answer> {
    let (x, approx) = (given(value)?, Approx::new().max_den(max_den(bound)?));
    noted(x.or_repeating(|x| Ok(Answer::new(x, &approx.best(x)?, Vec::new())))?)
}

/// `amount` is for the rules that take one.
#[wasm_bindgen]
pub fn simplest(value: &str, rule: Ts<Rule>, amount: &str) -> Reply<Answer> {
    let x = given(value)?;
    let mut remarks = Vec::new();
    let mut tolerance = || {
        let typed = option(amount)?;
        remarks = notes(&typed, amount, None);
        Ok::<_, Refusal>(typed.tolerance()?)
    };
    let rule = match rule.to_rust()? {
        Rule::Rounded => SimplestRule::Rounded,
        Rule::Truncated => SimplestRule::Truncated,
        Rule::Halves => SimplestRule::Halves,
        Rule::Within => SimplestRule::Within(tolerance()?),
        Rule::Relative => SimplestRule::Relative(tolerance()?),
        Rule::Ulps => {
            let typed = option(amount)?;
            let count = typed.count("the number of last places")?;
            remarks = notes(&typed, amount, count.remark);
            SimplestRule::Ulps(count.answer)
        }
    };
    let simplest = x.or_repeating(|x| {
        let Noted { answer, remark, .. } = x.simplest_by(&rule)?;
        Ok(Answer::new(x, &answer, remarks.iter().cloned().chain(remark.map(advised)).collect()))
    });
    noted(simplest.map_err(|error| advise(error, &rule))?)
}

#[wasm_bindgen(js_name = frameRate)]
pub fn frame_rate(value: &str) -> Reply<Answer> {
    noted(given(value)?.or_repeating(|x| Ok(Answer::new(x, &snap_frame_rate(x)?, Vec::new())))?)
}

#[wasm_bindgen]
pub fn name(value: &str) -> Reply<Answer> {
    let Noted { answer, remark, .. } = given(value)?.identify()?;
    let notes = remark.into_iter().map(advised).collect();
    reply(Answer { text: answer.to_string(), miss: None, notes })
}

impl Answer {
    fn new(x: &Given, fraction: &Rational, notes: Vec<String>) -> Self {
        Self { text: fraction.to_string(), miss: Miss::of(x, fraction).ok(), notes }
    }
}

fn noted(Noted { mut answer, remark, .. }: Noted<Answer>) -> Reply<Answer> {
    answer.notes.extend(remark.map(advised));
    reply(answer)
}

fn advise(error: Error, rule: &SimplestRule) -> Refusal {
    let has_tolerance = matches!(rule, SimplestRule::Within(_) | SimplestRule::Relative(_));
    if error.kind() == ErrorKind::Irrational && !has_tolerance {
        return Refusal::new(format!("{error}, or choose “within”"));
    }
    error.into()
}
