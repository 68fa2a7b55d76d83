//! One denominator for several values.

mod builder;
mod cone;
mod inputs;
mod least;
mod minimax;
mod neighbors;
mod ratio;
mod shares;
mod sieve;
mod wedge;
mod whole;

pub use builder::Common;
