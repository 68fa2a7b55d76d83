//! Long products in O(n log n), where num-bigint stops at Toom-3.
//!
//! Short products, and all where there is no vector back end, are left to num-bigint.

#[cfg(feature = "simd")]
mod convolution;
#[cfg(feature = "simd")]
mod pieces;
#[cfg(feature = "simd")]
mod remainders;
#[cfg(feature = "simd")]
mod residues;
#[cfg(feature = "simd")]
mod transform;

use num_bigint::{BigInt, BigUint, Sign};

use super::bits::{STACK_WORDS, from_limbs, longest};
use crate::interrupt::checkpoint;

/// The shorter factor's length from which a convolution pays, for one product.
const PRODUCT_BITS: u64 = 64 * 120;
/// The same for the several products of a matrix.
const MATRIX_BITS: u64 = 64 * 48;

/// A matrix, row by row.
pub(crate) type Entries<'a> = [&'a BigUint; 4];

pub(super) fn product(a: &BigUint, b: &BigUint) -> BigUint {
    if a.iter_u64_digits().len() + b.iter_u64_digits().len() <= STACK_WORDS {
        return short_product(a, b);
    }
    if a.bits().min(b.bits()) < PRODUCT_BITS {
        return a * b;
    }
    checkpoint();
    // The ends of an enclosure are over powers of two.
    for (power, other) in [(a, b), (b, a)] {
        if power.trailing_zeros() == Some(power.bits() - 1) {
            return other << (power.bits() - 1);
        }
    }
    match convolve(&[a], &[b], Sign::Plus) {
        Some([product]) => product.into_parts().1,
        None => a * b,
    }
}

/// It allocates once, where num-bigint would clear or regrow its result.
fn short_product(a: &BigUint, b: &BigUint) -> BigUint {
    let mut words = [0; STACK_WORDS];
    let length = b.iter_u64_digits().len();
    for (place, factor) in a.iter_u64_digits().enumerate() {
        let mut carry = 0;
        for (word, other) in words[place..].iter_mut().zip(b.iter_u64_digits()) {
            let sum =
                u128::from(factor) * u128::from(other) + u128::from(*word) + u128::from(carry);
            (*word, carry) = (sum as u64, (sum >> 64) as u64);
        }
        words[place + length] = carry;
    }
    from_limbs(&words[..a.iter_u64_digits().len() + length])
}

/// The product of integers of either sign, on our multiplier.
pub(crate) fn signed_product(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), product(a.magnitude(), b.magnitude()))
}

/// `left` times a column, with `sign` between the two terms of each entry.
pub(crate) fn vector_product(left: Entries, sign: Sign, column: [&BigUint; 2]) -> [BigInt; 2] {
    if longest(&left).min(longest(&column)) >= MATRIX_BITS
        && let Some(entries) = convolve(&left, &column, sign)
    {
        return entries;
    }
    let ([a, b, c, d], [x, y]) = (left, column);
    [[a, b], [c, d]]
        .map(|[first, second]| BigInt::from(first * x) + BigInt::from_biguint(sign, second * y))
}

pub(crate) fn matrix_product(left: Entries, right: Entries) -> [BigUint; 4] {
    if longest(&left).min(longest(&right)) >= MATRIX_BITS
        && let Some(entries) = convolve(&left, &right, Sign::Plus)
    {
        return entries.map(|entry| entry.into_parts().1);
    }
    let ([a, b, c, d], [w, x, y, z]) = (left, right);
    [a * w + b * y, a * x + b * z, c * w + d * y, c * x + d * z]
}

/// Returns `None` where there is no back end.
#[cfg(feature = "simd")]
fn convolve<const N: usize>(
    left: &[&BigUint],
    right: &[&BigUint],
    sign: Sign,
) -> Option<[BigInt; N]> {
    checkpoint();
    let whole = convolution::Convolution { left, right, inner: right.len().min(2), sign };
    pieces::multiply(whole)?.try_into().ok()
}

#[cfg(not(feature = "simd"))]
fn convolve<const N: usize>(_: &[&BigUint], _: &[&BigUint], _: Sign) -> Option<[BigInt; N]> {
    checkpoint();
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    /// All ones make every coefficient as large as it can be, and the lengths meet each truncation.
    #[test]
    fn products_of_every_length_match_num_bigint() {
        let lengths =
            (PRODUCT_BITS - 1..50_000).step_by(373).chain((50_000..800_000).step_by(23_456));
        for bits in lengths {
            let (ones, mixed) =
                ((BigUint::ONE << bits) - 1u8, BigUint::from(3u8).pow(bits as u32 / 2));
            for (a, b) in [(&ones, &ones), (&ones, &mixed), (&mixed, &mixed)] {
                assert!(product(a, b) == a * b, "{bits}");
            }
            let square = BigInt::from(&ones * &ones);
            let rows = [&ones, &ones, &BigUint::ZERO, &ones];
            assert!(
                vector_product(rows, Sign::Plus, [&ones, &ones]) == [&square * 2, square.clone()]
            );
            assert!(vector_product(rows, Sign::Minus, [&ones, &ones]) == [BigInt::ZERO, -square]);
        }
    }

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
