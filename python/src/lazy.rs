//! The library's iterators as Python's.

use std::sync::Mutex;

use mediant::Rational;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::sync::MutexExt;

use crate::answer::Fraction;
use crate::call::Call;
use crate::error::OrRaise;
use crate::work::interruptibly;

type Supply = dyn FnMut(Python) -> PyResult<Option<Py<PyAny>>> + Send;

/// An iterator that finds each item when it is asked for.
#[pyclass(frozen, module = "mediant._native")]
pub struct Lazy {
    supply: Mutex<Box<Supply>>,
    call: Call,
}

impl Lazy {
    pub fn new<T: for<'py> IntoPyObject<'py> + Send>(
        call: Call,
        items: impl Iterator<Item = Result<T, mediant::Error>> + Send + 'static,
    ) -> Self {
        let mut items = Some(Box::new(items));
        Self::supplied(call, move |py| {
            // An item that was stopped half way leaves the iterator in no state to go on.
            let mut working = items.take().ok_or_else(interrupted)?;
            let next = interruptibly(py, || Ok(working.next()))?;
            items = Some(working);
            next.map(|item| item.or_raise()?.into_py_any(py)).transpose()
        })
    }

    /// For items that each take no time.
    pub fn of_short(
        call: Call,
        mut items: impl Iterator<Item = Rational> + Send + 'static,
    ) -> Self {
        Self::supplied(call, move |py| {
            items.next().map(|item| Fraction(item).into_py_any(py)).transpose()
        })
    }

    pub fn of_fractions(
        call: Call,
        items: impl Iterator<Item = Result<Rational, mediant::Error>> + Send + 'static,
    ) -> Self {
        Self::new(call, items.map(|item| item.map(Fraction)))
    }

    fn supplied(
        call: Call,
        supply: impl FnMut(Python) -> PyResult<Option<Py<PyAny>>> + Send + 'static,
    ) -> Self {
        Self { supply: Mutex::new(Box::new(supply)), call }
    }
}

#[pymethods]
impl Lazy {
    fn __iter__(this: Bound<Self>) -> Bound<Self> {
        this
    }

    fn __next__(&self, py: Python) -> PyResult<Option<Py<PyAny>>> {
        // `list` of an endless one runs no Python code, so nothing else would see Ctrl-C.
        py.check_signals()?;
        self.supply.lock_py_attached(py).map_err(|_| interrupted())?(py)
    }

    /// It shows no items, since finding even the next one may take long.
    fn __repr__(&self, py: Python) -> PyResult<String> {
        Ok(format!("<iterator {}>", self.call.written(py)?))
    }
}

fn interrupted() -> PyErr {
    PyRuntimeError::new_err("the iterator was interrupted; make a new one")
}
