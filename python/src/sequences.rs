//! Terms, convergents, best approximations and the fractions of an interval.

use mediant::continued_fraction::Quadratic;
use mediant::limits::MAX_PERIOD_TERMS;
use mediant::num_bigint::BigInt;
use mediant::{ContinuedFraction, ErrorKind, Given, Real};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;

use crate::answer::Fraction;
use crate::call::Call;
use crate::error::OrRaise;
use crate::lazy::Lazy;
use crate::options::Bounds;
use crate::printed::Printed;
use crate::questions::interval;
use crate::terms::{self, Argument};
use crate::value::{End, Value};
use crate::work::{check, interruptibly, unless_short};

/// Return the terms of the continued fraction of `x`, or the first `terms` of them.
///
/// >>> continued_fraction("22/7"), continued_fraction("log2(3)", terms=5)
/// ([3, 7], [1, 1, 1, 2, 2])
#[pyfunction]
#[pyo3(signature = (x, terms=None))]
pub fn continued_fraction(py: Python, x: Value, terms: Option<Value>) -> PyResult<Vec<BigInt>> {
    let Some(terms) = terms else {
        let fraction =
            x.given.or_repeating(Given::fraction).map_err(|error| match error.kind() {
                ErrorKind::NotFinite => PyValueError::new_err(error.to_string()),
                ErrorKind::Irrational => PyValueError::new_err("the value is irrational, so its terms never end; say how many you want, as in terms=20"),
                _ => PyValueError::new_err(format!("{error}; or say how many terms you want, as in terms=20")),
            })?;
        let fraction = x.warn_of_remark(py, fraction)?;
        return unless_short(x.is_short, py, || {
            Ok(ContinuedFraction::from(fraction).iter().collect())
        });
    };
    let count = terms.count(py, "terms")?;
    x.given.check_term_count(count).or_raise()?;
    x.ask(py, |x| x.terms().take(count).inspect(|_| check()).collect())
}

/// Return the terms shared by every number that rounds to this float or these digits.
///
/// With `truncated`, the digits are taken as cut off. An exact fraction gives all its terms.
///
/// >>> certain_terms("3.14159265")
/// [3, 7, 15, 1]
#[pyfunction]
#[pyo3(signature = (x, *, truncated=false))]
pub fn certain_terms(py: Python, x: Value, truncated: bool) -> PyResult<Vec<BigInt>> {
    let given = if truncated { x.given.truncated() } else { Ok(x.given) };
    let given = given.map_err(|error| PyTypeError::new_err(error.to_string()))?;
    interruptibly(py, || match given.certain_terms()? {
        Some(certain) => Ok(certain),
        None => Ok(ContinuedFraction::from(given.fraction()?).iter().collect()),
    })
}

/// Return a quadratic irrational's terms as two lists: those before the period, and the period.
///
/// >>> periodic_terms("sqrt(7)")
/// ([2], [1, 1, 1, 4])
#[pyfunction]
pub fn periodic_terms(py: Python, x: Value) -> PyResult<(Vec<BigInt>, Vec<BigInt>)> {
    let number = x.ask(py, Given::exact)?.to_number();
    let number = number.ok_or_else(|| {
        PyValueError::new_err("the formula is not known to be a quadratic irrational")
    })?;
    let periodic =
        interruptibly(py, || Quadratic::try_from(number)?.to_periodic(MAX_PERIOD_TERMS))?;
    Ok((periodic.prefix().to_vec(), periodic.period().to_vec()))
}

/// Return the value of a finite continued fraction. Every term after the first must be positive.
///
/// >>> from_terms([3, 7, 16])
/// Fraction(355, 113)
#[pyfunction]
pub fn from_terms(terms: &Bound<PyAny>) -> PyResult<Fraction> {
    let integers = terms::integers(terms)?;
    interruptibly(terms.py(), || Ok(ContinuedFraction::new(integers)?.to_rational())).map(Fraction)
}

