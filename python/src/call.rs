//! The call that made an iterator or a picture, which is kept to describe it or make it again.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyTuple};

use crate::value::Value;

pub struct Call {
    function: &'static str,
    positional: Vec<Py<PyAny>>,
    keywords: Vec<(&'static str, Py<PyAny>)>,
}

impl Call {
    pub fn new<'a>(
        py: Python,
        function: &'static str,
        positional: impl IntoIterator<Item = &'a Py<PyAny>>,
    ) -> Self {
        let positional = positional.into_iter().map(|object| object.clone_ref(py)).collect();
        Self { function, positional, keywords: Vec::new() }
    }

    /// Adds a keyword argument, if it was given.
    pub fn keyword<'py>(
        mut self,
        py: Python<'py>,
        name: &'static str,
        argument: Option<impl IntoPyObject<'py>>,
    ) -> PyResult<Self> {
        if let Some(argument) = argument {
            self.keywords.push((name, argument.into_py_any(py)?));
        }
        Ok(self)
    }

    /// Adds a keyword argument that is False by default, if it is True.
    pub fn flag(self, py: Python, name: &'static str, is_set: bool) -> PyResult<Self> {
        self.keyword(py, name, is_set.then_some(true))
    }

    /// Adds a number as a keyword argument, if it was given.
    pub fn value(self, py: Python, name: &'static str, value: &Option<Value>) -> PyResult<Self> {
        self.keyword(py, name, value.as_ref().map(|value| &value.object))
    }

    /// The call as it would be typed, with long arguments cut short.
    pub fn written(&self, py: Python) -> PyResult<String> {
        let mut arguments = Vec::new();
        for object in &self.positional {
            arguments.push(brief(py, object)?);
        }
        for (name, object) in &self.keywords {
            arguments.push(format!("{name}={}", brief(py, object)?));
        }
        Ok(format!("mediant.{}({})", self.function, arguments.join(", ")))
    }

    /// What `__reduce__` returns, so that unpickling repeats the call.
    pub fn reduced<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        let function = py.import("mediant")?.getattr(self.function)?;
        let keywords =
            self.keywords.iter().map(|(name, object)| (*name, object)).into_py_dict(py)?;
        let partial =
            py.import("functools")?.call_method("partial", (function,), Some(&keywords))?;
        (partial, PyTuple::new(py, &self.positional)?).into_pyobject(py)
    }
}

/// An argument as it would be typed, cut short if it is long.
pub fn brief(py: Python, object: &Py<PyAny>) -> PyResult<String> {
    // Python refuses to write a very long `int`.
    let text = py.import("reprlib")?.call_method1("repr", (object,));
    Ok(text.map_or("...".into(), |text| text.to_string()))
}
