//! A fraction that answers for a real number.
//!
//! A number lies between its last two convergents, and a fraction strictly between those has a
//! larger denominator than both. So a convergent compares with every fraction of smaller
//! denominator just as the number does. Any question whose answer changes only at such fractions
//! can be put to the convergent instead, and no algorithm needs a second version for irrationals.

use alloc::{format, string::String};
use core::cmp::Ordering;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::Terms;
use super::real::Form;
use super::terms::no_terms;
use crate::euclid::{Direction, Fraction, Matrix, Natural, Runs, Trail};
use crate::{Error, Rational, Real};

pub(crate) struct StandIn {
    value: Rational,
    /// `None` once the value is the number itself.
    source: Option<Source>,
}

struct Source {
    terms: Terms,
    floor: BigInt,
    /// The node that the terms after the floor have reached.
    node: Matrix<BigUint>,
    last_direction: Direction,
}

impl StandIn {
    pub(crate) fn new(x: &dyn Real) -> Result<Self, Error> {
        match x.form()? {
            Form::Double(x) => Ok(Self { value: x.try_into()?, source: None }),
            Form::Fraction(value) => Ok(Self { value: value.into_owned(), source: None }),
            Form::Terms => Self::from_terms(x.terms()),
        }
    }

    pub(crate) fn from_terms(mut terms: Terms) -> Result<Self, Error> {
        let floor = terms.next().unwrap_or_else(|| Err(no_terms()))?;
        let value = floor.clone().into();
        let source =
            Source { terms, floor, node: Matrix::root(), last_direction: Direction::Right };
        Ok(Self { value, source: Some(source) })
    }

    /// A stand-in that is right about every fraction whose denominator has at most `bits` bits.
    pub(crate) fn reaching(x: &dyn Real, bits: u64) -> Result<Self, Error> {
        let mut stand_in = Self::new(x)?;
        stand_in.refine(bits).map(|()| stand_in)
    }

    pub(crate) fn value(&self) -> &Rational {
        &self.value
    }

    pub(crate) fn is_exact(&self) -> bool {
        self.source.is_none()
    }

    /// The longest denominators, in bits, that the value is right about.
    pub(crate) fn reach(&self) -> u64 {
        if self.is_exact() { u64::MAX } else { self.value.den_bits() - 1 }
    }

    /// Reads terms until the reach is at least `bits`.
    pub(crate) fn refine(&mut self, bits: u64) -> Result<(), Error> {
        let is_short = self.reach() < bits;
        let Some(source) = self.source.as_mut().filter(|_| is_short) else { return Ok(()) };
        let mut has_more = true;
        while has_more && source.convergent().den.bits() <= bits {
            has_more = source.read(bits + 1 - source.convergent().den.bits())?;
        }
        let Fraction { num, den } = source.convergent().clone();
        let whole = BigInt::from_biguint(source.floor.sign(), source.floor.magnitude().times(&den));
        self.value = Rational::from_big(whole + BigInt::from(num), den.into());
        if !has_more {
            self.source = None;
        }
        Ok(())
    }

    /// Refines until the reach is what `needed` asks of the value that it then has.
    pub(crate) fn settle(&mut self, mut needed: impl FnMut(&Rational) -> u64) -> Result<(), Error> {
        while !self.is_exact() {
            let bits = needed(&self.value);
            if bits <= self.reach() {
                break;
            }
            self.refine(bits)?;
        }
        Ok(())
    }

    /// Compares the number itself with `fraction`, and leaves a value that compares alike. It
    /// reads few terms beyond those that decide, since later ones may be dear or undecidable.
    pub(crate) fn compare(&mut self, fraction: &Rational) -> Result<Ordering, Error> {
        let mut further_bits = 1;
        while self.reach() < fraction.den_bits() && !self.is_clear_of(fraction) {
            self.refine(self.reach() + further_bits)?;
            further_bits *= 2;
        }
        Ok(self.value.cmp(fraction))
    }

    /// Whether `fraction` is further from the value than the 1/q² that the number may be.
    fn is_clear_of(&self, fraction: &Rational) -> bool {
        let (den, other_den) = (self.value.denom(), fraction.denom());
        (self.value.numer() * &other_den - fraction.numer() * &den).abs() * den >= other_den
    }

    /// The number, for an error message.
    pub(crate) fn describe(x: &dyn Real) -> String {
        match (x.form(), Self::reaching(x, 32)) {
            (Ok(Form::Double(x)), _) => format!("{x:?}"),
            (_, Ok(stand_in)) if stand_in.is_exact() => stand_in.value.brief(),
            (_, Ok(stand_in)) => stand_in.value.roughly(),
            (_, Err(_)) => "the value".into(),
        }
    }
}

impl Source {
    fn convergent(&self) -> &Fraction<BigUint> {
        self.node.end(self.last_direction)
    }

    /// Reads terms of about `bits` bits in all, and returns whether more may follow.
    ///
    /// A term adds at most its own length to the denominator's, so this never reads far ahead.
    fn read(&mut self, mut bits: u64) -> Result<bool, Error> {
        let mut batch = Runs::default();
        while bits > 0
            && let Some(term) = self.terms.next().transpose()?
        {
            self.last_direction = self.last_direction.opposite();
            batch.record(self.last_direction, term.magnitude());
            bits = bits.saturating_sub(term.bits());
        }
        self.node.follow(batch.node());
        Ok(bits == 0)
    }
}
