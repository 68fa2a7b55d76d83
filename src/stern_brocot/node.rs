//! Nodes and their relatives.

use core::fmt;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::Zero;

use super::{Direction, Path, Run};
use crate::euclid::Matrix;
use crate::integer::Natural;
use crate::real::{advance, path_to};
use crate::{Bracket, Error, Rational};

/// A place in the tree: a fraction, with the two ancestors whose mediant it is.
///
/// The value, bounds, parent and children cost an addition. What needs the [`path`](Self::path)
/// costs one expansion. The default is the root.
///
/// ```
/// use mediant::{Rational, stern_brocot::{Direction, Node}};
///
/// let node = Node::try_from(&Rational::new(3, 5)?)?;
/// assert_eq!(node.child(Direction::Left).value().to_string(), "4/7");
/// assert_eq!(node.bounds().upper, Some(Rational::new(2, 3)?));
/// assert_eq!(node.ancestor(1).unwrap().value().to_string(), "1/2");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Node {
    pub(super) lower: Rational,
    /// `None` is 1/0.
    pub(super) upper: Option<Rational>,
}

impl Node {
    /// The node 1/1.
    pub const ROOT: Self = Self { lower: Rational::ZERO, upper: None };

    /// Returns the fraction at this node.
    #[inline]
    pub fn value(&self) -> Rational {
        self.lower_after(&BigInt::ONE)
    }

    /// Returns the nearest ancestors on either side, between which the whole subtree lies.
    ///
    /// With no ancestor below, `lower` is 0, and with none above, `upper` is `None`.
    #[inline]
    pub fn bounds(&self) -> Bracket {
        Bracket { lower: Some(self.lower.clone()), upper: self.upper.clone() }
    }

    /// Returns the way here from the root.
    #[inline]
    pub fn path(&self) -> Path {
        Path(path_to(self.value().magnitude()))
    }

    /// Returns the number of steps from the root.
    #[inline]
    pub fn depth(&self) -> BigUint {
        self.path().depth()
    }

    /// Returns the child on one side.
    #[must_use]
    #[inline]
    pub fn child(&self, direction: Direction) -> Self {
        self.descendant(direction, &BigInt::ONE)
    }

    /// Returns the node at the end of a run from here, for the cost of one step.
    #[must_use]
    #[inline]
    pub fn follow(&self, run: &Run) -> Self {
        self.descendant(run.direction, &run.length.clone().into())
    }

    /// Returns the parent, or `None` at the root.
    #[inline]
    pub fn parent(&self) -> Option<Self> {
        Some(self.descendant(self.last_step()?, &BigInt::NEG_ONE))
    }

    /// Returns the node at `depth` on the way here, or `None` if the way has no such depth.
    pub fn ancestor(&self, depth: impl Into<BigInt>) -> Option<Self> {
        let mut remaining = BigUint::try_from(depth.into()).ok()?;
        let cut = |Run { direction, length }: Run| {
            let length = (&length).min(&remaining).clone();
            remaining -= &length;
            (!length.is_zero()).then_some(Run { direction, length })
        };
        let path: Path = self.path().runs().map_while(cut).collect();
        remaining.is_zero().then(|| Self::from(&path))
    }

    /// Returns the deepest node that has both in its subtree, which may be one of the two.
    #[must_use]
    #[inline]
    pub fn lowest_common_ancestor(&self, other: &Self) -> Self {
        let mut shared = Path::default();
        for (ours, theirs) in self.path().runs().zip(other.path().runs()) {
            if ours.direction != theirs.direction {
                break;
            }
            let diverge = ours.length != theirs.length;
            shared.extend([if ours.length < theirs.length { ours } else { theirs }]);
            if diverge {
                break;
            }
        }
        Self::from(&shared)
    }

    /// The step from the parent, which moved the bound with the larger parts.
    #[inline]
    pub(super) fn last_step(&self) -> Option<Direction> {
        match &self.upper {
            None => (!self.lower.is_zero()).then_some(Direction::Right),
            Some(upper) if self.lower.numer() >= upper.numer() => Some(Direction::Right),
            Some(_) => Some(Direction::Left),
        }
    }

    /// The node `steps` further on. A negative count climbs back along the last run.
    #[inline]
    pub(super) fn descendant(&self, direction: Direction, steps: &BigInt) -> Self {
        match direction {
            Direction::Right => Self { lower: self.lower_after(steps), upper: self.upper.clone() },
            Direction::Left => Self {
                lower: self.lower.clone(),
                upper: advance(self.upper.as_ref(), steps, Some(&self.lower)),
            },
        }
    }

    #[inline]
    fn lower_after(&self, steps: &BigInt) -> Rational {
        advance(Some(&self.lower), steps, self.upper.as_ref()).expect("a lower bound is finite")
    }

    fn from_matrix<T: Natural>(Matrix { lower, upper }: Matrix<T>) -> Self {
        let upper = (!upper.den.is_zero()).then(|| Rational::from_coprime(Sign::Plus, upper));
        Self { lower: Rational::from_coprime(Sign::Plus, lower), upper }
    }
}

impl Default for Node {
    #[inline]
    fn default() -> Self {
        Self::ROOT
    }
}

/// The node that holds a value. One that is not positive is an error.
impl TryFrom<&Rational> for Node {
    type Error = Error;

    #[inline]
    fn try_from(value: &Rational) -> Result<Self, Error> {
        Ok(Self::from(&Path::try_from(value)?))
    }
}

impl From<&Path> for Node {
    #[inline]
    fn from(path: &Path) -> Self {
        path.0.word_node().map_or_else(|| Self::from_matrix(path.0.node()), Self::from_matrix)
    }
}

/// Writes the value.
impl fmt::Display for Node {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.value(), f)
    }
}

impl fmt::Debug for Node {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Node").field(&self.value()).finish()
    }
}
