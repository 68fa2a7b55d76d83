//! `--within` and `--relative`.

use clap::Args;
use mediant::Expression;

use crate::options::tolerance;

#[derive(Args)]
pub struct Tolerance {
    /// Allow an absolute error of up to T
    #[arg(long, value_name = "T", value_parser = tolerance, conflicts_with = "relative")]
    pub within: Option<Expression>,

    /// Allow an error of up to T times the value
    #[arg(long, value_name = "T", value_parser = tolerance)]
    pub relative: Option<Expression>,
}
