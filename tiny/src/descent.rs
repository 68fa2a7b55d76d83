//! Euclid's algorithm, stopped at the bounds.

use crate::{Fraction, Rounding};

/// A fraction p/q beside the value a/b.
#[derive(Clone, Copy)]
struct Neighbor<T> {
    fraction: Fraction<T>,
    /// |a·q − b·p|, so that the distance is `gap`/(b·q).
    gap: T,
}

macro_rules! descent {
    ($($Word:ty),*) => {$(
        impl Fraction<$Word> {
            /// # Proof
            ///
            /// `moving` and `fixed` lie on either side of the value, and their cross products
            /// differ by 1. So both are in lowest terms, and any fraction between them has parts
            /// at least those of their sum, the mediant. A step adds the parts of `fixed` to those
            /// of `moving` and takes one gap from the other, which keeps all this true for as long
            /// as the gap lasts. After a whole run of such steps the two swap roles. A run that a
            /// bound cuts short leaves the mediant past that bound, so the two are the value's
            /// neighbours among all fractions within the bounds.
            ///
            /// *Nothing overflows.* No part passes its bound, and the two products that compare
            /// the distances add up to b.
            ///
            /// *A tie goes to `fixed`.* If `moving` took a step, it has the larger parts. If it
            /// took none, it has the larger gap and no larger a denominator, so it is further.
            #[inline]
            pub(crate) const fn best(self, rounding: Rounding, bound: Self) -> Option<Self> {
                /// Cuts `steps` of `stride` down to as many as fit in `room`.
                const fn within(steps: $Word, stride: $Word, room: $Word) -> $Word {
                    match room.checked_div(stride) {
                        Some(most) if most < steps => most,
                        _ => steps,
                    }
                }

                if self.den == 0 || bound.num == 0 || bound.den == 0 {
                    return None;
                }
                let mut moving = Neighbor { fraction: Self { num: 0, den: 1 }, gap: self.num };
                let mut fixed = Neighbor { fraction: Self { num: 1, den: 0 }, gap: self.den };
                let mut fixed_is_above = true;
                while let Some(run) = moving.gap.checked_div(fixed.gap) {
                    let (end, stride) = (&mut moving.fraction, fixed.fraction);
                    let steps = within(run, stride.num, bound.num - end.num);
                    let steps = within(steps, stride.den, bound.den - end.den);
                    end.num += steps * stride.num;
                    end.den += steps * stride.den;
                    moving.gap -= steps * fixed.gap;
                    if steps < run {
                        let takes_fixed = match rounding {
                            Rounding::Nearest => fixed.gap * end.den <= moving.gap * stride.den,
                            Rounding::Down => !fixed_is_above,
                            Rounding::Up => fixed_is_above,
                        };
                        let best = if takes_fixed { stride } else { *end };
                        return if best.den == 0 { None } else { Some(best) };
                    }
                    (moving, fixed, fixed_is_above) = (fixed, moving, !fixed_is_above);
                }
                // Its gap is zero, so this is the value itself.
                Some(fixed.fraction)
            }
        }
    )*};
}
descent!(u32, u64, u128);
