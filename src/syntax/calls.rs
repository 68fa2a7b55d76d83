//! Names in a formula, with their arguments.

use alloc::format;
use core::mem;

use super::formula::Formula;
use super::literal::{Literal, Shape};
use super::names::{Name, logarithm};
use super::numeral::Numeral;
use super::scanner::Scanner;
use super::separators::Separators;
use super::small_figures::subscript;
use super::tokens::Token;
use crate::Error;
use crate::expression::{Function, Operator};

impl<'a> Formula<'a> {
    pub(super) fn named(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        let at = *scanner;
        let token = match Name::scan(scanner)? {
            Name::Constant(value) => {
                self.is_from_spreadsheet |= scanner.eat_text("()");
                return self.tokens.push(Token::Constant(value), at);
            }
            Name::Power => return self.two_arguments(scanner, Token::Operate(Operator::Power), at),
            Name::Root => return self.root(scanner, at),
            Name::ProgramsLog if marks_within(scanner, ',') == 1 => {
                return self.two_arguments(
                    scanner,
                    Token::Combine(|x, base| logarithm(base, x)),
                    at,
                );
            }
            Name::ProgramsLog => Token::Call(Function::Ln),
            Name::LogToBase => self.base(scanner).map(|()| Token::Combine(logarithm))?,
            Name::Function(function) => Token::Call(function),
            Name::Conversion(convert) => Token::Apply(convert),
        };
        check_one_argument(&token, scanner)?;
        self.argument(scanner, &at).and_then(|()| self.tokens.push(token, at))
    }

    /// What follows `log` in `log_2`, `log_{1/2}` or `log₂`.
    fn base(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        let at = *scanner;
        let whole = if scanner.eat(&['_']) {
            scanner.take_while(|c| c.is_ascii_digit())
        } else {
            scanner.take_while(|c| subscript(c).is_some())
        };
        if whole.is_empty() {
            return self.deeper(scanner, Self::atom);
        }
        let base = Numeral::of_digits(whole, 10);
        base.check_length(&at)?;
        self.tokens.push(Token::Literal(Literal::positive(Shape::Plain(base))), at)
    }

    fn argument(&mut self, scanner: &mut Scanner<'a>, name_start: &Scanner) -> Result<(), Error> {
        let at = *scanner;
        scanner.skip_gaps();
        if scanner.at_opening() {
            return self.bracketed(scanner);
        }
        // LaTeX leaves out the parentheses, which is plain enough where one operand ends the term.
        let start = *scanner;
        if name_start.peek() == Some('\\') {
            self.deeper(scanner, Self::atom)?;
            self.any_degrees(scanner)?;
            if scanner.sees(|end| {
                end.skip_gaps();
                end.at_closing() || end.sign().is_some()
            }) {
                return Ok(());
            }
        }
        let operand = { start }.take_while(|c| c.is_alphanumeric() || matches!(c, '.' | '°'));
        let operand = if (1..20).contains(&operand.len()) { operand } else { "2" };
        let name = at.read_since(name_start);
        Err(at.fault(&format!("expected '(' around the argument, as in {name}({operand})")))
    }

    /// A comma always separates here.
    fn root(&mut self, scanner: &mut Scanner<'a>, at: Scanner<'a>) -> Result<(), Error> {
        let separators = mem::replace(&mut scanner.separators, Separators::NoCommas);
        let had_variable = mem::replace(&mut self.has_variable, true);
        scanner.expect("(")?;
        self.sum(scanner)?;
        let token = if scanner.eat(&[',', ';']) {
            self.sum(scanner).map(|()| Token::PlacedRoot)?
        } else {
            Token::OnlyRoot
        };
        (scanner.separators, self.has_variable) = (separators, had_variable);
        if scanner.eat(&[')']) {
            self.tokens.push(token, at)
        } else {
            Err(scanner.expected("an operator or ')'"))
        }
    }

    /// A comma always separates these, unless a spreadsheet's semicolon does.
    fn two_arguments(
        &mut self,
        scanner: &mut Scanner<'a>,
        token: Token<'a>,
        at: Scanner<'a>,
    ) -> Result<(), Error> {
        self.is_from_spreadsheet |= scanner.read_since(&at).eq_ignore_ascii_case("power");
        let outside = scanner.separators;
        let has_semicolon = marks_within(scanner, ';') > 0;
        if !has_semicolon {
            scanner.separators = Separators::NoCommas;
        }
        scanner.expect("(")?;
        self.sum(scanner)?;
        scanner.expect(if has_semicolon { ";" } else { "," })?;
        self.sum(scanner)?;
        scanner.separators = outside;
        if scanner.eat(&[')']) { self.tokens.push(token, at) } else { Err(scanner.expected("')'")) }
    }
}

/// How often a mark stands directly within the parentheses that are next.
fn marks_within(scanner: &Scanner, mark: char) -> usize {
    /// Two arguments are seldom further apart, and an unlimited search would take quadratic time.
    const FURTHEST: usize = 10_000;
    let mut depth = 0;
    let depths = scanner.rest().trim_start().chars().take(FURTHEST).map(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        (c, depth)
    });
    depths.take_while(|&(_, depth)| depth > 0).filter(|&found| found == (mark, 1)).count()
}

/// Other programs give these functions a second argument.
fn check_one_argument(token: &Token, scanner: &Scanner) -> Result<(), Error> {
    let other = match token {
        Token::Call(Function::Atan) => "atan(y/x) for the angle of a point with x above 0",
        Token::Call(Function::Ln) | Token::Combine(_) => "log_b(x) for a base b",
        _ => return Ok(()),
    };
    if marks_within(scanner, ',') == 1 && !scanner.separators.has_decimal_comma() {
        let mut inside = *scanner;
        inside.take_while(|c| c != ',');
        return Err(inside.fault(&format!("the comma may be part of a number or separate two; write a point for decimals, or {other}")));
    }
    Ok(())
}
