//! Numbers that can be written down. What is exact is folded, and the rest is enclosed in balls.

pub(crate) mod algebraic;
mod ball;
mod constants;
mod exact;
mod formula;
mod number;
mod operation;
mod operators;
mod refiner;
mod step;
mod written;

pub use formula::Expression;
pub use number::Number;

pub(crate) use operation::{Function, Operator};
