//! Sums of products of long numbers, as convolutions of their digits. Each number is transformed
//! once, however many products it is in.

use alloc::vec::Vec;

use fearless_simd::{Simd, f64x4, prelude::*};
use num_bigint::{BigInt, BigUint, Sign};

use super::remainders::{COEFFICIENT_BITS, COFACTOR_INVERSES, assemble};
use super::residues::{PRIMES, Residues};
use super::transform::Transform;
use crate::integer::bits::longest;
use crate::simd::Kernel;

/// A digit is loaded in two halves of up to this many bits, each of which is a residue already.
const HALF_DIGIT_BITS: u32 = 48;

/// A matrix times a matrix. Both are listed row by row, and `inner`, which is 1 or 2, is the number
/// of terms in an entry of the product. `sign` stands between them.
#[derive(Clone, Copy)]
pub(super) struct Convolution<'a> {
    pub(super) left: &'a [&'a BigUint],
    pub(super) right: &'a [&'a BigUint],
    pub(super) inner: usize,
    pub(super) sign: Sign,
}

impl Kernel for Convolution<'_> {
    type Output = Vec<BigInt>;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Vec<BigInt> {
        let Self { left, right, inner, sign } = self;
        let (left_bits, right_bits) = (longest(left), longest(right));
        let width = digit_width(left_bits.min(right_bits), inner);
        let count = (left_bits.div_ceil(width.into()) + right_bits.div_ceil(width.into())) as usize;
        let residues = Residues::new(simd);
        let transform = Transform::new(residues, count);

        // The right side carries the two scales, 1/len and each 1/Mᵢ.
        let inverse_len = PRIMES.map(|prime| prime - (prime - 1) / transform.len() as u64);
        let scale = residues
            .times(residues.factor(residues.load(inverse_len)), residues.load(COFACTOR_INVERSES));
        let scale = residues.factor(residues.reduce(scale));
        let mut lefts = Vec::with_capacity(left.len());
        for number in left {
            lefts.push(spectrum(residues, &transform, number, width));
        }
        let mut rights = Vec::with_capacity(right.len());
        for &number in right {
            let known = left.iter().position(|&other| core::ptr::eq(other, number));
            let mut values = match known {
                Some(index) => lefts[index].clone(),
                None => spectrum(residues, &transform, number, width),
            };
            for value in &mut values[..transform.used()] {
                *value = residues.reduce(residues.times(scale, *value));
            }
            rights.push(values);
        }

        let (columns, sign) = (right.len() / inner, if sign == Sign::Minus { -1.0 } else { 1.0 });
        let mut products = Vec::new();
        let mut sum = Vec::new();
        for row in lefts.chunks_exact_mut(inner) {
            for column in 0..columns {
                // A row's last product may overwrite it.
                if column + 1 == columns {
                    sum = core::mem::take(&mut row[0]);
                } else {
                    sum.clone_from(&row[0]);
                }
                let (used, unused) = sum.split_at_mut(transform.used());
                for (value, &other) in used.iter_mut().zip(&rights[column]) {
                    *value = residues.times(residues.factor(other), *value);
                }
                if let [_, second] = row {
                    for ((value, &x), &y) in
                        used.iter_mut().zip(&*second).zip(&rights[columns + column])
                    {
                        *value = residues.reduce(
                            residues.times(residues.factor(y), x).mul_add_precise(sign, *value),
                        );
                    }
                }
                unused.fill(f64x4::splat(simd, 0.0));
                transform.backward(&mut sum);
                products.push(assemble(residues, &sum[..count], width));
            }
        }
        products
    }
}

/// The longest digits that keep each coefficient within its bits. For each term, a coefficient adds
/// one product below 2^(2·width) for each digit of the shorter side.
fn digit_width(shorter_bits: u64, terms: usize) -> u32 {
    let is_safe = |&width: &u32| {
        let products = terms as u64 * shorter_bits.div_ceil(width.into());
        u64::from(2 * width + products.max(1).ilog2()) < COEFFICIENT_BITS
    };
    (HALF_DIGIT_BITS..=2 * HALF_DIGIT_BITS).rev().find(is_safe).unwrap_or(HALF_DIGIT_BITS)
}

/// Cuts a number into digits of `width` bits, and transforms them.
#[inline(always)]
fn spectrum<S: Simd>(
    residues: Residues<S>,
    transform: &Transform<S>,
    number: &BigUint,
    width: u32,
) -> Vec<f64x4<S>> {
    let splat = |half: u64| f64x4::splat(residues.simd, half as i64 as f64);
    let radix = residues.factor(splat(1 << HALF_DIGIT_BITS));
    let mut words = Vec::with_capacity(number.iter_u64_digits().len() + 2);
    words.extend(number.iter_u64_digits());
    words.extend([0; 2]);
    let mut values = Vec::with_capacity(transform.len());
    for start in (0..number.bits() as usize).step_by(width as usize) {
        let bits = |start: usize, count: u32| {
            let pair = &words[start / 64..][..2];
            ((u128::from(pair[0]) | u128::from(pair[1]) << 64) >> (start % 64)) as u64
                & ((1 << count) - 1)
        };
        let high = bits(start + HALF_DIGIT_BITS as usize, width - HALF_DIGIT_BITS);
        values.push(residues.times(radix, splat(high)) + splat(bits(start, HALF_DIGIT_BITS)));
    }
    values.resize(transform.len(), splat(0));
    transform.forward(&mut values);
    values
}
