//! Why an operation gave no ball.

use alloc::format;

use crate::{Error, ErrorKind};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Fault {
    Undefined(Undefined),
    /// The argument holds numbers with a result and numbers without.
    MaybeUndefined(Undefined),
    /// The argument needs about this many more bits.
    Imprecise(u64),
    /// The result is too large or too small to hold.
    OutOfRange,
}

/// An operation outside its domain.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Undefined {
    Division,
    Logarithm,
    EvenRoot,
    Power,
    Arcsine,
    Tangent,
}

impl Undefined {
    pub(crate) fn cause(self) -> &'static str {
        match self {
            Self::Division => "a division by zero",
            Self::Logarithm => "a logarithm of a number that is not positive",
            Self::EvenRoot => "an even root of a negative number",
            Self::Power => {
                "a power of a negative number, with an exponent not known to be a fraction"
            }
            Self::Arcsine => "an asin or acos of a number that is not between -1 and 1",
            Self::Tangent => "a tangent at a pole, an odd multiple of pi/2",
        }
    }

    /// A `From` for [`Error`] would break the inference of `?` in users' closures.
    pub(crate) fn into_error(self) -> Error {
        let kind = if matches!(self, Self::Division) {
            ErrorKind::DivisionByZero
        } else {
            ErrorKind::InvalidArgument
        };
        Error::new(kind, format!("the value is not defined: it has {}", self.cause()))
    }
}
