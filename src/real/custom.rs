//! A number of the caller's own, given by its terms or by intervals.

use core::fmt;

use num_bigint::BigInt;

use super::form::{Form, Real};
use super::terms::Terms;
use crate::Error;

/// Defines a number by the terms of its continued fraction. There may be infinitely many. They are
/// checked as in [`Terms::new`].
///
/// ```
/// use mediant::{best_approx, continued_fraction::from_terms};
///
/// // [1; 2, 3, 4, …] is a ratio of two Bessel functions.
/// assert_eq!(best_approx(from_terms(1u64..), 200)?.to_string(), "225/157");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn from_terms<I>(terms: I) -> impl Real + Clone + fmt::Debug
where
    I: IntoIterator<Item: Into<BigInt> + 'static, IntoIter: Send + Sync + 'static> + Clone,
{
    Custom { terms: move || Terms::new(terms.clone()), form: || Form::Terms }
}

/// Defines a number by a function that computes it to any precision.
///
/// `enclose(bits)` must return an interval that contains the number and is about 2^−`bits` wide. It
/// is called with more and more bits, until every number in the interval gives the same result. So
/// a result is never affected by rounding.
///
/// If your number is a fraction, return an interval of a single point. Otherwise the crate cannot
/// tell it from the numbers next to it. It can then still find the closest fraction, but not the
/// last term of the continued fraction. If
/// [`MAX_UNDECIDED_BITS`](crate::limits::MAX_UNDECIDED_BITS) extra bits do not settle a result, the
/// call returns an [`Undecided`](crate::ErrorKind::Undecided) error.
///
/// This function is not available on targets without atomic pointers, such as the Cortex-M0.
///
/// ```
/// use mediant::{Rational, best_approx, continued_fraction::from_enclosure, num_bigint::BigInt};
///
/// let cube_root_of_two = from_enclosure(|bits| {
///     let scale = BigInt::from(1) << bits;
///     let root = Rational::from((BigInt::from(2) * scale.pow(3)).cbrt());
///     let scale = Rational::from(scale);
///     &root / &scale..=(root + 1) / scale
/// });
/// assert_eq!(best_approx(cube_root_of_two, 1000)?.to_string(), "635/504");
/// # Ok::<(), mediant::Error>(())
/// ```
#[cfg(target_has_atomic = "ptr")] // `Arc` needs an atomic compare-and-swap.
pub fn from_enclosure<F>(enclose: F) -> impl Real + Clone + fmt::Debug + Send + Sync
where
    F: Fn(u64) -> core::ops::RangeInclusive<crate::Rational> + Send + Sync + 'static,
{
    use super::{EnclosureSource, Nature, PrecisionLimit};
    let enclose = alloc::sync::Arc::new(enclose);
    let source = move || {
        let enclose = enclose.clone();
        EnclosureSource::new(Nature::Unknown(PrecisionLimit::FULL), move |bits| Ok(enclose(bits)))
    };
    let copy = source.clone();
    Custom { terms: move || source().terms(), form: move || Form::Intervals(copy()) }
}

/// A [`Real`] whose `terms` and `form` are closures.
#[derive(Clone)]
struct Custom<T, F> {
    terms: T,
    form: F,
}

impl<T, F> fmt::Debug for Custom<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Real").finish_non_exhaustive()
    }
}

impl<T: Fn() -> Terms, F: Fn() -> Form<'static>> Real for Custom<T, F> {
    fn terms(&self) -> Terms {
        (self.terms)()
    }

    fn form(&self) -> Result<Form<'_>, Error> {
        Ok((self.form)())
    }
}
