//! The unsigned integers that the engine runs on.

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{NumRef, ToPrimitive};

use super::multiply;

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
    /// Recursive division on our own products. num-bigint's pays for the operands' whole length
    /// even when the quotient is short.
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        const GUARD_BITS: u64 = 64;
        const SHORT_DIVISOR_BITS: u64 = 4096;
        if self < divisor {
            return (Self::ZERO, self.clone());
        }
        if divisor.bits() <= SHORT_DIVISOR_BITS {
            return self.div_rem(divisor);
        }
        let quotient_bits = self.bits() - divisor.bits();
        if quotient_bits + 2 * GUARD_BITS >= divisor.bits() {
            let half = quotient_bits / 2;
            let (high, carried) = (self >> half).divide(divisor);
            let (low, remainder) = ((carried << half) + low_bits(self, half)).divide(divisor);
            return ((high << half) + low, remainder);
        }
        // A short quotient shows in the leading bits. Rounding the divisor up leaves the estimate
        // right or one too small.
        let dropped = divisor.bits() - quotient_bits - GUARD_BITS;
        let estimate = (self >> dropped).divide(&((divisor >> dropped) + 1u32)).0;
        let remainder = self - estimate.times(divisor);
        if remainder < *divisor {
            (estimate, remainder)
        } else {
            (estimate + 1u32, remainder - divisor)
        }
    }

    fn times(&self, factor: &Self) -> Self {
        multiply::product(self, factor)
    }
}

/// The product of integers of either sign, on our multiplier.
pub(crate) fn signed_product(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), a.magnitude().times(b.magnitude()))
}

/// ⌊`num`/`den`⌋, and the remainder that it leaves.
pub(crate) fn floor_divide(num: &BigInt, den: &BigUint) -> (BigInt, BigUint) {
    let (quotient, remainder) = num.magnitude().divide(den);
    if num.sign() == Sign::Minus && remainder != BigUint::ZERO {
        (-BigInt::from(quotient + 1u8), den - remainder)
    } else {
        (BigInt::from_biguint(num.sign(), quotient), remainder)
    }
}

pub(super) fn low_bits(n: &BigUint, count: u64) -> BigUint {
    ((BigUint::ONE << count) - 1u32) & n
}

pub(crate) fn power(base: &BigUint, exponent: u32) -> BigUint {
    (0..u32::BITS - exponent.leading_zeros()).rev().fold(BigUint::ONE, |power, bit| {
        let square = power.times(&power);
        if exponent >> bit & 1 == 1 { square.times(base) } else { square }
    })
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
