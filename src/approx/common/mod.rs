//! One denominator for several values.

mod builder;
mod closest;
mod known;
mod least;
mod shares;

pub use builder::Common;
