//! What the vector kernels share: Euclid with nearest remainders, in `f64` lanes.
//!
//! A lane holds two vectors (q, e) with e = q·x − p, for integers p and q of either sign. It
//! starts from (0, 1) and (1, x − round x). A step takes from one vector the multiple of the
//! other that makes its |e| least, unless the question forbids it or that would put |q| past a
//! bound Q ≤ 2⁵⁰.
//!
//! *Every step is exact.* Each q is an integer below 2⁵³. Each e is a multiple of the last place
//! of e₁ = x − round x, which is itself exact. A step that is taken has a multiplier of at most
//! 2Q, so the rounded quotient is within 3/4 of the true one, and the new |e| is below the other
//! vector's, hence at most |e₁|. Such a number is a double, so the fused multiply-add that yields
//! it does not round. A step also lowers |e|, so the loop ends. The determinant stays ±1.
//!
//! Each question then builds its answer from the two vectors, and checks it, so no claim about the
//! quotients is needed. A lane that fails the check is left to the single call. NaN and the
//! infinities fail every comparison, so they go there too.
//!
//! [`fractions`](super::fractions) starts its lanes from decimals, with every error scaled.

use fearless_simd::{Simd, prelude::*};

use super::driver::{Answers, BLOCK};
use crate::simd::{BackEnd, Kernel, ROUNDER};

pub(super) const MAX_DEN: u64 = 1 << 50;

/// Enough independent vectors to hide the latency of a division.
const INTERLEAVE: usize = 4;

/// Where a descent ends, and what is made of it. Every method must be `#[inline(always)]`.
pub(super) trait Question: Copy {
    /// The bound Q of each lane, from 1 to [`MAX_DEN`].
    fn bound<S: Simd>(self, simd: S, x: S::f64s) -> S::f64s;

    /// The lanes that may take a step by `divisor`.
    #[inline(always)]
    fn goes_on<S: Simd>(self, simd: S, _x: S::f64s, _divisor: Vector<S>) -> S::mask64s {
        S::mask64s::splat(simd, true)
    }

    fn answer<S: Simd>(self, simd: S, end: Reduced<S>) -> LaneAnswer<S>;
}

/// A block of values. Each method gives the lanes from `start` on, and must be `#[inline(always)]`.
pub(super) trait Lanes {
    fn value<S: Simd>(&self, simd: S, start: usize) -> LaneValue<S>;

    /// The two vectors to start from, that with the larger |e| first.
    fn vectors<S: Simd>(&self, simd: S, start: usize) -> [Vector<S>; 2];
}

#[derive(Clone, Copy)]
pub(super) struct LaneValue<S: Simd> {
    pub(super) x: S::f64s,
    /// The factor by which every error is scaled.
    pub(super) unit: S::f64s,
    /// [`Vector::num`] is right where it is below this.
    pub(super) num_limit: f64,
}

impl Lanes for [f64; BLOCK] {
    #[inline(always)]
    fn value<S: Simd>(&self, simd: S, start: usize) -> LaneValue<S> {
        let x = S::f64s::from_slice(simd, &self[start..][..S::f64s::LEN]);
        LaneValue { x, unit: S::f64s::splat(simd, 1.0), num_limit: (1u64 << 51) as f64 }
    }

    #[inline(always)]
    fn vectors<S: Simd>(&self, simd: S, start: usize) -> [Vector<S>; 2] {
        let LaneValue { x, unit: one, .. } = self.value(simd, start);
        let first = Vector { den: S::f64s::splat(simd, 0.0), error: one };
        [first, Vector { den: one, error: x - x.round_ties_even() }]
    }
}

/// Where a descent ended.
pub(super) struct Reduced<S: Simd> {
    pub(super) value: LaneValue<S>,
    pub(super) bound: S::f64s,
    /// The vector with the smaller |e|, and a positive q.
    pub(super) nearer: Vector<S>,
    pub(super) further: Vector<S>,
}

pub(super) struct LaneAnswer<S: Simd> {
    /// Its q is positive, and its e is off by under 1/4.
    pub(super) vector: Vector<S>,
    pub(super) is_proved: S::mask64s,
}

#[derive(Clone, Copy)]
pub(super) struct Vector<S: Simd> {
    pub(super) den: S::f64s,
    pub(super) error: S::f64s,
}

/// The kernel for a question, on a back end.
pub(super) fn kernel_on<L: Lanes>(
    back_end: BackEnd,
    question: impl Question,
) -> impl Fn(&L, &mut Answers) {
    move |values, answers| back_end.run(Block { values, question, answers })
}

/// A block of values to solve.
struct Block<'a, L, Q> {
    values: &'a L,
    question: Q,
    answers: &'a mut Answers,
}

