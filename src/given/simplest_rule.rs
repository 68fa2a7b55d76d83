//! The choice among the ways to ask for the simplest fraction.

use super::remark::Noted;
use super::value::Given;
use crate::{Error, Expression, Rational};

/// Which numbers [`Given::simplest_by`] seeks the simplest fraction among.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SimplestRule {
    /// Those that round to the digits or the float, as for [`Given::simplest`].
    Rounded,
    /// Those that are cut off to the digits, as for [`Given::truncated`].
    Truncated,
    /// Those that round to the digits with halves going either way, as for [`Given::with_halves`].
    Halves,
    /// Those within this many last places, as for [`Given::simplest_within_ulps`].
    Ulps(u64),
    /// Those within this tolerance, as for [`Given::simplest_within`].
    Within(Expression),
    /// Those within this share of the value, as for [`Given::simplest_within_relative`].
    Relative(Expression),
}

impl Given {
    /// Returns the simplest fraction under a rule that is chosen at run time.
    ///
    /// # Errors
    ///
    /// As for the method that the rule names.
    ///
    /// ```
    /// let digits: mediant::Given = "0.666".parse()?;
    /// assert_eq!(digits.simplest_by(&mediant::SimplestRule::Truncated)?.answer.to_string(), "2/3");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[inline]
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
