//! The range of an integer type.

use alloc::format;

use num_bigint::Sign;

use crate::euclid::Fraction;
use crate::euclid::bounded::Bounds;
use crate::integer::{Natural, Schoolbook};
use crate::real::{Word, WordFraction};
use crate::{Error, ErrorKind, PrimitiveInteger, Rational};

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

    /// The largest magnitude with this sign.
    #[inline(always)]
    fn largest_magnitude(self, sign: Sign) -> u128 {
        if sign == Sign::Minus { self.min.unsigned_abs() } else { self.max }
    }

    /// The bounds on the parts of an answer with this sign, where they fit `T`. The numerator's
    /// is at least 1, since a negative zero is within an unsigned type.
    #[inline(always)]
    pub(super) fn bounds<T: TryFrom<u128>>(self, sign: Sign) -> Bounds<T> {
        Fraction { num: self.largest_magnitude(sign).max(1), den: self.max }
            .map(|bound| bound.try_into().ok())
    }

    #[inline]
    pub(super) fn holds(self, x: &Rational) -> bool {
        let Fraction { num, den } = x.magnitude().map(Schoolbook);
        num <= den.times(&Schoolbook(self.largest_magnitude(x.sign()).into()))
    }

    /// A quick test that errs toward no: the maximum may round up as a double.
    #[inline(always)]
    pub(super) fn surely_holds(self, x: Word) -> bool {
        match x {
            Word::Double(x) => (self.min.max(i64::MIN.into()) as i64 as f64
                ..self.max.min(i64::MAX as u128) as i64 as f64)
                .contains(&x),
            Word::Fraction(WordFraction { sign, magnitude }) => {
                let largest_magnitude =
                    u64::try_from(self.largest_magnitude(sign)).unwrap_or(u64::MAX);
                u128::from(magnitude.num)
                    <= u128::from(largest_magnitude) * u128::from(magnitude.den)
            }
        }
    }

    #[cold]
    #[inline]
    pub(super) fn outside_error(self, x: &str) -> Error {
        let Self { name, min, max } = self;
        let message = format!("{x} is outside the range of {name}, {min} to {max}");
        Error::new(ErrorKind::OutOfRange, message)
    }
}
