//! The engine: Euclid's algorithm, read as a descent of the Stern–Brocot tree.
//!
//! A node is a [`Matrix`] whose columns `lower` and `upper` are neighbouring fractions. A value
//! between them is `α·upper + β·lower` for positive α and β, and α/β is its *complete quotient*:
//! the same value as seen from that node. A run of k steps to the right adds k·`upper` to `lower`
//! and takes k·β from α, which is one division of Euclid's algorithm; the left is the mirror image.
//!
//! A descent ends for one of three reasons, and each has its own module: the complete quotient gets
//! small ([`step`]), the node outgrows a bound ([`bounded`]), or the node enters an interval
//! ([`interval`]). On big numbers the last two first jump nearly to their end with [`half_gcd`].
//!
//! An iterator, which takes its runs one by one and may go on for ever, moves an [`IntMatrix`].

pub(crate) mod bounded;

mod gcd;
pub(crate) mod half_gcd;
mod int_matrix;
pub(crate) mod interval;
mod lehmer;
mod limbs;
mod matrix;
mod product;
mod runs;
pub(crate) mod step;
mod steps;
pub(crate) mod words;

pub(crate) use gcd::{are_coprime, double_word_gcd, gcd, word_gcd};
pub(crate) use int_matrix::{IntMatrix, IntRun};
pub use matrix::Direction;
pub(crate) use matrix::{Fraction, Matrix};
pub(crate) use runs::{RunSink, Runs};
pub(crate) use steps::Steps;
