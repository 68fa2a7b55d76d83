//! Lehmer's method: find about 60 bits' worth of runs from the leading words, then apply them to
//! the whole numbers in one pass. It rests on the lemma in [`super::half_gcd`], used twice over.

use num_bigint::BigUint;

use super::limbs::{LimbMatrix, LimbPair};
use super::{Fraction, Matrix, Trail, step};

/// Descends while the leading words show the way, keeping both parts at least 2^`threshold_bits`.
pub(super) fn descend(
    rest: &mut Fraction<BigUint>,
    threshold_bits: u64,
    node: Option<&mut Matrix<BigUint>>,
    trail: &mut impl Trail,
) {
    let mut limbs = LimbPair::new(&rest.num, &rest.den);
    let mut travelled = LimbMatrix::root();
    loop {
        let shift = limbs.bits().saturating_sub(128);
        let head_threshold = head_threshold_bits(threshold_bits, shift, 128);
        let hop = descend_double_word(limbs.shifted(shift), head_threshold, trail);
        if hop.is_root() {
            break;
        }
        limbs.descend(&hop);
        if node.is_some() {
            travelled.follow(&hop);
        }
    }
    *rest = limbs.to_fraction();
    if let Some(node) = node {
        node.follow(travelled.to_matrix());
    }
}

/// Returns a rest that fits two words, or `None` if a quotient on the way is too long for a head.
pub(super) fn descend_to_double_words(num: &BigUint, den: &BigUint) -> Option<Fraction<u128>> {
    let mut limbs = LimbPair::new(num, den);
    while let shift @ 1.. = limbs.bits().saturating_sub(128) {
        let hop =
            descend_double_word(limbs.shifted(shift), head_threshold_bits(0, shift, 128), &mut ());
        if hop.is_root() {
            return None;
        }
        limbs.descend(&hop);
    }
    Some(limbs.shifted(0))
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
    mut rest: Fraction<u128>,
    threshold_bits: u64,
    trail: &mut impl Trail,
) -> Matrix<u64> {
    let bits = |rest: &Fraction<u128>| u64::from(128 - (rest.num | rest.den).leading_zeros());
    let threshold_bits = threshold_bits.max(bits(&rest).saturating_sub(63));
    let mut node = Matrix::root();
    for _ in 0..2 {
        let shift = bits(&rest).saturating_sub(64);
        let head_threshold = head_threshold_bits(threshold_bits, shift, 64);
        if head_threshold >= 64 {
            break;
        }
        let mut head = rest.map(|part| (part >> shift) as u64);
        let hop = step::descend(&mut head, 1 << head_threshold, trail);
        // The products wrap, but their differences are the rest, which fits.
        let times = |part: u128, entry: u64| part.wrapping_mul(entry.into());
        rest = Fraction {
            num: times(rest.num, hop.lower.den).wrapping_sub(times(rest.den, hop.lower.num)),
            den: times(rest.den, hop.upper.num).wrapping_sub(times(rest.num, hop.upper.den)),
        };
        node = node.then(&hop);
    }
    node
}
