//! Real numbers as decimals, so that every number treats `{:.N}` and `{:e}` as a fraction does.

use core::fmt;

use super::form::Real;
use super::stand_in::{FIRST_REACH, decide};
use crate::rational::figures::{DEFAULT_FIGURES, Figures};

/// A decimal place is under four bits.
fn reach_for_places(places: usize) -> u64 {
    4 * places as u64 + FIRST_REACH
}

/// `x` is decidable.
pub(crate) fn write_fixed(x: &dyn Real, places: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let figures = decide(x, reach_for_places(places), |x| Ok(Figures::to_places(x, places as i64)));
    figures.map_err(|_| fmt::Error)?.write_fixed(f)
}

/// `x` is decidable.
pub(crate) fn write_scientific(
    x: &dyn Real,
    mark: char,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let count = f.precision().map_or(DEFAULT_FIGURES, |precision| precision + 1);
    let figures = decide(x, reach_for_places(count), |x| Ok(Figures::significant(x, count)));
    figures.map_err(|_| fmt::Error)?.write_scientific(f, mark)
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
