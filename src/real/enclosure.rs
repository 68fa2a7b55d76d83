//! Two fractions that answer for the real number between them.
//!
//! Each of our questions gives any one answer on an interval of values. So where both ends give
//! the same, the number gives it too, and no algorithm needs a second version for irrationals.
//! Answers change only at fractions, so narrowing settles every question about an irrational.

use alloc::{boxed::Box, format, string::String};
use core::ops::RangeInclusive;

use super::enclosure_source::{EnclosureSource, Nature};
use super::form::{Form, Real};
use super::precision_limit::PrecisionLimit;
use super::span::Span;
use super::term_reader::TermReader;
use super::terms::Terms;
use crate::{Error, ErrorKind, Rational};

/// The precision to start from where a question suggests no other.
pub(crate) const FIRST_PRECISION: u64 = 64;

/// Well past a double's 53, so that a difference all but never rounds to another double.
pub(crate) const SHORTFALL_BITS: u64 = 64;

/// The precision at which a question about denominators of this length is nearly always settled.
/// Such fractions are about 2^(−2·`den_bits`) apart, so the spare bits leave a chance of 2⁻³².
pub(crate) fn precision_for(den_bits: u64) -> u64 {
    2 * den_bits + 32
}

/// Puts a question to `x`. Each answer must belong to an interval of values, and an error to all.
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

pub(crate) struct Enclosure {
    low: Rational,
    /// `None` once the low end is the number itself.
    margin: Option<Box<Margin>>,
}

struct Margin {
    high: Rational,
    precision: u64,
    supply: Supply,
}

enum Supply {
    Terms(TermReader),
    Intervals(EnclosureSource),
}

impl Supply {
    fn enclose(&mut self, precision: u64) -> Result<RangeInclusive<Rational>, Error> {
        match self {
            Self::Terms(reader) => reader.enclose(precision),
            Self::Intervals(enclosure) => enclosure.enclose(precision),
        }
    }

    fn at(mut self, precision: u64) -> Result<Enclosure, Error> {
        let precision = precision.max(FIRST_PRECISION);
        let (low, high) = self.enclose(precision)?.into_inner();
        let margin = (low != high).then(|| Box::new(Margin { high, precision, supply: self }));
        Ok(Enclosure { low, margin })
    }
}

impl Enclosure {
    pub(crate) fn new(x: &dyn Real, precision: u64) -> Result<Self, Error> {
        Self::of_form(x.form()?, x, precision)
    }

    /// Like [`Self::new`], but exact for whatever is known to be a fraction, at any cost.
    pub(crate) fn exact_if_possible(x: &dyn Real, precision: u64) -> Result<Self, Error> {
        match x.form()? {
            Form::FiniteTerms => Self::of_terms(x.terms(), u64::MAX),
            form => Self::of_form(form, x, precision),
        }
    }

    pub(crate) fn of_terms(terms: Terms, precision: u64) -> Result<Self, Error> {
        Supply::Terms(TermReader::new(terms)?).at(precision)
    }

    pub(super) fn of_source(enclosure: EnclosureSource, precision: u64) -> Result<Self, Error> {
        Supply::Intervals(enclosure).at(precision)
    }

    fn of_form(form: Form, x: &dyn Real, precision: u64) -> Result<Self, Error> {
        match form {
            Form::Fraction(value) => Ok(Self { low: value.into_owned(), margin: None }),
            Form::Terms | Form::FiniteTerms => Self::of_terms(x.terms(), precision),
            Form::Intervals(enclosure) => Self::of_source(enclosure, precision),
        }
    }

    pub(crate) fn low(&self) -> &Rational {
        &self.low
    }

    pub(crate) fn high(&self) -> &Rational {
        self.margin.as_ref().map_or(&self.low, |margin| &margin.high)
    }

    pub(crate) fn ends(&self) -> RangeInclusive<Rational> {
        self.low().clone()..=self.high().clone()
    }

    /// The number itself, where that is known.
    pub(crate) fn exact(&self) -> Option<&Rational> {
        self.margin.is_none().then_some(&self.low)
    }

    /// The ends are about 2^−`precision` apart.
    pub(crate) fn precision(&self) -> u64 {
        self.margin.as_ref().map_or(u64::MAX, |margin| margin.precision)
    }

    /// What is known of the number, if the ends come from an enclosure.
    pub(crate) fn nature(&self) -> Option<Nature> {
        match &self.margin.as_ref()?.supply {
            Supply::Terms(_) => None,
            Supply::Intervals(enclosure) => Some(enclosure.nature),
        }
    }

    /// Makes the precision at least `precision`, and at least doubles it if it was short. After an error
    /// the ends still hold the number.
    pub(crate) fn refine(&mut self, precision: u64) -> Result<(), Error> {
        let Some(margin) = self.margin.as_mut().filter(|margin| margin.precision < precision)
        else {
            return Ok(());
        };
        margin.precision = precision.max(margin.precision.saturating_mul(2));
        let (low, high) = margin.supply.enclose(margin.precision)?.into_inner();
        if low == high {
            self.margin = None;
        } else {
            margin.high = high;
        }
        self.low = low;
        Ok(())
    }

