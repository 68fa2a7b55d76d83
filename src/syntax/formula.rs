//! The grammar of a formula, with a function for each level of precedence.

use alloc::format;

use num_bigint::Sign;

use super::literal::{Literal, Per, Shape, small_fraction};
use super::names::{Name, from_degrees};
use super::numeral::Numeral;
use super::quantity::check_no_unit;
use super::scanner::{SLASHES, Scanner};
use super::small_figures::{subscript, superscript};
use super::tokens::{Token, Tokens};
use crate::expression::{Function, Operator};
use crate::limits::MAX_EXPRESSION_DEPTH;
use crate::{Error, Expression, Rational};

#[derive(Default)]
pub(super) struct Formula<'a> {
    pub(super) tokens: Tokens<'a>,
    depth: usize,
    /// Whether something in it is written only in a spreadsheet.
    pub(super) is_from_spreadsheet: bool,
    /// Whether this is inside `root`, where x is a name.
    pub(super) has_variable: bool,
    /// A power under a sign or in an exponent, to which a spreadsheet gives another precedence.
    disputed_power: Option<Scanner<'a>>,
}

/// Whether an operand may be a product without a sign, as `2pi`, `20°` and `5%` are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OperandPosition {
    Free,
    /// After `/`, `^` or a root sign, where it is not plain how much of the product is meant.
    Bound(char),
}

const ROOT_SIGNS: [char; 3] = ['√', '∛', '∜'];

impl<'a> Formula<'a> {
    pub(super) fn scan(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let mut formula = Self { is_from_spreadsheet: scanner.eat(&['=']), ..Self::default() };
        formula.in_math_mode(scanner)?;
        match formula.disputed_power.filter(|_| formula.is_from_spreadsheet) {
            Some(at) => Err(at.fault("a spreadsheet reads -a^b as (-a)^b and a^b^c as (a^b)^c, unlike us; add the parentheses")),
            None => Ok(formula),
        }
    }

    pub(super) fn sum(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        self.product(scanner)?;
        loop {
            scanner.skip_spaces();
            let at = *scanner;
            let Some(sign) = scanner.sign() else { return Ok(()) };
            self.product(scanner)?;
            let operator = if sign == Sign::Minus { Operator::Subtract } else { Operator::Add };
            self.tokens.push(Token::Operate(operator), at)?;
        }
    }

    fn product(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        self.signed(scanner, OperandPosition::Free)?;
        loop {
            let is_tight = !scanner.skip_gaps() && scanner.follows_digit();
            let at = *scanner;
            if is_tight && scanner.sees(|ahead| ahead.eat(&['·', '⋅']) && ahead.at_digit()) {
                return Err(
                    at.fault("a raised dot may be a decimal point or a product; write . or *")
                );
            }
            let (operator, place) = if scanner.eat(&['*', '×', '·', '⋅'])
                || scanner.eat_command(&["cdot", "times"])
            {
                (Operator::Multiply, OperandPosition::Free)
            } else if scanner.eat(&SLASHES) || scanner.eat(&['÷']) || scanner.eat_command(&["div"])
            {
                (Operator::Divide, OperandPosition::Bound('/'))
            } else {
                return check_no_operand(scanner);
            };
            self.signed(scanner, place)?;
            self.tokens.push(Token::Operate(operator), at)?;
        }
    }

    fn signed(&mut self, scanner: &mut Scanner<'a>, place: OperandPosition) -> Result<(), Error> {
        scanner.skip_gaps();
        let at = *scanner;
        let is_negated = scanner.sign() == Some(Sign::Minus);
        scanner.skip_gaps();
        let power = self.deeper(scanner, |formula, scanner| formula.power(scanner, place))?;
        if is_negated || place == OperandPosition::Bound('^') {
            self.disputed_power = self.disputed_power.or(power);
        }
        if is_negated { self.tokens.push(Token::Negate, at) } else { Ok(()) }
    }

