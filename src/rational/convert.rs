//! Conversions to and from integers, `Ratio<T>` and `BigRational`.

use alloc::format;
use core::any::type_name;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::{BigRational, Ratio};

use super::Rational;
use super::primitive::{PrimitiveInteger, for_each_primitive};
use crate::euclid::Fraction;
use crate::{Error, ErrorKind};

macro_rules! to_integer {
    ($Integer:ty) => {
        to_integer!($Integer, Rational);
        to_integer!($Integer, &Rational);
    };
    ($Integer:ty, $Source:ty) => {
        /// Returns an error unless the value is a whole number that fits the type. To drop a
        /// fractional part, round first.
        impl TryFrom<$Source> for $Integer {
            type Error = Error;

            #[inline]
            fn try_from(value: $Source) -> Result<Self, Error> {
                value.to_whole()
            }
        }
    };
}
to_integer!(BigInt);
to_integer!(BigUint);

macro_rules! conversions {
    ($Integer:ty) => {
        impl From<$Integer> for Rational {
            #[inline]
            fn from(integer: $Integer) -> Self {
                match num_traits::ToPrimitive::to_i128(&integer) {
                    Some(num) => Self::from_wide(num, 1),
                    None => {
                        Self::from_coprime(Sign::Plus, Fraction { num: integer as u128, den: 1 })
                    }
                }
            }
        }

        to_integer!($Integer);

        /// Reduces the ratio. A zero denominator, which `Ratio::new_raw` allows, is an error.
        impl TryFrom<Ratio<$Integer>> for Rational {
            type Error = Error;

            #[inline]
            fn try_from(ratio: Ratio<$Integer>) -> Result<Self, Error> {
                Self::new(*ratio.numer(), *ratio.denom())
            }
        }

        /// Converts exactly, or returns an error if the value does not fit. To get the closest
        /// ratio that does fit, use [`fit`](crate::fit).
        impl TryFrom<&Rational> for Ratio<$Integer> {
            type Error = Error;

            #[inline]
            fn try_from(value: &Rational) -> Result<Self, Error> {
                value.to_ratio()
            }
        }

        /// Converts exactly, or returns an error if the value does not fit. To get the closest
        /// ratio that does fit, use [`fit`](crate::fit).
        impl TryFrom<Rational> for Ratio<$Integer> {
            type Error = Error;

            #[inline]
            fn try_from(value: Rational) -> Result<Self, Error> {
                value.to_ratio()
            }
        }
    };
}
for_each_primitive!(conversions);

impl Rational {
    /// Returns the numerator and the denominator as primitive integers.
    ///
    /// # Errors
    ///
    /// The numerator or the denominator does not fit `T`. To get the closest fraction that does
    /// fit, use [`fit`](crate::fit).
    ///
    /// ```
    /// let (num, den) = mediant::snap_frame_rate(29.97)?.to_parts::<u32>()?;
    /// assert_eq!((num, den), (30_000, 1001));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[inline]
    pub fn to_parts<T: PrimitiveInteger>(&self) -> Result<(T, T), Error> {
        self.to_ratio().map(Ratio::into_raw)
    }

    fn to_whole<T: TryFrom<BigInt>>(&self) -> Result<T, Error> {
        match T::try_from(self.numer()) {
            Ok(whole) if self.is_integer() => Ok(whole),
            _ => Err(self.not_whole_within(type_name::<T>())),
        }
    }

    #[inline]
    pub(crate) fn to_ratio<T: PrimitiveInteger>(&self) -> Result<Ratio<T>, Error> {
        let parts = match self.small() {
            Some(small) => (T::try_from(small.num).ok(), T::try_from(small.den.get()).ok()),
            None => (T::try_from(self.numer()).ok(), T::try_from(self.denom()).ok()),
        };
        match parts {
            (Some(num), Some(den)) => Ok(Ratio::new_raw(num, den)),
            _ => Err(self.not_a_ratio_of::<T>()),
        }
    }

    #[cold]
    fn not_whole_within(&self, name: &str) -> Error {
        let message = format!("{} is not a whole number within {name}", self.brief());
        Error::new(ErrorKind::OutOfRange, message)
    }

    #[cold]
    fn not_a_ratio_of<T>(&self) -> Error {
        let (value, name) = (self.brief(), type_name::<T>());
        let message =
            format!("{value} is not a ratio of two {name}; `fit` finds the closest that is");
        Error::new(ErrorKind::OutOfRange, message)
    }
}

impl From<&Self> for Rational {
    #[inline]
    fn from(value: &Self) -> Self {
        value.clone()
    }
}

impl From<BigInt> for Rational {
    fn from(integer: BigInt) -> Self {
        Self::from_big(integer, BigInt::ONE)
    }
}

impl From<BigUint> for Rational {
    fn from(integer: BigUint) -> Self {
        BigInt::from(integer).into()
    }
}

/// Reduces the ratio, in subquadratic time.
///
/// # Panics
///
/// Panics if the denominator is zero, which only `Ratio::new_raw` allows. [`Rational::new`] returns
/// an error instead.
impl From<BigRational> for Rational {
    #[track_caller]
    fn from(ratio: BigRational) -> Self {
        let (numer, denom) = ratio.into_raw();
        Self::new(numer, denom).expect("attempt to divide by zero")
    }
}

impl From<Rational> for BigRational {
    fn from(value: Rational) -> Self {
        Self::from(&value)
    }
}

impl From<&Rational> for BigRational {
    fn from(value: &Rational) -> Self {
        value.big().into_owned()
    }
}
