//! Mediant iteration toward a target.

use alloc::format;
use core::iter;

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

use super::path::not_positive;
use super::{Direction, Node, Run};
use crate::real::{FIRST_REACH, Nature, StandIn, Terms, decide_each, describe};
use crate::{Error, ErrorKind, Rational, Real};

impl Node {
    /// Returns each node from this one toward `x`, one mediant at a time.
    ///
    /// Each node's [`bounds`](Self::bounds) bracket `x`, and its value is the next mediant to
    /// try. The walk ends at `x` if that is rational.
    ///
    /// # Errors
    ///
    /// `x` is not finite, or not strictly within this node's bounds, which for the root means not
    /// positive. An item is an error only where a term of `x` is.
    ///
    /// ```
    /// use mediant::stern_brocot::Node;
    ///
    /// let mediants = Node::ROOT.walk(0.375)?.map(|node| node.map(|node| node.value()));
    /// let mediants = mediants.collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(format!("{mediants:?}"), "[1, 1/2, 1/3, 2/5, 3/8]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn walk<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Self, Error>> + use<X>, Error> {
        Ok(nodes_along(self.clone(), self.runs_toward(x)?, |_| BigInt::ONE))
    }

    /// Like [`walk`](Self::walk), but a run at a time: this node, and then the end of each run.
    ///
    /// # Errors
    ///
    /// As for [`walk`](Self::walk).
    pub fn walk_by_runs<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Self, Error>> + use<X>, Error> {
        Ok(nodes_along(self.clone(), self.runs_toward(x)?, BigInt::clone))
    }

    /// Returns the runs from this node toward `x`, lazily. An irrational's have no end.
    ///
    /// # Errors
    ///
    /// As for [`walk`](Self::walk).
    ///
    /// ```
    /// use mediant::{Number, stern_brocot::{Node, Path}};
    ///
    /// let start = Node::ROOT.runs_toward(Number::PI)?.take(3).collect::<Result<Path, _>>()?;
    /// assert_eq!(start.to_string(), "R3 L7 R15");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn runs_toward<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Run, Error>> + use<X>, Error> {
        let depth = self.depth();
        // An irrational's runs are its terms, which cost less than both ends'.
        let enclosed = Some(self.stand_in_for(&x)?)
            .filter(|ends| ends.nature().is_some_and(|nature| nature != Nature::Irrational));
        decide_each(&x, enclosed, move |x| Ok(runs_below(depth.clone(), x.terms())))
    }

    /// A stand-in whose ends are both in the subtree.
    #[inline]
    fn stand_in_for(&self, x: &dyn Real) -> Result<StandIn, Error> {
        let mut stand_in = StandIn::new(x, FIRST_REACH)?;
        let is_below_upper = |x: &Rational| self.upper.as_ref().is_none_or(|upper| x < upper);
        if stand_in.decide(|x| Ok([*x > self.lower, is_below_upper(x)]))? == [true; 2] {
            return Ok(stand_in);
        }
        if !stand_in.high().is_positive() {
            return Err(not_positive(x));
        }
        let message = format!(
            "{} is not in the subtree of {}, which lies strictly between {} and {}",
            describe(x),
            self.value().brief(),
            self.lower.brief(),
            self.upper.as_ref().map_or("infinity".into(), |upper| upper.brief()),
        );
        Err(Error::new(ErrorKind::InvalidArgument, message))
    }
}

/// The runs toward the number with these terms, less the first `steps_above` steps.
#[inline]
fn runs_below(mut steps_above: BigUint, terms: Terms) -> impl Iterator<Item = Result<Run, Error>> {
    let mut terms = terms.enumerate().peekable();
    let runs = iter::from_fn(move || {
        let (index, term) = terms.next()?;
        let is_last = terms.peek().is_none();
        Some(term.map(|term| {
            let length: BigUint = term.magnitude() - u8::from(is_last);
            let skipped = (&length).min(&steps_above).clone();
            steps_above -= &skipped;
            Run { direction: Direction::of_index(index), length: length - skipped }
        }))
    });
    runs.filter(|run| !run.as_ref().is_ok_and(|run| run.length.is_zero()))
}

/// `stride` says how many of a run's remaining steps to take at once.
#[inline]
fn nodes_along(
    mut node: Node,
    mut runs: impl Iterator<Item = Result<Run, Error>>,
    stride: fn(&BigInt) -> BigInt,
) -> impl Iterator<Item = Result<Node, Error>> {
    let (mut direction, mut remaining) = (Direction::Right, BigInt::ZERO);
    iter::once(Ok(node.clone())).chain(iter::from_fn(move || {
        if !remaining.is_positive() {
            match runs.next()? {
                Ok(run) => (direction, remaining) = (run.direction, run.length.into()),
                Err(error) => return Some(Err(error)),
            }
        }
        let steps = stride(&remaining);
        node = node.descendant(direction, &steps);
        remaining -= steps;
        Some(Ok(node.clone()))
    }))
}
