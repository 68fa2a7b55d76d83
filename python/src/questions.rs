//! The questions about one value.

use std::ops::Bound::{Excluded, Included, Unbounded};

use mediant::{Approx, Expression, Rational, Rounding, simplest_in};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;

use crate::answer::Fraction;
use crate::error::OrRaise;
use crate::options::{at_most_one, bounded, within_type};
use crate::value::{Value, Whole, each};

/// Return the exact value of `x`.
///
/// >>> exact("0.1(6)"), exact(0.375)
/// (Fraction(1, 6), Fraction(3, 8))
#[pyfunction]
pub fn exact(x: Value) -> PyResult<Fraction> {
    x.fraction().or_raise().map(Fraction)
}

/// Return the fraction closest to `x` within inclusive bounds. A tie goes to the simpler one.
///
/// `round` is "nearest", or "down" or "up" for the closest on one side.
///
/// >>> best_approx("pi", 1000)
/// Fraction(355, 113)
/// >>> best_approx(0.35, 10, round="up")
/// Fraction(3, 8)
#[pyfunction]
#[pyo3(signature = (x, max_den=None, *, max_num=None, round="nearest"))]
pub fn best_approx(
    x: Value,
    max_den: Option<Whole>,
    max_num: Option<Whole>,
    round: &str,
) -> PyResult<Fraction> {
    bounded(max_den, max_num, round)?.best(x.real()).or_raise().map(Fraction)
}

/// Return the closest fraction whose parts fit an integer type, from "i8" to "u128".
///
/// Raises OverflowError if `x` is outside the type's range.
///
/// >>> fit("pi", "u8")
/// Fraction(245, 78)
#[pyfunction]
#[pyo3(signature = (x, integer_type, *, round="nearest"))]
pub fn fit(x: Value, integer_type: &str, round: &str) -> PyResult<Fraction> {
    within_type(integer_type, round)?.best(x.real()).or_raise().map(Fraction)
}

/// Return the fraction of least denominator that rounds to `x`, or is within a tolerance of it.
///
/// A float is rounded to its own type, and a string or Decimal to its last digit. `truncated`
/// takes the digits as cut off, and `halves` lets a half have been rounded either way.
///
/// >>> simplest(1 / 3), simplest("0.17"), simplest(3.33333, within=0.001)
/// (Fraction(1, 3), Fraction(1, 6), Fraction(10, 3))
#[pyfunction]
#[pyo3(signature = (x, *, within=None, relative=None, truncated=false, halves=false))]
pub fn simplest(
    x: Value,
    within: Option<Value>,
    relative: Option<Value>,
    truncated: bool,
    halves: bool,
) -> PyResult<Fraction> {
    at_most_one(
        "within, relative, truncated and halves",
        [within.is_some(), relative.is_some(), truncated, halves],
    )?;
    if let Some(tolerance) = within {
        let simplest = match irrational_tolerance(&tolerance)? {
            Some(radius) => simplest_around(&x.exact().or_raise()?, radius),
            None => mediant::simplest_within(x.real(), tolerance.real()),
        };
        return simplest.or_raise().map(Fraction);
    }
    if let Some(tolerance) = relative {
        let simplest = match irrational_tolerance(&tolerance)? {
            Some(share) => x.exact().and_then(|x| simplest_around(&x, x.abs() * share)),
            None => mediant::simplest_within_relative(x.real(), tolerance.real()),
        };
        return simplest.or_raise().map(Fraction);
    }
    let digits = if let Value::Typed(typed) = &x { typed.digits() } else { None };
    let simplest = match (&x, digits) {
        (_, Some(digits)) if truncated => mediant::simplest(digits.clone().truncated()),
        (_, Some(digits)) if halves => mediant::simplest(digits.clone().with_halves()),
        (_, Some(digits)) => mediant::simplest(digits),
        _ if truncated || halves => {
            return Err(PyTypeError::new_err(
                "only a string or a Decimal has digits to cut off or round",
            ));
        }
        (Value::Double(x), _) => mediant::simplest(x),
        (Value::Single(x), _) => mediant::simplest(x),
        (Value::OtherFloat { ends: Some([low, high]), .. }, _) => simplest_in(low..=high),
        _ => x.fraction(),
    };
    simplest.or_raise().map(Fraction)
}

