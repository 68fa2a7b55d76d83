//! Power series at short arguments, and the cutting of a long argument into short ones.
//!
//! An argument near 2⁻ᵐ with m bits needs n/m terms for n bits, and their exact sum has about 2n.
//! So binary splitting sums it in O(M(n) log n). Any argument is a sum of log n such pieces, which
//! is Brent's bit-burst method.

use alloc::vec::Vec;
use core::iter;

use num_bigint::BigInt;

use super::arithmetic::Ball;
use crate::integer::signed_product;

/// A shorter piece saves less than the product that it adds.
const SHORTEST_PIECE: u64 = 32;

/// The first piece of the midpoint of `x`, which is at most 1. It is exact, and no larger.
pub(super) fn first_piece(x: &Ball) -> Ball {
    let length = (x.exponent + x.mid.bits() as i64).unsigned_abs().max(SHORTEST_PIECE);
    let dropped = x.mid.bits().saturating_sub(length);
    Ball::exact(
        BigInt::from_biguint(x.mid.sign(), x.mid.magnitude() >> dropped),
        x.exponent + dropped as i64,
    )
}

/// Pieces that add up to the midpoint of `x`.
pub(super) fn pieces(x: &Ball) -> impl Iterator<Item = Ball> + use<> {
    let mut rest = Ball::exact(x.mid.clone(), x.exponent);
    iter::from_fn(move || {
        let piece = (rest.mid != BigInt::ZERO).then(|| first_piece(&rest))?;
        rest.mid -= &piece.mid << (piece.exponent - rest.exponent);
        Some(piece)
    })
}

/// Returns 1 + x/d(1) + x²/(d(1)·d(2)) + …, for an exact x with |x| ≤ 1, and d(j) ≥ 2 from j = 2.
///
/// Each term after the first is at most half the one before, so the tail is at most twice its
/// first term. That is below 2^−`gain`, where `gain` adds up the bits by which each term falls.
pub(super) fn sum(x: &Ball, divisor: impl Fn(u64) -> u64, precision: u64) -> Ball {
    debug_assert!(x.radius_top().is_none() && x.top() <= 1 && x.exponent <= 0);
    let (mut count, mut gain) = (0, -x.top() + i64::from(divisor(1).ilog2()));
    while gain <= precision as i64 {
        count += 1;
        gain += -x.top() + i64::from(divisor(count + 1).ilog2());
    }
    let with_tail = Ball::ONE.plus(&Ball::within(1 - gain), precision);
    if count == 0 {
        return with_tail;
    }
    let mut powers = Vec::from([x.mid.clone()]);
    while 1 << powers.len() < count {
        let last = &powers[powers.len() - 1];
        powers.push(signed_product(last, last));
    }
    let Stretch { sum, den } =
        Series { powers, shift: x.exponent.unsigned_abs(), divisor }.stretch(1, count);
    let sum = Ball::exact(sum, x.exponent * count as i64).rounded(precision);
    let den = Ball::exact(den, 0).rounded(precision);
    with_tail.plus(&sum.over_nonzero(&den, precision), precision)
}

/// For x = p/2^`shift`.
struct Series<D> {
    /// p, p², p⁴ and so on.
    powers: Vec<BigInt>,
    shift: u64,
    divisor: D,
}

/// Some terms, which add up to `sum`/(`den`·2^(shift·count)) times the term before them.
struct Stretch {
    sum: BigInt,
    den: BigInt,
}

impl<D: Fn(u64) -> u64> Series<D> {
    fn stretch(&self, first: u64, count: u64) -> Stretch {
        if count == 1 {
            return Stretch { sum: self.powers[0].clone(), den: (self.divisor)(first).into() };
        }
        let level = (count - 1).ilog2();
        let later_count = count - (1 << level);
        let (early, later) =
            (self.stretch(first, 1 << level), self.stretch(first + (1 << level), later_count));
        Stretch {
            sum: (signed_product(&early.sum, &later.den) << (self.shift * later_count))
                + signed_product(&self.powers[level as usize], &later.sum),
            den: signed_product(&early.den, &later.den),
        }
    }
}
