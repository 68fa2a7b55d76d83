//! A fraction that keeps its parts.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use num_bigint::{BigInt, Sign};
use num_traits::Signed;

use super::Rational;
use crate::Error;
use crate::integer::floor_divide;

/// A fraction that is not reduced to lowest terms, such as 4 out of 8, or a 16:10 screen.
///
/// The denominator is always positive. Two values are equal only if their numerators and their
/// denominators are equal, so 4/8 differs from 1/2.
///
/// It parses every form that [`Rational`] does. A fraction, ratio or mixed number that is written
/// with whole numbers is not reduced.
///
/// ```
/// let screen: mediant::Unreduced = "16:10".parse()?;
/// assert_eq!(screen.to_string(), "16/10");
/// assert_eq!(screen.to_rational().to_string(), "8/5");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Unreduced {
    pub(crate) numer: BigInt,
    pub(crate) denom: BigInt,
}

impl Unreduced {
    /// Returns `numer`/`denom`, with the sign moved to the numerator.
    ///
    /// # Errors
    ///
    /// The denominator is zero.
    pub fn new(numer: impl Into<BigInt>, denom: impl Into<BigInt>) -> Result<Self, Error> {
        let (numer, denom) = (numer.into(), denom.into());
        match denom.sign() {
            Sign::Plus => Ok(Self { numer, denom }),
            Sign::Minus => Ok(Self { numer: -numer, denom: -denom }),
            Sign::NoSign => Rational::new(numer, denom).map(Self::from),
        }
    }

    /// Returns the numerator, which carries the sign.
    pub fn numer(&self) -> BigInt {
        self.numer.clone()
    }

    /// Returns the denominator, which is positive.
    pub fn denom(&self) -> BigInt {
        self.denom.clone()
    }

    /// Returns the value, in lowest terms.
    pub fn to_rational(&self) -> Rational {
        Rational::from(self.numer()) / self.denom()
    }

    /// Formats the value as a mixed number with the same denominator, such as `13 36/64`.
    pub fn to_mixed(&self) -> String {
        let (whole, numer) = floor_divide(&self.numer.abs(), self.denom.magnitude());
        let (whole, numer) = (Rational::from(whole * self.numer.signum()), BigInt::from(numer));
        match (whole.is_zero(), numer.sign()) {
            (_, Sign::NoSign) => whole.to_string(),
            (true, _) => self.to_string(),
            (false, _) => format!("{whole} {}", Self { numer, denom: self.denom() }),
        }
    }

    /// Formats the value as `p/q`, even if the denominator is 1, as in `30/1`.
    #[inline]
    pub fn to_fraction(&self) -> String {
        format!("{}/{}", Rational::from(self.numer()), Rational::from(self.denom()))
    }

    /// Formats the value as LaTeX, for math mode.
    pub fn to_latex(&self) -> String {
        let [numer, denom] = [self.numer(), self.denom()].map(Rational::from);
        let sign = if numer.is_negative() { "-" } else { "" };
        if denom == Rational::ONE {
            numer.to_string()
        } else {
            format!("{sign}\\frac{{{}}}{{{denom}}}", numer.abs())
        }
    }
}

impl From<Rational> for Unreduced {
    fn from(value: Rational) -> Self {
        Self { numer: value.numer(), denom: value.denom() }
    }
}

/// Writes `4/8`, or `3` where the denominator is 1. With a precision, it writes a decimal.
impl fmt::Display for Unreduced {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.precision().is_some() || self.denom == BigInt::ONE {
            return fmt::Display::fmt(&self.to_rational(), f);
        }
        let [numer, denom] = [self.numer(), self.denom()].map(Rational::from);
        f.pad_integral(!numer.is_negative(), "", &format!("{}/{denom}", numer.abs()))
    }
}

impl fmt::Debug for Unreduced {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
