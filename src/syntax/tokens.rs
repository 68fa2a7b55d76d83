//! A formula's tokens, in the order of their working, and their value.

use alloc::{format, string::ToString, vec::Vec};

use super::literal::Literal;
use super::scanner::Scanner;
use crate::expression::{Function, Operator};
use crate::limits::{MAX_EXPRESSION_BITS, MAX_EXPRESSION_PARTS};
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
    Call(Function),
    Operate(Operator),
    /// Another spelling of some of those, on one operand.
    Apply(fn(Expression) -> Expression),
    /// The same on two.
    Combine(Combination),
}

impl<'a> Tokens<'a> {
    pub(super) fn push(&mut self, token: Token<'a>, at: Scanner<'a>) -> Result<(), Error> {
        if self.0.len() == MAX_EXPRESSION_PARTS {
            return Err(at.error(
                ErrorKind::LimitExceeded,
                &format!("the formula is past the limit of {MAX_EXPRESSION_PARTS} parts"),
            ));
        }
        self.0.push(Placed { token, at });
        Ok(())
    }

    /// Folds the formula, and proves that it has a value.
    pub(super) fn value(self) -> Result<Expression, Error> {
        /// Arithmetic on values this short costs little, however much of it there is.
        const FREE_BITS: u64 = 4096;
        let mut stack: Vec<Expression> = Vec::new();
        let pop =
            |stack: &mut Vec<Expression>| stack.pop().expect("each token follows its operands");
        let mut bits = 0;
        for Placed { token, at } in self.0 {
            let value = match token {
                Token::Literal(literal) => Ok(literal.value().into()),
                Token::Constant(value) => Ok(value()),
                Token::Apply(function) => Ok(function(pop(&mut stack))),
                Token::Combine(function) => {
                    let second = pop(&mut stack);
                    function(pop(&mut stack), second)
                }
                Token::Call(function) => pop(&mut stack).call(function),
                Token::Operate(operator) => {
                    let right = pop(&mut stack);
                    pop(&mut stack).operate(operator, right)
                }
            };
            let value = value.map_err(|error| at.error(error.kind(), &error.to_string()))?;
            bits += value.exact_bits().saturating_sub(FREE_BITS);
            if bits > MAX_EXPRESSION_BITS {
                let problem = format!(
                    "the exact values in the formula are past the limit of {MAX_EXPRESSION_BITS} bits in all"
                );
                return Err(at.error(ErrorKind::LimitExceeded, &problem));
            }
            stack.push(value);
        }
        pop(&mut stack).checked()
    }
}
