//! A value rounded to decimal figures, for `{:.N}` and `{:e}`.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use num_bigint::{BigInt, Sign};

use super::{Digits, Rational};
use crate::integer::to_decimal;

/// As many as tell any two doubles apart.
pub(crate) const DEFAULT_FIGURES: usize = 17;

/// The value `units`/10^`places`. Each belongs to an interval of values, as an enclosure needs.
#[derive(PartialEq, Eq)]
pub(crate) struct Figures {
    units: BigInt,
    places: i64,
}

impl Figures {
    pub(crate) fn to_places(x: &Rational, places: i64) -> Self {
        Self { units: x.nearest_multiple(&power_of_ten(-places)).numer(), places }
    }

    /// Keeps `precision` figures after the first, or by default all of a decimal that ends.
    pub(crate) fn scientific(x: &Rational, precision: Option<usize>) -> Self {
        if let Some(precision) = precision {
            return Self::significant(x, precision + 1);
        }
        // A denominator of twos and fives has fewer of either than it has bits.
        let places = x.den_bits() as i64;
        let scaled = x * power_of_ten(places);
        if scaled.is_integer() {
            Self { units: scaled.numer(), places }
        } else {
            Self::significant(x, DEFAULT_FIGURES)
        }
    }

    pub(crate) fn significant(x: &Rational, count: usize) -> Self {
        let later = count as i64 - 1;
        if x.is_zero() {
            return Self { units: BigInt::ZERO, places: later };
        }
        // Start from a decade that is not too high. Rounding may also carry into the next.
        let mut places = later - libm::floor(x.log10() - 1e-3) as i64;
        let too_many = power_of_ten(count as i64).numer();
        loop {
            let rounded = Self::to_places(x, places);
            if rounded.units.magnitude() < too_many.magnitude() {
                return rounded;
            }
            places -= 1;
        }
    }

    pub(crate) fn value(&self) -> Rational {
        power_of_ten(-self.places) * self.units.clone()
    }

    #[inline]
    pub(crate) fn to_digits(&self) -> Digits {
        Digits::new(self.value(), Some(-self.places as i32))
    }

    /// `places` is not negative.
    pub(crate) fn write_fixed(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_point(self.units.sign(), to_decimal(self.units.magnitude()), self.places as usize, f)
    }

    pub(crate) fn write_scientific(&self, f: &mut fmt::Formatter<'_>, mark: char) -> fmt::Result {
        let digits = to_decimal(self.units.magnitude());
        let (first, later) = digits.split_at(1);
        let exponent = if first == "0" { 0 } else { later.len() as i64 - self.places };
        let later: String = match f.precision() {
            Some(precision) => format!("{later:0<precision$}"),
            None => later.trim_end_matches('0').to_string(),
        };
        let point = if later.is_empty() { "" } else { "." };
        f.pad_integral(
            self.units >= BigInt::ZERO,
            "",
            &format!("{first}{point}{later}{mark}{exponent}"),
        )
    }
}

/// Writes `digits` with the last `places` of them after a point. A zero has no sign.
#[inline]
pub(super) fn write_point(
    sign: Sign,
    mut digits: String,
    places: usize,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let is_negative = sign == Sign::Minus && digits != "0";
    digits.insert_str(0, &"0".repeat((places + 1).saturating_sub(digits.len())));
    if places > 0 {
        digits.insert(digits.len() - places, '.');
    }
    f.pad_integral(!is_negative, "", &digits)
}

fn power_of_ten(exponent: i64) -> Rational {
    Rational::from(10u8).pow(exponent as i32)
}
