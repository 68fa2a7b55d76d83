//! Exact sums, products and reciprocals.

use num_bigint::Sign;

use super::value::{Base, Exact, Folded, Monomial};
use crate::Rational;
use crate::continued_fraction::Quadratic;
use crate::expression::ball::Undefined;

pub(super) const HALF: Rational = Rational::new_const(1, 2);

/// `offset` + `coefficient`·√d, for a d that is known from elsewhere.
struct InField {
    offset: Rational,
    coefficient: Rational,
}

impl InField {
    /// Two roots are in one field where their quotient is a fraction.
    fn of(x: &Exact, radicand: &Rational) -> Option<Self> {
        match x {
            Exact::Rational(offset) => {
                Some(Self { offset: offset.clone(), coefficient: Rational::ZERO })
            }
            Exact::Quadratic(x) => {
                let quotient =
                    Exact::surd(Rational::ZERO, &unit(x.sign), &(&x.radicand / radicand));
                Some(Self {
                    offset: x.offset.clone(),
                    coefficient: quotient.as_rational()?.clone(),
                })
            }
            Exact::Monomial(_) => None,
        }
    }
}

pub(super) fn unit(sign: Sign) -> Rational {
    Rational::from(if sign == Sign::Minus { -1 } else { 1 })
}

impl Exact {
    /// Normalises a monomial. Returns `None` if that needs too long a power of a fraction.
    pub(super) fn monomial(coefficient: Rational, base: Base, exponent: Rational) -> Option<Self> {
        let (coefficient, exponent) = match &base {
            Base::Fraction(base) => {
                let whole = exponent.floor();
                (coefficient * short_power(base, &whole)?, exponent - whole)
            }
            _ => (coefficient, exponent),
        };
        Some(match base {
            _ if coefficient.is_zero() || exponent.is_zero() => coefficient.into(),
            Base::Fraction(base) if exponent == HALF => {
                Self::surd(Rational::ZERO, &coefficient, &base)
            }
            base => Self::Monomial(Monomial { coefficient, base, exponent }),
        })
    }

    pub(crate) fn plus(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (Self::Rational(a), Self::Rational(b)) => Some((a + b).into()),
            (Self::Rational(zero), x) | (x, Self::Rational(zero)) if zero.is_zero() => {
                Some(x.clone())
            }
            (Self::Quadratic(a), b) | (b, Self::Quadratic(a)) => {
                let b = InField::of(b, &a.radicand)?;
                Some(Self::surd(b.offset + &a.offset, &(b.coefficient + unit(a.sign)), &a.radicand))
            }
            (Self::Monomial(a), Self::Monomial(b))
                if a.base == b.base && a.exponent == b.exponent =>
            {
                Self::monomial(&a.coefficient + &b.coefficient, a.base.clone(), a.exponent.clone())
            }
            _ => None,
        }
    }

    pub(crate) fn times(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (Self::Rational(a), Self::Rational(b)) => Some((a * b).into()),
            (Self::Quadratic(a), Self::Quadratic(b))
                if a.offset.is_zero() && b.offset.is_zero() =>
            {
                Some(Self::surd(
                    Rational::ZERO,
                    &unit(a.sign * b.sign),
                    &(&a.radicand * &b.radicand),
                ))
            }
            (Self::Quadratic(a), b) | (b, Self::Quadratic(a)) => {
                let (b, sign) = (InField::of(b, &a.radicand)?, unit(a.sign));
                let offset = &a.offset * &b.offset + &sign * &b.coefficient * &a.radicand;
                let coefficient = &a.offset * b.coefficient + sign * b.offset;
                Some(Self::surd(offset, &coefficient, &a.radicand))
            }
            (Self::Monomial(a), Self::Rational(b)) | (Self::Rational(b), Self::Monomial(a)) => {
                Self::monomial(&a.coefficient * b, a.base.clone(), a.exponent.clone())
            }
            (Self::Monomial(a), Self::Monomial(b)) if a.base == b.base => Self::monomial(
                &a.coefficient * &b.coefficient,
                a.base.clone(),
                &a.exponent + &b.exponent,
            ),
            (Self::Monomial(_), Self::Monomial(_)) => None,
        }
    }

    pub(crate) fn recip(&self) -> Folded {
        Ok(match self {
            Self::Rational(value) => Some(value.checked_recip().ok_or(Undefined::Division)?.into()),
            Self::Quadratic(x) => {
                let norm = norm(x);
                Some(Self::surd(&x.offset / &norm, &(unit(-x.sign) / norm), &x.radicand))
            }
            Self::Monomial(x) => {
                Self::monomial(x.coefficient.recip(), x.base.clone(), -&x.exponent)
            }
        })
    }
}

/// The product with the conjugate, which is not 0.
pub(super) fn norm(x: &Quadratic) -> Rational {
    x.offset.pow(2) - &x.radicand
}

/// A longer power is left to the balls, which need only its leading bits.
pub(super) const MAX_POWER_BITS: u64 = 1 << 22;

/// A whole power of a fraction that is not 0.
pub(super) fn short_power(base: &Rational, exponent: &Rational) -> Option<Rational> {
    if base.bits() == 1 {
        return Some(if exponent.numer().bit(0) { base.clone() } else { Rational::ONE });
    }
    let exponent = i32::try_from(exponent).ok()?;
    (base.bits() * u64::from(exponent.unsigned_abs()) <= MAX_POWER_BITS).then(|| base.pow(exponent))
}
