//! The simplest fraction that rounds to a float.

use crate::Fraction;
use crate::float::Dyadic;

macro_rules! simplest {
    ($($Wide:ty),*) => {$(
        impl Fraction<$Wide> {
            /// Returns `None` for a whole number that has no finer places, and for a value so small
            /// that the answer is past every bound. `closest` is right for both.
            ///
            /// # Proof
            ///
            /// What rounds to `x` lies within half a unit in its last place. The ends may be left out,
            /// since `x` is simpler than either. Below a power of two the reach is only half as far,
            /// but nothing just below one is simpler than it. The loop takes the terms that the two
            /// ends share, and then the least term between theirs. The result is no less simple than
            /// `x`, so nothing overflows.
            pub(crate) const fn simplest(x: Dyadic) -> Option<Self> {
                let shift = x.exponent.unsigned_abs() + 1;
                if x.exponent >= 0 || shift >= <$Wide>::BITS {
                    return None;
                }
                let halves = 2 * x.mantissa as $Wide;
                let mut low = Self { num: halves - 1, den: 1 << shift };
                let mut high = Self { num: halves + 1, den: 1 << shift };
                let (mut earlier, mut last) = (Self { num: 0, den: 1 }, Self { num: 1, den: 0 });
                while let Some(term) = low.num.checked_div(low.den) {
                    let high_rest = high.num - term * high.den;
                    let next = Self { num: earlier.num + term * last.num, den: earlier.den + term * last.den };
                    if high_rest > high.den {
                        return Some(Self { num: next.num + last.num, den: next.den + last.den });
                    }
                    (low, high) = (Self { num: high.den, den: high_rest }, Self { num: low.den, den: low.num - term * low.den });
                    (earlier, last) = (last, next);
                }
                None
            }
        }
    )*};
}
simplest!(u64, u128);
