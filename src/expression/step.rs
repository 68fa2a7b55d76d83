//! The steps of a formula, in the order of evaluation, and their value as a ball.
//!
//! A flat list, unlike a tree, is dropped, cloned, compared and evaluated without recursion.

use alloc::{boxed::Box, vec::Vec};

use num_bigint::Sign;

use super::algebraic::Root;
use super::ball::{Ball, Fault};
use super::exact::{Base, Exact, Monomial};
use super::operation::{Function, Operator};
use crate::Rational;
use crate::interrupt::checkpoint;
use crate::limits::MAX_RESULT_BITS;

/// Each takes its operands from a stack, and leaves its result there.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Step {
    Value(Exact),
    Root(Box<Root>),
    Negate,
    Call(Function),
    /// A power whose exponent is a fraction.
    Raise(Rational),
    Operate(Operator),
}

/// The top of a stack that the steps have filled.
pub(super) fn operand<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("each step follows its operands")
}

impl Step {
    /// Roughly the time that it takes at any long precision, in products.
    pub(super) fn cost(&self) -> u64 {
        const SERIES: u64 = 128;
        match self {
            Self::Negate
            | Self::Call(Function::Abs)
            | Self::Operate(Operator::Add | Operator::Subtract) => 1,
            Self::Value(Exact::Rational(_))
            | Self::Operate(Operator::Multiply | Operator::Divide) => 2,
            Self::Value(Exact::Quadratic(_)) | Self::Call(Function::Sqrt | Function::Cbrt) => 8,
            Self::Raise(exponent) if exponent.is_integer() && exponent.bits() <= 32 => {
                2 * exponent.bits()
            }
            Self::Value(Exact::Monomial(x)) if x.base == Base::Pi && x.exponent.bits() == 1 => {
                SERIES / 4
            }
            Self::Root(root) => 4 * root.polynomial.degree() as u64,
            Self::Call(Function::Exp | Function::Ln) => SERIES,
            _ => 2 * SERIES,
        }
    }
}

pub(super) fn evaluate(steps: &[Step], precision: u64) -> Result<Ball, Fault> {
    let mut stack: Vec<Ball> = Vec::new();
    for step in steps {
        checkpoint();
        let result = match step {
            Step::Value(value) => ball_of(value, precision)?,
            Step::Root(root) => root.newton.ball(precision)?,
            Step::Negate => -operand(&mut stack),
            Step::Call(function) => call(*function, operand(&mut stack), precision)?,
            Step::Raise(exponent) => operand(&mut stack).raised(exponent, precision)?,
            Step::Operate(operator) => {
                let (right, left) = (operand(&mut stack), operand(&mut stack));
                match operator {
                    Operator::Add => left.plus(&right, precision),
                    Operator::Subtract => left.minus(&right, precision),
                    Operator::Multiply => left.times(&right, precision),
                    Operator::Divide => left.over(&right, precision)?,
                    Operator::Power => left.power(&right, precision)?,
                }
            }
        };
        stack.push(in_range(result, precision)?);
    }
    Ok(operand(&mut stack))
}

/// Keeps every exponent far from overflowing.
fn in_range(ball: Ball, precision: u64) -> Result<Ball, Fault> {
    let (top, least) = (ball.top(), -((MAX_RESULT_BITS + precision) as i64));
    match ball.is_sharp() {
        true if top.unsigned_abs() > MAX_RESULT_BITS => Err(Fault::OutOfRange),
        false if top > MAX_RESULT_BITS as i64 => Err(Fault::Imprecise(precision)),
        false if top < least => Ok(ball.at_exponent(least)),
        _ => Ok(ball),
    }
}

fn ball_of(value: &Exact, precision: u64) -> Result<Ball, Fault> {
    let of = |x: &Rational| Ball::of(x, precision);
    match value {
        Exact::Rational(x) => Ok(of(x)),
        Exact::Quadratic(x) => {
            let root = of(&x.radicand).root(2, precision)?;
            let root = if x.sign == Sign::Minus { -root } else { root };
            if x.offset.sign() != -x.sign {
                return Ok(of(&x.offset).plus(&root, precision));
            }
            // Where the two would cancel, the conjugate's do not.
            of(&(x.offset.pow(2) - &x.radicand))
                .over(&of(&x.offset).minus(&root, precision), precision)
        }
        Exact::Monomial(Monomial { coefficient, base, exponent }) => {
            let power = match base {
                Base::Pi => Ball::pi(precision).raised(exponent, precision),
                Base::E => of(exponent).exp(precision),
                Base::LogarithmOf(x) => of(x).ln(precision)?.raised(exponent, precision),
                Base::Fraction(x) => of(x).raised(exponent, precision),
            };
            Ok(power?.times(&of(coefficient), precision))
        }
    }
}

fn call(function: Function, x: Ball, precision: u64) -> Result<Ball, Fault> {
    let logarithm = |base: u8| {
        x.ln(precision)?.over(&Ball::of(&base.into(), precision).ln(precision)?, precision)
    };
    match function {
        Function::Sqrt => x.root(2, precision),
        Function::Cbrt => x.root(3, precision),
        Function::Abs => Ok(x.abs()),
        Function::Exp => x.exp(precision),
        Function::Ln => x.ln(precision),
        Function::Log2 => logarithm(2),
        Function::Log10 => logarithm(10),
        Function::Sin => Ok(x.cos_sin(precision)?.y),
        Function::Cos => Ok(x.cos_sin(precision)?.x),
        Function::Tan => x.tan(precision),
        Function::Asin => x.asin(precision),
        Function::Acos => x.acos(precision),
        Function::Atan => x.atan(precision),
        Function::Cot => x.cos_sin(precision).and_then(|turn| turn.x.over(&turn.y, precision)),
        Function::Sec => Ball::ONE.over(&x.cos_sin(precision)?.x, precision),
        Function::Csc => Ball::ONE.over(&x.cos_sin(precision)?.y, precision),
        Function::Sinh => Ok(x.cosh_sinh(precision)?.y),
        Function::Cosh => Ok(x.cosh_sinh(precision)?.x),
        Function::Tanh => x.tanh(precision),
    }
}
