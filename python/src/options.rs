//! Keyword arguments as the library's builders.

use mediant::{Approx, Rounding};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;

use crate::value::Whole;

pub fn bounded(max_den: Option<Whole>, max_num: Option<Whole>, round: &str) -> PyResult<Approx> {
    if max_den.is_none() && max_num.is_none() {
        return Err(PyTypeError::new_err("give max_den or max_num"));
    }
    let approx = max_den.into_iter().fold(rounded(round)?, |approx, bound| approx.max_den(bound.0));
    Ok(max_num.into_iter().fold(approx, |approx, bound| approx.max_num(bound.0)))
}

pub fn within_type(name: &str, round: &str) -> PyResult<Approx> {
    let approx = rounded(round)?;
    Ok(match name {
        "i8" => approx.within_type::<i8>(),
        "i16" => approx.within_type::<i16>(),
        "i32" => approx.within_type::<i32>(),
        "i64" => approx.within_type::<i64>(),
        "i128" => approx.within_type::<i128>(),
        "u8" => approx.within_type::<u8>(),
        "u16" => approx.within_type::<u16>(),
        "u32" => approx.within_type::<u32>(),
        "u64" => approx.within_type::<u64>(),
        "u128" => approx.within_type::<u128>(),
        _ => {
            return Err(PyValueError::new_err(format!(
                "{name:?} is no integer type; give i8 to i128, or u8 to u128"
            )));
        }
    })
}

fn rounded(round: &str) -> PyResult<Approx> {
    Ok(Approx::new().round(match round {
        "nearest" => Rounding::Nearest,
        "down" => Rounding::Down,
        "up" => Rounding::Up,
        _ => {
            return Err(PyValueError::new_err(format!(
                "round is {round:?}, but must be nearest, down or up"
            )));
        }
    }))
}

/// Refuses options that exclude each other. `given` says which of `names` were.
pub fn at_most_one<const N: usize>(names: &str, given: [bool; N]) -> PyResult<()> {
    if given.into_iter().filter(|&is_given| is_given).count() > 1 {
        return Err(PyTypeError::new_err(format!("give only one of {names}")));
    }
    Ok(())
}
