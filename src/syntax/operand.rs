//! The value of a part of a formula: a number, or inside `root` a polynomial.

use alloc::{format, string::ToString};

use crate::budget::Budget;
use crate::expression::Operator;
use crate::expression::algebraic::{Polynomial, RealRoots, too_long};
use crate::limits::MAX_ROOT_DEGREE;
use crate::{Error, ErrorKind, Expression, Rational};

pub(super) enum Operand {
    Number(Expression),
    Polynomial(Polynomial),
}

impl Operand {
    pub(super) fn number(self) -> Result<Expression, Error> {
        match self {
            Self::Number(x) => Ok(x),
            Self::Polynomial(_) => Err(no_polynomial()),
        }
    }

    fn polynomial(self) -> Result<Polynomial, Error> {
        match self {
            Self::Number(x) => {
                x.as_rational().map(|x| Polynomial::new([x])).ok_or_else(no_polynomial)?.checked()
            }
            Self::Polynomial(polynomial) => Ok(polynomial),
        }
    }

    pub(super) fn negated(self) -> Self {
        match self {
            Self::Number(x) => Self::Number(-x),
            Self::Polynomial(polynomial) => Self::Polynomial(polynomial.scaled(&-Rational::ONE)),
        }
    }

    pub(super) fn operate(
        self,
        operator: Operator,
        right: Self,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let (left, right) = match (self, right) {
            (Self::Number(a), Self::Number(b)) => return a.operate(operator, b).map(Self::Number),
            (left, right) => (left.polynomial()?, right),
        };
        let mut times = |a: &Polynomial, b: &Polynomial| {
            let count = 16 * (a.degree() + 1) * (b.degree() + 1);
            budget
                .spend_products(count, a.bits())
                .map_err(too_long)
                .and_then(|()| a.times(b).checked())
        };
        let result = match operator {
            Operator::Add => left.plus(&Rational::ONE, 0, &right.polynomial()?),
            Operator::Subtract => left.plus(&-Rational::ONE, 0, &right.polynomial()?),
            Operator::Multiply => times(&left, &right.polynomial()?)?,
            Operator::Divide => {
                let reciprocal = Expression::from(1u8).operate(operator, right.number()?)?;
                times(&left, &Self::Number(reciprocal).polynomial()?)?
            }
            Operator::Power => {
                let power = right.number()?.as_rational().cloned();
                let power = power.filter(|power| power.is_integer() && !power.is_negative());
                let power = usize::try_from(&power.ok_or_else(no_polynomial)?)
                    .ok()
                    .filter(|&power| power <= MAX_ROOT_DEGREE);
                (0..power.ok_or_else(Polynomial::too_large)?)
                    .try_fold(Polynomial::new([1u8]), |product, _| times(&product, &left))?
            }
        };
        result.checked().map(Self::Polynomial)
    }

    pub(super) fn root(
        self,
        place: Option<Self>,
        budget: &mut Budget,
    ) -> Result<Expression, Error> {
        let place = place.map(Self::number).transpose()?;
        match self {
            Self::Polynomial(polynomial) => {
                // Roots count from 1, so 0 stands for any invalid index and is refused.
                let place =
                    place.map(|k| k.as_rational().and_then(|k| k.try_into().ok()).unwrap_or(0));
                RealRoots::of(&polynomial, budget)?.choose(place).map(Expression::of_root)
            }
            Self::Number(x) => {
                let [x, degree] = [x, place.unwrap_or(2u8.into())].map(|part| {
                    let text = part.to_string();
                    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
                        text
                    } else {
                        format!("({text})")
                    }
                });
                let power = if x.len() + degree.len() <= 60 {
                    format!("{x}^(1/{degree})")
                } else {
                    "a^(1/n)".into()
                };
                let message =
                    format!("root takes a polynomial in x; for a root of a number, write {power}");
                Err(Error::new(ErrorKind::InvalidArgument, message))
            }
        }
    }
}

fn no_polynomial() -> Error {
    let message =
        "x may stand only in a polynomial, with fractions as coefficients and whole powers";
    Error::new(ErrorKind::InvalidArgument, message)
}
