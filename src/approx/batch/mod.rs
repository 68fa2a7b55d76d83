//! Many floats at once: one driver, and a vector kernel for each question.

mod bounded;
mod driver;
mod kernel;
mod questions;
mod simplest;
mod sink;

pub use questions::{best_approx_many, fit_many, simplest_into, simplest_many};

#[cfg(test)]
mod tests;
