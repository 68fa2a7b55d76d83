//! Compact storage for the runs of a path, which are also the terms of a continued fraction.

use alloc::vec::Vec;
use core::borrow::Borrow;

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use super::Direction;
use crate::integer::Natural;

/// Where a descent reports its runs. `()` forgets them.
pub(crate) trait RunSink {
    /// Records `length` more steps, which may continue the last run or be none at all.
    fn record<T: Natural>(&mut self, direction: Direction, length: &T);
}

impl RunSink for () {
    #[inline(always)]
    fn record<T: Natural>(&mut self, _: Direction, _: &T) {}
}

/// Run lengths, alternately right and left. Only the first may be zero, and it is not then the
/// last, so equal paths have equal storage.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Runs {
    /// A length below [`LONG`], or `LONG` plus an index into `long`.
    slots: Vec<u32>,
    long: Vec<BigUint>,
}

const LONG: u32 = 1 << 31;

impl Runs {
    /// The first term is at least 0, and the others at least 1.
    pub(crate) fn of_terms(terms: impl IntoIterator<Item: Borrow<BigInt>>) -> Self {
        let mut runs = Self::default();
        for (index, term) in terms.into_iter().enumerate() {
            debug_assert!(*term.borrow() >= BigInt::from(index.min(1)));
            runs.record(Direction::of_index(index), term.borrow().magnitude());
        }
        runs
    }

    /// With room for the path to most short fractions, which have 0.58 runs for each bit.
    pub(crate) fn for_bits(bits: u64) -> Self {
        Self { slots: Vec::with_capacity(bits.min(128) as usize), long: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.slots.len()
    }

    pub(crate) fn get(&self, index: usize) -> BigUint {
        match self.slots[index].checked_sub(LONG) {
            Some(long_index) => self.long[long_index as usize].clone(),
            None => self.slots[index].into(),
        }
    }

    /// The length at `index`, if it is below 2³¹.
    #[inline]
    pub(crate) fn short(&self, index: usize) -> Option<u64> {
        let slot = self.slots[index];
        (slot < LONG).then_some(slot.into())
    }

    /// The direction of the last run. An empty path counts as a right run of no steps.
    pub(crate) fn last_direction(&self) -> Direction {
        Direction::of_index(self.len().saturating_sub(1))
    }

    /// Adds one step to the last run, which turns a fraction's path into its terms.
    pub(crate) fn lengthen_last(&mut self) {
        self.record(self.last_direction(), &1u64);
    }

    /// Undoes [`Self::lengthen_last`].
    pub(crate) fn shorten_last(&mut self) {
        let direction = self.last_direction();
        let length = self.pop();
        if self.slots == [0] {
            self.slots.clear();
        }
        self.record(direction, &(length - 1u32));
    }

    fn pop(&mut self) -> BigUint {
        match self.slots.pop() {
            Some(LONG..) => self.long.pop().unwrap_or_default(),
            slot => slot.unwrap_or_default().into(),
        }
    }

    #[cold]
    fn record_any(&mut self, direction: Direction, mut length: BigUint) {
        if self.slots.is_empty() {
            self.slots.push(0);
        }
        if self.last_direction() == direction {
            length += self.pop();
        }
        match length.to_u32() {
            Some(short @ ..LONG) => self.slots.push(short),
            _ => {
                self.slots.push(LONG + self.long.len() as u32);
                self.long.push(length);
            }
        }
    }
}

impl RunSink for Runs {
    #[inline(always)]
    fn record<T: Natural>(&mut self, direction: Direction, length: &T) {
        let turns = Direction::of_index(self.len()) == direction;
        match (length.to_u32(), self.slots.last_mut()) {
            (Some(0), _) => {}
            (Some(short @ ..LONG), _) if turns => self.slots.push(short),
            (Some(short), Some(last)) if last.saturating_add(short) < LONG => *last += short,
            _ => self.record_any(direction, length.clone().into()),
        }
    }
}
