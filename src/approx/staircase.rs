//! The data behind a plot of approximation error.

use alloc::{format, vec::Vec};
use core::{cmp::Ordering, iter};

use num_bigint::BigInt;

use super::{Approx, Deviation};
use crate::integer::Int;
use crate::limits::MAX_STAIRCASE_BITS;
use crate::real::{Enclosure, FIRST_PRECISION, Form, decide_each, describe};
use crate::{Error, ErrorKind, Rational, Real};

/// A best approximation and its error. [`Approx::staircase`] returns a list of these.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stair {
    /// The approximation.
    pub fraction: Rational,
    /// log₁₀ of the fraction's denominator.
    pub log10_den: f64,
    /// log₁₀ of the absolute error. It is −∞ only if the fraction equals the value.
    pub log10_error: f64,
    /// `Greater` if the fraction is above the value, `Less` if it is below, and otherwise `Equal`.
    pub side: Ordering,
    /// Whether the fraction is a [convergent](crate::continued_fraction). If not, it is a
    /// semiconvergent, which is an intermediate step on the way to the next convergent.
    pub is_convergent: bool,
}

/// A run of up to this many steps is listed whole.
const WHOLE_RUN: i64 = 64;

impl Approx {
    /// Returns the best approximations of `x` and their errors, for a plot or a table. Plotted
    /// against the denominator, the errors look like a staircase.
    ///
    /// The fractions are those of [`all`](Self::all), except that some may be left out. One large
    /// term of the continued fraction can produce millions of them. If a term produces more than
    /// 64, at most 130 are kept: the first, the last, and others spread evenly over both the
    /// denominator and the logarithm of the error. So the cost depends on the number of terms, not
    /// on their size.
    ///
    /// # Errors
    ///
    /// As for [`all`](Self::all). It is also an error if an approximation within the bounds has a
    /// numerator or denominator of more than [`MAX_STAIRCASE_BITS`] bits.
    ///
    /// ```
    /// use mediant::{Approx, Number};
    ///
    /// let stairs = Approx::new().max_den(113).staircase(Number::PI)?;
    /// let last = stairs.last().unwrap();
    /// assert!(last.is_convergent && last.fraction.to_string() == "355/113");
    /// assert_eq!(format!("{:.2e}", 10f64.powf(last.log10_error)), "2.67e-7");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn staircase(&self, x: impl Real) -> Result<Vec<Stair>, Error> {
        let steps = decide_each(&x, self.enclosure_for_list(&x)?, |x| self.steps(x))?;
        let mut enclosure = match x.form()? {
            // A long fraction is not subtracted whole at each stair.
            Form::Fraction(value) if value.bits() > 128 => {
                Enclosure::of_terms(x.terms(), FIRST_PRECISION)?
            }
            _ => Enclosure::new(&x, FIRST_PRECISION)?,
        };
        let stair = |step: Result<Step, Error>| {
            let Step { fraction, is_convergent } = step?;
            if fraction.bits() > MAX_STAIRCASE_BITS {
                let x = describe(&x);
                let advice = if fraction.is_integer() {
                    "its whole part alone is too long"
                } else {
                    "lower the bounds"
                };
                let message = format!(
                    "the best approximations to {x} go past the limit of {MAX_STAIRCASE_BITS} bits in a \
                     numerator or denominator; {advice}"
                );
                return Err(Error::new(ErrorKind::LimitExceeded, message));
            }
            let deviation = Deviation::from_enclosure(&mut enclosure, &fraction)?;
            let log10_den = match fraction.small() {
                Some(small) => libm::log10(small.den.get() as f64),
                None => Rational::from(fraction.denom()).log10(),
            };
            Ok(Stair {
                fraction,
                log10_den,
                log10_error: deviation.log10(),
                side: deviation.side(),
                is_convergent,
            })
        };
        steps.map(stair).collect()
    }

    fn steps(
        &self,
        x: &dyn Real,
    ) -> Result<impl Iterator<Item = Result<Step, Error>> + use<>, Error> {
        let (whole, mut runs) = (self.best_whole(x)?, self.best_runs(x)?);
        let is_convergent =
            x.terms().convergents().take(2).any(|convergent| convergent.as_ref() == Ok(&whole));
        // Each stair that is still to come in the current run, by its distance from the convergent.
        let mut kept: Vec<Int> = Vec::new();
        let later = iter::from_fn(move || {
            loop {
                if let Some(steps) = kept.pop() {
                    let parts = runs.pair.last_less(&(&steps - &runs.steps_cut));
                    let fraction = Rational::from_ints(parts)?;
                    return Some(Ok(Step { fraction, is_convergent: steps.is_zero() }));
                }
                match runs.advance().transpose()? {
                    Ok(count) => sample(&runs.steps_cut, &count, &mut kept),
                    Err(error) => return Some(Err(error)),
                }
            }
        });
        Ok(iter::once(Ok(Step { fraction: whole, is_convergent })).chain(later))
    }
}

/// A stair before its error is measured.
#[derive(PartialEq)]
struct Step {
    fraction: Rational,
    is_convergent: bool,
}

/// Puts in `kept`, in increasing order, some of the `count` distances from `least` on. The error
/// grows with the distance, so they are spread geometrically for it, and evenly for the denominator.
fn sample(least: &Int, count: &Int, kept: &mut Vec<Int>) {
    if let Some(count @ ..=WHOLE_RUN) = count.small() {
        return kept.extend((0..count).map(|offset| least + offset));
    }
    let span = count - 1;
    let most = least + &span;
    for share in 0..=WHOLE_RUN {
        let even = &most - &(&span * share).div_floor(&Int::Small(WHOLE_RUN));
        let geometric = Int::from(BigInt::ONE << (most.bits() * share as u64 / WHOLE_RUN as u64));
        kept.extend([even, geometric].into_iter().filter(|steps| (least..=&most).contains(&steps)));
    }
    kept.sort_unstable();
    kept.dedup();
}
