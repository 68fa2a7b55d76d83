//! The number-theoretic transform, which turns convolution into pointwise multiplication.
//!
//! A block of values is a polynomial modulo xⁿ − w². It splits into halves modulo x^(n/2) ∓ w, so
//! each block needs one root w, and block k's halves are blocks 2k and 2k + 1. A polynomial with
//! fewer coefficients is fixed by as few values, so the later blocks are left out, as in van der
//! Hoeven's "The truncated Fourier transform and applications" (2004).
//!
//! Each butterfly states the bounds that it keeps, which [`Residues::times`] needs.

use alloc::vec::Vec;

use fearless_simd::{Simd, f64x4, prelude::*};

use super::residues::{Factor, PRIMES, Residues, TWO_ADICITY, power_modulo};

/// A block of up to this many values is finished level by level, within the cache.
const CACHED: usize = 256;

/// Entry k has order 2ᵏ⁺², and is the square of the next.
static ROOTS_OF_UNITY: [[u64; 4]; TWO_ADICITY as usize - 1] = {
    let mut roots = [[0; 4]; TWO_ADICITY as usize - 1];
    let mut index = 0;
    while index < 4 * roots.len() {
        let (k, prime) = (index / 4, PRIMES[index % 4]);
        roots[k][index % 4] = power_modulo(3, (prime - 1) >> (k + 2), prime);
        index += 1;
    }
    roots
};

/// Transforms of one size.
pub(super) struct Transform<S: Simd> {
    residues: Residues<S>,
    /// The number of values that are computed.
    used: usize,
    /// The root for each block: the roots of unity, in bit-reversed order.
    roots: Vec<f64x4<S>>,
}

impl<S: Simd> Transform<S> {
    /// For polynomials of up to `count` coefficients.
    #[inline(always)]
    pub(super) fn new(residues: Residues<S>, count: usize) -> Self {
        let len = count.next_power_of_two().max(64);
        assert!(
            len.ilog2() <= TWO_ADICITY,
            "the primes have no root of unity for a transform this long"
        );
        let mut roots = Vec::with_capacity(len / 2);
        roots.push(f64x4::splat(residues.simd, 1.0));
        for &root in &ROOTS_OF_UNITY[..len.ilog2() as usize - 1] {
            let step = residues.factor(residues.load(root));
            let known = roots.len();
            roots.extend_from_within(..);
            for root in &mut roots[known..] {
                *root = residues.reduce(residues.times(step, *root));
            }
        }
        Self { residues, used: count.next_multiple_of(len / 16), roots }
    }

