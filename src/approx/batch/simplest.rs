//! The kernel for the simplest fraction that rounds to a float, or to some digits.
//!
//! # Proof
//!
//! Let h be half the last place, which for digits scaled to whole numbers is 1/2. A vector is
//! *inside* if |e| ≤ h·q. The descent stops once a vector v is inside. The other, u, is a stride
//! along which v goes back toward the root for as long as it stays inside, giving s.
//!
//! *The check.* s is the mediant of u and s − u, which have determinant ±1. If they lie outside,
//! on opposite sides of x, then the whole interval is between them, where s is the simplest. It is
//! never an end of a float's interval, since the float is simpler than either. It may be an end for
//! digits, whose interval is open, and is then left to the single call.
//!
//! *Its tests are exact.* h is a power of two, so h·q is exact. Each e is a multiple of 2h, and is
//! one rounding away from exact numbers. If it is below 2⁵⁴·h it did not round, and otherwise it is
//! outside whether it rounded or not.
//!
//! Below a power of two a float's interval is only half as wide, so there s must be x itself. A float
//! with h ≥ 1/2 is whole, and is left to the single call. So is a subnormal one, for which
//! h comes out too small: nothing with a q in reach is inside.

use fearless_simd::{Simd, prelude::*};

use super::kernel::{LaneAnswer, MAX_DEN, Question, Reduced, Vector};
use crate::PrimitiveFloat;

#[derive(Clone, Copy)]
pub(super) enum Simplest {
    /// Holds half the last place of 1.0.
    Float(f64),
    Decimal,
}

impl Simplest {
    pub(super) fn of<F: PrimitiveFloat>() -> Self {
        Self::Float(F::EPSILON / 2.0)
    }

    #[inline(always)]
    fn half_place<S: Simd>(self, simd: S, x: S::f64s) -> S::f64s {
        match self {
            Self::Float(of_one) => binade::<S>(x) * of_one,
            Self::Decimal => S::f64s::splat(simd, 0.5),
        }
    }
}

/// The greatest power of two up to |x|.
#[inline(always)]
fn binade<S: Simd>(x: S::f64s) -> S::f64s {
    S::f64s::from_bits(x.to_bits() & f64::INFINITY.to_bits())
}

#[inline(always)]
fn is_outside<S: Simd>(vector: Vector<S>, half_place: S::f64s) -> S::mask64s {
    vector.error.abs().simd_gt(vector.den.abs() * half_place)
}

impl Question for Simplest {
    #[inline(always)]
    fn bound<S: Simd>(self, simd: S, _: S::f64s) -> S::f64s {
        S::f64s::splat(simd, MAX_DEN as f64)
    }

    #[inline(always)]
    fn goes_on<S: Simd>(self, simd: S, x: S::f64s, divisor: Vector<S>) -> S::mask64s {
        is_outside(divisor, self.half_place(simd, x))
    }

    #[inline(always)]
    fn answer<S: Simd>(
        self,
        simd: S,
        Reduced { value, nearer, further, .. }: Reduced<S>,
    ) -> LaneAnswer<S> {
        let (h, minus_one) = (self.half_place(simd, value.x), S::f64s::splat(simd, -1.0));
        let u = further.signed_by(further.den);
        // Where u and v are on one side, nearest remainders have skipped the convergent v − u.
        let skipped = nearer.plus(minus_one, u);
        let v = Vector::select(is_outside(skipped, h), nearer, skipped);
        let steps = ((h * v.den - v.error.abs()) / (h * u.den + u.error.abs())).floor();
        let s = v.plus(-steps, u);
        let parent = s.plus(minus_one, u);
        let is_proved = s.error.abs().simd_le(h * s.den)
            & steps.simd_ge(0.0)
            & parent.den.simd_ge(0.0)
            & is_outside(u, h)
            & is_outside(parent, h)
            & parent.signed_by(u.error).error.simd_lt(0.0);
        let is_regular = match self {
            Self::Float(_) => {
                h.simd_lt(0.5)
                    & (value.x.abs().simd_gt(binade::<S>(value.x)) | s.error.simd_eq(0.0))
            }
            Self::Decimal => s.error.abs().simd_lt(h * s.den),
        };
        LaneAnswer { vector: s, is_proved: is_proved & is_regular }
    }
}
