//! The least bound on the denominator that keeps a whole range within a tolerance.

use alloc::format;
use core::ops::RangeInclusive;

use num_bigint::{BigInt, BigUint, Sign};

use super::question::{check_relative, exact_range};
use super::widest_gap::Search;
use crate::approx::Scale;
use crate::real::{Enclosure, FIRST_PRECISION, describe};
use crate::{Approx, Error, ErrorKind, Interval, Rational, Real};

impl Approx {
    /// Returns the least `max_den` with which [`best`](Self::best) is within `tolerance` of every
    /// value in a range. This is the inverse of [`worst_case`](Self::worst_case).
    ///
    /// Any bounds that are already set still apply. The cost is one call of `worst_case` for each
    /// bit of 1/`tolerance`.
    ///
    /// # Errors
    ///
    /// - As for [`worst_case`](Self::worst_case), except that no bound is needed.
    /// - The tolerance is negative, or it is 0 and the range holds more than one value.
    /// - The bounds that are already set keep some value out of tolerance.
    ///
    /// ```
    /// let max_den = mediant::Approx::new().max_den_for(0.25..=0.75, 0.001)?;
    /// assert_eq!(max_den, 251.into());
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn max_den_for(
        &self,
        interval: impl Interval,
        tolerance: impl Real,
    ) -> Result<BigInt, Error> {
        self.least_max_den(&exact_range(&interval)?, &tolerance, Scale::Absolute)
    }

    /// Like [`max_den_for`](Self::max_den_for), but each error may be up to `tolerance` times the
    /// absolute value.
    ///
    /// # Errors
    ///
    /// As for [`max_den_for`](Self::max_den_for). It is also an error if the range includes 0.
    ///
    /// ```
    /// use mediant::{Approx, Rational};
    ///
    /// let band = Rational::new(3, 10)?..=Rational::new(4, 10)?;
    /// let max_den = Approx::new().max_den_for_relative(band, "1ppm".parse::<Rational>()?)?;
    /// assert_eq!((max_den.to_string(), max_den.bits()), ("500002".into(), 19));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn max_den_for_relative(
        &self,
        interval: impl Interval,
        tolerance: impl Real,
    ) -> Result<BigInt, Error> {
        self.least_max_den(&exact_range(&interval)?, &tolerance, Scale::Relative)
    }

    /// A larger bound only adds fractions, so the worst error never rises, and bisection applies.
    fn least_max_den(
        &self,
        range: &RangeInclusive<Rational>,
        tolerance: &dyn Real,
        scale: Scale,
    ) -> Result<BigInt, Error> {
        check_relative(range, scale)?;
        let mut allowed = Enclosure::exact_if_possible(tolerance, FIRST_PRECISION)?;
        // This narrows the enclosure until both its ends have the tolerance's sign and size.
        allowed.difference_from(&Rational::ZERO)?;
        let Some(mut enough) = ample_max_den(range, allowed.low(), scale) else {
            let message = format!("the tolerance is {}, but must be above 0", describe(tolerance));
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        };
        if let Some(max_den) = self.bounds::<BigUint>(Sign::Plus)?.den {
            enough = enough.min(max_den.into());
        }

        let mut search = Search::exact(scale);
        let mut worst_at =
            |max_den: &BigInt| self.clone().max_den(max_den.clone()).worst_in(range, &mut search);
        let mut is_allowed = |error: &Rational| allowed.decide(|most| Ok(error.abs() <= *most));
        let at_best = worst_at(&enough)?;
        if !is_allowed(&at_best.error)? {
            let message = format!(
                "no fraction within the bounds is near enough to {}; the closest is {}, so raise \
                 the bounds or the tolerance",
                at_best.value.brief(),
                at_best.fraction.brief()
            );
            return Err(Error::new(ErrorKind::NoSolution, message));
        }
        let mut too_few = BigInt::ZERO;
        while &too_few + 1u8 < enough {
            let halfway: BigInt = (&too_few + &enough) >> 1u8;
            if is_allowed(&worst_at(&halfway)?.error)? {
                enough = halfway;
            } else {
                too_few = halfway;
            }
        }
        Ok(enough)
    }
}

/// A bound on the denominator that is enough, if any is. No gap that such a bound N leaves is wider
/// than 1/N, and a gap that the numerator's bound leaves stays as it is however N grows.
fn ample_max_den(
    range: &RangeInclusive<Rational>,
    tolerance: &Rational,
    scale: Scale,
) -> Option<BigInt> {
    if range.start() == range.end() && !tolerance.is_negative() {
        return Some(range.start().denom());
    }
    if !tolerance.is_positive() {
        return None;
    }
    let least_size = range.start().abs().min(range.end().abs());
    let enough = match scale {
        Scale::Absolute => (tolerance * 2u8).recip(),
        // Once N is 1/|x| no gap touches 0, and then p·q′ + p′·q ≥ q + q′ > N.
        Scale::Relative => {
            (tolerance * &least_size * 2u8).recip().min(tolerance.clone().min(least_size).recip())
        }
    };
    Some(enough.ceil().numer())
}
