//! Greatest common divisors.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::lehmer::{self, Remainders};
use super::{Fraction, half_gcd};
use crate::integer::{Int, Natural, residue};

/// Stein's binary algorithm, which beats division when the quotients are not wanted.
#[inline]
pub(crate) const fn word_gcd(a: u64, b: u64) -> u64 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let common_twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    if a == 1 || b == 1 {
        return 1 << common_twos;
    }
    while a != b {
        // The shift comes from the wrapped difference, so that it need not wait for the minimum.
        let twos = a.wrapping_sub(b).trailing_zeros();
        (a, b) = (a.abs_diff(b) >> twos, if a < b { a } else { b });
    }
    a << common_twos
}

/// The same on two words, until one is enough.
pub(crate) fn double_word_gcd(a: u128, b: u128) -> u128 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let common_twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while a != b && a.min(b) >> 64 != 0 {
        let twos = a.wrapping_sub(b).trailing_zeros();
        (a, b) = (a.abs_diff(b) >> twos, a.min(b));
    }
    let odd = match u64::try_from(a.min(b)) {
        Ok(word) => word_gcd(word, a.max(b).divide(&word.into()).1 as u64).into(),
        Err(_) => a,
    };
    odd << common_twos
}

#[inline]
pub(crate) fn are_coprime(a: &Int, b: &Int) -> bool {
    match (a, b) {
        (Int::Small(a), Int::Small(b)) => word_gcd(a.unsigned_abs(), b.unsigned_abs()) == 1,
        _ => gcd(a.big().magnitude(), b.big().magnitude()) == BigUint::ONE,
    }
}

pub(crate) fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (smaller, larger) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    let (Some(smaller_twos), Some(larger_twos)) =
        (smaller.trailing_zeros(), larger.trailing_zeros())
    else {
        return larger.clone();
    };
    let twos = smaller_twos.min(larger_twos);
    // A float's denominator is a power of two.
    if smaller_twos + 1 == smaller.bits() || larger_twos + 1 == larger.bits() {
        return if twos < 64 { (1u64 << twos).into() } else { BigUint::ONE << twos };
    }
    if let Some(word) = smaller.to_u64() {
        let odd = word >> smaller_twos;
        return (word_gcd(odd, residue(larger, odd)) << twos).into();
    }
    if let (Some(a), Some(b)) = (a.to_u128(), b.to_u128()) {
        return double_word_gcd(a, b).into();
    }
    if larger.bits() <= half_gcd::LEHMER_BITS_WITHOUT_NODE {
        return match lehmer::descend_to_gcd(a, b) {
            Remainders::Short(rest) => double_word_gcd(rest.num, rest.den).into(),
            Remainders::LongGcd(gcd) => gcd,
        };
    }
    let mut rest = Fraction { num: a.clone(), den: b.clone() };
    half_gcd::descend(&mut rest, 0, None, &mut ());
    rest.num
}
