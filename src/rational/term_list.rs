//! Continued fractions as text, `[a; b, c]` or `[a; b, (c, d)]`, and as a floor with runs.

use alloc::vec::Vec;
use core::fmt;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Signed};

use super::Rational;
use super::scanner::Scanner;
use crate::euclid::{Natural, Runs};
use crate::{Error, ErrorKind};

/// The terms of a finite continued fraction.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct FiniteTerms {
    pub(crate) floor: BigInt,
    /// The terms of the fractional part, so with a first run of zero, or none for an integer.
    pub(crate) fractional: Runs,
}

impl FiniteTerms {
    /// Every term after the floor is positive. A last term of 1 is folded into the one before.
    pub(crate) fn new(mut terms: Vec<BigInt>) -> Self {
        let mut floor = core::mem::take(&mut terms[0]);
        let mut fractional = Runs::of_terms(terms);
        if fractional.len() > 0 {
            fractional.shorten_last();
            if fractional.len() == 0 {
                floor += 1u32;
            } else {
                fractional.lengthen_last();
            }
        }
        Self { floor, fractional }
    }

    pub(crate) fn get(&self, index: usize) -> Option<BigInt> {
        match index {
            0 => Some(self.floor.clone()),
            _ => (index < self.fractional.len()).then(|| self.fractional.get(index).into()),
        }
    }

    pub(crate) fn value(&self) -> Rational {
        let fractional = self.fractional.last_end();
        let whole =
            BigInt::from_biguint(self.floor.sign(), self.floor.magnitude().times(&fractional.den));
        Rational::from_big(whole + BigInt::from(fractional.num), fractional.den.into())
    }
}

/// Terms as typed.
pub(crate) struct TermList<'a> {
    pub(crate) prefix: Vec<BigInt>,
    pub(crate) period: Vec<BigInt>,
    /// Where the first term after the floor that is not positive stands.
    not_positive: Option<Scanner<'a>>,
}

impl<'a> TermList<'a> {
    pub(crate) fn scan(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let mut list = Self { prefix: Vec::new(), period: Vec::new(), not_positive: None };
        let mut in_period = false;
        scanner.expect("[")?;
        loop {
            in_period = in_period || scanner.eat_token("(");
            let start = *scanner;
            if scanner.eat_token("...") || scanner.eat_token("…") {
                return Err(
                    start.fault("the terms are cut short; leave out the dots for the convergent")
                );
            }
            let term = scanner.integer(10)?;
            let is_floor = list.prefix.is_empty() && !in_period;
            if !is_floor && !term.is_positive() {
                list.not_positive.get_or_insert(start);
            }
            if in_period { &mut list.period } else { &mut list.prefix }.push(term);
            if !(scanner.eat_token(",") || is_floor && scanner.eat_token(";")) {
                break;
            }
        }
        if in_period {
            scanner.expect(")")?;
        }
        scanner.expect("]").map(|()| list)
    }

    /// Fails unless every term after the floor is positive.
    pub(crate) fn check_regular(&self) -> Result<(), Error> {
        self.not_positive
            .map_or(Ok(()), |at| Err(at.fault("every term after the first must be positive")))
    }

    /// Takes a regular continued fraction with either ending, or the nearest-integer form.
    pub(crate) fn into_finite(mut self, scanner: &Scanner) -> Result<FiniteTerms, Error> {
        if !self.period.is_empty() {
            return Err(
                scanner.error(ErrorKind::Irrational, "a periodic continued fraction is irrational")
            );
        }
        if self.not_positive.is_some() && is_nearest_form(&self.prefix) {
            self.prefix = regular_form(&self.prefix);
        } else {
            self.check_regular()?;
        }
        Ok(FiniteTerms::new(self.prefix))
    }
}

/// Whether each remainder is at most 1/2, and a remainder of exactly 1/2 came of rounding
/// toward zero.
fn is_nearest_form(terms: &[BigInt]) -> bool {
    (1..terms.len()).all(|index| {
        let term = &terms[index];
        let neighbor = terms.get(index + 1).unwrap_or(&terms[index - 1]);
        term.bits() >= 2
            && (*term.magnitude() != BigUint::from(2u8) || neighbor.sign() != -term.sign())
    })
}

/// Removes each change of sign, by [a, −b, −c, …] = [a − 1, 1, b − 1, c, …].
fn regular_form(nearest: &[BigInt]) -> Vec<BigInt> {
    let mut regular = Vec::new();
    let mut sign = Sign::Plus;
    let mut pending = nearest[0].clone();
    for term in &nearest[1..] {
        if term.sign() == sign {
            regular.push(pending);
            pending = term.abs();
        } else {
            regular.extend([pending - 1u32, BigInt::one()]);
            pending = term.abs() - 1u32;
        }
        sign = term.sign();
    }
    regular.push(pending);
    regular
}

/// Writes terms with `; ` after the first and `, ` after the others, without brackets.
pub(crate) fn write_terms(
    f: &mut fmt::Formatter,
    terms: impl Iterator<Item = BigInt>,
) -> fmt::Result {
    // A `Rational` prints long digits faster than a `BigInt` does.
    terms
        .map(Rational::from)
        .enumerate()
        .try_for_each(|(index, term)| write!(f, "{}{term}", separator_before(index)))
}

pub(crate) fn separator_before(index: usize) -> &'static str {
    ["", "; ", ", "][index.min(2)]
}
