//! A node of the Stern-Brocot tree.

use mediant::num_bigint::BigUint;
use mediant::stern_brocot::{self, Direction};
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::answer::Fraction;
use crate::value::Value;
use crate::work::interruptibly;

/// The place of a positive fraction in the Stern-Brocot tree, whose root is 1.
///
/// Nodes are immutable. Two are equal if their values are, and they can be hashed and pickled.
///
/// >>> node = Node("3/5")
/// >>> node.left, node.right, node.parent, node.depth
/// (Node('4/7'), Node('5/8'), Node('2/3'), 3)
/// >>> node.value, node.bounds
/// (Fraction(3, 5), (Fraction(1, 2), Fraction(2, 3)))
#[pyclass(frozen, eq, hash, module = "mediant")]
#[derive(PartialEq, Hash)]
pub struct Node(stern_brocot::Node);

#[pymethods]
impl Node {
    #[new]
    fn new(py: Python, x: Value) -> PyResult<Self> {
        x.ask(py, |x| stern_brocot::Node::try_from(&x.fraction()?)).map(Self)
    }

    /// The fraction at this node.
    #[getter]
    fn value(&self) -> Fraction {
        Fraction(self.0.value())
    }

    /// The child with the smaller value.
    #[getter]
    fn left(&self) -> Self {
        Self(self.0.child(Direction::Left))
    }

    /// The child with the larger value.
    #[getter]
    fn right(&self) -> Self {
        Self(self.0.child(Direction::Right))
    }

    /// The parent, or None at the root.
    #[getter]
    fn parent(&self) -> Option<Self> {
        self.0.parent().map(Self)
    }

    /// The number of steps from the root.
    #[getter]
    fn depth(&self, py: Python) -> PyResult<BigUint> {
        interruptibly(py, || Ok(self.0.depth()))
    }

    /// The two fractions that this node is the mediant of. Its whole subtree lies between them.
    ///
    /// On the tree's left edge the first is 0. On its right edge the second is None, for 1/0.
    #[getter]
    fn bounds(&self) -> (Option<Fraction>, Option<Fraction>) {
        let bounds = self.0.bounds();
        (bounds.lower.map(Fraction), bounds.upper.map(Fraction))
    }

    fn __repr__(&self) -> String {
        format!("Node('{}')", self.0)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (Fraction,)) {
        (py.get_type::<Self>(), (self.value(),))
    }
}
