//! The repeating digits of a fraction, in binary or decimal.

use alloc::{format, string::String};

use num_bigint::BigUint;
use num_traits::Zero;

use crate::euclid::Fraction;
use crate::integer::{Natural, most_digits, power, to_decimal};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Radix {
    Binary = 2,
    Decimal = 10,
}

/// The digits after the point. Both parts are as short as can be, and either may be empty.
pub(crate) struct Positional {
    pub(crate) prefix: String,
    pub(crate) period: String,
}

impl Positional {
    /// Expands a reduced fraction below 1, unless its period is longer than `max_period`.
    pub(crate) fn new(
        mut value: Fraction<BigUint>,
        radix: Radix,
        max_period: usize,
    ) -> Option<Self> {
        debug_assert!(value.num < value.den);
        // The digits repeat once the denominator's twos and fives are used up, if not before.
        let twos = value.den.trailing_zeros().unwrap_or_default();
        let has_fives = radix == Radix::Decimal && (&value.den % 5u32).is_zero();
        let most_fives = if has_fives { most_digits(value.den.bits() - twos, 5) } else { 0 };
        let mut prefix = next_digits(&mut value, radix, twos.max(most_fives) as usize);
        if value.num.is_zero() {
            prefix.truncate(prefix.trim_end_matches('0').len());
            return Some(Self { prefix, period: String::new() });
        }

        // What is left is a fraction over the odd part. That many digits determine it, so the
        // period ends where they first come again.
        value = value.map(|part| part >> twos);
        let window = most_digits(value.den.bits(), radix as u32) as usize;
        // A denominator coprime to the radix divides radix^period − 1, so has no more digits than
        // the period. Halving allows for `window` being an overestimate.
        if !has_fives && window / 2 > max_period {
            return None;
        }
        let mut digits = next_digits(&mut value, radix, window);
        let length = loop {
            if let Some(found) = digits[1..].find(&digits[..window]) {
                break found + 1;
            }
            // Growing fivefold keeps the searches within 5/4 of the last one.
            let more = (max_period + window - digits.len()).min(4 * digits.len());
            if more == 0 {
                return None;
            }
            digits += &next_digits(&mut value, radix, more);
        };

        // The prefix was an overestimate: roll the period back over its end.
        digits.truncate(length);
        let rolled = prefix
            .bytes()
            .rev()
            .zip(digits.bytes().rev().cycle())
            .take_while(|(a, b)| a == b)
            .count();
        prefix.truncate(prefix.len() - rolled);
        let (tail, head) = digits.split_at(length - rolled % length);
        Some(Self { prefix, period: format!("{head}{tail}") })
    }
}

/// Moves the point `count` places, and returns the digits that it passed.
fn next_digits(value: &mut Fraction<BigUint>, radix: Radix, count: usize) -> String {
    if let Some(mut words) = value.narrow::<u64>().map(|words| words.map(u128::from)) {
        let mut next_digit = || {
            let digit;
            (digit, words.num) = (words.num * radix as u128).divide(&words.den);
            char::from(b'0' + digit as u8)
        };
        let digits = (0..count).map(|_| next_digit()).collect();
        value.num = words.num.into();
        return digits;
    }
    let scale = power(&(radix as u8).into(), count as u32);
    let quotient;
    (quotient, value.num) = value.num.times(&scale).divide(&value.den);
    // A leading 1 keeps the zeros in place.
    let marked = quotient + scale;
    if radix == Radix::Binary { marked.to_str_radix(2) } else { to_decimal(&marked) }.split_off(1)
}
