//! Polynomials in x with rational coefficients.

use alloc::{format, vec, vec::Vec};
use core::fmt;

use num_bigint::BigInt;

use crate::limits::{MAX_ROOT_BITS, MAX_ROOT_DEGREE};
use crate::{Error, ErrorKind, Rational};

/// The coefficients from the constant up. The last is not zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Polynomial(Vec<Rational>);

impl Polynomial {
    pub(crate) fn new(coefficients: impl IntoIterator<Item: Into<Rational>>) -> Self {
        let mut coefficients: Vec<Rational> = coefficients.into_iter().map(Into::into).collect();
        while coefficients.pop_if(|last| last.is_zero()).is_some() {}
        Self(coefficients)
    }

    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub(crate) fn bits(&self) -> u64 {
        self.0.iter().map(Rational::bits).max().unwrap_or(0)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn lead(&self) -> Rational {
        self.0.last().cloned().unwrap_or_default()
    }

    /// The coefficients, if they are whole.
    pub(super) fn numerators(&self) -> Vec<BigInt> {
        self.0.iter().map(Rational::numer).collect()
    }

    pub(crate) fn checked(self) -> Result<Self, Error> {
        if self.degree() <= MAX_ROOT_DEGREE && self.bits() <= MAX_ROOT_BITS {
            Ok(self)
        } else {
            Err(Self::too_large())
        }
    }

    pub(crate) fn too_large() -> Error {
        let message = format!(
            "the polynomial is past the limit of degree {MAX_ROOT_DEGREE}, or of {MAX_ROOT_BITS} bits in a coefficient"
        );
        Error::new(ErrorKind::LimitExceeded, message)
    }

    pub(crate) fn at(&self, x: &Rational) -> Rational {
        self.0.iter().rfold(Rational::ZERO, |sum, coefficient| sum * x + coefficient)
    }

    pub(crate) fn scaled(&self, factor: &Rational) -> Self {
        Self::new(self.0.iter().map(|coefficient| coefficient * factor))
    }

    /// Adds `factor`·x^`shift`·`other`.
    pub(crate) fn plus(mut self, factor: &Rational, shift: usize, other: &Self) -> Self {
        self.0.resize(self.0.len().max(other.0.len() + shift), Rational::ZERO);
        self.0[shift..].iter_mut().zip(&other.0).for_each(|(sum, term)| *sum += factor * term);
        Self::new(self.0)
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        self.0
            .iter()
            .enumerate()
            .fold(Self(vec![]), |sum, (shift, factor)| sum.plus(factor, shift, other))
    }

    pub(super) fn derivative(&self) -> Self {
        Self::new(self.0.iter().enumerate().skip(1).map(|(power, coefficient)| coefficient * power))
    }

    /// The multiple whose coefficients are whole and coprime, and the last positive.
    pub(super) fn primitive(&self) -> Self {
        let content = self.0.iter().fold(Rational::ZERO, |content, next| content.gcd(next));
        Self::new(self.0.iter().map(|coefficient| coefficient / &content * self.lead().signum()))
    }

    /// The remainder, up to a factor.
    pub(super) fn modulo(&self, divisor: &Self) -> Self {
        let mut rest = self.clone();
        while let Some(shift) = rest.0.len().checked_sub(divisor.0.len()) {
            rest = rest.scaled(&divisor.lead()).plus(&-rest.lead(), shift, divisor);
        }
        rest.primitive()
    }

    /// The primitive polynomial with the same roots, each once. A repeated root is one of the
    /// derivative too, once less often.
    pub(super) fn without_repeats(&self) -> Self {
        let (mut common, mut next) = (self.clone(), self.derivative());
        while !next.is_zero() {
            (next, common) = (common.modulo(&next), next);
        }
        let (mut rest, mut quotient) = (self.clone(), vec![Rational::ZERO; self.0.len()]);
        while let Some(shift) = rest.0.len().checked_sub(common.0.len()) {
            quotient[shift] = rest.lead() / common.lead();
            rest = rest.plus(&-&quotient[shift], shift, &common);
        }
        Self::new(quotient).primitive()
    }
}

/// Writes a primitive polynomial, as in `2*x^3 - x + 1`.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (power, coefficient) in self.0.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
            if power < self.degree() {
                f.write_str(if coefficient.is_negative() { " - " } else { " + " })?;
            }
            match (power, coefficient.abs()) {
                (0, size) => write!(f, "{size}"),
                (_, size) if size == Rational::ONE => f.write_str("x"),
                (_, size) => write!(f, "{size}*x"),
            }?;
            if power > 1 {
                write!(f, "^{power}")?;
            }
        }
        Ok(())
    }
}
