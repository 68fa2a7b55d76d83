//! Each function and operator, on exact values.

use num_bigint::Sign;

use super::angles;
use super::arithmetic::HALF;
use super::powers::{Power, whole_logarithm};
use super::value::{Base, Exact, Folded};
use crate::Rational;
use crate::expression::ball::Undefined;
use crate::expression::operation::{Function, Operator};

impl Exact {
    pub(crate) fn operate(&self, operator: Operator, right: &Self) -> Folded {
        Ok(match operator {
            Operator::Add => self.plus(right),
            Operator::Subtract => self.plus(&-right.clone()),
            Operator::Multiply => self.times(right),
            Operator::Divide => right.recip()?.and_then(|inverse| self.times(&inverse)),
            Operator::Power => {
                return right.as_rational().map_or(Ok(None), |exponent| self.power(exponent));
            }
        })
    }

    pub(crate) fn call(&self, function: Function) -> Folded {
        Ok(match function {
            Function::Sqrt => self.power(&HALF)?,
            Function::Cbrt => self.power(&Rational::new_const(1, 3))?,
            Function::Abs => Some(self.abs()),
            Function::Exp => self.exp()?,
            Function::Ln | Function::Log2 | Function::Log10 if self.sign() != Sign::Plus => {
                return Err(Undefined::Logarithm);
            }
            Function::Ln => self.ln(),
            Function::Log2 => self.logarithm(|x| whole_logarithm(x, 2).map(Self::from)),
            Function::Log10 => self.logarithm(|x| whole_logarithm(x, 10).map(Self::from)),
            Function::Sin => angles::sin(self),
            Function::Cos => angles::cos(self),
            Function::Tan => angles::tan(self)?,
            Function::Asin => angles::asin(self)?,
            Function::Acos => angles::acos(self)?,
            Function::Atan => angles::atan(self),
            Function::Cot => angles::cot(self)?,
            Function::Sec => angles::cos(self).map_or(Ok(None), |cosine| cosine.recip())?,
            Function::Csc => angles::sin(self).map_or(Ok(None), |sine| sine.recip())?,
            Function::Sinh | Function::Tanh => (self.sign() == Sign::NoSign).then(|| self.clone()),
            Function::Cosh => (self.sign() == Sign::NoSign).then(|| Rational::ONE.into()),
        })
    }

    fn exp(&self) -> Folded {
        match self {
            Self::Rational(x) => Ok(Self::monomial(Rational::ONE, Base::E, x.clone())),
            Self::Monomial(x) if x.exponent == Rational::ONE => match &x.base {
                Base::LogarithmOf(base) => Self::from(base.clone()).power(&x.coefficient),
                _ => Ok(None),
            },
            _ => Ok(None),
        }
    }

    fn ln(&self) -> Option<Self> {
        match self {
            Self::Monomial(x) if x.base == Base::E && x.coefficient == Rational::ONE => {
                Some(x.exponent.clone().into())
            }
            _ => self.logarithm(|x| {
                if *x == Rational::ONE {
                    return Some(Rational::ZERO.into());
                }
                let Power { base, exponent } = Power::of(x)?;
                Some(Self::multiple(exponent.into(), Base::LogarithmOf(base)))
            }),
        }
    }

    /// The logarithm of a positive root of a fraction, from that of fractions.
    fn logarithm(&self, of_fraction: impl Fn(&Rational) -> Option<Self>) -> Option<Self> {
        match self {
            Self::Rational(x) => of_fraction(x),
            Self::Quadratic(x) if x.offset.is_zero() => {
                of_fraction(&x.radicand)?.times(&HALF.into())
            }
            Self::Monomial(x) => match &x.base {
                Base::Fraction(base) => of_fraction(base)?
                    .times(&x.exponent.clone().into())?
                    .plus(&of_fraction(&x.coefficient)?),
                _ => None,
            },
            Self::Quadratic(_) => None,
        }
    }
}
