//! `--within` and `--relative`.

use std::ops::RangeInclusive;

use clap::Args;
use mediant::Expression;

use crate::options::tolerance;

#[derive(Args)]
pub struct Tolerance {
    /// Allow an error of up to T, whatever the size of the value
    #[arg(long, value_name = "T", value_parser = tolerance, conflicts_with = "relative")]
    pub within: Option<Expression>,

    /// Allow an error of up to T times the value
    #[arg(long, value_name = "T", value_parser = tolerance)]
    pub relative: Option<Expression>,
}

impl Tolerance {
    pub fn is_given(&self) -> bool {
        self.within.is_some() || self.relative.is_some()
    }

    /// The numbers that are allowed for `x`.
    pub fn around(&self, x: &Expression) -> RangeInclusive<Expression> {
        let relative = self.relative.as_ref().map(|share| x.abs() * share);
        let reach = self.within.clone().or(relative).unwrap_or(0.into());
        x - &reach..=x + reach
    }
}
