//! Periodic continued fractions.

use alloc::{format, vec::Vec};
use core::fmt;

use num_bigint::{BigInt, Sign};

use super::Quadratic;
use super::complete_quotient::Fingerprint;
use super::written::{separator_before, write_terms};
use crate::euclid::{Fraction, Runs};
use crate::integer::signed_product;
use crate::limits::MAX_PERIOD_TERMS;
use crate::rational::padding::padded;
use crate::real::{Terms, not_positive};
use crate::{Error, ErrorKind, Rational, Real};

/// A periodic continued fraction, which is the expansion of a [`Quadratic`].
///
/// It consists of some initial terms, the *prefix*, and then a block of terms that repeats for
/// ever, the *period*. Both are stored in their shortest form, except that the prefix always
/// includes the first term.
///
/// ```
/// use mediant::continued_fraction::Periodic;
///
/// let root_two = Periodic::new([1, 2], [2, 2])?;
/// assert_eq!(root_two.to_string(), "[1; (2)]");
/// assert_eq!(root_two.to_quadratic().to_string(), "sqrt(2)");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Periodic {
    prefix: Vec<BigInt>,
    period: Vec<BigInt>,
}

impl Periodic {
    /// Creates a continued fraction from its prefix and its period. The prefix may be empty.
    ///
    /// # Errors
    ///
    /// The period is empty, or a term other than the prefix's first is not positive.
    pub fn new<T: Into<BigInt>>(
        prefix: impl IntoIterator<Item = T>,
        period: impl IntoIterator<Item = T>,
    ) -> Result<Self, Error> {
        let mut prefix: Vec<BigInt> = prefix.into_iter().map(Into::into).collect();
        let mut period: Vec<BigInt> = period.into_iter().map(Into::into).collect();
        if period.is_empty() {
            return Err(Error::new(ErrorKind::InvalidArgument, "a period needs at least one term"));
        }
        let length = period.len();
        if prefix.is_empty() {
            prefix.push(period[0].clone());
            period.rotate_left(1);
        }
        let mut later = prefix.iter().chain(&period).enumerate().skip(1);
        if let Some((index, term)) = later.find(|(_, term)| term.sign() != Sign::Plus) {
            return Err(not_positive(term.clone(), index));
        }

        let repeats_every = |step: &usize| {
            length.is_multiple_of(*step) && period[*step..] == period[..length - step]
        };
        period.truncate((1..length).find(repeats_every).unwrap_or(length));
        Ok(Self::with_shortest_prefix(prefix, period))
    }

    /// Rolls the period back over the end of the prefix.
    fn with_shortest_prefix(mut prefix: Vec<BigInt>, mut period: Vec<BigInt>) -> Self {
        let rolled = prefix[1..]
            .iter()
            .rev()
            .zip(period.iter().rev().cycle())
            .take_while(|(a, b)| a == b)
            .count();
        prefix.truncate(prefix.len() - rolled);
        let rotation = rolled % period.len();
        period.rotate_right(rotation);
        Self { prefix, period }
    }

    /// Returns the terms before the period, starting with the floor.
    pub fn prefix(&self) -> &[BigInt] {
        &self.prefix
    }

    /// Returns the terms that repeat.
    pub fn period(&self) -> &[BigInt] {
        &self.period
    }

    /// Returns the value, in subquadratic time.
    pub fn to_quadratic(&self) -> Quadratic {
        // The periodic tail y is a fixed point of its period's map, so a·y² + b·y + c = 0.
        let [Fraction { num: p, den: q }, before] =
            Runs::of_terms(&self.period).last_two_convergents();
        let (a, b, c) = (q, before.den - p, -before.num);

        // The value less its floor is 1/z, where z = (p·y + p′)/(q·y + q′) over the rest of the
        // prefix. So y = (p′·x − q′)/(q − p·x), which gives the equation for that x.
        let [Fraction { num: p, den: q }, Fraction { num: p_before, den: q_before }] =
            Runs::of_terms(&self.prefix[1..]).last_two_convergents();
        let times = signed_product;
        let form = |u: &BigInt, v: &BigInt| {
            times(&(times(&a, u) + times(&b, v)), u) + times(&times(&c, v), v)
        };
        let leading = form(&p_before, &-&p);
        let constant = form(&-&q_before, &q);
        let linear = form(&(&p_before - &q_before), &(&q - &p)) - &leading - &constant;

        // y is the root where its equation's slope has the sign of a, which is positive. The
        // substitution multiplies that slope by its determinant, which flips with each term.
        let is_larger_root = (leading.sign() == Sign::Plus) == self.prefix.len().is_multiple_of(2);
        let twice_leading = Rational::from(leading * 2u8);
        Quadratic {
            offset: Rational::from(self.prefix[0].clone())
                - Rational::from(linear) / &twice_leading,
            sign: if is_larger_root { Sign::Plus } else { Sign::Minus },
            radicand: Rational::from(times(&b, &b) - times(&a, &c) * 4u8) / twice_leading.pow(2),
        }
    }
}

impl Quadratic {
    /// Returns the number's continued fraction, which is periodic.
    ///
    /// # Errors
    ///
    /// The period has more than `max_period` terms, or more than [`MAX_PERIOD_TERMS`]. The period
    /// of √d can have about √d terms.
    pub fn to_periodic(&self, max_period: usize) -> Result<Periodic, Error> {
        let max_period = max_period.min(MAX_PERIOD_TERMS);
        let mut terms = self.quotient_terms();
        let mut prefix = Vec::from([terms.next_term()]);
        let start = loop {
            match terms.periodic_quotient() {
                Some(quotient) => break quotient.clone(),
                None => prefix.push(terms.next_term()),
            }
        };
        let first = Fingerprint::of(&start);
        let (mut period, mut latest) = (Vec::new(), first);
        while period.len() < max_period {
            let term = terms.next_term();
            latest.step(&term);
            period.push(term);
            if latest == first && start.after(&Runs::of_terms(&period)) == start {
                return Ok(Periodic::with_shortest_prefix(prefix, period));
            }
        }
        let message =
            format!("the period is past the limit of {max_period} terms; stream the terms instead");
        Err(Error::new(ErrorKind::LimitExceeded, message))
    }
}

impl Real for Periodic {
    fn terms(&self) -> Terms {
        let Self { prefix, period } = self.clone();
        let repeated = (0..period.len()).cycle().map(move |index| period[index].clone());
        Terms::trusted(prefix.into_iter().chain(repeated).map(Ok))
    }
}

/// Writes `[1; (2)]` or `[3; 1, 8, (9)]`.
impl fmt::Display for Periodic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(written) = padded(self, f) {
            return written;
        }
        f.write_str("[")?;
        let term = |index: usize| &self.prefix[index];
        write_terms(
            f,
            self.prefix.len(),
            |index| term(index).try_into().ok(),
            |index| term(index).clone(),
        )?;
        write!(f, "{}(", separator_before(self.prefix.len()))?;
        for (index, term) in self.period.iter().cloned().map(Rational::from).enumerate() {
            write!(f, "{}{term}", if index == 0 { "" } else { ", " })?;
        }
        f.write_str(")]")
    }
}

impl fmt::Debug for Periodic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
