//! Long integers to and from their digits, by halves. num-bigint reads in quadratic time, and
//! writes with its slower products.

use alloc::{
    string::{String, ToString},
    vec::Vec,
};

use num_bigint::BigUint;
use num_traits::Zero;

use super::Natural;

/// num-bigint converts pieces of up to this many digits.
const PIECE: usize = 1024;

/// The radix to the powers `PIECE`, twice that and so on, while they have under `count` digits.
fn powers(radix: u32, count: usize) -> Vec<BigUint> {
    let mut powers: Vec<BigUint> = Vec::new();
    while PIECE << powers.len() < count {
        powers.push(
            powers
                .last()
                .map_or_else(|| BigUint::from(radix).pow(PIECE as u32), |last| last.times(last)),
        );
    }
    powers
}

/// No number of this many bits has more digits in `radix`.
pub(crate) fn most_digits(bits: u64, radix: u32) -> u64 {
    // It has at most ⌈bits/log₂ radix⌉, and ⌊log₂ radix¹⁶⌋/16 is at most that logarithm.
    (16 * bits).div_ceil(u128::from(radix).pow(16).ilog2().into())
}

/// The value of digits, most significant first.
pub(crate) fn from_digits(digits: &[u8], radix: u32) -> BigUint {
    fn by_halves(digits: &[u8], radix: u32, powers: &[BigUint]) -> BigUint {
        let Some((power, smaller)) = powers.split_last() else {
            return BigUint::from_radix_be(digits, radix).unwrap_or_default();
        };
        let (high, low) = digits.split_at(digits.len().saturating_sub(PIECE << smaller.len()));
        by_halves(high, radix, smaller).times(power) + by_halves(low, radix, smaller)
    }
    let digits = &digits[digits.iter().take_while(|&&digit| digit == 0).count()..];
    by_halves(digits, radix, &powers(radix, digits.len()))
}

pub(crate) fn to_decimal(n: &BigUint) -> String {
    /// Pads with zeros to the full width, unless nothing has been written yet.
    fn by_halves(n: &BigUint, powers: &[BigUint], text: &mut String) {
        if text.is_empty() && n.is_zero() {
            return;
        }
        let Some((power, smaller)) = powers.split_last() else {
            let digits = n.to_string();
            let padding = if text.is_empty() { 0 } else { PIECE - digits.len() };
            return text.extend([&"0".repeat(padding), digits.as_str()]);
        };
        let (high, low) = n.divide(power);
        by_halves(&high, smaller, text);
        by_halves(&low, smaller, text);
    }
    let most_digits = most_digits(n.bits(), 10) as usize;
    if most_digits <= PIECE {
        return n.to_string();
    }
    let mut text = String::with_capacity(most_digits);
    by_halves(n, &powers(10, most_digits), &mut text);
    text
}
