//! Searches that go beyond one value and one fraction, and the lattice reduction that they use.

mod common;
mod compound;
mod identify;
mod lattice;
mod tolerance;

pub use common::Common;
pub use compound::{Compound, Setting};
pub use identify::identify;

pub(crate) use identify::identify_digits;
