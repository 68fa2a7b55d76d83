//! The pictures.

use std::path::{Path, PathBuf};

use mediant::front_end::{legend_name, node_between, note_on_font};
use mediant::limits::MAX_TREE_PICTURE_DEPTH;
use mediant::num_bigint::BigInt;
use mediant::plot::{self, ErrorPlot, FordCircles, TreePlot, WorstCasePlot};
use mediant::stern_brocot::Node;
use mediant::{ErrorKind, Rational};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::import_exception;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString, PyTuple};

use crate::call::{Call, brief};
use crate::dots::Operands;
use crate::error::OrRaise;
use crate::figure::Styled;
use crate::options::Bounds;
use crate::value::{End, Value, check_is_list, warn_in_words};
use crate::work::interruptibly;

import_exception!(mediant._notices, SaveError);

type Save = dyn Fn(&Path) -> Result<(), mediant::Error> + Send + Sync;

/// A picture, which shows itself in a notebook and can be pickled.
///
/// Every function that returns one takes these options:
///
/// - `title`, which is plain text.
/// - `size`, such as "86x60mm" or "3.5x2.5in". With no unit it is in pixels.
/// - `theme`, which is "light", "dark" or "print".
/// - `palette`, a list of colours such as "#0072b2".
/// - `transparent=True`, for no background.
/// - `no_labels=True`, for no fractions beside points, circles and nodes.
#[pyclass(frozen, module = "mediant")]
pub struct Picture {
    /// An error for a tree that is too deep for any form but DOT.
    svg: Result<String, mediant::Error>,
    save: Box<Save>,
    call: Call,
}

impl Picture {
    fn new<P: plot::Picture + Send + Sync + 'static>(
        py: Python,
        Styled { figure, call, texts }: Styled<P>,
    ) -> PyResult<Self> {
        if let Some(note) = texts.iter().find_map(|text| note_on_font(text)) {
            warn_in_words(py, None, &note)?;
        }
        let svg = interruptibly(py, || Ok(plot::Picture::to_svg(&figure)))?;
        Ok(Self { svg, save: Box::new(move |path| plot::Picture::save(&figure, path)), call })
    }

    /// Raises the error of a picture that cannot be drawn.
    fn drawn(self) -> PyResult<Self> {
        self.svg.as_ref().map_err(Clone::clone).or_raise()?;
        Ok(self)
    }
}

