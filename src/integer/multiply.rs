//! Long products in O(n log n), where num-bigint stops at Toom-3.
//!
//! The [`convolution`] multiplies two matrices, so anything less is cut in halves to fill it.
//! Short products, and all on a processor with no fused multiply-add, are left to num-bigint.

mod convolution;
mod pieces;
mod transform;

use num_bigint::{BigInt, BigUint, Sign};

use super::bits::low_bits;
use crate::simd::run_on_four_lanes;
pub(crate) use convolution::Entries;
use convolution::{Convolution, longest};
use pieces::{in_pieces, is_lopsided};

/// The shorter factor's length from which a convolution pays, for one product.
const PRODUCT_BITS: u64 = 64 * 300;
/// The same for the several products of a matrix.
const MATRIX_BITS: u64 = 64 * 64;

pub(super) fn product(a: &BigUint, b: &BigUint) -> BigUint {
    let (a, b) = if a.bits() < b.bits() { (b, a) } else { (a, b) };
    if b.bits() < PRODUCT_BITS {
        return a * b;
    }
    // The ends of an enclosure are over powers of two.
    for (power, other) in [(a, b), (b, a)] {
        if power.trailing_zeros() == Some(power.bits() - 1) {
            return other << (power.bits() - 1);
        }
    }
    if is_lopsided(a.bits(), b.bits())
        && let Some([whole]) = in_pieces([a], b.bits(), |[piece]| Some([product(piece, b).into()]))
    {
        return whole.into_parts().1;
    }
    let (half, zero) = (a.bits() / 2, &BigUint::ZERO);
    let [low, high] =
        vector_product([&low_bits(a, half), zero, &(a >> half), zero], Sign::Plus, [b, zero]);
    ((high << half) + low).into_parts().1
}

/// The product of integers of either sign, on our multiplier.
pub(crate) fn signed_product(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), product(a.magnitude(), b.magnitude()))
}

/// `left` times a column, with `sign` between the two terms of each entry.
pub(crate) fn vector_product(left: Entries, sign: Sign, [x, y]: [&BigUint; 2]) -> [BigInt; 2] {
    let half = longest(&[x, y]) / 2;
    if longest(&left).min(2 * half) >= MATRIX_BITS
        && let Some([top_low, top_high, bottom_low, bottom_high]) = convolve(
            left,
            sign,
            [&low_bits(x, half), &(x >> half), &low_bits(y, half), &(y >> half)],
        )
    {
        return [(top_high << half) + top_low, (bottom_high << half) + bottom_low];
    }
    let [a, b, c, d] = left;
    [[a, b], [c, d]]
        .map(|[first, second]| BigInt::from(first * x) + BigInt::from_biguint(sign, second * y))
}

pub(crate) fn matrix_product(left: Entries, right: Entries) -> [BigUint; 4] {
    if longest(&left).min(longest(&right)) >= MATRIX_BITS
        && let Some(entries) = convolve(left, Sign::Plus, right)
    {
        return entries.map(|entry| entry.into_parts().1);
    }
    let ([a, b, c, d], [w, x, y, z]) = (left, right);
    [a * w + b * y, a * x + b * z, c * w + d * y, c * x + d * z]
}

/// Returns `None` where there is no back end.
fn convolve(left: Entries, sign: Sign, right: Entries) -> Option<[BigInt; 4]> {
    let whole =
        |left: Entries, right: Entries| run_on_four_lanes(Convolution { left, sign, right });
    let (left_bits, right_bits) = (longest(&left), longest(&right));
    if is_lopsided(left_bits, right_bits) {
        in_pieces(left, right_bits, |piece| whole(piece, right))
    } else if is_lopsided(right_bits, left_bits) {
        in_pieces(right, left_bits, |piece| whole(left, piece))
    } else {
        whole(left, right)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Signed products in pieces arise only deep inside a descent.
    #[test]
    fn lopsided_matrices_match_the_schoolbook() {
        let power = |base: u32, bits: u64| BigUint::from(base).pow(bits as u32 / base.ilog2());
        for long_bits in [30, 33, 70].map(|ratio| ratio * MATRIX_BITS) {
            let short = [3, 5, 7, 2].map(|base| power(base, MATRIX_BITS));
            let long = [
                power(2, long_bits) - 1u8,
                power(9, long_bits),
                BigUint::ZERO,
                power(2, long_bits),
            ];
            for (left, right) in [(&short, &long), (&long, &short)] {
                let ([a, b, c, d], [w, x, y, z]) = (left, right);
                let expected = [a * w + b * y, a * x + b * z, c * w + d * y, c * x + d * z];
                assert!(matrix_product(left.each_ref(), right.each_ref()) == expected);

                let difference =
                    |p: &BigUint, q: &BigUint| BigInt::from(p * w) - BigInt::from(q * x);
                let signed = vector_product(left.each_ref(), Sign::Minus, [w, x]);
                assert!(signed == [difference(a, b), difference(c, d)]);
            }
        }
    }
}
