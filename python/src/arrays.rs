//! The batch kernels, on flat arrays and without the GIL.
//!
//! Each call fills the answers up to the first value that has none in int64, and returns their
//! count. The package asks for that value singly, to learn why.

use mediant::{Approx, Error, PrimitiveFloat, Rational, Real, Rounded};
use numpy::{PyArray1, PyReadonlyArray1, PyReadwriteArray1};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt};

use crate::error::OrRaise;
use crate::options::{Bounds, IntegerType, at_most_one};
use crate::value::Value;

/// Few enough answers to stay in the cache.
const CHUNK: usize = 1024;

#[derive(FromPyObject)]
pub enum Floats<'py> {
    Doubles(PyReadonlyArray1<'py, f64>),
    Singles(PyReadonlyArray1<'py, f32>),
}

type Parts<'py> = PyReadwriteArray1<'py, i64>;

enum Question {
    /// Its denominators are within int64, so fitting that type changes no answer.
    Narrow(Approx),
    Any(Approx),
    Simplest,
    SimplestWithin(Rational),
    SimplestRelative(Rational),
    Rationalize,
}

#[pyfunction]
pub fn fill_best(
    xs: Floats,
    nums: Parts,
    dens: Parts,
    max_den: Option<Value>,
    max_num: Option<Value>,
    round: &str,
) -> PyResult<usize> {
    let is_narrow =
        max_den.as_ref().is_some_and(|bound| bound.given.bound::<i64>("max_den").is_ok());
    let approx = Bounds { max_den, max_num }.required()?.approx(nums.py(), round)?;
    if is_narrow { Question::Narrow(approx) } else { Question::Any(approx) }.fill(&xs, nums, dens)
}

#[pyfunction]
pub fn fill_fit(
    xs: Floats,
    nums: Parts,
    dens: Parts,
    integer_type: &Bound<PyAny>,
    round: &str,
) -> PyResult<usize> {
    Question::Any(IntegerType::read(integer_type, round)?.approx).fill(&xs, nums, dens)
}

#[pyfunction]
pub fn fill_simplest(
    xs: Floats,
    nums: Parts,
    dens: Parts,
    within: Option<Value>,
    relative: Option<Value>,
) -> PyResult<usize> {
    at_most_one("within and relative", [within.is_some(), relative.is_some()])?;
    let question =
        if within.is_some() { Question::SimplestWithin } else { Question::SimplestRelative };
    let Some(tolerance) = within.or(relative) else {
        return Question::Simplest.fill(&xs, nums, dens);
    };
    match tolerance.tolerance(nums.py())?.as_rational() {
        Some(tolerance) => question(tolerance.clone()).fill(&xs, nums, dens),
        None => Ok(0),
    }
}

#[pyfunction]
pub fn fill_rationalize(xs: Floats, nums: Parts, dens: Parts) -> PyResult<usize> {
    Question::Rationalize.fill(&xs, nums, dens)
}

/// Each item that a double holds exactly, with the same answers, and NaN for the others.
#[pyfunction]
pub fn as_doubles<'py>(items: PyReadonlyArray1<'py, Py<PyAny>>) -> Bound<'py, PyArray1<f64>> {
    let py = items.py();
    let double = |item: &Py<PyAny>| match item.bind(py) {
        item if item.is_instance_of::<PyFloat>() => item.extract().ok(),
        item if item.is_exact_instance_of::<PyInt>() => item
            .extract::<i64>()
            .ok()
            .filter(|whole| whole.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS)
            .map(|whole| whole as f64),
        _ => None,
    };
    PyArray1::from_iter(py, items.as_array().iter().map(|item| double(item).unwrap_or(f64::NAN)))
}

impl Question {
    fn fill(&self, xs: &Floats, mut nums: Parts, mut dens: Parts) -> PyResult<usize> {
        let py = nums.py();
        let (nums, dens) = (nums.as_slice_mut()?, dens.as_slice_mut()?);
        let outcome = match xs {
            Floats::Doubles(xs) => {
                xs.as_slice().map(|xs| py.detach(|| self.fill_slices(xs, nums, dens)))
            }
            Floats::Singles(xs) => {
                xs.as_slice().map(|xs| py.detach(|| self.fill_slices(xs, nums, dens)))
            }
        };
        outcome?.or_else(|error| error.index().ok_or(error)).or_raise()
    }

    fn fill_slices(
        &self,
        xs: &[impl PrimitiveFloat + Real + Rounded],
        nums: &mut [i64],
        dens: &mut [i64],
    ) -> Result<usize, Error> {
        match self {
            Self::Narrow(approx) => approx.fit_into(xs, nums, dens).map(|()| xs.len()),
            Self::Simplest => mediant::simplest_into(xs, nums, dens).map(|()| xs.len()),
            Self::Any(approx) => fill_by_chunks(approx, xs, nums, dens),
            Self::Rationalize => Ok(fill_singly(xs, nums, dens, mediant::rationalize)),
            Self::SimplestWithin(tolerance) => {
                Ok(fill_singly(xs, nums, dens, |x| mediant::simplest_within(x, tolerance)))
            }
            Self::SimplestRelative(tolerance) => {
                Ok(fill_singly(xs, nums, dens, |x| mediant::simplest_within_relative(x, tolerance)))
            }
        }
    }
}

fn fill_singly<F: Copy>(
    xs: &[F],
    nums: &mut [i64],
    dens: &mut [i64],
    answer: impl Fn(F) -> Result<Rational, Error>,
) -> usize {
    let mut count = 0;
    for parts in xs.iter().map_while(|&x| answer(x).ok()?.to_parts().ok()) {
        (nums[count], dens[count]) = parts;
        count += 1;
    }
    count
}

fn fill_by_chunks<F: PrimitiveFloat>(
    approx: &Approx,
    xs: &[F],
    nums: &mut [i64],
    dens: &mut [i64],
) -> Result<usize, Error> {
    // A bad bound is an error even with no values.
    approx.best_many(&xs[..0])?;
    let mut count = 0;
    for chunk in xs.chunks(CHUNK) {
        let end = count + chunk.len();
        let answers = approx
            .best_many(chunk)
            .or_else(|error| approx.best_many(&chunk[..error.index().unwrap_or(0)]))?;
        for parts in answers.iter().map_while(|answer| answer.to_parts().ok()) {
            (nums[count], dens[count]) = parts;
            count += 1;
        }
        if count < end {
            break;
        }
    }
    Ok(count)
}
