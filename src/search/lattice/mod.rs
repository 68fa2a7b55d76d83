//! Euclid's algorithm in more dimensions: reducing a lattice's basis, and listing its short vectors.
//!
//! Reduction subtracts the nearest multiple of one row from another and swaps them, as Euclid does
//! with two numbers. All of it is in integers. The crate `lll-rs` is not used, since it needs GMP,
//! which is LGPL, and lists no vectors.

mod enumerate;
mod fixed_point;
mod lehmer;
mod reduce;
#[cfg(test)]
mod tests;

pub(crate) use lehmer::shortened;
pub(crate) use reduce::{Lattice, Vector};
