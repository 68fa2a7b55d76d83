//! Real numbers with a proved error.
//!
//! Every function here returns a ball that holds its result for every number in its argument.
//! A `precision` is how many bits of a midpoint to keep, so it changes only how wide that ball is.
//! It is at least 3, which keeps a rounded denominator clear of zero.
//! Estimates in doubles only steer the work, and no bound rests on one.

mod arithmetic;
mod circular;
mod exponential;
mod fault;
mod hyperbolic;
mod newton;
mod pi;
mod series;
#[cfg(test)]
mod tests;

pub(super) use arithmetic::Ball;
pub(super) use fault::{Fault, Undefined};
pub(super) use newton::Newton;
