//! Guessing for a whole column at once.

use mediant::Given;
use pyo3::prelude::*;

use crate::answer::Fraction;
use crate::value::Value;
use crate::work::interruptibly;

/// What a column was taken for. Call it to guess the fraction for one of the column's values.
#[pyclass(frozen, module = "mediant._native")]
pub struct Column(mediant::front_end::Column);

#[pymethods]
impl Column {
    /// A bad value is no evidence. It is reported when its turn comes.
    #[new]
    fn new(py: Python, sample: Vec<Bound<PyAny>>) -> PyResult<Self> {
        let values: Vec<Given> =
            sample.iter().filter_map(|x| Some(x.extract::<Value>().ok()?.given)).collect();
        interruptibly(py, || Ok(Self(mediant::front_end::Column::new(&values))))
    }

    fn __call__(&self, py: Python, x: Value) -> PyResult<Fraction> {
        x.ask(py, |x| self.0.rationalize(x)).map(Fraction)
    }
}
