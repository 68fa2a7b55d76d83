//! Keyword arguments as the library's builders.

use mediant::Approx;
use mediant::front_end::{INTEGER_TYPES, ROUNDINGS};
use mediant::num_bigint::BigInt;
use pyo3::exceptions::{PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::call::Call;
use crate::value::Value;

/// The keywords `max_den` and `max_num`.
pub struct Bounds {
    pub max_den: Option<Value>,
    pub max_num: Option<Value>,
}

impl Bounds {
    pub fn required(self) -> PyResult<Self> {
        if self.max_den.is_none() && self.max_num.is_none() {
            return Err(PyTypeError::new_err("give max_den or max_num"));
        }
        Ok(self)
    }

    pub fn added_to(&self, py: Python, call: Call) -> PyResult<Call> {
        call.value(py, "max_den", &self.max_den)?.value(py, "max_num", &self.max_num)
    }

    #[inline]
    pub fn approx(&self, py: Python, round: &str) -> PyResult<Approx> {
        let mut approx = rounded(round)?;
        if let Some(bound) = &self.max_den {
            approx = approx.max_den(bound.bound::<BigInt>(py, "max_den")?);
        }
        if let Some(bound) = &self.max_num {
            approx = approx.max_num(bound.bound::<BigInt>(py, "max_num")?);
        }
        Ok(approx)
    }
}

/// The argument `integer_type`.
pub struct IntegerType {
    pub approx: Approx,
    /// The caller's name for it, such as "int32".
    name: String,
    library_name: String,
}

impl IntegerType {
    /// Takes "i32", or NumPy's type, its dtype or its name.
    pub fn read(integer_type: &Bound<PyAny>, round: &str) -> PyResult<Self> {
        let name = match integer_type.cast::<PyString>() {
            Ok(name) => name.to_str()?.to_owned(),
            // Python's own `int` has no range, though NumPy would give it one.
            Err(_) if integer_type.hasattr("itemsize")? => integer_type
                .py()
                .import("numpy")?
                .call_method1("dtype", (integer_type,))?
                .getattr("name")?
                .to_string(),
            Err(_) => {
                return Err(PyTypeError::new_err(format!(
                    "{} is no integer type; give one such as \"i32\"",
                    integer_type.repr()?
                )));
            }
        };
        let approx = rounded(round)?;
        // NumPy spells i32 as int32, and has no type of 128 bits.
        let library_name = match name.split_once("int") {
            Some(("", bits)) if bits != "128" => format!("i{bits}"),
            Some(("u", bits)) if bits != "128" => format!("u{bits}"),
            _ => name.clone(),
        };
        let within_type = named(INTEGER_TYPES, &library_name).ok_or_else(|| {
            PyValueError::new_err(format!(
                "{name:?} is no integer type; give i8 to i128, or u8 to u128"
            ))
        })?;
        Ok(Self { approx: within_type(approx), name, library_name })
    }

    /// Rewrites an error to name the type as the caller did.
    #[cold]
    pub fn as_spelt(&self, py: Python, error: PyErr) -> PyErr {
        if !error.is_instance_of::<PyOverflowError>(py) {
            return error;
        }
        PyOverflowError::new_err(
            error.value(py).to_string().replace(&self.library_name, &self.name),
        )
    }
}

fn rounded(round: &str) -> PyResult<Approx> {
    Ok(Approx::new().round(one_of(ROUNDINGS, "round", round)?))
}

/// Reads a keyword, which must be one of the table's names.
pub fn one_of<T: Copy>(table: &[(&str, T)], keyword: &str, given: &str) -> PyResult<T> {
    named(table, given).ok_or_else(|| {
        let mut names: Vec<&str> = table.iter().map(|&(name, _)| name).collect();
        let (last, others) = (names.pop().unwrap_or_default(), names.join(", "));
        PyValueError::new_err(format!("{keyword} is {given:?}, but must be {others} or {last}"))
    })
}

fn named<T: Copy>(table: &[(&str, T)], wanted: &str) -> Option<T> {
    table.iter().find(|(name, _)| *name == wanted).map(|&(_, value)| value)
}

/// Refuses options that exclude each other. `given` says which of `names` were.
pub fn at_most_one<const N: usize>(names: &str, given: [bool; N]) -> PyResult<()> {
    if given.into_iter().filter(|&is_given| is_given).count() > 1 {
        return Err(PyTypeError::new_err(format!("give only one of {names}")));
    }
    Ok(())
}
