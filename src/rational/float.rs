//! Exact conversion from floats, and correctly rounded conversion back.

use alloc::format;
use core::borrow::Borrow;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{ToPrimitive, Zero};

use super::Rational;
use crate::euclid::Fraction;
use crate::integer::{Natural, Schoolbook};
use crate::{Error, ErrorKind};

/// An IEEE 754 binary format.
#[derive(Clone, Copy, Debug)]
pub struct Format {
    /// Bits in the mantissa, the implicit one included.
    precision: u32,
    /// The least positive value is 2 to this power.
    min_exponent: i32,
    /// Every finite value is below 2 to this power.
    max_exponent: i32,
    infinity_bits: u64,
}

pub(crate) const SINGLE: Format = Format {
    precision: f32::MANTISSA_DIGITS,
    min_exponent: f32::MIN_EXP - f32::MANTISSA_DIGITS as i32,
    max_exponent: f32::MAX_EXP,
    infinity_bits: f32::INFINITY.to_bits() as u64,
};

pub(crate) const DOUBLE: Format = Format {
    precision: f64::MANTISSA_DIGITS,
    min_exponent: f64::MIN_EXP - f64::MANTISSA_DIGITS as i32,
    max_exponent: f64::MAX_EXP,
    infinity_bits: f64::INFINITY.to_bits(),
};

/// The x87 and the 68881 round a quotient to 64 bits, and then again to 53.
pub(crate) const DIVISION_ROUNDS_ONCE: bool =
    !cfg!(any(all(target_arch = "x86", not(target_feature = "sse2")), target_arch = "m68k"));

/// A finite float: ±`mantissa`·2^`exponent`, where 2^`exponent` is its last place.
#[derive(Clone, Copy, Debug)]
pub struct Float {
    pub(crate) sign: Sign,
    pub(crate) mantissa: u64,
    pub(crate) exponent: i32,
    format: Format,
}

impl Float {
    #[inline]
    pub(crate) fn from_f64(x: f64) -> Result<Self, Error> {
        Self::decode(x, x.abs().to_bits(), DOUBLE)
    }

    #[inline]
    pub(crate) fn from_f32(x: f32) -> Result<Self, Error> {
        Self::decode(x.into(), x.abs().to_bits().into(), SINGLE)
    }

    #[inline]
    fn decode(x: f64, magnitude_bits: u64, format: Format) -> Result<Self, Error> {
        if magnitude_bits >= format.infinity_bits {
            return Err(not_finite(x));
        }
        // Subnormals share the last place of the first normal binade.
        let binade = (magnitude_bits >> (format.precision - 1)).saturating_sub(1);
        Ok(Self {
            sign: if x.is_sign_negative() { Sign::Minus } else { Sign::Plus },
            mantissa: magnitude_bits - (binade << (format.precision - 1)),
            exponent: format.min_exponent + binade as i32,
            format,
        })
    }

    #[inline]
    pub(crate) fn is_integer(self) -> bool {
        self.mantissa == 0 || self.exponent + self.mantissa.trailing_zeros() as i32 >= 0
    }

    #[inline]
    pub(crate) fn is_single(self) -> bool {
        self.format.precision == SINGLE.precision
    }

    /// Its absolute value, which a double always holds.
    #[inline]
    pub(crate) fn magnitude(self) -> f64 {
        let Format { precision, min_exponent, .. } = self.format;
        let bits = (((self.exponent - min_exponent) as u64) << (precision - 1)) + self.mantissa;
        if self.is_single() { f32::from_bits(bits as u32).into() } else { f64::from_bits(bits) }
    }

    /// The fewest decimal places that come within half an ulp of it, or `None` if over 22.
    #[inline]
    pub(crate) fn fewest_places(self) -> Option<usize> {
        let den = 1u128.checked_shl((-self.exponent).try_into().ok()?)?;
        (0..=22).position(|places| {
            let scale = 10u128.pow(places);
            let remainder = u128::from(self.mantissa) * scale % den;
            2 * remainder.min(den - remainder) < scale
        })
    }

    /// The magnitudes where rounding passes to the next float down and up, in quarters of the
    /// last place. Below a power of two the floats are twice as dense.
    #[inline]
    pub(crate) fn rounding_quarters(self) -> core::ops::RangeInclusive<i64> {
        let starts_binade = self.mantissa == 1 << (self.format.precision - 1)
            && self.exponent > self.format.min_exponent;
        let quarters = 4 * self.mantissa as i64;
        quarters - 2 + i64::from(starts_binade)..=quarters + 2
    }
}

#[cold]
#[inline]
fn not_finite(x: f64) -> Error {
    // Formatting the float would link 20 kB of code for three words.
    let x = match x {
        f64::INFINITY => "inf",
        f64::NEG_INFINITY => "-inf",
        _ => "NaN",
    };
    Error::new(
        ErrorKind::NotFinite,
        format!("{x} is not a finite number, so no fraction stands for it"),
    )
}

