//! The worst case over a range, and the checks on its arguments.

use alloc::{format, vec};
use core::ops::{Bound, RangeInclusive};

use num_bigint::{BigUint, Sign};

use super::middles::worst_middles;
use super::widest_gap::Search;
use crate::approx::Scale;
use crate::budget::Exhausted;
use crate::limits::MAX_WORST_CASE_STEPS;
use crate::real::{Enclosure, FIRST_PRECISION, Nature, describe, empty_error, value_of};
use crate::{Approx, Error, ErrorKind, Interval, Rational, Real, Rounding};

/// The value in a range that is approximated worst. [`Approx::worst_case`] returns it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct WorstCase {
    /// The value whose closest fraction is furthest from it.
    pub value: Rational,
    /// That closest fraction.
    pub fraction: Rational,
    /// The fraction minus the value. For a relative worst case, it is divided by the absolute value.
    pub error: Rational,
}

impl Approx {
    /// Returns the value in a range for which [`best`](Self::best) has the largest error, with its
    /// fraction and that error. All three are exact.
    ///
    /// The value is an end of the range, or is halfway between two successive fractions within the
    /// bounds. If several of those are equally bad, it is the [simplest](Rational::cmp_simplicity).
    /// Both ends count, even if the range excludes one, since values beside an end come arbitrarily
    /// close to its error.
    ///
    /// Trying sample values is no substitute. The worst errors lie in narrow spikes beside simple
    /// fractions, and samples nearly always miss them.
    ///
    /// For bounds of up to 64 bits, the cost is that of about a hundred calls of `best`. It grows with
    /// the length of the numbers, and not with how many fractions the range holds.
    ///
    /// # Errors
    ///
    /// - The range is empty or unbounded, or an end is not known to be a fraction.
    /// - No bound is set, or the rounding is not [`Nearest`](Rounding::Nearest).
    /// - `best` returns an error for an end of the range.
    /// - The search takes more than [`MAX_WORST_CASE_STEPS`].
    ///
    /// ```
    /// let worst = mediant::Approx::new().max_den(100).worst_case(0.25..=0.75)?;
    /// assert_eq!(worst.value.to_string(), "197/396");
    /// assert_eq!((worst.fraction.to_string(), worst.error.to_string()), ("1/2".into(), "1/396".into()));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn worst_case(&self, interval: impl Interval) -> Result<WorstCase, Error> {
        self.worst_in(&exact_range(&interval)?, &mut Search::exact(Scale::Absolute))
    }

    /// Like [`worst_case`](Self::worst_case), but for the error divided by the absolute value.
    ///
    /// This can take longer if the range holds very many fractions 1/k, or very many whole numbers
    /// that `max_num` restricts. The cost then grows as the fourth root of the bound.
    ///
    /// # Errors
    ///
    /// As for [`worst_case`](Self::worst_case). It is also an error if the range includes 0.
    ///
    /// ```
    /// use mediant::{Approx, Rational};
    ///
    /// let band = Rational::new(3, 10)?..=Rational::new(4, 10)?;
    /// let worst = Approx::new().max_den(4095).worst_case_relative(band)?;
    /// assert_eq!(format!("{:.0} ppm beside {}", worst.error * 1_000_000, worst.fraction), "122 ppm beside 1/3");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn worst_case_relative(&self, interval: impl Interval) -> Result<WorstCase, Error> {
        self.worst_in(&exact_range(&interval)?, &mut Search::exact(Scale::Relative))
    }

    pub(crate) fn worst_in(
        &self,
        range: &RangeInclusive<Rational>,
        search: &mut Search,
    ) -> Result<WorstCase, Error> {
        let bound_bits = self.check_for_worst_case()?;
        check_relative(range, search.scale)?;
        let (low, high) = (range.start(), range.end());
        search.spend(200, bound_bits.max(low.bits()).max(high.bits())).map_err(past_limit)?;
        let mut cases = vec![self.case_at(low.clone(), search.scale)?];
        cases.push(self.case_at(high.clone(), search.scale)?);
        for (sign, nearer, further) in
            [(Sign::Plus, low.clone(), high.clone()), (Sign::Minus, -high, -low)]
        {
            let nearer = nearer.max(Rational::ZERO);
            if nearer < further {
                let middles = worst_middles(nearer, further, self.bounds(sign)?, search);
                for middle in middles.map_err(past_limit)? {
                    let value = if sign == Sign::Minus { -middle } else { middle };
                    cases.push(self.case_at(value, search.scale)?);
                }
            }
        }
        let worst = cases.into_iter().min_by(|a, b| {
            b.error.abs().cmp(&a.error.abs()).then_with(|| a.value.cmp_simplicity(&b.value))
        });
        Ok(worst.expect("the ends are cases"))
    }

    /// The closest fraction to one value, and its error. For a relative error the value is not 0.
    pub(crate) fn case_at(&self, value: Rational, scale: Scale) -> Result<WorstCase, Error> {
        let fraction = self.best(&value)?;
        let error = match scale {
            Scale::Absolute => &fraction - &value,
            Scale::Relative => (&fraction - &value) / value.abs(),
        };
        Ok(WorstCase { value, fraction, error })
    }

    /// Returns the length of the longer bound.
    pub(crate) fn check_for_worst_case(&self) -> Result<u64, Error> {
        let refusal = |message: &str| Err(Error::new(ErrorKind::InvalidArgument, message));
        if self.rounding != Rounding::Nearest {
            return refusal("the worst case is known only for rounding to the nearest fraction");
        }
        let bounds = self.bounds::<BigUint>(Sign::Plus)?;
        match bounds.num.iter().chain(&bounds.den).map(BigUint::bits).max() {
            Some(bits) => Ok(bits),
            None => refusal("a worst case needs a bound on the denominator or the numerator"),
        }
    }
}

