//! The note on a value that a Farey sequence does not reach.

use crate::real::{FIRST_PRECISION, decide};
use crate::{Given, Rational};

/// Returns the start of a note, if the value is surely below 0 or above 1.
pub fn past_farey_sequence(value: &Given) -> Option<&'static str> {
    let is_past = |x: &Rational| Ok(x.is_negative() || *x > Rational::ONE);
    let is_surely_past = decide(value, FIRST_PRECISION, is_past) == Ok(true);
    is_surely_past.then_some("a Farey sequence starts at 0 and ends at 1, and this lies outside it")
}
