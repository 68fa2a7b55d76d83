//! The vector kernel: Euclid with nearest remainders, in `f64` lanes.
//!
//! # Proof
//!
//! A lane holds two vectors (q, e) with e = q·x − p, for integers p and q of either sign. It
//! starts from (0, 1) and (1, x − round x). A step takes from one vector the multiple of the
//! other that makes its |e| least, unless that would put |q| past the bound Q ≤ 2⁵⁰.
//!
//! *Every step is exact.* Each q is an integer below 2⁵³. Each e is a multiple of the last place
//! of e₁ = x − round x, which is itself exact. A step that is taken has a multiplier of at most
//! 2Q, so the rounded quotient is within 3/4 of the true one, and the new |e| is below the other
//! vector's, hence at most |e₁|. Such a number is a double, so the fused multiply-add that yields
//! it does not round. A step also lowers |e|, so the loop ends. The determinant stays ±1.
//!
//! *The answer is checked.* Let v be the vector with the smaller |e|. Sign the other so that its
//! error opposes v's, and add v to it as often as Q allows, giving w. Then v and w have
//! determinant ±1 and denominators that add up to more than Q, so they are neighbours in the
//! Farey sequence of order Q. If their errors still differ in sign, x lies between them and the
//! closer is the answer. One rounding keeps a sign, so the test is exact; no claim about the
//! quotients is needed.
//!
//! *So is the choice.* Between neighbours |e_v|·q_w + |e_w|·q_v = 1, so v is closer just when
//! 2·|e_v|·q_w − 1 < 0, which is again the sign of one fused operation. Finally p = q·x − e. The
//! error of w may have been rounded, but by under 2⁻⁵³, which rounding p to an integer removes.
//!
//! A lane is left to the scalar path if the check fails, the choice is a tie, or |p| ≥ 2⁵¹. NaN
//! and the infinities fail every comparison, so they go there too.

use fearless_simd::{Simd, prelude::*};

use crate::simd::{Kernel, ROUNDER};

pub(super) const MAX_DEN: u64 = 1 << 50;

/// Enough independent vectors to hide the latency of a division.
const INTERLEAVE: usize = 4;

/// The values in one call, a multiple of every back end's group.
pub(super) const BLOCK: usize = 64;

/// The closest fractions. A denominator of 0 marks a lane left to the scalar path.
pub(super) struct Answers {
    pub(super) nums: [u64; BLOCK],
    pub(super) dens: [u64; BLOCK],
}

#[derive(Clone, Copy)]
struct Vector<S: Simd> {
    den: S::f64s,
    error: S::f64s,
}

/// A block of values to solve.
pub(super) struct Block<'a> {
    pub(super) values: &'a [f64; BLOCK],
    /// From 1 to [`MAX_DEN`].
    pub(super) max_den: u64,
    pub(super) answers: &'a mut Answers,
}

impl Kernel for Block<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) {
        solve(simd, self);
    }
}

#[inline(always)]
fn solve<S: Simd>(simd: S, Block { values, max_den, answers }: Block) {
    debug_assert!((1..=MAX_DEN).contains(&max_den));
    let lanes = S::f64s::LEN;
    let [zero, one, bound] = [0.0, 1.0, max_den as f64].map(|value| S::f64s::splat(simd, value));
    for start in (0..BLOCK).step_by(INTERLEAVE * lanes) {
        let mut xs = [zero; INTERLEAVE];
        let mut firsts = [Vector::<S> { den: zero, error: one }; INTERLEAVE];
        let mut seconds = firsts;
        for i in 0..INTERLEAVE {
            xs[i] = S::f64s::from_slice(simd, &values[start + i * lanes..][..lanes]);
            seconds[i] = Vector { den: one, error: xs[i] - xs[i].round_ties_even() };
        }
        // A lane whose second vector stays put has nothing more to do with its first.
        loop {
            let mut moved = S::mask64s::splat(simd, false);
            for i in 0..INTERLEAVE {
                firsts[i].reduce(seconds[i], bound, zero);
            }
            for i in 0..INTERLEAVE {
                moved |= seconds[i].reduce(firsts[i], bound, zero);
            }
            if !moved.any_true() {
                break;
            }
        }
        for i in 0..INTERLEAVE {
            let at = start + i * lanes..start + (i + 1) * lanes;
            let closest = choose(simd, xs[i], firsts[i], seconds[i], bound);
            to_integers::<S>(closest.num).store_slice(&mut answers.nums[at.clone()]);
            to_integers::<S>(closest.den).store_slice(&mut answers.dens[at]);
        }
    }
}

impl<S: Simd> Vector<S> {
    /// Takes one step, and returns the lanes that moved.
    #[inline(always)]
    fn reduce(&mut self, other: Self, bound: S::f64s, zero: S::f64s) -> S::mask64s {
        let quotient = (self.error / other.error).round_ties_even();
        let den = (-quotient).mul_add_precise(other.den, self.den);
        let is_within = den.abs().simd_le(bound);
        self.den = is_within.select(den, self.den);
        self.error =
            is_within.select((-quotient).mul_add_precise(other.error, self.error), self.error);
        is_within & quotient.simd_ne(zero)
    }

    #[inline(always)]
    fn select(mask: S::mask64s, if_true: Self, if_false: Self) -> Self {
        Self {
            den: mask.select(if_true.den, if_false.den),
            error: mask.select(if_true.error, if_false.error),
        }
    }

    /// Negates the lanes where `sign` is negative.
    #[inline(always)]
    fn signed_by(self, sign: S::f64s) -> Self {
        let flip = sign.to_bits() & (1u64 << 63);
        Self {
            den: S::f64s::from_bits(self.den.to_bits() ^ flip),
            error: S::f64s::from_bits(self.error.to_bits() ^ flip),
        }
    }
}

struct Closest<S: Simd> {
    num: S::f64s,
    den: S::f64s,
}

#[inline(always)]
fn choose<S: Simd>(
    simd: S,
    x: S::f64s,
    first: Vector<S>,
    second: Vector<S>,
    bound: S::f64s,
) -> Closest<S> {
    let zero = S::f64s::splat(simd, 0.0);
    let first_is_better = first.error.abs().simd_lt(second.error.abs());
    let (v, other) = (
        Vector::<S>::select(first_is_better, first, second),
        Vector::<S>::select(first_is_better, second, first),
    );
    let v = v.signed_by(v.den);
    let other = other.signed_by(other.error).signed_by(-v.error);
    // The floor of a rounded quotient of integers this small is the true one.
    let count = ((bound - other.den) / v.den).floor();
    let w = Vector::<S> {
        den: count.mul_add_precise(v.den, other.den),
        error: count.mul_add_precise(v.error, other.error),
    };
    let is_bracket = w.signed_by(v.error).error.simd_le(zero);

    let balance = v.error.abs().mul_add_precise(w.den + w.den, -1.0);
    let Vector { den, error } = Vector::<S>::select(balance.simd_lt(zero), v, w);
    let num = den.mul_add_precise(x, -error).round_ties_even();
    let is_proved =
        is_bracket & balance.abs().simd_gt(zero) & num.abs().simd_lt((1u64 << 51) as f64);
    Closest { num, den: is_proved.select(den, zero) }
}

/// Two's complement, without the conversion instruction that AVX2 lacks.
#[inline(always)]
fn to_integers<S: Simd>(whole: S::f64s) -> S::u64s {
    (whole + ROUNDER).to_bits() - ROUNDER.to_bits()
}
