//! From residues back to a number: the Chinese remainder theorem, and then the carries.
//!
//! Let P be the product of the primes, Mᵢ = P/pᵢ, and yᵢ ≡ x/Mᵢ (mod pᵢ). Then Σ yᵢ·Mᵢ ≡ x (mod P),
//! so x = Σ yᵢ·Mᵢ − k·P, where k = Σ yᵢ/pᵢ − x/P. With |x| < P/4, rounding that sum gives k.

use alloc::vec::Vec;

use fearless_simd::{Simd, f64x4, prelude::*};
use num_bigint::{BigInt, BigUint};

use super::residues::{PRIMES, Residues, power_modulo};
use crate::simd::ROUNDER;

/// A number modulo 2²⁵⁶, low word first.
type Wide = [u64; 4];

/// The product of all the primes but the one at `skipped`.
const fn cofactor(skipped: usize) -> Wide {
    let (mut product, mut lane) = ([1, 0, 0, 0], 0);
    while lane < 4 {
        let (mut carry, mut word) = (0, 0);
        while word < 4 && lane != skipped {
            carry += product[word] as u128 * PRIMES[lane] as u128;
            (product[word], carry, word) = (carry as u64, carry >> 64, word + 1);
        }
        lane += 1;
    }
    product
}

const COFACTORS: [Wide; 4] = [cofactor(0), cofactor(1), cofactor(2), cofactor(3)];

const MODULUS: Wide = cofactor(4);

/// A coefficient below 2 to this power is under P/4.
pub(super) const COEFFICIENT_BITS: u64 = 3 * 64 + MODULUS[3].ilog2() as u64 - 2;

/// 1/Mᵢ modulo pᵢ, by Fermat's little theorem.
pub(super) const COFACTOR_INVERSES: [u64; 4] = {
    let (mut inverses, mut index) = ([1; 4], 0);
    while index < 16 {
        let (lane, prime, other) = (index / 4, PRIMES[index / 4], PRIMES[index % 4]);
        if other != prime {
            let inverse = power_modulo(other % prime, prime - 2, prime);
            inverses[lane] = (inverses[lane] as u128 * inverse as u128 % prime as u128) as u64;
        }
        index += 1;
    }
    inverses
};

/// The number whose coefficients, `width` bits apart, have these yᵢ, each at most pᵢ in size.
/// `width` is at most 96.
#[inline(always)]
pub(super) fn assemble<S: Simd>(
    residues: Residues<S>,
    coefficients: &[f64x4<S>],
    width: u32,
) -> BigInt {
    let bits = coefficients.len() * width as usize;
    let mut words: Vec<u32> = alloc::vec![0; bits / 32 + 12];
    let (mut low, mut high, mut pending, mut start) = (0u128, 0i128, 0u32, 0);
    for &coefficient in coefficients {
        let (addend_low, addend_high) = value_of(residues, coefficient);
        let has_carry;
        (low, has_carry) = low.overflowing_add(addend_low);
        high += addend_high + i128::from(has_carry);

        let window = (low & ((1 << width) - 1)) << (start % 32) | u128::from(pending);
        words[start / 32..][..4]
            .copy_from_slice(&[0, 32, 64, 96].map(|shift| (window >> shift) as u32));
        pending = (window >> ((start % 32 + width as usize) & !31)) as u32;
        start += width as usize;
        (low, high) = (low >> width | (high as u128) << (128 - width), high >> width);
    }
    let settled = BigInt::from(BigUint::new(words));
    match (BigInt::from(high) << 128u8) + low {
        carry if carry == BigInt::ZERO => settled,
        carry => (carry << bits) + settled,
    }
}

/// Returns x as its low 128 bits and the rest.
#[inline(always)]
fn value_of<S: Simd>(residues: Residues<S>, y: f64x4<S>) -> (u128, i128) {
    // Adding the primes makes every multiplier positive.
    let y = y + residues.primes;
    let k = ((y * residues.inverses).to_array().iter().sum::<f64>() + ROUNDER).to_bits()
        - ROUNDER.to_bits();
    let y = ((y + ROUNDER).to_bits() - ROUNDER.to_bits()).to_array();
    let mut words: Wide = [0; 4];
    let mut carry = 0i128;
    for (index, word) in words.iter_mut().enumerate() {
        for lane in 0..4 {
            carry += (u128::from(y[lane]) * u128::from(COFACTORS[lane][index])) as i128;
        }
        carry -= (u128::from(k) * u128::from(MODULUS[index])) as i128;
        (*word, carry) = (carry as u64, carry >> 64);
    }
    let pair = |index: usize| u128::from(words[index]) | u128::from(words[index + 1]) << 64;
    (pair(0), pair(2) as i128)
}
