//! The three pictures.

use std::path::{Path, PathBuf};

use mediant::num_bigint::BigInt;
use mediant::plot::{self, ErrorPlot, FordCircles, TreePlot};
use mediant::stern_brocot::Node;
use pyo3::exceptions::PyTypeError;
use pyo3::import_exception;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::tree::sequence;
use crate::value::Value;
use crate::work::patiently;

import_exception!(mediant._notices, SaveError);

type Save = dyn Fn(&Path) -> Result<(), mediant::Error> + Send + Sync;

/// A picture, which shows itself in a notebook.
#[pyclass(frozen, module = "mediant")]
pub struct Picture {
    /// `None` for a tree that is too deep for any form but DOT.
    svg: Option<String>,
    save: Box<Save>,
}

impl Picture {
    fn new(svg: Option<String>, picture: impl plot::Picture + Send + Sync + 'static) -> Self {
        Self { svg, save: Box::new(move |path| picture.save(path)) }
    }

    fn drawn(picture: impl plot::Picture + Send + Sync + 'static) -> Result<Self, mediant::Error> {
        Ok(Self::new(Some(picture.to_svg()?), picture))
    }
}

#[pymethods]
impl Picture {
    /// Write SVG or PNG, or for a tree DOT, by the name's extension.
    ///
    /// Raises SaveError, which is both an OSError and a ValueError.
    fn save(&self, py: Python, path: PathBuf) -> PyResult<()> {
        patiently(py, || Ok((self.save)(&path)))?
            .map_err(|error| SaveError::new_err(error.to_string()))
    }

    fn _repr_svg_(&self) -> Option<&str> {
        self.svg.as_deref()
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
    let mut plot = ErrorPlot::new(
        max_den.map_or(Ok(BigInt::from(1_000_000)), |bound| bound.bound(py, "max_den"))?,
    );
    for value in values {
        let (label, x) = (value.str()?.to_string(), value.extract::<Value>()?);
        plot = patiently(py, || plot.series(&label, x.given))?;
    }
    patiently(py, || Picture::drawn(if scaled { plot.scaled() } else { plot }))
}

/// Draw the Stern-Brocot tree to `depth`, with the path toward `to` highlighted.
///
/// With no depth, a value that lies too deep for the whole tree gets its path alone. A
/// tree of 7 to 12 levels can be saved only as DOT.
///
/// >>> picture = plot_tree("355/113")
#[pyfunction]
#[pyo3(signature = (to=None, *, depth=None))]
pub fn plot_tree(py: Python, to: Option<Value>, depth: Option<Value>) -> PyResult<Picture> {
    let depth: Option<usize> = depth.map(|depth| depth.count(py, "depth")).transpose()?;
    patiently(py, || {
        let tree = TreePlot::new(Node::ROOT, depth.unwrap_or(4));
        let tree = match (to, depth) {
            (Some(x), Some(_)) => tree.highlight(x.given)?,
            (Some(x), None) => tree.trace(x.given)?,
            (None, _) => tree,
        };
        let svg =
            plot::Picture::to_svg(&tree).map(Some).or_else(|_| tree.to_dot().map(|_| None))?;
        Ok(Picture::new(svg, tree))
    })
}

/// Draw the Ford circles of a Farey sequence.
///
/// >>> picture = plot_farey(9)
#[pyfunction]
pub fn plot_farey(py: Python, order: Value) -> PyResult<Picture> {
    let farey = sequence(py, &order)?;
    patiently(py, || Picture::drawn(FordCircles::new(farey, ..)?))
}
