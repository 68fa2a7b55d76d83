//! Terms as text.

use core::fmt;

use num_bigint::BigInt;

use crate::Rational;

/// Writes terms with `; ` after the first and `, ` after the others, without brackets.
pub(super) fn write_terms(
    f: &mut fmt::Formatter,
    terms: impl Iterator<Item = BigInt>,
) -> fmt::Result {
    // A `Rational` prints long digits faster than a `BigInt` does.
    terms
        .map(Rational::from)
        .enumerate()
        .try_for_each(|(index, term)| write!(f, "{}{term}", separator_before(index)))
}

pub(super) fn separator_before(index: usize) -> &'static str {
    ["", "; ", ", "][index.min(2)]
}
