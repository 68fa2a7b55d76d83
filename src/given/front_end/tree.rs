//! Ends of the tree, of which one may be 1/0.

use crate::stern_brocot::Node;
use crate::{Error, Given, Rational};

/// [`Node::between`] for two ends as [`Given::read_end`] reads them.
///
/// # Errors
///
/// An end is not a fraction or 1/0, both are 1/0, or they are not neighbours.
pub fn node_between(a: &Given, b: &Given) -> Result<Node, Error> {
    let (a, b) = finite_first(a, b)?;
    Node::between(&a, &b)
}

/// The mediant of two ends as [`Given::read_end`] reads them.
///
/// # Errors
///
/// An end is not a fraction or 1/0, or both are 1/0.
pub fn mediant_of_ends(a: &Given, b: &Given) -> Result<Rational, Error> {
    match finite_first(a, b)? {
        (a, Some(b)) => Ok(a.mediant(&b)),
        (a, None) => Rational::new(a.numer() + 1u8, a.denom()),
    }
}

fn finite_first(a: &Given, b: &Given) -> Result<(Rational, Option<Rational>), Error> {
    match [a, b].map(|end| end.as_f64() == Some(f64::INFINITY)) {
        [true, _] => Ok((b.fraction()?, None)),
        [_, true] => Ok((a.fraction()?, None)),
        _ => Ok((a.fraction()?, Some(b.fraction()?))),
    }
}
