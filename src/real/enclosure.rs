//! Two fractions around a real number, which can be brought as close together as is wanted.

use alloc::boxed::Box;
use core::ops::RangeInclusive;

use super::enclosure_source::{EnclosureSource, Nature};
use super::form::{Form, Real};
use super::term_reader::TermReader;
use super::terms::Terms;
use crate::{Error, Rational};

/// The precision to start from where a question suggests no other.
pub(crate) const FIRST_PRECISION: u64 = 64;

/// The precision at which a question about denominators of this length is nearly always settled.
/// Such fractions are about 2^(−2·`den_bits`) apart, so the spare bits leave a chance of 2⁻³².
pub(crate) fn precision_for(den_bits: u64) -> u64 {
    2 * den_bits + 32
}

/// At a precision of n bits, its ends are about 2⁻ⁿ apart.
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
            Self::Intervals(source) => source.enclose(precision),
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

    pub(super) fn of_source(source: EnclosureSource, precision: u64) -> Result<Self, Error> {
        Supply::Intervals(source).at(precision)
    }

    pub(super) fn of_form(form: Form, x: &dyn Real, precision: u64) -> Result<Self, Error> {
        match form {
            Form::Fraction(value) => Ok(Self { low: value.into_owned(), margin: None }),
            Form::Terms | Form::FiniteTerms => Self::of_terms(x.terms(), precision),
            Form::Intervals(source) => Self::of_source(source, precision),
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

    pub(crate) fn precision(&self) -> u64 {
        self.margin.as_ref().map_or(u64::MAX, |margin| margin.precision)
    }

    /// What is known of the number, if the ends come from an [`EnclosureSource`].
    pub(crate) fn nature(&self) -> Option<Nature> {
        match &self.margin.as_ref()?.supply {
            Supply::Terms(_) => None,
            Supply::Intervals(source) => Some(source.nature),
        }
    }

    /// Raises the precision to at least `precision`. If it has to rise, it at least doubles, so that
    /// many small requests cost little. After an error the ends still hold the number.
    pub(crate) fn refine(&mut self, precision: u64) -> Result<(), Error> {
        let margin = match &mut self.margin {
            Some(margin) if margin.precision < precision => margin,
            _ => return Ok(()),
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
}
