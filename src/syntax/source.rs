//! The forms that a number may be given in, and its value in each. Text gives only digits and symbols.

use alloc::boxed::Box;

use crate::real::{FIRST_PRECISION, decide};
use crate::{Digits, Error, Expression, Rational, Real};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Source {
    Digits(Digits),
    Double(f64),
    Single(f32),
    OtherFloat(Box<OtherFloat>),
    Fraction(Rational),
    Symbols(Box<Expression>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OtherFloat {
    pub(crate) value: Rational,
    /// Halfway to each neighbour.
    pub(crate) ends: [Rational; 2],
}

impl Source {
    pub(crate) fn exact(&self) -> Result<Expression, Error> {
        match self {
            Self::Symbols(formula) => Ok(Expression::clone(formula)),
            _ => self.fraction().map(Expression::from),
        }
    }

    pub(crate) fn fraction(&self) -> Result<Rational, Error> {
        match self {
            // The two ends differ, so this is the error that says so.
            Self::Digits(digits) if digits.is_dotted() => {
                decide(digits, FIRST_PRECISION, |x| Ok(x.clone()))
            }
            Self::Digits(digits) => Ok(digits.value().clone()),
            Self::Double(x) => (*x).try_into(),
            Self::Single(x) => (*x).try_into(),
            Self::OtherFloat(float) => Ok(float.value.clone()),
            Self::Fraction(value) => Ok(value.clone()),
            Self::Symbols(formula) => Expression::clone(formula).try_into(),
        }
    }

    #[inline(always)]
    pub(crate) fn to_f64(&self) -> Result<f64, Error> {
        match self {
            Self::Digits(digits) if !digits.is_dotted() => Ok(digits.value().to_f64()),
            _ => decide(self.real(), FIRST_PRECISION, |x| Ok(x.to_f64())),
        }
    }

    pub(crate) fn to_f32(&self) -> Result<f32, Error> {
        decide(self.real(), FIRST_PRECISION, |x| Ok(x.to_f32()))
    }

    pub(crate) fn real(&self) -> &dyn Real {
        match self {
            Self::Digits(digits) => digits,
            Self::Double(x) => x,
            Self::Single(x) => x,
            Self::OtherFloat(float) => &float.value,
            Self::Fraction(value) => value,
            Self::Symbols(formula) => formula,
        }
    }
}

/// Implements [`Real`] for a type whose field `kind` is a [`Source`].
macro_rules! real_by_source {
    ($Type:ty) => {
        impl $crate::Real for $Type {
            fn terms(&self) -> $crate::real::Terms {
                self.kind.real().terms()
            }

            fn form(&self) -> Result<$crate::real::Form<'_>, Error> {
                self.kind.real().form()
            }

            #[inline(always)]
            fn in_machine_words(&self) -> Option<$crate::real::Word> {
                match &self.kind {
                    Source::Digits(digits) => digits.in_machine_words(),
                    Source::Double(x) => x.in_machine_words(),
                    other => other.real().in_machine_words(),
                }
            }

            fn rounding_origin(&self) -> Option<$crate::rational::Origin<'_>> {
                self.kind.real().rounding_origin()
            }
        }
    };
}
pub(crate) use real_by_source;
