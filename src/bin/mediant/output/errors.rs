//! Errors as text: absolute or relative, to as many figures as are asked for.

use std::cmp::Ordering;

use clap::Args;
use mediant::num_bigint::Sign;
use mediant::{Deviation, Expression, Given, Nearest, Rational, Stair};

use crate::failure::{Failure, Outcome};
use crate::options::bound;

const DEFAULT_DIGITS: u16 = 3;
const MAX_DIGITS: u16 = 10_000;

/// A logarithm in a double is good for this many figures, with several to spare.
const ESTIMATED_DIGITS: u16 = 6;

/// An estimate that is within this much of a tie, in units of its last place, does not settle it.
const TIE_MARGIN: f64 = 1e-3;

#[derive(Args, Clone, Copy, Default, PartialEq, Eq)]
pub struct ErrorStyle {
    /// Give each error divided by the size of the value
    #[arg(long, help_heading = "Output")]
    pub relative_error: bool,

    /// Give each error to N significant figures [default: 3]
    #[arg(long, value_name = "N", value_parser = digits, help_heading = "Output")]
    error_digits: Option<u16>,
}

fn digits(text: &str) -> Result<u16, String> {
    match u16::try_from(bound::<u64>(text)?) {
        Ok(digits) if digits <= MAX_DIGITS => Ok(digits),
        _ => Err(format!("it is past the limit of {MAX_DIGITS}")),
    }
}

impl ErrorStyle {
    fn digits(self) -> u16 {
        self.error_digits.unwrap_or(DEFAULT_DIGITS)
    }

    /// Refuses a value from which no error can be measured.
    pub fn check(self, value: &Expression) -> Outcome {
        if self.relative_error && value.sign()? == Sign::NoSign {
            return Err(no_relative_error());
        }
        Ok(())
    }

    /// The error of an answer. `value` has passed [`check`](Self::check).
    pub fn error_of(self, answer: Expression, value: &Expression) -> String {
        let error = answer - value;
        self.written(&if self.relative_error { error / value.abs() } else { error })
    }

    pub fn written(self, error: &Expression) -> String {
        match error.to_figures(self.digits()) {
            Ok(figures) if figures.is_zero() => "0".into(),
            Ok(figures) => format!("{figures:.*e}", usize::from(self.digits() - 1)),
            Err(_) => error.to_string(),
        }
    }

    pub fn around(self, value: &Given) -> Outcome<Errors<'_>> {
        let mut log10_unit = 0.0;
        if self.relative_error {
            log10_unit = Deviation::new(value, &Rational::ZERO)?.log10();
            if log10_unit.is_infinite() {
                return Err(no_relative_error());
            }
        }
        Ok(Errors { style: self, value, log10_unit })
    }
}

fn no_relative_error() -> Failure {
    Failure::Value("the value 0 has no relative error; leave out --relative-error".into())
}

/// Writes the errors of many fractions near one value. Each has a sign, unless it is 0.
pub struct Errors<'a> {
    pub style: ErrorStyle,
    value: &'a Given,
    /// log₁₀ of what each error is divided by.
    pub log10_unit: f64,
}

impl Errors<'_> {
    pub fn of_stair(&self, stair: &Stair) -> Outcome<String> {
        self.signed(stair.side, stair.log10_error, || stair.fraction.clone())
    }

    pub fn of_nearest(&self, nearest: &Nearest) -> Outcome<String> {
        let side =
            if nearest.error().is_sign_negative() { Ordering::Less } else { Ordering::Greater };
        self.signed(side, nearest.log10_error(), || nearest.fraction().to_rational())
    }

    /// The logarithm gives the figures many times faster than the exact difference would.
    fn signed(
        &self,
        side: Ordering,
        log10: f64,
        fraction: impl FnOnce() -> Rational,
    ) -> Outcome<String> {
        if log10.is_infinite() {
            return Ok("0".into());
        }
        let (sign, digits) = (if side.is_lt() { '-' } else { '+' }, self.style.digits());
        let log10 = log10 - self.log10_unit;
        let mut exponent = log10.floor();
        let scale = 10f64.powi(i32::from(digits.min(ESTIMATED_DIGITS)) - 1);
        let units = 10f64.powf(log10 - exponent) * scale;
        if digits > ESTIMATED_DIGITS || (units.fract() - 0.5).abs() < TIE_MARGIN {
            match self.value.exact() {
                Ok(value) => {
                    let error = self.style.error_of(fraction().into(), &value);
                    return Ok(if side.is_lt() { error } else { format!("+{error}") });
                }
                Err(error) if digits > ESTIMATED_DIGITS => return Err(error.into()),
                // Digits that end in dots have nothing more exact than the estimate.
                Err(_) => {}
            }
        }
        let mut mantissa = units.round() / scale;
        if mantissa >= 10.0 {
            (mantissa, exponent) = (1.0, exponent + 1.0);
        }
        Ok(format!("{sign}{mantissa:.*}e{}", usize::from(digits - 1), exponent as i64))
    }
}
