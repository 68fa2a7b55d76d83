//! The continued fraction and its convergents.

use mediant::Approx;
use mediant::Expansion::{Partial, Periodic};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::reading::{drawable, given, max_den, notes, option};
use crate::reply::{Refusal, Reply, reply};

#[derive(Serialize, Tsify)]
pub struct Expansion {
    text: String,
    /// The terms of all that rounds to its digits, where those are not the answer already.
    certain: Option<String>,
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
    let x = given(value)?;
    let (mut asked, mut remarks) = (None, Vec::new());
    if !terms.is_empty() {
        let typed = option(terms)?;
        let count = typed.bound::<u64>("the number of terms")?;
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
    let certain = if is_dotted { None } else { x.certain_terms()? };
    let certain = certain.map(|terms| Partial(terms).to_string());
    reply(Expansion { text: expansion.to_string(), certain, extent, notes: remarks })
}

#[wasm_bindgen]
pub fn convergents(value: &str, bound: &str) -> Result<Vec<String>, Refusal> {
    let approx = Approx::new().max_den(max_den(bound)?);
    let within = given(value)?.or_repeating(|x| {
        // The list stops at the first fraction that is too long, since the rest are longer still.
        let mut texts = Vec::new();
        for convergent in approx.convergents(x)? {
            match drawable(convergent?) {
                Ok(convergent) => texts.push(convergent.to_string()),
                Err(refusal) => return Ok(Err(refusal)),
            }
        }
        Ok(Ok(texts))
    });
    within?.answer
}
