//! The three pictures.

use std::path::{Path, PathBuf};

use mediant::farey::Farey;
use mediant::plot::{self, ErrorPlot, FordCircles, TreePlot};
use mediant::stern_brocot::Node;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::error::OrRaise;
use crate::value::{Value, Whole};

type Save = dyn Fn(&Path) -> Result<(), mediant::Error> + Send + Sync;

/// A picture, which shows itself in a notebook.
#[pyclass(frozen, module = "mediant")]
pub struct Picture {
    svg: String,
    save: Box<Save>,
}

impl Picture {
    fn new(picture: impl plot::Picture + Send + Sync + 'static) -> PyResult<Self> {
        Ok(Self {
            svg: picture.to_svg().or_raise()?,
            save: Box::new(move |path| picture.save(path)),
        })
    }
}

#[pymethods]
impl Picture {
    /// Write SVG or PNG, or for a tree DOT, by the name's extension.
    fn save(&self, path: PathBuf) -> PyResult<()> {
        (self.save)(&path).or_raise()
    }

    fn _repr_svg_(&self) -> &str {
        &self.svg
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
    max_den: Option<Whole>,
    scaled: bool,
) -> PyResult<Picture> {
    if values.is_empty() {
        return Err(PyTypeError::new_err("there is nothing to plot; give a value"));
    }
    let mut plot = ErrorPlot::new(max_den.map_or(1_000_000.into(), |bound| bound.0));
    for value in values {
        plot = plot.series(value.str()?.to_str()?, value.extract::<Value>()?.real()).or_raise()?;
    }
    Picture::new(if scaled { plot.scaled() } else { plot })
}

/// Draw the Stern-Brocot tree to `depth`, with the path toward `to` highlighted.
///
/// With no depth, a value that lies too deep for the whole tree gets its path alone.
///
/// >>> picture = plot_tree("355/113")
#[pyfunction]
#[pyo3(signature = (to=None, *, depth=None))]
pub fn plot_tree(to: Option<Value>, depth: Option<Whole>) -> PyResult<Picture> {
    let depth: Option<usize> = depth.map(|depth| depth.count("depth")).transpose()?;
    let tree = TreePlot::new(Node::ROOT, depth.unwrap_or(4));
    Picture::new(match (to, depth) {
        (Some(x), Some(_)) => tree.highlight(x.real()).or_raise()?,
        (Some(x), None) => tree.trace(x.real()).or_raise()?,
        (None, _) => tree,
    })
}

/// Draw the Ford circles of a Farey sequence.
///
/// >>> picture = plot_farey(9)
#[pyfunction]
pub fn plot_farey(order: Whole) -> PyResult<Picture> {
    Picture::new(
        Farey::new(order.count("order")?)
            .and_then(|farey| FordCircles::new(farey, ..))
            .or_raise()?,
    )
}
