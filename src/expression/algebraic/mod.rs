//! Real roots of polynomials.

mod isolate;
mod polynomial;
mod root;

pub(crate) use polynomial::Polynomial;
pub(crate) use root::{Chosen, RealRoots, Root, too_long};
