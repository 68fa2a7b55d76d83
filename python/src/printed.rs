//! Floats that may be meant as the decimals that they print as.
//!
//! The float 0.1 is a little above 1/10, so a range that starts there leaves 1/10 out. The answer
//! stays that of the float. It gets a warning if the decimal's answer is another.

use mediant::{Error, ErrorKind, Given, Rational};
use pyo3::prelude::*;

use crate::value::Value;
use crate::work::unless_short;

pub struct Printed {
    /// All the values, with a decimal in place of each such float.
    pub givens: Vec<Given>,
    floats: Vec<Py<PyAny>>,
    are_short: bool,
}

impl Printed {
    /// It is `None` if no value is such a float.
    pub fn of<'a>(
        py: Python,
        values: impl IntoIterator<Item = &'a Value, IntoIter: Clone>,
    ) -> PyResult<Option<Self>> {
        let values = values.into_iter();
        let decimals: Vec<_> = values.clone().map(|x| decimal(py, x)).collect::<PyResult<_>>()?;
        if decimals.iter().all(Option::is_none) {
            return Ok(None);
        }
        let mut printed = Self { givens: Vec::new(), floats: Vec::new(), are_short: true };
        for (value, decimal) in values.zip(decimals) {
            printed.are_short &= value.is_short;
            printed.floats.extend(decimal.is_some().then(|| value.object.clone_ref(py)));
            printed.givens.push(decimal.map_or_else(|| value.given.clone(), Given::from));
        }
        Ok(Some(printed))
    }

    /// For a question that may take long however short its values are.
    pub fn for_long_work(self) -> Self {
        Self { are_short: false, ..self }
    }

    /// Warns unless the decimals give the same answer as the floats gave.
    pub fn compare<T: PartialEq + Sync>(
        &self,
        py: Python,
        answer: &T,
        question: impl FnOnce(&[Given]) -> Result<T, Error> + Send,
    ) -> PyResult<()> {
        let givens = &self.givens;
        let differs = unless_short(self.are_short, py, || {
            Ok(question(givens).map_or_else(|error| is_refusal(&error), |other| other != *answer))
        })?;
        if differs { self.warn(py) } else { Ok(()) }
    }

    pub fn warn(&self, py: Python) -> PyResult<()> {
        py.import("mediant._notices")?.call_method1("warn_of_floats", (&self.floats,)).map(drop)
    }
}

/// Something that is built twice: from the floats, and from their decimals.
pub struct Readings<T> {
    pub exact: T,
    pub printed: T,
}

impl Readings<Rational> {
    pub fn of(py: Python, x: &Value) -> PyResult<Self> {
        let exact = x.fraction(py)?;
        Ok(Self { printed: decimal(py, x)?.unwrap_or_else(|| exact.clone()), exact })
    }
}

impl<T> Readings<T> {
    pub fn same(exact: T) -> Self
    where
        T: Clone,
    {
        Self { printed: exact.clone(), exact }
    }

    pub fn with<U, V>(self, other: Readings<U>, combine: impl Fn(T, U) -> V) -> Readings<V> {
        Readings {
            exact: combine(self.exact, other.exact),
            printed: combine(self.printed, other.printed),
        }
    }
}

fn decimal(py: Python, x: &Value) -> PyResult<Option<Rational>> {
    unless_short(x.is_short, py, || Ok(x.given.printed_decimal()))
}

/// Whether an error shows that there is no answer, and not just that none was found.
pub fn is_refusal(error: &Error) -> bool {
    !matches!(error.kind(), ErrorKind::Undecided | ErrorKind::LimitExceeded)
}
