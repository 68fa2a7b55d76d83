//! The number-theoretic transform, which turns convolution into pointwise multiplication, on the
//! four entries of a matrix at once.
//!
//! A block of values is a polynomial modulo xⁿ − w². It splits into halves modulo x^(n/2) ∓ w, so
//! each block needs one root w, and block k's halves are blocks 2k and 2k + 1.
//!
//! Residues modulo a prime p < 2⁵⁰ are integers of either sign, held exactly in `f64` lanes.
//! [`Factor::times`] shows that their products are exact too, and each butterfly states the bounds
//! that it keeps.

use alloc::vec::Vec;

use fearless_simd::{Simd, f64x4, prelude::*};

use crate::simd::ROUNDER;

/// 2³² divides p − 1, and 3 is not a square modulo p.
pub(super) const PRIME: u64 = 0x3_ffeb_0000_0001;
const P: f64 = PRIME as f64;

/// A block of up to this many values is finished level by level, within the cache.
const CACHED: usize = 256;

/// A multiplier of at most about p/2.
#[derive(Clone, Copy)]
pub(super) struct Factor<S: Simd> {
    value: f64x4<S>,
    over_p: f64x4<S>,
}

impl<S: Simd> Factor<S> {
    #[inline(always)]
    pub(super) fn new(value: f64x4<S>) -> Self {
        Self { value, over_p: value * (1.0 / P) }
    }

    /// For |x| ≤ 4p, returns a residue of x·value that is at most p.
    ///
    /// The true quotient by p is below 2⁵¹, so the two roundings in `over_p` move it by under 1/2,
    /// and `quotient` is within 1 of it. The product is exactly `high` + `low`. So `high` less
    /// quotient·p is an integer below 2⁵¹, which a fused multiply-add does not round.
    #[inline(always)]
    pub(super) fn times(self, x: f64x4<S>) -> f64x4<S> {
        let quotient = x.mul_add_precise(self.over_p, ROUNDER) - ROUNDER;
        let high = x * self.value;
        let low = x.mul_sub_precise(self.value, high);
        quotient.mul_add_precise(-P, high) + low
    }
}

/// For |x| ≤ 4p, returns a residue of at most p/2 + 1: the least, unless that is within 1 of p/2.
#[inline(always)]
pub(super) fn reduce<S: Simd>(x: f64x4<S>) -> f64x4<S> {
    (x.mul_add_precise(1.0 / P, ROUNDER) - ROUNDER).mul_add_precise(-P, x)
}

/// Transforms of one length, a power of two from 8 to 2³². `S` must have a fused multiply-add.
pub(super) struct Transform<S: Simd> {
    simd: S,
    /// The root for each block: the roots of unity, in bit-reversed order.
    roots: Vec<f64>,
}

impl<S: Simd> Transform<S> {
    #[inline(always)]
    pub(super) fn new(simd: S, len: usize) -> Self {
        assert!(len.ilog2() <= 32, "the prime has no root of unity for a transform this long");
        let times = |a: u64, b: u64| (u128::from(a) * u128::from(b) % u128::from(PRIME)) as u64;
        let exponent = (PRIME - 1) / len as u64;
        let mut root = (0..50)
            .rev()
            .fold(1, |power, bit| times(times(power, power), 1 + 2 * (exponent >> bit & 1)));

        // The root at index 2ᵏ has order 2ᵏ⁺², and the others are products of those.
        let mut roots = alloc::vec![1.0; len / 2];
        for index in (0..len.ilog2() - 1).rev().map(|k| 1 << k) {
            roots[index] = reduce(f64x4::splat(simd, root as f64))[0];
            root = times(root, root);
        }
        roots[3] =
            reduce(Factor::new(f64x4::splat(simd, roots[1])).times(f64x4::splat(simd, roots[2])))
                [0];
        for known in (2..len.ilog2() - 1).map(|k| 1 << k) {
            let (old, new) = roots.split_at_mut(known);
            let step = Factor::new(f64x4::splat(simd, new[0]));
            for (old, new) in old.chunks_exact(4).zip(new.chunks_exact_mut(4)) {
                reduce(step.times(f64x4::from_slice(simd, old))).store_slice(new);
            }
        }
        Self { simd, roots }
    }

    /// The inverse of the length, by which a trip forward and back multiplies.
    #[inline(always)]
    pub(super) fn inverse_len(&self) -> Factor<S> {
        Factor::new(f64x4::splat(
            self.simd,
            -(((PRIME - 1) / (2 * self.roots.len() as u64)) as f64),
        ))
    }

