//! All best approximations.

use num_bigint::{BigUint, Sign};

use super::Approx;
use super::best_runs::BestRuns;
use crate::euclid::{Fraction, Steps};
use crate::real::{decide_each, until_error};
use crate::{Error, Rational, Real};

impl Approx {
    /// Returns all the best approximations of `x` within the bounds, lazily.
    ///
    /// These are the fractions that [`best`](Self::best) returns as `max_den` grows from 1. Each is
    /// closer than the one before. If `x` is irrational and no bound is set, the iterator never
    /// ends.
    ///
    /// An item costs two multiplications. Each term of the continued fraction that is an even
    /// number also costs one comparison with `x`.
    ///
    /// # Errors
    ///
    /// As for [`best`](Self::best), except that no bound is needed. An item is an error only if a
    /// term of `x` is invalid, or if `x` is not known precisely enough to decide that item.
    ///
    /// ```
    /// use mediant::{Approx, Number};
    ///
    /// let all = Approx::new().max_den(60).all(Number::PI)?.collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(format!("{all:?}"), "[3, 13/4, 16/5, 19/6, 22/7, 179/57]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn all<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Rational, Error>> + use<X>, Error> {
        self.all_of(&x)
    }

    /// The same, with an iterator that borrows nothing from `x`.
    #[inline(always)]
    pub(super) fn all_of(
        &self,
        x: &dyn Real,
    ) -> Result<impl Iterator<Item = Result<Rational, Error>> + use<>, Error> {
        let approx = self.clone();
        decide_each(x, self.enclosure_for_list(&x)?, move |x| {
            let whole = Some(approx.best_whole(x)?);
            Ok(All { whole, runs: approx.best_runs(x)?, steps: Steps::NONE })
        })
    }

    /// Returns the [convergents](crate::continued_fraction) of `x` that are within the bounds,
    /// lazily.
    ///
    /// The last one is what [`convergent`](Self::convergent) returns. If `x` is irrational and no
    /// bound is set, the iterator never ends.
    ///
    /// # Errors
    ///
    /// As for [`convergent`](Self::convergent), except that no bound is needed. An item is an error
    /// only if a term of `x` is invalid or cannot be decided.
    ///
    /// ```
    /// let within = mediant::Approx::new().max_den(200).convergents(mediant::Number::PI)?;
    /// assert_eq!(format!("{:?}", within.collect::<Result<Vec<_>, _>>()?), "[3, 22/7, 333/106, 355/113]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn convergents<X: Real>(
        &self,
        x: X,
    ) -> Result<impl Iterator<Item = Result<Rational, Error>> + Send + Sync + use<X>, Error> {
        let Fraction { num, den } = self.bounds::<BigUint>(Sign::Plus)?;
        let is_bounded = num.is_some() || den.is_some();
        // The term after the last need not be known, so the last is found by itself.
        let last = if is_bounded { Some(self.convergent(&x)?) } else { None };
        let bounds = self.bounds::<BigUint>(Sign::Minus)?;
        let end = last.clone();
        let earlier = x.terms().convergents().take_while(move |item| match (item, &end) {
            (Ok(convergent), Some(end)) => convergent != end,
            _ => true,
        });
        // A negative value's floor may be past a bound that its later convergents are within.
        let within = earlier.skip_while(move |item| {
            item.as_ref().is_ok_and(|item| item.is_negative() && !bounds.admit(&item.magnitude()))
        });
        Ok(until_error(within.chain(last.map(Ok))))
    }
}

struct All {
    /// The first item, until it is given.
    whole: Option<Rational>,
    runs: BestRuns,
    steps: Steps,
}

impl Iterator for All {
    type Item = Result<Rational, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(parts) = self.steps.next_end() {
                return Rational::from_ints(parts).map(Ok);
            }
            if self.whole.is_some() {
                return self.whole.take().map(Ok);
            }
            match self.runs.advance() {
                Ok(Some(count)) => self.runs.pair.list_last(&count, &mut self.steps),
                Ok(None) => return None,
                Err(error) => return Some(Err(error)),
            }
        }
    }
}
