//! Listing a run one step at a time.

use alloc::boxed::Box;
use core::hint::select_unpredictable;
use core::mem;

use super::{Direction, Fraction, IntMatrix, Matrix};
use crate::integer::Int;

/// The last steps of a run, each found by climbing back from the run's end.
///
/// If the end fits words, so does every node before it. So no step is tested for overflow, and none
/// has to wait for the one before.
pub(crate) struct Steps {
    direction: Direction,
    /// The steps left of a run that fits words.
    short_count: i64,
    /// Where that run puts the end that it moves.
    moving: Fraction<i64>,
    /// Its other end, which each step adds.
    fixed: Fraction<i64>,
    /// A run that does not fit words.
    long: Option<Box<LongRun>>,
}

struct LongRun {
    end: IntMatrix,
    count: Int,
}

impl Steps {
    pub(crate) const NONE: Self = Self {
        direction: Direction::Right,
        short_count: 0,
        moving: Fraction { num: 0, den: 1 },
        fixed: Fraction { num: 1, den: 0 },
        long: None,
    };

    /// Lists the last `count` steps of the run that led to `end`. The last list must be exhausted.
    #[inline(always)]
    pub(crate) fn begin(&mut self, end: &IntMatrix, direction: Direction, count: &Int) {
        self.direction = direction;
        if let (IntMatrix::Small(end), Some(count)) = (end, count.small()) {
            self.short_count = count;
            [self.moving, self.fixed] = end.ends(direction);
        } else {
            self.long = Some(Box::new(LongRun { end: end.clone(), count: count.clone() }));
        }
    }

    /// Ends the list, and returns how many steps were left.
    #[inline]
    pub(crate) fn take_count(&mut self) -> Int {
        match self.long.take() {
            Some(long) => &long.count + mem::take(&mut self.short_count),
            None => mem::take(&mut self.short_count).into(),
        }
    }

    /// Returns the node after the next step.
    #[inline(always)]
    pub(crate) fn next_node(&mut self) -> Option<IntMatrix> {
        let Some(moved) = self.next_short() else {
            return self.long.as_mut()?.next_node(self.direction);
        };
        let is_right = self.direction == Direction::Right;
        Some(IntMatrix::Small(Matrix {
            lower: select_unpredictable(is_right, moved, self.fixed),
            upper: select_unpredictable(is_right, self.fixed, moved),
        }))
    }

    /// Returns the end that the next step moves.
    #[inline(always)]
    pub(crate) fn next_end(&mut self) -> Option<Fraction<Int>> {
        match self.next_short() {
            Some(moved) => Some(moved.map(Int::Small)),
            None => Some(self.long.as_mut()?.next_node(self.direction)?.end(self.direction)),
        }
    }

    #[inline(always)]
    fn next_short(&mut self) -> Option<Fraction<i64>> {
        if self.short_count <= 0 {
            return None;
        }
        self.short_count -= 1;
        let Self { short_count, moving, fixed, .. } = *self;
        Some(Fraction {
            num: moving.num - short_count * fixed.num,
            den: moving.den - short_count * fixed.den,
        })
    }
}

impl LongRun {
    #[cold]
    #[inline(never)]
    fn next_node(&mut self, direction: Direction) -> Option<IntMatrix> {
        if self.count <= Int::ZERO {
            return None;
        }
        self.count = &self.count - 1;
        let mut node = self.end.clone();
        node.descend(direction, &-&self.count);
        Some(node)
    }
}
