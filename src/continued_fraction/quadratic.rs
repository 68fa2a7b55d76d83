//! Quadratic irrationals.

use alloc::{format, vec::Vec};
use core::ops::{Neg, RangeInclusive};
use core::{fmt, str::FromStr};

use num_bigint::{BigInt, BigUint, Sign};

use super::Periodic;
use super::quotient::{Fingerprint, LONG_BITS, QuotientTerms};
use crate::euclid::{Fraction, Runs};
use crate::integer::{Natural, exact_sqrt, floor_divide, isqrt, signed_product};
use crate::limits::MAX_PERIOD_TERMS;
use crate::rational::padding::write_symbolic;
use crate::rational::serde::serde_as_string;
use crate::real::{Enclosure, Form, Nature, Terms, scientific_notation, write_fixed};
use crate::{Error, ErrorKind, Number, Rational, Real};

/// An irrational number (a + b√d)/c, held exactly.
///
/// Equal numbers compare equal however they were written. The terms stream in constant memory,
/// however long the period is, and in subquadratic time, however long the parts are.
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

    fn quotient_terms(&self) -> QuotientTerms {
        let Integers { whole, radicand, den } = self.to_integers();
        let (p, q) = if self.sign == Sign::Minus { (-whole, -den) } else { (whole, den) };
        QuotientTerms::new(p, radicand, q)
    }

    /// An interval about 2^−`reach` wide, or that share of the larger summand if it is small.
    fn enclose(&self, reach: u64) -> RangeInclusive<Rational> {
        let smallness = |x: &Rational| x.den_bits().saturating_sub(x.num_bits());
        let of_offset = if self.offset.is_zero() { u64::MAX } else { smallness(&self.offset) };
        let places = reach + of_offset.min(smallness(&self.radicand) / 2);
        let scaled = |x: &Rational, places: u64| {
            floor_divide(&(x.numer() << places), x.denom().magnitude()).0
        };
        let root = BigInt::from(isqrt(scaled(&self.radicand, 2 * places).magnitude()));
        // Each summand is less than a unit above its floor.
        let low = scaled(&self.offset, places)
            + if self.sign == Sign::Minus { -root - 1u8 } else { root };
        Rational::dyadic(low.clone(), -(places as i64))
            ..=Rational::dyadic(low + 2u8, -(places as i64))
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
            whole: signed_product(&self.offset.numer(), &scale),
            radicand,
            den: signed_product(&self.offset.denom(), &scale),
        }
    }
}

struct Integers {
    whole: BigInt,
    radicand: BigUint,
    den: BigInt,
}

impl Real for Quadratic {
    fn terms(&self) -> Terms {
        let mut terms = self.quotient_terms();
        Terms::trusted(core::iter::repeat_with(move || Ok(terms.next_term())))
    }

    /// Long parts take long to prepare for terms, and a question may need only their first bits.
    fn form(&self) -> Result<Form<'_>, Error> {
        if self.offset.bits().max(self.radicand.bits()) <= LONG_BITS {
            return Ok(Form::Terms);
        }
        let x = self.clone();
        Ok(Form::Enclosure(Enclosure::new(Nature::Irrational, move |reach| Ok(x.enclose(reach)))))
    }
}

impl Neg for Quadratic {
    type Output = Self;

    fn neg(self) -> Self {
        Self { offset: -self.offset, sign: -self.sign, radicand: self.radicand }
    }
}

/// Writes `sqrt(2)`, `1-sqrt(8)` or `(-5+sqrt(17))/4`, or with a precision, the nearest decimal.
impl fmt::Display for Quadratic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(places) = f.precision() {
            return write_fixed(self, places, f);
        }
        let Integers { whole, radicand, den } = self.to_integers();
        let [whole, radicand, den] = [whole, radicand.into(), den].map(Rational::from);
        let root = format!("{}sqrt({radicand})", if self.sign == Sign::Minus { "-" } else { "" });
        let plus = if self.sign == Sign::Minus { "" } else { "+" };
        let text = match (whole.is_zero(), den == Rational::ONE) {
            (true, true) => root,
            (true, false) => format!("{root}/{den}"),
            (false, true) => format!("{whole}{plus}{root}"),
            (false, false) => format!("({whole}{plus}{root})/{den}"),
        };
        write_symbolic(&text, f)
    }
}

scientific_notation!(Quadratic, |_| None);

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
