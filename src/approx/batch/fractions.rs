//! Typed decimals in the vector kernels.
//!
//! A decimal n/b is not a double, but b times each of its errors is one. A lane starts from (0, ±b)
//! and (1, n − b·round(n/b)), and every error e = q·n − p·b is an integer. The kernel's steps are
//! exact if the larger error is a double and the smaller is at most 2⁵³. That holds at once for 16
//! places, and for more after a few steps in words.
//!
//! The value itself is known to a lane only within two roundings. It serves to guess a bound, and
//! to recover p as q·x − e/b. For |p| below 2⁴⁸ that is off by under 1/4, so it rounds to p.

use alloc::vec::Vec;
use core::mem;

use fearless_simd::{Simd, prelude::*};
use num_bigint::Sign;

use super::driver::{Answers, BLOCK};
use super::kernel::{LaneValue, Lanes, Question, Vector, kernel_on};
use crate::Rational;
use crate::euclid::Fraction;
use crate::integer::Natural;
use crate::real::WordFraction;
use crate::simd::BackEnd;

/// Returns the answers that a kernel proves, and `None` for each other value.
#[inline(always)]
pub(super) fn answer(
    back_end: BackEnd,
    question: impl Question,
    values: impl Iterator<Item = Option<WordFraction>>,
) -> Vec<Option<Rational>> {
    let (kernel, mut values) = (kernel_on(back_end, question), values.fuse());
    let mut found = Vec::with_capacity(values.size_hint().1.unwrap_or(0));
    let (mut block, mut answers) = (Fractions::EMPTY, Answers::NONE);
    loop {
        let mut count = 0;
        for value in values.by_ref().take(BLOCK) {
            if value.and_then(|value| block.put(count, value)).is_none() {
                block.x[count] = f64::NAN;
            }
            count += 1;
        }
        if count == 0 {
            return found;
        }
        kernel(&block, &mut answers);
        found.extend(
            answers.lanes(count).map(|words| (words.den != 0).then(|| words.to_rational())),
        );
    }
}

/// A block of fractions, each with the two vectors that its lane starts from.
struct Fractions {
    x: [f64; BLOCK],
    unit: [f64; BLOCK],
    dens: [[f64; BLOCK]; 2],
    errors: [[f64; BLOCK]; 2],
}

impl Fractions {
    const EMPTY: Self = Self {
        x: [f64::NAN; BLOCK],
        unit: [1.0; BLOCK],
        dens: [[0.0; BLOCK]; 2],
        errors: [[0.0; BLOCK]; 2],
    };

    /// Fills a lane, or returns `None` if the denominator is not a double.
    #[inline(always)]
    fn put(&mut self, lane: usize, WordFraction { sign, magnitude }: WordFraction) -> Option<()> {
        let is_double = |n: u64| n.leading_zeros() + n.trailing_zeros() >= 64 - 53;
        let Fraction { num, den } = magnitude;
        if den == 0 || !is_double(den) {
            return None;
        }
        let remainder = if num < den { num } else { num % den };
        let rounds_up = remainder > den - remainder;
        // Euclid's algorithm on the sizes of the errors. Their signs alternate.
        let (mut larger, mut smaller) = (den, remainder.min(den - remainder));
        let (mut larger_den, mut smaller_den) = (0, 1);
        let mut is_below = rounds_up == (sign == Sign::Minus);
        while smaller > 1 << 53 || !is_double(larger) {
            if smaller == 0 {
                return None;
            }
            let (term, remainder) = larger.divide(&smaller);
            larger = mem::replace(&mut smaller, remainder);
            (larger_den, smaller_den) = (smaller_den, larger_den + term * smaller_den);
            is_below = !is_below;
        }
        let side = if is_below { 1.0 } else { -1.0 };
        let x = num as f64 / den as f64;
        self.x[lane] = if sign == Sign::Minus { -x } else { x };
        self.unit[lane] = den as f64;
        (self.dens[0][lane], self.errors[0][lane]) = (larger_den as f64, -side * larger as f64);
        (self.dens[1][lane], self.errors[1][lane]) = (smaller_den as f64, side * smaller as f64);
        Some(())
    }
}

impl Lanes for Fractions {
    #[inline(always)]
    fn value<S: Simd>(&self, simd: S, start: usize) -> LaneValue<S> {
        let load = |all: &[f64; BLOCK]| S::f64s::from_slice(simd, &all[start..][..S::f64s::LEN]);
        LaneValue { x: load(&self.x), unit: load(&self.unit), num_limit: (1u64 << 48) as f64 }
    }

    #[inline(always)]
    fn vectors<S: Simd>(&self, simd: S, start: usize) -> [Vector<S>; 2] {
        let load = |all: &[f64; BLOCK]| S::f64s::from_slice(simd, &all[start..][..S::f64s::LEN]);
        [
            Vector { den: load(&self.dens[0]), error: load(&self.errors[0]) },
            Vector { den: load(&self.dens[1]), error: load(&self.errors[1]) },
        ]
    }
}
