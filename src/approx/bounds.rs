//! Checked bounds on the parts of an answer.

use alloc::format;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::descent::{Descent, descend};
use crate::euclid::Fraction;
use crate::{Error, ErrorKind, Rational};

/// Each is at least 1, or missing for no bound.
pub(super) struct Bounds {
    pub(super) num: Option<BigUint>,
    pub(super) den: Option<BigUint>,
}

impl Bounds {
    pub(super) fn descend(&self, x: &Rational) -> Descent {
        descend(x, Fraction { num: self.num.as_ref(), den: self.den.as_ref() })
    }

    pub(super) fn admit(&self, fraction: &Rational) -> bool {
        let Fraction { num, den } = fraction.magnitude();
        self.num.as_ref().is_none_or(|bound| num <= *bound)
            && self.den.as_ref().is_none_or(|bound| den <= *bound)
    }
}

pub(crate) fn positive_bound<'a>(name: &str, bound: &'a BigInt) -> Result<&'a BigUint, Error> {
    if bound.is_positive() {
        return Ok(bound.magnitude());
    }
    let bound = Rational::from(bound.clone()).brief();
    Err(Error::new(
        ErrorKind::InvalidArgument,
        format!("{name} is {bound}, but must be at least 1"),
    ))
}
