//! The runs of a path, read lazily off the terms of the number at its end.

use super::Direction;
use crate::Error;
use crate::euclid::IntRun;
use crate::integer::Int;
use crate::real::Terms;

/// The runs from the root toward a positive number: its terms, with the last one less by 1. The
/// first goes to the right, and is empty for a number up to 1.
pub(super) struct LazyRuns {
    terms: Terms,
    next_direction: Direction,
}

impl LazyRuns {
    #[inline(always)]
    pub(super) fn new(terms: Terms) -> Self {
        Self { terms, next_direction: Direction::Right }
    }

    #[inline(always)]
    fn next(&mut self) -> Option<Result<IntRun, Error>> {
        let term = match self.terms.next_int()? {
            Ok(term) => term,
            Err(error) => return Some(Err(error)),
        };
        let direction = self.next_direction;
        self.next_direction = direction.opposite();
        Some(Ok(IntRun { direction, length: &term - i64::from(self.terms.has_ended()) }))
    }

    /// The next run toward a fraction, none of whose terms can fail.
    #[inline(always)]
    pub(super) fn next_infallible(&mut self) -> Option<IntRun> {
        self.next()?.ok()
    }

    /// Leaves out the first `depth` steps, and every empty run.
    #[inline(always)]
    pub(super) fn below(self, depth: Int) -> RunsBelow {
        RunsBelow { runs: self, steps_to_skip: depth }
    }
}

pub(super) struct RunsBelow {
    runs: LazyRuns,
    steps_to_skip: Int,
}

impl Iterator for RunsBelow {
    type Item = Result<IntRun, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let IntRun { direction, length } = match self.runs.next()? {
                Ok(run) => run,
                Err(error) => return Some(Err(error)),
            };
            let length = &length - &self.steps_to_skip;
            if length > Int::ZERO {
                self.steps_to_skip = Int::ZERO;
                return Some(Ok(IntRun { direction, length }));
            }
            self.steps_to_skip = -&length;
        }
    }
}
