//! The one recurrence for convergents: pₙ = aₙ·pₙ₋₁ + pₙ₋₂, and the same for qₙ.

use core::mem;

use crate::euclid::{Direction, Fraction, IntMatrix, IntRun, Steps};
use crate::integer::Int;
use crate::{Error, Rational};

/// The last two convergents of the terms so far. They are the ends of a node, and each term is a
/// run that moves the older one.
#[derive(Clone, Debug)]
pub(crate) struct ConvergentPair {
    pub(super) node: IntMatrix,
    next_direction: Direction,
}

impl ConvergentPair {
    /// 0/1 and then 1/0, which come before the floor.
    pub(crate) const START: Self = Self { node: IntMatrix::ROOT, next_direction: Direction::Right };

    /// The direction in which the next term's semiconvergents move.
    #[inline(always)]
    pub(crate) fn next_direction(&self) -> Direction {
        self.next_direction
    }

    #[inline(always)]
    pub(crate) fn last(&self) -> Fraction<Int> {
        self.node.end(self.next_direction.opposite())
    }

    #[inline(always)]
    pub(crate) fn before_last(&self) -> Fraction<Int> {
        self.node.end(self.next_direction)
    }

    /// The last convergent, or `None` before the floor.
    #[inline(always)]
    pub(crate) fn value(&self) -> Option<Rational> {
        Rational::from_ints(self.last())
    }

    /// The semiconvergent whose last term is less by `steps`, which is at most that term.
    #[inline(always)]
    pub(crate) fn last_less(&self, steps: &Int) -> Fraction<Int> {
        self.node.end_after(self.next_direction.opposite(), &-steps)
    }

    /// Makes the last term less by `steps`.
    #[inline(always)]
    pub(crate) fn shorten(&mut self, steps: &Int) {
        self.node.descend(self.next_direction.opposite(), &-steps);
    }

    /// Has `steps` list the last `count` semiconvergents, which end at the last convergent.
    #[inline(always)]
    pub(crate) fn list_last(&self, count: &Int, steps: &mut Steps) {
        steps.begin(&self.node, self.next_direction.opposite(), count);
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, term: &Int) {
        self.node.descend(self.next_direction, term);
        self.next_direction = self.next_direction.opposite();
    }

    /// Pushes the terms up to any error in subquadratic time, and returns how many there were.
    pub(super) fn push_all(
        &mut self,
        mut terms: impl Iterator<Item = Result<Int, Error>>,
    ) -> Result<usize, Error> {
        let (mut count, mut failure) = (0, None);
        let Self { node, next_direction } = self;
        node.descend_all(|| {
            let length = match terms.next()? {
                Ok(term) => term,
                Err(error) => {
                    failure = Some(error);
                    return None;
                }
            };
            count += 1;
            let direction = mem::replace(next_direction, next_direction.opposite());
            Some(IntRun { direction, length })
        });
        match failure {
            Some(error) => Err(error),
            None => Ok(count),
        }
    }
}
