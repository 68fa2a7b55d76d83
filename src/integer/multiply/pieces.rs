//! Lopsided products, a piece of the longer factor at a time. A transform of the whole would be
//! mostly padding, at 32 bytes for each digit.

use alloc::vec::Vec;
use core::array;

use num_bigint::{BigInt, BigUint};

/// A piece is this many times as long as the shorter factor.
const PIECE_RATIO: u64 = 8;

pub(super) fn is_lopsided(long_bits: u64, short_bits: u64) -> bool {
    long_bits > 2 * PIECE_RATIO * short_bits
}

/// Applies `multiply`, which is linear, to the `long` numbers, unless it declines a piece.
pub(super) fn in_pieces<const IN: usize, const OUT: usize>(
    long: [&BigUint; IN],
    short_bits: u64,
    multiply: impl Fn([&BigUint; IN]) -> Option<[BigInt; OUT]>,
) -> Option<[BigInt; OUT]> {
    let piece_words = (PIECE_RATIO * short_bits / 32) as usize;
    let piece_bits = 32 * piece_words;
    let mut words = long.map(BigUint::iter_u32_digits);
    let count = words.iter().map(ExactSizeIterator::len).max().unwrap_or(0).div_ceil(piece_words);
    let mut sums: [Sum; OUT] = array::from_fn(|_| Sum {
        settled: Vec::with_capacity((count + 1) * piece_words),
        carry: BigInt::ZERO,
    });
    for done in 1..=count {
        let pieces = words.each_mut().map(|words| BigUint::new(words.take(piece_words).collect()));
        for (sum, product) in sums.iter_mut().zip(multiply(pieces.each_ref())?) {
            // The shift rounds down, so the low part is not negative even where the total is.
            let total = product + &sum.carry;
            sum.carry = &total >> piece_bits;
            sum.settled.extend((total - (&sum.carry << piece_bits)).iter_u32_digits());
            sum.settled.resize(done * piece_words, 0);
        }
    }
    Some(sums.map(Sum::finish))
}

/// A number whose low words are known, and the rest not yet.
struct Sum {
    settled: Vec<u32>,
    carry: BigInt,
}

impl Sum {
    fn finish(mut self) -> BigInt {
        if self.carry < BigInt::ZERO {
            return (self.carry << (32 * self.settled.len()))
                + BigInt::from(BigUint::new(self.settled));
        }
        self.settled.extend(self.carry.iter_u32_digits());
        BigUint::new(self.settled).into()
    }
}
