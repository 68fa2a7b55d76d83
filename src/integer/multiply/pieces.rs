//! Lopsided products, a piece of the longer factor at a time. A transform of the whole would
//! be mostly padding, and many times the size of the result.

use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint, U32Digits};

use super::convolution::Convolution;
use crate::integer::bits::longest;
use crate::simd::run_on_four_lanes;

/// A piece is this many times as long as the shorter factor.
const PIECE_RATIO: u64 = 8;

/// Returns `None` where there is no back end.
pub(super) fn multiply(whole: Convolution) -> Option<Vec<BigInt>> {
    let (left_bits, right_bits) = (longest(whole.left), longest(whole.right));
    if left_bits > 2 * PIECE_RATIO * right_bits {
        in_pieces(whole.left, right_bits, &|left| run_on_four_lanes(Convolution { left, ..whole }))
    } else if right_bits > 2 * PIECE_RATIO * left_bits {
        in_pieces(whole.right, left_bits, &|right| {
            run_on_four_lanes(Convolution { right, ..whole })
        })
    } else {
        run_on_four_lanes(whole)
    }
}

/// Applies `multiply`, which is linear, to the `long` numbers, unless it declines a piece.
fn in_pieces(
    long: &[&BigUint],
    short_bits: u64,
    multiply: &dyn Fn(&[&BigUint]) -> Option<Vec<BigInt>>,
) -> Option<Vec<BigInt>> {
    let piece_words = (PIECE_RATIO * short_bits / 32) as usize;
    let piece_bits = 32 * piece_words;
    let mut words: Vec<U32Digits> = long.iter().map(|number| number.iter_u32_digits()).collect();
    let count = words.iter().map(ExactSizeIterator::len).max().unwrap_or(0).div_ceil(piece_words);
    let mut sums: Vec<Sum> = Vec::new();
    for done in 1..=count {
        let pieces: Vec<BigUint> =
            words.iter_mut().map(|words| BigUint::new(words.take(piece_words).collect())).collect();
        let products = multiply(&pieces.iter().collect::<Vec<&BigUint>>())?;
        sums.resize_with(products.len(), || Sum {
            settled: Vec::with_capacity((count + 1) * piece_words),
            carry: BigInt::ZERO,
        });
        for (sum, product) in sums.iter_mut().zip(products) {
            // The shift rounds down, so the low part is not negative even where the total is.
            let total = product + &sum.carry;
            sum.carry = &total >> piece_bits;
            sum.settled.extend((total - (&sum.carry << piece_bits)).iter_u32_digits());
            sum.settled.resize(done * piece_words, 0);
        }
    }
    Some(sums.into_iter().map(Sum::finish).collect())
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
