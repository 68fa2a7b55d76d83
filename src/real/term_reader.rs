//! Reading a stream of terms into ever narrower intervals.

use core::iter;
use core::ops::RangeInclusive;

use super::pair::ConvergentPair;
use super::terms::{Terms, no_terms};
use crate::euclid::Direction;
use crate::{Error, Rational};

pub(super) struct TermReader {
    /// `None` once they have ended, and an error once one was bad.
    terms: Result<Option<Terms>, Error>,
    pair: ConvergentPair,
}

impl TermReader {
    pub(super) fn new(mut terms: Terms) -> Result<Self, Error> {
        let mut pair = ConvergentPair::START;
        pair.push(&terms.next_int().unwrap_or_else(|| Err(no_terms()))?);
        Ok(Self { terms: Ok(Some(terms)), pair })
    }

    /// The next term is at least 1 or missing, so the number lies between the last convergent p/q
    /// and the one that a term of 1 would give. They are at most 1/q² apart.
    ///
    /// A bad term is reported only by the next call, since those before it may settle a question.
    pub(super) fn enclose(&mut self, precision: u64) -> Result<RangeInclusive<Rational>, Error> {
        if let Err(error) = &self.terms {
            return Err(error.clone());
        }
        while matches!(self.terms, Ok(Some(_)))
            && let missing @ 1.. = (precision / 2 + 2).saturating_sub(self.pair.last().den.bits())
        {
            self.read(missing);
        }
        let value_of = |parts| Rational::from_ints(parts).expect("the floor has been read");
        let convergent = value_of(self.pair.last());
        if matches!(self.terms, Ok(None)) {
            return Ok(convergent.clone()..=convergent);
        }
        let mediant = value_of(self.pair.node.mediant());
        Ok(match self.pair.next_direction() {
            Direction::Left => convergent..=mediant,
            Direction::Right => mediant..=convergent,
        })
    }

    /// Reads terms of about `bits` bits in all. A term adds at most its own length to the
    /// denominator's, so this never reads far ahead.
    fn read(&mut self, mut bits: u64) {
        let Ok(Some(terms)) = &mut self.terms else { return };
        let wanted = iter::from_fn(|| {
            if bits == 0 {
                return None;
            }
            let term = terms.next_int()?;
            if let Ok(term) = &term {
                bits = bits.saturating_sub(term.bits());
            }
            Some(term)
        });
        match self.pair.push_all(wanted) {
            Err(error) => self.terms = Err(error),
            Ok(_) if bits > 0 => self.terms = Ok(None),
            Ok(_) => {}
        }
    }
}
