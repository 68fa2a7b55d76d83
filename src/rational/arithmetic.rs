//! Sums, products and their relatives.
//!
//! Operands are in lowest terms, so only factors shared across them can cancel. Taking those out
//! first (Knuth, TAOCP 4.5.1) keeps each gcd as short as the operands.

use alloc::borrow::Cow;
use core::f64::consts::LOG2_10;

use num_bigint::{BigUint, Sign};
use num_traits::{One, ToPrimitive};

use super::repr::parts;
use super::{Rational, Small};
use crate::euclid::{Fraction, gcd, word_gcd};
use crate::integer::{Natural, exact_quotient, power};
use crate::limits::MAX_RESULT_BITS;

impl Rational {
    /// Returns `self / divisor`, or `None` if the divisor is zero.
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        if let (Some(a), Some(b)) = (self.small(), divisor.small()) {
            let Fraction { num, den } = b.magnitude();
            let sign = self.sign() * divisor.sign();
            return (num != 0)
                .then(|| word_product(sign, a.magnitude(), Fraction { num: den, den: num }));
        }
        if divisor.is_zero() {
            return None;
        }
        let (a, b) = (self.big(), divisor.big());
        let Fraction { num, den } = parts(&b);
        Some(big_product(self.sign() * divisor.sign(), parts(&a), Fraction { num: den, den: num }))
    }

    /// Returns `self % divisor`, or `None` if the divisor is zero.
    pub fn checked_rem(&self, divisor: &Self) -> Option<Self> {
        Some(self.checked_div(divisor)?.fract().times(divisor))
    }

    /// Returns `1 / self`.
    ///
    /// # Panics
    ///
    /// Panics if `self` is zero. [`checked_recip`](Self::checked_recip) returns `None` instead.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn recip(&self) -> Self {
        if let Some(Small { num, den }) = self.small()
            && let (Ok(den), true) = (i64::try_from(den.get()), num != 0)
        {
            return Self::from_words(den * num.signum(), num.unsigned_abs());
        }
        self.recip_past_words()
    }

    /// Returns `1 / self`, or `None` for zero.
    #[inline]
    pub fn checked_recip(&self) -> Option<Self> {
        (!self.is_zero()).then(|| self.recip())
    }

    #[track_caller]
    fn recip_past_words(&self) -> Self {
        assert!(!self.is_zero(), "{DIVISION_BY_ZERO}");
        let Fraction { num, den } = self.magnitude();
        Self::from_coprime(self.sign(), Fraction { num: den, den: num })
    }

    /// Raises `self` to a power, which may be negative. 0⁰ is 1.
    ///
    /// # Panics
    ///
    /// Panics if `self` is zero and the exponent is negative, since that divides by zero.
    /// [`checked_pow`](Self::checked_pow) returns `None` instead.
    ///
    /// ```
    /// let fifth = mediant::Rational::new(3, 2)?;
    /// assert_eq!((fifth.pow(12) / 128u8).to_string(), "531441/524288");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn pow(&self, exponent: i32) -> Self {
        if let (Some(Small { num, den }), Ok(exponent)) = (self.small(), u32::try_from(exponent))
            && u64::from((den | num.unsigned_abs()).ilog2() + 1) * u64::from(exponent) < 64
        {
            return Self::from_words(num.pow(exponent), den.get().pow(exponent));
        }
        self.any_power(exponent)
    }

    #[track_caller]
    fn any_power(&self, exponent: i32) -> Self {
        if exponent < 0 && exponent != i32::MIN {
            return self.recip().pow(-exponent);
        }
        let base = if exponent < 0 { &self.recip() } else { self };
        let sign = if exponent % 2 == 0 { Sign::Plus } else { self.sign() };
        Self::from_coprime(sign, base.magnitude().map(|part| power(&part, exponent.unsigned_abs())))
    }

    /// Raises `self` to a power. Returns `None` for a negative power of zero, or if the numerator
    /// or denominator of the result would have more than [`MAX_RESULT_BITS`] bits.
    pub fn checked_pow(&self, exponent: i32) -> Option<Self> {
        let Fraction { num, den } = self.magnitude();
        // The estimate is off by far less than its spare bit, and the result has the last word.
        let bits = Self::from(num.max(den)).log10() * LOG2_10 * f64::from(exponent).abs();
        let divides_by_zero = exponent < 0 && self.is_zero();
        if divides_by_zero || bits > (MAX_RESULT_BITS + 1) as f64 {
            return None;
        }
        let power = self.pow(exponent);
        (power.bits() <= MAX_RESULT_BITS).then_some(power)
    }

    /// Returns the greatest fraction of which both values are whole multiples, or 0 if both are 0.
    ///
    /// ```
    /// # use mediant::Rational;
    /// let (a, b) = (Rational::new(1, 4)?, Rational::new(5, 6)?);
    /// assert_eq!(a.gcd(&b), Rational::new(1, 12)?);
    /// assert_eq!(a.lcm(&b), Rational::new(5, 2)?);
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        let (a, b) = (self.magnitude(), other.magnitude());
        Self::from_coprime(
            Sign::Plus,
            Fraction { num: gcd(&a.num, &b.num), den: lcm(&a.den, &b.den) },
        )
    }

    /// Returns the least positive whole multiple of both values, or 0 if either is 0.
    #[must_use]
    pub fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::ZERO;
        }
        let (a, b) = (self.magnitude(), other.magnitude());
        Self::from_coprime(
            Sign::Plus,
            Fraction { num: lcm(&a.num, &b.num), den: gcd(&a.den, &b.den) },
        )
    }

    /// Returns the mediant: the sum of the numerators over the sum of the denominators. It lies
    /// between the two values.
    ///
    /// ```
    /// # use mediant::Rational;
    /// assert_eq!(Rational::new(1, 2)?.mediant(&Rational::new(2, 3)?), Rational::new(3, 5)?);
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[must_use]
    pub fn mediant(&self, other: &Self) -> Self {
        if let (Some(a), Some(b)) = (self.small(), other.small())
            && let (Some(num), Some(den)) =
                (a.num.checked_add(b.num), a.den.checked_add(b.den.get()))
        {
            let sign = if num < 0 { Sign::Minus } else { Sign::Plus };
            return Self::reduce_words(sign, Fraction { num: num.unsigned_abs(), den: den.get() });
        }
        let (sign, num) = (self.numer() + other.numer()).into_parts();
        let (_, den) = (self.denom() + other.denom()).into_parts();
        Self::reduce(sign, Fraction { num, den })
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        if let (Some(a), Some(b)) = (self.small(), other.small())
            && let Some(sum) = word_sum(a, b.num.into(), b.den.get())
        {
            return sum;
        }
        big_sum(self, other, Sign::Plus)
    }

    pub(super) fn minus(&self, other: &Self) -> Self {
        if let (Some(a), Some(b)) = (self.small(), other.small())
            && let Some(difference) = word_sum(a, -i128::from(b.num), b.den.get())
        {
            return difference;
        }
        big_sum(self, other, Sign::Minus)
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let sign = self.sign() * other.sign();
        match (self.small(), other.small()) {
            (Some(a), Some(b)) => word_product(sign, a.magnitude(), b.magnitude()),
            _ => big_product(sign, parts(&self.big()), parts(&other.big())),
        }
    }

    #[track_caller]
    pub(super) fn over(&self, divisor: &Self) -> Self {
        self.checked_div(divisor).expect(DIVISION_BY_ZERO)
    }

    #[track_caller]
    pub(super) fn modulo(&self, divisor: &Self) -> Self {
        self.checked_rem(divisor).expect(DIVISION_BY_ZERO)
    }
}

