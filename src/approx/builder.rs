//! Bounds and rounding, combined.

use alloc::format;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::Ratio;
use num_traits::{Signed, ToPrimitive};

use super::bounds::{Bounds, positive_bound};
use super::descent::{Pick, best_in_words, fraction_in_words};
use super::type_range::TypeRange;
use super::{Bracket, Rounding};
use crate::euclid::Fraction;
use crate::rational::Small;
use crate::real::{FIRST_REACH, Form, StandIn, describe, reach_for};
use crate::{Error, ErrorKind, PrimitiveInteger, Rational, Real};

/// Approximation within bounds of any size: set the bounds, then ask about any number of values.
///
/// Bounds are inclusive and must be at least 1, which each question checks. A question costs no
/// more than expanding the value as far as the bounds go, and stays in machine words where the
/// value and the bounds fit them.
///
/// ```
/// use mediant::{Approx, Number, Rounding};
///
/// let approx = Approx::new().max_den(100);
/// assert_eq!(approx.best(Number::PI)?.to_string(), "311/99");
/// assert_eq!(approx.convergent(Number::PI)?.to_string(), "22/7");
/// assert_eq!(approx.max_num(20).round(Rounding::Down).best(Number::PI)?.to_string(), "3");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Approx {
    max_num: Option<BigInt>,
    max_den: Option<BigInt>,
    pub(super) type_range: Option<TypeRange>,
    pub(super) rounding: Rounding,
}

impl Approx {
    /// Starts with no bounds, rounding to nearest.
    pub fn new() -> Self {
        Self::default()
    }

    /// Bounds the denominator.
    pub fn max_den(self, max_den: impl Into<BigInt>) -> Self {
        Self { max_den: Some(max_den.into()), ..self }
    }

    /// Bounds the numerator's magnitude. Past it, the closest fraction is ±`max_num`/1.
    pub fn max_num(self, max_num: impl Into<BigInt>) -> Self {
        Self { max_num: Some(max_num.into()), ..self }
    }

    /// Bounds both parts by the whole range of an integer type, besides any other bounds. A value
    /// outside that range is an error.
    pub fn within_type<T: PrimitiveInteger>(self) -> Self {
        Self { type_range: Some(TypeRange::of::<T>()), ..self }
    }

    /// Sets the side for [`best`](Self::best) and [`all`](Self::all).
    pub fn round(self, rounding: Rounding) -> Self {
        Self { rounding, ..self }
    }

    /// Returns the closest fraction within the bounds, on the side that the rounding allows. A
    /// tie goes to the simpler one. [`Deviation`](crate::Deviation) gives its error.
    ///
    /// # Errors
    ///
    /// - A bound is below 1.
    /// - `x` is not finite, or is outside the integer type.
    /// - There is no bound, and `x` is known only by its terms, as an irrational is.
    /// - `x` is past `max_num`, and the rounding is away from zero.
    pub fn best(&self, x: impl Real) -> Result<Rational, Error> {
        self.best_of(&x)
    }

