//! The continued fraction, written as the command's `cf` writes it.

use mediant::num_bigint::BigInt;
use mediant::{Approx, Expression, Rational, Real};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::reading::{drawable, given, max_den, notes};
use crate::reply::{Refusal, Reply, reply};

const SHOWN_OF_UNENDING: usize = 20;
const MAX_SHOWN_PERIOD: usize = 10_000;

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
    let (mut asked, mut heard) = (None, Vec::new());
    if !terms.is_empty() {
        let typed = given(terms)?;
        let count = typed.bound::<u64>("the number of terms")?;
        asked = Some(usize::try_from(count.answer).unwrap_or(usize::MAX));
        heard = notes(&typed, terms, count.remark);
    }
    let first = |terms: &[BigInt]| (listed(terms, true), Extent::First { count: terms.len() });
    let mut certain = x.certain_terms()?;
    let (text, extent) = match x.exact() {
        // Digits that end in dots have only their certain terms.
        Err(_) => {
            let terms = certain.take().unwrap_or_default();
            let fewer = asked.and_then(|count| terms.get(..count));
            fewer.map_or_else(|| (listed(&terms, true), Extent::Certain), first)
        }
        Ok(exact) if exact.as_rational().is_some() => {
            let mut all = x.terms();
            let terms = all.by_ref().take(asked.unwrap_or(usize::MAX));
            let terms: Vec<BigInt> = terms.collect::<Result<_, _>>()?;
            if all.next().is_some() {
                first(&terms)
            } else {
                (listed(&terms, false), Extent::Whole)
            }
        }
        Ok(exact) => match asked.is_none().then(|| periodic(&exact)).flatten() {
            Some(text) => (text, Extent::Periodic),
            None => {
                let count = asked.unwrap_or(SHOWN_OF_UNENDING);
                x.check_term_count(count)?;
                first(&x.terms().take(count).collect::<Result<Vec<BigInt>, _>>()?)
            }
        },
    };
    reply(Expansion {
        text,
        certain: certain.map(|terms| listed(&terms, true)),
        extent,
        notes: heard,
    })
}

#[wasm_bindgen]
pub fn convergents(value: &str, bound: &str) -> Result<Vec<String>, Refusal> {
    let within = Approx::new().max_den(max_den(bound)?).convergents(given(value)?)?;
    within.map(|convergent| Ok(drawable(convergent?)?.to_string())).collect()
}

fn periodic(x: &Expression) -> Option<String> {
    Some(x.to_number()?.as_quadratic()?.to_periodic(MAX_SHOWN_PERIOD).ok()?.to_string())
}

fn listed(terms: &[BigInt], goes_on: bool) -> String {
    let terms = terms.iter().map(|term| Rational::from(term.clone()).to_string());
    let items: Vec<String> = terms.chain(goes_on.then(|| "...".into())).collect();
    format!("[{}]", items.join(", ").replacen(',', ";", 1))
}