    /// Doubles the precision, unless the number may be a fraction and the question has had its limit
    /// of extra bits since it was put, at `first_precision`.
    pub(crate) fn narrow(&mut self, first_precision: u64) -> Result<(), Error> {
        match self.nature() {
            Some(Nature::Unknown(precision_limit))
                if precision_limit.is_reached(first_precision, self.precision()) =>
            {
                Err(self.undecided(precision_limit))
            }
            Some(Nature::Coarse) => Err(self.too_coarse()),
            _ => self.refine(self.precision().saturating_add(1)),
        }
    }

    /// Narrows until `settle` gives an answer, as it must once the number is exact.
    pub(crate) fn narrow_until<T>(
        &mut self,
        mut settle: impl FnMut(&Self) -> Result<Option<T>, Error>,
    ) -> Result<T, Error> {
        let first_precision = self.precision();
        loop {
            match settle(self)? {
                Some(answer) => return Ok(answer),
                None => self.narrow(first_precision)?,
            }
        }
    }

    /// As for [`decide`].
    pub(crate) fn decide<T: PartialEq>(
        &mut self,
        mut question: impl FnMut(&Rational) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.narrow_until(|ends| {
            let answer = question(ends.low())?;
            Ok((ends.exact().is_some() || answer == question(ends.high())?).then_some(answer))
        })
    }

    /// Returns `fraction` less the number, with the right sign and to [`SHORTFALL_BITS`].
    pub(crate) fn shortfall_from(&mut self, fraction: &Rational) -> Result<Rational, Error> {
        if let Some(number) = self.exact() {
            return Ok(fraction - number);
        }
        let slack = Rational::ONE + Rational::dyadic(1.into(), -(SHORTFALL_BITS as i64));
        self.narrow_until(|ends| {
            let (least, most) = (fraction - ends.high(), fraction - ends.low());
            let is_tight = ends.exact().is_some()
                || least.is_positive() && most <= &least * &slack
                || most.is_negative() && least >= &most * &slack;
            Ok(is_tight.then_some(least))
        })
    }

    #[cold]
    fn too_coarse(&self) -> Error {
        let message = format!(
            "the dots leave the value anywhere from {} to {}, which does not decide this; give more \
             digits, or leave out the dots",
            self.low().roughly(),
            self.high().roughly()
        );
        Error::new(ErrorKind::Undecided, message)
    }

    #[cold]
    fn undecided(&self, precision_limit: PrecisionLimit) -> Error {
        let precision = self.precision();
        // An interval of this width holds a fraction half as long by chance, but none this short.
        let suspect = Span::closed(self.low(), self.high())
            .simplest()
            .filter(|simplest| simplest.den_bits() < precision / 4);
        let seeming = match suspect {
            Some(fraction) => {
                format!("seems to be {}, which no precision can prove", fraction.brief())
            }
            None => format!("is {}", self.low.roughly()),
        };
        precision_limit.undecided(&format!(
            "the value {seeming}; give it exactly, or ask for the closest fraction within a bound"
        ))
    }
}

/// Narrows the numbers that one question is about. One that can be narrowed no further may do, once
/// the others are narrow enough.
///
/// Two irrationals may be equal, which no precision shows. Where the question may turn on that,
/// `tie` says what seems to be so, and even they are given up.
pub(crate) fn narrow_together(
    numbers: &mut [&mut Enclosure],
    first_precision: u64,
    tie: Option<&dyn Fn() -> String>,
) -> Result<(), Error> {
    let is_reached =
        |number: &Enclosure| PrecisionLimit::FULL.is_reached(first_precision, number.precision());
    if let Some(tie) = tie.filter(|_| numbers.iter().all(|number| is_reached(number))) {
        return Err(PrecisionLimit::FULL.undecided(&tie()));
    }
    let (mut outcome, mut goes_on) = (Ok(()), false);
    for number in numbers.iter_mut().filter(|number| number.exact().is_none()) {
        let narrowed = number.narrow(first_precision);
        goes_on |= narrowed.is_ok() && (number.exact().is_some() || !is_reached(number));
        outcome = outcome.and(narrowed);
    }
    if goes_on { Ok(()) } else { outcome }
}

/// The number, for an error message.
pub(crate) fn describe(x: &dyn Real) -> String {
    if let Some(word) = x.in_machine_words() {
        return word.describe();
    }
    let Ok(mut enclosure) = Enclosure::new(x, 2 * FIRST_PRECISION) else {
        return "the value".into();
    };
    if enclosure.nature().is_none_or(|nature| nature == Nature::Irrational) {
        // A tiny value needs more bits to show any digit. Failing that, the ends still hold it.
        let _ = enclosure.shortfall_from(&Rational::ZERO);
    }
    match enclosure.exact() {
        Some(value) => value.brief(),
        None if enclosure.low().sign() != enclosure.high().sign() => "about 0".into(),
        None => enclosure.low().roughly(),
    }
}