const DIVISION_BY_ZERO: &str = "attempt to divide by zero";

fn lcm(a: &BigUint, b: &BigUint) -> BigUint {
    exact_quotient(a, &gcd(a, b)).times(b)
}

/// Returns `None` where the numerator overflows even an `i128`.
#[inline]
fn word_sum(a: Small, b_num: i128, b_den: u64) -> Option<Rational> {
    let a_den = a.den.get();
    let shared = word_gcd(a_den, b_den);
    let (a_only, b_only) = (a_den / shared, b_den / shared);
    let num = (i128::from(a.num) * i128::from(b_only)).checked_add(b_num * i128::from(a_only))?;
    if shared == 1 {
        return Some(Rational::from_wide(num, u128::from(a_den) * u128::from(b_den)));
    }
    let magnitude = num.unsigned_abs();
    let common = word_gcd(magnitude.divide(&shared.into()).1 as u64, shared);
    let reduced = Fraction {
        num: magnitude.divide(&common.into()).0,
        den: u128::from(a_only) * u128::from(b_den / common),
    };
    Some(Rational::from_coprime(if num < 0 { Sign::Minus } else { Sign::Plus }, reduced))
}

fn big_sum(a: &Rational, b: &Rational, operation: Sign) -> Rational {
    let (a_sign, b_sign) = (a.sign(), b.sign() * operation);
    let (a, b) = (a.big(), b.big());
    let (a, b) = (parts(&a), parts(&b));
    let shared = gcd(a.den, b.den);
    let (a_only, b_only) = (without(a.den, &shared), without(b.den, &shared));
    let [left, right] = [(a.num, &b_only), (b.num, &a_only)]
        .map(|(num, factor)| times(Cow::Borrowed(num), Cow::Borrowed(factor)));
    let (sign, num) = if a_sign == b_sign {
        // The sum takes over the digits of a term that is already a copy.
        (
            a_sign,
            if let Cow::Owned(right) = right {
                right + &*left
            } else {
                left.into_owned() + &*right
            },
        )
    } else if left < right {
        (b_sign, right.into_owned() - &*left)
    } else {
        (a_sign, left.into_owned() - &*right)
    };
    let common = gcd(&num, &shared);
    let num = if common.is_one() { num } else { exact_quotient(&num, &common) };
    // It is the shorter denominator that is divided.
    let (shorter, other) =
        if a.den.bits() < b.den.bits() { (a.den, b_only) } else { (b.den, a_only) };
    Rational::from_coprime(
        sign,
        Fraction { num, den: times(other, without(shorter, &common)).into_owned() },
    )
}

