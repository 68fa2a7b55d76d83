//! The fraction that a given value probably stands for.

use alloc::format;

use super::value::Given;
use crate::rational::figures::Figures;
use crate::real::describe;
use crate::syntax::{OtherFloat, Source};
use crate::{Error, ErrorKind, Rational, rationalize, simplest_in};

impl Given {
    /// Guesses which fraction was meant, as [`rationalize`] does. An exact fraction is returned
    /// unchanged.
    ///
    /// # Errors
    ///
    /// The value is NaN or infinite, or is a formula that is not known to be a fraction.
    ///
    /// ```
    /// let share: mediant::Given = "33.3%".parse()?;
    /// assert_eq!(share.rationalize()?.to_string(), "1/3");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn rationalize(&self) -> Result<Rational, Error> {
        match &self.kind {
            Source::Digits(digits) => rationalize(digits),
            Source::Double(x) => rationalize(x),
            Source::Single(x) => rationalize(x),
            Source::OtherFloat(float) if !float.value.is_integer() => of_other_float(float),
            Source::Symbols(x) if x.as_rational().is_none() => {
                let message = format!(
                    "{} is not known to be a fraction; ask for the closest one within a bound",
                    describe(self)
                );
                Err(Error::new(ErrorKind::Irrational, message))
            }
            _ => self.fraction(),
        }
    }
}

/// A float of any other width is read as the two usual ones are: as widened from a double, as its
/// shortest digits, and as one division if it has all the digits that its type holds.
#[cold]
fn of_other_float(float: &OtherFloat) -> Result<Rational, Error> {
    let OtherFloat { value, ends: [low, high] } = float;
    let (ulp, precision) = (float.last_place(), float.precision());
    let double = value.to_f64();
    if precision > f64::MANTISSA_DIGITS.into() && Rational::try_from(double).as_ref() == Ok(value) {
        return rationalize(double);
    }
    let count = float.shortest_figure_count();
    let of_digits = rationalize(Figures::significant(value, count).to_digits())?;
    let quotient = simplest_in(low..=high)?;
    let has_all_digits = count as u64 >= precision * 3 / 10;
    let fits_well = ulp * quotient.denom() * quotient.denom() * 3u8 < Rational::ONE;
    let is_better = has_all_digits && fits_well && quotient.cmp_simplicity(&of_digits).is_lt();
    Ok(if is_better { quotient } else { of_digits })
}