#[pymethods]
impl Picture {
    /// Save as SVG, PNG or PDF, according to the file's extension. A tree can also be saved as DOT.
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
/// nearest fraction with each denominator. `name` is a list of names for the legend, one for each
/// value. See `Picture` for the other options.
///
/// >>> picture = plot_error("pi", "phi", max_den=1000)
#[pyfunction]
#[pyo3(signature = (*values, max_den=None, scaled=false, every_denominator=false, relative=false, name=None, **options))]
pub fn plot_error(
    values: &Bound<PyTuple>,
    max_den: Option<Value>,
    scaled: bool,
    every_denominator: bool,
    relative: bool,
    name: Option<Bound<PyAny>>,
    options: Option<&Bound<PyDict>>,
) -> PyResult<Picture> {
    if values.is_empty() {
        return Err(PyTypeError::new_err("there is nothing to plot; give a value"));
    }
    let py = values.py();
    let call = Call::new(py, "plot_error", values.extract::<Vec<Py<PyAny>>>()?.iter())
        .value(py, "max_den", &max_den)?
        .flag(py, "scaled", scaled)?
        .flag(py, "every_denominator", every_denominator)?
        .flag(py, "relative", relative)?
        .keyword(py, "name", name.as_ref())?;
    let names = legend_names(values, name)?;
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
    for (value, name) in values.iter().zip(&names) {
        plot = value.extract::<Value>()?.ask_interruptibly(py, |x| plot.clone().series(name, x))?;
    }
    let mut styled = Styled::new(plot, call, options)?;
    styled.texts.extend(names);
    Picture::new(py, styled)?.drawn()
}

fn legend_names(values: &Bound<PyTuple>, name: Option<Bound<PyAny>>) -> PyResult<Vec<String>> {
    let names: Vec<String> = match name {
        Some(name) if name.is_instance_of::<PyString>() => vec![name.extract()?],
        Some(names) => names.extract()?,
        None => {
            return values.iter().map(|value| Ok(legend_name(value.str()?.to_str()?))).collect();
        }
    };
    if names.len() != values.len() {
        return Err(PyValueError::new_err(format!(
            "give one name for each value; the count of values is {}, and of names {}",
            values.len(),
            names.len()
        )));
    }
    Ok(names)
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
/// values, so no spike is missed. See `Picture` for the other options.
///
/// >>> picture = plot_worst_case("0.3", "0.4", 4095)
#[pyfunction]
#[pyo3(signature = (low, high, max_den=None, *, max_num=None, relative=false, **options))]
pub fn plot_worst_case(
    py: Python,
    low: Value,
    high: Value,
    max_den: Option<Value>,
    max_num: Option<Value>,
    relative: bool,
    options: Option<&Bound<PyDict>>,
) -> PyResult<Picture> {
    let bounds = Bounds { max_den, max_num }.required()?;
    let call = Call::new(py, "plot_worst_case", [&low.object, &high.object]);
    let call = bounds.added_to(py, call)?.flag(py, "relative", relative)?;
    let approx = bounds.approx(py, "nearest")?;
    let plot = Operands::new([low, high])
        .ask_interruptibly(py, |ends| WorstCasePlot::new(&approx, &ends[0]..=&ends[1]))?;
    let plot = if relative { plot.relative() } else { plot };
    Picture::new(py, Styled::new(plot, call, options)?)?.drawn()
}

/// Draw the Stern-Brocot tree to `depth`, with the path toward `to` highlighted.
///
/// If you give no depth and `to` lies below the levels drawn, only the path to it is drawn. A tree
/// of 7 to 12 levels can be saved only as DOT.
///
/// The tree starts at `root`, or at the mediant of the pair of neighbours `between`. `parents` draws
/// the two fractions that it grows between, and each node's edge to its other parent. `calkin_wilf`
/// draws that tree instead. See `Picture` for the other options.
///
/// >>> picture = plot_tree("355/113")
/// >>> picture = plot_tree(between=("0/1", "1/1"), parents=True, size="86x60mm")
#[pyfunction]
#[pyo3(signature = (to=None, *, depth=None, root=None, between=None, parents=false, calkin_wilf=false, **options))]
#[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
pub fn plot_tree(
    py: Python,
    to: Option<Value>,
    depth: Option<Value>,
    root: Option<Value>,
    between: Option<Bound<PyAny>>,
    parents: bool,
    calkin_wilf: bool,
    options: Option<&Bound<PyDict>>,
) -> PyResult<Picture> {
    let call = Call::new(py, "plot_tree", to.iter().map(|x| &x.object))
        .value(py, "depth", &depth)?
        .value(py, "root", &root)?
        .keyword(py, "between", between.as_ref())?
        .flag(py, "parents", parents)?
        .flag(py, "calkin_wilf", calkin_wilf)?;
    let depth: Option<usize> = depth.map(|depth| depth.count(py, "depth")).transpose()?;
    let levels = depth.unwrap_or(4);
    let mut tree = match (root, between, calkin_wilf) {
        (None, None, false) => TreePlot::new(Node::ROOT, levels),
        (Some(root), None, false) => {
            TreePlot::new(root.ask(py, |x| Node::try_from(x.fraction()?))?, levels)
        }
        (None, Some(pair), false) => TreePlot::new(root_between(&pair)?, levels),
        (None, None, true) => TreePlot::calkin_wilf(levels),
        _ => return Err(PyTypeError::new_err("give only one of root, between and calkin_wilf")),
    };
    if parents {
        tree = tree.parents();
    }
    let tree = match (to, depth) {
        (Some(x), Some(_)) => x.ask_interruptibly(py, |x| tree.clone().highlight(x))?,
        (Some(x), None) => x.ask_interruptibly(py, |x| tree.clone().trace(x))?,
        (None, _) => tree,
    };
    let picture = Picture::new(py, Styled::new(tree.clone(), call, options)?)?;
    match &picture.svg {
        Err(error)
            if error.kind() == ErrorKind::LimitExceeded && levels > MAX_TREE_PICTURE_DEPTH =>
        {
            interruptibly(py, || tree.to_dot())?;
            Ok(picture)
        }
        _ => picture.drawn(),
    }
}

fn root_between(pair: &Bound<PyAny>) -> PyResult<Node> {
    check_is_list(pair, "a pair such as (\"1/2\", \"2/3\")")?;
    let [End(a), End(b)] = pair.extract()?;
    Operands::new([a, b]).ask(pair.py(), |ends| node_between(&ends[0], &ends[1]))
}

/// Draw the Ford circles of the fractions with denominators up to `order`.
///
/// The range is from `low` to `high`, which are 0 and 1 unless given. `arcs` draws the Farey diagram
/// instead, with a semicircle between each two neighbours. See `Picture` for the other options.
///
/// >>> picture = plot_farey(9)
/// >>> picture = plot_farey(120, low="3.14", high="3.143", arcs=True)
#[pyfunction]
#[pyo3(signature = (order, *, low=None, high=None, arcs=false, **options))]
pub fn plot_farey(
    py: Python,
    order: Value,
    low: Option<Value>,
    high: Option<Value>,
    arcs: bool,
    options: Option<&Bound<PyDict>>,
) -> PyResult<Picture> {
    let call = Call::new(py, "plot_farey", [&order.object])
        .value(py, "low", &low)?
        .value(py, "high", &high)?
        .flag(py, "arcs", arcs)?;
    let order: u64 = order.bound(py, "order")?;
    let end = |end: Option<Value>, default: u8| {
        end.map_or_else(|| default.into_pyobject(py)?.extract(), Ok)
    };
    let circles = Operands::new([end(low, 0)?, end(high, 1)?])
        .ask_interruptibly(py, |ends| FordCircles::up_to(order, &ends[0]..=&ends[1]))?;
    let circles = if arcs { circles.arcs() } else { circles };
    Picture::new(py, Styled::new(circles, call, options)?)?.drawn()
}
