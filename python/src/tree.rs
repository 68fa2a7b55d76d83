//! Mediants, and levels and paths of the Stern-Brocot tree.

use mediant::Rational;
use mediant::front_end::mediant_of_ends;
use mediant::num_bigint::BigInt;
use mediant::stern_brocot::{self, Node, Path};
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::answer::Fraction;
use crate::call::Call;
use crate::dots::Operands;
use crate::lazy::Lazy;
use crate::value::{End, Value, check_is_list};
use crate::work::interruptibly;

/// Return the sum of the numerators over the sum of the denominators.
///
/// `a` and `b` are first put in lowest terms, so "2/4" counts as 1/2. One of them may be "1/0".
///
/// >>> mediant("1/2", "2/3")
/// Fraction(3, 5)
#[pyfunction(name = "mediant")]
pub fn mediant_of(py: Python, a: End, b: End) -> PyResult<Fraction> {
    Operands::new([a.0, b.0]).ask(py, |ends| mediant_of_ends(&ends[0], &ends[1])).map(Fraction)
}

/// Iterate over the 2**depth fractions at one depth of the Stern-Brocot tree, in increasing order.
///
/// The depth is counted from `root`, which is 1 unless given. The fractions are made one at a time,
/// so a level may be very deep.
///
/// >>> [str(x) for x in tree_level(2)]
/// ['1/3', '2/3', '3/2', '3']
#[pyfunction]
#[pyo3(signature = (depth, *, root=None))]
pub fn tree_level(py: Python, depth: Value, root: Option<Value>) -> PyResult<Lazy> {
    let call = Call::new(py, "tree_level", [&depth.object]).value(py, "root", &root)?;
    let root =
        root.map_or(Ok(Node::ROOT), |root| root.ask(py, |x| Node::try_from(x.fraction()?)))?;
    Ok(Lazy::of_short(call, root.level(depth.count(py, "depth")?).map(|node| node.value())))
}

/// Iterate over every positive fraction once, in the Calkin-Wilf order. The iterator never ends.
///
/// >>> from itertools import islice
/// >>> [str(x) for x in islice(calkin_wilf(), 5)]
/// ['1', '1/2', '2', '1/3', '3/2']
#[pyfunction]
pub fn calkin_wilf(py: Python) -> Lazy {
    Lazy::of_short(Call::new(py, "calkin_wilf", []), stern_brocot::calkin_wilf())
}

/// Return Minkowski's question-mark function of a fraction, which reads its path as binary digits.
///
/// >>> question_mark("2/5")
/// Fraction(3, 8)
#[pyfunction]
pub fn question_mark(py: Python, x: Value) -> PyResult<Fraction> {
    x.ask_interruptibly(py, |x| stern_brocot::question_mark(&x.fraction()?)).map(Fraction)
}

/// Iterate over the mediants that close in on a positive `x`, starting from 1.
///
/// They are the nodes on the way to `x` in the Stern-Brocot tree. If `x` is irrational, the
/// iterator never ends.
///
/// >>> [str(x) for x in mediants("3/8")]
/// ['1', '1/2', '1/3', '2/5', '3/8']
#[pyfunction]
pub fn mediants(py: Python, x: Value) -> PyResult<Lazy> {
    let call = Call::new(py, "mediants", [&x.object]);
    Lazy::of_fractions(py, call, [x], |x| {
        Ok(Node::ROOT.walk(x[0].clone())?.map(|node| node.map(|node| node.value())))
    })
}

/// Iterate over the path to `x` in the Stern-Brocot tree, whose root is 1.
///
/// Each item is a direction, "L" or "R", and the number of steps to take in that direction.
///
/// >>> list(path("5/11"))
/// [('L', 2), ('R', 4)]
#[pyfunction]
pub fn path(py: Python, x: Value) -> PyResult<Lazy> {
    let call = Call::new(py, "path", [&x.object]);
    Lazy::new(py, call, [x], |x| {
        let runs = Node::ROOT.runs_toward(x[0].clone())?;
        Ok(runs.map(|run| run.map(|run| (run.direction.to_string(), run.length))))
    })
}

/// Return the fraction at the end of a path, given as text or as the items that `path` yields.
///
/// >>> from_path("L2 R4"), from_path([("L", 2), ("R", 4)])
/// (Fraction(5, 11), Fraction(5, 11))
#[pyfunction]
pub fn from_path(runs: &Bound<PyAny>) -> PyResult<Fraction> {
    let py = runs.py();
    let text = match runs.cast::<PyString>() {
        Ok(text) => text.to_str()?.to_owned(),
        Err(_) => {
            check_is_list(runs, "a path, or a list of runs")?;
            let written = |run: PyResult<Bound<PyAny>>| {
                let (direction, length): (char, BigInt) = py.check_signals().and(run)?.extract()?;
                Ok(format!("{direction}{} ", Rational::from(length)))
            };
            let text: String = runs.try_iter()?.map(written).collect::<PyResult<_>>()?;
            if text.is_empty() { Path::default().to_string() } else { text }
        }
    };
    interruptibly(py, || Ok(text.parse::<Path>()?.to_rational())).map(Fraction)
}
