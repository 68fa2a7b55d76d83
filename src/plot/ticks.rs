//! The places along an axis that are marked, and their labels.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::ops::RangeInclusive;

use crate::Rational;

/// A longer decimal is written with a power of ten, or measured from an origin.
const LONGEST_DECIMAL: usize = 8;

#[derive(Clone)]
pub(super) struct Tick {
    pub(super) at: f64,
    /// It is empty for a minor tick.
    pub(super) label: String,
}

impl Tick {
    pub(super) fn new(at: f64, label: impl Into<String>) -> Self {
        Self { at, label: label.into() }
    }
}

/// 1, 2, 5, 10, 20, 50 and so on.
pub(super) fn round_steps() -> impl Iterator<Item = i64> {
    (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i64.pow(power)))
}

fn multiples(range: &RangeInclusive<f64>, step: i64) -> impl Iterator<Item = i64> {
    let [first, last] = [range.start(), range.end()].map(|end| end / step as f64);
    (first.ceil() as i64..=last.floor() as i64).map(move |multiple| multiple * step)
}

/// Every `step`-th power of ten, on an axis of logarithms.
pub(super) fn decades(range: &RangeInclusive<f64>, step: i64) -> Vec<Tick> {
    multiples(range, step).map(|decade| Tick::new(decade as f64, power_of_ten(decade))).collect()
}

/// Each digit times each power of ten, on an axis of logarithms, with labels for some of the digits.
pub(super) fn digits_of_decades(range: &RangeInclusive<f64>, labelled: &[u8]) -> Vec<Tick> {
    let mut ticks = Vec::new();
    let is_near_one = -4.0 < *range.start() && *range.end() < 3.0;
    for decade in range.start().floor() as i64..=range.end().floor() as i64 {
        for digit in 1..=9u8 {
            let label = match digit {
                _ if !labelled.contains(&digit) => String::new(),
                _ if is_near_one => decimal(&(Rational::from(10u8).pow(decade as i32) * digit)),
                1 => power_of_ten(decade),
                _ => format!("{digit}×{}", power_of_ten(decade)),
            };
            ticks.push(Tick::new(decade as f64 + f64::from(digit).log10(), label));
        }
    }
    ticks.retain(|tick| range.contains(&tick.at));
    ticks
}

/// Each whole number, with a label for every `step`-th.
pub(super) fn whole_numbers(range: &RangeInclusive<f64>, step: i64) -> Vec<Tick> {
    let label = |whole: i64| if whole % step == 0 { whole.to_string() } else { String::new() };
    multiples(range, 1).map(|whole| Tick::new(whole as f64, label(whole))).collect()
}

/// A linear axis whose ends are exact. It runs from 0 to 1, since a narrow range is one point to a
/// double.
pub(super) struct Values {
    low: Rational,
    span: Rational,
    /// A power of ten of which the span holds 10 to 100.
    unit: Rational,
    /// What the labels are measured from.
    pub(super) origin: Rational,
}

impl Values {
    pub(super) fn new(range: &RangeInclusive<Rational>) -> Self {
        let (low, span) = (range.start().clone(), range.end() - range.start());
        let unit = Rational::from(10u8).pow(span.log10().floor() as i32 - 1);
        // The digits that the whole range shares would make every label long.
        let size = low.abs().max(range.end().abs());
        let is_narrow = size > &span * 100_000;
        let coarse = &unit * 100;
        let origin = if is_narrow { (&low / &coarse).floor() * coarse } else { Rational::ZERO };
        Self { low, span, unit, origin }
    }

    pub(super) fn share(&self, value: &Rational) -> f64 {
        ((value - &self.low) / &self.span).to_f64()
    }

    pub(super) fn ticks(&self, step: i64) -> Vec<Tick> {
        let (step, mut ticks) = (&self.unit * step, Vec::new());
        let mut offset = ((&self.low - &self.origin) / &step).ceil() * &step;
        while &self.origin + &offset <= &self.low + &self.span {
            ticks.push(Tick::new(self.share(&(&self.origin + &offset)), decimal(&offset)));
            offset += &step;
        }
        ticks
    }
}

/// A decimal that ends, written in full if it is short, and otherwise with a power of ten.
pub(super) fn decimal(x: &Rational) -> String {
    match x.abs().to_decimal() {
        Ok(digits) if digits.len() <= LONGEST_DECIMAL && x.is_negative() => format!("−{digits}"),
        Ok(digits) if digits.len() <= LONGEST_DECIMAL => digits,
        _ => typeset(&format!("{x:e}")),
    }
}

/// Rewrites `-1.5e-7` as `−1.5×10⁻⁷`.
pub(super) fn typeset(scientific: &str) -> String {
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((scientific, "0"));
    let mantissa = mantissa.replace('-', "−");
    match (mantissa.as_str(), exponent.parse().unwrap_or_default()) {
        (_, 0) => mantissa,
        ("1", decade) => power_of_ten(decade),
        (_, decade) => format!("{mantissa}×{}", power_of_ten(decade)),
    }
}

fn power_of_ten(decade: i64) -> String {
    match decade {
        0 => "1".into(),
        1 => "10".into(),
        _ => power("10", decade),
    }
}

pub(super) fn power(base: &str, exponent: i64) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| RAISED[digit as usize]);
    base.chars().chain(exponent.to_string().chars().map(raise)).collect()
}