/// Iterate over the convergents of `x`, stopping before one exceeds `max_den` or `max_num`.
///
/// If `x` is irrational and you give neither, the iterator never ends.
///
/// `x` may also be the list of terms that `continued_fraction` returns, or the pair of lists that
/// `periodic_terms` returns. A list gives one convergent for each term.
///
/// >>> [str(c) for c in convergents("355/113")]
/// ['3', '22/7', '355/113']
/// >>> [str(c) for c in convergents([3, 7, 15, 1])]
/// ['3', '22/7', '333/106', '355/113']
/// >>> [str(c) for c in convergents(([1], [2]), 12)]
/// ['1', '3/2', '7/5', '17/12']
#[pyfunction]
#[pyo3(signature = (x, max_den=None, *, max_num=None))]
pub fn convergents(
    py: Python,
    x: &Bound<PyAny>,
    max_den: Option<Value>,
    max_num: Option<Value>,
) -> PyResult<Lazy> {
    let (argument, bounds) = (Argument::read(x)?, Bounds { max_den, max_num });
    let call = bounds.added_to(py, Call::new(py, "convergents", [x.as_unbound()]))?;
    let approx = bounds.approx(py, "nearest")?;
    match argument {
        Argument::Value(x) => {
            Lazy::of_fractions(py, call, [x], move |x| approx.convergents(x[0].clone()))
        }
        Argument::Terms(terms) => {
            Lazy::of_fractions(py, call, [], move |_| terms.clone().convergents(&approx))
        }
    }
}

/// Iterate over each answer that `best_approx` gives as the largest denominator grows from 1.
///
/// >>> [str(best) for best in best_approximations("pi", 10)]
/// ['3', '13/4', '16/5', '19/6', '22/7']
#[pyfunction]
#[pyo3(signature = (x, max_den=None, *, max_num=None, round="nearest"))]
pub fn best_approximations(
    py: Python,
    x: Value,
    max_den: Option<Value>,
    max_num: Option<Value>,
    round: &str,
) -> PyResult<Lazy> {
    let bounds = Bounds { max_den, max_num };
    let call = bounds.added_to(py, Call::new(py, "best_approximations", [&x.object]))?;
    let call = call.keyword(py, "round", (round != "nearest").then_some(round))?;
    let approx = bounds.approx(py, round)?;
    Lazy::of_fractions(py, call, [x], move |x| approx.all(x[0].clone()))
}

/// Iterate over the fractions from `low` to `high`, simplest first.
///
/// If you give `max_den`, the iterator stops after that denominator.
///
/// >>> [str(x) for x in fractions_between("0.3", "0.4", 8)]
/// ['1/3', '2/5', '3/8']
#[pyfunction]
#[pyo3(signature = (low, high, max_den=None, *, open=false))]
pub fn fractions_between(
    py: Python,
    low: End,
    high: End,
    max_den: Option<Value>,
    open: bool,
) -> PyResult<Lazy> {
    let call = Call::new(py, "fractions_between", [&low.0.object, &high.0.object])
        .value(py, "max_den", &max_den)?
        .flag(py, "open", open)?;
    let max_den: Option<BigInt> = max_den.map(|bound| bound.bound(py, "max_den")).transpose()?;
    let start = move |ends: &[Given]| {
        let (fractions, max_den) = (mediant::fractions_in(interval(ends, open)?)?, max_den.clone());
        let within_bound = fractions.take_while(move |x| match (x, &max_den) {
            (Ok(x), Some(max_den)) => x.denom() <= *max_den,
            _ => true,
        });
        Ok(within_bound.map(|x| x.map(Fraction)))
    };
    let printed = Printed::of(py, [&low.0, &high.0])?;
    let fractions = Lazy::new(py, call, [low.0, high.0], start.clone())?;
    Ok(match printed {
        Some(printed) => fractions.compared(printed, start),
        None => fractions,
    })
}
