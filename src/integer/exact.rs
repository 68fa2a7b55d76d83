//! Division from the low end, for quotients that are known to be whole (Jebelean, 1993).
//!
//! An odd divisor has an inverse modulo 2⁶⁴. Each word of the quotient is then one product, where
//! ordinary division needs a far slower instruction and a correction.

use alloc::vec;

use num_bigint::BigUint;

use super::bits::{STACK_WORDS, from_limbs};
use super::natural::Natural;

/// Past this many words in both the quotient and the divisor, quadratic time is too slow.
const MOST_WORDS: usize = 200;

/// From this length, [`folded`] pays for its three divisions.
const FOLDING_BITS: u64 = 64 * 24;

/// The inverse of an odd word modulo 2⁶⁴. The first guess has 5 right bits, and each step doubles them.
#[inline]
fn inverse(odd: u64) -> u64 {
    let mut inverse = odd.wrapping_mul(3) ^ 2;
    for _ in 0..4 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
    }
    inverse
}

/// Takes `word` − `carry` as the next word of a dividend. Returns that of the quotient, and updates
/// `carry`, which never exceeds the divisor.
#[inline(always)]
fn next_quotient_word(word: u64, carry: &mut u64, odd: u64, inverse: u64) -> u64 {
    let (rest, borrows) = word.overflowing_sub(*carry);
    let quotient = rest.wrapping_mul(inverse);
    *carry = ((u128::from(quotient) * u128::from(odd)) >> 64) as u64 + u64::from(borrows);
    quotient
}

/// A word that has the same gcd with `odd` as `n` has. It is −`n` over a power of two, modulo `odd`.
pub(crate) fn residue(n: &BigUint, odd: u64) -> u64 {
    let (inverse, mut carry) = (inverse(odd), 0);
    let mut absorb = |word: u64| next_quotient_word(word, &mut carry, odd, inverse);
    if n.bits() > FOLDING_BITS && odd >> 62 == 0 {
        let short = folded(n, odd);
        absorb(short as u64);
        absorb((short >> 64) as u64);
    } else {
        n.iter_u64_digits().for_each(|word| _ = absorb(word));
    }
    carry
}

/// Two words that equal `n` modulo `modulus`, which is below 2⁶². Each step takes in two words of `n`,
/// and its products do not wait for each other.
fn folded(n: &BigUint, modulus: u64) -> u128 {
    let modulus = u128::from(modulus);
    let base = u128::from(u64::MAX % modulus as u64 + 1);
    let squared = (base * base).divide(&modulus).1;
    let cubed = (squared * base).divide(&modulus).1;
    let times = |word: u64, power: u128| u128::from(word) * u128::from(power as u64);
    let mut words = n.iter_u64_digits();
    let mut sum = if words.len() % 2 == 1 { words.next_back().unwrap_or(0).into() } else { 0u128 };
    while let (Some(high), Some(low)) = (words.next_back(), words.next_back()) {
        sum = times(high, base)
            + u128::from(low)
            + times(sum as u64, squared)
            + times((sum >> 64) as u64, cubed);
    }
    sum
}

/// `n`/`divisor`, where that is a whole number.
pub(crate) fn exact_quotient(n: &BigUint, divisor: &BigUint) -> BigUint {
    let Some(excess) = n.bits().checked_sub(divisor.bits()) else { return BigUint::ZERO };
    let twos = divisor.trailing_zeros().expect("the divisor is not zero");
    if excess < 64 {
        let [mut word, mut odd] = [[0]; 2];
        copy_shifted(n, twos, &mut word);
        copy_shifted(divisor, twos, &mut odd);
        return word[0].wrapping_mul(inverse(odd[0])).into();
    }
    // Higher words of either number have no effect on the quotient's.
    let length = (excess / 64 + 1) as usize;
    let divisor_length = length.min((divisor.bits() - twos).div_ceil(64) as usize);
    if divisor_length > MOST_WORDS {
        return n.divide(divisor).0;
    }
    let (mut on_stack, mut on_heap) = ([0; STACK_WORDS], vec![]);
    let space = on_stack.get_mut(..length + divisor_length).unwrap_or_else(|| {
        on_heap = vec![0; length + divisor_length];
        &mut on_heap
    });
    let (words, odd) = space.split_at_mut(length);
    copy_shifted(n, twos, words);
    copy_shifted(divisor, twos, odd);

    let inverse = inverse(odd[0]);
    if let [odd] = *odd {
        let mut carry = 0;
        words
            .iter_mut()
            .for_each(|word| *word = next_quotient_word(*word, &mut carry, odd, inverse));
    } else {
        for index in 0..length {
            let quotient = words[index].wrapping_mul(inverse);
            subtract_multiple(&mut words[index..], odd, quotient);
            words[index] = quotient;
        }
    }
    from_limbs(words)
}

/// Fills `words` with the low words of `n` >> `shift`.
#[inline]
fn copy_shifted(n: &BigUint, shift: u64, words: &mut [u64]) {
    let mut source = n.iter_u64_digits();
    let mut low = source.nth((shift / 64) as usize).unwrap_or(0);
    for word in words {
        let high = source.next().unwrap_or(0);
        *word = ((u128::from(high) << 64 | u128::from(low)) >> (shift % 64)) as u64;
        low = high;
    }
}

/// Subtracts `factor` times `other`. What does not fit the length of `words` is dropped.
#[inline]
pub(crate) fn subtract_multiple(words: &mut [u64], other: &[u64], factor: u64) {
    let mut carry = 0;
    for (word, &other) in words.iter_mut().zip(other) {
        let product = u128::from(other) * u128::from(factor) + u128::from(carry);
        let (rest, borrows) = word.overflowing_sub(product as u64);
        (*word, carry) = (rest, (product >> 64) as u64 + u64::from(borrows));
    }
    for word in words.iter_mut().skip(other.len()) {
        let (rest, borrows) = word.overflowing_sub(carry);
        *word = rest;
        if !borrows {
            break;
        }
        carry = 1;
    }
}
