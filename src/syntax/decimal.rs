//! Decimal literals and their exact values.

use alloc::{format, vec::Vec};

use num_bigint::{BigUint, Sign};
use num_traits::{ToPrimitive, Zero};

use super::scanner::Scanner;
use crate::euclid::Fraction;
use crate::integer::{Natural, from_digits, power};
use crate::limits::MAX_EXPONENT;
use crate::{Error, ErrorKind, Rational};

/// A value as typed.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Typed {
    pub(crate) value: Rational,
    /// The power of ten of the last digit, for a decimal that may have been rounded.
    pub(crate) last_place: Option<i32>,
}

impl Typed {
    pub(super) fn exact(value: Rational) -> Self {
        Self { value, last_place: None }
    }
}

/// Unsigned digits, with an optional point, period and exponent.
pub(super) fn decimal(scanner: &mut Scanner) -> Result<Typed, Error> {
    let start = *scanner;
    let mut digits = scanner.digits(10)?;
    let whole_count = digits.len();
    let mut period = Vec::new();
    if scanner.eat(&['.']) {
        digits.extend(scanner.digits(10)?);
        if scanner.eat(&['(']) {
            period = scanner.digits(10)?;
            if period.is_empty() || !scanner.eat(&[')']) {
                return Err(scanner.expected("the repeating digits and ')'"));
            }
        }
    }
    if digits.is_empty() && period.is_empty() {
        return Err(start.expected("a number such as 3.14, 22/7 or 1 1/2"));
    }
    start.check_digit_count(digits.len() + period.len())?;
    let last_place = exponent(scanner)? - (digits.len() - whole_count) as i32;

    let significand = from_digits(&digits, 10);
    if period.is_empty() {
        return Ok(Typed { value: scaled(significand, last_place), last_place: Some(last_place) });
    }
    let nines = power_of_ten(period.len() as u32) - 1u32;
    let repeating =
        Rational::reduce(Sign::Plus, Fraction { num: from_digits(&period, 10), den: nines });
    Ok(Typed::exact((repeating + Rational::from(significand)) * scaled(BigUint::ONE, last_place)))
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

fn exponent(scanner: &mut Scanner) -> Result<i32, Error> {
    if !scanner.eat(&['e', 'E']) {
        return Ok(0);
    }
    let start = *scanner;
    let sign = scanner.sign();
    if !scanner.at_digit() {
        return Err(scanner.expected("the digits of an exponent"));
    }
    let push_digit =
        |value: u32, &digit: &u8| value.saturating_mul(10).saturating_add(digit.into());
    let magnitude = scanner.digits(10)?.iter().fold(0, push_digit);
    if magnitude > MAX_EXPONENT {
        return Err(start.error(
            ErrorKind::LimitExceeded,
            &format!("the exponent is past the limit of ±{MAX_EXPONENT}"),
        ));
    }
    Ok(if sign == Some(Sign::Minus) { -(magnitude as i32) } else { magnitude as i32 })
}

fn power_of_ten(exponent: u32) -> BigUint {
    match 10u64.checked_pow(exponent) {
        Some(word) => word.into(),
        None => power(&5u8.into(), exponent) << exponent,
    }
}
