//! The pictures.

use std::path::{Path, PathBuf};

use mediant::Rational;
use mediant::num_bigint::BigInt;
use mediant::plot::{self, ErrorPlot, FordCircles, TreePlot, WorstCasePlot};
use mediant::stern_brocot::Node;
use pyo3::exceptions::PyTypeError;
use pyo3::import_exception;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::call::{Call, brief};
use crate::dots::Operands;
use crate::farey::sequence;
use crate::options::Bounds;
use crate::value::{Value, warn_in_words};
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
/// `max_den` is a million unless given. `scaled` multiplies each error by its denominator squared,
/// and `relative` divides it by the size of the value. `every_denominator` adds the error of the
/// nearest fraction with each denominator.
///
/// >>> picture = plot_error("pi", "phi", max_den=1000)
#[pyfunction]
#[pyo3(signature = (*values, max_den=None, scaled=false, every_denominator=false, relative=false))]
pub fn plot_error(
    values: &Bound<PyTuple>,
    max_den: Option<Value>,
    scaled: bool,
    every_denominator: bool,
    relative: bool,
) -> PyResult<Picture> {
    if values.is_empty() {
        return Err(PyTypeError::new_err("there is nothing to plot; give a value"));
    }
    let py = values.py();
    let call = Call::new(py, "plot_error", values.extract::<Vec<Py<PyAny>>>()?.iter())
        .value(py, "max_den", &max_den)?
        .flag(py, "scaled", scaled)?
        .flag(py, "every_denominator", every_denominator)?
        .flag(py, "relative", relative)?;
    let mut plot = ErrorPlot::new(match max_den {
        Some(max_den) => max_den.bound(py, "max_den")?,
        None => {
            warn_of_likely_bound(values)?;
            BigInt::from(1_000_000)
        }
    });
    if scaled {
        plot = plot.scaled();
    }
    if every_denominator {
        plot = plot.every_denominator();
    }
    if relative {
        plot = plot.relative();
    }
    for value in values {
        let (label, x) = (value.str()?.to_string(), value.extract::<Value>()?);
        plot = x.ask_interruptibly(py, |x| plot.clone().series(&label, x))?;
    }
    interruptibly(py, || Picture::drawn(call, plot))
}

/// Most calls take `max_den` right after the value, and a whole number has no error worth plotting.
fn warn_of_likely_bound(values: &Bound<PyTuple>) -> PyResult<()> {
    let last = values.get_item(values.len() - 1)?;
    if values.len() > 1
        && let Ok(count) = last.extract::<Value>()?.given.fraction()
        && count.is_integer()
        && count > Rational::ONE
    {
        let typed = brief(values.py(), last.as_unbound())?;
        let message =
            format!("{typed} is plotted as one more value; for a bound, write max_den={typed}");
        warn_in_words(values.py(), None, &message)?;
    }
    Ok(())
}

/// Plot the error of the closest fraction against each value from `low` to `high`.
///
/// The arguments are those of `worst_case`. Each column of pixels shows the worst case among its
/// values, so no spike is missed.
///
/// >>> picture = plot_worst_case("0.3", "0.4", 4095)
#[pyfunction]
#[pyo3(signature = (low, high, max_den=None, *, max_num=None, relative=false))]
pub fn plot_worst_case(
    py: Python,
    low: Value,
    high: Value,
    max_den: Option<Value>,
    max_num: Option<Value>,
    relative: bool,
) -> PyResult<Picture> {
    let bounds = Bounds { max_den, max_num }.required()?;
    let call = Call::new(py, "plot_worst_case", [&low.object, &high.object]);
    let call = bounds.added_to(py, call)?.flag(py, "relative", relative)?;
    let approx = bounds.approx(py, "nearest")?;
    let plot = Operands::new([low, high])
        .ask_interruptibly(py, |ends| WorstCasePlot::new(&approx, &ends[0]..=&ends[1]))?;
    interruptibly(py, || Picture::drawn(call, if relative { plot.relative() } else { plot }))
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
