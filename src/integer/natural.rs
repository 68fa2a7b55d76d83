//! The unsigned integers that the engine runs on.

use core::ops::{Add, Sub};

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use super::divide::divide;
use super::multiply;

/// `u64`, `u128`, `BigUint` or [`Schoolbook`](super::Schoolbook).
pub(crate) trait Natural:
    Clone
    + Ord
    + Zero
    + One
    + ToPrimitive
    + From<u64>
    + Into<BigUint>
    + Sub<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
{
    /// Whether its values may be too long for quadratic time.
    const IS_LONG: bool = false;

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
    const IS_LONG: bool = true;

    fn divide(&self, divisor: &Self) -> (Self, Self) {
        divide(self, divisor)
    }

    fn times(&self, factor: &Self) -> Self {
        multiply::product(self, factor)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn double_words_divide_alike_on_both_sides_of_the_shortcut() {
        let words = [0, 1, 7, u128::from(u64::MAX)];
        let values = itertools::iproduct!(words, words).map(|(high, low)| high << 64 | low);
        for (a, b) in itertools::iproduct!(values.clone(), values.skip(1)) {
            assert_eq!(a.divide(&b), (a / b, a % b));
        }
    }
}
