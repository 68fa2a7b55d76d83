//! The question, and its options.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use num_bigint::BigInt;

use super::inputs::Inputs;
use super::least::{Search, past_bound};
use super::minimax::Minimax;
use super::ratio::{Proportions, nearest};
use super::shares::Share;
use super::whole::{Doubt, adds_up_over, allot, can_add_up, least_error};
use crate::approx::admitted::admits;
use crate::limits::MAX_COMMON_STEPS;
use crate::search::tolerance::Tolerance;
use crate::{Error, ErrorKind, Expression, Rational, Real, Unreduced};

/// Finds a denominator that several values share.
///
/// For example, the percentages 54%, 69% and 85% could be 7, 9 and 11 out of 13. Set any options,
/// and then call [`fractions`](Self::fractions) or [`ratio`](Self::ratio).
///
/// By default, the result is the smallest q for which each value could have been rounded from some
/// p/q. A float or [`Digits`](crate::Digits) stands for the interval of numbers that round to it,
/// with both ends included. Fractions and whole numbers are exact. If you set a tolerance, each
/// value stands for the numbers within that tolerance instead.
///
/// If you set [`max_den`](Self::max_den) and no tolerance, the rule is different. The result is
/// then the q that minimises the largest error |x − p/q|. A tie goes to the smaller q.
///
/// The search is exact, so it never misses a smaller denominator. It tries only the denominators
/// that suit the most restrictive value, at about a nanosecond each. Exact fractions cost only a
/// least common multiple. If that search is slow and there are at most 20 values, a lattice search
/// is used. Its cost grows with the number of values, but hardly with their precision.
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
    adds_up: bool,
}

impl Common {
    /// Creates a search with no tolerance and no maximum denominator.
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

    /// Sets the largest denominator allowed. If no tolerance is set, the search then minimises the
    /// largest error.
    pub fn max_den(self, max_den: impl Into<BigInt>) -> Self {
        Self { max_den: Some(max_den.into()), ..self }
    }

    /// Treats the values as shares of one whole, so that the numerators from
    /// [`fractions`](Self::fractions) must add up to the denominator.
    ///
    /// If the nearest numerators do not add up, as few of them as possible are changed.
    pub fn adds_up(self) -> Self {
        Self { adds_up: true, ..self }
    }

    /// Whether each value stands for an interval. Otherwise the largest error is minimised.
    pub(crate) fn is_by_intervals(&self) -> bool {
        self.tolerance.is_some() || self.max_den.is_none()
    }

    /// Returns each value x as a fraction over the common denominator q, without reducing it.
    ///
    /// Each numerator is the whole number nearest to q·x, and a tie goes toward zero.
    ///
    /// # Errors
    ///
    /// - There are no values, or one is NaN or infinite.
    /// - The tolerance is negative, or `max_den` is below 1.
    /// - A value is not known to be a fraction, and neither `max_den` nor a tolerance above 0 is
    ///   set.
    /// - No denominator up to `max_den` meets the tolerance.
    /// - [`adds_up`](Self::adds_up) is set, and the values cannot add up to 1.
    /// - The search takes more than [`MAX_COMMON_STEPS`] steps.
    pub fn fractions(
        &self,
        values: impl IntoIterator<Item: Real>,
    ) -> Result<Vec<Unreduced>, Error> {
        self.fractions_in_steps(values, MAX_COMMON_STEPS)
    }

    pub(crate) fn fractions_in_steps(
        &self,
        values: impl IntoIterator<Item: Real>,
        steps: u64,
    ) -> Result<Vec<Unreduced>, Error> {
        self.solve(values, steps, |inputs, search, doubt| {
            self.over_one_denominator(&inputs.shares(), search, doubt)
        })
    }

    /// Returns small whole numbers in the same proportions as the values, as for a recipe.
    ///
    /// The values are scaled so that the largest magnitude becomes a whole number q, and each is
    /// rounded to the nearest whole number. The result uses the smallest q that fits the values. It
    /// fits if there is one factor t > 0 such that each whole number, times t, lies in the interval
    /// that its value stands for.
    ///
    /// If no tolerance is set, two values whose intervals do not overlap, or only touch, never get
    /// the same whole number. If only [`max_den`](Self::max_den) is set, q is chosen to minimise
    /// the largest error instead.
    ///
    /// # Errors
    ///
    /// As for [`fractions`](Self::fractions). It is also an error if the interval of the largest
    /// value contains zero.
    pub fn ratio(&self, values: impl IntoIterator<Item: Real>) -> Result<Vec<BigInt>, Error> {
        self.solve(values, MAX_COMMON_STEPS, |inputs, search, _| self.parts(inputs, search))
    }

