//! A number of the caller's own, given by intervals.

use alloc::sync::Arc;
use core::{fmt, ops::RangeInclusive};

use super::enclosure_source::{EnclosureSource, Nature};
use super::form::{Form, Real};
use super::precision_limit::PrecisionLimit;
use super::terms::Terms;
use crate::{Error, Rational};

/// Returns the number that `enclose` brackets.
///
/// `enclose(bits)` gives an interval that holds the number and is about 2^−`bits` wide. It is
/// called with growing precision until the whole interval gives one answer, so every answer is
/// certain.
///
/// A fraction is recognised only from an interval of one point. Without that, the closest
/// fraction is still found, but the last term is not. A question that
/// [`MAX_UNDECIDED_BITS`](crate::limits::MAX_UNDECIDED_BITS) more bits do not settle is an
/// [`Undecided`](crate::ErrorKind::Undecided) error.
///
/// This function is missing on targets with no atomic pointers, such as the Cortex-M0.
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
pub fn from_enclosure<F>(enclose: F) -> impl Real + Clone + fmt::Debug + Send + Sync
where
    F: Fn(u64) -> RangeInclusive<Rational> + Send + Sync + 'static,
{
    Enclosed(Arc::new(enclose))
}

struct Enclosed<F>(Arc<F>);

impl<F> Clone for Enclosed<F> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<F: Fn(u64) -> RangeInclusive<Rational> + Send + Sync + 'static> Enclosed<F> {
    fn enclosure(&self) -> EnclosureSource {
        let enclose = Arc::clone(&self.0);
        EnclosureSource::new(Nature::Unknown(PrecisionLimit::FULL), move |precision| {
            Ok(enclose(precision))
        })
    }
}

impl<F> fmt::Debug for Enclosed<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Real").finish_non_exhaustive()
    }
}

impl<F: Fn(u64) -> RangeInclusive<Rational> + Send + Sync + 'static> Real for Enclosed<F> {
    fn terms(&self) -> Terms {
        self.enclosure().terms()
    }

    fn form(&self) -> Result<Form<'_>, Error> {
        Ok(Form::Intervals(self.enclosure()))
    }
}