/// The library takes only a fraction as a tolerance, so any other becomes an interval.
fn irrational_tolerance(tolerance: &Value) -> PyResult<Option<Expression>> {
    let tolerance = tolerance.exact().or_raise()?;
    if tolerance.as_rational().is_some() {
        return Ok(None);
    }
    if Approx::new().max_den(1).round(Rounding::Down).best(&tolerance).or_raise()?.is_negative() {
        return Err(PyValueError::new_err("the tolerance must be at least 0"));
    }
    Ok(Some(tolerance))
}

fn simplest_around(x: &Expression, radius: Expression) -> Result<Rational, mediant::Error> {
    simplest_in(x - &radius..=x + radius)
}

/// Return the fraction of least denominator from `low` to `high`. An end may be infinite.
///
/// >>> between("0.5", "0.7"), between("0.5", "0.7", open=True)
/// (Fraction(1, 2), Fraction(2, 3))
#[pyfunction]
#[pyo3(signature = (low, high, *, open=false))]
pub fn between(low: Value, high: Value, open: bool) -> PyResult<Fraction> {
    let [low, high] =
        [(&low, f64::NEG_INFINITY), (&high, f64::INFINITY)].map(|(end, infinity)| match end {
            Value::Double(x) if *x == infinity => Unbounded,
            _ if open => Excluded(end.real()),
            _ => Included(end.real()),
        });
    simplest_in((low, high)).or_raise().map(Fraction)
}

/// Return the nearest multiple of `step`, or the nearest of `among`.
///
/// `among` is some values, or "frame-rates" for the standard one within 1%.
///
/// >>> snap(5.19, step="1/8"), snap(59.94, among="frame-rates")
/// (Fraction(21, 4), Fraction(60000, 1001))
#[pyfunction]
#[pyo3(signature = (x, *, step=None, among=None))]
pub fn snap(x: Value, step: Option<Value>, among: Option<Bound<PyAny>>) -> PyResult<Fraction> {
    let snapped = match (step, among) {
        (Some(step), None) => mediant::snap_to_step(x.real(), step.fraction().or_raise()?),
        (None, Some(among)) => match among.extract::<&str>() {
            Ok("frame-rates") => mediant::snap_frame_rate(x.real()),
            Ok(_) => {
                return Err(PyValueError::new_err("among is a list of values, or \"frame-rates\""));
            }
            Err(_) => {
                let members = each::<Value>(&among)?;
                mediant::snap_among(
                    x.real(),
                    &members
                        .iter()
                        .map(Value::fraction)
                        .collect::<Result<Vec<Rational>, _>>()
                        .or_raise()?,
                )
            }
        },
        _ => return Err(PyTypeError::new_err("give one of step and among")),
    };
    snapped.or_raise().map(Fraction)
}

/// Return the constant that a float or some digits stand for, as a formula.
///
/// Raises ValueError where noise would fit as well.
///
/// >>> identify("0.785398")
/// 'pi/4'
#[pyfunction]
pub fn identify(x: Value) -> PyResult<String> {
    let constant: Result<Expression, _> = match &x {
        Value::Double(x) => mediant::identify(x),
        Value::Single(x) => mediant::identify(x),
        Value::Typed(typed) => typed.digits().map_or_else(|| typed.exact(), mediant::identify),
        Value::Exact(value) => Ok(value.into()),
        Value::OtherFloat { .. } => {
            return Err(PyTypeError::new_err("identify takes a float of 32 or 64 bits, or digits"));
        }
    };
    Ok(constant.or_raise()?.to_string())
}