    /// Transforms block `index`, which is 0 for the whole. Values are at most 3p, and stay so.
    pub(super) fn forward(&self, block: &mut [f64x4<S>], index: usize) {
        let len = block.len();
        if len.ilog2() % 2 == 1 {
            self.one_level(
                block,
                index,
                #[inline(always)]
                |[x, y], root| spread([reduce(x), y], root),
            );
            block
                .chunks_exact_mut(len / 2)
                .zip(2 * index..)
                .for_each(|(half, index)| self.forward(half, index));
        } else if len > CACHED {
            self.two_levels(
                block,
                len,
                index,
                #[inline(always)]
                |values, roots| spread_four(values, roots),
            );
            block
                .chunks_exact_mut(len / 4)
                .zip(4 * index..)
                .for_each(|(part, index)| self.forward(part, index));
        } else {
            for size in sizes(len).rev() {
                self.two_levels(
                    block,
                    size,
                    index * len / size,
                    #[inline(always)]
                    |values, roots| spread_four(values, roots),
                );
            }
        }
    }

    /// The transpose of [`Self::forward`], which is its inverse but for scale and order: the
    /// result for index i lands at −i. Values are at most p, and stay so.
    pub(super) fn backward(&self, block: &mut [f64x4<S>], index: usize) {
        let len = block.len();
        if len.ilog2() % 2 == 1 {
            block
                .chunks_exact_mut(len / 2)
                .zip(2 * index..)
                .for_each(|(half, index)| self.backward(half, index));
            self.one_level(
                block,
                index,
                #[inline(always)]
                |[x, y], root| [reduce(x + y), root.times(x - y)],
            );
        } else if len > CACHED {
            block
                .chunks_exact_mut(len / 4)
                .zip(4 * index..)
                .for_each(|(part, index)| self.backward(part, index));
            self.two_levels(
                block,
                len,
                index,
                #[inline(always)]
                |values, roots| gather_four(values, roots),
            );
        } else {
            for size in sizes(len) {
                self.two_levels(
                    block,
                    size,
                    index * len / size,
                    #[inline(always)]
                    |values, roots| gather_four(values, roots),
                );
            }
        }
    }

    #[inline(always)]
    fn root(&self, index: usize) -> Factor<S> {
        Factor::new(f64x4::splat(self.simd, self.roots[index]))
    }

    fn one_level(
        &self,
        block: &mut [f64x4<S>],
        index: usize,
        butterfly: impl Fn([f64x4<S>; 2], Factor<S>) -> [f64x4<S>; 2],
    ) {
        self.simd.vectorize(
            #[inline(always)]
            || {
                let (low, high) = block.split_at_mut(block.len() / 2);
                let root = self.root(index);
                for (x, y) in low.iter_mut().zip(high) {
                    [*x, *y] = butterfly([*x, *y], root);
                }
            },
        );
    }

    /// Works on each block of `size` values, numbered from `first`, and on its two halves.
    fn two_levels(
        &self,
        values: &mut [f64x4<S>],
        size: usize,
        first: usize,
        butterfly: impl Fn([f64x4<S>; 4], [Factor<S>; 3]) -> [f64x4<S>; 4],
    ) {
        self.simd.vectorize(
            #[inline(always)]
            || {
                for (block, index) in values.chunks_exact_mut(size).zip(first..) {
                    let roots = [self.root(index), self.root(2 * index), self.root(2 * index + 1)];
                    let (low, high) = block.split_at_mut(size / 2);
                    let ((a, b), (c, d)) =
                        (low.split_at_mut(size / 4), high.split_at_mut(size / 4));
                    for ((a, b), (c, d)) in a.iter_mut().zip(b).zip(c.iter_mut().zip(d)) {
                        [*a, *b, *c, *d] = butterfly([*a, *b, *c, *d], roots);
                    }
                }
            },
        );
    }
}

/// The powers of four from 4 to `len`.
fn sizes(len: usize) -> impl DoubleEndedIterator<Item = usize> {
    (1..=len.ilog2() / 2).map(|level| 1 << (2 * level))
}

#[inline(always)]
fn spread<S: Simd>([x, y]: [f64x4<S>; 2], root: Factor<S>) -> [f64x4<S>; 2] {
    let turned = root.times(y);
    [x + turned, x - turned]
}

/// From at most 3p, `b` and `d` reach 4p before they are multiplied, and all end within 2.5p + 1.
#[inline(always)]
fn spread_four<S: Simd>(
    [a, b, c, d]: [f64x4<S>; 4],
    [root, low, high]: [Factor<S>; 3],
) -> [f64x4<S>; 4] {
    let ([a, c], [b, d]) = (spread([reduce(a), c], root), spread([b, d], root));
    let ([a, b], [c, d]) = (spread([a, b], low), spread([c, d], high));
    [a, b, c, d]
}

/// From at most p, no sum passes 4p, and all end within p.
#[inline(always)]
fn gather_four<S: Simd>(
    [a, b, c, d]: [f64x4<S>; 4],
    [root, low, high]: [Factor<S>; 3],
) -> [f64x4<S>; 4] {
    let ([a, b], [c, d]) = ([a + b, low.times(a - b)], [c + d, high.times(c - d)]);
    [reduce(a + c), reduce(b + d), root.times(a - c), root.times(b - d)]
}
