//! The product of two matrices of long numbers, as a convolution of their digits.

use alloc::vec::Vec;

use fearless_simd::{Simd, f64x4, prelude::*};
use num_bigint::{BigInt, BigUint, Sign};

use super::transform::{Factor, PRIME, Transform, reduce};
use crate::simd::{Kernel, ROUNDER};

/// A matrix, row by row.
pub(crate) type Entries<'a> = [&'a BigUint; 4];

pub(super) fn longest(entries: &[&BigUint]) -> u64 {
    entries.iter().map(|entry| entry.bits()).max().unwrap_or(0)
}

/// `left`·`right`, with `sign` between the two terms of each entry.
pub(super) struct Convolution<'a> {
    pub(super) left: Entries<'a>,
    pub(super) sign: Sign,
    pub(super) right: Entries<'a>,
}

impl Kernel for Convolution<'_> {
    type Output = [BigInt; 4];

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> [BigInt; 4] {
        matrix_product(simd, self)
    }
}

#[inline(always)]
fn matrix_product<S: Simd>(simd: S, Convolution { left, sign, right }: Convolution) -> [BigInt; 4] {
    let (left_bits, right_bits) = (longest(&left), longest(&right));
    // A sum of two convolutions must stay under half the prime, so that its least residue is the
    // sum itself. Each adds one product below 2^(2·width) for each digit of the shorter side.
    let most_digits = |width: u64| (PRIME / 4) >> (2 * width);
    let is_safe = |width: &u64| left_bits.min(right_bits).div_ceil(*width) < most_digits(*width);
    let width = (1..=u64::from(PRIME.ilog2()) / 2).rev().find(is_safe).unwrap_or(1);
    let count = (left_bits.div_ceil(width) + right_bits.div_ceil(width)) as usize;
    let len = count.next_power_of_two().max(8);

    let transform = Transform::new(simd, len);
    let (mut values, mut others) =
        (digits(simd, left, width, len), digits(simd, right, width, len));
    transform.forward(&mut values, 0);
    transform.forward(&mut others, 0);
    let (scale, sign) = (transform.inverse_len(), if sign == Sign::Minus { -1.0 } else { 1.0 });
    for (value, &other) in values.iter_mut().zip(&others) {
        let ([a, b, c, d], [w, x, y, z]) =
            (value.to_array(), reduce(scale.times(other)).to_array());
        let first = Factor::new(f64x4::load_array(simd, [w, x, w, x]))
            .times(f64x4::load_array(simd, [a, a, c, c]));
        let second = Factor::new(f64x4::load_array(simd, [y, z, y, z]))
            .times(f64x4::load_array(simd, [b, b, d, d]));
        *value = reduce(second.mul_add_precise(sign, first));
    }
    drop(others);
    transform.backward(&mut values, 0);
    values[1..].reverse();
    values.truncate(count);
    for value in &mut values {
        *value = reduce(*value) + ROUNDER;
    }
    [0, 1, 2, 3].map(|lane| {
        carried(
            values.iter().map(|value| value[lane].to_bits().wrapping_sub(ROUNDER.to_bits()) as i64),
            width,
        )
    })
}

/// Cuts each entry into digits of `width` bits, in a lane of its own, and pads to `len`.
#[inline(always)]
fn digits<S: Simd>(simd: S, entries: [&BigUint; 4], width: u64, len: usize) -> Vec<f64x4<S>> {
    let mut values = alloc::vec![f64x4::splat(simd, 0.0); len];
    for (lane, entry) in entries.into_iter().enumerate() {
        let mut words = entry.to_u32_digits();
        words.push(0);
        for (value, start) in values[..entry.bits().div_ceil(width) as usize]
            .iter_mut()
            .zip((0..).step_by(width as usize))
        {
            let pair = &words[start / 32..start / 32 + 2];
            let window = (u64::from(pair[0]) | u64::from(pair[1]) << 32) >> (start % 32);
            value[lane] = f64::from(window as i32 & ((1 << width) - 1));
        }
    }
    values
}

/// The number whose digits, `width` bits apart, are these oversized ones.
#[inline(always)]
fn carried(digits: impl ExactSizeIterator<Item = i64>, width: u64) -> BigInt {
    let bits = digits.len() * width as usize;
    let mut words = alloc::vec![0u32; bits / 32 + 1];
    let (mut carry, mut pending, mut start) = (0i64, 0u64, 0);
    for digit in digits {
        carry += digit;
        pending |= (carry as u64 & ((1 << width) - 1)) << (start % 32);
        carry >>= width;
        words[start / 32] = pending as u32;
        pending >>= (start % 32 + width as usize) & 32;
        start += width as usize;
    }
    words[bits / 32] = pending as u32;
    let low = BigInt::from(BigUint::new(words));
    if carry == 0 { low } else { (BigInt::from(carry) << bits) + low }
}
