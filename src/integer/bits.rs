//! Parts of a long number.

use num_bigint::BigUint;

pub(crate) fn low_bits(n: &BigUint, count: u64) -> BigUint {
    ((BigUint::ONE << count.min(n.bits())) - 1u32) & n
}
