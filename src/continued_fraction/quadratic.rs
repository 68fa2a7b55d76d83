//! Quadratic irrationals.

use alloc::format;
use core::fmt;
use core::ops::{Neg, RangeInclusive};

use num_bigint::{BigInt, BigUint, Sign};

use super::complete_quotient::{LONG_BITS, QuotientTerms};
use crate::euclid::Fraction;
use crate::integer::{Natural, exact_sqrt, floor_divide, isqrt, signed_product};
use crate::rational::padding::write_symbolic;
use crate::real::{
    EnclosureSource, Form, Nature, Terms, describe, scientific_notation, write_fixed,
};
use crate::{Error, ErrorKind, Rational, Real};

/// A quadratic irrational (a + b√d)/c, stored exactly.
///
/// Equal numbers compare equal, however they were written. Iterating over the terms takes constant
/// memory, even if the period is very long. It takes subquadratic time, even if a, b, c and d have
/// very many digits.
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
    pub(crate) offset: Rational,
    pub(crate) sign: Sign,
    /// Positive, and not a square.
    pub(crate) radicand: Rational,
}

impl Quadratic {
    /// Returns (a + b√d)/c.
    ///
    /// # Errors
    ///
    /// `c` is zero, `d` is negative, or the value is rational. For a square root that may be
    /// rational, use [`Number::sqrt`](crate::Number::sqrt).
    pub fn new(
        a: impl Into<BigInt>,
        b: impl Into<BigInt>,
        d: impl Into<BigInt>,
        c: impl Into<BigInt>,
    ) -> Result<Self, Error> {
        let c = c.into();
        match Surd::new(Rational::new(a, c.clone())?, &Rational::new(b, c)?, &d.into().into())? {
            Surd::Rational(value) => Err(not_quadratic(&value)),
            Surd::Irrational(value) => Ok(value),
        }
    }

    pub(super) fn quotient_terms(&self) -> QuotientTerms {
        let Integers { whole, radicand, den } = self.to_integers();
        let (p, q) = if self.sign == Sign::Minus { (-whole, -den) } else { (whole, den) };
        QuotientTerms::new(p, radicand, q)
    }

    /// An interval about 2^−`precision` wide, times the larger summand if that is below 1.
    fn enclose(&self, precision: u64) -> RangeInclusive<Rational> {
        let smallness = |x: &Rational| x.den_bits().saturating_sub(x.num_bits());
        let of_offset = if self.offset.is_zero() { u64::MAX } else { smallness(&self.offset) };
        let places = precision + of_offset.min(smallness(&self.radicand) / 2);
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

    /// Whether it is written over a denominator.
    pub(crate) fn has_denominator(&self) -> bool {
        !(self.offset.is_integer() && self.radicand.is_integer())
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

/// A fraction plus a multiple of a square root.
pub(crate) enum Surd {
    Rational(Rational),
    Irrational(Quadratic),
}

impl Surd {
    /// `offset` + `coefficient`·√`radicand`.
    pub(crate) fn new(
        offset: Rational,
        coefficient: &Rational,
        radicand: &Rational,
    ) -> Result<Self, Error> {
        if radicand.is_negative() {
            let message =
                format!("{} is negative, so it has no real square root", radicand.brief());
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        Ok(Self::of_positive(offset, coefficient, radicand))
    }

    /// The same, for a radicand that is not negative.
    pub(crate) fn of_positive(
        offset: Rational,
        coefficient: &Rational,
        radicand: &Rational,
    ) -> Self {
        if coefficient.is_zero() {
            return Self::Rational(offset);
        }
        let square = radicand.magnitude();
        if let Some(den) = exact_sqrt(&square.den)
            && let Some(num) = exact_sqrt(&square.num)
        {
            let root = Rational::from_coprime(Sign::Plus, Fraction { num, den });
            return Self::Rational(offset + coefficient * root);
        }
        let radicand = radicand * coefficient.pow(2);
        Self::Irrational(Quadratic { offset, sign: coefficient.sign(), radicand })
    }
}

struct Integers {
    whole: BigInt,
    radicand: BigUint,
    den: BigInt,
}

pub(crate) fn not_quadratic(x: &dyn Real) -> Error {
    let message =
        format!("{} is not a quadratic irrational, so its terms have no period", describe(x));
    Error::new(ErrorKind::InvalidArgument, message)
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
        Ok(Form::Intervals(EnclosureSource::new(Nature::Irrational, move |precision| {
            Ok(x.enclose(precision))
        })))
    }
}

impl Neg for Quadratic {
    type Output = Self;

    fn neg(self) -> Self {
        Self { offset: -self.offset, sign: -self.sign, radicand: self.radicand }
    }
}

/// Writes the number as in `sqrt(2)`, `1-sqrt(8)` or `(-5+sqrt(17))/4`. With a precision, as in
/// `{:.5}`, it writes the nearest decimal.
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
