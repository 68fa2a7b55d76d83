//! The steps of Euclid's algorithm, which give the terms of the continued fraction.

use mediant::num_bigint::BigInt;
use mediant::{ContinuedFraction, Deviation, Given, Rational, Real};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::reading::{drawable, log10, max_den, one_number};
use crate::reply::{Reply, reply};

/// The steps go on to the first convergent past the bound, within these limits.
const FEWEST_STEPS: usize = 5;
const MOST_STEPS: usize = 30;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Euclid {
    /// The two numbers that it starts from, and then each step's remainder. Digits that end in dots
    /// have none.
    remainders: Vec<Remainder>,
    steps: Vec<Step>,
    /// Whether the last step leaves no remainder.
    is_complete: bool,
}

/// A fraction's steps divide whole numbers. Those of any other value start from it and 1.
#[derive(Serialize, Tsify)]
#[serde(untagged, rename_all_fields = "camelCase")]
pub enum Remainder {
    Whole(String),
    Real { is_negative: bool, log10: f64 },
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Step {
    term: String,
    convergent: String,
    is_within_bound: bool,
    /// The run of the value's path in the tree that the term counts, as in `L7`.
    run: Option<String>,
}

#[wasm_bindgen]
pub fn euclid(value: &str, bound: &str) -> Reply<Euclid> {
    let (x, max_den) = (one_number(value)?, max_den(bound)?);
    let fraction = x.fraction().ok().and_then(|fraction| drawable(fraction).ok());
    let mut euclid = Euclid { remainders: Vec::new(), steps: Vec::new(), is_complete: false };
    match &fraction {
        Some(x) => euclid.remainders.extend([x.numer(), x.denom()].map(whole)),
        None => euclid.remainders.extend(
            remainder(&x, &Rational::ZERO, true)
                .into_iter()
                .flat_map(|first| [first, whole(1.into())]),
        ),
    }
    let mut is_in_tree = true;
    let mut terms_so_far = Vec::new();
    for (index, term) in x.terms().enumerate() {
        // The steps end at a term that is undecided or too long, and the expansion says why.
        let Ok(term) = term else { break };
        terms_so_far.push(term.clone());
        let convergent = ContinuedFraction::new(terms_so_far.clone())?.to_rational();
        let Ok(convergent) = drawable(convergent) else { break };
        // The remainder is |q·x − p|, times the denominator of x if that is a fraction.
        euclid.remainders.extend(match &fraction {
            Some(x) => {
                Some(whole(((x - &convergent).abs() * x.denom() * convergent.denom()).numer()))
            }
            None => remainder(&x, &convergent, false),
        });
        euclid.is_complete = fraction.as_ref() == Some(&convergent);
        is_in_tree &= term >= BigInt::ZERO;
        // The last run of a fraction stops at its node, which is one step short.
        let length = &term - u8::from(euclid.is_complete);
        let is_within_bound = convergent.denom() <= max_den;
        euclid.steps.push(Step {
            term: term.to_string(),
            convergent: convergent.to_string(),
            is_within_bound,
            run: (is_in_tree && length > BigInt::ZERO)
                .then(|| format!("{}{length}", ["R", "L"][index % 2])),
        });
        if index + 1 == MOST_STEPS || !is_within_bound && index + 1 >= FEWEST_STEPS {
            break;
        }
    }
    reply(euclid)
}

fn whole(number: BigInt) -> Remainder {
    Remainder::Whole(number.to_string())
}

/// Returns q·x − p, or just its size.
fn remainder(x: &Given, convergent: &Rational, is_signed: bool) -> Option<Remainder> {
    let miss = Deviation::new(x, convergent).ok()?;
    let log10 = miss.log10() + log10(&convergent.denom()).ok()?;
    Some(Remainder::Real { is_negative: is_signed && miss.side().is_gt(), log10 })
}
