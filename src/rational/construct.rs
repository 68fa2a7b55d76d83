//! Constructors that trust their caller.

use alloc::format;
use core::num::NonZeroU64;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use super::printer;
use super::repr::{Big, Printer, Rational, Repr, Small};
use crate::euclid::{self, Fraction};
use crate::integer::{Int, Natural, exact_quotient};
use crate::{Error, ErrorKind};

impl Rational {
    /// The parts are coprime and `den` is not zero.
    #[inline(always)]
    pub(crate) const fn from_words(num: i64, den: u64) -> Self {
        debug_assert!(euclid::word_gcd(num.unsigned_abs(), den) == 1);
        let den = NonZeroU64::new(den).expect("the caller has ruled out a zero denominator");
        Self(Repr::Small(Small { num, den }))
    }

    /// The parts are coprime and `den` is not zero.
    #[inline(always)]
    pub(crate) fn from_wide(num: i128, den: u128) -> Self {
        match (i64::try_from(num), u64::try_from(den)) {
            (Ok(num), Ok(den)) => Self::from_words(num, den),
            _ => {
                let sign = if num < 0 { Sign::Minus } else { Sign::Plus };
                Self::from_coprime(sign, Fraction { num: num.unsigned_abs(), den })
            }
        }
    }

    /// The parts are coprime and `den` is positive.
    pub(crate) fn from_big(num: BigInt, den: BigInt) -> Self {
        debug_assert!(den.is_positive());
        let (sign, num) = num.into_parts();
        Self::from_coprime(sign, Fraction { num, den: den.into_parts().1 })
    }

    /// The parts are coprime and the denominator is not negative. Returns `None` for 1/0.
    #[inline(always)]
    pub(crate) fn from_ints(parts: Fraction<Int>) -> Option<Self> {
        #[cold]
        #[inline(never)]
        fn past_words(num: Int, den: Int) -> Rational {
            Rational::from_big(num.into(), den.into())
        }
        match parts {
            Fraction { num: Int::Small(num), den: Int::Small(den) } => {
                (den != 0).then(|| Self::from_words(num, den.cast_unsigned()))
            }
            Fraction { num, den } => Some(past_words(num, den)),
        }
    }

    /// The parts are coprime and the denominator is not zero.
    #[inline(always)]
    pub(crate) fn from_coprime<T: Natural>(sign: Sign, magnitude: Fraction<T>) -> Self {
        match (magnitude.num.to_i64(), magnitude.den.to_u64()) {
            (Some(num), Some(den)) => {
                Self::from_words(if sign == Sign::Minus { -num } else { num }, den)
            }
            _ => Self::past_words(sign, magnitude),
        }
    }

    #[cold]
    fn past_words<T: Natural>(sign: Sign, magnitude: Fraction<T>) -> Self {
        let printer = if T::IS_LONG { &printer::LONG } else { &printer::SHORT };
        Self::with_printer(sign, magnitude.map(Into::into), printer)
    }

    #[inline]
    fn with_printer(sign: Sign, magnitude: Fraction<BigUint>, printer: &'static Printer) -> Self {
        let Fraction { num, den } = magnitude;
        // A gcd of long parts would make a debug build far slower than the work that it checks.
        debug_assert!(!den.is_zero() && (num.bit(0) || den.bit(0)));
        debug_assert!(num.bits().max(den.bits()) > 256 || euclid::gcd(&num, &den) == BigUint::ONE);
        let (num, den) = (BigInt::from_biguint(sign, num), BigInt::from(den));
        match (num.to_i64(), den.to_u64()) {
            // Only `i64::MIN` gets here, since its magnitude does not fit an `i64`.
            (Some(num), Some(den)) => Self::from_words(num, den),
            _ => Self(Repr::Big(Big { ratio: BigRational::new_raw(num, den), printer }.into())),
        }
    }

    /// The denominator is not zero.
    pub(crate) fn reduce(sign: Sign, magnitude: Fraction<BigUint>) -> Self {
        debug_assert!(!magnitude.den.is_zero());
        if let Some(words) = magnitude.narrow::<u64>() {
            return Self::reduce_words(sign, words);
        }
        let common = euclid::gcd(&magnitude.num, &magnitude.den);
        let is_coprime = common == BigUint::ONE;
        Self::from_coprime(
            sign,
            if is_coprime {
                magnitude
            } else {
                magnitude.map(|part| exact_quotient(&part, &common))
            },
        )
    }

    #[inline]
    pub(crate) fn reduce_words(sign: Sign, magnitude: Fraction<u64>) -> Self {
        let common = euclid::word_gcd(magnitude.num, magnitude.den);
        Self::from_coprime(sign, magnitude.map(|part| part / common))
    }

    #[cold]
    #[inline]
    pub(crate) fn over_zero(&self) -> Error {
        let numer = self.brief();
        let message = format!("{numer}/0 divides by zero; a denominator must be nonzero");
        Error::new(ErrorKind::DivisionByZero, message)
    }

    /// `mantissa`·2^`exponent`.
    pub(crate) fn dyadic(mantissa: BigInt, exponent: i64) -> Self {
        let Some(twos) = mantissa.trailing_zeros() else { return Self::ZERO };
        let (odd, exponent) = (mantissa >> twos, exponent + twos as i64);
        Self::from_big(odd << exponent.max(0), BigInt::ONE << (-exponent).max(0))
    }
}
