//! Values that stand for an interval: floats and typed digits.

use core::ops::Bound::{self, Excluded, Included};
use core::ops::RangeInclusive;

use num_bigint::Sign;

use super::float::Float;
use super::{Digits, Rational};
use crate::Error;

/// A value that may have been rounded from some other number: `f64`, `f32` or [`Digits`].
///
/// This trait is sealed.
pub trait Rounded {
    /// Returns the interval of all numbers that round to this value.
    ///
    /// For a float the rounding is to nearest, ties to even.
    ///
    /// # Errors
    ///
    /// The value is NaN or infinite.
    ///
    /// ```
    /// use core::ops::RangeBounds;
    /// use mediant::{Rational, Rounded};
    ///
    /// assert!(0.1.interval()?.contains(&Rational::new(1, 10)?));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    fn interval(&self) -> Result<(Bound<Rational>, Bound<Rational>), Error> {
        Ok(match self.rounded_from()? {
            Origin::Float(float) => float_bounds(float),
            Origin::Digits(digits) => digits.bounds(),
        })
    }

    /// Other crates cannot name [`Origin`], which seals the trait.
    #[doc(hidden)]
    fn rounded_from(&self) -> Result<Origin<'_>, Error>;
}

#[derive(Debug)]
pub enum Origin<'a> {
    Float(Float),
    Digits(&'a Digits),
}

impl Origin<'_> {
    /// The closed interval that the value stands for, unless it was given as a whole number.
    pub(crate) fn ends_unless_whole(&self) -> Option<RangeInclusive<Rational>> {
        match self {
            Self::Float(float) => (!float.is_integer()).then(|| float_ends(*float)),
            Self::Digits(digits) => {
                (digits.places().is_some() || digits.is_dotted()).then(|| digits.ends())
            }
        }
    }
}

fn float_ends(float: Float) -> RangeInclusive<Rational> {
    let end = |quarters: i64| Rational::dyadic(quarters.into(), i64::from(float.exponent) - 2);
    let (inner, outer) = float.rounding_quarters().into_inner();
    if float.sign == Sign::Minus { end(-outer)..=end(-inner) } else { end(inner)..=end(outer) }
}

fn float_bounds(float: Float) -> (Bound<Rational>, Bound<Rational>) {
    let bound = if float.mantissa.is_multiple_of(2) { Included } else { Excluded };
    let (low, high) = float_ends(float).into_inner();
    (bound(low), bound(high))
}

impl Rounded for f64 {
    #[inline]
    fn rounded_from(&self) -> Result<Origin<'_>, Error> {
        Float::from_f64(*self).map(Origin::Float)
    }
}

impl Rounded for f32 {
    #[inline]
    fn rounded_from(&self) -> Result<Origin<'_>, Error> {
        Float::from_f32(*self).map(Origin::Float)
    }
}

impl Rounded for Digits {
    fn rounded_from(&self) -> Result<Origin<'_>, Error> {
        Ok(Origin::Digits(self))
    }
}

impl<T: Rounded + ?Sized> Rounded for &T {
    #[inline]
    fn rounded_from(&self) -> Result<Origin<'_>, Error> {
        (**self).rounded_from()
    }
}

/// `f32` or `f64`. This trait is sealed.
pub trait PrimitiveFloat: sealed::Sealed {}

impl PrimitiveFloat for f32 {}

impl PrimitiveFloat for f64 {}

mod sealed {
    pub trait Sealed: Copy + Into<f64> + super::Rounded {
        /// The last place of 1.
        const EPSILON: f64;
    }

    impl Sealed for f32 {
        const EPSILON: f64 = Self::EPSILON as f64;
    }

    impl Sealed for f64 {
        const EPSILON: f64 = Self::EPSILON;
    }
}
