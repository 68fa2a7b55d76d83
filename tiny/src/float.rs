//! Floats, taken exactly from their bits.

use crate::Fraction;

/// The number `mantissa`·2^`exponent`.
#[derive(Clone, Copy)]
pub(crate) struct Dyadic {
    pub(crate) mantissa: u64,
    pub(crate) exponent: i32,
}

macro_rules! decode {
    ($name:ident, $Float:ty) => {
        /// Returns `None` for a value that is negative, NaN or infinite.
        pub(crate) const fn $name(x: $Float) -> Option<Self> {
            const PLACES: u32 = <$Float>::MANTISSA_DIGITS - 1;
            let bits = if x.to_bits() << 1 == 0 { 0 } else { x.to_bits() };
            // The sign is the top bit, so every negative value is past the infinity too.
            if bits >= <$Float>::INFINITY.to_bits() {
                return None;
            }
            // Subnormals share the last place of the first normal binade.
            let binade = (bits >> PLACES).saturating_sub(1);
            Some(Self {
                mantissa: (bits - (binade << PLACES)) as u64,
                exponent: <$Float>::MIN_EXP - 1 - PLACES as i32 + binade as i32,
            })
        }
    };
}

impl Dyadic {
    decode!(from_f32, f32);
    decode!(from_f64, f64);
}

macro_rules! standing_for {
    ($($Wide:ty),*) => {$(
        impl Fraction<$Wide> {
            /// Returns `x`, or where that does not fit, a fraction with the same answers.
            ///
            /// The type is at least 2 bits wider than the mantissa and a bound together. So a
            /// value that is too large stays past every bound, and one that is too small stays
            /// nearer to 0 than to any other fraction within the bounds.
            pub(crate) const fn standing_for(x: Dyadic) -> Self {
                let (num, shift) = (x.mantissa as $Wide, x.exponent.unsigned_abs());
                let room = if x.exponent < 0 { <$Wide>::BITS - 1 } else { num.leading_zeros() };
                let power = 1 << if shift < room { shift } else { room };
                if x.exponent < 0 { Self { num, den: power } } else { Self { num: num * power, den: 1 } }
            }
        }
    )*};
}
standing_for!(u64, u128);
