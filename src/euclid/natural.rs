//! The unsigned integers that the engine runs on.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{NumRef, ToPrimitive};

/// `u64`, `u128` or `BigUint`.
pub(crate) trait Natural: Clone + Ord + NumRef + ToPrimitive + Into<BigUint> {
    /// Returns the quotient and the remainder.
    fn divide(&self, divisor: &Self) -> (Self, Self);

    fn times(&self, factor: &Self) -> Self;
}

impl Natural for u64 {
    #[inline(always)]
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        (self / divisor, self % divisor)
    }

    #[inline(always)]
    fn times(&self, factor: &Self) -> Self {
        self * factor
    }
}

impl Natural for u128 {
    /// Remainders soon fit a word, where division is an instruction and not a call.
    #[inline(always)]
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        if (self | divisor) >> 64 == 0 {
            let (quotient, remainder) = (*self as u64).divide(&(*divisor as u64));
            return (quotient.into(), remainder.into());
        }
        let quotient = self / divisor;
        (quotient, self - quotient * divisor)
    }

    #[inline(always)]
    fn times(&self, factor: &Self) -> Self {
        self * factor
    }
}

impl Natural for BigUint {
    /// num-bigint pays for the operands' whole length even when the quotient is short, so a
    /// short quotient is taken from the leading bits.
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        const GUARD_BITS: u64 = 64;
        const SHORT_DIVISOR_BITS: u64 = 4096;
        if self < divisor {
            return (Self::ZERO, self.clone());
        }
        let kept = self.bits() - divisor.bits() + GUARD_BITS;
        if divisor.bits() <= kept.max(SHORT_DIVISOR_BITS) {
            return self.div_rem(divisor);
        }
        // Rounding the divisor up leaves the estimate right or one too small.
        let dropped = divisor.bits() - kept;
        let estimate = (self >> dropped) / ((divisor >> dropped) + 1u32);
        let remainder = self - estimate.times(divisor);
        if remainder < *divisor {
            (estimate, remainder)
        } else {
            (estimate + 1u32, remainder - divisor)
        }
    }

    fn times(&self, factor: &Self) -> Self {
        self * factor
    }
}

/// Returns ⌊√n⌋ for the price of about one division, where num-bigint takes one per Newton step.
pub(crate) fn isqrt(n: &BigUint) -> BigUint {
    if let Some(word) = n.to_u128() {
        return word.isqrt().into();
    }
    // The root of the upper half has more than half its bits right, so one Newton step
    // lands on the answer or one above it.
    let shift = n.bits() / 4 - 1;
    let half = isqrt(&(n >> (2 * shift)));
    let root = (n >> (shift + 1)).divide(&half).0 + (half << (shift - 1));
    if root.times(&root) > *n { root - 1u32 } else { root }
}
