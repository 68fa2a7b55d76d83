//! Powers and roots.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Natural;
use super::bits::low_bits;

pub(crate) fn power(base: &BigUint, exponent: u32) -> BigUint {
    (0..u32::BITS - exponent.leading_zeros()).rev().fold(BigUint::ONE, |power, bit| {
        let square = power.times(&power);
        if exponent >> bit & 1 == 1 { square.times(base) } else { square }
    })
}

pub(crate) fn isqrt(n: &BigUint) -> BigUint {
    sqrt_and_remainder(n).0
}

pub(crate) fn exact_sqrt(n: &BigUint) -> Option<BigUint> {
    // Half of all numbers are no square modulo each prime.
    const PRIMES: [u64; 8] = [3, 5, 7, 11, 13, 17, 19, 23];
    let residue = (n % PRIMES.iter().product::<u64>()).to_u64()?;
    let is_square =
        |&prime: &u64| (0..=prime / 2).any(|root| root * root % prime == residue % prime);
    if !PRIMES.iter().all(is_square) {
        return None;
    }
    let (root, remainder) = sqrt_and_remainder(n);
    (remainder == BigUint::ZERO).then_some(root)
}

/// Zimmermann's "Karatsuba square root" (1999), for about half the price of a division.
///
/// The root of the upper half has more than half its bits right, so one Newton step lands on the
/// answer or one above it.
fn sqrt_and_remainder(n: &BigUint) -> (BigUint, BigUint) {
    if let Some(word) = n.to_u128() {
        let root = word.isqrt();
        return (root.into(), (word - root * root).into());
    }
    let shift = n.bits() / 4 - 1;
    let (half, carried) = sqrt_and_remainder(&(n >> (2 * shift)));
    let (step, left) =
        ((carried << shift) + low_bits(&(n >> shift), shift)).divide(&(&half << 1u8));
    let (left, square) = ((left << shift) + low_bits(n, shift), step.times(&step));
    let root = (half << shift) + step;
    if left >= square {
        (root, left - square)
    } else {
        (&root - 1u8, left + (root << 1u8) - 1u8 - square)
    }
}

/// Returns ⌊n^(1/`degree`)⌋.
pub(crate) fn iroot(n: &BigUint, degree: u32) -> BigUint {
    let bits = n.bits().div_ceil(degree.into());
    if degree == 2 {
        return isqrt(n);
    }
    // A Newton step leaves about `degree` times the square of the relative error.
    let shift = (bits / 2).saturating_sub(u64::from(degree.ilog2()) + 2);
    if shift == 0 {
        let with_bit = |root: BigUint, bit: u64| {
            let larger = &root + (BigUint::ONE << bit);
            if power(&larger, degree) <= *n { larger } else { root }
        };
        return (0..bits).rev().fold(BigUint::ZERO, with_bit);
    }
    // The step is a mean of numbers whose product is n, so it never falls below the root.
    let rough = iroot(&(n >> (shift * u64::from(degree))), degree) + 1u8;
    let quotient = (n >> (shift * u64::from(degree - 1))).divide(&power(&rough, degree - 1)).0;
    let mut root = (((rough * (degree - 1)) << shift) + quotient) / degree;
    while power(&root, degree) > *n {
        root -= 1u8;
    }
    root
}

pub(crate) fn exact_root(n: &BigUint, degree: u32) -> Option<BigUint> {
    let root = iroot(n, degree);
    (power(&root, degree) == *n).then_some(root)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_step_just_at_each_power() {
        let bases = (1..70u32).chain([127, 128, 129, 1000, 30_000]).flat_map(|bits| {
            [(BigUint::ONE << bits) - 1u8, BigUint::ONE << bits, BigUint::from(3u8).pow(bits)]
        });
        for (base, degree) in itertools::iproduct!(bases, [1, 2, 3, 5, 17]) {
            let n = base.pow(degree);
            assert!(iroot(&n, degree) == base && iroot(&(&n - 1u8), degree) == &base - 1u8);
            assert!(exact_root(&n, degree) == Some(base.clone()));
            if degree == 2 {
                assert!(exact_sqrt(&n) == Some(base) && exact_sqrt(&(n + 1u8)).is_none());
            }
        }
    }
}