    /// Returns [`best`](Self::best) [`within_type`](Self::within_type) `T`, as a ratio of that type.
    ///
    /// # Errors
    ///
    /// As for [`best`](Self::best).
    ///
    /// ```
    /// use mediant::{Approx, Number, Rounding};
    ///
    /// let below = Approx::new().round(Rounding::Down).fit::<u8>(Number::PI)?;
    /// assert_eq!(below.into_raw(), (245, 78));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn fit<T: PrimitiveInteger>(&self, x: impl Real) -> Result<Ratio<T>, Error> {
        self.clone().within_type::<T>().best(x)?.to_ratio()
    }

    /// Returns the greatest fraction within the bounds at or below `x`, and the least at or
    /// above. Both are `x` if it is within them, and past `max_num` the outer one is missing.
    ///
    /// # Errors
    ///
    /// As for [`best`](Self::best), except that the rounding plays no part.
    ///
    /// ```
    /// let bracket = mediant::Approx::new().max_den(10).bracket(0.35)?;
    /// assert_eq!(bracket.lower.unwrap().to_string(), "1/3");
    /// assert_eq!(bracket.upper.unwrap().to_string(), "3/8");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn bracket(&self, x: impl Real) -> Result<Bracket, Error> {
        self.ask(&x, |x, bounds| {
            let descent = bounds.descend(x);
            let side = |rounding| descent.pick(x.sign(), Pick::rounding(rounding, x.sign()));
            Bracket { lower: side(Rounding::Down), upper: side(Rounding::Up) }
        })
    }

    /// Returns the last convergent within the bounds, which minimises |q·x − p| and is often
    /// much simpler than the closest fraction. The rounding plays no part.
    ///
    /// # Errors
    ///
    /// As for [`bracket`](Self::bracket), or no convergent is within `max_num`.
    pub fn convergent(&self, x: impl Real) -> Result<Rational, Error> {
        // The sign keeps apart the two intervals that have no answer.
        let last = self.ask(&x, |x, bounds| last_convergent(x, bounds).ok_or(x.sign()))?;
        last.map_err(|_| past_max_num(&x, "no convergent is within the bounds"))
    }

    pub(super) fn best_of(&self, x: &dyn Real) -> Result<Rational, Error> {
        // Matched in place, since copying what has just been written stalls the processor.
        match &x.form() {
            &Ok(Form::Double(x)) => {
                if let Some(best) =
                    best_in_words(x, self.rounding, |sign| self.word_bounds(x, sign))
                {
                    return Ok(best);
                }
            }
            Ok(Form::Fraction(x)) => {
                if let Some(Small { num, den }) = self.best_of_words(x) {
                    return Ok(Rational::from_words(num, den.get()));
                }
            }
            _ => {}
        }
        self.best_by(x, &mut self.stand_in(x)?)
    }

    pub(super) fn best_by(&self, x: &dyn Real, stand_in: &mut StandIn) -> Result<Rational, Error> {
        let best = self.ask_by(x, stand_in, |x, bounds| {
            bounds.descend(x).pick(x.sign(), Pick::rounding(self.rounding, x.sign()))
        })?;
        best.ok_or_else(|| past_max_num(x, "it cannot be rounded away from zero"))
    }

    /// The bounds on an answer for `x`, where words hold them and `x` is surely within the type.
    pub(super) fn word_bounds(&self, x: f64, sign: Sign) -> Option<Fraction<u64>> {
        let Fraction { num, den } = self.saturated_bounds(sign)?;
        let is_within = self.type_range.is_none_or(|range| range.surely_holds(x));
        is_within.then_some(Fraction {
            num: num.try_into().unwrap_or(u64::MAX),
            den: den.try_into().ok()?,
        })
    }

    /// The shortcut for a fraction of two words. It gives `None` for any error.
    #[inline(always)]
    fn best_of_words(&self, x: &Rational) -> Option<Small> {
        let value = x.small().filter(|_| self.type_range.is_none_or(|range| range.holds(x)))?;
        let bound =
            self.saturated_bounds(x.sign())?.map(|bound| bound.try_into().unwrap_or(u64::MAX));
        fraction_in_words(value, self.rounding, &bound)
    }

    /// With the greatest `u128` for a bound that is missing or past it, or `None` if one is below 1.
    #[inline]
    pub(super) fn saturated_bounds(&self, sign: Sign) -> Option<Fraction<u128>> {
        let least = |bound: &Option<BigInt>, sign: Sign| {
            let of_type = self.type_range.map_or(u128::MAX, |range| range.max_num(sign));
            let Some(bound) = bound else { return Some(of_type) };
            bound.is_positive().then(|| bound.to_u128().map_or(of_type, |bound| bound.min(of_type)))
        };
        Some(Fraction { num: least(&self.max_num, sign)?, den: least(&self.max_den, Sign::Plus)? })
    }

    fn ask<T: PartialEq>(
        &self,
        x: &dyn Real,
        question: impl Fn(&Rational, &Bounds) -> T,
    ) -> Result<T, Error> {
        self.ask_by(x, &mut self.stand_in(x)?, question)
    }

    /// Puts a question to a value that is within the integer type.
    fn ask_by<T: PartialEq>(
        &self,
        x: &dyn Real,
        stand_in: &mut StandIn,
        question: impl Fn(&Rational, &Bounds) -> T,
    ) -> Result<T, Error> {
        let answer = stand_in.decide(|x| {
            let bounds = self.bounds(x.sign())?;
            Ok(match self.type_range {
                Some(range) if !range.holds(x) => Err((range, x.sign())),
                _ => Ok(question(x, &bounds)),
            })
        })?;
        answer.map_err(|(range, _)| range.outside_error(x))
    }

    /// A stand-in that reaches as far as the bounds.
    fn stand_in(&self, x: &dyn Real) -> Result<StandIn, Error> {
        let Bounds { num, den } = self.bounds(Sign::Plus)?;
        if let Some(bits) = num.iter().chain(&den).map(BigUint::bits).min() {
            return StandIn::new(x, reach_for(bits));
        }
        let stand_in = StandIn::exact_if_possible(x, FIRST_REACH)?;
        if stand_in.exact().is_some() {
            return Ok(stand_in);
        }
        let message = format!(
            "{} is not known to be a fraction; bound the denominator or the numerator",
            describe(x)
        );
        Err(Error::new(ErrorKind::Irrational, message))
    }

    /// The bounds on the parts of an answer with this sign.
    #[inline]
    pub(super) fn bounds(&self, sign: Sign) -> Result<Bounds, Error> {
        let bound = |name: &str, bound: &Option<BigInt>, of_type: Option<u128>| {
            let bound =
                bound.as_ref().map(|bound| positive_bound(name, bound).cloned()).transpose()?;
            Ok(bound.into_iter().chain(of_type.map(BigUint::from)).min())
        };
        Ok(Bounds {
            num: bound("max_num", &self.max_num, self.type_range.map(|range| range.max_num(sign)))?,
            den: bound(
                "max_den",
                &self.max_den,
                self.type_range.map(|range| range.max_num(Sign::Plus)),
            )?,
        })
    }
}

fn last_convergent(x: &Rational, bounds: &Bounds) -> Option<Rational> {
    let convergent = bounds.descend(x).pick(x.sign(), Pick::Convergent)?;
    if !(x.is_negative() && convergent.is_integer()) {
        return Some(convergent);
    }
    // The descent saw |x|. The floor comes first, so the whole convergents of a negative x differ
    // from those: the floor, and the ceiling too if that is strictly nearer.
    let is_ceiling = x.ceil() - x < Rational::from_words(1, 2);
    Some(if is_ceiling { x.ceil() } else { x.floor() }).filter(|whole| bounds.admit(whole))
}

fn past_max_num(x: &dyn Real, consequence: &str) -> Error {
    let message =
        format!("{} is past the numerator's bound, so {consequence}; raise the bound", describe(x));
    Error::new(ErrorKind::OutOfRange, message)
}
