//! A node of the Stern-Brocot tree.

use mediant::num_bigint::{BigInt, BigUint};
use mediant::stern_brocot::{self, Direction};
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::answer::Fraction;
use crate::value::Value;
use crate::work::interruptibly;

/// The place of a positive fraction in the Stern-Brocot tree, whose root is 1.
///
/// Nodes are immutable. Two are equal if their values are, and they can be hashed and pickled. Any
/// function takes a node in place of its value.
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

    /// Return the ancestor at `depth`, where the root is at depth 0, or None past this node's own depth.
    fn ancestor(&self, py: Python, depth: Value) -> PyResult<Option<Self>> {
        let depth: BigInt = depth.count(py, "depth")?;
        interruptibly(py, || Ok(self.0.ancestor(depth).map(Self)))
    }

    /// Return the deepest node whose subtree holds both this node and `other`. It may be one of them.
    fn common_ancestor(&self, py: Python, other: Value) -> PyResult<Self> {
        let other = Self::new(py, other)?;
        interruptibly(py, || Ok(Self(self.0.lowest_common_ancestor(&other.0))))
    }

    fn __repr__(&self) -> String {
        format!("Node('{}')", self.0)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (Fraction,)) {
        (py.get_type::<Self>(), (self.value(),))
    }
}
