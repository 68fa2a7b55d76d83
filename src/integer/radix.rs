//! Long integers to and from their digits, by halves. num-bigint reads in quadratic time, and
//! writes with its slower products.

use alloc::{string::String, vec, vec::Vec};

use num_bigint::BigUint;

use super::bits::low_bits;
use super::divide::dividing_by;
use super::roots::power;
use super::{Natural, decimal_words};

/// Pieces of up to this many digits are converted in quadratic time.
const PIECE: usize = 2000;

/// A place to cut a run of digits.
struct Cut {
    /// The number of digits after it.
    places: usize,
    /// The radix to that power, without its factors of two, since those are a shift.
    odd_power: BigUint,
    twos: u64,
}

/// The cuts that halve `count` digits until they are pieces, shortest first.
fn cuts(radix: u32, count: usize) -> Vec<Cut> {
    let levels = count.div_ceil(PIECE).next_power_of_two().ilog2();
    let mut cuts: Vec<Cut> = Vec::new();
    for level in 0..levels {
        let places = count.div_ceil(1 << levels) << level;
        let odd_power = match cuts.last() {
            Some(Cut { odd_power, .. }) => odd_power.times(odd_power),
            None => power(&(radix >> radix.trailing_zeros()).into(), places as u32),
        };
        cuts.push(Cut {
            places,
            odd_power,
            twos: places as u64 * u64::from(radix.trailing_zeros()),
        });
    }
    cuts
}

/// No number of this many bits has more digits in `radix`.
#[inline]
pub(crate) fn most_digits(bits: u64, radix: u32) -> u64 {
    // It has at most ⌈bits/log₂ radix⌉, and ⌊log₂ radix¹⁶⌋/16 is at most that logarithm.
    (16 * bits).div_ceil(u128::from(radix).pow(16).ilog2().into())
}

/// The value of digits, most significant first.
pub(crate) fn from_digits(digits: &[u8], radix: u32) -> BigUint {
    let digits = &digits[digits.iter().take_while(|&&digit| digit == 0).count()..];
    let read = |piece: &[u8]| BigUint::from_radix_be(piece, radix).unwrap_or_default();
    read_by_halves(digits, &cuts(radix, digits.len()), &read)
}

/// The value of ASCII digits.
pub(crate) fn from_decimal(digits: &[u8]) -> BigUint {
    let digits = &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..];
    read_by_halves(digits, &cuts(10, digits.len()), &decimal_words::read)
}

fn read_by_halves(digits: &[u8], cuts: &[Cut], read: &impl Fn(&[u8]) -> BigUint) -> BigUint {
    let Some((cut, shorter)) = cuts.split_last() else { return read(digits) };
    let (high, low) = digits.split_at(digits.len().saturating_sub(cut.places));
    (read_by_halves(high, shorter, read).times(&cut.odd_power) << cut.twos)
        + read_by_halves(low, shorter, read)
}

pub(crate) fn to_decimal(n: &BigUint) -> String {
    let mut text = Vec::new();
    push_decimal(n, &mut text);
    String::from_utf8(text).expect("digits are ASCII")
}

/// Appends ASCII digits.
pub(crate) fn push_decimal(n: &BigUint, text: &mut Vec<u8>) {
    let is_piece = most_digits(n.bits(), 10) <= PIECE as u64;
    push_by(if is_piece { decimal_words::write } else { write_by_halves }, n, text);
}

/// The same in quadratic time, with no long arithmetic.
#[inline]
pub(crate) fn push_short_decimal(n: &BigUint, text: &mut Vec<u8>) {
    push_by(decimal_words::write, n, text);
}

#[inline]
fn push_by(write: fn(&BigUint, &mut [u8]), n: &BigUint, text: &mut Vec<u8>) {
    let (start, count) = (text.len(), most_digits(n.bits(), 10).max(1) as usize);
    text.resize(start + count, b'0');
    write(n, &mut text[start..]);
    let zeros = text[start..].iter().take(count - 1).take_while(|&&digit| digit == b'0').count();
    text.drain(start..start + zeros);
}

/// All the parts of one length share a divisor, whose reciprocal is found once.
fn write_by_halves(n: &BigUint, digits: &mut [u8]) {
    let cuts = cuts(10, digits.len());
    let mut parts = vec![n.clone()];
    for Cut { odd_power, twos, .. } in cuts.iter().rev() {
        let divisor = dividing_by(odd_power, odd_power.bits() + twos, parts.len());
        let halves = |part: BigUint| {
            let (high, middle) = divisor(&(&part >> twos));
            [(middle << twos) + low_bits(&part, *twos), high]
        };
        parts = parts.into_iter().flat_map(halves).collect();
    }
    for (part, piece) in parts.iter().zip(digits.rchunks_mut(cuts[0].places)) {
        decimal_words::write(part, piece);
    }
}
