//! Fitting an integer type.

use num_rational::Ratio;

use super::descent::ShortValue;
use super::type_range::TypeRange;
use super::{Approx, Rounding};
use crate::{Error, PrimitiveInteger, Real};

/// Returns the fraction closest to `x` whose numerator and denominator both fit the type `T`.
///
/// The whole range of `T` is used. If two fractions are equally close, it returns the
/// [simpler](crate::Rational::cmp_simplicity) one. To round up or down, or to add bounds, use
/// [`Approx::fit`].
///
/// # Errors
///
/// `x` is NaN or infinite, or lies outside `T::MIN..=T::MAX`.
///
/// ```
/// use mediant::{fit, num_rational::Ratio};
///
/// assert_eq!(fit::<i32>(215.0000001)?, Ratio::new(2147483641, 9988296));
/// assert!(fit::<u32>(-1.0).is_err());
/// # Ok::<(), mediant::Error>(())
/// ```
#[inline]
pub fn fit<T: PrimitiveInteger>(x: impl Real) -> Result<Ratio<T>, Error> {
    let range = TypeRange::of::<T>();
    if let Some(word) = x.in_machine_words()
        && range.surely_holds(word)
        && let Some(value) = ShortValue::new(word)?
        && let bounds = range.bounds(value.sign)
        && value.has_short_answer(&bounds)
        && let Some(closest) = value.best(Rounding::Nearest, &bounds)
    {
        return closest.to_ratio();
    }
    Approx::new().fit(x)
}
