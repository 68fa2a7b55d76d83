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

/// The steps in one product of two numbers with these many bits, beyond those that short numbers take.
#[inline]
pub(crate) fn long_product_steps(bits: u64, other_bits: u64) -> u64 {
    // The cost of a word grows as in Karatsuba's method, until the transform takes over.
    bits.max(other_bits) / 64 * (bits.min(other_bits) / 64).isqrt().min(64)
}
