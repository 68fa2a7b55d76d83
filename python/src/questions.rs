//! The questions about one value.

use std::ops::Bound::{self as Edge, Excluded, Included};

use mediant::front_end::SNAP_ROUNDINGS;
use mediant::num_bigint::BigInt;
use mediant::{Error, ErrorKind, Expression, Given, Noted, Rational, SimplestRule, simplest_in};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;

use crate::answer::Fraction;
use crate::dots::Operands;
use crate::error::OrRaise;
use crate::options::{Bounds, IntegerType, at_most_one, one_of};
use crate::printed::Printed;
use crate::value::{End, Value, each};
use crate::work::{interruptibly, unless_short};

/// An irrational's error has as many figures as tell any two doubles apart.
const ERROR_FIGURES: u16 = 17;

/// Return the exact value of `x`.
///
/// >>> exact("0.(3)"), exact(0.375)
/// (Fraction(1, 3), Fraction(3, 8))
#[pyfunction]
pub fn exact(py: Python, x: Value) -> PyResult<Fraction> {
    x.fraction(py).map(Fraction)
}

/// Guess the fraction that `x` stands for, with no bound or tolerance to choose.
///
/// If a simple fraction matches the digits too well to be chance, that is the answer. Otherwise the
/// answer is the decimal as written. For a float, the digits are the shortest that print as it.
///
/// This is a guess: about one arbitrary decimal in seven gets a simple fraction, so 36.66 gives
/// 110/3. If you know more, call `exact` to keep the value, `simplest` to undo a one_of,
/// `best_approx` to cap the denominator, or `snap` to get a multiple of a step.
///
/// >>> rationalize(0.3333), rationalize(0.001), rationalize(0.1 + 0.2)
/// (Fraction(1, 3), Fraction(1, 1000), Fraction(3, 10))
#[pyfunction]
pub fn rationalize(py: Python, x: Value) -> PyResult<Fraction> {
    unless_short(x.is_short, py, || x.given.rationalize()).map(Fraction)
}

/// Return the fraction closest to `x` whose denominator is at most `max_den`.
///
/// `max_num` caps the absolute value of the numerator in the same way. A tie goes to the simpler
/// fraction. `round` is "nearest", or "down" or "up" for an answer that is at most or at least `x`.
///
/// >>> best_approx("pi", 1000)
/// Fraction(355, 113)
/// >>> best_approx(0.35, 10, round="up")
/// Fraction(3, 8)
#[pyfunction]
#[pyo3(signature = (x, max_den=None, *, max_num=None, round="nearest"))]
pub fn best_approx(
    py: Python,
    x: Value,
    max_den: Option<Value>,
    max_num: Option<Value>,
    round: &str,
) -> PyResult<Fraction> {
    // The main job spares itself the builder.
    if let (Some(bound), None, "nearest", true) = (&max_den, &max_num, round, x.is_short)
        && let Ok(bound @ Noted { remark: None, .. }) = bound.given.bound("max_den")
    {
        return mediant::best_approx(&x.given, bound.answer).or_raise().map(Fraction);
    }
    let approx = Bounds { max_den, max_num }.required()?.approx(py, round)?;
    x.ask(py, |x| approx.best(x)).map(Fraction)
}

/// Return the last convergent of `x` that does not exceed `max_den` or `max_num`.
///
/// It is often far simpler than the closest fraction, which `best_approx` returns.
///
/// >>> last_convergent("pi", 100)
/// Fraction(22, 7)
#[pyfunction]
#[pyo3(signature = (x, max_den=None, *, max_num=None))]
pub fn last_convergent(
    py: Python,
    x: Value,
    max_den: Option<Value>,
    max_num: Option<Value>,
) -> PyResult<Fraction> {
    let approx = Bounds { max_den, max_num }.required()?.approx(py, "nearest")?;
    x.ask(py, |x| approx.convergent(x)).map(Fraction)
}

/// Return the error of an answer, which is `answer` minus `x`.
///
/// A rational error is exact. Any other is rounded to 17 significant figures. With
/// `relative=True`, the error is divided by the size of `x`.
///
/// >>> deviation("0.35", "1/3"), float(deviation("pi", "22/7"))
/// (Fraction(-1, 60), 0.0012644892673496187)
#[pyfunction]
#[pyo3(signature = (x, answer, *, relative=false))]
pub fn deviation(py: Python, x: Value, answer: Value, relative: bool) -> PyResult<Fraction> {
    let error = |pair: &[Given]| {
        let x = pair[1].exact()?;
        let unit = if relative { x.abs() } else { Rational::ONE.into() };
        let Some(error) = (pair[0].exact()? - x).checked_div(unit) else { return Ok(None) };
        match error.as_rational() {
            Some(exact) => Ok(Some(exact.clone())),
            None => error.to_figures(ERROR_FIGURES).map(Some),
        }
    };
    let error = Operands::new([answer, x]).ask(py, error)?;
    error.map(Fraction).ok_or_else(|| PyValueError::new_err("the value 0 has no relative error"))
}

