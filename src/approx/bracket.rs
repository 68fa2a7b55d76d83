//! A pair of fractions around a value.

use crate::Rational;

/// Two fractions, one on each side of a value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bracket {
    /// The lower fraction, or `None` if there is none on that side.
    pub lower: Option<Rational>,
    /// The upper fraction, or `None` if there is none on that side.
    pub upper: Option<Rational>,
}