    /// Every recursion passes through here.
    pub(super) fn deeper<T>(
        &mut self,
        scanner: &mut Scanner<'a>,
        grammar: impl FnOnce(&mut Self, &mut Scanner<'a>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        scanner.check_limit("the formula", self.depth + 1, MAX_EXPRESSION_DEPTH, "levels")?;
        self.depth += 1;
        grammar(self, scanner).inspect(|_| self.depth -= 1)
    }

    /// Returns the place of its `^`, if it has one.
    fn power(
        &mut self,
        scanner: &mut Scanner<'a>,
        place: OperandPosition,
    ) -> Result<Option<Scanner<'a>>, Error> {
        let is_number = scanner.peek().is_some_and(|c| c.is_numeric() || matches!(c, '.' | ','));
        let start = *scanner;
        self.atom(scanner)?;
        let at = *scanner;
        if is_number {
            check_no_exponent(scanner, at.read_since(&start))?;
        }
        let unit = scanner.attempt(unit);
        if let Some(unit) = unit {
            self.tokens.push(Token::Apply(unit), at)?;
        }
        let caret = self.exponent(scanner)?;
        // LaTeX writes any product without a sign, and other text only a number before a name.
        let is_latex = start.peek() == Some('\\') || scanner.follows(&['}']);
        let has_factor = scanner.sees(|ahead| {
            ahead.skip_gaps();
            let is_plain_number = is_number
                && unit.is_none()
                && caret.is_none()
                && scanner.read_since(&at).is_empty();
            (is_latex || is_plain_number) && (at_name(ahead) || self.at_variable(ahead))
                || ahead.at_operand_command()
        });
        if let OperandPosition::Bound(symbol) = place
            && (has_factor || unit.is_some())
        {
            let a = if ROOT_SIGNS.contains(&symbol) { "" } else { "a" };
            return Err(at.fault(&format!(
                "this may mean ({a}{symbol}b)*c or {a}{symbol}(b*c); add the parentheses"
            )));
        }
        if has_factor {
            scanner.skip_gaps();
            if is_number && scanner.sees(Scanner::eat_fraction_command) {
                return Err(at.fault("this may be a mixed number or a product; write + or *"));
            }
            self.deeper(scanner, |formula, scanner| formula.power(scanner, OperandPosition::Free))?;
            self.tokens.push(Token::Operate(Operator::Multiply), at)?;
        }
        Ok(caret)
    }

    /// Raises the last operand to any power that follows, and returns the place of a `^`.
    fn exponent(&mut self, scanner: &mut Scanner<'a>) -> Result<Option<Scanner<'a>>, Error> {
        let at = *scanner;
        let has_caret = scanner.eat_token("^") || scanner.eat_token("**");
        if has_caret && scanner.peek() == Some('{') {
            self.deeper(scanner, Self::atom)?;
        } else if has_caret {
            self.signed(scanner, OperandPosition::Bound('^'))?;
        } else if let Some(exponent) = scanner.attempt(raised_figures) {
            if at.follows_digit() && scanner.sees(|ahead| ahead.eat(&SLASHES) && ahead.at_digit()) {
                return Err(at.fault(
                    "this may be a mixed number or a power; write a space and plain digits, or ^",
                ));
            }
            self.tokens.push(Token::Literal(exponent), at)?;
        } else {
            return Ok(None);
        }
        self.tokens.push(Token::Operate(Operator::Power), at)?;
        Ok(has_caret.then_some(at))
    }

    fn at_variable(&self, scanner: &Scanner) -> bool {
        self.has_variable && scanner.sees(|ahead| ahead.eat(&['x', 'X']) && !ahead.at_letter())
    }

    pub(super) fn atom(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        let at = *scanner;
        if scanner.at_opening() {
            return self.bracketed(scanner);
        }
        if let Some(sign) = scanner.take_if(|c| ROOT_SIGNS.contains(&c)) {
            self.signed(scanner, OperandPosition::Bound(sign))?;
            if sign == '∜' {
                self.tokens.push(Token::Constant(|| Rational::new_const(1, 4).into()), at)?;
                return self.tokens.push(Token::Operate(Operator::Power), at);
            }
            return self
                .tokens
                .push(Token::Call(if sign == '√' { Function::Sqrt } else { Function::Cbrt }), at);
        }
        if scanner.peek() == Some('\\') {
            return self.command(scanner);
        }
        if self.at_variable(scanner) {
            scanner.eat(&['x', 'X']);
            return self.tokens.push(Token::Variable, at);
        }
        if scanner.at_letter() {
            return self.named(scanner);
        }
        let shape = number(scanner)?;
        self.tokens.push(Token::Literal(Literal::positive(shape)), at)
    }
}

/// A numeral, `½` or `2½`. A slash or a hyphen here is an operator.
fn number<'a>(scanner: &mut Scanner<'a>) -> Result<Shape<'a>, Error> {
    if let Some(fraction) = small_fraction(scanner)? {
        return Ok(Shape::Quotient(fraction));
    }
    let whole = Numeral::scan_exact(scanner)?;
    let is_exponent = scanner.sees(|ahead| raised_figures(ahead).is_some());
    let fraction = if whole.is_whole() && !is_exponent { small_fraction(scanner)? } else { None };
    Ok(fraction.map_or(Shape::Plain(whole), |fraction| Shape::Mixed(whole, fraction)))
}

