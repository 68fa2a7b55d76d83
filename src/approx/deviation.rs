//! The error of an approximation.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use num_bigint::Sign;

use super::difference::{Reduced, ShortDifference};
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
#[derive(Clone)]
pub struct Deviation(Difference);

#[derive(Clone)]
enum Difference {
    /// It is exact, and is put in lowest terms only if someone asks for that.
    Short(ShortDifference, Reduced),
    Exact(Rational),
    Approximate(Rational),
}

impl Deviation {
    /// Returns `fraction` − `x`.
    ///
    /// # Errors
    ///
    /// `x` is NaN or infinite.
    #[inline(always)]
    pub fn new(x: impl Real, fraction: &Rational) -> Result<Self, Error> {
        if let Some(short) = Self::in_words(&x, fraction) {
            return Ok(short);
        }
        Self::past_words(&x, fraction)
    }

    fn past_words(x: &dyn Real, fraction: &Rational) -> Result<Self, Error> {
        let mut enclosure = Enclosure::exact_if_possible(x, Self::precision_for(fraction))?;
        Self::from_enclosure(&mut enclosure, fraction)
    }

    pub(super) fn from_enclosure(
        enclosure: &mut Enclosure,
        fraction: &Rational,
    ) -> Result<Self, Error> {
        if let Some(x) = enclosure.exact()
            && let Some(short) = Self::in_words(x, fraction)
        {
            return Ok(short);
        }
        enclosure.refine(Self::precision_for(fraction))?;
        let difference = enclosure.difference_from(fraction)?;
        Ok(Self(match enclosure.exact() {
            Some(_) => Difference::Exact(difference),
            None => Difference::Approximate(difference),
        }))
    }

    #[inline(always)]
    fn in_words(x: &impl Real, fraction: &Rational) -> Option<Self> {
        let short = ShortDifference::new(fraction.small()?, x.in_machine_words()?)?;
        Some(Self(Difference::Short(short, Reduced::of(short))))
    }

    /// Enough bits to separate the fraction from a typical number, and 64 more for the difference.
    fn precision_for(fraction: &Rational) -> u64 {
        precision_for(fraction.den_bits()) + DIFFERENCE_BITS
    }

    /// Returns `Greater` if the fraction is above the number, `Less` if it is below, and `Equal` if
    /// they are the same.
    #[inline]
    pub fn side(&self) -> Ordering {
        match &self.0 {
            Difference::Short(short, _) => short.num.cmp(&0),
            Difference::Exact(difference) | Difference::Approximate(difference) => {
                difference.sign().cmp(&Sign::NoSign)
            }
        }
    }

    /// Returns the exact difference, or `None` if the number is not known to be rational.
    pub fn exact(&self) -> Option<&Rational> {
        self.is_exact().then(|| self.difference())
    }

    /// Returns the difference as a double, which may underflow to zero.
    #[inline]
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Difference::Short(short, _) => short.to_f64(),
            _ => self.difference().to_f64(),
        }
    }

    /// Returns log₁₀ of the absolute difference. This never underflows: it is −∞ only if the
    /// difference is exactly zero.
    #[inline]
    pub fn log10(&self) -> f64 {
        match &self.0 {
            Difference::Short(short, _) => short.log10(),
            _ => self.difference().log10(),
        }
    }

    fn is_exact(&self) -> bool {
        !matches!(self.0, Difference::Approximate(_))
    }

    fn difference(&self) -> &Rational {
        match &self.0 {
            Difference::Short(short, reduced) => reduced.get(*short),
            Difference::Exact(difference) | Difference::Approximate(difference) => difference,
        }
    }
}

impl PartialEq for Deviation {
    fn eq(&self, other: &Self) -> bool {
        self.is_exact() == other.is_exact() && self.difference() == other.difference()
    }
}

impl Eq for Deviation {}

impl Hash for Deviation {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.difference(), self.is_exact()).hash(state);
    }
}

impl fmt::Debug for Deviation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Deviation")
            .field("difference", self.difference())
            .field("is_exact", &self.is_exact())
            .finish()
    }
}
