//! The type, and its two representations.

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::boxed::Box as Shared;
// WebAssembly has no unwinding tables to avoid, and there a plain `Arc` is less code.
#[cfg(all(target_has_atomic = "ptr", target_family = "wasm"))]
use alloc::sync::Arc as Shared;
use alloc::{borrow::Cow, string::String, vec::Vec};
use core::fmt;
use core::num::NonZeroU64;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;
use num_traits::{Signed, Zero};

#[cfg(all(target_has_atomic = "ptr", not(target_family = "wasm")))]
use super::shared::Shared;
use crate::Error;
use crate::euclid::{self, Fraction};
use crate::integer::{Int, leading_word};

/// An exact fraction, always in lowest terms, that never overflows.
///
/// While the numerator fits an `i64` and the denominator fits a `u64`, it takes 16 bytes and does
/// not allocate. Larger values move to the heap. No operation takes time quadratic in the number of
/// digits.
///
/// ```
/// use mediant::Rational;
///
/// let third = Rational::new(1, 3)?;
/// let sum = &third + "0.1(6)".parse::<Rational>()?;
/// assert_eq!(sum.to_string(), "1/2");
/// assert_eq!(sum * 4, Rational::from(2));
/// assert_eq!(format!("{third:.5}"), "0.33333");
/// # Ok::<(), mediant::Error>(())
/// ```
///
/// # Operators
///
/// The operators `+ - * / %` accept values, references and integers. As with integers, the result
/// of `%` has the sign of the left operand, and `/` and `%` panic if the divisor is zero.
/// [`checked_div`](Self::checked_div) and [`checked_rem`](Self::checked_rem) return `None` instead.
///
/// A `Rational` compares only with another `Rational`. To compare with an integer, write
/// `x < 2.into()`. This restriction is what lets the compiler infer the type there, and in
/// `x == "1/2".parse()?`.
///
/// # Text
///
/// [`FromStr`](core::str::FromStr) parses all the forms below, exactly. For commas, money and
/// inches, see [`Style`](crate::syntax::Style).
///
/// | Form | Examples |
/// |---|---|
/// | decimal | `-1.5e-3`, `.5`, `1_000`, `−0.25`, `12.5%`, `50ppm`, `2 ppb` |
/// | repeating decimal | `0.1(6)` |
/// | literals from programming languages | `0xFF`, `0b101`, `0x1.8p1`, `1.0D-3` |
/// | fraction or ratio | `6/-4`, `3 / 4`, `1⁄2`, `¾`, `16:9`, `2.39:1`, `\frac{22}{7}` |
/// | mixed number | `-1 2/3`, `1-1/2`, `2½`, `3 ¹⁶/₁₁₃` |
/// | continued fraction | `[3; 7, 16]`, or in nearest-integer form, `[1; 5, -4, 2, 2]` |
///
/// [`Display`](core::fmt::Display) writes `22/7` or `3`. With a precision, as in `{:.5}`, it writes
/// the nearest decimal, and a tie goes to the simpler fraction. `{:e}` writes scientific notation.
/// The `serde` feature stores the value as a string such as `"22/7"`.
#[derive(Clone)]
pub struct Rational(pub(super) Repr);

/// `Big` never holds a value that `Small` could, so each value has one representation.
#[derive(Clone)]
pub(super) enum Repr {
    Small(Small),
    /// An operator clones a borrowed right operand, so clones share their digits where they can.
    Big(Shared<Big>),
}

#[derive(Clone)]
pub(super) struct Big {
    pub(super) ratio: BigRational,
    pub(super) printer: &'static Printer,
}

/// How to write a [`Big`]. The module `printer` says why each value carries one.
pub(super) struct Printer {
    /// Appends an integer's decimal digits.
    pub(super) push_digits: fn(&BigUint, &mut Vec<u8>),
    /// Writes a decimal with so many places.
    pub(super) write_fixed: fn(&Rational, usize, &mut fmt::Formatter<'_>) -> fmt::Result,
    /// Gives the first few digits, for a message.
    pub(super) roughly: fn(&Rational) -> String,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Small {
    pub(crate) num: i64,
    pub(crate) den: NonZeroU64,
}

impl Rational {
    /// 0/1.
    pub const ZERO: Self = Self::from_words(0, 1);
    /// 1/1.
    pub const ONE: Self = Self::from_words(1, 1);

    /// Returns `numer`/`denom` in lowest terms, from primitive or big integers.
    ///
    /// # Errors
    ///
    /// The denominator is zero.
    ///
    /// ```
    /// # use mediant::Rational;
    /// assert_eq!(Rational::new(6, -4)?.to_string(), "-3/2");
    /// assert_eq!(Rational::new(i64::MIN, i64::MIN)?, Rational::ONE);
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[inline]
    pub fn new(numer: impl Into<BigInt>, denom: impl Into<BigInt>) -> Result<Self, Error> {
        let (numer, (denom_sign, den)) = (numer.into(), denom.into().into_parts());
        if den.is_zero() {
            return Err(Self::from(numer).over_zero());
        }
        let (numer_sign, num) = numer.into_parts();
        Ok(Self::reduce(numer_sign * denom_sign, Fraction { num, den }))
    }

    /// Returns `numer`/`denom` in lowest terms. Unlike [`new`](Self::new), it works in a `const`.
    ///
    /// # Panics
    ///
    /// Panics if the denominator is zero. In a `const`, that is a compile error.
    ///
    /// ```
    /// # use mediant::Rational;
    /// const NTSC: Rational = Rational::new_const(30_000, 1001);
    /// assert_eq!(NTSC.to_string(), "30000/1001");
    /// ```
    #[track_caller]
    pub const fn new_const(numer: i64, denom: u64) -> Self {
        assert!(denom != 0, "attempt to divide by zero");
        let common = euclid::word_gcd(numer.unsigned_abs(), denom);
        Self::from_words((numer as i128 / common as i128) as i64, denom / common)
    }

    /// Returns the numerator, which carries the sign. To get primitive integers, use
    /// [`to_parts`](Self::to_parts).
    #[inline]
    pub fn numer(&self) -> BigInt {
        match &self.0 {
            Repr::Small(small) => small.num.into(),
            Repr::Big(big) => big.ratio.numer().clone(),
        }
    }

    /// Returns the denominator, which is positive.
    #[inline]
    pub fn denom(&self) -> BigInt {
        match &self.0 {
            Repr::Small(small) => small.den.get().into(),
            Repr::Big(big) => big.ratio.denom().clone(),
        }
    }

    /// Returns whether the denominator is 1.
    #[inline]
    pub fn is_integer(&self) -> bool {
        self.den_bits() == 1
    }

    /// Returns whether the value is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.sign() == Sign::NoSign
    }

    /// Returns whether the value is above 0.
    #[inline]
    pub fn is_positive(&self) -> bool {
        self.sign() == Sign::Plus
    }

    /// Returns whether the value is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.sign() == Sign::Minus
    }

