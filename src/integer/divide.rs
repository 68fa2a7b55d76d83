//! Long quotients.

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

use super::bits::low_bits;
use super::multiply::product;

/// Recursive division on our own products. num-bigint's pays for the operands' whole length
/// even when the quotient is short.
pub(super) fn divide(n: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
    const GUARD_BITS: u64 = 64;
    const SHORT_DIVISOR_BITS: u64 = 4096;
    if n < divisor {
        return (BigUint::ZERO, n.clone());
    }
    if divisor.bits() <= SHORT_DIVISOR_BITS {
        return n.div_rem(divisor);
    }
    let quotient_bits = n.bits() - divisor.bits();
    if quotient_bits + 2 * GUARD_BITS >= divisor.bits() {
        let half = quotient_bits / 2;
        let (high, carried) = divide(&(n >> half), divisor);
        let (low, remainder) = divide(&((carried << half) + low_bits(n, half)), divisor);
        return ((high << half) + low, remainder);
    }
    // A short quotient shows in the leading bits. Rounding the divisor up leaves the estimate
    // right or one too small.
    let dropped = divisor.bits() - quotient_bits - GUARD_BITS;
    let estimate = divide(&(n >> dropped), &((divisor >> dropped) + 1u32)).0;
    let remainder = n - product(&estimate, divisor);
    if remainder < *divisor {
        (estimate, remainder)
    } else {
        (estimate + 1u32, remainder - divisor)
    }
}

/// ⌊`num`/`den`⌋, and the remainder that it leaves.
pub(crate) fn floor_divide(num: &BigInt, den: &BigUint) -> (BigInt, BigUint) {
    let (quotient, remainder) = divide(num.magnitude(), den);
    if num.sign() == Sign::Minus && remainder != BigUint::ZERO {
        (-BigInt::from(quotient + 1u8), den - remainder)
    } else {
        (BigInt::from_biguint(num.sign(), quotient), remainder)
    }
}
