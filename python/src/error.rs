//! The library's errors as Python's.

use mediant::ErrorKind;
use pyo3::exceptions::{PyOverflowError, PyValueError, PyZeroDivisionError};
use pyo3::prelude::*;

pub trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T> OrRaise<T> for Result<T, mediant::Error> {
    #[inline]
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| match error.kind() {
            ErrorKind::DivisionByZero => PyZeroDivisionError::new_err(error.to_string()),
            ErrorKind::OutOfRange => PyOverflowError::new_err(error.to_string()),
            _ => PyValueError::new_err(error.to_string()),
        })
    }
}
