//! A number as it was read.

use core::hash::{Hash, Hasher};

use super::note::{Note, Notes};
use super::source::{Source, real_by_source};
use crate::{Digits, Error, Expression};

/// What [`Style::read`](super::Style::read) found: a value, how it was rounded, and any notes.
///
/// It is a [`Real`](crate::Real), so any question takes it. Digits with trailing dots stand for an
/// interval, and a question is answered only if the whole interval has one answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Typed {
    pub(crate) kind: Source,
    pub(crate) notes: Notes,
}

impl Typed {
    /// Returns the value.
    ///
    /// # Errors
    ///
    /// The digits end in dots.
    pub fn exact(&self) -> Result<Expression, Error> {
        self.kind.exact()
    }

    /// Returns the digits, unless the number was written in symbols, such as `sqrt(4)`.
    pub fn digits(&self) -> Option<&Digits> {
        if let Source::Digits(digits) = &self.kind { Some(digits) } else { None }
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
        self.kind.to_f64()
    }

    /// Returns the nearest `f32`, or an infinity past the largest.
    ///
    /// # Errors
    ///
    /// As for [`to_f64`](Self::to_f64).
    pub fn to_f32(&self) -> Result<f32, Error> {
        self.kind.to_f32()
    }
}

real_by_source!(Typed);

// Text is never read as a float, so there is no NaN to be unequal to itself.
impl Eq for Typed {}

impl Hash for Typed {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let formula = if let Source::Symbols(formula) = &self.kind { Some(formula) } else { None };
        (self.digits(), formula, self.notes).hash(state);
    }
}
