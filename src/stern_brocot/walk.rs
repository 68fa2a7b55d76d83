//! Mediant iteration toward a target.

use alloc::format;
use core::iter;

use num_bigint::BigInt;

use super::path::not_positive;
use super::runs::LazyRuns;
use super::{Direction, Node, Run};
use crate::euclid::{IntRun, Steps};
use crate::integer::Int;
use crate::real::{Enclosure, FIRST_PRECISION, Nature, decide_each, describe};
use crate::{Bracket, Error, ErrorKind, Rational, Real};

impl Node {
    /// Returns the nodes on the path from this node toward `x`, lazily. This is mediant iteration.
    ///
    /// The first item is this node. `x` lies between each node's [`bounds`](Self::bounds), and the
    /// node's value is their mediant. If `x` is rational, the walk ends at `x`. Otherwise it never
    /// ends.
    ///
    /// # Errors
    ///
    /// `x` is NaN or infinite, or is not strictly between this node's bounds. For the root, that
    /// means that `x` is not positive. An item is an error only if a term of the continued fraction
    /// of `x` is invalid or cannot be decided.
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
        let later_runs = self.int_runs_toward(x)?;
        // The first item is this node, as if it were the last step of some run.
        let mut steps = Steps::NONE;
        steps.begin(&self.0, Direction::Right, &Int::ONE);
        Ok(Walk { run_end: self.clone(), steps, later_runs })
    }

    /// Like [`walk`](Self::walk), but takes a whole [`Run`] of steps at a time. It yields this
    /// node, and then the node at the end of each run.
    ///
    /// # Errors
    ///
    /// As for [`walk`](Self::walk).
    pub fn walk_by_runs<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Self, Error>> + use<X>, Error> {
        let mut node = self.clone();
        let ends = self.int_runs_toward(x)?.map(move |run| {
            let IntRun { direction, length } = run?;
            node.0.descend(direction, &length);
            Ok(node.clone())
        });
        Ok(iter::once(Ok(self.clone())).chain(ends))
    }

    /// Returns the runs of the path from this node toward `x`, lazily. If `x` is irrational, the
    /// iterator never ends.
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
        Ok(self.int_runs_toward(x)?.map(|run| {
            let IntRun { direction, length } = run?;
            Ok(Run { direction, length: BigInt::from(length).into_parts().1 })
        }))
    }

    #[inline]
    fn int_runs_toward<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<IntRun, Error>> + use<X>, Error> {
        let (depth, ends) = (self.int_depth(), self.enclosure_for(&x)?);
        // An irrational's runs are its terms, which cost less than expanding two ends of an
        // enclosure.
        let enclosed = match ends.nature() {
            None | Some(Nature::Irrational) => None,
            Some(_) => Some(ends),
        };
        decide_each(&x, enclosed, move |x| Ok(LazyRuns::new(x.terms()).below(depth.clone())))
    }

    /// An enclosure whose ends are both in the subtree.
    #[inline]
    fn enclosure_for(&self, x: &dyn Real) -> Result<Enclosure, Error> {
        let mut enclosure = Enclosure::new(x, FIRST_PRECISION)?;
        let Bracket { lower, upper } = self.bounds();
        let lower = lower.unwrap_or_default();
        let is_below_upper = |x: &Rational| upper.as_ref().is_none_or(|upper| x < upper);
        if enclosure.decide(|x| Ok([*x > lower, is_below_upper(x)]))? == [true; 2] {
            return Ok(enclosure);
        }
        if !enclosure.high().is_positive() {
            return Err(not_positive(x));
        }
        let message = format!(
            "{} is not in the subtree of {}, which lies strictly between {} and {}",
            describe(x),
            self.value().brief(),
            lower.brief(),
            upper.as_ref().map_or("infinity".into(), |upper| upper.brief()),
        );
        Err(Error::new(ErrorKind::InvalidArgument, message))
    }
}

/// The nodes along some runs.
struct Walk<R> {
    run_end: Node,
    steps: Steps,
    later_runs: R,
}

impl<R: Iterator<Item = Result<IntRun, Error>>> Iterator for Walk<R> {
    type Item = Result<Node, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(node) = self.steps.next_node() {
                return Some(Ok(Node(node)));
            }
            let IntRun { direction, length } = match self.later_runs.next()? {
                Ok(run) => run,
                Err(error) => return Some(Err(error)),
            };
            self.run_end.0.descend(direction, &length);
            self.steps.begin(&self.run_end.0, direction, &length);
        }
    }

    /// `flat_map` calls this, and a local copy of the steps can stay in registers.
    #[inline]
    fn fold<T, F: FnMut(T, Self::Item) -> T>(self, mut folded: T, mut combine: F) -> T {
        let Self { mut run_end, mut steps, mut later_runs } = self;
        loop {
            // With one call of `combine`, the compiler inlines it.
            let item = match steps.next_node() {
                Some(node) => Ok(Node(node)),
                None => match later_runs.next() {
                    Some(Ok(IntRun { direction, length })) => {
                        run_end.0.descend(direction, &length);
                        steps.begin(&run_end.0, direction, &length);
                        continue;
                    }
                    Some(Err(error)) => Err(error),
                    None => return folded,
                },
            };
            folded = combine(folded, item);
        }
    }
}
