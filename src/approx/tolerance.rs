//! The simplest fraction within a tolerance.

use alloc::format;

use num_bigint::{BigUint, Sign};

use super::Scale;
use crate::euclid::interval::{Edge, Endpoint, Ends};
use crate::euclid::{Fraction, Matrix};
use crate::integer::Natural;
use crate::real::{Enclosure, FIRST_PRECISION, Word, decide, describe, simplest_between};
use crate::{Error, ErrorKind, Rational, Real};

/// Returns the [simplest](Rational::cmp_simplicity) fraction r with |r − x| ≤ `tolerance`.
///
/// # Errors
///
/// - Either argument is NaN or infinite.
/// - The tolerance is negative, or is not known to be rational.
/// - The tolerance is 0, and `x` is not known to be rational.
///
/// ```
/// assert_eq!(mediant::simplest_within(3.33333, 0.001)?.to_string(), "10/3");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn simplest_within(x: impl Real, tolerance: impl Real) -> Result<Rational, Error> {
    within(&x, &tolerance, Scale::Absolute)
}

/// Returns the [simplest](Rational::cmp_simplicity) fraction r with |r − x| ≤ `tolerance`·|x|.
///
/// # Errors
///
/// As for [`simplest_within`].
///
/// ```
/// let within_one_percent = mediant::simplest_within_relative(mediant::Number::PI, 0.01)?;
/// assert_eq!(within_one_percent.to_string(), "19/6");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn simplest_within_relative(x: impl Real, tolerance: impl Real) -> Result<Rational, Error> {
    within(&x, &tolerance, Scale::Relative)
}

fn within(x: &dyn Real, tolerance: &dyn Real, scale: Scale) -> Result<Rational, Error> {
    let given = Enclosure::exact_if_possible(tolerance, FIRST_PRECISION)?;
    let Some(given) = given.exact().filter(|given| !given.is_negative()) else {
        let message = format!(
            "the tolerance is {}, but must be rational and at least 0",
            describe(tolerance)
        );
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    };
    if given.is_zero() {
        if let Some(x) = Enclosure::exact_if_possible(x, FIRST_PRECISION)?.exact() {
            return Ok(x.clone());
        }
        let message =
            format!("{} is not known to be a fraction; give a tolerance above 0", describe(x));
        return Err(Error::new(ErrorKind::Irrational, message));
    }
    // A page pays for every byte of code, and the shortcut changes no answer.
    if cfg!(not(target_family = "wasm"))
        && let Some(Word::Double(x)) = x.in_machine_words()
        && let Some(simplest) = around_double(x, given.to_f64(), scale)
    {
        return Ok(simplest);
    }
    // The values of x that share an answer form an interval, as `decide` needs.
    let precision = given.den_bits().saturating_sub(given.num_bits()) + FIRST_PRECISION;
    let tolerance = given.magnitude();
    decide(x, precision, |x| Ok(around(x, &tolerance, scale)))
}

/// Searches a slightly wider interval in fixed point. If the simplest fraction there also lies in a
/// slightly narrower one, it is the answer. `tolerance` is rounded, which the slack allows for.
fn around_double(x: f64, tolerance: f64, scale: Scale) -> Option<Rational> {
    let size = x.abs();
    let radius = if scale == Scale::Absolute { tolerance } else { tolerance * size };
    if !(radius < size && size < 1e15) {
        return None;
    }
    let den = 1u64 << (59 - (size as u64 + 1).ilog2());
    let [centre, reach] = [size, radius].map(|length| (length * den as f64) as u64);
    let slack = 3 + (reach >> 50);
    let (inner, outer) = (reach.checked_sub(slack)?, reach + slack);
    let low = centre.checked_sub(outer).filter(|&low| low > 0)?;
    let [low, high] =
        [low, centre + outer].map(|num| Endpoint { at: Fraction { num, den }, edge: Edge::Open });
    let found = Ends { low, high }.descend(Matrix::root(), &mut ()).mediant();
    let product = |a: u64, b: u64| u128::from(a) * u128::from(b);
    let is_inside =
        product(found.num, den).abs_diff(product(centre, found.den)) <= product(inner, found.den);
    is_inside.then(|| Rational::from_coprime(if x < 0.0 { Sign::Minus } else { Sign::Plus }, found))
}

/// The ends share a denominator and are left unreduced, which spares two gcds.
fn around(x: &Rational, tolerance: &Fraction<BigUint>, scale: Scale) -> Rational {
    let Fraction { num, den } = x.magnitude();
    let centre = num.times(&tolerance.den);
    let radius = tolerance.num.times(match scale {
        Scale::Absolute => &den,
        Scale::Relative => &num,
    });
    if centre <= radius {
        return Rational::ZERO;
    }
    let den = den.times(&tolerance.den);
    let end =
        |num: BigUint| Endpoint { at: Fraction { num, den: den.clone() }, edge: Edge::Closed };
    let ends = Ends { low: end(&centre - &radius), high: end(centre + radius) };
    simplest_between(x.sign(), ends).expect("the interval holds x")
}
