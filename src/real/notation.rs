//! Real numbers as text: in messages, and as decimals, so that every number treats `{:.N}`
//! and `{:e}` as a fraction does.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use super::enclosure::{Enclosure, FIRST_PRECISION};
use super::enclosure_source::Nature;
use super::form::Real;
use super::span::Span;
use super::word::Word;
use crate::rational::figures::{DEFAULT_FIGURES, Figures};
use crate::rational::padding::write_symbolic;
use crate::{Error, Rational};

/// A decimal place is under four bits.
fn precision_for_places(places: usize) -> u64 {
    4 * places as u64 + FIRST_PRECISION
}

pub(crate) fn write_fixed(
    x: &(impl Real + fmt::Display),
    places: usize,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    match figures(x, precision_for_places(places), |x| Figures::to_places(x, places as i64)) {
        Ok(figures) => figures.write_fixed(f),
        Err(_) => write_symbolic(&x.to_string(), f),
    }
}

pub(crate) fn write_scientific(
    x: &(impl Real + fmt::Display),
    mark: char,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let count = f.precision().map_or(DEFAULT_FIGURES, |precision| precision + 1);
    match significant_figures(x, count) {
        Ok(figures) => figures.write_scientific(f, mark),
        Err(_) => write_symbolic(&x.to_string(), f),
    }
}

pub(crate) fn significant_figures(x: &dyn Real, count: usize) -> Result<Figures, Error> {
    figures(x, precision_for_places(count), |x| Figures::significant(x, count))
}

/// Formatting cannot fail, so a value that seems to be a tie, or zero, is written as that.
fn figures(
    x: &dyn Real,
    precision: u64,
    round: impl Fn(&Rational) -> Figures,
) -> Result<Figures, Error> {
    let mut enclosure = Enclosure::new(x, precision)?;
    let undecided = match enclosure.decide(|x| Ok(round(x))) {
        Ok(figures) => return Ok(figures),
        Err(error) => error,
    };
    let (low, high) = (enclosure.low(), enclosure.high());
    let is_narrow = high - low < Rational::dyadic(1.into(), -(precision as i64));
    if is_narrow && let Some(seeming) = Span::closed(low, high).simplest() {
        return Ok(round(&seeming));
    }
    Err(undecided)
}

/// The number, for an error message.
pub(crate) fn describe(x: &dyn Real) -> String {
    if let Some(Word::Double(x)) = x.in_machine_words() {
        return format!("{x:?}");
    }
    let Ok(mut enclosure) = Enclosure::new(x, 2 * FIRST_PRECISION) else {
        return "the value".into();
    };
    if enclosure.nature().is_none_or(|nature| nature == Nature::Irrational) {
        // A tiny value needs more bits to show any digit. Failing that, the ends still hold it.
        let _ = enclosure.difference_from(&Rational::ZERO);
    }
    match enclosure.exact() {
        Some(value) => value.brief(),
        None if enclosure.low().sign() != enclosure.high().sign() => "about 0".into(),
        None => enclosure.low().roughly(),
    }
}

/// Implements `LowerExp` and `UpperExp` for a type that is a fraction where `$exact` says so.
macro_rules! scientific_notation {
    ($Type:ty, $exact:expr) => {
        scientific_notation!($Type, $exact, LowerExp, 'e');
        scientific_notation!($Type, $exact, UpperExp, 'E');
    };
    ($Type:ty, $exact:expr, $Trait:ident, $mark:literal) => {
        /// As for a [`Rational`](crate::Rational).
        impl core::fmt::$Trait for $Type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let exact: fn(&Self) -> Option<&$crate::Rational> = $exact;
                match exact(self) {
                    Some(fraction) => core::fmt::$Trait::fmt(fraction, f),
                    None => $crate::real::write_scientific(self, $mark, f),
                }
            }
        }
    };
}
pub(crate) use scientific_notation;
