//! The operator traits for [`Expression`].

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::formula::Expression;
use super::operation::Operator;
use super::step::Step;

macro_rules! operator {
    ($Trait:ident $method:ident $operator:ident) => {
        impl<T: Into<Expression>> $Trait<T> for Expression {
            type Output = Self;

            #[track_caller]
            fn $method(self, right: T) -> Self {
                self.operate(Operator::$operator, right.into()).expect("attempt to divide by zero")
            }
        }

        impl<T: Into<Expression>> $Trait<T> for &Expression {
            type Output = Expression;

            #[track_caller]
            fn $method(self, right: T) -> Expression {
                self.clone().$method(right)
            }
        }
    };
}
operator!(Add add Add);
operator!(Sub sub Subtract);
operator!(Mul mul Multiply);
operator!(Div div Divide);

impl Neg for Expression {
    type Output = Self;

    fn neg(self) -> Self {
        match self.exact() {
            Some(value) => Self::of_exact(-value.clone()),
            None => self.then(Step::Negate),
        }
    }
}

impl Neg for &Expression {
    type Output = Expression;

    fn neg(self) -> Expression {
        -self.clone()
    }
}
