//! Farey sequences.
//!
//! The Farey sequence of order n lists the fractions from 0 to 1 whose denominators are at most n,
//! in lowest terms and in increasing order. Each fraction is called a *term*. Start with
//! [`Farey::new`].

mod count;
mod gap;
mod iter;
mod mertens;
mod sequence;

pub use iter::Iter;
pub use sequence::Farey;
