//! Lehmer's method: find about 60 bits' worth of runs from the leading words, then apply them to
//! the whole numbers in one pass. It rests on the lemma in [`super::half_gcd`], used twice over.

use num_bigint::BigUint;

use super::limbs::{LimbMatrix, LimbPair};
use super::{Fraction, Matrix, RunSink, step};

/// Descends while the leading words show the way, keeping both parts at least 2^`threshold_bits`.
pub(super) fn descend(
    quotient: &mut Fraction<BigUint>,
    threshold_bits: u64,
    node: Option<&mut Matrix<BigUint>>,
    sink: &mut impl RunSink,
) {
    let mut limbs = LimbPair::new(&quotient.num, &quotient.den);
    let mut travelled = LimbMatrix::root();
    loop {
        let shift = limbs.bits().saturating_sub(128);
        let head_threshold = head_threshold_bits(threshold_bits, shift, 128);
        let hop = descend_double_word(limbs.shifted(shift), head_threshold, sink);
        if hop.is_root() {
            break;
        }
        limbs.descend(&hop);
        if node.is_some() {
            travelled.follow(&hop);
        }
    }
    *quotient = limbs.to_fraction();
    if let Some(node) = node {
        node.follow(travelled.to_matrix());
    }
}

/// Where Euclid's algorithm stops needing more than two words.
pub(super) enum Remainders {
    Short(Fraction<u128>),
    LongGcd(BigUint),
}

/// Descends until both parts fit two words, or one is zero.
pub(super) fn descend_to_gcd(num: &BigUint, den: &BigUint) -> Remainders {
    let mut limbs = LimbPair::new(num, den);
    while let shift @ 1.. = limbs.bits().saturating_sub(128) {
        let hop =
            descend_double_word(limbs.shifted(shift), head_threshold_bits(0, shift, 128), &mut ());
        if !hop.is_root() {
            limbs.descend(&hop);
        } else if let Some(gcd) = limbs.divide_in_part() {
            return Remainders::LongGcd(gcd);
        }
    }
    Remainders::Short(limbs.shifted(0))
}

/// The threshold for a head of `width` bits, cut `shift` bits up, that keeps the whole numbers at
/// least 2^`threshold_bits`.
#[inline]
fn head_threshold_bits(threshold_bits: u64, shift: u64, width: u64) -> u64 {
    if shift == 0 {
        threshold_bits
    } else {
        (threshold_bits + 1).saturating_sub(shift).max(width / 2 + 1)
    }
}

/// Two descents on single words. The node's entries are below 2⁶³.
#[inline]
fn descend_double_word(
    mut quotient: Fraction<u128>,
    threshold_bits: u64,
    sink: &mut impl RunSink,
) -> Matrix<u64> {
    let bits =
        |quotient: &Fraction<u128>| u64::from(128 - (quotient.num | quotient.den).leading_zeros());
    let threshold_bits = threshold_bits.max(bits(&quotient).saturating_sub(63));
    let mut node = Matrix::root();
    for _ in 0..2 {
        let shift = bits(&quotient).saturating_sub(64);
        let head_threshold = head_threshold_bits(threshold_bits, shift, 64);
        if head_threshold >= 64 {
            break;
        }
        let mut head = quotient.map(|part| (part >> shift) as u64);
        let hop = step::descend(&mut head, 1 << head_threshold, sink);
        // The products wrap, but their differences are the complete quotient, which fits.
        let times = |part: u128, entry: u64| part.wrapping_mul(entry.into());
        quotient = Fraction {
            num: times(quotient.num, hop.lower.den)
                .wrapping_sub(times(quotient.den, hop.lower.num)),
            den: times(quotient.den, hop.upper.num)
                .wrapping_sub(times(quotient.num, hop.upper.den)),
        };
        node = node.then(&hop);
    }
    node
}
