//! Exact arithmetic modulo four primes at once, one in each `f64` lane.
//!
//! Each prime p is below 2⁵⁰, and a residue is an integer of either sign.

use fearless_simd::{Simd, f64x4, prelude::*};

use crate::simd::ROUNDER;

/// 2^[`TWO_ADICITY`] divides each p − 1, and 3 is not a square modulo any.
pub(super) const PRIMES: [u64; 4] =
    [0x3_ffeb_0000_0001, 0x3_ffc1_0000_0001, 0x3_ffa0_0000_0001, 0x3_ff70_0000_0001];

pub(super) const TWO_ADICITY: u32 = 32;

/// `base`^`exponent` modulo `prime`, for the tables that are built at compile time.
pub(super) const fn power_modulo(base: u64, exponent: u64, prime: u64) -> u64 {
    if exponent == 0 {
        return 1;
    }
    let half = power_modulo(base, exponent / 2, prime) as u128;
    let square = half * half % prime as u128;
    (if exponent % 2 == 1 { square * base as u128 % prime as u128 } else { square }) as u64
}

#[derive(Clone, Copy)]
pub(super) struct Residues<S: Simd> {
    pub(super) simd: S,
    pub(super) primes: f64x4<S>,
    pub(super) inverses: f64x4<S>,
}

/// A multiplier of at most about p/2.
#[derive(Clone, Copy)]
pub(super) struct Factor<S: Simd> {
    value: f64x4<S>,
    over_p: f64x4<S>,
}

impl<S: Simd> Residues<S> {
    #[inline(always)]
    pub(super) fn new(simd: S) -> Self {
        let primes = f64x4::load_array(simd, PRIMES.map(|prime| prime as f64));
        Self { simd, primes, inverses: f64x4::splat(simd, 1.0) / primes }
    }

    /// The least residues of numbers below the primes.
    #[inline(always)]
    pub(super) fn load(self, values: [u64; 4]) -> f64x4<S> {
        self.reduce(f64x4::load_array(self.simd, values.map(|value| value as f64)))
    }

    /// `value` has been reduced.
    #[inline(always)]
    pub(super) fn factor(self, value: f64x4<S>) -> Factor<S> {
        Factor { value, over_p: value * self.inverses }
    }

    /// For |x| ≤ 4p, returns a residue of x times the factor that is at most p.
    ///
    /// The true quotient by p is below 2⁵¹, so the two roundings in `over_p` move it by under 1/2,
    /// and `quotient` is within 1 of it. The product is exactly `high` + `low`. So `high` less
    /// quotient·p is an integer below 2⁵¹, which a fused multiply-add does not round.
    #[inline(always)]
    pub(super) fn times(self, factor: Factor<S>, x: f64x4<S>) -> f64x4<S> {
        let quotient = x.mul_add_precise(factor.over_p, ROUNDER) - ROUNDER;
        let high = x * factor.value;
        let low = x.mul_sub_precise(factor.value, high);
        (-quotient).mul_add_precise(self.primes, high) + low
    }

    /// For |x| ≤ 4p, returns a residue of at most p/2 + 1.
    #[inline(always)]
    pub(super) fn reduce(self, x: f64x4<S>) -> f64x4<S> {
        (-(x.mul_add_precise(self.inverses, ROUNDER) - ROUNDER)).mul_add_precise(self.primes, x)
    }
}
