//! A number as it was read.

use super::note::{Note, Notes};
use super::numeral::CUT_OFF;
use crate::rational::Origin;
use crate::real::{FIRST_PRECISION, Form, Terms, Word, decide};
use crate::{Digits, Error, ErrorKind, Expression, Real};

/// What [`Style::read`](super::Style::read) found: a value, how it was rounded, and any notes.
///
/// It is a [`Real`], so any question takes it. Digits with trailing dots stand for an interval,
/// and a question is answered only if the whole interval has one answer.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Typed {
    pub(crate) meaning: Meaning,
    pub(crate) notes: Notes,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Meaning {
    Digits(Digits),
    Symbols(Expression),
}

impl Typed {
    /// Returns the value.
    ///
    /// # Errors
    ///
    /// The digits end in dots.
    pub fn exact(&self) -> Result<Expression, Error> {
        match &self.meaning {
            Meaning::Digits(digits) if digits.is_dotted() => {
                Err(Error::new(ErrorKind::Undecided, CUT_OFF))
            }
            Meaning::Digits(digits) => Ok(digits.value().into()),
            Meaning::Symbols(formula) => Ok(formula.clone()),
        }
    }

    /// Returns the digits, unless the number was written in symbols, such as `sqrt(4)`.
    pub fn digits(&self) -> Option<&Digits> {
        if let Meaning::Digits(digits) = &self.meaning { Some(digits) } else { None }
    }

    /// Returns the choices that were made in reading it.
    #[inline]
    pub fn notes(&self) -> impl Iterator<Item = Note> + Clone + use<> {
        self.notes.iter()
    }

    /// Returns the nearest double, or an infinity past the largest.
    ///
    /// # Errors
    ///
    /// The digits end in dots and are too few to settle it, or a formula is undecided.
    #[inline]
    pub fn to_f64(&self) -> Result<f64, Error> {
        if let Some(digits) = self.digits().filter(|digits| !digits.is_dotted()) {
            return Ok(digits.value().to_f64());
        }
        decide(self, FIRST_PRECISION, |x| Ok(x.to_f64()))
    }

    /// Returns the nearest `f32`, or an infinity past the largest.
    ///
    /// # Errors
    ///
    /// As for [`to_f64`](Self::to_f64).
    pub fn to_f32(&self) -> Result<f32, Error> {
        decide(self, FIRST_PRECISION, |x| Ok(x.to_f32()))
    }

    #[inline]
    fn real(&self) -> &dyn Real {
        match &self.meaning {
            Meaning::Digits(digits) => digits,
            Meaning::Symbols(formula) => formula,
        }
    }
}

impl Real for Typed {
    fn terms(&self) -> Terms {
        self.real().terms()
    }

    #[inline]
    fn form(&self) -> Result<Form<'_>, Error> {
        match &self.meaning {
            Meaning::Digits(digits) => digits.form(),
            Meaning::Symbols(formula) => formula.form(),
        }
    }

    #[inline]
    fn in_machine_words(&self) -> Option<Word> {
        match &self.meaning {
            Meaning::Digits(digits) => digits.in_machine_words(),
            Meaning::Symbols(formula) => formula.in_machine_words(),
        }
    }

    fn rounding_origin(&self) -> Option<Origin<'_>> {
        self.real().rounding_origin()
    }
}
