//! The simplest fraction in an interval, or that rounds to a given value.

use core::ops::RangeInclusive;

use num_bigint::{BigUint, Sign};

use crate::euclid::interval::{Edge, Endpoint, Ends};
use crate::euclid::{Fraction, Matrix};
use crate::integer::{Natural, Schoolbook};
use crate::rational::Origin;
use crate::rational::float::Float;
use crate::real::decide_within;
use crate::{Error, Interval, Rational, Rounded};

/// Returns the simplest fraction that rounds to `x`.
///
/// This is the fraction that a float was most likely computed from, or that
/// [`Digits`](crate::Digits) were most likely rounded from. *Simplest* means having the smallest
/// denominator, and then the numerator nearest to zero. For a float, the result converts back to
/// the same float under round-to-nearest, ties-to-even. A whole number is returned unchanged.
///
/// This function always assumes that `x` was rounded, so the digits "0.001" give 1/667. If your
/// value might be exact, use [`rationalize`](crate::rationalize).
///
/// The cost is one division for each term of the result's continued fraction. Floats whose
/// magnitude is above 2⁻⁷² need only machine integers.
///
/// # Errors
///
/// `x` is NaN or infinite.
///
/// ```
/// use mediant::{Digits, simplest};
///
/// assert_eq!(simplest(1.0_f64 / 3.0)?.to_string(), "1/3");
/// assert_eq!(simplest(0.1_f32)?.to_string(), "1/10");
/// assert_eq!(simplest("0.17".parse::<Digits>()?)?.to_string(), "1/6");
/// # Ok::<(), mediant::Error>(())
/// ```
#[inline]
pub fn simplest(x: impl Rounded) -> Result<Rational, Error> {
    match x.rounded_from()? {
        Origin::Float(float) => Ok(simplest_for_float(float)),
        Origin::Digits(digits) if digits.value().is_integer() => Ok(digits.value().clone()),
        Origin::Digits(digits) => match digits.open_ends_in_words() {
            Some(ends) => Ok(strictly_between(digits.value().sign(), ends)),
            None => simplest_in(digits.interval()?),
        },
    }
}

#[inline(always)]
fn strictly_between<T: Natural>(sign: Sign, magnitudes: RangeInclusive<Fraction<T>>) -> Rational {
    let (low, high) = magnitudes.into_inner();
    let [low, high] = [low, high].map(|at| Endpoint { at, edge: Edge::Open });
    Rational::from_coprime(sign, Ends { low, high }.descend(Matrix::root(), &mut ()).mediant())
}

#[inline]
fn simplest_for_float(float: Float) -> Rational {
    /// The ends may as well be open: the float itself is simpler than either.
    #[inline(always)]
    fn descend<T: Natural>(float: Float, den: T) -> Rational {
        let end = |quarters: i64| Fraction { num: T::from(quarters as u64), den: den.clone() };
        let (low, high) = float.rounding_quarters().into_inner();
        strictly_between(float.sign, end(low)..=end(high))
    }
    #[cold]
    #[inline]
    fn descend_past_words(float: Float, shift: u64) -> Rational {
        descend(float, Schoolbook(BigUint::ONE << shift))
    }
    if float.is_integer() {
        return float.into();
    }
    match 2 - float.exponent {
        shift @ ..64 => descend(float, 1u64 << shift),
        shift @ ..128 => descend(float, 1u128 << shift),
        shift => descend_past_words(float, shift as u64),
    }
}

/// Returns the simplest fraction in an interval: the one with the smallest denominator, and then
/// the smallest absolute value.
///
/// The interval may be open, closed, half-open or unbounded. The cost is about that of expanding
/// one end to as many continued fraction terms as the result has.
///
/// # Errors
///
/// - The interval is empty.
/// - An end is NaN or infinite.
/// - Both ends are irrational, and [`MAX_UNDECIDED_BITS`](crate::limits::MAX_UNDECIDED_BITS) of
///   extra precision cannot tell them apart.
///
/// ```
/// use core::ops::Bound::Excluded;
/// use mediant::{Number, simplest_in};
///
/// assert_eq!(simplest_in(0.5..=0.7)?.to_string(), "1/2");
/// assert_eq!(simplest_in((Excluded(0.5), Excluded(0.7)))?.to_string(), "2/3");
/// assert_eq!(simplest_in(Number::E..Number::PI)?.to_string(), "3");
/// assert_eq!(simplest_in(..-2.5)?.to_string(), "-3");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn simplest_in(interval: impl Interval) -> Result<Rational, Error> {
    decide_within(&interval, |span| span.simplest())
}
