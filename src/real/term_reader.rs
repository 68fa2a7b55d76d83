//! Reading a stream of terms into ever narrower intervals.

use core::ops::RangeInclusive;

use num_bigint::{BigInt, BigUint};

use super::terms::{Terms, no_terms};
use crate::euclid::{Direction, Fraction, Matrix, Runs, Trail};
use crate::integer::signed_product;
use crate::{Error, Rational};

pub(super) struct TermReader {
    /// `None` once they have ended, and an error once one was bad.
    terms: Result<Option<Terms>, Error>,
    floor: BigInt,
    /// The node that the terms after the floor have reached.
    node: Matrix<BigUint>,
    last_direction: Direction,
}

impl TermReader {
    pub(super) fn new(mut terms: Terms) -> Result<Self, Error> {
        let floor = terms.next().unwrap_or_else(|| Err(no_terms()))?;
        Ok(Self {
            terms: Ok(Some(terms)),
            floor,
            node: Matrix::root(),
            last_direction: Direction::Right,
        })
    }

    /// The next term is at least 1 or missing, so the number lies between the node's own value
    /// and the last convergent p/q. They are at most 1/q² apart.
    ///
    /// A bad term is reported only by the next call, since those before it may settle a question.
    pub(super) fn enclose(&mut self, reach: u64) -> Result<RangeInclusive<Rational>, Error> {
        self.terms.as_ref().map_err(Error::clone)?;
        while matches!(self.terms, Ok(Some(_)))
            && let missing @ 1.. = (reach / 2 + 2).saturating_sub(self.convergent().den.bits())
        {
            self.read(missing);
        }
        let convergent = self.with_floor(self.convergent().clone());
        if matches!(self.terms, Ok(None)) {
            return Ok(convergent.clone()..=convergent);
        }
        let mediant = self.with_floor(self.node.mediant());
        Ok(match self.last_direction {
            Direction::Right => convergent..=mediant,
            Direction::Left => mediant..=convergent,
        })
    }

    fn convergent(&self) -> &Fraction<BigUint> {
        self.node.end(self.last_direction)
    }

    fn with_floor(&self, fractional: Fraction<BigUint>) -> Rational {
        let Fraction { num, den } = fractional.map(BigInt::from);
        Rational::from_big(signed_product(&self.floor, &den) + num, den)
    }

    /// Reads terms of about `bits` bits in all. A term adds at most its own length to the
    /// denominator's, so this never reads far ahead.
    fn read(&mut self, mut bits: u64) {
        let mut batch = Runs::default();
        while bits > 0
            && let Ok(Some(terms)) = &mut self.terms
        {
            match terms.next().transpose() {
                Ok(Some(term)) => {
                    self.last_direction = self.last_direction.opposite();
                    batch.record(self.last_direction, term.magnitude());
                    bits = bits.saturating_sub(term.bits());
                }
                end => self.terms = end.map(|_| None),
            }
        }
        self.node.follow(batch.node());
    }
}
