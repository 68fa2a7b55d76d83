//! Writing a formula so that it reads back as the same steps.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt;

use num_bigint::Sign;

use super::exact::{Base, Exact, Monomial};
use super::formula::Expression;
use super::operation::Operator;
use super::step::{Step, operand};
use crate::Rational;
use crate::rational::padding::write_symbolic;
use crate::real::{scientific_notation, write_fixed};

/// How tightly some text holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    /// Also anything with a sign.
    Product,
    Power,
    Atom,
}

struct Written {
    text: String,
    binding: Binding,
}

impl Written {
    fn atom(text: impl Into<String>) -> Self {
        Self { text: text.into(), binding: Binding::Atom }
    }

    fn fraction(x: &Rational) -> Self {
        let binding =
            if x.is_integer() && !x.is_negative() { Binding::Atom } else { Binding::Product };
        Self { text: x.to_string(), binding }
    }

    fn call(name: &str, argument: Self) -> Self {
        Self::atom(format!("{name}({})", argument.text))
    }

    fn at_least(self, binding: Binding) -> String {
        if self.binding >= binding { self.text } else { format!("({})", self.text) }
    }

    fn negated(self) -> Self {
        Self { text: format!("-{}", self.at_least(Binding::Power)), binding: Binding::Product }
    }

    fn operate(self, operator: Operator, right: Self) -> Self {
        use Binding::*;
        let (symbol, binding, [of_left, of_right]) = match operator {
            Operator::Add => (" + ", Sum, [Sum, Product]),
            Operator::Subtract => (" - ", Sum, [Sum, Product]),
            Operator::Multiply => ("*", Product, [Product, Power]),
            Operator::Divide => ("/", Product, [Product, Power]),
            Operator::Power => ("^", Power, [Atom, Power]),
        };
        Self { text: self.at_least(of_left) + symbol + &right.at_least(of_right), binding }
    }

    fn exact(value: &Exact) -> Self {
        match value {
            Exact::Rational(x) => Self::fraction(x),
            Exact::Quadratic(x) => {
                let binding = match (x.has_denominator(), x.offset.is_zero(), x.sign) {
                    (false, false, _) => Binding::Sum,
                    (false, true, Sign::Plus) => Binding::Atom,
                    _ => Binding::Product,
                };
                Self { text: x.to_string(), binding }
            }
            Exact::Monomial(x) => Self::monomial(x),
        }
    }

    /// As in `-3*pi/4` and `1/(2*pi)`.
    fn monomial(Monomial { coefficient, base, exponent }: &Monomial) -> Self {
        let is_below = exponent.is_negative() && (*base != Base::E || exponent.bits() == 1);
        let exponent = if is_below { -exponent } else { exponent.clone() };
        let raised = |base: Self| match exponent.to_parts::<u8>() {
            Ok((1, 1)) => base,
            Ok((1, 2)) => Self::call("sqrt", base),
            Ok((1, 3)) => Self::call("cbrt", base),
            _ => base.operate(Operator::Power, Self::fraction(&exponent)),
        };
        let power = match base {
            Base::Pi => raised(Self::atom("pi")),
            Base::E if exponent == Rational::ONE => Self::atom("e"),
            Base::E => Self::call("exp", Self::fraction(&exponent)),
            Base::LogarithmOf(x) => raised(Self::call("ln", Self::fraction(x))),
            Base::Fraction(x) => raised(Self::fraction(x)),
        };
        let times = |whole: &Rational, power: Self| match whole.bits() {
            1 if whole.is_negative() => power.negated(),
            1 => power,
            _ => Self::fraction(whole).operate(Operator::Multiply, power),
        };
        let [num, den] = [coefficient.numer(), coefficient.denom()].map(Rational::from);
        match (is_below, coefficient.is_integer()) {
            (true, _) => Self::fraction(&num).operate(Operator::Divide, times(&den, power)),
            (false, true) => times(&num, power),
            (false, false) => times(&num, power).operate(Operator::Divide, Self::fraction(&den)),
        }
    }
}

fn symbols(steps: &[Step]) -> String {
    let mut stack: Vec<Written> = Vec::new();
    for step in steps {
        let written = match step {
            Step::Value(value) => Written::exact(value),
            Step::Root(root) => Written::atom(root.to_string()),
            Step::Negate => operand(&mut stack).negated(),
            Step::Call(function) => Written::call(function.name(), operand(&mut stack)),
            Step::Raise(exponent) => {
                operand(&mut stack).operate(Operator::Power, Written::fraction(exponent))
            }
            Step::Operate(operator) => {
                let right = operand(&mut stack);
                operand(&mut stack).operate(*operator, right)
            }
        };
        stack.push(written);
    }
    operand(&mut stack).text
}

/// Writes the simplified formula, in a form that can be parsed back.
///
/// With a precision, as in `{:.50}`, it writes the nearest decimal. A value that cannot be told
/// apart from a tie is rounded as a tie. If the value is undefined, the formula is written.
impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.as_rational(), f.precision()) {
            (Some(fraction), _) => fmt::Display::fmt(fraction, f),
            (None, Some(places)) => write_fixed(self, places, f),
            (None, None) => write_symbolic(&symbols(&self.steps), f),
        }
    }
}

impl fmt::Debug for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

scientific_notation!(Expression, Expression::as_rational);
