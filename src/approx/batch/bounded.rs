//! The kernels for the best fraction within bounds.
//!
//! # Proof
//!
//! *The neighbours.* Let v be the vector with the smaller |e|. Sign the other so that its error
//! opposes v's, and add v to it as often as Q allows, giving w. Then v and w have determinant ±1
//! and denominators that add up to more than Q. If their errors still differ in sign, x lies
//! between them, and every fraction between has parts at least those of their mediant. One
//! rounding keeps a sign, so the test is exact.
//!
//! *The bounds.* A bound N on |p| is about a bound of (N + 1/2)/|x| on q. That is only a guess at
//! Q: the check is that v and w are within both bounds, and their mediant is not. Then x, being
//! between them, is also within any type's range.
//!
//! *The choice.* Between neighbours |e_v|·q_w + |e_w|·q_v = 1, so v is closer just when
//! 2·|e_v|·q_w − 1 < 0, which is again the sign of one fused operation. A tie is left to the
//! single call. A fraction is below x just when its e is positive. Where the errors are scaled, so
//! is the 1.

use fearless_simd::{Simd, prelude::*};
use num_bigint::Sign;

use super::kernel::{LaneAnswer, LaneValue, MAX_DEN, Question, Reduced, Vector};
use crate::real::Word;
use crate::{Approx, Rounding};

/// The closest, with a bound on the denominator alone.
#[derive(Clone, Copy)]
pub(super) struct Closest {
    max_den: f64,
}

/// Any options of an [`Approx`]. A bound above 2⁵³ is rounded, but no lane reaches it.
#[derive(Clone, Copy)]
pub(super) struct Bounded {
    max_den: f64,
    max_positive: f64,
    /// −1 for a type that has no negative values.
    max_negative: f64,
    rounding: Rounding,
}

impl Closest {
    pub(super) fn new(max_den: u64) -> Option<Self> {
        (1..=MAX_DEN).contains(&max_den).then_some(Self { max_den: max_den as f64 })
    }
}

impl Bounded {
    pub(super) fn new(approx: &Approx) -> Option<Self> {
        let saturated =
            |sign| Some(approx.bounds(sign).ok()?.map(|bound| bound.unwrap_or(u64::MAX)));
        let (positive, negative) = (saturated(Sign::Plus)?, saturated(Sign::Minus)?);
        let has_negatives =
            approx.type_range.is_none_or(|range| range.surely_holds(Word::Double(-1.0)));
        (positive.num.min(positive.den) <= MAX_DEN).then_some(Self {
            max_den: positive.den as f64,
            max_positive: positive.num as f64,
            max_negative: if has_negatives { negative.num as f64 } else { -1.0 },
            rounding: approx.rounding,
        })
    }

    #[inline(always)]
    fn max_num<S: Simd>(self, simd: S, x: S::f64s) -> S::f64s {
        x.simd_lt(0.0).select(
            S::f64s::splat(simd, self.max_negative),
            S::f64s::splat(simd, self.max_positive),
        )
    }
}

impl Question for Closest {
    #[inline(always)]
    fn bound<S: Simd>(self, simd: S, _: S::f64s) -> S::f64s {
        S::f64s::splat(simd, self.max_den)
    }

    #[inline(always)]
    fn answer<S: Simd>(self, _: S, end: Reduced<S>) -> LaneAnswer<S> {
        let (v, w) = (end.nearer, neighbour(&end));
        let LaneAnswer { vector, is_proved } = closer(v, w, end.value);
        LaneAnswer { vector, is_proved: is_proved & w.signed_by(v.error).error.simd_le(0.0) }
    }
}

impl Question for Bounded {
    #[inline(always)]
    fn bound<S: Simd>(self, simd: S, x: S::f64s) -> S::f64s {
        let [least, most] =
            [1.0, self.max_den.min(MAX_DEN as f64)].map(|end| S::f64s::splat(simd, end));
        let guess = ((self.max_num(simd, x) + 0.5) / x.abs()).floor();
        guess.simd_lt(most).select(guess.simd_gt(least).select(guess, least), most)
    }

    #[inline(always)]
    fn answer<S: Simd>(self, simd: S, end: Reduced<S>) -> LaneAnswer<S> {
        let (v, w, max_num) = (end.nearer, neighbour(&end), self.max_num(simd, end.value.x));
        let (v_num, w_num) = (v.num(end.value).abs(), w.num(end.value).abs());
        let are_last = w.signed_by(v.error).error.simd_lt(0.0)
            & w_num.simd_le(max_num)
            & (v_num + w_num).simd_lt(end.value.num_limit)
            & ((v_num + w_num).simd_gt(max_num) | (v.den + w.den).simd_gt(self.max_den));
        let sided = |v_is_on_side: S::mask64s| LaneAnswer {
            vector: Vector::select(v_is_on_side, v, w),
            is_proved: S::mask64s::splat(simd, true),
        };
        let LaneAnswer { vector, is_proved } = match self.rounding {
            Rounding::Nearest => closer(v, w, end.value),
            Rounding::Down => sided(v.error.simd_ge(0.0)),
            Rounding::Up => sided(v.error.simd_le(0.0)),
        };
        let is_exact = v.error.simd_eq(0.0);
        LaneAnswer { vector, is_proved: is_proved & v_num.simd_le(max_num) & (are_last | is_exact) }
    }
}

/// The vector w.
#[inline(always)]
fn neighbour<S: Simd>(&Reduced { bound, nearer, further, .. }: &Reduced<S>) -> Vector<S> {
    let opposed = further.signed_by(further.error).signed_by(-nearer.error);
    // The floor of a rounded quotient of integers this small is the true one.
    opposed.plus(((bound - opposed.den) / nearer.den).floor(), nearer)
}

#[inline(always)]
fn closer<S: Simd>(v: Vector<S>, w: Vector<S>, value: LaneValue<S>) -> LaneAnswer<S> {
    let balance = v.error.abs().mul_add_precise(w.den + w.den, -value.unit);
    LaneAnswer {
        vector: Vector::select(balance.simd_lt(0.0), v, w),
        is_proved: balance.abs().simd_gt(0.0),
    }
}
