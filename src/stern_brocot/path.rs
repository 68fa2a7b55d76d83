//! Paths from the root.

use alloc::format;
use core::{fmt, iter};

use num_bigint::{BigUint, Sign};
use num_traits::{Signed, Zero};

use super::Direction;
use crate::euclid::{RunSink, Runs};
use crate::rational::padding::padded;
use crate::real::{FiniteTerms, describe, path_to};
use crate::{ContinuedFraction, Error, ErrorKind, Rational, Real};

/// A number of consecutive steps in the same direction.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Run {
    /// The direction of the steps.
    pub direction: Direction,
    /// The number of steps.
    pub length: BigUint,
}

/// The path from the root to a node, stored as a list of [`Run`]s.
///
/// The lengths of the runs are the terms of the node's continued fraction, except that the last is
/// smaller by 1. Converting to or from a fraction takes subquadratic time.
///
/// You can also `collect` a path from an iterator of [`Run`]s or [`Direction`]s. The default path
/// is empty, and leads to the root.
///
/// ```
/// use mediant::{Rational, stern_brocot::Path};
///
/// let path = Path::try_from(&Rational::new(5, 11)?)?;
/// assert_eq!(path.to_string(), "L2 R4");
/// assert_eq!(path, "LLRRRR".parse()?);
/// assert_eq!(path.to_rational().to_string(), "5/11");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Path(pub(crate) Runs);

impl Path {
    /// Returns the fraction at the end of the path.
    pub fn to_rational(&self) -> Rational {
        let mut terms = self.0.clone();
        terms.lengthen_last();
        Rational::from_coprime(Sign::Plus, terms.last_end())
    }

    /// Returns the number of steps, which is the depth of the node at the end.
    pub fn depth(&self) -> BigUint {
        self.runs().map(|run| run.length).sum()
    }

    /// Returns the runs, which alternate in direction and are not empty.
    pub fn runs(&self) -> impl DoubleEndedIterator<Item = Run> + ExactSizeIterator + Clone {
        let first = usize::from(self.0.len() > 0 && self.0.short(0) == Some(0));
        (first..self.0.len())
            .map(|index| Run { direction: Direction::of_index(index), length: self.0.get(index) })
    }

    /// Returns the steps one at a time, lazily.
    pub fn steps(&self) -> impl Iterator<Item = Direction> + Clone {
        self.runs().flat_map(|Run { direction, mut length }| {
            iter::from_fn(move || (!length.is_zero()).then(|| length -= 1u8).map(|()| direction))
        })
    }
}

pub(super) fn not_positive(x: &dyn Real) -> Error {
    let message = format!("{} is not in the tree, which holds only positive numbers", describe(x));
    Error::new(ErrorKind::InvalidArgument, message)
}

/// Finds the path to a value. Returns an error if the value is not positive.
impl TryFrom<&Rational> for Path {
    type Error = Error;

    fn try_from(value: &Rational) -> Result<Self, Error> {
        if value.is_positive() {
            Ok(Self(path_to(value.magnitude())))
        } else {
            Err(not_positive(value))
        }
    }
}

/// Finds the path to a value. Returns an error if the value is not positive.
impl TryFrom<Rational> for Path {
    type Error = Error;

    fn try_from(value: Rational) -> Result<Self, Error> {
        Self::try_from(&value)
    }
}

/// Finds the path to a value. Returns an error if the value is not positive.
impl TryFrom<&ContinuedFraction> for Path {
    type Error = Error;

    fn try_from(expansion: &ContinuedFraction) -> Result<Self, Error> {
        let floor = &expansion.0.floor;
        if floor.is_negative() || floor.is_zero() && expansion.len() == 1 {
            return Err(not_positive(expansion));
        }
        let mut runs = Runs::of_terms(expansion.iter());
        runs.shorten_last();
        Ok(Self(runs))
    }
}

impl From<&Path> for ContinuedFraction {
    fn from(path: &Path) -> Self {
        let mut terms = path.0.clone();
        terms.lengthen_last();
        Self(FiniteTerms::new((0..terms.len()).map(|index| terms.get(index).into())))
    }
}

impl Extend<Run> for Path {
    fn extend<I: IntoIterator<Item = Run>>(&mut self, runs: I) {
        runs.into_iter().for_each(|run| self.0.record(run.direction, &run.length));
    }
}

impl FromIterator<Run> for Path {
    fn from_iter<I: IntoIterator<Item = Run>>(runs: I) -> Self {
        let mut path = Self::default();
        path.extend(runs);
        path
    }
}

impl FromIterator<Direction> for Path {
    fn from_iter<I: IntoIterator<Item = Direction>>(steps: I) -> Self {
        steps.into_iter().map(|direction| Run { direction, length: BigUint::ONE }).collect()
    }
}

/// Writes `L` or `R`.
impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        padded(self, f).unwrap_or_else(|| f.write_str(if *self == Self::Left { "L" } else { "R" }))
    }
}

/// Writes the direction and the length, as in `L2`.
impl fmt::Display for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(written) = padded(self, f) {
            return written;
        }
        write!(f, "{}{}", self.direction, Rational::from(self.length.clone()))
    }
}

/// Writes the runs, as in `L2 R4`. The empty path is written `I`.
impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(written) = padded(self, f) {
            return written;
        }
        let mut runs = self.runs();
        let Some(first) = runs.next() else { return f.write_str("I") };
        write!(f, "{first}")?;
        runs.try_for_each(|run| write!(f, " {run}"))
    }
}

impl fmt::Debug for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
