//! Greatest common divisors.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::{Fraction, half_gcd};

/// Stein's binary algorithm, which beats division when the quotients are not wanted.
#[inline]
pub(crate) const fn word_gcd(a: u64, b: u64) -> u64 {
    if a == 0 || b == 0 {
        return a | b;
    }
    if a == 1 || b == 1 {
        return 1;
    }
    let common_twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while a != b {
        // The shift comes from the wrapped difference, so that it need not wait for the minimum.
        let twos = a.wrapping_sub(b).trailing_zeros();
        (a, b) = (a.abs_diff(b) >> twos, if a < b { a } else { b });
    }
    a << common_twos
}

pub(crate) fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (smaller, larger) = if a < b { (a, b) } else { (b, a) };
    if smaller.is_zero() {
        return larger.clone();
    }
    if let Some(word) = smaller.to_u64() {
        return word_gcd(word, (larger % word).to_u64().unwrap_or_default()).into();
    }
    let mut rest = Fraction { num: a.clone(), den: b.clone() };
    half_gcd::descend(&mut rest, 0, None, &mut ());
    rest.num
}