/// Return the closest fraction whose numerator and denominator both fit an integer type.
///
/// The type is a name from "i8" to "u128", or a NumPy integer type.
/// Raises OverflowError if `x` is outside the type's range.
///
/// >>> fit("pi", "u8")
/// Fraction(245, 78)
#[pyfunction]
#[pyo3(signature = (x, integer_type, *, round="nearest"))]
pub fn fit(py: Python, x: Value, integer_type: &Bound<PyAny>, round: &str) -> PyResult<Fraction> {
    let integer_type = IntegerType::read(integer_type, round)?;
    let approx = &integer_type.approx;
    x.ask(py, |x| approx.best(x)).map(Fraction).map_err(|error| integer_type.as_spelt(py, error))
}

/// Return the fraction of least denominator that rounds to `x`, or is within a tolerance of it.
///
/// A float is taken as rounded to the precision of its type, and a string or Decimal as rounded to
/// its last digit. With `truncated`, the digits are taken as cut off instead. `halves` also accepts
/// a fraction exactly halfway between two roundings, as 1/8 is for "13%". `ulps` allows an error of
/// that many units in the last place, for a value that was rounded several times.
///
/// `within` is an absolute tolerance, and `relative` is a tolerance in proportion to `x`.
///
/// Digits always count as rounded, so "0.001" gives 1/667. If they may be exact, call `rationalize`.
///
/// >>> simplest(1 / 3), simplest("0.17"), simplest(3.33333, within=0.001)
/// (Fraction(1, 3), Fraction(1, 6), Fraction(10, 3))
#[pyfunction]
#[pyo3(signature = (x, *, within=None, relative=None, truncated=false, halves=false, ulps=None))]
pub fn simplest(
    py: Python,
    x: Value,
    within: Option<Value>,
    relative: Option<Value>,
    truncated: bool,
    halves: bool,
    ulps: Option<Value>,
) -> PyResult<Fraction> {
    at_most_one(
        "within, relative, truncated, halves and ulps",
        [within.is_some(), relative.is_some(), truncated, halves, ulps.is_some()],
    )?;
    let is_short = x.is_short && within.iter().chain(&relative).all(|given| given.is_short);
    let rule = match (within, relative, ulps) {
        (Some(tolerance), ..) => SimplestRule::Within(tolerance.tolerance(py)?),
        (_, Some(tolerance), _) => SimplestRule::Relative(tolerance.tolerance(py)?),
        (.., Some(count)) => SimplestRule::Ulps(count.count(py, "ulps")?),
        _ if truncated => SimplestRule::Truncated,
        _ if halves => SimplestRule::Halves,
        _ => SimplestRule::Rounded,
    };
    match unless_short(is_short, py, || Ok(x.given.or_repeating(|x| x.simplest_by(&rule))))? {
        // These two rules need digits, so a float is of the wrong type.
        Err(error) if (truncated || halves) && error.kind() == ErrorKind::InvalidArgument => {
            Err(PyTypeError::new_err(error.to_string()))
        }
        noted => x.warn_of_remark(py, x.warn_of_remark(py, noted.or_raise()?)?).map(Fraction),
    }
}

/// Return the fraction of least denominator from `low` to `high`. An end may be infinite.
///
/// >>> between("0.5", "0.7"), between("0.5", "0.7", open=True)
/// (Fraction(1, 2), Fraction(2, 3))
#[pyfunction]
#[pyo3(signature = (low, high, *, open=false))]
pub fn between(py: Python, low: End, high: End, open: bool) -> PyResult<Fraction> {
    let printed = Printed::of(py, [&low.0, &high.0])?;
    let question = |ends: &[Given]| simplest_in(interval(ends, open)?);
    let answer = Operands::new([low.0, high.0]).ask(py, question)?;
    printed.map_or(Ok(()), |printed| printed.compare(py, &answer, question))?;
    Ok(Fraction(answer))
}

pub fn interval(ends: &[Given], open: bool) -> Result<(Edge<Given>, Edge<Given>), Error> {
    let edge = if open { Excluded } else { Included };
    Given::between(edge(ends[0].clone()), edge(ends[1].clone()))
}

