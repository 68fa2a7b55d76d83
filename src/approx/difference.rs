//! The difference of two fractions that fit machine words, left unreduced.

use num_bigint::{BigUint, Sign};

use crate::Rational;
use crate::euclid::Fraction;
use crate::integer::Natural;
use crate::rational::Small;
use crate::rational::float::{DIVISION_ROUNDS_ONCE, Float};
use crate::real::{Word, WordFraction};

/// `num`/(`den`·2^`shift`). Its lowest terms seldom fit a [`Rational`]'s words, and finding them
/// takes many times as long as converting it to a double.
#[derive(Clone, Copy)]
pub(super) struct ShortDifference {
    pub(super) num: i128,
    den: u128,
    shift: u32,
}

impl ShortDifference {
    /// Returns `fraction` − `x`, or `None` if `x` is invalid or that does not fit.
    #[inline(always)]
    pub(super) fn new(fraction: Small, x: Word) -> Option<Self> {
        let (num, den) = (i128::from(fraction.num), u128::from(fraction.den.get()));
        let (own, sign, other, den, shift) = match x {
            Word::Double(x) => {
                let Float { sign, mantissa, exponent, .. } = Float::from_f64(x).ok()?;
                let shift = u32::try_from(-exponent).ok()?;
                // This keeps `num << shift` below 2¹²⁶.
                if shift > 62 + fraction.num.unsigned_abs().leading_zeros() {
                    return None;
                }
                (num << shift, sign, u128::from(mantissa) * den, den, shift)
            }
            Word::Fraction(WordFraction { magnitude: Fraction { den: 0, .. }, .. }) => return None,
            Word::Fraction(WordFraction { sign, magnitude }) => {
                let x = magnitude.map(u128::from);
                (num * x.den as i128, sign, x.num * den, x.den * den, 0)
            }
        };
        let num = match sign {
            Sign::Minus => own.checked_add_unsigned(other)?,
            _ => own.checked_sub_unsigned(other)?,
        };
        Some(Self { num, den, shift })
    }

    pub(super) fn reduced(self) -> Rational {
        let sign = if self.num < 0 { Sign::Minus } else { Sign::Plus };
        let den = BigUint::from(self.den) << self.shift;
        Rational::reduce(sign, Fraction { num: self.num.unsigned_abs().into(), den })
    }

    /// 2^−`shift`. The shift is far below 1022, so this is a normal double.
    #[inline(always)]
    fn unit(self) -> f64 {
        f64::from_bits(u64::from(f64::MAX_EXP as u32 - 1 - self.shift) << 52)
    }

    /// The nearest double.
    #[inline(always)]
    pub(super) fn to_f64(self) -> f64 {
        if DIVISION_ROUNDS_ONCE && (self.num.unsigned_abs() | self.den) >> f64::MANTISSA_DIGITS == 0
        {
            return self.num as i64 as f64 / self.den as i64 as f64 * self.unit();
        }
        self.to_f64_by_integers()
    }

    fn to_f64_by_integers(self) -> f64 {
        let magnitude = self.num.unsigned_abs();
        // This shift leaves a quotient of 63 or 64 bits, so its last bit can stand for any remainder.
        match (63 + magnitude.leading_zeros()).checked_sub(self.den.leading_zeros()) {
            Some(more @ ..128) if self.den >> 64 == 0 => {
                let (quotient, remainder) = (magnitude << more).divide(&self.den);
                let rounded = (quotient as u64 | u64::from(remainder != 0)) as f64;
                let unit = Self { shift: self.shift + more, ..self }.unit();
                if self.num < 0 { -rounded * unit } else { rounded * unit }
            }
            _ => self.reduced().to_f64(),
        }
    }

    #[inline]
    pub(super) fn log10(self) -> f64 {
        libm::log10(self.num.unsigned_abs() as f64 / self.den as f64 * self.unit())
    }
}

/// A place for a difference in lowest terms, which [`Deviation::exact`](crate::Deviation::exact)
/// lends out. Filling it later from any thread needs `std`, so without that it is filled at once.
#[derive(Clone)]
pub(super) struct Reduced {
    #[cfg(feature = "std")]
    later: std::sync::OnceLock<Rational>,
    #[cfg(not(feature = "std"))]
    at_once: Rational,
}

#[cfg(feature = "std")]
impl Reduced {
    #[inline(always)]
    pub(super) fn of(_: ShortDifference) -> Self {
        Self { later: std::sync::OnceLock::new() }
    }

    pub(super) fn get(&self, difference: ShortDifference) -> &Rational {
        self.later.get_or_init(|| difference.reduced())
    }
}

#[cfg(not(feature = "std"))]
impl Reduced {
    pub(super) fn of(difference: ShortDifference) -> Self {
        Self { at_once: difference.reduced() }
    }

    pub(super) fn get(&self, _: ShortDifference) -> &Rational {
        &self.at_once
    }
}
