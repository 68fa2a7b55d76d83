//! Checking a bound.

use alloc::{format, string::String};

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use crate::euclid::Fraction;
use crate::integer::Schoolbook;
use crate::{Error, ErrorKind, Rational};

#[inline]
pub(crate) fn positive_bound<'a>(name: &str, bound: &'a BigInt) -> Result<&'a BigUint, Error> {
    #[cold]
    #[inline]
    fn brief(bound: &BigInt) -> String {
        // However long it is, only its leading digits are worked out.
        let magnitude = Fraction { num: bound.magnitude().clone(), den: BigUint::ONE };
        Rational::from_coprime(bound.sign(), magnitude.map(Schoolbook)).brief()
    }
    if bound.is_positive() { Ok(bound.magnitude()) } else { Err(not_positive(name, &brief(bound))) }
}

#[cold]
#[inline]
pub(super) fn not_positive(name: &str, bound: &str) -> Error {
    Error::new(ErrorKind::InvalidArgument, format!("{name} is {bound}, but must be at least 1"))
}
