//! Snapping to conventional values.

use alloc::format;

use crate::real::{FIRST_PRECISION, decide, describe, precision_for};
use crate::{Error, ErrorKind, Rational, Real};

/// The standard film and television frame rates, in increasing order.
///
/// They are 24, 25, 30, 48, 50, 60, 100 and 120, and the NTSC rates, which are 1000/1001 times 24,
/// 30, 48, 60 and 120.
pub static FRAME_RATES: &[Rational] = &[
    Rational::from_words(24_000, 1001),
    Rational::from_words(24, 1),
    Rational::from_words(25, 1),
    Rational::from_words(30_000, 1001),
    Rational::from_words(30, 1),
    Rational::from_words(48_000, 1001),
    Rational::from_words(48, 1),
    Rational::from_words(50, 1),
    Rational::from_words(60_000, 1001),
    Rational::from_words(60, 1),
    Rational::from_words(100, 1),
    Rational::from_words(120_000, 1001),
    Rational::from_words(120, 1),
];

/// Returns the multiple of `step` nearest to `x`. If two are equally near, it returns the
/// [simpler](Rational::cmp_simplicity) one.
///
/// The step cannot be a float. The double 0.01 is not exactly 1/100, so its multiples would not be
/// hundredths.
///
/// # Errors
///
/// `x` is NaN or infinite, or the step is not positive.
///
/// ```
/// use mediant::{Rational, snap_to_step};
///
/// assert_eq!(snap_to_step(5.19, &Rational::new(1, 8)?)?.to_mixed(), "5 1/4");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn snap_to_step(x: impl Real, step: impl Into<Rational>) -> Result<Rational, Error> {
    Snap::Nearest.to_step(x, step)
}

/// Returns the candidate nearest to `x`. If two are equally near, it returns the
/// [simpler](Rational::cmp_simplicity) one. The candidates need not be sorted.
///
/// # Errors
///
/// `x` is NaN or infinite, or there are no candidates.
///
/// ```
/// use mediant::{Rational, snap_among};
///
/// let cups = [Rational::new(1, 3)?, Rational::new(1, 2)?, Rational::new(2, 3)?];
/// assert_eq!(snap_among(0.6, &cups)?.to_string(), "2/3");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn snap_among(x: impl Real, candidates: &[Rational]) -> Result<Rational, Error> {
    Snap::Nearest.among(x, candidates)
}

/// Returns the rate in [`FRAME_RATES`] that is nearest to `x`. If two are equally near, it returns
/// the [simpler](Rational::cmp_simplicity) one.
///
/// # Errors
///
/// `x` is NaN or infinite, or differs from every rate by more than 1% of that rate.
///
/// ```
/// assert_eq!(mediant::snap_frame_rate(59.94)?.to_string(), "60000/1001");
/// assert!(mediant::snap_frame_rate(15).is_err());
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn snap_frame_rate(x: impl Real) -> Result<Rational, Error> {
    Snap::Nearest.to_frame_rate(x)
}

/// A rounding mode for snapping a value to a multiple of a step, or to one of a list of values.
///
/// ```
/// use mediant::{Rational, Snap};
///
/// let eighth = Rational::new(1, 8)?;
/// assert_eq!(Snap::Up.to_step(0.26, &eighth)?.to_string(), "3/8");
/// assert_eq!(Snap::HalfAway.to_step(-0.0625, &eighth)?.to_string(), "-1/8");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Snap {
    /// Rounds to the nearest. A tie goes to the simpler fraction.
    #[default]
    Nearest,
    /// Rounds to the nearest at or below the value.
    Down,
    /// Rounds to the nearest at or above the value.
    Up,
    /// Rounds to the nearest. A tie goes away from zero, as in a spreadsheet's MROUND.
    HalfAway,
}

impl Snap {
    /// Rounds `x` to a multiple of `step`.
    ///
    /// # Errors
    ///
    /// As for [`snap_to_step`].
    pub fn to_step(self, x: impl Real, step: impl Into<Rational>) -> Result<Rational, Error> {
        let step: Rational = step.into();
        if !step.is_positive() {
            let message = format!("the step is {}, but must be positive", step.brief());
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let count = |x: &Rational| match self {
            Self::Nearest => x.nearest_multiple(&step),
            Self::Down => (x / &step).floor(),
            Self::Up => (x / &step).ceil(),
            Self::HalfAway => (x / &step).round_ties_away(),
        };
        Ok(&step * decide(&x, step.den_bits() + FIRST_PRECISION, |x| Ok(count(x)))?)
    }

    /// Rounds `x` to one of the candidates.
    ///
    /// # Errors
    ///
    /// As for [`snap_among`]. It is also an error if no candidate lies on the requested side of
    /// `x`.
    pub fn among(self, x: impl Real, candidates: &[Rational]) -> Result<Rational, Error> {
        let longest = candidates.iter().map(Rational::den_bits).max().ok_or_else(|| {
            Error::new(ErrorKind::InvalidArgument, "there are no candidates; give at least one")
        })?;
        let chosen = decide(&x, precision_for(longest), |x| Ok(self.choose(x, candidates)))?;
        chosen.ok_or_else(|| self.none_beside(&x))
    }

    /// Rounds `x` to one of the [`FRAME_RATES`].
    ///
    /// # Errors
    ///
    /// As for [`snap_frame_rate`], but only the rates on the requested side of `x` count.
    pub fn to_frame_rate(self, x: impl Real) -> Result<Rational, Error> {
        // With the side of a miss, the values that share an answer form an interval.
        let chosen = decide(&x, FIRST_PRECISION, |x| {
            let Some(rate) = self.choose(x, FRAME_RATES) else { return Ok(None) };
            let is_miss = (x - &rate).abs() * 100u8 > rate;
            Ok(Some((is_miss.then(|| x.cmp(&rate)), rate)))
        })?;
        let (missed_side, rate) = chosen.ok_or_else(|| self.none_beside(&x))?;
        if missed_side.is_some() {
            let (x, side) = (describe(&x), self.side());
            let message = format!(
                "{x} is more than 1% from every standard frame rate{side}; the nearest is {rate}"
            );
            return Err(Error::new(ErrorKind::NoSolution, message));
        }
        Ok(rate)
    }

    fn choose(self, x: &Rational, candidates: &[Rational]) -> Option<Rational> {
        let below = candidates.iter().filter(|&candidate| self != Self::Up && candidate <= x).max();
        let above =
            candidates.iter().filter(|&candidate| self != Self::Down && candidate >= x).min();
        let distance = |candidate: &Rational| (x - candidate).abs();
        let on_a_tie = |a: &Rational, b: &Rational| match self {
            Self::HalfAway => (b.abs(), b).cmp(&(a.abs(), a)),
            _ => a.cmp_simplicity(b),
        };
        below
            .into_iter()
            .chain(above)
            .min_by(|a, b| distance(a).cmp(&distance(b)).then(on_a_tie(a, b)))
            .cloned()
    }

    fn side(self) -> &'static str {
        match self {
            Self::Down => " at or below it",
            Self::Up => " at or above it",
            Self::Nearest | Self::HalfAway => "",
        }
    }

    fn none_beside(self, x: &dyn Real) -> Error {
        Error::new(
            ErrorKind::NoSolution,
            format!("{} has no candidate{}", describe(x), self.side()),
        )
    }
}
