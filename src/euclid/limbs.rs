//! Pairs of long numbers as bare words, so that a word matrix acts on them in one pass.

use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;

use super::{Fraction, Matrix};
use crate::integer::{from_limbs, subtract_multiple};

/// Two numbers of equal length, least significant word first. The top words are not both zero.
pub(super) struct LimbPair {
    first: Vec<u64>,
    second: Vec<u64>,
}

impl LimbPair {
    pub(super) fn new(first: &BigUint, second: &BigUint) -> Self {
        let len = first.bits().max(second.bits()).div_ceil(64) as usize;
        let padded = |n: &BigUint| {
            let mut limbs = Vec::with_capacity(len);
            limbs.extend(n.iter_u64_digits());
            limbs.resize(len, 0);
            limbs
        };
        Self { first: padded(first), second: padded(second) }
    }

    pub(super) fn to_fraction(&self) -> Fraction<BigUint> {
        Fraction { num: from_limbs(&self.first), den: from_limbs(&self.second) }
    }

    pub(super) fn bits(&self) -> u64 {
        let top = self.first.len() - 1;
        64 * top as u64 + u64::from(64 - (self.first[top] | self.second[top]).leading_zeros())
    }

    /// Both numbers shifted right, to at most 128 bits.
    pub(super) fn shifted(&self, shift: u64) -> Fraction<u128> {
        Fraction { num: window(&self.first, shift), den: window(&self.second, shift) }
    }

    /// Replaces a value by its complete quotient at `node`, whose entries are below 2⁶³.
    pub(super) fn descend(&mut self, node: &Matrix<u64>) {
        let Matrix { lower, upper } = widened(node);
        let (mut num_carry, mut den_carry) = (0i128, 0i128);
        for (num, den) in self.first.iter_mut().zip(&mut self.second) {
            let (a, b) = (u128::from(*num), u128::from(*den));
            num_carry += (a * lower.den) as i128 - (b * lower.num) as i128;
            den_carry += (b * upper.num) as i128 - (a * upper.den) as i128;
            (*num, *den) = (num_carry as u64, den_carry as u64);
            num_carry >>= 64;
            den_carry >>= 64;
        }
        self.trim();
    }

    fn trim(&mut self) {
        while self.first.last() == Some(&0) && self.second.last() == Some(&0) {
            self.first.pop();
            self.second.pop();
        }
    }

    /// Takes from the larger number a multiple of the smaller, which is the whole quotient or at
    /// least its leading 60 bits or so. If the smaller is zero, returns the larger instead.
    pub(super) fn divide_in_part(&mut self) -> Option<BigUint> {
        if self.first.iter().rev().lt(self.second.iter().rev()) {
            mem::swap(&mut self.first, &mut self.second);
        }
        let Some(top) = self.second.iter().rposition(|&limb| limb != 0) else {
            return Some(from_limbs(&self.first));
        };
        let smaller = &self.second[..=top];
        let (larger_bits, smaller_bits) = (bits(&self.first), bits(smaller));
        // The estimate is for the smaller number moved up by whole words. It is never too large.
        let words = (larger_bits - smaller_bits).saturating_sub(1) / 64;
        let shift = smaller_bits.saturating_sub(63);
        let divisor = window(smaller, shift) + u128::from(shift > 0);
        let estimate = window(&self.first, shift + 64 * words) / divisor;
        subtract_multiple(
            &mut self.first[words as usize..],
            smaller,
            u64::try_from(estimate).unwrap_or(u64::MAX).max(1),
        );
        self.trim();
        None
    }

    /// Multiplies a matrix row (upper, lower) by `node`, whose entries are below 2⁶³.
    fn follow(&mut self, node: &Matrix<u64>) {
        let Matrix { lower, upper } = widened(node);
        let (mut upper_carry, mut lower_carry) = (0u128, 0u128);
        for (of_upper, of_lower) in self.first.iter_mut().zip(&mut self.second) {
            let (u, l) = (u128::from(*of_upper), u128::from(*of_lower));
            upper_carry += u * upper.num + l * upper.den;
            lower_carry += u * lower.num + l * lower.den;
            (*of_upper, *of_lower) = (upper_carry as u64, lower_carry as u64);
            upper_carry >>= 64;
            lower_carry >>= 64;
        }
        if upper_carry | lower_carry != 0 {
            self.first.push(upper_carry as u64);
            self.second.push(lower_carry as u64);
        }
    }
}

/// The top word is not zero.
fn bits(limbs: &[u64]) -> u64 {
    64 * limbs.len() as u64 - u64::from(limbs[limbs.len() - 1].leading_zeros())
}

/// The low 128 bits of a number after a shift to the right.
#[inline]
fn window(limbs: &[u64], shift: u64) -> u128 {
    let (index, offset) = ((shift / 64) as usize, shift % 64);
    let limb = |at: usize| u128::from(limbs.get(index + at).copied().unwrap_or(0));
    limb(0) >> offset | (limb(1) | limb(2) << 64) << (64 - offset)
}

/// A matrix that grows by one word matrix at a time.
pub(super) struct LimbMatrix {
    nums: LimbPair,
    dens: LimbPair,
}

impl LimbMatrix {
    pub(super) fn root() -> Self {
        let row =
            |upper: u64, lower: u64| LimbPair { first: [upper].into(), second: [lower].into() };
        Self { nums: row(1, 0), dens: row(0, 1) }
    }

    pub(super) fn len(&self) -> usize {
        self.nums.first.len().max(self.dens.first.len())
    }

    /// Follows `node`'s path. Its entries are below 2⁶³.
    pub(super) fn follow(&mut self, node: &Matrix<u64>) {
        self.nums.follow(node);
        self.dens.follow(node);
    }

    pub(super) fn to_matrix(&self) -> Matrix<BigUint> {
        Matrix {
            lower: Fraction {
                num: from_limbs(&self.nums.second),
                den: from_limbs(&self.dens.second),
            },
            upper: Fraction {
                num: from_limbs(&self.nums.first),
                den: from_limbs(&self.dens.first),
            },
        }
    }
}

/// The spare bit of each entry leaves room for a sum of two products and a carry.
fn widened(node: &Matrix<u64>) -> Matrix<u128> {
    debug_assert!((node.lower.num | node.lower.den | node.upper.num | node.upper.den) >> 63 == 0);
    node.map(u128::from)
}
