//! Stepping from term to term.

use core::iter::FusedIterator;

use num_bigint::Sign;

use super::gap::{Gap, Stretch};
use crate::Rational;

/// An iterator over the terms of a [`Farey`](super::Farey) sequence. Each costs one division.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Iter {
    order: u64,
    front: Gap,
    back: Gap,
    is_done: bool,
}

impl Iter {
    #[inline]
    pub(super) fn new(order: u64, stretch: Option<Stretch>) -> Self {
        match stretch {
            Some(Stretch { front, back }) => Self { order, front, back, is_done: false },
            None => Self {
                order,
                front: Gap::after_one(order),
                back: Gap::after_one(order),
                is_done: true,
            },
        }
    }

    /// Accounts for a term about to be taken from either end.
    #[inline]
    fn take_one(&mut self) -> Option<()> {
        if self.is_done {
            return None;
        }
        self.is_done = self.front.upper == self.back.lower;
        Some(())
    }
}

impl Iterator for Iter {
    type Item = Rational;

    #[inline]
    fn next(&mut self) -> Option<Rational> {
        self.take_one()?;
        self.front = self.front.forward(self.order);
        Some(Rational::from_coprime(Sign::Plus, self.front.lower))
    }

    #[inline]
    fn last(mut self) -> Option<Rational> {
        self.next_back()
    }
}

impl DoubleEndedIterator for Iter {
    #[inline]
    fn next_back(&mut self) -> Option<Rational> {
        self.take_one()?;
        self.back = self.back.backward(self.order);
        Some(Rational::from_coprime(Sign::Plus, self.back.upper))
    }
}

impl FusedIterator for Iter {}
