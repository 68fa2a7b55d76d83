//! Powers and roots.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Natural;

pub(crate) fn power(base: &BigUint, exponent: u32) -> BigUint {
    (0..u32::BITS - exponent.leading_zeros()).rev().fold(BigUint::ONE, |power, bit| {
        let square = power.times(&power);
        if exponent >> bit & 1 == 1 { square.times(base) } else { square }
    })
}

/// Returns ⌊√n⌋ for the price of about one division, where num-bigint takes one per Newton step.
pub(crate) fn isqrt(n: &BigUint) -> BigUint {
    if let Some(word) = n.to_u128() {
        return word.isqrt().into();
    }
    // The root of the upper half has more than half its bits right, so one Newton step
    // lands on the answer or one above it.
    let shift = n.bits() / 4 - 1;
    let half = isqrt(&(n >> (2 * shift)));
    let root = (n >> (shift + 1)).divide(&half).0 + (half << (shift - 1));
    if root.times(&root) > *n { root - 1u32 } else { root }
}

pub(crate) fn exact_sqrt(n: &BigUint) -> Option<BigUint> {
    Some(isqrt(n)).filter(|root| root.times(root) == *n)
}
