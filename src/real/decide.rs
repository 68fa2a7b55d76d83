//! Answering for a real number from the two ends of its enclosure.
//!
//! The values that share an answer, such as a closest fraction, form an interval. So where both ends
//! give the same answer, the number gives it too, and no algorithm needs a second version for
//! irrationals. Where the ends disagree, the enclosure is narrowed and both are asked again.
//!
//! Answers change only at fractions, so this always ends for an irrational. For a number that may
//! be a fraction, it ends at a [`PrecisionLimit`].

use alloc::{format, string::String};

use super::enclosure::Enclosure;
use super::enclosure_source::Nature;
use super::form::{Form, Real};
use super::precision_limit::PrecisionLimit;
use super::span::{Span, simple_fraction_between};
use crate::{Error, ErrorKind, Rational};

/// How many bits of a difference are right. That is well past a double's 53.
pub(crate) const DIFFERENCE_BITS: u64 = 64;

/// Answers `question` for `x`. The values that share an answer must form an interval, and an error
/// must hold for every value.
pub(crate) fn decide<T: PartialEq>(
    x: &dyn Real,
    precision: u64,
    mut question: impl FnMut(&Rational) -> Result<T, Error>,
) -> Result<T, Error> {
    match x.form()? {
        Form::Fraction(value) => question(&value),
        form => Enclosure::of_form(form, x, precision)?.decide(question),
    }
}

impl Enclosure {
    /// As for [`decide`].
    pub(crate) fn decide<T: PartialEq>(
        &mut self,
        mut question: impl FnMut(&Rational) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let first_precision = self.precision();
        loop {
            let answer = question(self.low())?;
            if self.exact().is_some() || answer == question(self.high())? {
                return Ok(answer);
            }
            self.narrow(first_precision)?;
        }
    }

    /// Returns `fraction` less the number, with the right sign and to [`DIFFERENCE_BITS`].
    pub(crate) fn difference_from(&mut self, fraction: &Rational) -> Result<Rational, Error> {
        let first_precision = self.precision();
        while self.exact().is_none() {
            let (least, most) = (fraction - self.high(), fraction - self.low());
            let slack = Rational::ONE + Rational::dyadic(1.into(), -(DIFFERENCE_BITS as i64));
            if least.is_positive() && most <= &least * &slack
                || most.is_negative() && least >= &most * &slack
            {
                return Ok(least);
            }
            self.narrow(first_precision)?;
        }
        Ok(fraction - self.low())
    }

    /// Doubles the precision after the ends have disagreed, or gives up. The limit on extra bits is
    /// counted from `first_precision`, at which the ends were first asked.
    pub(super) fn narrow(&mut self, first_precision: u64) -> Result<(), Error> {
        match self.nature() {
            Some(Nature::Unknown(limit)) if limit.is_reached(first_precision, self.precision()) => {
                Err(self.undecided(limit))
            }
            Some(Nature::Coarse) => Err(self.too_coarse()),
            _ => self.refine(self.precision().saturating_add(1)),
        }
    }

    #[cold]
    pub(crate) fn too_coarse(&self) -> Error {
        let [low, high] = [self.low(), self.high()]
            .map(|end| short_decimal(end).unwrap_or_else(|| end.roughly()));
        let advice = if let Some(simple) = simple_fraction_between(self.low(), self.high())
            && let Some(decimal) = short_decimal(&simple)
            && decimal.contains('(')
        {
            format!("if the digits repeat, write {decimal}, and otherwise leave out the dots")
        } else {
            "leave out the dots, or write repeating digits as in 0.(3)".into()
        };
        let message = format!(
            "with its dots the value could be any number from {low} to {high}, and those have \
             different answers; {advice}"
        );
        Error::new(ErrorKind::Undecided, message)
    }

    #[cold]
    fn undecided(&self, limit: PrecisionLimit) -> Error {
        let precision = self.precision();
        // Chance gives a denominator of half as many bits as the precision, but not of a quarter.
        let seeming = match Span::closed(self.low(), self.high()).simplest() {
            Some(fraction) if fraction.den_bits() < precision / 4 => {
                format!("seems to be {}, which no precision can prove", fraction.brief())
            }
            _ => format!("is {}", self.low().roughly()),
        };
        limit.undecided(&format!(
            "the value {seeming}; give it exactly, or ask for the closest fraction within a bound"
        ))
    }
}

/// The exact decimal, if it is short enough for a message.
fn short_decimal(x: &Rational) -> Option<String> {
    if x.bits() > 128 {
        return None;
    }
    x.to_decimal().ok().filter(|decimal| decimal.len() <= 40)
}

/// Narrows each of the numbers that one answer depends on.
///
/// Two irrationals may be equal, which no precision shows. Where the answer may depend on that,
/// `tie` says what seems to be so, and then even irrationals are given up at the limit.
pub(crate) fn narrow_together(
    numbers: &mut [&mut Enclosure],
    first_precision: u64,
    tie: Option<&dyn Fn() -> String>,
) -> Result<(), Error> {
    let is_at_limit =
        |number: &Enclosure| PrecisionLimit::FULL.is_reached(first_precision, number.precision());
    if let Some(tie) = tie
        && numbers.iter().all(|number| is_at_limit(number))
    {
        return Err(PrecisionLimit::FULL.undecided(&tie()));
    }
    // A number that cannot be narrowed may be good enough once the others are narrower. So its
    // error counts only when none of those has anything more to give.
    let (mut may_yet_settle, mut first_error) = (false, None);
    for number in numbers.iter_mut().filter(|number| number.exact().is_none()) {
        match number.narrow(first_precision) {
            Ok(()) => may_yet_settle |= number.exact().is_some() || !is_at_limit(number),
            Err(error) if first_error.is_none() => first_error = Some(error),
            Err(_) => {}
        }
    }
    match first_error {
        Some(error) if !may_yet_settle => Err(error),
        _ => Ok(()),
    }
}
