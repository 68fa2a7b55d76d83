//! A pair of fractions around a value.

use crate::Rational;

/// The fractions on either side of a value. `None` means that there is none on that side.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bracket {
    /// The fraction below.
    pub lower: Option<Rational>,
    /// The fraction above.
    pub upper: Option<Rational>,
}