/// Return the nearest multiple of `step`, or the nearest value in `among`.
///
/// `among` may also be "frame-rates", for the standard frame rate that is within 1% of `x`. `round`
/// is "nearest", "down", "up" or "half-away". The last rounds a tie away from zero, as a
/// spreadsheet's MROUND does.
///
/// The float 0.1 is not exactly 1/10, so give such a step as "0.1". You get a GuessWarning if
/// the difference changes the answer.
///
/// >>> snap(5.19, step="1/8"), snap(59.94, among="frame-rates")
/// (Fraction(21, 4), Fraction(60000, 1001))
#[pyfunction]
#[pyo3(signature = (x, *, step=None, among=None, round="nearest"))]
pub fn snap(
    py: Python,
    x: Value,
    step: Option<Value>,
    among: Option<Bound<PyAny>>,
    round: &str,
) -> PyResult<Fraction> {
    let round = one_of(SNAP_ROUNDINGS, "round", round)?;
    let snapped = match (step, among) {
        (Some(step), None) => {
            snap_by(py, x, vec![step], |x, step| round.to_step(x, step[0].clone()))
        }
        (None, Some(among)) => match among.extract::<&str>() {
            Ok("frame-rates") => x.ask(py, |x| round.to_frame_rate(x)),
            Ok(_) => Err(PyValueError::new_err("among is a list of values, or \"frame-rates\"")),
            Err(_) => snap_by(py, x, each(&among)?, |x, members| round.among(x, members)),
        },
        _ => Err(PyTypeError::new_err("give one of step and among")),
    };
    snapped.map(Fraction)
}

/// `targets` are the one step, or the members.
fn snap_by(
    py: Python,
    x: Value,
    targets: Vec<Value>,
    snap: impl Fn(&Given, &[Rational]) -> Result<Rational, Error> + Sync,
) -> PyResult<Rational> {
    let printed = Printed::of(py, [&x].into_iter().chain(&targets))?;
    let is_short = x.is_short && matches!(&targets[..], [target] if target.is_short);
    let fractions =
        |givens: &[Given]| givens.iter().map(Given::fraction).collect::<Result<Vec<_>, _>>();
    let targets = Operands::new(targets).ask(py, fractions)?;
    let snapped = unless_short(is_short, py, || x.given.or_repeating(|x| snap(x, &targets)))?;
    let answer = x.warn_of_remark(py, snapped)?;
    if let Some(printed) = printed {
        printed.compare(py, &answer, |givens| snap(&givens[0], &fractions(&givens[1..])?))?;
    }
    Ok(answer)
}

/// Return `x` as text with a denominator, even if that is 1, as GStreamer and EXIF tools need.
///
/// >>> format_fraction(30), format_fraction("1.5")
/// ('30/1', '3/2')
#[pyfunction]
pub fn format_fraction(py: Python, x: Value) -> PyResult<String> {
    x.ask(py, |x| Ok(x.fraction()?.to_fraction()))
}

/// Return the constant that a float or some digits stand for, as a formula.
///
/// Raises ValueError if no formula matches better than it could by chance. If `x` is already a
/// formula or an exact fraction, it is returned without a search.
///
/// >>> identify("0.785398")
/// 'pi/4'
#[pyfunction]
pub fn identify(py: Python, x: Value) -> PyResult<String> {
    let constant: Expression = x.warn_of_remark(py, interruptibly(py, || x.given.identify())?)?;
    interruptibly(py, || Ok(constant.to_string()))
}

/// Return the fraction p/q with p = q * `residue` modulo `modulus`.
///
/// |p| is at most `max_num`, and q is at most `max_den`. Give both or neither. By default, each is
/// about the square root of half the modulus.
///
/// >>> reconstruct(34, 101)
/// Fraction(1, 3)
#[pyfunction]
#[pyo3(signature = (residue, modulus, *, max_num=None, max_den=None))]
pub fn reconstruct(
    py: Python,
    residue: BigInt,
    modulus: Value,
    max_num: Option<Value>,
    max_den: Option<Value>,
) -> PyResult<Fraction> {
    let modulus: BigInt = modulus.bound(py, "modulus")?;
    match (max_num, max_den) {
        (None, None) => interruptibly(py, || mediant::reconstruct(residue, modulus)),
        (Some(max_num), Some(max_den)) => {
            let bounds: [BigInt; 2] =
                [max_num.bound(py, "max_num")?, max_den.bound(py, "max_den")?];
            let [max_num, max_den] = bounds;
            interruptibly(py, || mediant::reconstruct_within(residue, modulus, max_num, max_den))
        }
        _ => Err(PyTypeError::new_err("give both max_num and max_den, or neither")),
    }
    .map(Fraction)
}
