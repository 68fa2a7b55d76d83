//! The nearest fraction with each denominator in turn.
//!
//! Let a/b be the last convergent of x whose denominator is below 2⁶³, and let ε = a/b − x. Then
//! |ε| ≤ 1/(2⁶³·b), so q·x is less than 1/(2b) from q·a/b for every q below 2⁶². And q·a/b is either
//! half way between two whole numbers, or at least 1/(2b) from any such point. The two therefore round
//! to the same whole number p, except that the sign of ε settles a tie. So one loop in machine words
//! serves every kind of number. The error of p/q is (p·b − q·a)/(q·b) + ε, and the first term is 0 or
//! at least twice the second, so adding them loses no precision.

use alloc::boxed::Box;
use core::cmp::Ordering;
use core::hint::select_unpredictable;

use super::bounds::positive_bound;
use crate::euclid::Fraction;
use crate::integer::Int;
use crate::{Approx, Deviation, Error, Rational, Real, Unreduced};

/// Listing this many would take centuries.
const LAST_DEN: u64 = 1 << 62;

/// The nearest fraction with one denominator. [`every_denominator`] yields these.
#[derive(Clone, Debug, PartialEq)]
pub struct Nearest {
    numer: Int,
    denom: u64,
    error: f64,
    /// log₁₀ of the error of any fraction that is so near that `error` may have underflowed.
    log10_least_error: f64,
    kind: NearestKind,
}

/// How the nearest fraction with some denominator compares with those that have smaller ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NearestKind {
    /// It is closer than all of them, and is a [convergent](crate::continued_fraction).
    Convergent,
    /// It is closer than all of them, but is not a convergent.
    Semiconvergent,
    /// One of them is at least as close.
    Other,
}

impl Nearest {
    /// Returns the fraction, which is not reduced.
    #[inline]
    pub fn fraction(&self) -> Unreduced {
        Unreduced { numer: self.numer.clone().into(), denom: self.denom.into() }
    }

    /// Returns whether the fraction is a best approximation, and of which kind.
    #[inline]
    pub fn kind(&self) -> NearestKind {
        self.kind
    }

    /// Returns the fraction minus the value, to about 15 significant figures. If that is too small
    /// for a double, the result is a zero with its sign.
    #[inline]
    pub fn error(&self) -> f64 {
        self.error
    }

    /// Returns log₁₀ of the absolute error. It is −∞ only if the fraction equals the value.
    #[inline]
    pub fn log10_error(&self) -> f64 {
        if self.error.is_normal() { libm::log10(self.error.abs()) } else { self.log10_least_error }
    }
}

/// Returns the fraction p/q nearest to `x` for each q from 1 to `max_den`, lazily.
///
/// The fractions are not reduced, and a tie goes toward zero. Each comes with its error, and says
/// whether it is one of the best approximations that [`Approx::all`] lists. The fractions and their
/// kinds are exact.
///
/// An item costs a few additions and one division of doubles.
///
/// # Errors
///
/// `x` is NaN or infinite, or `max_den` is 0. It is also an error if `x` is not known precisely
/// enough to find its convergents up to a denominator of 2⁶³. An item is an error only as for
/// [`Approx::all`].
///
/// ```
/// use mediant::{Expression, NearestKind, every_denominator};
///
/// // How near does each equal temperament come to a pure fifth?
/// let fifth: Expression = "log2(3/2)".parse()?;
/// let twelve = every_denominator(&fifth, 24)?.nth(11).unwrap()?;
/// assert_eq!((twelve.fraction().to_string(), twelve.kind()), ("7/12".into(), NearestKind::Convergent));
/// assert_eq!(format!("{:.2} cents", 1200.0 * twelve.error()), "-1.96 cents");
/// # Ok::<(), mediant::Error>(())
/// ```
#[inline]
pub fn every_denominator<X: Real>(
    x: X,
    max_den: u64,
) -> Result<impl Iterator<Item = Result<Nearest, Error>> + use<X>, Error> {
    positive_bound("max_den", &max_den.into())?;
    let multiples = Multiples::of(&x)?;
    let mut kinds = Box::new(Kinds {
        best: Approx::new().max_den(max_den).all_of(&x)?,
        convergents: x.terms().convergents(),
        next_best: None,
        convergent: None,
    });
    let next_best_den = kinds.advance()?;
    Ok(EveryDenominator { multiples, max_den: max_den.min(LAST_DEN), next_best_den, kinds })
}

