//! Many typed decimals at once, for a stream.

use alloc::vec::Vec;

use crate::approx::{best_of_fractions, simplest_of_decimals};
use crate::given::last_places::may_have_simpler_nearby;
use crate::syntax::Source;
use crate::{Approx, Given, Rational};

/// Returns [`Approx::best`] of each value for which that is quick. The caller asks about the
/// others one by one.
pub fn quick_best(
    values: impl Iterator<Item = Option<Given>>,
    approx: &Approx,
) -> Vec<Option<Rational>> {
    best_of_fractions(approx, values)
}

/// Returns [`simplest`](Given::simplest) of each value for which that is quick and gives no
/// remark. The caller asks about the others one by one.
pub fn quick_simplest(values: impl Iterator<Item = Option<Given>>) -> Vec<Option<Rational>> {
    let mut answers = simplest_of_decimals(values.map(|value| match value?.kind {
        Source::Digits(digits) => Some(digits),
        _ => None,
    }));
    for answer in &mut answers {
        answer.take_if(|answer| may_have_simpler_nearby(answer, f64::MANTISSA_DIGITS));
    }
    answers
}
