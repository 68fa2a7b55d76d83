//! The question, and its options.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use num_bigint::BigInt;

use super::closest::Closest;
use super::known::{Known, Scale, Tolerance};
use super::least::Search;
use super::shares::Share;
use crate::approx::admitted::admits;
use crate::{Error, ErrorKind, Expression, Rational, Real, Unreduced};

/// The denominator that several values share: set any options, then ask about the values.
///
/// It is the least q for which every value's interval holds a multiple of 1/q. A float or
/// [`Digits`](crate::Digits) stand for the closed interval of what rounds to them, and fractions
/// and whole numbers are exact. A tolerance replaces either.
///
/// With a bound and no tolerance, it is the q that makes the largest |x − p/q| least, and the
/// smaller of a tie.
///
/// The search visits only the denominators that the sparsest interval admits, a few nanoseconds
/// each, and exact fractions cost only their least common multiple.
///
/// ```
/// use mediant::{Common, Digits, Number};
///
/// let poll: [Digits; 3] = ["54%".parse()?, "69%".parse()?, "85%".parse()?];
/// assert_eq!(format!("{:?}", Common::new().fractions(&poll)?), "[7/13, 9/13, 11/13]");
///
/// let both = Common::new().max_den(100).fractions([Number::PI, Number::E])?;
/// assert_eq!(format!("{both:?}"), "[245/78, 212/78]");
///
/// let atoms = Common::new().relative("1%".parse::<mediant::Rational>()?).ratio([3.33, 6.65, 3.33])?;
/// assert_eq!(format!("{atoms:?}"), "[1, 2, 1]");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Common {
    tolerance: Option<Tolerance>,
    max_den: Option<BigInt>,
}

impl Common {
    /// Starts with no tolerance and no bound.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Allows each value an error of up to `tolerance`.
    pub fn within(self, tolerance: impl Into<Expression>) -> Self {
        Self { tolerance: Some(Tolerance::Absolute(tolerance.into())), ..self }
    }

    /// Allows each value an error of up to `tolerance` times its magnitude.
    pub fn relative(self, tolerance: impl Into<Expression>) -> Self {
        Self { tolerance: Some(Tolerance::Relative(tolerance.into())), ..self }
    }

    /// Bounds the denominator.
    pub fn max_den(self, max_den: impl Into<BigInt>) -> Self {
        Self { max_den: Some(max_den.into()), ..self }
    }

    /// Returns each value over the common denominator q. A numerator is the whole number nearest
    /// q·x, with a tie going toward zero.
    ///
    /// # Errors
    ///
    /// - There are no values, one is not finite, the tolerance is negative, or the bound below 1.
    /// - A value is not known to be a fraction, and there is neither a bound nor a tolerance above 0.
    /// - No denominator within the bound meets the tolerance.
    /// - The search takes more than [`MAX_COMMON_STEPS`](crate::limits::MAX_COMMON_STEPS).
    #[inline]
    pub fn fractions(
        &self,
        values: impl IntoIterator<Item: Real>,
    ) -> Result<Vec<Unreduced>, Error> {
        let values: Vec<_> = values.into_iter().collect();
        self.solve(&values.iter().map(|x| x as &dyn Real).collect::<Vec<_>>(), Scale::AsGiven)
    }

    /// Returns small whole numbers in the values' proportions, as for a recipe. They are the
    /// numerators after each interval is divided by the magnitudes in that of the largest value.
    ///
    /// That division leaves an interval lopsided, so the nearest numerator can lie outside it: 1 and
    /// 0.1 within a relative 50% are 4:0.
    ///
    /// # Errors
    ///
    /// As for [`fractions`](Self::fractions), or the largest value's interval holds zero.
    pub fn ratio(&self, values: impl IntoIterator<Item: Real>) -> Result<Vec<BigInt>, Error> {
        let values: Vec<_> = values.into_iter().collect();
        let shares = self
            .solve(&values.iter().map(|x| x as &dyn Real).collect::<Vec<_>>(), Scale::ByLargest)?;
        Ok(shares.into_iter().map(|share| share.numer).collect())
    }

    /// Answers for the outer intervals, and narrows the values until the inner ones agree.
    #[inline]
    fn solve(&self, values: &[&dyn Real], scale: Scale) -> Result<Vec<Unreduced>, Error> {
        let mut known = Known::new(values, self.tolerance.as_ref(), self.max_den.as_ref())?;
        let mut search = Search::new();
        loop {
            if let Some(shares) = known.shares(scale)?
                && let Some(den) = self.denominator(&shares, &mut search)?
                && let Some(fractions) =
                    shares.iter().map(|share| numerator(&share.value, &den)).collect()
            {
                return Ok(fractions);
            }
            known.narrow()?;
        }
    }

    #[inline]
    fn denominator(&self, shares: &[Share], search: &mut Search) -> Result<Option<BigInt>, Error> {
        if let (None, Some(max_den)) = (&self.tolerance, &self.max_den) {
            let values: Vec<_> = shares.iter().map(|share| share.value.clone()).collect();
            return Closest { values: &values, max_den, search }.find();
        }
        let outer: Vec<_> = shares.iter().map(|share| share.outer.clone()).collect();
        let Some(den) = search.least(&outer, self.max_den.as_ref())? else {
            let message =
                "no denominator within the bound meets the tolerance; raise one or the other";
            return Err(Error::new(ErrorKind::NoSolution, message));
        };
        Ok(shares
            .iter()
            .all(|share| !share.inner.is_empty() && admits(&share.inner, &den))
            .then_some(den))
    }
}

#[inline]
fn numerator(value: &RangeInclusive<Rational>, den: &BigInt) -> Option<Unreduced> {
    let [low, high] = [value.start(), value.end()].map(|end| (end * den.clone()).round());
    (low == high).then(|| Unreduced { numer: low.numer(), denom: den.clone() })
}
