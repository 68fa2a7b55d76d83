//! The batch kernels, on flat arrays and without the GIL.
//!
//! Each call fills the answers up to the first value that has none in int64, and returns their
//! count. The package asks for that value singly, to learn why.

use mediant::{Approx, Error, PrimitiveFloat, Rational};
use numpy::{PyReadonlyArray1, PyReadwriteArray1};
use pyo3::prelude::*;

use crate::error::OrRaise;
use crate::options::{bounded, within_type};
use crate::value::Whole;

/// Few enough answers to stay in the cache.
const CHUNK: usize = 1024;

#[derive(FromPyObject)]
pub enum Floats<'py> {
    Doubles(PyReadonlyArray1<'py, f64>),
    Singles(PyReadonlyArray1<'py, f32>),
}

type Parts<'py> = PyReadwriteArray1<'py, i64>;

enum Question {
    Best(Approx),
    Simplest,
}

#[pyfunction]
pub fn fill_best(
    xs: Floats,
    nums: Parts,
    dens: Parts,
    max_den: Option<Whole>,
    max_num: Option<Whole>,
    round: &str,
) -> PyResult<usize> {
    Question::Best(bounded(max_den, max_num, round)?).fill(&xs, nums, dens)
}

#[pyfunction]
pub fn fill_fit(
    xs: Floats,
    nums: Parts,
    dens: Parts,
    integer_type: &str,
    round: &str,
) -> PyResult<usize> {
    Question::Best(within_type(integer_type, round)?).fill(&xs, nums, dens)
}

#[pyfunction]
pub fn fill_simplest(xs: Floats, nums: Parts, dens: Parts) -> PyResult<usize> {
    Question::Simplest.fill(&xs, nums, dens)
}

impl Question {
    fn fill(&self, xs: &Floats, mut nums: Parts, mut dens: Parts) -> PyResult<usize> {
        self.ask::<f64>(&[]).or_raise()?;
        let py = nums.py();
        let (nums, dens) = (nums.as_slice_mut()?, dens.as_slice_mut()?);
        match xs {
            Floats::Doubles(xs) => {
                xs.as_slice().map(|xs| py.detach(|| self.fill_slices(xs, nums, dens)))
            }
            Floats::Singles(xs) => {
                xs.as_slice().map(|xs| py.detach(|| self.fill_slices(xs, nums, dens)))
            }
        }
        .map_err(Into::into)
    }

    fn fill_slices(&self, xs: &[impl PrimitiveFloat], nums: &mut [i64], dens: &mut [i64]) -> usize {
        let mut count = 0;
        for ((xs, nums), dens) in
            xs.chunks(CHUNK).zip(nums.chunks_mut(CHUNK)).zip(dens.chunks_mut(CHUNK))
        {
            let answers = self.ask(xs).or_else(|error| self.ask(&xs[..error.index().unwrap_or(0)]));
            let mut filled = 0;
            for ((answer, num), den) in answers.iter().flatten().zip(nums).zip(dens) {
                let Ok(parts) = answer.to_parts() else { break };
                (*num, *den) = parts;
                filled += 1;
            }
            count += filled;
            if filled < xs.len() {
                break;
            }
        }
        count
    }

    fn ask<F: PrimitiveFloat>(&self, xs: &[F]) -> Result<Vec<Rational>, Error> {
        match self {
            Self::Best(approx) => approx.best_many(xs),
            Self::Simplest => mediant::simplest_many(xs),
        }
    }
}
