//! The exact value of a numeral.

use alloc::vec::Vec;

use num_bigint::{BigUint, Sign};
use num_traits::{ToPrimitive, Zero};

use super::numeral::Numeral;
use crate::Rational;
use crate::euclid::Fraction;
use crate::integer::{Natural, from_digits, power};

impl Numeral<'_> {
    /// The digits before any period, as one whole number.
    pub(super) fn significand(&self) -> BigUint {
        natural(self.digits(), self.radix)
    }

    pub(super) fn value(&self) -> Rational {
        let exponent = self.exponent.unwrap_or(0);
        if self.radix != 10 {
            // Only hexadecimal has places, of four bits each.
            return Rational::dyadic(
                self.significand().into(),
                (exponent - 4 * self.places()).into(),
            );
        }
        if self.period.is_empty() {
            return scaled(self.significand(), exponent - self.places());
        }
        let period = self.digits_of(self.period);
        let nines = power_of_ten(period.clone().count() as u32) - 1u32;
        let repeating =
            Rational::reduce(Sign::Plus, Fraction { num: natural(period, 10), den: nines });
        (repeating + self.significand()) * scaled(BigUint::ONE, exponent - self.places())
    }

    /// The power of ten of the last digit, for a decimal that may have been rounded.
    pub(super) fn last_place(&self) -> Option<i32> {
        (self.radix == 10 && self.period.is_empty())
            .then(|| self.exponent.unwrap_or(0) - self.places())
    }

    fn places(&self) -> i32 {
        self.digits_of(self.fraction.unwrap_or_default()).count() as i32
    }
}

fn natural(digits: impl Iterator<Item = u8> + Clone, radix: u32) -> BigUint {
    let push = |value: u64, digit: u8| value.checked_mul(radix.into())?.checked_add(digit.into());
    digits
        .clone()
        .try_fold(0, push)
        .map_or_else(|| from_digits(&digits.collect::<Vec<u8>>(), radix), BigUint::from)
}

/// `significand`·10^`exponent`. Only twos and fives can cancel, which is far cheaper than a gcd.
fn scaled(mut significand: BigUint, exponent: i32) -> Rational {
    let places = exponent.unsigned_abs();
    let Some(trailing_zeros) = significand.trailing_zeros() else { return Rational::ZERO };
    if exponent >= 0 {
        return significand.times(&power_of_ten(places)).into();
    }
    if let (Some(num), Some(den)) = (significand.to_u64(), 10u64.checked_pow(places)) {
        return Rational::reduce(Sign::Plus, Fraction { num, den }.map(BigUint::from));
    }
    let twos = trailing_zeros.min(places.into());
    let fives = remove_factor(&mut significand, &5u8.into(), places);
    let den = power(&5u8.into(), places - fives) << (u64::from(places) - twos);
    Rational::from_coprime(Sign::Plus, Fraction { num: significand >> twos, den })
}

/// Divides `factor` out of `value` up to `most` times, by squaring it, and returns how often.
fn remove_factor(value: &mut BigUint, factor: &BigUint, most: u32) -> u32 {
    let divide_once = |value: &mut BigUint| {
        let (quotient, remainder) = value.divide(factor);
        remainder.is_zero().then(|| *value = quotient).is_some()
    };
    if most == 0 || !divide_once(value) {
        return 0;
    }
    let count = 1 + 2 * remove_factor(value, &factor.times(factor), (most - 1) / 2);
    count + u32::from(count < most && divide_once(value))
}

fn power_of_ten(exponent: u32) -> BigUint {
    match 10u64.checked_pow(exponent) {
        Some(word) => word.into(),
        None => power(&5u8.into(), exponent) << exponent,
    }
}
