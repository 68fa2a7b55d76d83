//! One choice of factors.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt;

use num_bigint::BigInt;

use crate::rational::padding::padded;
use crate::{Rational, Unreduced};

/// A member of each set.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Choice {
    pub(super) nums: Vec<BigInt>,
    pub(super) dens: Vec<BigInt>,
}

/// One choice of the factors of a [`Compound`](crate::Compound) ratio.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Setting {
    /// The numerator's factors, in the order in which they were added.
    pub nums: Vec<BigInt>,
    /// The denominator's factors, in the order in which they were added.
    pub dens: Vec<BigInt>,
    /// The [source](crate::Compound::source) times the ratio.
    pub output: Rational,
    /// The frequency at each [limit](crate::Compound::limit).
    pub at_limits: Vec<Rational>,
}

impl Setting {
    /// Returns the product of `nums` over the product of `dens`, without reducing it.
    pub fn products(&self) -> Unreduced {
        Unreduced { numer: self.nums.iter().product(), denom: self.dens.iter().product() }
    }
}

/// Writes `16*19/(43*49)` or `688/219`, which parses as an [`Expression`](crate::Expression).
impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(written) = padded(self, f) {
            return written;
        }
        let text = |factor: &BigInt| Rational::from(factor.clone()).to_string();
        let product = |factors: &[BigInt]| factors.iter().map(text).collect::<Vec<_>>().join("*");
        let below = match self.dens.len() {
            0 => String::new(),
            1 => format!("/{}", product(&self.dens)),
            _ => format!("/({})", product(&self.dens)),
        };
        write!(f, "{}{below}", if self.nums.is_empty() { "1".into() } else { product(&self.nums) })
    }
}
