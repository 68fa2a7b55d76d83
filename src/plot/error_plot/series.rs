//! One number in an error plot.

use alloc::{string::String, vec::Vec};
use core::f64::consts::LOG2_10;

use crate::{Rational, Stair};

#[derive(Clone, Debug)]
pub(super) struct Series {
    pub(super) label: String,
    pub(super) stairs: Vec<Stair>,
    /// The number, near enough that every error in the plot is right to about ten figures.
    pub(super) value: Rational,
    /// log₁₀ of its absolute value.
    pub(super) log10_size: f64,
}

impl Series {
    /// No fraction in the plot is closer than the last stair. So that stair less its error can stand
    /// for the number.
    pub(super) fn new(label: String, stairs: Vec<Stair>) -> Self {
        let last = stairs.last().expect("a staircase starts with a whole number");
        let mut value = last.fraction.clone();
        if last.side.is_ne() {
            let log2_error = last.log10_error * LOG2_10;
            let exponent = log2_error.floor() - f64::from(f64::MANTISSA_DIGITS);
            let mantissa = (log2_error - exponent).exp2() as i64;
            value -= Rational::dyadic((mantissa * last.side as i64).into(), exponent as i64);
        }
        Self { label, log10_size: value.log10(), value, stairs }
    }

    pub(super) fn is_exact(&self) -> bool {
        self.stairs.last().is_some_and(|stair| stair.side.is_eq())
    }
}
