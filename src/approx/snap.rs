//! Snapping to conventional values.

use alloc::format;

use crate::real::{FIRST_REACH, decide, describe, reach_for};
use crate::{Error, ErrorKind, Rational, Real};

/// The standard film and television frame rates, in increasing order: 24, 25, 30, 48, 50, 60, 100
/// and 120, with 1000/1001 times 24, 30, 48, 60 and 120.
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

/// Returns the multiple of `step` nearest to `x`, or the simpler one of a tie.
///
/// The step cannot be a float, since multiples of the double 0.01 are not hundredths.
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
    let step: Rational = step.into();
    if !step.is_positive() {
        let message = format!("the step is {}, but must be positive", step.brief());
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    let reach = step.den_bits() + FIRST_REACH;
    Ok(&step * decide(&x, reach, |x| Ok(x.nearest_multiple(&step)))?)
}

/// Returns the candidate nearest to `x`, or the simpler one of a tie. They may be in any order.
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
    let longest = candidates.iter().map(Rational::den_bits).max().unwrap_or_default();
    decide(&x, reach_for(longest), |x| nearest(x, candidates))
}

/// Returns the nearest of the [`FRAME_RATES`], or the simpler one of a tie.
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
    // The side on which a value misses keeps each answer to one interval.
    let (rate, missed_side) = decide(&x, FIRST_REACH, |x| {
        let rate = nearest(x, FRAME_RATES)?;
        let missed_side = ((x - &rate).abs() * 100u8 > rate).then(|| x.cmp(&rate));
        Ok((rate, missed_side))
    })?;
    if missed_side.is_some() {
        let x = describe(&x);
        let message =
            format!("{x} is more than 1% from every standard frame rate; the nearest is {rate}");
        return Err(Error::new(ErrorKind::NoSolution, message));
    }
    Ok(rate)
}

#[inline]
fn nearest(x: &Rational, candidates: &[Rational]) -> Result<Rational, Error> {
    let below = candidates.iter().filter(|&candidate| candidate <= x).max();
    let above = candidates.iter().filter(|&candidate| candidate > x).min();
    let distance = |candidate: &Rational| (x - candidate).abs();
    let nearest = below
        .into_iter()
        .chain(above)
        .min_by(|a, b| distance(a).cmp(&distance(b)).then(a.cmp_simplicity(b)));
    nearest.cloned().ok_or_else(|| {
        Error::new(ErrorKind::InvalidArgument, "there are no candidates; give at least one")
    })
}
