//! Brackets, and what LaTeX adds to a formula.

use alloc::format;

use super::formula::Formula;
use super::literal::{Literal, Shape};
use super::names::from_degrees;
use super::numeral::Numeral;
use super::scanner::Scanner;
use super::tokens::Token;
use crate::expression::{Function, Operator};
use crate::{Error, Expression};

const BRACKETS: [[&str; 2]; 3] = [["(", ")"], ["{", "}"], ["\\left(", "\\right)"]];

const MATH_MODES: [[&str; 2]; 4] = [["$$", "$$"], ["$", "$"], ["\\(", "\\)"], ["\\[", "\\]"]];

impl Scanner<'_> {
    /// Consumes white space, and LaTeX's. Returns whether there was any.
    pub(super) fn skip_gaps(&mut self) -> bool {
        let gap = |ahead: &mut Self| {
            (ahead.skip_spaces() || ahead.eat(&['\\']) && ahead.eat(&[',', ';', '!', ' ']))
                .then_some(())
        };
        core::iter::from_fn(|| self.attempt(gap)).count() > 0
    }

    /// Consumes a backslash and one of these words.
    pub(super) fn eat_command(&mut self, words: &[&str]) -> bool {
        self.eat_if(|ahead| {
            ahead.eat(&['\\']) && words.contains(&ahead.take_while(|c| c.is_ascii_alphabetic()))
        })
    }

    pub(super) fn eat_fraction_command(&mut self) -> bool {
        self.eat_command(&["frac", "dfrac", "tfrac", "cfrac"])
    }

    /// Whether a command that starts an operand is next.
    pub(super) fn at_operand_command(&self) -> bool {
        !self.sees(|ahead| ahead.eat_command(&["cdot", "times", "div", "right"]))
            && self.sees(|ahead| ahead.eat(&['\\']) && ahead.at_letter())
    }

    pub(super) fn eat_degree_sign(&mut self) -> bool {
        ["°", "^\\circ", "^{\\circ}", "\\degree"].iter().any(|sign| self.eat_text(sign))
    }

    pub(super) fn at_opening(&self) -> bool {
        BRACKETS.iter().any(|[open, _]| self.sees(|ahead| ahead.eat_text(open)))
    }

    pub(super) fn at_closing(&self) -> bool {
        self.peek().is_none()
            || BRACKETS
                .iter()
                .chain(&MATH_MODES)
                .any(|[_, close]| self.sees(|ahead| ahead.eat_text(close)))
    }
}

impl<'a> Formula<'a> {
    /// A whole formula, with any marks that set it off from LaTeX's text.
    pub(super) fn in_math_mode(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        let rest = scanner.rest().trim_end();
        // `$5$` may be money.
        let is_around = |[open, close]: &[&str; 2]| {
            rest.strip_prefix(open)
                .is_some_and(|rest| rest.ends_with(close) && rest.contains(['\\', '^', '/']))
        };
        let [open, close] = MATH_MODES.into_iter().find(is_around).unwrap_or(["", ""]);
        scanner.eat_text(open);
        self.sum(scanner)?;
        if scanner.eat_text(close) { Ok(()) } else { Err(scanner.expected("the end")) }
    }

    pub(super) fn bracketed(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        let [_, close] = BRACKETS
            .into_iter()
            .find(|[open, _]| scanner.eat_text(open))
            .ok_or_else(|| scanner.expected("'('"))?;
        self.sum(scanner)?;
        if scanner.eat_text(close) { Ok(()) } else { Err(scanner.expected(&format!("'{close}'"))) }
    }

    /// An operand that starts with a backslash.
    pub(super) fn command(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        let at = *scanner;
        if scanner.eat_fraction_command() {
            self.group(scanner).and_then(|()| self.group(scanner))?;
            return self.tokens.push(Token::Operate(Operator::Divide), at);
        }
        if !scanner.eat_command(&["sqrt"]) {
            return self.named(scanner);
        }
        if !scanner.eat_token("[") {
            return self
                .group(scanner)
                .and_then(|()| self.tokens.push(Token::Call(Function::Sqrt), at));
        }
        self.sum(scanner).and_then(|()| scanner.expect("]")).and_then(|()| self.group(scanner))?;
        let root = |degree, x: Expression| {
            x.operate(Operator::Power, Expression::from(1u8).operate(Operator::Divide, degree)?)
        };
        self.tokens.push(Token::Combine(root), at)
    }

    /// A command's argument: braces, or one digit or name, as in `\frac12` and `\frac\pi4`.
    fn group(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        scanner.skip_gaps();
        let at = *scanner;
        if scanner.take_if(|c| c.is_ascii_digit()).is_none() {
            return self.deeper(scanner, Self::atom);
        }
        let digit = Shape::Plain(Numeral::of_digits(scanner.read_since(&at), 10));
        self.tokens.push(Token::Literal(Literal::positive(digit)), at)
    }

    /// Converts the last operand if a sign for degrees follows.
    pub(super) fn any_degrees(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        let at = *scanner;
        if scanner.eat_degree_sign() {
            self.tokens.push(Token::Apply(from_degrees), at)
        } else {
            Ok(())
        }
    }
}