impl From<Float> for Rational {
    #[inline]
    fn from(float: Float) -> Self {
        if float.mantissa == 0 {
            return Self::ZERO;
        }
        let twos = float.mantissa.trailing_zeros();
        let (odd, exponent) = (float.mantissa >> twos, float.exponent + twos as i32);
        if exponent.unsigned_abs() < 64 {
            let (num, den) = (u128::from(odd) << exponent.max(0), 1 << (-exponent).max(0));
            return Self::from_coprime(float.sign, Fraction { num, den });
        }
        let scaled = |n: u64, bits: i32| Schoolbook(BigUint::from(n) << bits.max(0) as u64);
        Self::from_coprime(
            float.sign,
            Fraction { num: scaled(odd, exponent), den: scaled(1, -exponent) },
        )
    }
}

/// Converts a double to its exact binary value. Returns an error for NaN or an infinity.
///
/// ```
/// let tenth = mediant::Rational::try_from(0.1)?;
/// assert_eq!(tenth.to_string(), "3602879701896397/36028797018963968");
/// # Ok::<(), mediant::Error>(())
/// ```
impl TryFrom<f64> for Rational {
    type Error = Error;

    #[inline]
    fn try_from(x: f64) -> Result<Self, Error> {
        Float::from_f64(x).map(Self::from)
    }
}

/// Converts an `f32` to its exact binary value. Returns an error for NaN or an infinity.
impl TryFrom<f32> for Rational {
    type Error = Error;

    #[inline]
    fn try_from(x: f32) -> Result<Self, Error> {
        Float::from_f32(x).map(Self::from)
    }
}

impl Rational {
    /// Returns the nearest double, with ties to even. A value that is too large gives an infinity.
    ///
    /// ```
    /// let tiny: mediant::Rational = "1/100000000000000000000000".parse()?;
    /// assert_eq!(tiny.to_f64(), 1e-23);
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[inline]
    pub fn to_f64(&self) -> f64 {
        if DIVISION_ROUNDS_ONCE
            && let Some(small) = self.small()
            && (small.num.unsigned_abs() | small.den.get()) >> DOUBLE.precision == 0
        {
            // Both parts convert exactly.
            return small.num as f64 / small.den.get() as f64;
        }
        let magnitude = f64::from_bits(nearest_bits(self, DOUBLE));
        if self.is_negative() { -magnitude } else { magnitude }
    }

    /// Returns the nearest `f32`, with ties to even. A value that is too large gives an infinity.
    /// Prefer this to `to_f64() as f32`, which rounds twice.
    pub fn to_f32(&self) -> f32 {
        let magnitude = f32::from_bits(nearest_bits(self, SINGLE) as u32);
        if self.is_negative() { -magnitude } else { magnitude }
    }

    /// log₁₀ of the magnitude to about double precision, however large or small it is.
    pub(crate) fn log10(&self) -> f64 {
        let log10 = |part: &BigInt| {
            let shift = part.bits().saturating_sub(64);
            let head = (part.magnitude() >> shift).to_u64().unwrap_or_default();
            libm::log10(head as f64) + shift as f64 * core::f64::consts::LOG10_2
        };
        let big = self.big();
        log10(big.numer()) - log10(big.denom())
    }
}

/// It is generic so that a program compiles it once, and not once in each codegen unit.
fn nearest_bits(value: &impl Borrow<Rational>, format: Format) -> u64 {
    let value = value.borrow();
    let size = value.size();
    if value.is_zero() || size < i64::from(format.min_exponent) - 1 {
        return 0;
    }
    if size > format.max_exponent.into() {
        return format.infinity_bits;
    }
    let scale = size - QUOTIENT_BITS;
    let Fraction { num, den } = value.leading_words().map(u128::from);
    let (quotient, remainder) = (num << QUOTIENT_BITS).divide(&den);
    let quotient = quotient as u64;
    if value.bits() <= 64 {
        return rounded_bits(quotient | u64::from(remainder != 0), scale, format);
    }
    // Each leading word is short by under a part in 2⁶³, which moves the quotient by under 1.
    let least = rounded_bits(quotient - 1, scale, format);
    if least == rounded_bits(quotient + 2, scale, format) {
        return least;
    }
    let Fraction { num, den } = value.magnitude();
    // The quotient fits a word, so this takes linear time.
    let scaled = |part: BigUint, bits: i64| Schoolbook(part << bits.max(0) as u64);
    let (quotient, remainder) = scaled(num, -scale).divide(&scaled(den, scale));
    let quotient = quotient.to_u64().unwrap_or_default();
    rounded_bits(quotient | u64::from(!remainder.is_zero()), scale, format)
}

/// A quotient has this many bits or one more, which leaves room to round it to any subnormal.
const QUOTIENT_BITS: i64 = 61;

/// Rounds `scaled`·2^`scale`. At least two bits are dropped, so the lowest can stand for a
/// remainder that is not zero.
#[inline]
fn rounded_bits(scaled: u64, scale: i64, format: Format) -> u64 {
    let (precision, min_exponent) = (i64::from(format.precision), i64::from(format.min_exponent));
    let last_place = (scale + i64::from(scaled.ilog2()) + 1 - precision).max(min_exponent);
    let dropped = last_place - scale;
    let is_odd = scaled >> dropped & 1;
    let mantissa = (scaled + (1 << (dropped - 1)) - 1 + is_odd) >> dropped;
    // The mantissa's leading bit carries into the exponent field, as the encoding intends.
    ((((last_place - min_exponent) as u64) << (precision - 1)) + mantissa).min(format.infinity_bits)
}
