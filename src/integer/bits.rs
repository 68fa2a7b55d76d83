//! Parts of a long number.

use num_bigint::BigUint;

pub(crate) fn low_bits(n: &BigUint, count: u64) -> BigUint {
    ((BigUint::ONE << count.min(n.bits())) - 1u32) & n
}

pub(super) fn longest(numbers: &[&BigUint]) -> u64 {
    numbers.iter().map(|number| number.bits()).max().unwrap_or(0)
}

/// From words, least significant first.
pub(crate) fn from_limbs(limbs: &[u64]) -> BigUint {
    BigUint::new(limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
}

/// The leading 64 bits, with the top one set unless `n` is zero.
#[inline]
pub(crate) fn leading_word(n: &BigUint) -> u64 {
    let mut words = n.iter_u64_digits();
    let top = words.next_back().unwrap_or(0);
    let both = u128::from(top) << 64 | u128::from(words.next_back().unwrap_or(0));
    (both << top.leading_zeros() >> 64) as u64
}
