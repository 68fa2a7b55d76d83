//! Continued fractions as text, `[a; b, c]` or `[a; b, (c, d)]`.

use core::{iter, mem};

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::Signed;

use super::note::Note;
use super::numeral::Numeral;
use super::scanner::Scanner;
use crate::continued_fraction::Periodic;
use crate::limits::MAX_PERIOD_TERMS;
use crate::real::FiniteTerms;
use crate::{Error, ErrorKind};

/// Terms as typed. Scanning checks and counts them, but stores none.
#[derive(Clone, Copy)]
pub(super) struct TermList<'a> {
    first: Scanner<'a>,
    prefix_len: usize,
    period_len: usize,
    digit_count: usize,
    /// Where the first term after the floor that is not positive stands.
    not_positive: Option<Scanner<'a>>,
}

impl<'a> TermList<'a> {
    pub(super) fn scan(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        Self::scan_up_to(scanner, usize::MAX)
    }

    /// Scans a list that is read as a number. A period past the limit will be refused whatever it holds,
    /// so its terms are only counted.
    pub(super) fn scan_number(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        Self::scan_up_to(scanner, MAX_PERIOD_TERMS)
    }

    fn scan_up_to(scanner: &mut Scanner<'a>, max_period: usize) -> Result<Self, Error> {
        scanner.expect("[")?;
        let mut list = Self {
            first: *scanner,
            prefix_len: 0,
            period_len: 0,
            digit_count: 0,
            not_positive: None,
        };
        let mut in_period = false;
        let mut has_semicolon = false;
        loop {
            in_period = in_period || scanner.eat_token("(");
            let start = *scanner;
            if in_period && list.period_len == 0 {
                let period = scanner.take_while(|c| c != ')');
                let count = period.bytes().filter(|&byte| byte == b',').count() + 1;
                if count > max_period {
                    list.period_len = count;
                    break;
                }
                *scanner = start;
            }
            if scanner.eat_dots() {
                return Err(
                    start.fault("the terms are cut short; leave out the dots for the convergent")
                );
            }
            let is_negative = scanner.sign() == Some(Sign::Minus);
            let digit_count =
                Numeral::scan_digits(scanner, 10)?.digits().skip_while(|&digit| digit == 0).count();
            let is_floor = list.prefix_len == 0 && !in_period;
            if !is_floor && (is_negative || digit_count == 0) {
                list.not_positive.get_or_insert(start);
            }
            list.digit_count += digit_count;
            *if in_period { &mut list.period_len } else { &mut list.prefix_len } += 1;
            if is_floor && scanner.eat_token(";") {
                has_semicolon = true;
            } else if !scanner.eat_token(",") {
                break;
            }
        }
        if in_period {
            scanner.expect(")")?;
        } else if !has_semicolon && list.prefix_len > 1 {
            scanner.notes.add(Note::ListAsTerms);
        }
        scanner.expect("]").map(|()| list)
    }

    fn terms(&self) -> impl Iterator<Item = BigInt> + Clone + use<'a> {
        let mut scanner = self.first;
        (0..self.prefix_len + self.period_len).map(move |_| {
            scanner.take_while(|c| c.is_whitespace() || ",;(".contains(c));
            let sign = scanner.sign().unwrap_or(Sign::Plus);
            BigInt::from_biguint(sign, Numeral::of_digits(scanner.digit_run(10), 10).significand())
        })
    }

    /// Fails unless every term after the floor is positive.
    fn check_regular(&self) -> Result<(), Error> {
        self.not_positive
            .map_or(Ok(()), |at| Err(at.fault("every term after the first must be positive")))
    }

    /// Fails where the value of a periodic list is past the limits.
    pub(super) fn check_solvable(&self) -> Result<(), Error> {
        let longer = self.prefix_len.max(self.period_len);
        self.first.check_limit("the period or its prefix", longer, MAX_PERIOD_TERMS, "terms")?;
        self.first.check_digit_count(self.digit_count)
    }

    pub(super) fn check_periodic(&self, end: &Scanner) -> Result<(), Error> {
        self.check_regular()?;
        if self.period_len == 0 {
            return Err(end.fault("expected a period in parentheses, as in [1; (2)]"));
        }
        Ok(())
    }

    pub(super) fn periodic(&self) -> Result<Periodic, Error> {
        Periodic::new(self.terms().take(self.prefix_len), self.terms().skip(self.prefix_len))
    }

    /// Takes a regular continued fraction with either ending, or the nearest-integer form.
    pub(super) fn check_finite(&self, end: &Scanner) -> Result<(), Error> {
        if self.period_len > 0 {
            return Err(
                end.error(ErrorKind::Irrational, "a periodic continued fraction is irrational")
            );
        }
        self.check_regular()
            .or_else(|error| is_nearest_form(self.terms()).then_some(()).ok_or(error))
    }

    /// The list has been checked to be finite.
    pub(super) fn finite(&self) -> FiniteTerms {
        match self.not_positive {
            Some(_) => FiniteTerms::new(regular_form(self.terms())),
            None => FiniteTerms::new(self.terms()),
        }
    }
}

/// Whether each remainder is at most 1/2, and a remainder of exactly 1/2 came of rounding
/// toward zero.
fn is_nearest_form(terms: impl Iterator<Item = BigInt>) -> bool {
    let mut terms = terms.peekable();
    let mut before = terms.next().unwrap_or_default().sign();
    while let Some(term) = terms.next() {
        let neighbor = terms.peek().map_or(before, BigInt::sign);
        if term.bits() < 2 || *term.magnitude() == BigUint::from(2u8) && neighbor == -term.sign() {
            return false;
        }
        before = term.sign();
    }
    true
}

/// Removes each change of sign, by [a, −b, −c, …] = [a − 1, 1, b − 1, c, …].
fn regular_form(nearest: impl Iterator<Item = BigInt>) -> impl Iterator<Item = BigInt> {
    let mut terms = nearest.peekable();
    let (mut is_floor, mut follows_change) = (true, false);
    let regular = iter::from_fn(move || {
        let term = terms.next()?;
        let (sign, size) =
            if mem::take(&mut is_floor) { (Sign::Plus, term) } else { (term.sign(), term.abs()) };
        let changes = terms.peek().is_some_and(|next| next.sign() != sign);
        let lessened = size - u8::from(follows_change) - u8::from(changes);
        follows_change = changes;
        Some(iter::once(lessened).chain(changes.then_some(BigInt::ONE)))
    });
    regular.flatten()
}
