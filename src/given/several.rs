//! The questions about several values, with a remark where another option would suit them better.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use num_bigint::BigInt;

use super::remark::{Noted, Remark};
use super::value::Given;
use crate::limits::MAX_COMMON_STEPS;
use crate::syntax::Note;
use crate::{Common, Error, Rational, Unreduced};

/// A ratio is short if no part is past this.
const SHORT_PART: u8 = 100;

/// A ratio is far simpler than one whose largest part is this many times its own.
const FAR: u8 = 10;

/// A search that only feeds a remark gets this many steps, so that it does not hold up the answer.
const REMARK_STEPS: u64 = MAX_COMMON_STEPS / 32;

impl Given {
    /// Returns the values over a common denominator, as [`Common::fractions`] does.
    ///
    /// The result has a remark if the values look like shares of one whole, but the numerators do
    /// not add up to the denominator.
    ///
    /// # Errors
    ///
    /// As for [`Common::fractions`].
    pub fn common(values: &[Self], common: &Common) -> Result<Noted<Vec<Unreduced>>, Error> {
        let shares = common.fractions(values)?;
        let (sum, den): (BigInt, _) =
            (shares.iter().map(Unreduced::numer).sum(), shares[0].denom());
        let may_be_shares = sum != den
            && shares.len() > 1
            && shares.iter().all(|share| (BigInt::ZERO..=den.clone()).contains(&share.numer))
            // Rounding each share moves the sum by less than their number.
            && (&sum - &den).magnitude() < &shares.len().into()
            && common.is_by_intervals();
        let mended = may_be_shares
            .then(|| common.clone().adds_up().fractions_in_steps(values, REMARK_STEPS).ok())
            .flatten();
        let remark = mended.map(|mended| {
            let total = Rational::from(mended[0].denom());
            Remark::with(
                Note::SharesDoNotAddUp,
                format_args!("shares of one whole need a total of {total}"),
            )
        });
        Ok(Noted::new(shares, remark))
    }

    /// Splits a ratio such as `3:8:8` at its colons. Parse the pieces, and pass them to
    /// [`ratio`](Self::ratio).
    pub fn split_ratio(text: &str) -> Vec<&str> {
        text.split([':', '：']).map(str::trim).collect()
    }

    /// Returns small whole numbers in the same proportions as the values, as [`Common::ratio`]
    /// does.
    ///
    /// If `common` has no options set, a remark may offer another ratio. That is the exact ratio of
    /// the values as typed, if it is short and differs from the result. Otherwise it is the ratio
    /// within 1%, if that is far simpler.
    ///
    /// # Errors
    ///
    /// As for [`Common::ratio`].
    pub fn ratio(values: &[Self], common: &Common) -> Result<Noted<Vec<BigInt>>, Error> {
        let parts = common.ratio(values)?;
        let other = |options: Common, most: BigInt| {
            let other = options.max_den(most).ratio(values).ok().filter(|other| *other != parts)?;
            Some(other.iter().map(BigInt::to_string).collect::<Vec<String>>().join(":"))
        };
        let as_typed = || {
            let ratio = other(Common::new().within(0), SHORT_PART.into())?;
            Some(Remark::with(
                Note::RatioAsRounded,
                format_args!("exactly as typed they are {ratio}"),
            ))
        };
        let looser = || {
            let largest = parts.iter().map(BigInt::magnitude).max()?;
            let most = BigInt::from(largest / FAR).min(SHORT_PART.into());
            let ratio = other(Common::new().relative(Rational::new_const(1, 100)), most)?;
            Some(Remark::with(
                Note::SimplerWithTolerance,
                format_args!("within 1% they are {ratio}"),
            ))
        };
        let remark = (*common == Common::new()).then(|| as_typed().or_else(looser)).flatten();
        Ok(Noted::new(parts, remark))
    }
}
