//! The range of an integer type.

use alloc::format;

use num_bigint::Sign;

use crate::euclid::Fraction;
use crate::real::describe;
use crate::{Error, ErrorKind, PrimitiveInteger, Rational, Real};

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

    #[inline]
    pub(super) fn holds(self, value: &Rational) -> bool {
        (Rational::from(self.min)..=Rational::from(self.max)).contains(value)
    }

    /// A quick test that errs toward no: the maximum may round up as a double.
    #[inline]
    pub(super) fn surely_holds(self, x: f64) -> bool {
        (self.min as f64..self.max as f64).contains(&x)
    }

    #[inline]
    pub(super) fn word_bounds(self, x: f64, sign: Sign) -> Option<Fraction<u64>> {
        let (num, den) = (self.max_num(sign).try_into().ok()?, self.max.try_into().ok()?);
        self.surely_holds(x).then_some(Fraction { num, den })
    }

    pub(super) fn outside_error(self, x: &dyn Real) -> Error {
        let Self { name, min, max } = self;
        let message = format!("{} is outside the range of {name}, {min} to {max}", describe(x));
        Error::new(ErrorKind::OutOfRange, message)
    }
}
