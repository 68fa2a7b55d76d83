//! The forms that a number may be given in.

use alloc::boxed::Box;

use crate::{Digits, Expression, Rational};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Source {
    Digits(Digits),
    Double(f64),
    Single(f32),
    OtherFloat(Box<OtherFloat>),
    Fraction(Rational),
    Symbols(Box<Expression>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OtherFloat {
    pub(crate) value: Rational,
    /// Halfway to each neighbour.
    pub(crate) ends: [Rational; 2],
}