pub(crate) fn check_relative(range: &RangeInclusive<Rational>, scale: Scale) -> Result<(), Error> {
    if scale == Scale::Relative && range.contains(&Rational::ZERO) {
        let message = format!(
            "the range from {} to {} includes 0, which has no relative error; keep to one side of 0, \
             or use the absolute error",
            range.start().brief(),
            range.end().brief()
        );
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    Ok(())
}

/// The interval with both its ends, which must be fractions.
pub(crate) fn exact_range(interval: &impl Interval) -> Result<RangeInclusive<Rational>, Error> {
    let start = interval.start_bound().map(|x| x as &dyn Real);
    let end = interval.end_bound().map(|x| x as &dyn Real);
    let (low, high) = (exact_end(start)?, exact_end(end)?);
    let is_closed = matches!((start, end), (Bound::Included(_), Bound::Included(_)));
    if low > high || low == high && !is_closed {
        return Err(empty_error(start, end));
    }
    Ok(low..=high)
}

fn exact_end(end: Bound<&dyn Real>) -> Result<Rational, Error> {
    let Some(end) = value_of(end) else {
        return Err(Error::new(
            ErrorKind::InvalidArgument,
            "a worst case needs a range with two ends",
        ));
    };
    let enclosure = Enclosure::exact_if_possible(end, FIRST_PRECISION)?;
    if let Some(exact) = enclosure.exact() {
        return Ok(exact.clone());
    }
    if enclosure.nature() == Some(Nature::Coarse) {
        return Err(enclosure.too_coarse());
    }
    let message = format!(
        "an end of the range is {}, which is not known to be a fraction; round it to a decimal",
        describe(end)
    );
    Err(Error::new(ErrorKind::Irrational, message))
}

fn past_limit(_: Exhausted) -> Error {
    let message = format!(
        "the search for the worst case is past the limit of {MAX_WORST_CASE_STEPS} steps; \
         narrow the range, or lower the bound or the precision"
    );
    Error::new(ErrorKind::LimitExceeded, message)
}
