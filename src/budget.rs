//! A count of the work that a search may still do, so that it ends alike on every machine.

use crate::interrupt::checkpoint;

/// In steps of a few nanoseconds.
pub(crate) struct Budget(u64);

pub(crate) struct Exhausted;

impl Budget {
    #[inline]
    pub(crate) fn of(steps: u64) -> Self {
        Self(steps)
    }

    #[inline]
    pub(crate) fn left(&self) -> u64 {
        self.0
    }

    #[inline]
    pub(crate) fn spend(&mut self, steps: u64) -> Result<(), Exhausted> {
        let left = self.0.checked_sub(steps).ok_or(Exhausted)?;
        if (left ^ self.0) >> 20 != 0 {
            checkpoint();
        }
        self.0 = left;
        Ok(())
    }

    /// Pays for `count` products of numbers with this many bits.
    #[inline]
    pub(crate) fn spend_products(&mut self, count: usize, bits: u64) -> Result<(), Exhausted> {
        let words = bits / 64 + 1;
        self.spend((count as u64).saturating_mul(20 + words.saturating_mul(words) / 2))
    }
}
