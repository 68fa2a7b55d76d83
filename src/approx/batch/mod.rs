//! Many floats at once.

mod kernel;
mod questions;

pub use questions::best_approx_many;
