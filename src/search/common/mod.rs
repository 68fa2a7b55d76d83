//! One denominator for several values.

mod builder;
mod closest;
mod cone;
mod known;
mod least;
mod ratio;
mod shares;
mod whole;

pub use builder::Common;
