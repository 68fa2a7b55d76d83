//! Quadratic arithmetic in a few hundred bytes of code.
//!
//! A double can be 2¹⁰²³ or 2⁻¹⁰⁷⁴, so even a question about one may need more than words. On this
//! type it does not link the long products and quotients, ours or num-bigint's.

use core::borrow::Borrow;
use core::ops::{Add, Mul, Sub};

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use super::Natural;
use super::bits::leading_word;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Schoolbook(pub(crate) BigUint);

impl Natural for Schoolbook {
    /// Each step takes off up to a word of the quotient, which it never overestimates.
    #[inline]
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        let divisor_head = u128::from(leading_word(&divisor.0)) + 1;
        let (mut quotient, mut remainder) = (BigUint::ZERO, self.0.clone());
        while remainder >= divisor.0 {
            let excess = remainder.bits() - divisor.0.bits();
            let shift = excess.saturating_sub(63);
            let head = u128::from(leading_word(&remainder)) << (excess - shift);
            let digit = ((head / divisor_head) as u64).max(1);
            remainder -= &((&divisor.0 * digit) << shift);
            quotient += &(BigUint::from(digit) << shift);
        }
        (Self(quotient), Self(remainder))
    }

    #[inline]
    fn times(&self, factor: &Self) -> Self {
        let digits = factor.0.iter_u64_digits().rev();
        Self(digits.fold(BigUint::ZERO, |high, digit| (high << 64u64) + &(&self.0 * digit)))
    }
}

impl Schoolbook {
    #[inline]
    pub(crate) fn power(base: u8, exponent: u32) -> Self {
        // A word holds 19 factors of up to 10.
        (0..exponent).step_by(19).fold(Self::one(), |power, done| {
            power.times(&u64::from(base).pow((exponent - done).min(19)).into())
        })
    }

    #[inline]
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        if other.is_zero() { self.clone() } else { other.gcd(&self.divide(other).1) }
    }
}

impl<T: Borrow<Self>> Add<T> for Schoolbook {
    type Output = Self;

    fn add(self, other: T) -> Self {
        Self(self.0 + &other.borrow().0)
    }
}

impl<T: Borrow<Self>> Sub<T> for Schoolbook {
    type Output = Self;

    fn sub(self, other: T) -> Self {
        Self(self.0 - &other.borrow().0)
    }
}

impl Mul for Schoolbook {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        self.times(&other)
    }
}

impl Zero for Schoolbook {
    #[inline]
    fn zero() -> Self {
        Self(BigUint::ZERO)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl One for Schoolbook {
    #[inline]
    fn one() -> Self {
        Self(BigUint::ONE)
    }
}

impl ToPrimitive for Schoolbook {
    #[inline]
    fn to_i64(&self) -> Option<i64> {
        self.0.to_i64()
    }

    #[inline]
    fn to_u64(&self) -> Option<u64> {
        self.0.to_u64()
    }
}

impl From<u64> for Schoolbook {
    #[inline]
    fn from(word: u64) -> Self {
        Self(word.into())
    }
}

impl From<Schoolbook> for BigUint {
    #[inline]
    fn from(n: Schoolbook) -> Self {
        n.0
    }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;

    #[test]
    fn agrees_with_num_bigint_around_each_word() {
        let shapes = |bits: u32| {
            let power = BigUint::ONE << bits;
            [&power - 1u8, &power + 1u8, BigUint::from(3u8).pow(bits), power]
        };
        let values = [0, 1, 5, 62, 63, 64, 65, 127, 128, 129, 1074].map(shapes).concat();
        for (a, b) in itertools::iproduct!(&values, &values) {
            let (x, y) = (Schoolbook(a.clone()), Schoolbook(b.clone()));
            assert_eq!([x.times(&y).0, x.gcd(&y).0], [a * b, a.gcd(b)]);
            if !b.is_zero() {
                let (quotient, remainder) = x.divide(&y);
                assert_eq!((quotient.0, remainder.0), a.div_rem(b));
            }
        }
    }
}
