//! Long quotients, by a reciprocal from Newton's method.

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

use super::bits::low_bits;
use super::multiply::product;
use crate::interrupt::checkpoint;

/// Up to this length, in the divisor or the quotient, schoolbook division is the faster.
const SHORT_BITS: u64 = 64 * 200;

/// Spare bits that keep an estimate within a few units.
const GUARD_BITS: u64 = 8;

/// num-bigint's division pays for the operands' whole length even when the quotient is short, and
/// uses its slower products when it is long.
pub(super) fn divide(n: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
    // num-bigint goes over to its recursive method for a divisor past this.
    const SCHOOLBOOK_BITS: u64 = 64 * 64;
    if n < divisor {
        return (BigUint::ZERO, n.clone());
    }
    if n.bits() > SCHOOLBOOK_BITS {
        checkpoint();
    }
    let quotient_bits = n.bits() - divisor.bits() + 1;
    if divisor.bits() > SCHOOLBOOK_BITS
        && 2 * quotient_bits < divisor.bits()
        && quotient_bits <= SHORT_BITS
    {
        let dropped = divisor.bits() - quotient_bits - GUARD_BITS;
        return corrected((n >> dropped) / leading(divisor, dropped), n, divisor);
    }
    if divisor.bits() <= SHORT_BITS {
        return n.div_rem(divisor);
    }
    // Two short steps cost less than a long reciprocal.
    let steps = quotient_bits.div_ceil(divisor.bits()).max(2);
    Divisor::new(divisor, quotient_bits.div_ceil(steps)).divide(n)
}

/// Prepares for `count` divisions whose quotients have up to `quotient_bits`.
pub(super) fn dividing_by(
    divisor: &BigUint,
    quotient_bits: u64,
    count: usize,
) -> impl Fn(&BigUint) -> (BigUint, BigUint) {
    let pays = count > 2 && divisor.bits() > SHORT_BITS / 2;
    let prepared = pays.then(|| Divisor::new(divisor, quotient_bits));
    move |n| match &prepared {
        Some(prepared) => prepared.divide(n),
        None => divide(n, divisor),
    }
}

/// A divisor with its reciprocal, so that each division costs two products.
struct Divisor<'a> {
    value: &'a BigUint,
    /// The bits of quotient that one step finds.
    precision: u64,
    /// At most 2^(bits + `precision`)/`value`, and within a few units of it.
    reciprocal: BigUint,
}

impl<'a> Divisor<'a> {
    fn new(value: &'a BigUint, quotient_bits: u64) -> Self {
        let precision = quotient_bits + GUARD_BITS;
        Self { value, precision, reciprocal: reciprocal(value, precision) }
    }

    fn divide(&self, n: &BigUint) -> (BigUint, BigUint) {
        let Some(excess) = n.bits().checked_sub(self.value.bits()) else {
            return (BigUint::ZERO, n.clone());
        };
        if excess > self.precision {
            // Each side gets a whole number of steps.
            let half = excess.div_ceil(self.precision) / 2 * self.precision;
            let (high, carried) = self.divide(&(n >> half));
            let (low, remainder) = self.divide(&((carried << half) + low_bits(n, half)));
            return ((high << half) + low, remainder);
        }
        let head = n >> (self.value.bits() - 1);
        corrected(product(&head, &self.reciprocal) >> (self.precision + 1), n, self.value)
    }
}

/// The leading bits, rounded up, so that a quotient by them is never too large.
fn leading(divisor: &BigUint, dropped: u64) -> BigUint {
    (divisor >> dropped) + u8::from(dropped > 0)
}

/// Finishes a division from an estimate that is at most a few units too small.
fn corrected(mut quotient: BigUint, n: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
    let mut remainder = n - product(&quotient, divisor);
    while remainder >= *divisor {
        remainder -= divisor;
        quotient += 1u8;
    }
    (quotient, remainder)
}

/// Newton's step r + r·(1 − d·r) squares the relative error, and stays below 1/d. Fewer leading
/// bits round up further, so the shorter reciprocal is below 1/d too.
fn reciprocal(divisor: &BigUint, precision: u64) -> BigUint {
    let dropped = divisor.bits().saturating_sub(precision + GUARD_BITS);
    let (head, head_bits) = (leading(divisor, dropped), divisor.bits() - dropped);
    if precision <= SHORT_BITS / 4 {
        return (BigUint::ONE << (head_bits + precision)) / head;
    }
    let half = precision / 2 + GUARD_BITS;
    let rough = reciprocal(divisor, half);
    let shortfall = (BigUint::ONE << (head_bits + half)) - product(&head, &rough);
    // The bits dropped here are worth under a unit of the result.
    let shift = head_bits + 2 * half - precision;
    let unneeded = shift.saturating_sub(half + GUARD_BITS);
    (&rough << (precision - half))
        + (product(&rough, &(shortfall >> unneeded)) >> (shift - unneeded))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotients_of_every_length_leave_their_remainders() {
        let lengths =
            [1, 64, 4096, 4097, SHORT_BITS / 4 + 1, SHORT_BITS, SHORT_BITS + 1, 30_000, 90_001];
        let shapes = |bits: u64| {
            let mixed = BigUint::from(3u8).pow(bits as u32);
            [
                (BigUint::ONE << bits) - 1u8,
                BigUint::ONE << (bits - 1),
                &mixed >> (mixed.bits() - bits),
            ]
        };
        for (quotient, divisor) in
            itertools::iproduct!(lengths.map(shapes).concat(), lengths.map(shapes).concat())
        {
            for remainder in [BigUint::ZERO, &divisor - 1u8] {
                let n = &quotient * &divisor + &remainder;
                assert!(divide(&n, &divisor) == (quotient.clone(), remainder));
            }
        }
    }
}
