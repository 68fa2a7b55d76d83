//! The continued fraction, as a list of terms.

use mediant::Expansion::{Partial, Periodic};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::reading::{given, notes, one_number};
use crate::reply::{Refusal, Reply, reply};

#[derive(Serialize, Tsify)]
pub struct Expansion {
    text: String,
    /// The terms of all that rounds to its digits, where those are not the answer already.
    certain: Option<String>,
    /// The fraction that was expanded, if the digits end in dots and are read as repeating.
    repeating: Option<String>,
    extent: Extent,
    notes: Vec<String>,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Extent {
    Whole,
    Periodic,
    Certain,
    First { count: usize },
}

/// With `terms` blank, a fraction has all its terms and a quadratic irrational its period.
#[wasm_bindgen]
pub fn expansion(value: &str, terms: &str) -> Reply<Expansion> {
    let digits = given(value)?;
    let repeating = digits.repeating();
    let x = repeating.as_ref().unwrap_or(&digits);
    let (mut asked, mut remarks) = (None, Vec::new());
    if !terms.is_empty() {
        let typed = one_number(terms).map_err(Refusal::in_box)?;
        let count = typed.bound::<u64>("the number of terms").map_err(Refusal::in_box)?;
        asked = Some(usize::try_from(count.answer).unwrap_or(usize::MAX));
        remarks = notes(&typed, terms, count.remark);
    }
    let expansion = x.expansion(asked)?;
    let is_dotted = x.exact().is_err();
    let extent = match &expansion {
        Partial(terms) if is_dotted && asked != Some(terms.len()) => Extent::Certain,
        Partial(terms) => Extent::First { count: terms.len() },
        Periodic(_) => Extent::Periodic,
        _ => Extent::Whole,
    };
    let certain = if is_dotted { None } else { digits.certain_terms()? };
    let certain = certain.map(|terms| Partial(terms).to_string());
    let repeating = repeating.and_then(|x| x.fraction().ok()).map(|x| x.to_string());
    reply(Expansion { text: expansion.to_string(), certain, repeating, extent, notes: remarks })
}