    /// Returns −1, 0 or 1.
    #[must_use]
    #[inline]
    pub fn signum(&self) -> Self {
        match self.small() {
            Some(small) => small.num.signum().into(),
            None => if self.is_negative() { -1 } else { 1 }.into(),
        }
    }

    /// Returns the absolute value.
    #[must_use]
    #[inline]
    pub fn abs(&self) -> Self {
        match self.small() {
            Some(Small { num, den }) if num != i64::MIN => {
                Self(Repr::Small(Small { num: num.abs(), den }))
            }
            _ => self.abs_past_words(),
        }
    }

    fn abs_past_words(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }
}

/// Views for the algorithms.
impl Rational {
    #[inline(always)]
    pub(crate) fn small(&self) -> Option<Small> {
        match self.0 {
            Repr::Small(small) => Some(small),
            Repr::Big(_) => None,
        }
    }

    #[inline(always)]
    pub(crate) fn to_ints(&self) -> Fraction<Int> {
        match self.small() {
            Some(Small { num, den }) => {
                Fraction { num: num.into(), den: i128::from(den.get()).into() }
            }
            None => Fraction { num: self.numer().into(), den: self.denom().into() },
        }
    }

    /// A view for reading the parts. Never compare or hash it: num-rational recurses.
    #[inline]
    pub(crate) fn big(&self) -> Cow<'_, BigRational> {
        match &self.0 {
            Repr::Small(_) => Cow::Owned(BigRational::new_raw(self.numer(), self.denom())),
            Repr::Big(big) => Cow::Borrowed(&big.ratio),
        }
    }

    #[inline]
    pub(crate) fn magnitude(&self) -> Fraction<BigUint> {
        Fraction { num: self.numer().into_parts().1, den: self.denom().into_parts().1 }
    }

    #[inline]
    pub(crate) fn sign(&self) -> Sign {
        match &self.0 {
            Repr::Small(small) if small.num == 0 => Sign::NoSign,
            Repr::Small(small) if small.num.is_negative() => Sign::Minus,
            Repr::Small(_) => Sign::Plus,
            Repr::Big(big) if big.ratio.numer().is_negative() => Sign::Minus,
            Repr::Big(_) => Sign::Plus,
        }
    }

    /// The length of the longer part.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        self.num_bits().max(self.den_bits())
    }

    /// A value other than zero lies strictly between 2^(size − 1) and 2^(size + 1) in magnitude.
    #[inline]
    pub(super) fn size(&self) -> i64 {
        self.num_bits() as i64 - self.den_bits() as i64
    }

    /// The leading 64 bits of each part.
    #[inline]
    pub(super) fn leading_words(&self) -> Fraction<u64> {
        match &self.0 {
            Repr::Small(small) => {
                small.magnitude().map(|part| part.wrapping_shl(part.leading_zeros()))
            }
            Repr::Big(big) => parts(&big.ratio).map(leading_word),
        }
    }

    #[inline]
    pub(crate) fn num_bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(small) => (u64::BITS - small.num.unsigned_abs().leading_zeros()).into(),
            Repr::Big(big) => big.ratio.numer().bits(),
        }
    }

    #[inline]
    pub(crate) fn den_bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(small) => u64::from(small.den.ilog2()) + 1,
            Repr::Big(big) => big.ratio.denom().bits(),
        }
    }
}

/// The magnitudes of both parts, borrowed.
#[inline]
pub(super) fn parts(x: &BigRational) -> Fraction<&BigUint> {
    Fraction { num: x.numer().magnitude(), den: x.denom().magnitude() }
}

impl Small {
    #[inline(always)]
    pub(crate) fn magnitude(self) -> Fraction<u64> {
        Fraction { num: self.num.unsigned_abs(), den: self.den.get() }
    }
}

impl Default for Rational {
    fn default() -> Self {
        Self::ZERO
    }
}