/// `²` or `⁻³`, unless it starts a fraction such as `¹⁶/₁₁₃`.
fn raised_figures<'a>(scanner: &mut Scanner<'a>) -> Option<Literal<'a>> {
    let sign = if scanner.eat(&['⁻']) { Sign::Minus } else { Sign::Plus };
    let figures = scanner.take_while(|c| superscript(c).is_some());
    let is_numerator =
        scanner.sees(|ahead| ahead.eat(&SLASHES) && ahead.peek().and_then(subscript).is_some());
    let is_exponent = (1..100).contains(&figures.len()) && !is_numerator;
    is_exponent.then(|| Literal { sign, shape: Shape::Plain(Numeral::of_digits(figures, 10)) })
}

/// Degrees, a percentage, ppm or ppb, as the function that converts from them.
fn unit(scanner: &mut Scanner) -> Option<fn(Expression) -> Expression> {
    if scanner.eat(&['%']) || scanner.eat_text("\\%") {
        return Some(|x| x * Per::Cent.unit());
    }
    match Per::scan_word(scanner) {
        Some(Per::Million) => return Some(|x| x * Per::Million.unit()),
        Some(Per::Billion) => return Some(|x| x * Per::Billion.unit()),
        _ => {}
    }
    let is_degrees = scanner.eat_degree_sign()
        || ["°", "degrees", "degree", "deg"].iter().any(|word| scanner.eat_word(word));
    is_degrees.then_some(from_degrees)
}

/// Whether a name that we know, or a root sign, is next. A mistyped function counts, to be refused
/// as one.
fn at_name(scanner: &Scanner) -> bool {
    scanner.sees(|ahead| {
        ahead.eat(&ROOT_SIGNS)
            || ahead.at_letter() && (Name::scan(ahead).is_ok() || ahead.peek() == Some('('))
    })
}

/// Refuses `2.5e` and `2 e-3`.
fn check_no_exponent(scanner: &Scanner, number: &str) -> Result<(), Error> {
    let mut ahead = *scanner;
    let is_spaced = ahead.skip_spaces();
    let is_ambiguous = ahead.eat(&['e', 'E'])
        && if is_spaced {
            ahead.sees(|end| end.sign().is_some() || end.at_digit())
        } else {
            number.contains(['.', ',']) && ahead.peek().is_none()
        };
    if is_ambiguous {
        return Err(ahead
            .fault("this may be a product with e or an exponent cut off; write *e or its digits"));
    }
    Ok(())
}

/// Refuses a second operand that follows with no operator.
fn check_no_operand(scanner: &Scanner) -> Result<(), Error> {
    let mut ahead = *scanner;
    if ahead.eat(&['('])
        || ahead.eat(&ROOT_SIGNS)
        || ahead.at_letter() && Name::scan(&mut ahead).is_ok()
    {
        return Err(ahead.fault("expected an operator before this; write * to multiply"));
    }
    check_no_unit(scanner)
}
