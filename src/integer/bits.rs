//! Parts of a long number.

use alloc::vec::Vec;

use num_bigint::BigUint;

/// Working space of up to this many words is taken from the stack.
pub(super) const STACK_WORDS: usize = 24;

pub(crate) fn low_bits(n: &BigUint, count: u64) -> BigUint {
    ((BigUint::ONE << count.min(n.bits())) - 1u32) & n
}

pub(super) fn longest(numbers: &[&BigUint]) -> u64 {
    numbers.iter().map(|number| number.bits()).max().unwrap_or(0)
}

/// From words, least significant first.
pub(crate) fn from_limbs(limbs: &[u64]) -> BigUint {
    // num-bigint takes only halves of words, and holds a single word without allocating.
    let halves = |limb: u64| [limb as u32, (limb >> 32) as u32];
    match *limbs {
        [low] | [low, 0] => low.into(),
        _ if limbs.len() <= STACK_WORDS => {
            let mut short = [[0; 2]; STACK_WORDS];
            short.iter_mut().zip(limbs).for_each(|(pair, &limb)| *pair = halves(limb));
            BigUint::from_slice(short[..limbs.len()].as_flattened())
        }
        _ => BigUint::from_slice(
            limbs.iter().map(|&limb| halves(limb)).collect::<Vec<[u32; 2]>>().as_flattened(),
        ),
    }
}

/// The leading 64 bits, with the top one set unless `n` is zero.
#[inline]
pub(crate) fn leading_word(n: &BigUint) -> u64 {
    let mut words = n.iter_u64_digits();
    let top = words.next_back().unwrap_or(0);
    let both = u128::from(top) << 64 | u128::from(words.next_back().unwrap_or(0));
    (both << top.leading_zeros() >> 64) as u64
}