#[inline]
fn word_product(sign: Sign, a: Fraction<u64>, b: Fraction<u64>) -> Rational {
    let (falling, rising) = (word_gcd(a.num, b.den), word_gcd(a.den, b.num));
    let without =
        |value: u64, factor: u64| u128::from(if factor == 1 { value } else { value / factor });
    let num = without(a.num, falling) * without(b.num, rising);
    Rational::from_coprime(
        sign,
        Fraction { num, den: without(a.den, rising) * without(b.den, falling) },
    )
}

fn big_product(sign: Sign, a: Fraction<&BigUint>, b: Fraction<&BigUint>) -> Rational {
    let (falling, rising) = (gcd(a.num, b.den), gcd(a.den, b.num));
    let num = times(without(a.num, &falling), without(b.num, &rising));
    let den = times(without(a.den, &rising), without(b.den, &falling));
    Rational::from_coprime(sign, Fraction { num, den }.map(Cow::into_owned))
}

#[inline]
fn without<'a>(value: &'a BigUint, factor: &BigUint) -> Cow<'a, BigUint> {
    if factor.is_one() { Cow::Borrowed(value) } else { Cow::Owned(exact_quotient(value, factor)) }
}

/// A product that makes no copy which it can avoid.
#[inline]
fn times<'a>(a: Cow<'a, BigUint>, b: Cow<'a, BigUint>) -> Cow<'a, BigUint> {
    match (a.to_u64(), b.to_u64(), a, b) {
        (Some(1), _, _, other) | (_, Some(1), other, _) => other,
        (Some(word), None, _, Cow::Owned(long)) | (None, Some(word), Cow::Owned(long), _) => {
            Cow::Owned(long * word)
        }
        (.., a, b) => Cow::Owned(a.times(&b)),
    }
}
