//! Checking a bound.

use alloc::{format, string::ToString};

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use crate::{Error, ErrorKind};

#[inline]
pub(crate) fn positive_bound<'a>(name: &str, bound: &'a BigInt) -> Result<&'a BigUint, Error> {
    if bound.is_positive() {
        Ok(bound.magnitude())
    } else {
        Err(not_positive(name, bound.to_i64()))
    }
}

/// A long bound is not printed, which would link the code for long digits.
#[cold]
#[inline]
pub(super) fn not_positive(name: &str, bound: Option<i64>) -> Error {
    let bound = bound.map_or("negative".into(), |bound| bound.to_string());
    Error::new(ErrorKind::InvalidArgument, format!("{name} is {bound}, but must be at least 1"))
}
