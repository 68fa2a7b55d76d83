//! The questions whose answer turns on how a value was given.

use alloc::{format, vec::Vec};

use num_bigint::BigInt;

use super::remark::Noted;
use super::value::Given;
use crate::limits::MAX_UNENDING_TERMS;
use crate::real::common_terms;
use crate::search::identify_digits;
use crate::syntax::{Note, Source};
use crate::{Digits, Error, ErrorKind, Expression, Rational};
use crate::{identify, simplest, simplest_in, simplest_within, simplest_within_relative};

impl Given {
    /// Returns the simplest fraction that rounds to the value, as [`simplest`] does.
    ///
    /// An exact fraction is returned unchanged. The result has a remark if
    /// [`simplest_within_ulps`](Self::simplest_within_ulps) would give a far simpler fraction.
    ///
    /// # Errors
    ///
    /// The value is NaN or infinite, or is a formula that is not known to be a fraction.
    pub fn simplest(&self) -> Result<Noted<Rational>, Error> {
        let answer = match &self.kind {
            Source::Digits(digits) => simplest(digits),
            Source::Double(x) => simplest(x),
            Source::Single(x) => simplest(x),
            Source::OtherFloat(float) if !float.value.is_integer() => {
                simplest_in(&float.ends[0]..=&float.ends[1])
            }
            _ => self.fraction(),
        }?;
        let is_folded = matches!(self.kind, Source::Symbols(_)) && !answer.is_integer();
        let remark = if is_folded {
            Some(Note::FormulaAsExact.into())
        } else {
            self.simpler_nearby(&answer)
        };
        Ok(Noted::new(answer, remark))
    }

    /// Returns the simplest fraction that is at most [`tolerance`](Self::tolerance) from the value.
    ///
    /// # Errors
    ///
    /// As for the function [`simplest_within`], except that the tolerance may be irrational.
    pub fn simplest_within(&self, tolerance: &Expression) -> Result<Rational, Error> {
        match tolerance.as_rational() {
            Some(tolerance) => simplest_within(self, tolerance),
            None => simplest_around(&self.exact()?, tolerance),
        }
    }

    /// Returns the simplest fraction whose relative error is at most
    /// [`tolerance`](Self::tolerance).
    ///
    /// # Errors
    ///
    /// As for the function [`simplest_within_relative`], except that the tolerance may be
    /// irrational.
    pub fn simplest_within_relative(&self, tolerance: &Expression) -> Result<Rational, Error> {
        match tolerance.as_rational() {
            Some(tolerance) => simplest_within_relative(self, tolerance),
            None => self.exact().and_then(|x| simplest_around(&x, &(x.abs() * tolerance))),
        }
    }

    /// Returns the constant that the value was most likely rounded from, as [`identify`] does.
    ///
    /// An exact fraction or a formula is returned unchanged. A float that is more precise than a
    /// double is first rounded to those digits that an error of two units in its last place cannot
    /// change.
    ///
    /// # Errors
    ///
    /// As for the function [`identify`]. It is also an error if the value is a float that is less
    /// precise than a double, unless it is an `f32`.
    pub fn identify(&self) -> Result<Noted<Expression>, Error> {
        let of_digits = |digits: &Digits| {
            identify_digits(digits)
                .map(|(constant, note)| Noted::new(constant, note.map(Into::into)))
        };
        let answer = match &self.kind {
            Source::Digits(digits) => return of_digits(digits),
            Source::Double(x) => identify(x),
            Source::Single(x) => identify(x),
            Source::OtherFloat(float) => {
                let is_precise = float.precision() >= f64::MANTISSA_DIGITS.into();
                match is_precise.then(|| float.sure_digits()).flatten() {
                    Some(digits) => return of_digits(&digits),
                    None => Err(Error::new(
                        ErrorKind::InvalidArgument,
                        "only digits, or a float of 32 bits or of 64 or more, can be identified",
                    )),
                }
            }
            Source::Fraction(_) | Source::Symbols(_) => self.exact(),
        }?;
        Ok(Noted::new(answer, None))
    }

    /// Checks that it is reasonable to compute `count` continued fraction terms of the value.
    ///
    /// # Errors
    ///
    /// `count` exceeds [`MAX_UNENDING_TERMS`], and the value is a formula that is not known to be a
    /// fraction.
    pub fn check_term_count(&self, count: usize) -> Result<(), Error> {
        if count > MAX_UNENDING_TERMS && self.irrational().is_some() {
            let message = format!(
                "{count} terms are past the limit of {MAX_UNENDING_TERMS} for an irrational"
            );
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        Ok(())
    }

    /// Returns the continued fraction terms that are certain despite the value's rounding.
    ///
    /// These are the terms that all numbers in its [`interval`](Self::interval) share. Returns
    /// `None` for an exact value, since all its terms are certain.
    ///
    /// # Errors
    ///
    /// The value is NaN or infinite.
    pub fn certain_terms(&self) -> Result<Option<Vec<BigInt>>, Error> {
        self.interval()?.filter(|(low, high)| low != high).map(common_terms).transpose()
    }
}

fn simplest_around(x: &Expression, radius: &Expression) -> Result<Rational, Error> {
    simplest_in(x - radius..=x + radius)
}
