//! The three pictures.

use std::path::{Path, PathBuf};

use mediant::num_bigint::BigInt;
use mediant::plot::{self, ErrorPlot, FordCircles, TreePlot};
use mediant::stern_brocot::Node;
use pyo3::exceptions::PyTypeError;
use pyo3::import_exception;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::call::Call;
use crate::farey::sequence;
use crate::value::Value;
use crate::work::interruptibly;

import_exception!(mediant._notices, SaveError);

type Save = dyn Fn(&Path) -> Result<(), mediant::Error> + Send + Sync;

/// A picture, which shows itself in a notebook and can be pickled.
#[pyclass(frozen, module = "mediant")]
pub struct Picture {
    /// An error for a tree that is too deep for any form but DOT.
    svg: Result<String, mediant::Error>,
    save: Box<Save>,
    call: Call,
}

impl Picture {
    fn new(
        call: Call,
        svg: Result<String, mediant::Error>,
        picture: impl plot::Picture + Send + Sync + 'static,
    ) -> Self {
        Self { svg, save: Box::new(move |path| picture.save(path)), call }
    }

    fn drawn(
        call: Call,
        picture: impl plot::Picture + Send + Sync + 'static,
    ) -> Result<Self, mediant::Error> {
        Ok(Self::new(call, Ok(picture.to_svg()?), picture))
    }
}

#[pymethods]
impl Picture {
    /// Save as SVG or PNG, according to the file's extension. A tree can also be saved as DOT.
    ///
    /// Raises SaveError, which is both an OSError and a ValueError.
    fn save(&self, py: Python, path: PathBuf) -> PyResult<()> {
        interruptibly(py, || Ok((self.save)(&path)))?
            .map_err(|error| SaveError::new_err(error.to_string()))
    }

    fn _repr_svg_(&self) -> Option<&str> {
        self.svg.as_deref().ok()
    }

    /// A notebook shows this where there is no SVG.
    fn __repr__(&self, py: Python) -> PyResult<String> {
        let call = self.call.written(py)?;
        Ok(match &self.svg {
            Ok(_) => format!("<Picture {call}>"),
            Err(error) => format!(
                "<Picture {call}, not shown: {error}. Lower the depth, or call save(\"tree.dot\")>"
            ),
        })
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        self.call.reduced(py)
    }
}

/// Plot the errors of the best approximations to each value against their denominators.
///
/// `max_den` is a million unless given. `scaled` multiplies each error by its denominator squared.
///
/// >>> picture = plot_error("pi", "phi", max_den=1000)
#[pyfunction]
#[pyo3(signature = (*values, max_den=None, scaled=false))]
pub fn plot_error(
    values: &Bound<PyTuple>,
    max_den: Option<Value>,
    scaled: bool,
) -> PyResult<Picture> {
    if values.is_empty() {
        return Err(PyTypeError::new_err("there is nothing to plot; give a value"));
    }
    let py = values.py();
    let call = Call::new(py, "plot_error", values.extract::<Vec<Py<PyAny>>>()?.iter())
        .value(py, "max_den", &max_den)?
        .keyword(py, "scaled", scaled.then_some(true))?;
    let mut plot = ErrorPlot::new(
        max_den.map_or(Ok(BigInt::from(1_000_000)), |bound| bound.bound(py, "max_den"))?,
    );
    for value in values {
        let (label, x) = (value.str()?.to_string(), value.extract::<Value>()?);
        plot = x.ask_interruptibly(py, |x| plot.clone().series(&label, x))?;
    }
    interruptibly(py, || Picture::drawn(call, if scaled { plot.scaled() } else { plot }))
}

/// Draw the Stern-Brocot tree to `depth`, with the path toward `to` highlighted.
///
/// If you give no depth and `to` lies below the levels drawn, only the path to it is drawn. A tree
/// of 7 to 12 levels can be saved only as DOT.
///
/// >>> picture = plot_tree("355/113")
#[pyfunction]
#[pyo3(signature = (to=None, *, depth=None))]
pub fn plot_tree(py: Python, to: Option<Value>, depth: Option<Value>) -> PyResult<Picture> {
    let call =
        Call::new(py, "plot_tree", to.iter().map(|x| &x.object)).value(py, "depth", &depth)?;
    let depth: Option<usize> = depth.map(|depth| depth.count(py, "depth")).transpose()?;
    let bare = || TreePlot::new(Node::ROOT, depth.unwrap_or(4));
    let tree = match (to, depth) {
        (Some(x), Some(_)) => x.ask_interruptibly(py, |x| bare().highlight(x))?,
        (Some(x), None) => x.ask_interruptibly(py, |x| bare().trace(x))?,
        (None, _) => bare(),
    };
    interruptibly(py, || {
        let svg = plot::Picture::to_svg(&tree);
        if svg.is_err() {
            tree.to_dot()?;
        }
        Ok(Picture::new(call, svg, tree))
    })
}

/// Draw the Ford circles of a Farey sequence.
///
/// >>> picture = plot_farey(9)
#[pyfunction]
pub fn plot_farey(py: Python, order: Value) -> PyResult<Picture> {
    let farey = sequence(py, &order)?;
    let call = Call::new(py, "plot_farey", [&order.object]);
    interruptibly(py, || Picture::drawn(call, FordCircles::new(farey, ..)?))
}
