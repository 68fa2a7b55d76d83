//! The Calkin–Wilf order, in which each path is read backwards.

use alloc::format;
use core::iter;

use num_bigint::{BigInt, BigUint, Sign};

use super::Path;
use crate::approx::positive_bound;
use crate::euclid::Fraction;
use crate::{Error, ErrorKind, Rational};

/// Returns every positive fraction once, in the Calkin–Wilf order.
///
/// The denominator of each fraction is the numerator of the next. The first fraction has index 1,
/// as in [`Node::index`](super::Node::index).
///
/// ```
/// let first: Vec<_> = mediant::stern_brocot::calkin_wilf().take(7).collect();
/// assert_eq!(format!("{first:?}"), "[1, 1/2, 2, 1/3, 3/2, 2/3, 3]");
/// ```
#[inline]
pub fn calkin_wilf() -> impl Iterator<Item = Rational> + Clone {
    // By Newman's formula a/b is followed by b/((2⌊a/b⌋ + 1)·b − a), and ⌊a/b⌋ is the number of
    // trailing ones in the index. No part exceeds a Fibonacci number of the index's length, so
    // the parts fit words for far longer than anyone can count.
    let mut last = Fraction { num: 0, den: 1 };
    let mut indices = 0..u64::MAX;
    iter::from_fn(move || {
        let whole = i64::from(indices.next()?.trailing_ones());
        last = Fraction { num: last.den, den: (2 * whole + 1) * last.den - last.num };
        Some(Rational::from_words(last.num, last.den.cast_unsigned()))
    })
}

/// Returns the fraction at `index` in the Calkin–Wilf order, where 1/1 has index 1.
///
/// # Errors
///
/// The index is below 1.
pub fn calkin_wilf_from_index(index: impl Into<BigInt>) -> Result<Rational, Error> {
    Ok(Path::from_index(positive_bound("the index", &index.into())?).reversed().to_rational())
}

/// Returns the index of `value` in the Calkin–Wilf order. This is the inverse of
/// [`calkin_wilf_from_index`].
///
/// # Errors
///
/// The value is not positive, or its depth in the tree is
/// [`MAX_RESULT_BITS`](crate::limits::MAX_RESULT_BITS) or more.
#[inline]
pub fn calkin_wilf_index(value: &Rational) -> Result<BigUint, Error> {
    Path::try_from(value)?.reversed().to_index()
}

/// Returns term n of Stern's diatomic sequence.
///
/// The sequence is defined by s(0) = 0, s(1) = 1, s(2n) = s(n) and s(2n + 1) = s(n) + s(n + 1). The
/// cost is subquadratic in the number of digits of n.
///
/// # Errors
///
/// n is negative.
///
/// ```
/// let first = (0..9).map(mediant::stern_brocot::diatomic).collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(format!("{first:?}"), "[0, 1, 1, 2, 1, 3, 2, 3, 1]");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn diatomic(n: impl Into<BigInt>) -> Result<BigUint, Error> {
    let n = n.into();
    match n.sign() {
        Sign::Plus => Ok(calkin_wilf_from_index(n)?.magnitude().num),
        Sign::NoSign => Ok(BigUint::ZERO),
        Sign::Minus => {
            let message =
                format!("the index is {}, but must be at least 0", Rational::from(n).brief());
            Err(Error::new(ErrorKind::InvalidArgument, message))
        }
    }
}
