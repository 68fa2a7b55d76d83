//! Nodes and their relatives.

use alloc::format;
use core::cmp::Ordering;
use core::{fmt, iter};

use num_bigint::{BigInt, BigUint};

use super::path::not_positive;
use super::runs::LazyRuns;
use super::{Direction, Path, Run};
use crate::euclid::{IntMatrix, IntRun, step};
use crate::integer::Int;
use crate::real::path_to;
use crate::{Bracket, Error, ErrorKind, Rational, Real};

/// A node of the Stern–Brocot tree.
///
/// A node holds a fraction and the two ancestors whose mediant that fraction is. The default node
/// is the root.
///
/// Getting the value, the bounds, the parent or a child costs one addition, and does not allocate
/// while the numbers fit 63 bits. Getting the path, the depth or an ancestor costs one pass of
/// Euclid's algorithm.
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
pub struct Node(pub(super) IntMatrix);

impl Node {
    /// The root of the tree, 1/1.
    pub const ROOT: Self = Self(IntMatrix::ROOT);

    /// Returns the node whose subtree holds exactly the fractions between two neighbours. Its value
    /// is their mediant.
    ///
    /// Fractions p/q and r/s are neighbours if p·s and q·r differ by 1. You may give them in either
    /// order. As in [`bounds`](Self::bounds), `None` stands for 1/0.
    ///
    /// # Errors
    ///
    /// The two are not neighbours, or one is negative.
    ///
    /// ```
    /// use mediant::{Rational, stern_brocot::Node};
    ///
    /// let node = Node::between(&Rational::new(4, 7)?, &Rational::new(3, 5)?)?;
    /// assert_eq!(node.value(), Rational::new(7, 12)?);
    /// assert_eq!(Node::between(&Rational::ZERO, None)?, Node::ROOT);
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn between<'a>(a: &Rational, b: impl Into<Option<&'a Rational>>) -> Result<Self, Error> {
        let b = b.into();
        if let Some(negative) = b.into_iter().chain([a]).find(|end| end.is_negative()) {
            let message =
                format!("{} is negative, and the tree lies between 0/1 and 1/0", negative.brief());
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        let (num, den) = b.map_or((BigInt::ONE, BigInt::ZERO), |b| (b.numer(), b.denom()));
        let difference = Rational::from(a.numer() * &den - a.denom() * &num).abs();
        if difference != Rational::ONE {
            let message = format!(
                "{} and {} are not neighbours, since their cross products differ by {} and not by 1",
                a.brief(),
                b.map_or("1/0".into(), Rational::brief),
                difference.brief()
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        Self::try_from(Rational::new(a.numer() + num, a.denom() + den)?)
    }

    /// Returns the fraction at this node.
    #[inline(always)]
    pub fn value(&self) -> Rational {
        Rational::from_ints(self.0.mediant()).expect("a mediant is finite")
    }

    /// Returns the nearest smaller ancestor and the nearest larger one. This node's whole subtree
    /// lies strictly between them.
    ///
    /// If no ancestor is smaller, `lower` is 0. If no ancestor is larger, `upper` is `None`.
    #[inline]
    pub fn bounds(&self) -> Bracket {
        let end = |moved_by: Direction| Rational::from_ints(self.0.end(moved_by));
        Bracket { lower: end(Direction::Right), upper: end(Direction::Left) }
    }

    /// Returns the path from the root to this node.
    #[inline]
    pub fn path(&self) -> Path {
        Path(path_to(self.value().magnitude()))
    }

    /// Returns the number of steps from the root.
    #[inline]
    pub fn depth(&self) -> BigUint {
        BigInt::from(self.int_depth()).into_parts().1
    }

    /// Returns the left or the right child.
    #[must_use]
    #[inline]
    pub fn child(&self, direction: Direction) -> Self {
        self.descendant(direction, &Int::ONE)
    }

    /// Returns the node reached by taking all the steps of `run`. It costs as much as one step.
    #[must_use]
    #[inline]
    pub fn follow(&self, run: &Run) -> Self {
        self.descendant(run.direction, &run.length.clone().into())
    }

    /// Returns the parent, or `None` at the root.
    #[inline]
    pub fn parent(&self) -> Option<Self> {
        // A call for each direction lets the compiler reduce it to a subtraction.
        Some(match self.0.last_step()? {
            Direction::Left => self.descendant(Direction::Left, &Int::Small(-1)),
            Direction::Right => self.descendant(Direction::Right, &Int::Small(-1)),
        })
    }

    /// Returns the ancestor at `depth`, where the root is at depth 0. At this node's own depth,
    /// that is the node itself. Returns `None` if `depth` is negative or deeper than this node.
    pub fn ancestor(&self, depth: impl Into<BigInt>) -> Option<Self> {
        let mut remaining = Int::from(depth.into());
        if remaining < Int::ZERO {
            return None;
        }
        let mut runs = self.runs();
        let ancestor = Self::at_end_of(
            #[inline(always)]
            || {
                if remaining.is_zero() {
                    return None;
                }
                let IntRun { direction, length } = runs.next_infallible()?;
                let length = if length < remaining { length } else { remaining.clone() };
                remaining = &remaining - &length;
                Some(IntRun { direction, length })
            },
        );
        remaining.is_zero().then_some(ancestor)
    }

    /// Returns the deepest node whose subtree contains both nodes. It may be one of the two.
    #[must_use]
    #[inline]
    pub fn lowest_common_ancestor(&self, other: &Self) -> Self {
        let (mut ours, mut theirs, mut have_parted) = (self.runs(), other.runs(), false);
        Self::at_end_of(
            #[inline(always)]
            || {
                if have_parted {
                    return None;
                }
                let (ours, theirs) = (ours.next_infallible()?, theirs.next_infallible()?);
                have_parted = ours.length != theirs.length;
                Some(if ours.length < theirs.length { ours } else { theirs })
            },
        )
    }

    #[inline]
    pub(super) fn int_depth(&self) -> Int {
        let mut runs = self.runs();
        iter::from_fn(|| runs.next_infallible()).fold(Int::ZERO, |depth, run| &depth + &run.length)
    }

    /// The node `steps` further on. A negative count climbs back along the last run.
    #[inline(always)]
    pub(super) fn descendant(&self, direction: Direction, steps: &Int) -> Self {
        let mut node = self.clone();
        node.0.descend(direction, steps);
        node
    }

    #[inline(always)]
    fn runs(&self) -> LazyRuns {
        LazyRuns::new(self.value().terms())
    }

    #[inline(always)]
    fn at_end_of(next_run: impl FnMut() -> Option<IntRun>) -> Self {
        let mut node = Self::ROOT;
        node.0.descend_all(next_run);
        node
    }
}

impl Default for Node {
    #[inline]
    fn default() -> Self {
        Self::ROOT
    }
}

/// Nodes are ordered by their values.
impl Ord for Node {
    fn cmp(&self, other: &Self) -> Ordering {
        self.value().cmp(&other.value())
    }
}

impl PartialOrd for Node {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Finds the node that holds a value. Returns an error if the value is not positive.
impl TryFrom<&Rational> for Node {
    type Error = Error;

    #[inline]
    fn try_from(value: &Rational) -> Result<Self, Error> {
        match value.small() {
            _ if !value.is_positive() => Err(not_positive(value)),
            Some(small) => Ok(Self(step::descend(&mut small.magnitude(), 1, &mut ()).into())),
            None => Ok(Self::from(&Path::try_from(value)?)),
        }
    }
}

/// Finds the node that holds a value. Returns an error if the value is not positive.
impl TryFrom<Rational> for Node {
    type Error = Error;

    #[inline]
    fn try_from(value: Rational) -> Result<Self, Error> {
        Self::try_from(&value)
    }
}

impl From<&Path> for Node {
    #[inline]
    fn from(path: &Path) -> Self {
        match path.0.word_node() {
            Some(words) => Self(words.into()),
            None => Self(path.0.node().map(BigInt::from).into()),
        }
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
