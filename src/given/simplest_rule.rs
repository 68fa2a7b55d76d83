//! The choice among the ways to ask for the simplest fraction.

use super::remark::Noted;
use super::value::Given;
use crate::{Error, Expression, Rational};

/// The range of numbers in which [`Given::simplest_by`] looks for the simplest fraction.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SimplestRule {
    /// The numbers that round to the digits or the float. See [`Given::simplest`].
    Rounded,
    /// The numbers that give the digits when truncated. See [`Given::truncated`].
    Truncated,
    /// The numbers that round to the digits, if an exact half may round either way. See
    /// [`Given::with_halves`].
    Halves,
    /// The numbers within this many units in the last place. See [`Given::simplest_within_ulps`].
    Ulps(u64),
    /// The numbers within this absolute tolerance. See [`Given::simplest_within`].
    Within(Expression),
    /// The numbers within this relative tolerance. See [`Given::simplest_within_relative`].
    Relative(Expression),
}

impl Given {
    /// Returns the simplest fraction under a rule that is chosen at run time.
    ///
    /// # Errors
    ///
    /// As for the method that the chosen [`SimplestRule`] refers to.
    ///
    /// ```
    /// let digits: mediant::Given = "0.666".parse()?;
    /// assert_eq!(digits.simplest_by(&mediant::SimplestRule::Truncated)?.answer.to_string(), "2/3");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn simplest_by(&self, rule: &SimplestRule) -> Result<Noted<Rational>, Error> {
        let answer = match rule {
            SimplestRule::Rounded => return self.simplest(),
            SimplestRule::Truncated => return self.truncated()?.simplest(),
            SimplestRule::Halves => return self.with_halves()?.simplest(),
            SimplestRule::Ulps(count) => self.simplest_within_ulps(*count),
            SimplestRule::Within(tolerance) => self.simplest_within(tolerance),
            SimplestRule::Relative(tolerance) => self.simplest_within_relative(tolerance),
        }?;
        Ok(Noted::new(answer, None))
    }
}
