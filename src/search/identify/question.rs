//! The readings of a value that are tried, in order.

use alloc::format;
use core::ops::Bound::Included;

use super::score::Interval;
use super::{common_forms, wider_forms};
use crate::limits::MAX_IDENTIFIED_BITS;
use crate::rational::Origin;
use crate::rational::float::Float;
use crate::syntax::Note;
use crate::{Digits, Error, ErrorKind, Expression, Rational, Rounded};

/// A float is taken to be within this many last places of the constant.
const FLOAT_PLACES: i64 = 2;

/// A program prints a double with at least this many digits, unless it is shorter.
const DOUBLE_DIGITS: u32 = 15;

/// Returns the simple constant that `x` was most likely rounded from, such as π/4 for 0.785398.
///
/// The constant may be a fraction times 1, π, 1/π, e or ln 2. It may also be a root, power or
/// logarithm of a fraction, or a root of a small polynomial. A whole number is returned unchanged.
///
/// [`Digits`](crate::Digits) stand for all the numbers that round to them. A float stands for all
/// the numbers within two units in its last place (ulps).
///
/// # How a match is chosen
///
/// The function first checks whether one of x, x/π, xπ, x², x/e and x/ln 2 is a simple fraction.
/// Each of these six forms is known to within an interval. If that interval has width w, and its
/// simplest fraction has denominator q, the form scores 6·q²·w. The score is about the chance that
/// a random number would match as well. The lowest score below 10⁻³ wins, and a tie goes to the
/// form listed first.
///
/// If none wins, 23 more forms are tried, with stricter scoring: x³ to x¹², x·e, x/π², x·π², x²/π,
/// x²·π, ln x, log₂x, eˣ, 2ˣ, 10ˣ, and polynomials of degree 2 to 4.
///
/// If nothing matches the digits as rounded, they are tried as truncated. If there are 15 or more,
/// they are then tried as a printed double. [`Given::identify`](crate::Given::identify) adds a note
/// when it uses one of these readings.
///
/// # Errors
///
/// `x` is NaN or infinite, it needs more than [`MAX_IDENTIFIED_BITS`] bits, or nothing matches.
///
/// ```
/// use mediant::{Digits, identify};
///
/// assert_eq!(identify("0.785398".parse::<Digits>()?)?.to_string(), "pi/4");
/// assert_eq!(identify(2.0 / std::f64::consts::PI)?.to_string(), "2/pi");
/// assert_eq!(identify(1.324717957244746)?.to_string(), "root(x^3 - x - 1)");
/// assert!(identify("0.7854".parse::<Digits>()?).is_err());
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn identify(x: impl Rounded) -> Result<Expression, Error> {
    match x.rounded_from()? {
        Origin::Digits(digits) => identify_digits(digits).map(|(constant, _)| constant),
        Origin::Float(float) if float.is_integer() => Ok(Rational::from(float).into()),
        Origin::Float(float) => name(around(float)),
    }
}

/// Returns the constant, with a note if the digits had to be read as truncated or as a double.
pub(crate) fn identify_digits(digits: &Digits) -> Result<(Expression, Option<Note>), Error> {
    if digits.value().is_integer() && !digits.is_dotted() {
        return Ok((digits.value().into(), None));
    }
    let error = match name(digits.interval()?.into()) {
        Ok(constant) => return Ok((constant, None)),
        Err(error) if error.kind() != ErrorKind::NoSolution => return Err(error),
        Err(error) => error,
    };
    let as_cut_off = || {
        let interval = digits.clone().truncated().interval().ok()?;
        Some((name(interval.into()).ok()?, Some(Note::DigitsAsCutOff)))
    };
    let as_double = || {
        let double = Some(digits.value().to_f64())
            .filter(|x| x.is_normal() && digits.has_figures(DOUBLE_DIGITS))?;
        let float = Float::from_f64(double).ok()?;
        // A program prints the double's own digits, however many it is asked for.
        let Interval { least, most, .. } = digits.interval().ok()?.into();
        let is_printed = (Rational::from(float) - digits.value()).abs() <= most - least;
        let constant = is_printed.then(|| name(around(float)).ok())??;
        Some((constant, Some(Note::DigitsAsDouble)))
    };
    as_cut_off().or_else(as_double).ok_or(error)
}

fn around(float: Float) -> Interval {
    let (centre, radius) =
        (Rational::from(float), Rational::dyadic(FLOAT_PLACES.into(), float.exponent.into()));
    (Included(&centre - &radius), Included(centre + radius)).into()
}

/// The best name for a number in an interval.
fn name(interval: Interval) -> Result<Expression, Error> {
    let Interval { least, most, .. } = &interval;
    if least == most {
        return Ok(least.into());
    }
    if least.bits().max(most.bits()) > MAX_IDENTIFIED_BITS {
        let message = format!(
            "{} is past the limit of {MAX_IDENTIFIED_BITS} bits for identifying; give fewer digits",
            least.roughly()
        );
        return Err(Error::new(ErrorKind::LimitExceeded, message));
    }
    if let Some(constant) = common_forms::name(&interval)? {
        return Ok(constant);
    }
    wider_forms::name(&interval)?.ok_or_else(|| {
        let message = format!(
            "{} matches no constant, root, power or logarithm better than chance; give more digits, \
             or ask for the simplest fraction",
            ((least + most) / 2u8).roughly()
        );
        Error::new(ErrorKind::NoSolution, message)
    })
}
