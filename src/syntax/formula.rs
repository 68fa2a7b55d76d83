//! The grammar of a formula, with a function for each level of precedence.

use alloc::{format, string::ToString, vec::Vec};

use num_bigint::Sign;

use super::literal::{Literal, Shape, small_fraction};
use super::names::Name;
use super::numeral::Numeral;
use super::quantity::check_no_unit;
use super::scanner::{SLASHES, Scanner};
use crate::expression::{Function, Operator};
use crate::limits::{MAX_EXPRESSION_BITS, MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_PARTS};
use crate::{Error, ErrorKind, Expression, Number};

/// Tokens in the order of their working.
pub(super) struct Formula<'a> {
    tokens: Vec<Placed<'a>>,
    depth: usize,
}

struct Placed<'a> {
    token: Token<'a>,
    at: Scanner<'a>,
}

enum Token<'a> {
    Literal(Literal<'a>),
    Constant(fn() -> Expression),
    Negate,
    Call(Function),
    Operate(Operator),
}

/// Whether an operand may be a product without a sign, as `2pi`, `20°` and `5%` are.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Free,
    /// After `/`, `^` or `√`, where it is not plain how much of the product is meant.
    Bound(char),
}

impl<'a> Formula<'a> {
    pub(super) fn scan(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let mut formula = Self { tokens: Vec::new(), depth: 0 };
        formula.sum(scanner).map(|()| formula)
    }

    fn sum(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        self.product(scanner)?;
        loop {
            scanner.skip_spaces();
            let at = *scanner;
            let Some(sign) = scanner.sign() else { return Ok(()) };
            self.product(scanner)?;
            self.push(
                Token::Operate(if sign == Sign::Minus {
                    Operator::Subtract
                } else {
                    Operator::Add
                }),
                at,
            )?;
        }
    }

    fn product(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        self.signed(scanner, Place::Free)?;
        loop {
            let is_tight = !scanner.skip_spaces() && scanner.follows_digit();
            let at = *scanner;
            if is_tight && scanner.sees(|ahead| ahead.eat(&['·', '⋅']) && ahead.at_digit()) {
                return Err(
                    at.fault("a raised dot may be a decimal point or a product; write . or *")
                );
            }
            let (operator, place) =
                match scanner.take_if(|c| "*×·⋅÷".contains(c) || SLASHES.contains(&c)) {
                    Some('*' | '×' | '·' | '⋅') => (Operator::Multiply, Place::Free),
                    Some(_) => (Operator::Divide, Place::Bound('/')),
                    None => return check_no_operand(scanner),
                };
            self.signed(scanner, place)?;
            self.push(Token::Operate(operator), at)?;
        }
    }

    /// Every recursion passes through here.
    fn signed(&mut self, scanner: &mut Scanner<'a>, place: Place) -> Result<(), Error> {
        scanner.skip_spaces();
        let at = *scanner;
        if self.depth == MAX_EXPRESSION_DEPTH {
            return Err(at.error(
                ErrorKind::LimitExceeded,
                &format!("the formula is past the limit of {MAX_EXPRESSION_DEPTH} levels"),
            ));
        }
        let sign = scanner.sign();
        scanner.skip_spaces();
        self.depth += 1;
        self.power(scanner, place)?;
        self.depth -= 1;
        if sign == Some(Sign::Minus) { self.push(Token::Negate, at) } else { Ok(()) }
    }