struct EveryDenominator<B, C> {
    multiples: Multiples,
    max_den: u64,
    next_best_den: u64,
    /// The box lets the rest stay in registers.
    kinds: Box<Kinds<B, C>>,
}

impl<B, C> Iterator for EveryDenominator<B, C>
where
    B: Iterator<Item = Result<Rational, Error>>,
    C: Iterator<Item = Result<Rational, Error>>,
{
    type Item = Result<Nearest, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.multiples.count >= self.max_den {
            return None;
        }
        let mut kind = NearestKind::Other;
        if self.multiples.count + 1 == self.next_best_den {
            match self.kinds.take() {
                Ok(taken) => (kind, self.next_best_den) = taken,
                Err(error) => {
                    self.max_den = 0;
                    return Some(Err(error));
                }
            }
        }
        Some(Ok(self.multiples.next_nearest(kind)))
    }
}

/// The whole number p nearest to q·a/b, for each q. It is the floor of (q·a + h)/b, for an h near b/2.
struct Multiples {
    /// q.
    count: u64,
    /// The quotient and the remainder of q·a + h by b.
    nearest: Int,
    remainder: u64,
    /// Those of a by b.
    whole_step: Int,
    remainder_step: u64,
    /// b and h.
    den: u64,
    half: u64,
    /// ε, and log₁₀ of its size.
    offset: f64,
    log10_offset: f64,
}

impl Multiples {
    fn of(x: &dyn Real) -> Result<Self, Error> {
        let convergent = Approx::new().max_den(i64::MAX).convergent(x)?;
        let offset = Deviation::new(x, &convergent)?;
        let floor = convergent.floor();
        let Fraction { num, den } =
            (&convergent - &floor).magnitude().narrow().expect("a bounded denominator");
        let rounds_ties_up = match offset.side() {
            Ordering::Equal => convergent.is_negative(),
            side => side.is_lt(),
        };
        let half = if rounds_ties_up { den / 2 } else { (den - 1) / 2 };
        Ok(Self {
            count: 0,
            nearest: Int::ZERO,
            remainder: half,
            whole_step: floor.numer().into(),
            remainder_step: num,
            den,
            half,
            offset: offset.to_f64(),
            log10_offset: offset.log10(),
        })
    }

    #[inline(always)]
    fn next_nearest(&mut self, kind: NearestKind) -> Nearest {
        self.count += 1;
        self.remainder += self.remainder_step;
        let carries = self.remainder >= self.den;
        self.remainder -= select_unpredictable(carries, self.den, 0);
        self.nearest = &(&self.nearest + &self.whole_step) + i64::from(carries);

        // All of these are below 2⁶³, and a signed word converts faster.
        let (half, remainder, count, den) =
            (self.half as i64, self.remainder as i64, self.count as i64, self.den as i64);
        let error = match half - remainder {
            // Adding 0 would lose the sign of an ε that has underflowed.
            0 => self.offset,
            residual => residual as f64 / (count as f64 * den as f64) + self.offset,
        };
        let (numer, log10_least_error) = (self.nearest.clone(), self.log10_offset);
        Nearest { numer, denom: self.count, error, log10_least_error, kind }
    }
}

/// The best approximations and the convergents, read side by side.
struct Kinds<B, C> {
    best: B,
    convergents: C,
    next_best: Option<Rational>,
    /// The last one read.
    convergent: Option<Rational>,
}

impl<B, C> Kinds<B, C>
where
    B: Iterator<Item = Result<Rational, Error>>,
    C: Iterator<Item = Result<Rational, Error>>,
{
    /// Moves to the next best approximation, and returns its denominator, or 0 if there is none.
    fn advance(&mut self) -> Result<u64, Error> {
        self.next_best = self.best.next().transpose()?;
        Ok(self.next_best.as_ref().map_or(0, |best| best.denom().try_into().unwrap_or(0)))
    }

    /// Returns the kind of the next best approximation, and the denominator of the one after.
    #[cold]
    fn take(&mut self) -> Result<(NearestKind, u64), Error> {
        let best = self.next_best.take().unwrap_or_default();
        // The first two convergents may both be whole, so one with the same denominator is passed too.
        while self
            .convergent
            .as_ref()
            .is_none_or(|last| *last != best && last.denom() <= best.denom())
            && let Some(next) = self.convergents.next()
        {
            self.convergent = Some(next?);
        }
        let is_convergent = self.convergent == Some(best);
        let kind =
            if is_convergent { NearestKind::Convergent } else { NearestKind::Semiconvergent };
        Ok((kind, self.advance()?))
    }
}
