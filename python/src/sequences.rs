//! Terms, convergents, paths and Farey sequences.

use std::ops::Bound::{Included, Unbounded};

use mediant::ContinuedFraction;
use mediant::farey::Farey;
use mediant::num_bigint::BigInt;
use mediant::stern_brocot::Node;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::answer::{Fraction, Lazy};
use crate::error::OrRaise;
use crate::value::{Value, Whole};

/// The command's limit too.
const MAX_UNENDING_TERMS: usize = 10_000_000;

/// Return the terms of the continued fraction of `x`, or the first `terms` of them.
///
/// >>> continued_fraction("22/7"), continued_fraction("log2(3)", terms=5)
/// ([3, 7], [1, 1, 1, 2, 2])
#[pyfunction]
#[pyo3(signature = (x, terms=None))]
pub fn continued_fraction(py: Python, x: Value, terms: Option<Whole>) -> PyResult<Vec<BigInt>> {
    let count: Option<usize> = terms.map(|count| count.count("terms")).transpose()?;
    match (count, x.fraction()) {
        (None, Ok(x)) => Ok(py.detach(|| ContinuedFraction::from(x).iter().collect())),
        (None, Err(error)) if matches!(x, Value::Typed(_)) => {
            Err(PyValueError::new_err(format!("{error}; give terms")))
        }
        (None, Err(error)) => Err(error).or_raise(),
        (Some(count), Err(_)) if count > MAX_UNENDING_TERMS => Err(PyValueError::new_err(format!(
            "terms is past the limit of {MAX_UNENDING_TERMS} for an irrational"
        ))),
        (Some(count), _) => {
            py.detach(|| x.terms().take(count).collect::<Result<_, _>>()).or_raise()
        }
    }
}

/// Iterate over the convergents of `x`, without end for an irrational.
///
/// >>> [str(c) for c in convergents("355/113")]
/// ['3', '22/7', '355/113']
#[pyfunction]
pub fn convergents(x: Value) -> Lazy {
    Lazy::new(x.terms().convergents().map(|convergent| convergent.map(Fraction)))
}

/// Iterate over the runs of the path to `x` in the Stern-Brocot tree, whose root is 1.
///
/// >>> list(path("5/11"))
/// [('L', 2), ('R', 4)]
#[pyfunction]
pub fn path(x: Value) -> PyResult<Lazy> {
    let runs = Node::ROOT.runs_toward(x.into_real()).or_raise()?;
    Ok(Lazy::new(runs.map(|run| run.map(|run| (run.direction.to_string(), run.length)))))
}

/// Iterate upward over the fractions from 0 to 1 with denominators up to `order`.
///
/// `low` and `high` are inclusive ends.
///
/// >>> [str(term) for term in farey(4, low="1/2")]
/// ['1/2', '2/3', '3/4', '1']
#[pyfunction]
#[pyo3(signature = (order, *, low=None, high=None))]
pub fn farey(order: Whole, low: Option<Value>, high: Option<Value>) -> PyResult<Lazy> {
    let [low, high] =
        [&low, &high].map(|end| end.as_ref().map_or(Unbounded, |end| Included(end.real())));
    let terms =
        Farey::new(order.count("order")?).and_then(|farey| farey.range((low, high))).or_raise()?;
    Ok(Lazy::new(terms.map(|term| Ok(Fraction(term)))))
}
