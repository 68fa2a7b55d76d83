//! The error that a search allows.

use alloc::format;
use core::ops::RangeInclusive;

use num_bigint::Sign;

use crate::real::{Enclosure, FIRST_PRECISION, describe};
use crate::{Error, ErrorKind, Expression, Rational};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Tolerance {
    Absolute(Expression),
    Relative(Expression),
}

impl Tolerance {
    /// Encloses the number that was given, which must not be negative.
    pub(super) fn enclose(&self) -> Result<Enclosure, Error> {
        let (Self::Absolute(given) | Self::Relative(given)) = self;
        let mut enclosure = Enclosure::new(given, FIRST_PRECISION)?;
        if enclosure.decide(|given| Ok(given.sign()))? == Sign::Minus {
            let message = format!("the tolerance is {}, but must be at least 0", describe(given));
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        Ok(enclosure)
    }
}

/// Bounds the distance from `x` to any number in `interval`.
pub(super) fn distances(
    x: &Rational,
    interval: &RangeInclusive<Rational>,
) -> RangeInclusive<Rational> {
    let (above, below) = (interval.end() - x, x - interval.start());
    (-above.clone().min(below.clone())).max(Rational::ZERO)..=above.max(below)
}
