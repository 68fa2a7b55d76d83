//! The worst case over a range, and its inverse.

use mediant::num_bigint::BigInt;
use mediant::{Error, Given};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyBool;

use crate::answer::Fraction;
use crate::dots::Operands;
use crate::options::Bounds;
use crate::printed::Printed;
use crate::value::Value;

/// Return the value from `low` to `high` whose closest fraction has the largest error.
///
/// The result is a named tuple of that value, its closest fraction within `max_den` and `max_num`,
/// and the fraction minus the value. With `relative=True`, each error is divided by the size of its
/// value. All three are exact, so no narrow spike is missed, as it would be by sampling.
///
/// >>> value, fraction, error = worst_case("0.3", "0.4", 4095, relative=True)
/// >>> fraction, round(error * 10**6)
/// (Fraction(1, 3), 122)
#[pyfunction]
#[pyo3(signature = (low, high, max_den=None, *, max_num=None, relative=false))]
pub fn worst_case(
    py: Python<'_>,
    low: Value,
    high: Value,
    max_den: Option<Value>,
    max_num: Option<Value>,
    relative: bool,
) -> PyResult<Bound<'_, PyAny>> {
    let approx = Bounds { max_den, max_num }.required()?.approx(py, "nearest")?;
    let worst = ask(py, [low, high], |ends| match relative {
        true => approx.worst_case_relative(&ends[0]..=&ends[1]),
        false => approx.worst_case(&ends[0]..=&ends[1]),
    })?;
    let parts = (Fraction(worst.value), Fraction(worst.fraction), Fraction(worst.error));
    py.import("mediant._results")?.call_method1("WorstCase", parts)
}

/// Return the least `max_den` that keeps every value from `low` to `high` within a tolerance.
///
/// Give the tolerance as `within`, or as `relative` for a share of each value.
///
/// >>> max_den_for("0.3", "0.4", relative="1ppm")
/// 500002
#[pyfunction]
#[pyo3(signature = (low, high, *, within=None, relative=None, max_num=None))]
pub fn max_den_for(
    py: Python,
    low: Value,
    high: Value,
    within: Option<Value>,
    relative: Option<Value>,
    max_num: Option<Value>,
) -> PyResult<BigInt> {
    let is_relative = relative.is_some();
    let tolerance = match (within, relative) {
        // `worst_case` takes `relative=True`, which here would be a tolerance of 100%.
        (Some(tolerance), None) | (None, Some(tolerance))
            if !tolerance.object.bind(py).is_instance_of::<PyBool>() =>
        {
            tolerance
        }
        _ => {
            return Err(PyTypeError::new_err(
                "give one tolerance, such as within=\"1e-6\" or relative=\"1ppm\"",
            ));
        }
    };
    let approx = Bounds { max_den: None, max_num }.approx(py, "nearest")?;
    ask(py, [low, high, tolerance], |given| match is_relative {
        true => approx.max_den_for_relative(&given[0]..=&given[1], &given[2]),
        false => approx.max_den_for(&given[0]..=&given[1], &given[2]),
    })
}

/// Warns if the decimals that any floats print as would give another answer.
fn ask<T: PartialEq + Send + Sync, const N: usize>(
    py: Python,
    values: [Value; N],
    question: impl Fn(&[Given]) -> Result<T, Error> + Sync,
) -> PyResult<T> {
    let printed = Printed::of(py, &values)?;
    let answer = Operands::new(values).ask_interruptibly(py, &question)?;
    if let Some(printed) = printed {
        printed.for_long_work().compare(py, &answer, &question)?;
    }
    Ok(answer)
}
