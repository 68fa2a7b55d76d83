//! Fitting an integer type.

use alloc::format;

use num_bigint::Sign;
use num_rational::Ratio;

use super::Approx;
use super::descent::{Pick, descend_double};
use crate::euclid::Fraction;
use crate::rational::float::Float;
use crate::real::{Form, describe};
use crate::{Error, ErrorKind, PrimitiveInteger, Rational, Real};

/// Returns the closest fraction whose parts both fit `T`, using the type's whole range. A tie
/// goes to the simpler one. For other roundings and further bounds, see [`Approx::fit`].
///
/// # Errors
///
/// `x` is NaN or infinite, or lies outside `T::MIN..=T::MAX`.
///
/// ```
/// use mediant::{fit, num_rational::Ratio};
///
/// assert_eq!(fit::<i32>(215.0000001)?, Ratio::new(2147483641, 9988296));
/// assert!(fit::<u32>(-1.0).is_err());
/// # Ok::<(), mediant::Error>(())
/// ```
#[inline]
pub fn fit<T: PrimitiveInteger>(x: impl Real) -> Result<Ratio<T>, Error> {
    if let Ok(Form::Double(double)) = x.form()
        && let Some(closest) = TypeRange::of::<T>().closest_in_words(double)
    {
        return closest.to_ratio();
    }
    Approx::new().fit(x)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct TypeRange {
    name: &'static str,
    min: i128,
    max: u128,
}

impl TypeRange {
    #[inline]
    pub(super) fn of<T: PrimitiveInteger>() -> Self {
        Self { name: core::any::type_name::<T>(), min: T::LEAST, max: T::GREATEST }
    }

    /// At least 1, since a negative zero is within an unsigned type.
    #[inline]
    pub(super) fn max_num(self, sign: Sign) -> u128 {
        if sign == Sign::Minus { self.min.unsigned_abs().max(1) } else { self.max }
    }

    pub(super) fn holds(self, value: &Rational) -> bool {
        (Rational::from(self.min)..=Rational::from(self.max)).contains(value)
    }

    /// A quick test that errs toward no: the maximum may round up as a double.
    #[inline]
    pub(super) fn surely_holds(self, x: f64) -> bool {
        (self.min as f64..self.max as f64).contains(&x)
    }

    #[inline]
    fn closest_in_words(self, x: f64) -> Option<Rational> {
        let float = Float::from_f64(x).ok().filter(|_| self.surely_holds(x))?;
        let limit = Fraction {
            num: self.max_num(float.sign).try_into().ok()?,
            den: self.max.try_into().ok()?,
        };
        Some(Rational::from_coprime(float.sign, descend_double(float, limit, Pick::Closest)?))
    }

    pub(super) fn outside_error(self, x: &dyn Real) -> Error {
        let Self { name, min, max } = self;
        let message = format!("{} is outside the range of {name}, {min} to {max}", describe(x));
        Error::new(ErrorKind::OutOfRange, message)
    }
}
