//! Many terms at once, as the map that they make.

use num_bigint::BigInt;

use crate::euclid::{Direction, Fraction, Runs};

/// The map y ↦ [terms, y] = (p·y + p′)/(q·y + q′). Its determinant is (−1)^terms.
pub(crate) struct Mobius {
    pub(crate) p: BigInt,
    pub(crate) p_before: BigInt,
    pub(crate) q: BigInt,
    pub(crate) q_before: BigInt,
}

impl Mobius {
    /// Costs O(M(n) log n), where a term at a time would be quadratic. Every term is positive.
    pub(crate) fn of(terms: &Runs) -> Self {
        let (node, next) = (terms.node(), Direction::of_index(terms.len()));
        let Fraction { num: p, den: q } = node.end(next.opposite()).clone().map(BigInt::from);
        let Fraction { num: p_before, den: q_before } = node.end(next).clone().map(BigInt::from);
        Self { p, p_before, q, q_before }
    }
}
