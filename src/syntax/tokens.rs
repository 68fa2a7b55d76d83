//! A formula's tokens, in postfix order, and their evaluation.

use alloc::{format, string::ToString, vec::Vec};

use super::literal::Literal;
use super::operand::Operand;
use super::scanner::Scanner;
use crate::budget::Budget;
use crate::expression::algebraic::Polynomial;
use crate::expression::{Function, Operator};
use crate::limits::{MAX_EXPRESSION_BITS, MAX_EXPRESSION_PARTS, MAX_ROOT_STEPS};
use crate::{Error, ErrorKind, Expression};

#[derive(Default)]
pub(super) struct Tokens<'a>(Vec<Placed<'a>>);

struct Placed<'a> {
    token: Token<'a>,
    at: Scanner<'a>,
}

pub(super) type Combination = fn(Expression, Expression) -> Result<Expression, Error>;

pub(super) enum Token<'a> {
    Literal(Literal<'a>),
    Constant(fn() -> Expression),
    /// The x of a polynomial.
    Variable,
    Negate,
    /// `root(P)`.
    OnlyRoot,
    /// `root(P, k)`.
    PlacedRoot,
    Call(Function),
    Operate(Operator),
    /// A function of one operand that is defined by the others, such as `radians`.
    Apply(fn(Expression) -> Expression),
    /// Such a function of two operands, such as a logarithm to a base.
    Combine(Combination),
}

impl<'a> Tokens<'a> {
    pub(super) fn push(&mut self, token: Token<'a>, at: Scanner<'a>) -> Result<(), Error> {
        at.check_limit("the formula", self.0.len() + 1, MAX_EXPRESSION_PARTS, "parts")?;
        self.0.push(Placed { token, at });
        Ok(())
    }

    /// Folds the formula, and proves that it has a value.
    pub(super) fn value(self) -> Result<Expression, Error> {
        /// Arithmetic on values this short costs little, however much of it there is.
        const FREE_BITS: u64 = 4096;
        let (mut stack, mut bits) = (Vec::new(), 0);
        let mut budget = Budget::of(MAX_ROOT_STEPS);
        for Placed { token, at } in self.0 {
            let value = token
                .work(&mut stack, &mut budget)
                .map_err(|error| at.error(error.kind(), &error.to_string()))?;
            if let Operand::Number(number) = &value {
                bits += number.exact_bits().saturating_sub(FREE_BITS);
            }
            if bits > MAX_EXPRESSION_BITS {
                let problem = format!(
                    "the exact values in the formula are past the limit of {MAX_EXPRESSION_BITS} bits in all"
                );
                return Err(at.error(ErrorKind::LimitExceeded, &problem));
            }
            stack.push(value);
        }
        pop(&mut stack).number()?.checked()
    }
}

impl Token<'_> {
    /// Takes its operands from the stack.
    fn work(self, stack: &mut Vec<Operand>, budget: &mut Budget) -> Result<Operand, Error> {
        Ok(Operand::Number(match self {
            Self::Variable => return Ok(Operand::Polynomial(Polynomial::new([0u8, 1]))),
            Self::Negate => return Ok(pop(stack).negated()),
            Self::Operate(operator) => {
                let right = pop(stack);
                return pop(stack).operate(operator, right, budget);
            }
            Self::Literal(literal) => literal.value().into(),
            Self::Constant(value) => value(),
            Self::Apply(function) => function(pop(stack).number()?),
            Self::Combine(function) => {
                let second = pop(stack).number()?;
                function(pop(stack).number()?, second)?
            }
            Self::Call(function) => pop(stack).number()?.call(function)?,
            Self::OnlyRoot => pop(stack).root(None, budget)?,
            Self::PlacedRoot => {
                let place = pop(stack);
                pop(stack).root(Some(place), budget)?
            }
        }))
    }
}

fn pop(stack: &mut Vec<Operand>) -> Operand {
    stack.pop().expect("each token follows its operands")
}
