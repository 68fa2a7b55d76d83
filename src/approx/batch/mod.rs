//! Many values at once: one driver, and a vector kernel for each question.

#[cfg(feature = "simd")]
mod bounded;
mod driver;
#[cfg(feature = "simd")]
mod fractions;
#[cfg(feature = "simd")]
mod kernel;
mod questions;
#[cfg(feature = "simd")]
mod simplest;
mod sink;

pub use questions::{best_approx_many, fit_many, simplest_into, simplest_many};

pub(crate) use questions::{best_of_fractions, simplest_of_decimals};

#[cfg(all(test, feature = "simd"))]
mod tests;
