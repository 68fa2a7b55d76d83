//! Values that machine words hold.
//!
//! A question asks for this form first. For a float or a primitive integer the compiler knows that
//! there is one, so none of the code for other numbers is linked.

use alloc::{format, string::String};

use num_bigint::Sign;

use crate::euclid::Fraction;
use crate::rational::float::Float;
use crate::{Error, Rational};

#[derive(Clone, Copy, Debug)]
pub enum Word {
    /// Not yet known to be finite.
    Double(f64),
    Fraction(WordFraction),
}

/// Not yet known to be in lowest terms, or to have a denominator other than zero.
#[derive(Clone, Copy, Debug)]
pub struct WordFraction {
    pub(crate) sign: Sign,
    pub(crate) magnitude: Fraction<u64>,
}

impl Word {
    #[inline(always)]
    pub(super) fn fraction(num: i128, den: i128) -> Option<Self> {
        let sign = if num != 0 && (num < 0) != (den < 0) { Sign::Minus } else { Sign::Plus };
        let [num, den] = [num, den].map(|part| part.unsigned_abs().try_into().ok());
        Some(Self::Fraction(WordFraction { sign, magnitude: Fraction { num: num?, den: den? } }))
    }

    #[inline]
    pub(crate) fn value(self) -> Result<Rational, Error> {
        match self {
            Self::Double(x) => x.try_into(),
            Self::Fraction(fraction) => {
                let WordFraction { sign, magnitude } = fraction.checked()?;
                Ok(Rational::reduce_words(sign, magnitude))
            }
        }
    }

    /// The value, for an error message.
    #[cold]
    #[inline]
    pub(crate) fn describe(self) -> String {
        let Ok(value) = self.value() else { return "the value".into() };
        if let Self::Double(x) = self
            && let Ok(float) = Float::from_f64(x)
            && let Some(places) = float.fewest_places()
        {
            // Formatting the double itself would link 20 kB of code.
            return format!("{value:.places$}");
        }
        value.brief()
    }
}

impl WordFraction {
    #[inline(always)]
    pub(crate) fn checked(self) -> Result<Self, Error> {
        let Self { sign, magnitude: Fraction { num, den: 0 } } = self else { return Ok(self) };
        Err(Rational::from_coprime(sign, Fraction { num, den: 1 }).over_zero())
    }
}