    /// The length of a block, by which a trip forward and back multiplies.
    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        2 * self.roots.len()
    }

    #[inline(always)]
    pub(super) fn used(&self) -> usize {
        self.used
    }

    /// Coefficients are at most 3p, and so are the values.
    pub(super) fn forward(&self, block: &mut [f64x4<S>]) {
        self.forward_part(block, 0, self.used);
    }

    /// Takes the used values, at most p, and then zeros. The coefficients are at most p.
    pub(super) fn backward(&self, block: &mut [f64x4<S>]) {
        self.backward_part(block, 0, self.used);
    }

    /// Computes at least the first `used` values of block `index`.
    fn forward_part(&self, block: &mut [f64x4<S>], index: usize, used: usize) {
        let (len, residues) = (block.len(), self.residues);
        let spread_four = |size: usize, block: &mut [f64x4<S>]| {
            self.two_levels(
                block,
                size,
                index * len / size,
                #[inline(always)]
                |index| self.root(index),
                #[inline(always)]
                |values, roots| spread_four(residues, values, roots),
            );
        };
        let part_len = if len.ilog2() % 2 == 1 {
            let (low, high) = block.split_at_mut(len / 2);
            self.one_level(
                low,
                high,
                self.roots[index],
                #[inline(always)]
                |[x, y], root| spread(residues, [residues.reduce(x), y], root),
            );
            len / 2
        } else if len > CACHED || used < len {
            spread_four(len, block);
            len / 4
        } else {
            return sizes(len).rev().for_each(|size| spread_four(size, block));
        };
        for (number, part) in
            block.chunks_exact_mut(part_len).enumerate().take(used.div_ceil(part_len))
        {
            self.forward_part(
                part,
                index * len / part_len + number,
                part_len.min(used - number * part_len),
            );
        }
    }

    /// The block holds `used` values and then its later coefficients, times its length. This
    /// turns the values into the earlier coefficients, times the same.
    ///
    /// With coefficients x + y·t^(n/2), the halves are x + w·y and x − w·y.
    fn backward_part(&self, block: &mut [f64x4<S>], index: usize, used: usize) {
        let (half, residues, root) = (block.len() / 2, self.residues, self.roots[index]);
        if used == block.len() {
            return self.backward_whole(block, index);
        }
        let (low, high) = block.split_at_mut(half);
        if let Some(high_used) = used.checked_sub(half) {
            self.backward_whole(low, 2 * index);
            // Where y is known, the first half gives both x and the second half.
            self.one_level(
                &mut low[high_used..],
                &mut high[high_used..],
                root,
                #[inline(always)]
                |[first, y], root| {
                    let second = first - residues.times(root, y);
                    [residues.reduce(first + second), residues.reduce(second)]
                },
            );
            if high_used > 0 {
                self.backward_part(high, 2 * index + 1, high_used);
                self.gather(&mut low[..high_used], &mut high[..high_used], index);
            }
        } else {
            let one_half = PRIMES.map(|prime| prime.div_ceil(2));
            self.one_level(
                &mut low[used..],
                &mut high[used..],
                root,
                #[inline(always)]
                |[x, y], root| {
                    [
                        residues.times(
                            residues.factor(residues.load(one_half)),
                            x + residues.times(root, y),
                        ),
                        y,
                    ]
                },
            );
            self.backward_part(low, 2 * index, used);
            self.one_level(
                &mut low[..used],
                &mut high[..used],
                root,
                #[inline(always)]
                |[first, y], root| [residues.reduce(first + first - residues.times(root, y)), y],
            );
        }
    }

    fn backward_whole(&self, block: &mut [f64x4<S>], index: usize) {
        let (len, residues) = (block.len(), self.residues);
        let gather_four = |size: usize, block: &mut [f64x4<S>]| {
            self.two_levels(
                block,
                size,
                index * len / size,
                #[inline(always)]
                |index| self.inverse_root(index),
                #[inline(always)]
                |values, roots| gather_four(residues, values, roots),
            );
        };
        if len.ilog2() % 2 == 1 {
            let (low, high) = block.split_at_mut(len / 2);
            self.backward_whole(low, 2 * index);
            self.backward_whole(high, 2 * index + 1);
            self.gather(low, high, index);
        } else if len > CACHED {
            for (part, index) in block.chunks_exact_mut(len / 4).zip(4 * index..) {
                self.backward_whole(part, index);
            }
            gather_four(len, block);
        } else {
            sizes(len).for_each(|size| gather_four(size, block));
        }
    }

    fn gather(&self, low: &mut [f64x4<S>], high: &mut [f64x4<S>], index: usize) {
        let residues = self.residues;
        self.one_level(
            low,
            high,
            self.inverse_root(index),
            #[inline(always)]
            |[x, y], root| [residues.reduce(x + y), residues.times(root, x - y)],
        );
    }

    #[inline(always)]
    fn root(&self, index: usize) -> f64x4<S> {
        self.roots[index]
    }

    /// Among the roots of one order, each multiplies to −1 with its mirror image.
    #[inline(always)]
    fn inverse_root(&self, index: usize) -> f64x4<S> {
        match index.checked_ilog2() {
            Some(level) => -self.roots[index ^ ((1 << level) - 1)],
            None => self.roots[0],
        }
    }

    fn one_level(
        &self,
        low: &mut [f64x4<S>],
        high: &mut [f64x4<S>],
        root: f64x4<S>,
        butterfly: impl Fn([f64x4<S>; 2], Factor<S>) -> [f64x4<S>; 2],
    ) {
        self.residues.simd.vectorize(
            #[inline(always)]
            || {
                let root = self.residues.factor(root);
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
        root: impl Fn(usize) -> f64x4<S>,
        butterfly: impl Fn([f64x4<S>; 4], [Factor<S>; 3]) -> [f64x4<S>; 4],
    ) {
        let residues = self.residues;
        residues.simd.vectorize(
            #[inline(always)]
            || {
                for (block, index) in values.chunks_exact_mut(size).zip(first..) {
                    let roots = [
                        residues.factor(root(index)),
                        residues.factor(root(2 * index)),
                        residues.factor(root(2 * index + 1)),
                    ];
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
fn spread<S: Simd>(residues: Residues<S>, [x, y]: [f64x4<S>; 2], root: Factor<S>) -> [f64x4<S>; 2] {
    let turned = residues.times(root, y);
    [x + turned, x - turned]
}

/// From at most 3p, `b` and `d` reach 4p before they are multiplied, and all end within 2.5p + 1.
#[inline(always)]
fn spread_four<S: Simd>(
    residues: Residues<S>,
    [a, b, c, d]: [f64x4<S>; 4],
    [root, low, high]: [Factor<S>; 3],
) -> [f64x4<S>; 4] {
    let ([a, c], [b, d]) =
        (spread(residues, [residues.reduce(a), c], root), spread(residues, [b, d], root));
    let ([a, b], [c, d]) = (spread(residues, [a, b], low), spread(residues, [c, d], high));
    [a, b, c, d]
}

/// From at most p, no sum passes 4p, and all end within p.
#[inline(always)]
fn gather_four<S: Simd>(
    residues: Residues<S>,
    [a, b, c, d]: [f64x4<S>; 4],
    [root, low, high]: [Factor<S>; 3],
) -> [f64x4<S>; 4] {
    let ([a, b], [c, d]) =
        ([a + b, residues.times(low, a - b)], [c + d, residues.times(high, c - d)]);
    [
        residues.reduce(a + c),
        residues.reduce(b + d),
        residues.times(root, a - c),
        residues.times(root, b - d),
    ]
}
