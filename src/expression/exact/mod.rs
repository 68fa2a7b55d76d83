//! The values that are held exactly, and the operations that keep them so.
//!
//! A rule gives `None` where it knows no exact result, which leaves the operation to the balls.

mod angles;
mod arithmetic;
mod functions;
mod powers;
mod value;

pub(super) use value::{Base, Exact, Monomial};
