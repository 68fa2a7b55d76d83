//! The simplest fraction within a tolerance.

use alloc::format;

use num_bigint::BigUint;

use super::simplest::simplest_between;
use crate::continued_fraction::stand_in::StandIn;
use crate::euclid::interval::{Edge, End, Ends};
use crate::euclid::{Fraction, Natural};
use crate::{Error, ErrorKind, Rational, Real};

/// Returns the simplest fraction r with |r − x| ≤ `tolerance`.
///
/// # Errors
///
/// Either argument is NaN or infinite, or the tolerance is negative. A number known only by its
/// terms, such as an irrational, cannot be the tolerance, and as `x` needs one above 0.
///
/// ```
/// assert_eq!(mediant::simplest_within(3.33333, 0.001)?.to_string(), "10/3");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn simplest_within(x: impl Real, tolerance: impl Real) -> Result<Rational, Error> {
    within(&x, &tolerance, Scale::Absolute)
}

/// Returns the simplest fraction r with |r − x| ≤ `tolerance`·|x|.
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

#[derive(Clone, Copy)]
enum Scale {
    Absolute,
    Relative,
}

fn within(x: &dyn Real, tolerance: &dyn Real, scale: Scale) -> Result<Rational, Error> {
    let given = StandIn::new(tolerance)?;
    if !given.is_exact() || given.value().is_negative() {
        let message = format!(
            "the tolerance is {}, but must be a float or `Rational` of at least 0",
            StandIn::describe(tolerance)
        );
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    let mut stand_in = StandIn::new(x)?;
    if given.value().is_zero() && !stand_in.is_exact() {
        let message = format!(
            "{} is known only by its terms; give a tolerance above 0",
            StandIn::describe(x)
        );
        return Err(Error::new(ErrorKind::Irrational, message));
    }
    // With a tolerance t, the answer changes only where x is r ± t or r/(1 ± t), for some r that
    // is no less simple than the answer.
    let tolerance = given.value().magnitude();
    let extra_bits = match scale {
        Scale::Absolute => tolerance.den.bits(),
        Scale::Relative if tolerance.num >= tolerance.den => return Ok(Rational::ZERO),
        Scale::Relative => tolerance.den.bits() + 1,
    };
    stand_in.settle(|value| around(value, &tolerance, scale).den_bits() + extra_bits)?;
    Ok(around(stand_in.value(), &tolerance, scale))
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
    let end = |num: BigUint| End { at: Fraction { num, den: den.clone() }, edge: Edge::Closed };
    let ends = Ends { low: end(&centre - &radius), high: end(centre + radius) };
    simplest_between(x.sign(), ends).expect("the interval holds x")
}