    /// Narrows the values until `answer` gives one, which it does once the outer intervals and the
    /// inner ones agree.
    fn solve<T>(
        &self,
        values: impl IntoIterator<Item: Real>,
        steps: u64,
        answer: impl Fn(&Inputs, &mut Search, Doubt) -> Result<Option<T>, Error>,
    ) -> Result<T, Error> {
        let values: Vec<_> = values.into_iter().collect();
        let values: Vec<&dyn Real> = values.iter().map(|x| x as &dyn Real).collect();
        let mut inputs = Inputs::new(&values, self.tolerance.as_ref(), self.max_den.as_ref())?;
        let mut search = Search::new(steps);
        loop {
            if let Some(answer) = answer(&inputs, &mut search, Doubt::Narrow)? {
                return Ok(answer);
            }
            match inputs.narrow() {
                Err(error) if self.adds_up => {
                    return answer(&inputs, &mut search, Doubt::Tie)?.ok_or(error);
                }
                narrowed => narrowed?,
            }
        }
    }

    fn parts(&self, inputs: &Inputs, search: &mut Search) -> Result<Option<Vec<BigInt>>, Error> {
        let shares = inputs.shares();
        let Some(largest) = inputs.largest(&shares)? else { return Ok(None) };
        if self.is_by_intervals() {
            let proportions = Proportions::new(shares, &largest, self.tolerance.is_none());
            return proportions.least(search, self.max_den.as_ref());
        }
        let scaled: Vec<Share> = shares.iter().map(|share| share.over(&largest)).collect();
        let found = Self { adds_up: false, ..self.clone() }.over_one_denominator(
            &scaled,
            search,
            Doubt::Narrow,
        )?;
        Ok(found.map(|fractions| fractions.into_iter().map(|share| share.numer).collect()))
    }

    fn over_one_denominator(
        &self,
        shares: &[Share],
        search: &mut Search,
        doubt: Doubt,
    ) -> Result<Option<Vec<Unreduced>>, Error> {
        let each = |interval: fn(&Share) -> &RangeInclusive<Rational>| {
            shares.iter().map(|share| interval(share).clone()).collect::<Vec<_>>()
        };
        let (values, outer, inner) =
            (each(|share| &share.value), each(|share| &share.outer), each(|share| &share.inner));
        let lows = || values.iter().map(|value| value.start().clone()).collect::<Vec<Rational>>();
        let (max_den, adds_up) = (self.max_den.as_ref(), self.adds_up);
        let den = match max_den.filter(|_| !self.is_by_intervals()) {
            Some(_) if adds_up && values.iter().any(|value| value.start() != value.end()) => {
                let message =
                    "shares that add up must be known to be fractions; give a tolerance too";
                return Err(Error::new(ErrorKind::Irrational, message));
            }
            Some(max_den) => Minimax { values: &values, max_den, search, adds_up }.find()?,
            None if adds_up && !can_add_up(&outer) => {
                let message = "no numbers that the values stand for add up to 1; give every share, or a wider tolerance";
                return Err(Error::new(ErrorKind::NoSolution, message));
            }
            None if adds_up => {
                let den = search.least_adding_up(&outer, max_den)?.ok_or_else(past_bound)?;
                adds_up_over(&inner, &den).then_some(den)
            }
            None => {
                let den = search.least(&BigInt::ONE, &outer, max_den)?.ok_or_else(past_bound)?;
                let is_admitted = |ends: &RangeInclusive<_>| !ends.is_empty() && admits(ends, &den);
                inner.iter().all(is_admitted).then_some(den)
            }
        };
        let Some(den) = den else { return Ok(None) };
        let nums: Option<Vec<BigInt>> = values.iter().map(|value| nearest(value, &den)).collect();
        let nums = match nums {
            Some(nums) if adds_up && self.is_by_intervals() => allot(nums, shares, &den, doubt),
            Some(nums) if adds_up => {
                let error = least_error(&lows(), &den);
                let radius = error.clone()..=error;
                let around = |value| Share::around(value, &radius);
                allot(nums, &values.into_iter().map(around).collect::<Vec<_>>(), &den, doubt)
            }
            nums => nums,
        };
        Ok(nums.map(|nums| {
            nums.into_iter().map(|numer| Unreduced { numer, denom: den.clone() }).collect()
        }))
    }
}
