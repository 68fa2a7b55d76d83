//! The error of an approximation.

use core::cmp::Ordering;

use crate::real::{DIFFERENCE_BITS, Enclosure, precision_for};
use crate::{Error, Rational, Real};

/// The error of an approximation: the fraction minus the number that it approximates.
///
/// The sign is always exact. The size is exact if the number is rational, and is accurate to 64
/// bits if it is irrational.
///
/// ```
/// use core::cmp::Ordering;
/// use mediant::{Deviation, Number, Rational};
///
/// let fraction = Rational::new(22, 7)?;
/// assert_eq!(Deviation::new(Number::PI, &fraction)?.side(), Ordering::Greater);
/// assert_eq!(Deviation::new(3.25, &fraction)?.exact(), Some(&Rational::new(-3, 28)?));
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Deviation {
    difference: Rational,
    is_exact: bool,
}

impl Deviation {
    /// Returns `fraction` − `x`.
    ///
    /// # Errors
    ///
    /// `x` is NaN or infinite.
    pub fn new(x: impl Real, fraction: &Rational) -> Result<Self, Error> {
        let mut enclosure = Enclosure::exact_if_possible(&x, Self::precision_for(fraction))?;
        Self::from_enclosure(&mut enclosure, fraction)
    }

    pub(super) fn from_enclosure(
        enclosure: &mut Enclosure,
        fraction: &Rational,
    ) -> Result<Self, Error> {
        enclosure.refine(Self::precision_for(fraction))?;
        let difference = enclosure.difference_from(fraction)?;
        Ok(Self { difference, is_exact: enclosure.exact().is_some() })
    }

    /// Enough bits to separate the fraction from a typical number, and 64 more for the difference.
    fn precision_for(fraction: &Rational) -> u64 {
        precision_for(fraction.den_bits()) + DIFFERENCE_BITS
    }

    /// Returns `Greater` if the fraction is above the number, `Less` if it is below, and `Equal` if
    /// they are the same.
    pub fn side(&self) -> Ordering {
        self.difference.cmp(&Rational::ZERO)
    }

    /// Returns the exact difference, or `None` if the number is not known to be rational.
    pub fn exact(&self) -> Option<&Rational> {
        self.is_exact.then_some(&self.difference)
    }

    /// Returns the difference as a double, which may underflow to zero.
    pub fn to_f64(&self) -> f64 {
        self.difference.to_f64()
    }

    /// Returns log₁₀ of the absolute difference. This never underflows: it is −∞ only if the
    /// difference is exactly zero.
    pub fn log10(&self) -> f64 {
        self.difference.log10()
    }
}