impl<L: Lanes, Q: Question> Kernel for Block<'_, L, Q> {
    type Output = ();

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) {
        let Self { values, question, answers } = self;
        let lanes = S::f64s::LEN;
        let [zero, one] = [0.0, 1.0].map(|value| S::f64s::splat(simd, value));
        for start in (0..BLOCK).step_by(INTERLEAVE * lanes) {
            let (mut xs, mut bounds) = ([zero; INTERLEAVE], [zero; INTERLEAVE]);
            let mut firsts = [Vector::<S> { den: zero, error: one }; INTERLEAVE];
            let mut seconds = firsts;
            for i in 0..INTERLEAVE {
                xs[i] = values.value(simd, start + i * lanes).x;
                bounds[i] = question.bound(simd, xs[i]);
                [firsts[i], seconds[i]] = values.vectors(simd, start + i * lanes);
            }
            // If a lane's second vector did not move, its first cannot move again.
            loop {
                let mut moved = S::mask64s::splat(simd, false);
                for i in 0..INTERLEAVE {
                    let goes_on = question.goes_on(simd, xs[i], seconds[i]);
                    firsts[i].reduce(seconds[i], bounds[i], goes_on);
                }
                for i in 0..INTERLEAVE {
                    let goes_on = question.goes_on(simd, xs[i], firsts[i]);
                    moved |= seconds[i].reduce(firsts[i], bounds[i], goes_on);
                }
                if !moved.any_true() {
                    break;
                }
            }
            for i in 0..INTERLEAVE {
                let value = values.value(simd, start + i * lanes);
                let end = Reduced::new(value, bounds[i], firsts[i], seconds[i]);
                // A lane that took steps before the kernel may have started past the bound.
                let is_within =
                    end.nearer.den.simd_le(bounds[i]) & end.further.den.abs().simd_le(bounds[i]);
                let LaneAnswer { vector, is_proved } = question.answer(simd, end);
                let num = vector.num(value);
                let is_proved = is_proved & is_within & num.abs().simd_lt(value.num_limit);
                let at = start + i * lanes..start + (i + 1) * lanes;
                to_integers::<S>(num).store_slice(&mut answers.nums[at.clone()]);
                to_integers::<S>(is_proved.select(vector.den, zero))
                    .store_slice(&mut answers.dens[at]);
            }
        }
    }
}

impl<S: Simd> Reduced<S> {
    #[inline(always)]
    fn new(value: LaneValue<S>, bound: S::f64s, first: Vector<S>, second: Vector<S>) -> Self {
        let first_is_nearer = first.error.abs().simd_lt(second.error.abs());
        let nearer = Vector::select(first_is_nearer, first, second);
        let further = Vector::select(first_is_nearer, second, first);
        Self { value, bound, nearer: nearer.signed_by(nearer.den), further }
    }
}

impl<S: Simd> Vector<S> {
    /// Takes one step, and returns the lanes that moved.
    #[inline(always)]
    fn reduce(&mut self, other: Self, bound: S::f64s, may_move: S::mask64s) -> S::mask64s {
        let quotient = (self.error / other.error).round_ties_even();
        let next = self.plus(-quotient, other);
        let moves = next.den.abs().simd_le(bound) & may_move;
        *self = Self::select(moves, next, *self);
        moves & quotient.abs().simd_gt(0.0)
    }

    /// Adds `count` times `other`, with one rounding.
    #[inline(always)]
    pub(super) fn plus(self, count: S::f64s, other: Self) -> Self {
        Self {
            den: count.mul_add_precise(other.den, self.den),
            error: count.mul_add_precise(other.error, self.error),
        }
    }

    /// p = q·x − e. Below the limit, rounding to an integer removes the errors of e and of the
    /// product.
    #[inline(always)]
    pub(super) fn num(self, value: LaneValue<S>) -> S::f64s {
        self.den.mul_add_precise(value.x, -self.error / value.unit).round_ties_even()
    }

    #[inline(always)]
    pub(super) fn select(mask: S::mask64s, if_true: Self, if_false: Self) -> Self {
        Self {
            den: mask.select(if_true.den, if_false.den),
            error: mask.select(if_true.error, if_false.error),
        }
    }

    /// Negates the lanes where `sign` is negative.
    #[inline(always)]
    pub(super) fn signed_by(self, sign: S::f64s) -> Self {
        let flip = sign.to_bits() & (1u64 << 63);
        Self {
            den: S::f64s::from_bits(self.den.to_bits() ^ flip),
            error: S::f64s::from_bits(self.error.to_bits() ^ flip),
        }
    }
}

/// Two's complement, without the conversion instruction that AVX2 lacks.
#[inline(always)]
fn to_integers<S: Simd>(whole: S::f64s) -> S::u64s {
    (whole + ROUNDER).to_bits() - ROUNDER.to_bits()
}
