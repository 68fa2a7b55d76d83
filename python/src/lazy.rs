//! The library's iterators as Python's.

use std::iter::once_with;
use std::sync::{Mutex, PoisonError};

use mediant::{Error, Given, Rational};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::sync::MutexExt;

use crate::answer::Fraction;
use crate::call::Call;
use crate::dots::Operands;
use crate::error::OrRaise;
use crate::printed::{Printed, is_refusal};
use crate::value::Value;
use crate::work::interruptibly;

type Supply = dyn FnMut(Python) -> PyResult<Option<Py<PyAny>>> + Send;

/// An iterator that finds each item when it is asked for.
#[pyclass(frozen, name = "Iterator", module = "mediant._native")]
pub struct Lazy {
    supply: Mutex<Box<Supply>>,
    call: Call,
}

impl Lazy {
    /// The items of `start`. If one is undecided and digits repeat, the rest are their fraction's.
    pub fn new<T, I>(
        py: Python,
        call: Call,
        values: impl IntoIterator<Item = Value>,
        start: impl Fn(&[Given]) -> Result<I, Error> + Send + Sync + 'static,
    ) -> PyResult<Self>
    where
        T: for<'py> IntoPyObject<'py> + Send,
        I: Iterator<Item = Result<T, Error>> + Send + 'static,
    {
        let mut operands = Operands::new(values);
        let mut items = Some(Box::new(operands.ask_interruptibly(py, &start)?));
        let mut count = 0;
        Ok(Self::supplied(call, move |py| {
            // An item that was stopped half way leaves the iterator in no state to go on.
            let mut working = items.take().ok_or_else(interrupted)?;
            let mut next = || match working.next() {
                Some(Err(error)) => {
                    *working = start(operands.guess_after(error)?)?;
                    // The items so far hold for all that the digits allow, so for the fraction too.
                    working.nth(count).transpose()
                }
                next => next.transpose(),
            };
            let next = interruptibly(py, || Ok(next()))?;
            if next.is_ok() {
                operands.warn_of_guesses(py)?;
            }
            (items, count) = (Some(working), count.saturating_add(1));
            next.or_raise()?.map(|item| item.into_py_any(py)).transpose()
        }))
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

    pub fn of_fractions<I: Iterator<Item = Result<Rational, Error>> + Send + 'static>(
        py: Python,
        call: Call,
        values: impl IntoIterator<Item = Value>,
        start: impl Fn(&[Given]) -> Result<I, Error> + Send + Sync + 'static,
    ) -> PyResult<Self> {
        Self::new(py, call, values, move |xs| Ok(start(xs)?.map(|item| item.map(Fraction))))
    }

    /// Warns at the first item that is not that of `others`, which are the items for the decimals.
    pub fn compared<T, I>(
        self,
        printed: Printed,
        others: impl FnOnce(&[Given]) -> Result<I, Error> + Send + 'static,
    ) -> Self
    where
        T: for<'py> IntoPyObject<'py> + Send + 'static,
        I: Iterator<Item = Result<T, Error>> + Send + 'static,
    {
        let givens = printed.givens.clone();
        // Like the items, the start is left until the GIL is released.
        let others = once_with(move || others(&givens)).flat_map(|started| match started {
            Ok(items) => Some(items).into_iter().flatten().chain(None),
            Err(error) => None.into_iter().flatten().chain(Some(Err(error))),
        });
        let mut pending = Some(Box::new(others));
        let mut supply = self.supply.into_inner().unwrap_or_else(PoisonError::into_inner);
        Self::supplied(self.call, move |py| {
            let item = supply(py)?;
            let Some(mut others) = pending.take() else { return Ok(item) };
            match interruptibly(py, || Ok(others.next().transpose()))? {
                Ok(other) => {
                    let other = other.into_bound_py_any(py)?;
                    if other.eq(&item)? { pending = Some(others) } else { printed.warn(py)? }
                }
                Err(error) if is_refusal(&error) => printed.warn(py)?,
                Err(_) => {}
            }
            Ok(item)
        })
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
