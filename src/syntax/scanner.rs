//! A cursor over typed text, shared by every parser in the crate.

use alloc::{format, vec::Vec};

use num_bigint::{BigInt, BigUint, Sign};

use crate::error::quoted;
use crate::integer::from_digits;
use crate::limits::MAX_DIGITS;
use crate::{Error, ErrorKind};

const MINUS_SIGNS: [char; 3] = ['-', '−', '–'];

#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Scanner<'a> {
    /// Parses the whole of `text`, apart from white space around it.
    pub(crate) fn parse<T>(
        text: &'a str,
        grammar: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut scanner = Self { text, rest: text.trim_start() };
        let value = grammar(&mut scanner)?;
        scanner.skip_spaces();
        match scanner.peek() {
            None => Ok(value),
            Some(',') => Err(scanner
                .fault("a comma is ambiguous; write a point for decimals and _ between groups")),
            Some(_) if matches!(scanner.rest.trim_end(), "..." | "…") => {
                Err(scanner.fault("write repeating digits in parentheses, as in 0.(3)"))
            }
            Some(_) => Err(scanner.expected("the end")),
        }
    }

    pub(crate) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub(crate) fn read_since(&self, start: &Self) -> &'a str {
        &start.rest[..start.rest.len() - self.rest.len()]
    }

    pub(crate) fn at_digit(&self) -> bool {
        self.rest.starts_with(|c: char| c.is_ascii_digit())
    }

    /// Returns whether there were any.
    pub(crate) fn skip_spaces(&mut self) -> bool {
        let before = self.rest.len();
        self.rest = self.rest.trim_start();
        self.rest.len() < before
    }

    /// Consumes the next character if it is one of these.
    pub(crate) fn eat(&mut self, choices: &[char]) -> bool {
        self.rest.strip_prefix(choices).inspect(|rest| self.rest = rest).is_some()
    }

    /// Consumes `token`, in either ASCII case, with the white space around it.
    pub(crate) fn eat_token(&mut self, token: &str) -> bool {
        match self.rest.trim_start().split_at_checked(token.len()) {
            Some((head, tail)) if head.eq_ignore_ascii_case(token) => {
                self.rest = tail.trim_start();
                true
            }
            _ => false,
        }
    }

    pub(crate) fn expect(&mut self, token: &str) -> Result<(), Error> {
        if self.eat_token(token) { Ok(()) } else { Err(self.expected(&format!("'{token}'"))) }
    }

    pub(crate) fn sign(&mut self) -> Option<Sign> {
        if self.eat(&MINUS_SIGNS) {
            Some(Sign::Minus)
        } else {
            self.eat(&['+']).then_some(Sign::Plus)
        }
    }

    /// Consumes digits, with single underscores between them, and returns their values.
    pub(crate) fn digits(&mut self, radix: u32) -> Result<Vec<u8>, Error> {
        let typed = self.digit_run(radix)?;
        Ok(typed.chars().filter_map(|c| c.to_digit(radix)).map(|digit| digit as u8).collect())
    }

    /// Consumes at least one digit, and returns them as typed.
    pub(crate) fn skip_digits(&mut self) -> Result<&'a str, Error> {
        if self.at_digit() { self.digit_run(10) } else { Err(self.expected("a digit")) }
    }

    pub(crate) fn skip_to_sign_or_digit(&mut self) {
        self.rest = self.rest.trim_start_matches(|c: char| c.is_whitespace() || ",;(".contains(c));
    }

    fn digit_run(&mut self, radix: u32) -> Result<&'a str, Error> {
        let bytes = self.rest.as_bytes();
        let is_digit =
            |index: usize| bytes.get(index).is_some_and(|&byte| char::from(byte).is_digit(radix));
        let (mut count, mut next) = (0, 0);
        while is_digit(next) {
            count += 1;
            next += 1;
            next += usize::from(bytes.get(next) == Some(&b'_') && is_digit(next + 1));
        }
        self.check_digit_count(count)?;
        let run;
        (run, self.rest) = self.rest.split_at(next);
        Ok(run)
    }

    pub(crate) fn check_digit_count(&self, count: usize) -> Result<(), Error> {
        if count <= MAX_DIGITS {
            return Ok(());
        }
        Err(self.error(
            ErrorKind::LimitExceeded,
            &format!("the number is past the limit of {MAX_DIGITS} digits"),
        ))
    }

    pub(crate) fn natural(&mut self, radix: u32) -> Result<BigUint, Error> {
        let digits = self.digits(radix)?;
        if digits.is_empty() {
            Err(self.expected("a digit"))
        } else {
            Ok(from_digits(&digits, radix))
        }
    }

    pub(crate) fn integer(&mut self, radix: u32) -> Result<BigInt, Error> {
        let sign = self.sign().unwrap_or(Sign::Plus);
        Ok(BigInt::from_biguint(sign, self.natural(radix)?))
    }

    pub(crate) fn expected(&self, what: &str) -> Error {
        match self.peek() {
            Some(found) => self.fault(&format!("expected {what}, found {found:?}")),
            None => self.fault(&format!("expected {what}, found nothing more")),
        }
    }

    pub(crate) fn fault(&self, problem: &str) -> Error {
        self.error(ErrorKind::Syntax, problem)
    }

    #[cold]
    pub(crate) fn error(&self, kind: ErrorKind, problem: &str) -> Error {
        let position = self.text.len() - self.rest.len();
        let column = self.text[..position].chars().count() + 1;
        let message = format!("cannot read {} at character {column}: {problem}", quoted(self.text));
        Error::new(kind, message).at_position(position)
    }
}
