//! Bounds and rounding, combined.

use alloc::format;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::Ratio;

use super::bounds::positive_bound;
use super::descent::ShortValue;
use super::neighbors::Neighbors;
use super::type_range::TypeRange;
use super::{Bracket, Rounding};
use crate::euclid::Fraction;
use crate::euclid::bounded::Bounds;
use crate::real::{Enclosure, FIRST_PRECISION, Word, describe, precision_for};
use crate::{Error, ErrorKind, PrimitiveInteger, Rational, Real};

/// A builder for approximations that need more options than [`best_approx`](crate::best_approx)
/// has.
///
/// Set the bounds and the rounding once, and then approximate as many values as you like. A *bound*
/// is a maximum for the denominator, or for the absolute value of the numerator. Bounds are
/// inclusive and may be integers of any size. A bound below 1 is reported as an error when you
/// approximate a value, not when you set it.
///
/// A call costs no more than expanding the value's continued fraction until it passes the bounds.
/// It uses machine integers if the value and the bounds fit them.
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
    /// Creates a builder that has no bounds and rounds to the nearest fraction.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the largest denominator allowed.
    pub fn max_den(self, max_den: impl Into<BigInt>) -> Self {
        Self { max_den: Some(max_den.into()), ..self }
    }

    /// Sets the largest absolute value allowed for the numerator. For a value beyond ±`max_num`,
    /// the closest fraction is ±`max_num`/1.
    pub fn max_num(self, max_num: impl Into<BigInt>) -> Self {
        Self { max_num: Some(max_num.into()), ..self }
    }

    /// Requires the numerator and the denominator to fit the integer type `T`. Other bounds still
    /// apply. Approximating a value outside the range of `T` is then an error.
    pub fn within_type<T: PrimitiveInteger>(self) -> Self {
        Self { type_range: Some(TypeRange::of::<T>()), ..self }
    }

    /// Sets which side of the value the result may lie on, for [`best`](Self::best) and
    /// [`all`](Self::all).
    #[inline]
    pub fn round(self, rounding: Rounding) -> Self {
        Self { rounding, ..self }
    }

    /// Returns the fraction closest to `x` within the bounds, on the side that the rounding allows.
    ///
    /// If two are equally close, it returns the [simpler](Rational::cmp_simplicity) one. Use
    /// [`Deviation`](crate::Deviation) to find how far the result is from `x`.
    ///
    /// # Errors
    ///
    /// - A bound is below 1.
    /// - `x` is NaN or infinite, or is outside the range set by [`within_type`](Self::within_type).
    /// - No bound is set, and `x` is not known to be a fraction.
    /// - `x` is beyond ±`max_num`, and the rounding direction is away from zero.
    #[inline]
    pub fn best(&self, x: impl Real) -> Result<Rational, Error> {
        match x.in_machine_words() {
            Some(x) => self.best_of_word(x),
            None => self.best_by(&x, &mut self.enclosure(&x)?),
        }
    }

    /// Like [`best`](Self::best), but returns a `Ratio<T>`. The numerator and the denominator are
    /// kept within the range of `T`, as by [`within_type`](Self::within_type).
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

    /// Returns the closest fraction within the bounds on each side of `x`.
    ///
    /// `lower` is the greatest one at or below `x`, and `upper` is the least one at or above it. If
    /// `x` is itself a fraction within the bounds, both equal `x`. If `x` is beyond ±`max_num`, the
    /// one further from zero is `None`.
    ///
    /// # Errors
    ///
    /// As for [`best`](Self::best), except that the rounding is ignored.
    ///
    /// ```
    /// let bracket = mediant::Approx::new().max_den(10).bracket(0.35)?;
    /// assert_eq!(bracket.lower.unwrap().to_string(), "1/3");
    /// assert_eq!(bracket.upper.unwrap().to_string(), "3/8");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn bracket(&self, x: impl Real) -> Result<Bracket, Error> {
        match x.in_machine_words() {
            Some(x) => self.bracket_of_word(x),
            None => self.ask(&x, &mut self.enclosure(&x)?, |_, neighbors| neighbors.bracket),
        }
    }

    /// Returns the last [convergent](crate::continued_fraction) of `x` that is within the bounds.
    ///
    /// This fraction p/q minimises |q·x − p|, whereas [`best`](Self::best) minimises |x − p/q|. It
    /// is often much simpler than the closest fraction. The rounding is ignored.
    ///
    /// # Errors
    ///
    /// As for [`bracket`](Self::bracket). It is also an error if no convergent is within `max_num`.
    pub fn convergent(&self, x: impl Real) -> Result<Rational, Error> {
        const NONE: &str = "no convergent is within the bounds";
        if let Some(x) = x.in_machine_words() {
            return self
                .neighbors_of_word(x)?
                .convergent
                .ok_or_else(|| past_max_num(&x.describe(), NONE));
        }
        // With the sign, two ends that are past opposite bounds do not count as agreeing.
        let last = self.ask(&x, &mut self.enclosure(&x)?, |sign, neighbors| {
            neighbors.convergent.ok_or(sign)
        })?;
        last.map_err(|_| past_max_num(&describe(&x), NONE))
    }

    #[inline(always)]
    fn best_of_word(&self, x: Word) -> Result<Rational, Error> {
        let best = match self.in_words(x) {
            Some((value, bounds)) => value.best(self.rounding, &bounds),
            None => self.neighbors_of_word(x)?.best(self.rounding),
        };
        best.ok_or_else(|| past_max_num(&x.describe(), NOT_ROUNDED))
    }

    #[inline]
    fn bracket_of_word(&self, x: Word) -> Result<Bracket, Error> {
        let Some((value, bounds)) = self.in_words(x) else {
            return Ok(self.neighbors_of_word(x)?.bracket);
        };
        let [lower, upper] = [Rounding::Down, Rounding::Up].map(|side| value.best(side, &bounds));
        Ok(Bracket { lower, upper })
    }

    /// The value and its bounds, if the descent in words can take them. Everything else, and so
    /// every error, is left to [`Self::neighbors_of_word`].
    #[inline(always)]
    fn in_words(&self, x: Word) -> Option<(ShortValue, Bounds<u64>)> {
        let value = ShortValue::new(x).ok()??;
        let bounds = self.bounds(value.sign).ok()?;
        let is_within_type = self.type_range.is_none_or(|range| range.surely_holds(x));
        (is_within_type && value.has_short_answer(&bounds)).then_some((value, bounds))
    }

    pub(super) fn best_by(
        &self,
        x: &dyn Real,
        enclosure: &mut Enclosure,
    ) -> Result<Rational, Error> {
        let best = self.ask(x, enclosure, |_, neighbors| neighbors.best(self.rounding))?;
        best.ok_or_else(|| past_max_num(&describe(x), NOT_ROUNDED))
    }

    #[inline]
    fn neighbors_of_word(&self, word: Word) -> Result<Neighbors, Error> {
        self.bounds::<u64>(Sign::Plus)?;
        let x = word.value()?;
        match self.type_range {
            Some(range) if !range.holds(&x) => Err(range.outside_error(&word.describe())),
            _ => Ok(Neighbors::of_short(&x, self.bounds(x.sign())?)),
        }
    }

    /// Puts a question, about its sign and neighbours, to a value that is within the integer type.
    fn ask<T: PartialEq>(
        &self,
        x: &dyn Real,
        enclosure: &mut Enclosure,
        question: impl Fn(Sign, Neighbors) -> T,
    ) -> Result<T, Error> {
        let answer = enclosure.decide(|x| {
            let bounds = self.bounds(x.sign())?;
            Ok(match self.type_range {
                Some(range) if !range.holds(x) => Err((range, x.sign())),
                _ => Ok(question(x.sign(), Neighbors::of(x, bounds))),
            })
        })?;
        answer.map_err(|(range, _)| range.outside_error(&describe(x)))
    }

    /// An enclosure that is precise enough for the bounds.
    fn enclosure(&self, x: &dyn Real) -> Result<Enclosure, Error> {
        let Fraction { num, den } = self.bounds::<BigUint>(Sign::Plus)?;
        if let Some(bits) = num.iter().chain(&den).map(BigUint::bits).min() {
            return Enclosure::new(x, precision_for(bits));
        }
        let enclosure = Enclosure::exact_if_possible(x, FIRST_PRECISION)?;
        if enclosure.exact().is_some() {
            return Ok(enclosure);
        }
        let message = format!(
            "{} is not known to be a fraction; bound the denominator or the numerator",
            describe(x)
        );
        Err(Error::new(ErrorKind::Irrational, message))
    }

    /// The bounds on the parts of an answer with this sign. One that is past `T` is left out.
    #[inline(always)]
    pub(crate) fn bounds<T>(&self, sign: Sign) -> Result<Bounds<T>, Error>
    where
        T: Ord + TryFrom<u128> + TryFrom<BigUint>,
    {
        let of_type = match self.type_range {
            Some(range) => range.bounds(sign),
            None => Fraction { num: None, den: None },
        };
        Ok(Fraction {
            num: lesser("max_num", &self.max_num, of_type.num)?,
            den: lesser("max_den", &self.max_den, of_type.den)?,
        })
    }
}

#[inline(always)]
fn lesser<T: Ord + TryFrom<BigUint>>(
    name: &str,
    given: &Option<BigInt>,
    of_type: Option<T>,
) -> Result<Option<T>, Error> {
    let Some(given) = given else { return Ok(of_type) };
    Ok(match (T::try_from(positive_bound(name, given)?.clone()).ok(), of_type) {
        (Some(given), Some(of_type)) => Some(given.min(of_type)),
        (given, of_type) => given.or(of_type),
    })
}

const NOT_ROUNDED: &str = "it cannot be rounded away from zero";

#[cold]
#[inline]
fn past_max_num(x: &str, consequence: &str) -> Error {
    let message = format!("{x} is past the numerator's bound, so {consequence}; raise the bound");
    Error::new(ErrorKind::OutOfRange, message)
}
