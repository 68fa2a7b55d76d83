//! The types' own ways of being read.

use alloc::format;
use core::str::FromStr;

use num_bigint::{BigInt, Sign};
use num_traits::Num;

use super::formula::Formula;
use super::literal::Literal;
use super::numeral::Numeral;
use super::plain;
use super::scanner::{Scanner, likelier};
use super::separators::Separators;
use super::surd::Irrational;
use super::term_list::TermList;
use crate::continued_fraction::{Periodic, Quadratic};
use crate::{ContinuedFraction, Digits, Error, ErrorKind, Expression, Number, Rational, Unreduced};

/// Parses any of the forms listed [above](Rational#text). An error gives the position of the
/// problem. Text that exceeds the [`limits`](crate::limits) is rejected before any arithmetic is
/// done.
impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match plain::read(text, Separators::NoCommas) {
            Some(digits) => Ok(digits.into_value()),
            None => Ok(Scanner::strict(text).whole(Literal::scan_exact)?.value()),
        }
    }
}

impl FromStr for Unreduced {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Scanner::strict(text).whole(Literal::scan_exact)?.parts()
    }
}

impl FromStr for Digits {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if let Some(digits) = plain::read(text, Separators::NoCommas) {
            return Ok(digits);
        }
        let literal = Scanner::strict(text).whole(Literal::scan)?;
        Ok(literal.digits(literal.value()))
    }
}

/// In radix 10, it parses every form that `FromStr` does. In any other radix from 2 to 36, it
/// parses only `p` and `p/q`.
impl Num for Rational {
    type FromStrRadixErr = Error;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Error> {
        match radix {
            10 => text.parse(),
            2..=36 => in_radix(text, radix),
            _ => Err(Error::new(
                ErrorKind::InvalidArgument,
                format!("the radix {radix} is not from 2 to 36"),
            )),
        }
    }
}

/// Parses `[3; 7, 16]` or `[3, 7, 16]`. A final term of 1 is accepted, and so is the
/// nearest-integer form, whose terms may be negative.
impl FromStr for ContinuedFraction {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut scanner = Scanner::strict(text);
        let list = scanner.whole(TermList::scan)?;
        list.check_finite(&scanner).map(|()| Self(list.finite()))
    }
}

/// Reads `[1; (2)]`, or `[(1, 2)]` with no prefix.
impl FromStr for Periodic {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut scanner = Scanner::strict(text);
        let list = scanner.whole(TermList::scan)?;
        list.check_periodic(&scanner).and_then(|()| list.periodic())
    }
}

/// Reads any form of [`Number`] that is a quadratic irrational.
impl FromStr for Quadratic {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse::<Number>()?.try_into()
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse::<Rational>().map(Self::from).or_else(|first| {
            Scanner::strict(text)
                .whole(Irrational::scan)
                .map_err(|second| likelier(first, second))?
                .value()
        })
    }
}

/// Parses any of the forms listed [above](Expression#text), and checks that the value is defined.
impl FromStr for Expression {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse::<Number>().map(Self::from).or_else(|other| {
            let formula = Scanner::strict(text).whole(Formula::scan);
            formula.map_err(|error| likelier(error, other))?.tokens.value()
        })
    }
}

fn in_radix(text: &str, radix: u32) -> Result<Rational, Error> {
    let integer = |scanner: &mut Scanner| {
        let sign = scanner.sign().unwrap_or(Sign::Plus);
        Ok(BigInt::from_biguint(sign, Numeral::scan_digits(scanner, radix)?.significand()))
    };
    Scanner::strict(text).whole(|scanner| {
        let num = integer(scanner)?;
        Rational::new(num, if scanner.eat_token("/") { integer(scanner)? } else { BigInt::ONE })
    })
}
