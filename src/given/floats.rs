//! Floats of any precision, and the decimals that floats print as.

use alloc::format;

use num_bigint::{BigInt, Sign};

use super::value::Given;
use crate::limits::MAX_RESULT_BITS;
use crate::rational::figures::Figures;
use crate::rational::float::Float;
use crate::syntax::{OtherFloat, Source};
use crate::{Digits, Error, ErrorKind, Rational};

impl Given {
    /// Creates a binary float of any precision, with the value `mantissa`·2^`exponent`.
    ///
    /// The value is taken to have been rounded to `precision` bits, or to the number of significant
    /// bits in the mantissa if that is larger. With 53 bits it is treated as an `f64`, and with 24
    /// as an `f32`, provided that it is in the normal range of that type.
    ///
    /// # Errors
    ///
    /// The precision or the magnitude of the exponent exceeds [`MAX_RESULT_BITS`].
    ///
    /// ```
    /// let third = mediant::Given::binary_float(683.into(), -11, 10)?;
    /// assert_eq!(third.simplest()?.answer.to_string(), "1/3");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn binary_float(mantissa: BigInt, exponent: i64, precision: u64) -> Result<Self, Error> {
        let Some(zeros) = mantissa.trailing_zeros() else { return Ok(0.0.into()) };
        let precision = precision.max(mantissa.bits() - zeros);
        if exponent.unsigned_abs().max(precision) > MAX_RESULT_BITS {
            let message =
                format!("a float's exponent or precision is past the limit of {MAX_RESULT_BITS}");
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        let last_place = exponent + mantissa.bits() as i64 - precision as i64;
        let unit = BigInt::from(if mantissa.sign() == Sign::Minus { -1 } else { 1 });
        // Floats are twice as dense just inside a power of two.
        let is_power_of_two = mantissa.bits() == zeros + 1;
        let inward = Rational::dyadic(unit.clone(), last_place - i64::from(is_power_of_two));
        let value = Rational::dyadic(mantissa, exponent);
        if precision == u64::from(f64::MANTISSA_DIGITS) && is_normal(&value, value.to_f64()) {
            return Ok(value.to_f64().into());
        }
        if precision == u64::from(f32::MANTISSA_DIGITS)
            && value.to_f32().is_normal()
            && is_normal(&value, value.to_f32().into())
        {
            return Ok(value.to_f32().into());
        }
        let (inner, outer) = (&value - inward, &value + Rational::dyadic(unit, last_place));
        let (below, above) = if value.is_positive() { (inner, outer) } else { (outer, inner) };
        Ok(Self::float_between(&below, value, &above))
    }

    /// Returns the shortest decimal that converts back to this float, if the user may have meant
    /// that decimal instead.
    ///
    /// Someone who passes the float 0.1 probably means 1/10, which is a slightly different number.
    /// If the two give different results, you should tell them.
    ///
    /// Returns `None` if the value is not a float, if it equals its decimal exactly, or if it is
    /// far shorter in binary than in decimal, as 2⁻³⁰ is.
    ///
    /// ```
    /// use mediant::Given;
    ///
    /// assert_eq!(Given::from(0.1).printed_decimal(), Some("1/10".parse()?));
    /// assert_eq!(Given::from(0.125).printed_decimal(), None);
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn printed_decimal(&self) -> Option<Rational> {
        let shortest = |float: Float| float.shortest_decimal().to_rational(float.sign);
        let decimal: Rational = match &self.kind {
            Source::Double(x) => match Float::from_f64(*x).ok()? {
                float if float.is_integer() => format!("{x:e}").parse().ok()?,
                float => shortest(float),
            },
            Source::Single(x) => match Float::from_f32(*x).ok()? {
                float if float.is_integer() => format!("{x:e}").parse().ok()?,
                float => shortest(float),
            },
            Source::OtherFloat(float) => {
                Figures::significant(&float.value, float.shortest_figure_count()).value()
            }
            _ => return None,
        };
        let value = self.fraction().ok()?;
        let odd_bits = |x: &Rational| x.num_bits() - x.numer().trailing_zeros().unwrap_or(0);
        (decimal != value && 2 * odd_bits(&value) >= odd_bits(&decimal)).then_some(decimal)
    }
}

fn is_normal(value: &Rational, nearest: f64) -> bool {
    nearest.is_normal() && Rational::try_from(nearest).as_ref() == Ok(value)
}

impl OtherFloat {
    /// The distance to the farther neighbour.
    pub(super) fn last_place(&self) -> Rational {
        (&self.ends[1] - &self.value).max(&self.value - &self.ends[0]) * 2u8
    }

    /// The number of bits that it was rounded to.
    pub(super) fn precision(&self) -> u64 {
        (&self.value / self.last_place()).num_bits()
    }

    /// The fewest significant figures that convert back to it.
    pub(super) fn shortest_figure_count(&self) -> usize {
        let Self { value, ends: [low, high] } = self;
        let rounded = |count| Figures::significant(value, count).value();
        // More figures are never farther off, so bisection can skip the counts that are too far.
        let reach = self.last_place() / 2u8;
        let (mut count, mut near_enough) = (1, self.precision() as usize / 3 + 2);
        while count < near_enough {
            let middle = count.midpoint(near_enough);
            if (rounded(middle) - value).abs() <= reach {
                near_enough = middle;
            } else {
                count = middle + 1;
            }
        }
        let converts_back = |x: Rational| x == *value || *low < x && x < *high;
        while !converts_back(rounded(count)) {
            count += 1;
        }
        count
    }

    /// The most figures that stay the same if it is off by two last places.
    pub(super) fn sure_digits(&self) -> Option<Digits> {
        let slack = self.last_place() * 2u8;
        let ends = [&self.value - &slack, &self.value + slack];
        (1..=self.precision() as usize * 3 / 10).rev().find_map(|count| {
            let [low, high] = ends.each_ref().map(|end| Figures::significant(end, count));
            (low == high).then(|| low.to_digits())
        })
    }
}
