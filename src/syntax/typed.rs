//! A number as it was read.

use core::hash::{Hash, Hasher};

use super::note::{Note, Notes};
use super::source::{Source, real_by_source};
use crate::{Digits, Error, Expression};

/// A number parsed by [`Style::read`](super::Style::read), with its rounding and any notes on how
/// it was read.
///
/// It implements [`Real`](crate::Real), so you can pass it to [`best_approx`](crate::best_approx)
/// and similar functions. Digits with trailing dots, such as `0.333...`, stand for an interval. A
/// call then succeeds only if every number in that interval gives the same result.
#[derive(Clone, Debug, PartialEq)]
pub struct Typed {
    pub(crate) kind: Source,
    pub(crate) notes: Notes,
}

impl Typed {
    /// Returns the exact value.
    ///
    /// # Errors
    ///
    /// The digits end in dots, so they have no single value.
    pub fn exact(&self) -> Result<Expression, Error> {
        self.kind.exact()
    }

    /// Returns the digits, or `None` if the number was written with symbols, as `sqrt(4)` is.
    pub fn digits(&self) -> Option<&Digits> {
        if let Source::Digits(digits) = &self.kind { Some(digits) } else { None }
    }

    /// Returns the assumptions that were made in parsing the number.
    pub fn notes(&self) -> impl Iterator<Item = Note> + Clone + use<> {
        self.notes.iter()
    }

    /// Returns the nearest double. A value that is too large gives an infinity.
    ///
    /// # Errors
    ///
    /// The digits end in dots and are too few to determine the double. For a formula, the errors
    /// are those of [`Expression::to_f64`].
    pub fn to_f64(&self) -> Result<f64, Error> {
        self.kind.to_f64()
    }

    /// Returns the nearest `f32`. A value that is too large gives an infinity.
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
