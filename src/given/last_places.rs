//! A value that went through several roundings, and is a few last places off.

use core::ops::Bound::{Excluded, Included};

use super::remark::Remark;
use super::value::Given;
use crate::euclid::Fraction;
use crate::rational::Small;
use crate::rational::float::Float;
use crate::syntax::{Note, Source};
use crate::{Error, Rational, simplest_within};

/// A fraction counts as far simpler if its denominator is this many times smaller. About 3 random
/// values in this many have such a fraction within the widest tolerance that is tried.
const FAR: u16 = 10_000;

const PLACES_TRIED: [u64; 5] = [1, 2, 4, 8, 16];

impl Given {
    /// Returns the simplest fraction within `count` units in the last place (ulps) of the value.
    ///
    /// Both ends of that interval are included. For a float, the unit is its last binary place. For
    /// digits, it is their last decimal place. An exact fraction is returned unchanged.
    ///
    /// # Errors
    ///
    /// As for [`fraction`](Self::fraction).
    ///
    /// ```
    /// let sum = mediant::Given::from(0.1 + 0.2);
    /// assert_eq!(sum.simplest_within_ulps(1)?.to_string(), "3/10");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn simplest_within_ulps(&self, count: u64) -> Result<Rational, Error> {
        simplest_within(self.fraction()?, self.last_place()? * count)
    }

    fn last_place(&self) -> Result<Rational, Error> {
        let of_float = |float: Float| Rational::dyadic(1.into(), float.exponent.into());
        Ok(match &self.kind {
            Source::Double(x) => of_float(Float::from_f64(*x)?),
            Source::Single(x) => of_float(Float::from_f32(*x)?),
            Source::OtherFloat(float) => float.last_place(),
            _ => match self.interval()? {
                Some((Included(low) | Excluded(low), Included(high) | Excluded(high))) => {
                    high - low
                }
                _ => Rational::ZERO,
            },
        })
    }

    /// A remark where a few last places would give a far simpler fraction than `simplest`.
    pub(super) fn simpler_nearby(&self, simplest: &Rational) -> Option<Remark> {
        // Digits count only where they are as many as a double's.
        let precision = match &self.kind {
            Source::Double(_) | Source::Digits(_) => f64::MANTISSA_DIGITS,
            Source::Single(_) => f32::MANTISSA_DIGITS,
            _ => return None,
        };
        let den = simplest.small()?.den.get();
        may_have_simpler_nearby(simplest, precision).then(|| self.remark_on_places(den))?
    }

    #[cold]
    fn remark_on_places(&self, den: u64) -> Option<Remark> {
        let simpler = |count: u64| {
            let near = self.simplest_within_ulps(count).ok()?;
            (near.denom() * FAR <= den.into()).then_some((count, near))
        };
        simpler(PLACES_TRIED[4])?;
        let (count, near) = PLACES_TRIED.into_iter().find_map(simpler)?;
        Some(Remark::with(
            Note::SimplerWithUlps,
            format_args!("it is {near} if they may be off by {count}"),
        ))
    }
}

/// Two fractions are at least 1/(q·q′) apart, so p·q must be long for p/q to have a far simpler
/// neighbour within a few last places.
#[inline]
pub(super) fn may_have_simpler_nearby(simplest: &Rational, precision: u32) -> bool {
    simplest.small().map(Small::magnitude).is_some_and(|Fraction { num, den }| {
        num.min(den) >= FAR.into()
            && (u128::from(num) * u128::from(den)) >> precision >= u128::from(FAR / 40)
    })
}
