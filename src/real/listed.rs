//! A number of the caller's own, given by terms.

use core::fmt;

use num_bigint::BigInt;

use super::form::Real;
use super::terms::Terms;

/// Returns the number with these terms, which are checked as in [`Terms::new`].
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
    Listed(move || Terms::new(terms.clone()))
}

#[derive(Clone)]
struct Listed<F>(F);

impl<F> fmt::Debug for Listed<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Real").finish_non_exhaustive()
    }
}

impl<F: Fn() -> Terms> Real for Listed<F> {
    fn terms(&self) -> Terms {
        self.0()
    }
}
