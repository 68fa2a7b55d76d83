//! The few gaps in a range whose middles may be its worst case.

use alloc::vec::Vec;

use num_bigint::{BigUint, Sign};

use super::widest_gap::{Part, Search};
use crate::approx::neighbors::Neighbors;
use crate::budget::Exhausted;
use crate::euclid::Fraction;
use crate::euclid::bounded::Bounds;
use crate::{Bracket, Rational};

/// Returns some middles of gaps, and among them the worst from `low` to `high`.
///
/// `low` is below `high`, and is positive, or 0 for an absolute error. At least one bound is set.
pub(super) fn worst_middles(
    mut low: Rational,
    high: Rational,
    bounds: Bounds<BigUint>,
    search: &mut Search,
) -> Result<Vec<Rational>, Exhausted> {
    if low.is_zero() && bounds.den.is_none() {
        // The fractions crowd toward 0 for ever. But adding 1 to their reciprocals keeps the
        // numerators and narrows each gap, so one whole stretch from 1/(n + 1) to 1/n is enough.
        low = (high.recip().ceil() + 1u8).recip();
    }

    // A gap that holds an end of the range counts only if its middle is in the range.
    let around = [&low, &high].map(|end| Neighbors::of(end, bounds.clone()).bracket);
    let mut middles = Vec::new();
    for bracket in &around {
        if let Bracket { lower: Some(lower), upper: Some(upper) } = bracket {
            let middle = (lower + upper) / 2u8;
            if low < middle && middle < high {
                middles.push(middle);
            }
        }
    }

    // Every other gap lies between the first and the last fraction in the range.
    let [Bracket { upper: Some(first), .. }, Bracket { lower: Some(last), .. }] = around else {
        return Ok(middles);
    };
    // Below `max_num`/`max_den` only the denominator's bound matters, and above it only the
    // numerator's. That fraction is within both bounds, so no gap crosses it.
    let crossover = match bounds.clone() {
        Fraction { num: Some(num), den: Some(den) } => {
            Rational::reduce(Sign::Plus, Fraction { num, den })
        }
        Fraction { num: None, .. } => last.clone(),
        Fraction { den: None, .. } => first.clone(),
    };
    let (below, above) = ([&first, (&crossover).min(&last)], [(&crossover).max(&first), &last]);
    if let Some(max_den) = bounds.den
        && below[0] < below[1]
    {
        middles.push(if first.is_zero() {
            // No gap is wider than the one from 0 to 1/`max_den`, and none as wide is nearer to 0.
            Rational::from(max_den * 2u8).recip()
        } else {
            search.worst_middle(below, Part::Denominator, max_den)?
        });
    }
    if let Some(max_num) = bounds.num
        && above[0] < above[1]
    {
        middles.push(search.worst_middle(above, Part::Numerator, max_num)?);
    }
    Ok(middles)
}
