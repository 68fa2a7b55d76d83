//! Digits such as `0.6...`, which may repeat but are too few to show it.

use alloc::{format, string::String};
use core::ops::Bound::Excluded;

use crate::syntax::Source;
use crate::{Given, Rational, simplest_in};

/// With more places, a block that is written only once is seldom meant to repeat.
const MOST_PLACES: u32 = 4;

/// A repeating decimal that a person may have meant.
#[derive(Clone, Debug)]
pub struct RepeatingOffer {
    /// As it is typed, such as `0.(6)`.
    pub text: String,
    /// The note that offers it.
    pub note: String,
}

/// Returns an offer if repeating the last digits gives a simpler fraction than the `guess`.
pub fn repeating_offer(given: &Given, guess: &Rational) -> Option<RepeatingOffer> {
    let Source::Digits(digits) = &given.kind else { return None };
    let places = digits.places().filter(|&places| digits.is_dotted() && places <= MOST_PLACES)?;
    let (low, high) = digits.ends().into_inner();
    let simplest = simplest_in((Excluded(low), Excluded(high))).ok()?;
    let text = simplest.to_decimal().ok()?;
    let (_, decimals) = text.split_once('.')?;
    if decimals.len() > places as usize + "()".len()
        || !text.ends_with(')')
        || simplest.cmp_simplicity(guess).is_ge()
    {
        return None;
    }
    let note = format!("if the last digits repeat for ever, write {text}, which is {simplest}");
    Some(RepeatingOffer { text, note })
}
