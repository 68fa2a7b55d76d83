//! The numbers about which every question is decided.

use alloc::format;
use core::{fmt, ops::Neg};

use num_bigint::Sign;

use super::constants;
use super::exact::{Base, Exact};
use crate::continued_fraction::{Quadratic, Surd, not_quadratic};
use crate::rational::padding::write_symbolic;
use crate::real::{FIRST_PRECISION, Form, Terms, Word, decide, scientific_notation, write_fixed};
use crate::{Error, ErrorKind, Rational, Real};

/// An exact real number: a fraction, a quadratic irrational, ±π or ±e.
///
/// It parses every form that [`Rational`] does, and also `pi`, `e`, `phi`, `sqrt(2)`, `sqrt(3/2)`,
/// `(-5+sqrt(17))/4`, `1 - 2*sqrt(3)` and `[1; (2)]`.
///
/// For any other formula, use [`Expression`](crate::Expression). The advantage of a `Number` is
/// that it can always be compared with a fraction, so approximating it never ends in an
/// [`Undecided`](ErrorKind::Undecided) error.
///
/// ```
/// use mediant::{Number, best_approx};
///
/// assert_eq!(best_approx(Number::PI, 1000)?.to_string(), "355/113");
/// assert_eq!("(1+sqrt(5))/2".parse::<Number>()?, Number::PHI);
/// assert_eq!(Number::sqrt(2)?.to_f64(), 2f64.sqrt());
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Number(Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Rational(Rational),
    Quadratic(Quadratic),
    Constant(Sign, Constant),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Constant {
    Pi,
    E,
}

impl Number {
    /// π, computed to whatever precision a call needs.
    pub const PI: Self = Self(Repr::Constant(Sign::Plus, Constant::Pi));
    /// e, the base of natural logarithms.
    pub const E: Self = Self(Repr::Constant(Sign::Plus, Constant::E));
    /// φ = (1 + √5)/2, the golden ratio.
    pub const PHI: Self = Self(Repr::Quadratic(Quadratic {
        offset: Rational::from_words(1, 2),
        sign: Sign::Plus,
        radicand: Rational::from_words(5, 4),
    }));

    /// Returns the exact square root. It is a fraction if `x` is the square of one.
    ///
    /// # Errors
    ///
    /// `x` is negative.
    pub fn sqrt(x: impl Into<Rational>) -> Result<Self, Error> {
        Self::surd(Rational::ZERO, &Rational::ONE, &x.into())
    }

    /// `offset` + `coefficient`·√`radicand`.
    pub(crate) fn surd(
        offset: Rational,
        coefficient: &Rational,
        radicand: &Rational,
    ) -> Result<Self, Error> {
        Ok(match Surd::new(offset, coefficient, radicand)? {
            Surd::Rational(value) => value.into(),
            Surd::Irrational(value) => value.into(),
        })
    }

    /// Returns the fraction, if the number is one.
    pub fn as_rational(&self) -> Option<&Rational> {
        if let Repr::Rational(value) = &self.0 { Some(value) } else { None }
    }

    /// Returns the quadratic irrational, if the number is one.
    pub fn as_quadratic(&self) -> Option<&Quadratic> {
        if let Repr::Quadratic(value) = &self.0 { Some(value) } else { None }
    }

    /// Returns the nearest double. A value that is too large gives an infinity.
    pub fn to_f64(&self) -> f64 {
        f64::from_bits(self.decide(|x| x.to_f64().to_bits()))
    }

    /// Returns the nearest `f32`. A value that is too large gives an infinity.
    pub fn to_f32(&self) -> f32 {
        f32::from_bits(self.decide(|x| x.to_f32().to_bits()))
    }

    pub(super) fn into_exact(self) -> Exact {
        match self.0 {
            Repr::Rational(value) => Exact::Rational(value),
            Repr::Quadratic(value) => Exact::Quadratic(value),
            Repr::Constant(sign, constant) => {
                let unit = if sign == Sign::Minus { -Rational::ONE } else { Rational::ONE };
                Exact::multiple(unit, if constant == Constant::Pi { Base::Pi } else { Base::E })
            }
        }
    }

    fn decide<T: PartialEq>(&self, question: impl Fn(&Rational) -> T) -> T {
        decide(self, FIRST_PRECISION, |x| Ok(question(x)))
            .expect("a `Number` is exact or irrational")
    }
}

impl Real for Number {
    fn terms(&self) -> Terms {
        match &self.0 {
            Repr::Rational(value) => value.terms(),
            Repr::Quadratic(value) => value.terms(),
            Repr::Constant(sign, Constant::Pi) => constants::pi_enclosure(*sign).terms(),
            Repr::Constant(sign, Constant::E) => constants::e_terms(*sign),
        }
    }

    fn form(&self) -> Result<Form<'_>, Error> {
        match &self.0 {
            Repr::Rational(value) => value.form(),
            Repr::Quadratic(value) => value.form(),
            Repr::Constant(sign, Constant::Pi) => {
                Ok(Form::Intervals(constants::pi_enclosure(*sign)))
            }
            Repr::Constant(_, Constant::E) => Ok(Form::Terms),
        }
    }

    fn in_machine_words(&self) -> Option<Word> {
        self.as_rational()?.in_machine_words()
    }
}

impl Neg for Number {
    type Output = Self;

    fn neg(self) -> Self {
        Self(match self.0 {
            Repr::Rational(value) => Repr::Rational(-value),
            Repr::Quadratic(value) => Repr::Quadratic(-value),
            Repr::Constant(sign, constant) => Repr::Constant(-sign, constant),
        })
    }
}

impl<T: Into<Rational>> From<T> for Number {
    fn from(value: T) -> Self {
        Self(Repr::Rational(value.into()))
    }
}

impl From<Quadratic> for Number {
    fn from(value: Quadratic) -> Self {
        Self(Repr::Quadratic(value))
    }
}

/// Returns an error if the number is irrational.
impl TryFrom<Number> for Rational {
    type Error = Error;

    fn try_from(number: Number) -> Result<Self, Error> {
        let Repr::Rational(value) = number.0 else {
            let number = crate::error::quoted(&format!("{number}"));
            let message = format!(
                "{number} is irrational, so no fraction equals it; approximate it within a bound"
            );
            return Err(Error::new(ErrorKind::Irrational, message));
        };
        Ok(value)
    }
}

/// Returns an error if the number is a fraction, ±π or ±e.
impl TryFrom<Number> for Quadratic {
    type Error = Error;

    fn try_from(number: Number) -> Result<Self, Error> {
        let Repr::Quadratic(value) = number.0 else { return Err(not_quadratic(&number)) };
        Ok(value)
    }
}

/// Writes the number in a form that can be parsed back. With a precision, as in `{:.50}`, it writes
/// the nearest decimal.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.0, f.precision()) {
            (Repr::Rational(value), _) => fmt::Display::fmt(value, f),
            (Repr::Quadratic(value), _) => fmt::Display::fmt(value, f),
            (Repr::Constant(..), Some(places)) => write_fixed(self, places, f),
            (Repr::Constant(sign, constant), None) => {
                let name = if *constant == Constant::Pi { "-pi" } else { "-e" };
                write_symbolic(&name[usize::from(*sign == Sign::Plus)..], f)
            }
        }
    }
}

scientific_notation!(Number, Number::as_rational);

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
