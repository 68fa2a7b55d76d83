//! Naming the constant that digits or a float stand for.

use alloc::format;
use core::ops::Bound::{self, Included};

use super::simplest_in;
use crate::expression::Function;
use crate::limits::MAX_IDENTIFIED_BITS;
use crate::rational::Origin;
use crate::rational::float::Float;
use crate::real::{FIRST_REACH, decide, value_of};
use crate::syntax::Note;
use crate::{Digits, Error, ErrorKind, Expression, Number, Rational, Rounded};

/// A float is taken to be within this many last places of the constant.
const FLOAT_PLACES: i64 = 2;

/// A form must score below this.
const MAX_SCORE: Rational = Rational::new_const(1, 1000);

const FORM_COUNT: u8 = 6;

/// A program prints a double with at least this many digits, unless it is shorter.
const DOUBLE_DIGITS: u32 = 15;

/// Returns the simple constant that `x` was most likely rounded from: a fraction times one of 1, π,
/// 1/π, e and ln 2, or the square root of a fraction.
///
/// [`Digits`](crate::Digits) stand for their interval, and a float for two last places each way.
/// That interval is taken through six forms: x, x/π, xπ, x², x/e and x/ln 2. A form whose interval
/// has width w and simplest denominator q scores 6·q²·w, which is about the chance that noise would
/// do as well. The lowest score below 10⁻³ wins, or the first of a tie.
///
/// Where none does, a whole number is itself. Other digits are then tried as cut off, and 15 or more
/// as a double. [`Given::identify`](crate::Given::identify) says when they were.
///
/// # Errors
///
/// `x` is NaN or infinite, is longer than [`MAX_IDENTIFIED_BITS`], or no form scores that low.
///
/// ```
/// use mediant::{Digits, identify};
///
/// assert_eq!(identify("0.785398".parse::<Digits>()?)?.to_string(), "pi/4");
/// assert_eq!(identify(2.0 / std::f64::consts::PI)?.to_string(), "2/pi");
/// assert!(identify("0.7854".parse::<Digits>()?).is_err());
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn identify(x: impl Rounded) -> Result<Expression, Error> {
    match x.rounded_from()? {
        Origin::Digits(digits) => identify_digits(digits).map(|found| found.constant),
        Origin::Float(float) => name_float(float).or_else(|error| {
            if float.is_integer() { Ok(Rational::from(float).into()) } else { Err(error) }
        }),
    }
}

pub(crate) struct Identified {
    pub(crate) constant: Expression,
    /// How the digits had to be taken.
    pub(crate) note: Option<Note>,
}

#[inline]
pub(crate) fn identify_digits(digits: &Digits) -> Result<Identified, Error> {
    let found = |constant, note| Identified { constant, note };
    let error = match name(digits.interval()?) {
        Ok(constant) => return Ok(found(constant, None)),
        Err(_) if digits.value().is_integer() && !digits.is_dotted() => {
            return Ok(found(digits.value().into(), None));
        }
        Err(error) if error.kind() != ErrorKind::NoSolution => return Err(error),
        Err(error) => error,
    };
    let as_cut_off = || {
        Some(found(
            name(digits.clone().truncated().interval().ok()?).ok()?,
            Some(Note::DigitsAsCutOff),
        ))
    };
    let as_double = || {
        let double = Some(digits.value().to_f64())
            .filter(|x| x.is_normal() && digits.has_figures(DOUBLE_DIGITS))?;
        Some(found(name_float(Float::from_f64(double).ok()?).ok()?, Some(Note::DigitsAsDouble)))
    };
    as_cut_off().or_else(as_double).ok_or(error)
}

#[inline]
fn name_float(float: Float) -> Result<Expression, Error> {
    let (centre, reach) =
        (Rational::from(float), Rational::dyadic(FLOAT_PLACES.into(), float.exponent.into()));
    name((Included(&centre - &reach), Included(centre + reach)))
}

/// The best name for a number in an interval.
#[inline]
fn name((low, high): (Bound<Rational>, Bound<Rational>)) -> Result<Expression, Error> {
    let end = |bound: &Bound<Rational>| value_of(bound.as_ref()).cloned().unwrap_or_default();
    let (least, most) = (end(&low), end(&high));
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

    let pi = Expression::from(Number::PI);
    let [one, e, ln_2] = [1u8.into(), Number::E.into(), Expression::from(2u8).call(Function::Ln)?];
    let by_unit = |unit: &Expression| {
        let scaled = |x: &Rational| Expression::from(x) / unit;
        let multiple = simplest_in((low.as_ref().map(scaled), high.as_ref().map(scaled)))?;
        Ok(Candidate::new(&multiple, scaled(&(&most - &least)), unit * &multiple))
    };
    let by_square = || {
        let (inner, outer) = if most.is_positive() { (&low, &high) } else { (&high, &low) };
        let squared = |bound: &Bound<Rational>| bound.as_ref().map(|x| x.pow(2));
        // Around zero the squares start from 0, and not from an end.
        let [inner, outer] = if least.is_negative() && most.is_positive() {
            [Included(Rational::ZERO), Included(least.pow(2).max(most.pow(2)))]
        } else {
            [inner, outer].map(squared)
        };
        let width = end(&outer) - end(&inner);
        let square = simplest_in((inner, outer))?;
        let root = Expression::from(Number::sqrt(&square)?);
        Ok(Candidate::new(&square, width.into(), if most.is_positive() { root } else { -root }))
    };
    let candidates: [Result<Candidate, Error>; FORM_COUNT as usize] = [
        by_unit(&one),
        by_unit(&pi),
        by_unit(&(&one / &pi)),
        by_square(),
        by_unit(&e),
        by_unit(&ln_2),
    ];

    let (mut best, mut to_beat) = (None, Expression::from(MAX_SCORE));
    for candidate in candidates {
        let Candidate { constant, score } = candidate?;
        if decide(&(&score - &to_beat), FIRST_REACH, |excess| Ok(excess.is_negative()))? {
            (best, to_beat) = (Some(constant), score);
        }
    }
    best.ok_or_else(|| {
        let message = format!(
            "{} is no convincing multiple of 1, pi, 1/pi, e or ln(2), nor a square root; give more \
             digits, or ask for the simplest fraction",
            ((least + most) / 2u8).roughly()
        );
        Error::new(ErrorKind::NoSolution, message)
    })
}

struct Candidate {
    constant: Expression,
    score: Expression,
}

impl Candidate {
    #[inline]
    fn new(simplest: &Rational, width: Expression, constant: Expression) -> Self {
        Self { constant, score: width * (Rational::from(simplest.denom()).pow(2) * FORM_COUNT) }
    }
}
