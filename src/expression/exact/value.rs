//! An exact value.

use core::ops::Neg;

use num_bigint::Sign;

use crate::Rational;
use crate::continued_fraction::{Quadratic, Surd};
use crate::expression::ball::Undefined;

/// The result of an exact rule, which is `None` where the rule knows no exact value.
pub(crate) type Folded = Result<Option<Exact>, Undefined>;

/// Every variant but `Rational` is irrational.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Exact {
    Rational(Rational),
    Quadratic(Quadratic),
    Monomial(Monomial),
}

/// `coefficient`·`base`^`exponent`, where neither fraction is 0.
///
/// π, e and the logarithms are transcendental, so such a product is irrational.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Monomial {
    pub(crate) coefficient: Rational,
    pub(crate) base: Base,
    pub(crate) exponent: Rational,
}

/// A fraction here is above 1, and no power of another.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Base {
    Pi,
    E,
    LogarithmOf(Rational),
    /// The exponent is between 0 and 1, and not 1/2.
    Fraction(Rational),
}

impl Exact {
    /// A multiple of the first power of `base`, which is no fraction.
    pub(crate) fn multiple(coefficient: Rational, base: Base) -> Self {
        if coefficient.is_zero() {
            return coefficient.into();
        }
        Self::Monomial(Monomial { coefficient, base, exponent: Rational::ONE })
    }

    /// `offset` + `coefficient`·√`radicand`, where the radicand is not negative.
    pub(crate) fn surd(offset: Rational, coefficient: &Rational, radicand: &Rational) -> Self {
        match Surd::of_positive(offset, coefficient, radicand) {
            Surd::Rational(value) => Self::Rational(value),
            Surd::Irrational(value) => Self::Quadratic(value),
        }
    }

    pub(crate) fn as_rational(&self) -> Option<&Rational> {
        if let Self::Rational(value) = self { Some(value) } else { None }
    }

    /// The r for which this is r·`base`.
    pub(crate) fn multiple_of(&self, base: &Base) -> Option<Rational> {
        match self {
            Self::Rational(value) if value.is_zero() => Some(Rational::ZERO),
            Self::Monomial(x) if x.base == *base && x.exponent == Rational::ONE => {
                Some(x.coefficient.clone())
            }
            _ => None,
        }
    }

    pub(crate) fn sign(&self) -> Sign {
        match self {
            Self::Rational(value) => value.sign(),
            Self::Quadratic(x) if x.offset.pow(2) > x.radicand => x.offset.sign(),
            Self::Quadratic(x) => x.sign,
            Self::Monomial(x) => x.coefficient.sign(),
        }
    }

    pub(super) fn abs(&self) -> Self {
        if self.sign() == Sign::Minus { -self.clone() } else { self.clone() }
    }

    /// The length of the longest part.
    pub(crate) fn bits(&self) -> u64 {
        match self {
            Self::Rational(value) => value.bits(),
            Self::Quadratic(x) => x.offset.bits().max(x.radicand.bits()),
            Self::Monomial(x) => x.coefficient.bits().max(x.exponent.bits()),
        }
    }
}

impl From<Rational> for Exact {
    fn from(value: Rational) -> Self {
        Self::Rational(value)
    }
}

impl Neg for Exact {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Rational(value) => Self::Rational(-value),
            Self::Quadratic(value) => Self::Quadratic(-value),
            Self::Monomial(x) => Self::Monomial(Monomial { coefficient: -x.coefficient, ..x }),
        }
    }
}
