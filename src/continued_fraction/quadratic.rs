//! Quadratic irrationals.

use alloc::{format, vec::Vec};
use core::{fmt, ops::Neg, str::FromStr};

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{Periodic, Terms};
use crate::euclid::{Fraction, Natural, isqrt, power};
use crate::limits::MAX_PERIOD_TERMS;
use crate::rational::format::padded;
use crate::rational::serde::serde_as_string;
use crate::{Error, ErrorKind, Number, Rational, Real};

/// An irrational number (a + b√d)/c, held exactly.
///
/// Equal numbers compare equal however they were written. The terms stream at the cost of a few
/// additions each, however long the period is.
///
/// ```
/// use mediant::continued_fraction::Quadratic;
///
/// let x = Quadratic::new(-5, 1, 17, 4)?;
/// assert_eq!(x.to_string(), "(-5+sqrt(17))/4");
/// let expansion = x.to_periodic(100)?;
/// assert_eq!(expansion.to_string(), "[-1; (1, 3, 1)]");
/// assert_eq!(expansion.to_quadratic(), x);
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Quadratic {
    /// The number is `offset` + `sign`·√`radicand`, a form that is unique without factoring.
    pub(super) offset: Rational,
    pub(super) sign: Sign,
    /// Positive, and not a square.
    pub(super) radicand: Rational,
}

impl Quadratic {
    /// Returns (a + b√d)/c.
    ///
    /// # Errors
    ///
    /// `c` is zero, `d` is negative, or the value is rational. [`Number::sqrt`] takes squares too.
    pub fn new(
        a: impl Into<BigInt>,
        b: impl Into<BigInt>,
        d: impl Into<BigInt>,
        c: impl Into<BigInt>,
    ) -> Result<Self, Error> {
        let c = c.into();
        Number::surd(Rational::new(a, c.clone())?, &Rational::new(b, c)?, &d.into().into())?
            .try_into()
    }

    /// Returns the periodic expansion.
    ///
    /// # Errors
    ///
    /// The period is longer than `max_period` terms, or than [`MAX_PERIOD_TERMS`]. That of √d can
    /// have about √d.
    pub fn to_periodic(&self, max_period: usize) -> Result<Periodic, Error> {
        let max_period = max_period.min(MAX_PERIOD_TERMS);
        let mut state = State::new(self);
        let mut prefix = Vec::from([state.step()]);
        while !state.is_reduced() {
            prefix.push(state.step());
        }
        let (start_p, start_q) = (state.p.clone(), state.q.clone());
        let mut period = Vec::new();
        while period.len() < max_period {
            period.push(state.step());
            if state.p == start_p && state.q == start_q {
                return Ok(Periodic { prefix, period });
            }
        }
        let message =
            format!("the period is past the limit of {max_period} terms; stream the terms instead");
        Err(Error::new(ErrorKind::LimitExceeded, message))
    }

    /// The number as (`whole` + sign·√`radicand`)/`den`, with `den` positive.
    fn to_integers(&self) -> Integers {
        let scaled = &self.radicand * Rational::from(self.offset.denom()).pow(2);
        let Fraction { num, den } = scaled.magnitude();
        let (radicand, scale) = match exact_sqrt(&den) {
            Some(root) => (num, BigInt::from(root)),
            None => (num.times(&den), BigInt::from(den)),
        };
        Integers {
            whole: self.offset.numer() * &scale,
            radicand: radicand.into(),
            den: self.offset.denom() * scale,
        }
    }
}

struct Integers {
    whole: BigInt,
    radicand: BigInt,
    den: BigInt,
}

pub(super) fn exact_sqrt(n: &BigUint) -> Option<BigUint> {
    Some(isqrt(n)).filter(|root| root.times(root) == *n)
}

/// A complete quotient (p + √d)/q, with d − p² = q·`q_before`.
struct State {
    p: BigInt,
    q: BigInt,
    q_before: BigInt,
    /// ⌊√d⌋.
    root: BigInt,
}

impl State {
    fn new(x: &Quadratic) -> Self {
        let Integers { whole, radicand, den } = x.to_integers();
        let (p, q) = if x.sign == Sign::Minus { (-whole, -den) } else { (whole, den) };
        // Scaling p, q and √d by the denominator of (d − p²)/q makes that whole.
        let before =
            (Rational::from(radicand.clone()) - Rational::from(p.clone()).pow(2)) / q.clone();
        let scale = before.denom();
        let root = isqrt(&radicand.magnitude().times(&power(scale.magnitude(), 2))).into();
        Self { p: p * &scale, q: q * scale, q_before: before.numer(), root }
    }

    /// Whether the quotient is above 1 and its conjugate between −1 and 0. By Galois's theorem,
    /// that is just when the terms from here on are purely periodic.
    fn is_reduced(&self) -> bool {
        self.p <= self.root && self.q > &self.root - &self.p && self.q <= &self.root + &self.p
    }

    fn step(&mut self) -> BigInt {
        // √d lies strictly between `root` and `root` + 1, and the floor is constant there.
        let top = &self.p + &self.root + u8::from(self.q.is_negative());
        let term = if top.is_positive() && self.q.is_positive() {
            top.magnitude().divide(self.q.magnitude()).0.into()
        } else {
            top.div_floor(&self.q)
        };
        let p = &term * &self.q - &self.p;
        let q = &self.q_before + &term * (&self.p - &p);
        self.q_before = core::mem::replace(&mut self.q, q);
        self.p = p;
        term
    }
}

impl Real for Quadratic {
    fn terms(&self) -> Terms {
        let mut state = State::new(self);
        Terms::trusted(core::iter::repeat_with(move || Ok(state.step())))
    }
}

impl Neg for Quadratic {
    type Output = Self;

    fn neg(self) -> Self {
        Self { offset: -self.offset, sign: -self.sign, radicand: self.radicand }
    }
}

/// Writes `sqrt(2)`, `1-sqrt(8)` or `(-5+sqrt(17))/4`.
impl fmt::Display for Quadratic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(written) = padded(self, f) {
            return written;
        }
        let Integers { whole, radicand, den } = self.to_integers();
        let root = format!("{}sqrt({radicand})", if self.sign == Sign::Minus { "-" } else { "" });
        let plus = if self.sign == Sign::Minus { "" } else { "+" };
        match (whole.is_zero(), den.is_one()) {
            (true, true) => write!(f, "{root}"),
            (true, false) => write!(f, "{root}/{den}"),
            (false, true) => write!(f, "{whole}{plus}{root}"),
            (false, false) => write!(f, "({whole}{plus}{root})/{den}"),
        }
    }
}

impl fmt::Debug for Quadratic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Reads any form of [`Number`] that is a quadratic irrational.
impl FromStr for Quadratic {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse::<Number>()?.try_into()
    }
}

serde_as_string!(Quadratic, "a quadratic irrational in a string, such as \"(1+sqrt(5))/2\"");
