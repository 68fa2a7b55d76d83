//! What is given as an option: a count, a bound, a tolerance or the end of an interval.

use alloc::{format, string::ToString};
use core::num::NonZeroU64;
use core::ops::Bound::{self, Unbounded};

use num_bigint::{BigInt, Sign};

use super::remark::Noted;
use super::value::Given;
use crate::error::quoted;
use crate::rational::Small;
use crate::real::{describe, value_of};
use crate::syntax::{Note, Source};
use crate::{Error, ErrorKind, Expression, Rational};

impl Given {
    /// Returns the value as a whole number of at least 0. It may have been written as `1e6` or
    /// `2^20`.
    ///
    /// `name` is what error messages call the value. `10.000` is read as ten, with a remark, since
    /// the user may have meant ten thousand.
    ///
    /// # Errors
    ///
    /// The value is negative, is not a whole number, or does not fit `T`.
    pub fn count<T: TryFrom<BigInt>>(&self, name: &str) -> Result<Noted<T>, Error> {
        self.whole(name, 0)
    }

    /// Like [`count`](Self::count), but the value must be at least 1. Use it for `max_den` and
    /// `max_num`.
    ///
    /// # Errors
    ///
    /// The value is below 1, is not a whole number, or does not fit `T`.
    pub fn bound<T: TryFrom<BigInt>>(&self, name: &str) -> Result<Noted<T>, Error> {
        self.whole(name, 1)
    }

    fn whole<T: TryFrom<BigInt>>(&self, name: &str, least: u8) -> Result<Noted<T>, Error> {
        // A positive integer that fits a word is the usual case, and needs no more checks.
        if let Source::Fraction(value) = &self.kind
            && let Some(Small { num: whole @ 1.., den: NonZeroU64::MIN }) = value.small()
            && let Ok(whole) = T::try_from(whole.into())
        {
            return Ok(Noted::new(whole, None));
        }
        let value = self.fraction()?;
        let refusal = |rule: &str| {
            Error::new(
                ErrorKind::InvalidArgument,
                format!("{name} is {}, but must be {rule}", value.brief()),
            )
        };
        if value < Rational::from(least) {
            return Err(refusal(&format!("at least {least}")));
        }
        if !value.is_integer() {
            return Err(refusal("a whole number, such as 1000, 1_000 or 1e3"));
        }
        let whole = T::try_from(value.numer())
            .map_err(|_| refusal(&format!("within the limit of 2^{} - 1", 8 * size_of::<T>())))?;
        let may_be_thousands =
            matches!(&self.kind, Source::Digits(digits) if digits.may_be_thousands());
        Ok(Noted::new(whole, may_be_thousands.then(|| Note::PointAsDecimal.into())))
    }

    /// Returns the value as a tolerance, which may be irrational.
    ///
    /// # Errors
    ///
    /// As for [`exact`](Self::exact). It is also an error if the value is negative, or if its sign
    /// cannot be decided.
    pub fn tolerance(&self) -> Result<Expression, Error> {
        let tolerance = self.exact()?;
        if tolerance.sign()? == Sign::Minus {
            let message =
                format!("the tolerance {} is negative, but must be at least 0", describe(self));
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        Ok(tolerance)
    }

    /// Returns the [`Interval`](crate::Interval) from `low` to `high`. An infinite end makes the
    /// interval unbounded on that side.
    ///
    /// # Errors
    ///
    /// `low` is +∞, `high` is −∞, or both ends are the same irrational [`Number`](crate::Number).
    pub fn between(
        low: Bound<Self>,
        high: Bound<Self>,
    ) -> Result<(Bound<Self>, Bound<Self>), Error> {
        let empty = |reason: &str| {
            Error::new(ErrorKind::EmptyInterval, format!("the interval is empty{reason}"))
        };
        let finite =
            |end: Bound<Self>, beyond: f64| match value_of(end.as_ref()).and_then(Self::infinity) {
                None => Ok(end),
                Some(infinity) if infinity == beyond => Ok(Unbounded),
                Some(_) => Err(empty(": only the lower end may be -inf, and only the upper inf")),
            };
        let (low, high) = (finite(low, f64::NEG_INFINITY)?, finite(high, f64::INFINITY)?);
        if let [Some(Source::Symbols(low)), Some(Source::Symbols(high))] =
            [&low, &high].map(|end| value_of(end.as_ref()).map(|end| &end.kind))
            && low == high
            && low.to_number().is_some_and(|number| number.as_rational().is_none())
        {
            return Err(empty(&format!(
                " of fractions: both ends are the irrational {}",
                quoted(&low.to_string())
            )));
        }
        Ok((low, high))
    }

    fn infinity(&self) -> Option<f64> {
        match self.kind {
            Source::Double(x) => Some(x),
            Source::Single(x) => Some(x.into()),
            _ => None,
        }
        .filter(|x| x.is_infinite())
    }
}
