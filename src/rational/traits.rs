//! The num-traits traits, so that generic numeric code takes a `Rational`.

use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub, ConstOne, ConstZero,
    Euclid, FromPrimitive, Inv, MulAdd, MulAddAssign, One, Pow, Signed, ToPrimitive, Zero,
};

use super::Rational;

impl Zero for Rational {
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.is_zero()
    }
}

impl ConstZero for Rational {
    const ZERO: Self = Self::ZERO;
}

impl One for Rational {
    #[inline]
    fn one() -> Self {
        Self::ONE
    }
}

impl ConstOne for Rational {
    const ONE: Self = Self::ONE;
}

impl Signed for Rational {
    #[inline]
    fn abs(&self) -> Self {
        self.abs()
    }

    #[inline]
    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::ZERO)
    }

    #[inline]
    fn signum(&self) -> Self {
        self.signum()
    }

    #[inline]
    fn is_positive(&self) -> bool {
        self.is_positive()
    }

    #[inline]
    fn is_negative(&self) -> bool {
        self.is_negative()
    }
}

/// Floats convert exactly.
impl FromPrimitive for Rational {
    #[inline]
    fn from_i64(n: i64) -> Option<Self> {
        Some(n.into())
    }

    #[inline]
    fn from_u64(n: u64) -> Option<Self> {
        Some(n.into())
    }

    #[inline]
    fn from_i128(n: i128) -> Option<Self> {
        Some(n.into())
    }

    #[inline]
    fn from_u128(n: u128) -> Option<Self> {
        Some(n.into())
    }

    #[inline]
    fn from_f64(x: f64) -> Option<Self> {
        x.try_into().ok()
    }
}

/// Conversion to an integer truncates toward zero. Conversion to a float rounds to nearest.
impl ToPrimitive for Rational {
    #[inline]
    fn to_i64(&self) -> Option<i64> {
        self.trunc().small().map(|whole| whole.num)
    }

    #[inline]
    fn to_u64(&self) -> Option<u64> {
        self.to_i64().map_or_else(|| self.to_integer().to_u64(), |whole| whole.to_u64())
    }

    #[inline]
    fn to_i128(&self) -> Option<i128> {
        self.to_i64().map_or_else(|| self.to_integer().to_i128(), |whole| whole.to_i128())
    }

    #[inline]
    fn to_u128(&self) -> Option<u128> {
        self.to_i64().map_or_else(|| self.to_integer().to_u128(), |whole| whole.to_u128())
    }

    #[inline]
    fn to_f32(&self) -> Option<f32> {
        Some(self.to_f32())
    }

    #[inline]
    fn to_f64(&self) -> Option<f64> {
        Some(self.to_f64())
    }
}

/// The quotient is a whole number, and the remainder is never negative.
impl Euclid for Rational {
    #[track_caller]
    fn div_euclid(&self, divisor: &Self) -> Self {
        let quotient = self / divisor;
        if divisor.is_negative() { quotient.ceil() } else { quotient.floor() }
    }

    #[track_caller]
    fn rem_euclid(&self, divisor: &Self) -> Self {
        self - self.div_euclid(divisor) * divisor
    }
}

impl MulAdd for Rational {
    type Output = Self;

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }
}

impl MulAddAssign for Rational {
    fn mul_add_assign(&mut self, factor: Self, addend: Self) {
        *self = &*self * factor + addend;
    }
}

macro_rules! powers {
    ($($Base:ty),*) => {$(
        impl Inv for $Base {
            type Output = Rational;

            #[inline]
            fn inv(self) -> Rational {
                self.recip()
            }
        }

        impl Pow<i32> for $Base {
            type Output = Rational;

            #[inline]
            fn pow(self, exponent: i32) -> Rational {
                Rational::pow(&self, exponent)
            }
        }
    )*};
}
powers!(Rational, &Rational);

impl CheckedAdd for Rational {
    #[inline]
    fn checked_add(&self, other: &Self) -> Option<Self> {
        Some(self + other)
    }
}

impl CheckedSub for Rational {
    #[inline]
    fn checked_sub(&self, other: &Self) -> Option<Self> {
        Some(self - other)
    }
}

impl CheckedMul for Rational {
    #[inline]
    fn checked_mul(&self, other: &Self) -> Option<Self> {
        Some(self * other)
    }
}

impl CheckedDiv for Rational {
    #[inline]
    fn checked_div(&self, divisor: &Self) -> Option<Self> {
        self.checked_div(divisor)
    }
}

impl CheckedRem for Rational {
    #[inline]
    fn checked_rem(&self, divisor: &Self) -> Option<Self> {
        self.checked_rem(divisor)
    }
}

impl CheckedNeg for Rational {
    #[inline]
    fn checked_neg(&self) -> Option<Self> {
        Some(-self)
    }
}
