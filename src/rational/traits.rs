//! The num-traits traits, so that generic numeric code takes a `Rational`.

use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub, ConstOne, ConstZero,
    FromPrimitive, Inv, One, Pow, Signed, ToPrimitive, Zero,
};

use super::Rational;

impl Zero for Rational {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        self.is_zero()
    }
}

impl ConstZero for Rational {
    const ZERO: Self = Self::ZERO;
}

impl One for Rational {
    fn one() -> Self {
        Self::ONE
    }
}

impl ConstOne for Rational {
    const ONE: Self = Self::ONE;
}

impl Signed for Rational {
    fn abs(&self) -> Self {
        self.abs()
    }

    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::ZERO)
    }

    fn signum(&self) -> Self {
        self.signum()
    }

    fn is_positive(&self) -> bool {
        self.is_positive()
    }

    fn is_negative(&self) -> bool {
        self.is_negative()
    }
}

/// Floats convert exactly.
impl FromPrimitive for Rational {
    fn from_i64(n: i64) -> Option<Self> {
        Some(n.into())
    }

    fn from_u64(n: u64) -> Option<Self> {
        Some(n.into())
    }

    fn from_i128(n: i128) -> Option<Self> {
        Some(n.into())
    }

    fn from_u128(n: u128) -> Option<Self> {
        Some(n.into())
    }

    fn from_f64(x: f64) -> Option<Self> {
        x.try_into().ok()
    }
}

/// Integers are truncated toward zero, and floats correctly rounded.
impl ToPrimitive for Rational {
    fn to_i64(&self) -> Option<i64> {
        self.trunc().numer().to_i64()
    }

    fn to_u64(&self) -> Option<u64> {
        self.trunc().numer().to_u64()
    }

    fn to_i128(&self) -> Option<i128> {
        self.trunc().numer().to_i128()
    }

    fn to_u128(&self) -> Option<u128> {
        self.trunc().numer().to_u128()
    }

    fn to_f32(&self) -> Option<f32> {
        Some(self.to_f32())
    }

    fn to_f64(&self) -> Option<f64> {
        Some(self.to_f64())
    }
}

macro_rules! powers {
    ($($Base:ty),*) => {$(
        impl Inv for $Base {
            type Output = Rational;

            fn inv(self) -> Rational {
                self.recip()
            }
        }

        impl Pow<i32> for $Base {
            type Output = Rational;

            fn pow(self, exponent: i32) -> Rational {
                Rational::pow(&self, exponent)
            }
        }
    )*};
}
powers!(Rational, &Rational);

impl CheckedAdd for Rational {
    fn checked_add(&self, other: &Self) -> Option<Self> {
        Some(self + other)
    }
}

impl CheckedSub for Rational {
    fn checked_sub(&self, other: &Self) -> Option<Self> {
        Some(self - other)
    }
}

impl CheckedMul for Rational {
    fn checked_mul(&self, other: &Self) -> Option<Self> {
        Some(self * other)
    }
}

impl CheckedDiv for Rational {
    fn checked_div(&self, divisor: &Self) -> Option<Self> {
        self.checked_div(divisor)
    }
}

impl CheckedRem for Rational {
    fn checked_rem(&self, divisor: &Self) -> Option<Self> {
        self.checked_rem(divisor)
    }
}

impl CheckedNeg for Rational {
    fn checked_neg(&self) -> Option<Self> {
        Some(-self)
    }
}
