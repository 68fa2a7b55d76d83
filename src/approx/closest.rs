//! The closest fraction within a bound on the denominator.
//!
//! The plain loop and its proof are in [`euclid::bounded`](crate::euclid::bounded).

use super::bounds::not_positive;
use super::descent::ShortValue;
use super::{Approx, Rounding};
use crate::euclid::Fraction;
use crate::real::Word;
use crate::{Error, Rational, Real};

/// Returns the fraction closest to `x` whose denominator is at most `max_den`.
///
/// The result minimises |x − p/q| over all such fractions. If two are equally close, it is the
/// [simpler](Rational::cmp_simplicity) one. A float is taken at its exact binary value. To set a
/// maximum for the numerator too, or to round up or down, use [`Approx`].
///
/// For a float, the cost is one machine division for each term of the result's continued fraction.
/// It allocates only if the result is a whole number too large for an `i64`.
///
/// # Errors
///
/// `x` is NaN or infinite, or `max_den` is 0.
///
/// ```
/// use mediant::best_approx;
///
/// assert_eq!(best_approx(std::f64::consts::PI, 100)?.to_string(), "311/99");
/// assert_eq!(best_approx(-1.5, 1)?.to_string(), "-1");
/// # Ok::<(), mediant::Error>(())
/// ```
#[inline]
pub fn best_approx(x: impl Real, max_den: u64) -> Result<Rational, Error> {
    match x.in_machine_words() {
        Some(x) => closest_to_word(x, max_den),
        None => Approx::new().max_den(max_den).best(x),
    }
}

#[inline(always)]
fn closest_to_word(x: Word, max_den: u64) -> Result<Rational, Error> {
    if max_den == 0 {
        return Err(not_positive("max_den", Some(0)));
    }
    // A double too large for words is a whole number, and so its own closest fraction.
    let Some(value) = ShortValue::new(x)? else { return x.value() };
    let closest = value.best(Rounding::Nearest, &Fraction { num: None, den: Some(max_den) });
    Ok(closest.expect("the numerator has no bound to pass"))
}
