//! The types' own ways of being read.

use alloc::format;
use core::str::FromStr;

use num_traits::Num;

use super::decimal::Typed;
use super::literal::{in_radix, typed};
use super::scanner::Scanner;
use super::term_list::TermList;
use crate::continued_fraction::{Periodic, Quadratic};
use crate::{ContinuedFraction, Digits, Error, ErrorKind, Number, Rational};

/// Reads any of the forms listed [above](Rational#text). Errors give the position of the fault,
/// and text past the [`limits`](crate::limits) is refused before any arithmetic on it.
impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Scanner::parse(text, typed)?.value)
    }
}

impl FromStr for Digits {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let Typed { value, last_place } = Scanner::parse(text, typed)?;
        Ok(Self::new(value, last_place))
    }
}

/// Radix 10 reads every form that `FromStr` does. The others, 2 to 36, read `p` and `p/q`.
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

/// Reads `[3; 7, 16]` or `[3, 7, 16]`, with either ending, and the nearest-integer form.
impl FromStr for ContinuedFraction {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Scanner::parse(text, |scanner| TermList::scan(scanner)?.into_finite(scanner)).map(Self)
    }
}

/// Reads `[1; (2)]`, or `[(1, 2)]` with no prefix.
impl FromStr for Periodic {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Scanner::parse(text, |scanner| TermList::scan(scanner)?.into_periodic(scanner))
    }
}

/// Reads any form of [`Number`] that is a quadratic irrational.
impl FromStr for Quadratic {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse::<Number>()?.try_into()
    }
}
