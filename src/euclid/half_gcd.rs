//! The subquadratic descent, after Möller, "On Schönhage's algorithm and subquadratic integer
//! gcd computation" (2008).
//!
//! **Lemma.** Cut a complete quotient into a head and k low bits, the head's parts being below 2ⁿ.
//! If the head descends to a node M with both parts still at least 2ᵗ, and 2t > n, then the whole
//! descends to M too, with both parts above 2ᵏ⁺ᵗ⁻¹.
//!
//! *Proof.* The head is M times its complete quotient, so M's entries are below 2ⁿ⁻ᵗ ≤ 2ᵗ⁻¹. The
//! whole's complete quotient is 2ᵏ times the head's, plus a difference of two products of an entry
//! and low bits, so each part exceeds 2ᵏ(2ᵗ − 2ᵗ⁻¹). A positive complete quotient means that the
//! value lies below M in the tree. ∎
//!
//! The head may stop in the middle of a run, and the next descent carries it on, so no step is
//! ever taken back.

use num_bigint::BigUint;
use num_traits::One;

use super::{Direction, Fraction, Matrix, RunSink, lehmer, step};
use crate::integer::low_bits;

/// Up to this length Lehmer's method is the faster, where the node is wanted.
const LEHMER_BITS: u64 = 64 * 250;
/// The same, where only the runs or the gcd are wanted.
pub(super) const LEHMER_BITS_WITHOUT_NODE: u64 = 64 * 800;

/// Descends as far as possible with both parts of `quotient` at least 2^`threshold_bits`, moving
/// `node` along. Costs O(M(n) log n), where M(n) is the cost of one multiplication.
pub(crate) fn descend(
    quotient: &mut Fraction<BigUint>,
    threshold_bits: u64,
    mut node: Option<&mut Matrix<BigUint>>,
    sink: &mut impl RunSink,
) {
    if quotient.num.bits().min(quotient.den.bits()) <= threshold_bits {
        return;
    }
    let threshold = BigUint::one() << threshold_bits;
    let lehmer_bits = if node.is_some() { LEHMER_BITS } else { LEHMER_BITS_WITHOUT_NODE };
    loop {
        let bits = quotient.bits();
        let excess = bits - threshold_bits;
        if bits <= lehmer_bits || excess <= 128 {
            lehmer::descend(quotient, threshold_bits, node.as_deref_mut(), sink);
        } else {
            // Removing `gain` bits takes a head of twice as many, kept within 3/4 of the whole.
            let gain = if 8 * excess <= 3 * bits { excess } else { bits / 4 };
            let hop = descend_by_head(quotient, gain, sink);
            if let Some(node) = node.as_deref_mut() {
                node.follow(hop);
            }
        }
        // One exact run gets past a term too long for any head, and detects the end.
        let direction =
            if quotient.num > quotient.den { Direction::Right } else { Direction::Left };
        let flow = step::run(quotient, direction, &threshold, |length| {
            sink.record(direction, length);
            if let Some(node) = node.as_deref_mut() {
                node.descend(direction, length);
            }
        });
        if flow.is_break() {
            return;
        }
    }
}

/// Shortens `quotient` by at most `gain` bits: the lemma, with n = 2·`gain` and t = `gain` + 1.
fn descend_by_head(
    quotient: &mut Fraction<BigUint>,
    gain: u64,
    sink: &mut impl RunSink,
) -> Matrix<BigUint> {
    let shift = quotient.bits() - 2 * gain;
    let mut head = Fraction { num: &quotient.num >> shift, den: &quotient.den >> shift };
    let mut hop = Matrix::root();
    descend(&mut head, gain + 1, Some(&mut hop), sink);
    if !hop.is_root() {
        let low =
            Fraction { num: low_bits(&quotient.num, shift), den: low_bits(&quotient.den, shift) };
        *quotient = hop.quotient_of(&low, head.map(|part| part << shift));
    }
    hop
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The lemma's spare bits matter only where a descent ends near its threshold, which the public
    /// interface cannot see.
    #[test]
    fn a_descent_stops_at_its_threshold_and_no_lower() {
        let mut state = 1u64;
        let mut random = move || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (state >> 32) as u32
        };
        let long_bits = LEHMER_BITS + 1000;
        let short = (0..20_000).map(|case| (320, 150 + case % 160));
        for (bits, threshold_bits) in
            short.chain((0..1000).map(|case| (long_bits, long_bits - 200 - case)))
        {
            let mut part = || BigUint::new((0..bits / 32).map(|_| random()).collect());
            let value = Fraction { num: part(), den: part() };
            let (mut quotient, mut node) = (value.clone(), Matrix::root());
            descend(&mut quotient, threshold_bits, Some(&mut node), &mut ());

            assert!(node.value_of(&quotient) == value);
            let (smaller, larger) =
                ((&quotient.num).min(&quotient.den), (&quotient.num).max(&quotient.den));
            assert!(
                node.is_root()
                    || smaller.bits() > threshold_bits
                        && (larger - smaller).bits() <= threshold_bits
            );
        }
    }
}
