//! Farey sequences: the fractions from 0 to 1 with denominators up to an order, by size.

mod count;
mod gap;
mod iter;
mod mertens;
mod sequence;

pub use iter::Iter;
pub use sequence::Farey;