    fn power(&mut self, scanner: &mut Scanner<'a>, place: Place) -> Result<(), Error> {
        let is_number = scanner.peek().is_some_and(|c| c.is_numeric() || matches!(c, '.' | ','));
        let start = *scanner;
        self.atom(scanner)?;
        let at = *scanner;
        if is_number
            && at.read_since(&start).contains(['.', ','])
            && at.sees(|ahead| ahead.eat(&['e', 'E']) && ahead.peek().is_none())
        {
            scanner.eat(&['e', 'E']);
            return Err(scanner.fault(
                "this may be a product with e or an exponent cut off; write *e or its digits",
            ));
        }
        let factor: Option<fn() -> Expression> = match scanner.take_if(|c| matches!(c, '°' | '%'))
        {
            Some('°') => Some(|| Expression::from(Number::PI) / 180u8),
            Some(_) => Some(|| Expression::from(1u8) / 100u8),
            None => None,
        };
        let has_name =
            factor.is_none() && is_number && (scanner.at_letter() || scanner.peek() == Some('√'));
        if let Place::Bound(symbol) = place
            && (has_name || factor.is_some())
        {
            let a = if symbol == '√' { "" } else { "a" };
            return Err(at.fault(&format!(
                "this may mean ({a}{symbol}b)*c or {a}{symbol}(b*c); add the parentheses"
            )));
        }
        if has_name {
            if scanner.at_letter()
                && !scanner.sees(|ahead| Name::scan(ahead).is_ok() || ahead.peek() == Some('('))
            {
                check_no_unit(scanner)?;
            }
            self.power(scanner, Place::Free)?;
            return self.push(Token::Operate(Operator::Multiply), at);
        }
        if let Some(factor) = factor {
            self.push(Token::Constant(factor), at)?;
            self.push(Token::Operate(Operator::Multiply), at)?;
        }
        let at = *scanner;
        if scanner.eat_token("^") || scanner.eat_token("**") {
            self.signed(scanner, Place::Bound('^'))?;
            self.push(Token::Operate(Operator::Power), at)?;
        }
        Ok(())
    }

    fn atom(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        let at = *scanner;
        if scanner.peek() == Some('(') {
            return self.parenthesised(scanner);
        }
        if scanner.eat(&['√']) {
            self.signed(scanner, Place::Bound('√'))?;
            return self.push(Token::Call(Function::Sqrt), at);
        }
        if !scanner.at_letter() {
            let shape = number(scanner)?;
            return self.push(Token::Literal(Literal { sign: Sign::Plus, shape }), at);
        }
        match Name::scan(scanner)? {
            Name::Constant(value) => self.push(Token::Constant(value), at),
            Name::Function(function) => {
                self.parenthesised(scanner).and_then(|()| self.push(Token::Call(function), at))
            }
        }
    }

    fn parenthesised(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        scanner.expect("(")?;
        self.sum(scanner)?;
        if scanner.eat(&[')']) { Ok(()) } else { Err(scanner.expected("')'")) }
    }

    fn push(&mut self, token: Token<'a>, at: Scanner<'a>) -> Result<(), Error> {
        if self.tokens.len() == MAX_EXPRESSION_PARTS {
            return Err(at.error(
                ErrorKind::LimitExceeded,
                &format!("the formula is past the limit of {MAX_EXPRESSION_PARTS} parts"),
            ));
        }
        self.tokens.push(Placed { token, at });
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
        for Placed { token, at } in self.tokens {
            let value = match token {
                Token::Literal(literal) => Ok(literal.value().into()),
                Token::Constant(value) => Ok(value()),
                Token::Negate => Ok(-pop(&mut stack)),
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

/// A numeral, `½` or `2½`. A slash or a hyphen here is an operator.
fn number<'a>(scanner: &mut Scanner<'a>) -> Result<Shape<'a>, Error> {
    if let Some(fraction) = small_fraction(scanner)? {
        return Ok(Shape::Quotient(fraction));
    }
    let whole = Numeral::scan_exact(scanner)?;
    let fraction = if whole.is_whole() { small_fraction(scanner)? } else { None };
    Ok(fraction.map_or(Shape::Plain(whole), |fraction| Shape::Mixed(whole, fraction)))
}

/// Two operands side by side want an operator.
fn check_no_operand(scanner: &Scanner) -> Result<(), Error> {
    let mut ahead = *scanner;
    if ahead.eat(&['(', '√']) || ahead.at_letter() && Name::scan(&mut ahead).is_ok() {
        return Err(ahead.fault("expected an operator before this; write * to multiply"));
    }
    check_no_unit(scanner)
}
