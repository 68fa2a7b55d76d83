//! The terms of an enclosed number: those that all of its interval shares.

use core::iter;

use num_bigint::BigInt;

use super::enclosure::{Enclosure, FIRST_PRECISION};
use super::enclosure_source::EnclosureSource;
use super::span::{Prefix, Span};
use super::terms::Terms;
use crate::Error;

impl EnclosureSource {
    pub(crate) fn terms(self) -> Terms {
        match Enclosure::of_source(self, FIRST_PRECISION) {
            Ok(ends) => {
                let mut certain = Certain { known: shared_terms(&ends), ends, next: 0 };
                Terms::supplied(move |expected| certain.next_term(expected).transpose())
            }
            Err(error) => Terms::failed(error),
        }
    }
}

struct Certain {
    ends: Enclosure,
    known: Prefix,
    /// The index of the term to give next.
    next: usize,
}

impl Certain {
    /// Narrows until the next term is known, or that there is none. `expected` is how many more
    /// the caller wants, or 0 if it has not said.
    fn next_term(&mut self, expected: usize) -> Result<Option<BigInt>, Error> {
        let first_precision = self.ends.precision();
        let mut leap = match expected {
            0 => None,
            _ => precision_toward(self.next.saturating_add(expected), first_precision),
        };
        while self.next >= self.known.len && self.ends.exact().is_none() {
            match leap.take() {
                Some(precision) => self.ends.refine(precision)?,
                None => self.ends.narrow(first_precision)?,
            }
            self.known = shared_terms(&self.ends);
        }
        let term = self.known.get(self.next);
        if term.is_some() {
            self.next += 1;
        }
        Ok(term)
    }
}

fn shared_terms(ends: &Enclosure) -> Prefix {
    Span::closed(ends.low(), ends.high()).shared_terms().unwrap_or_default()
}

/// The next precision, in eightfold steps up to what `count` terms nearly always need.
/// By Lochs's theorem they take 3.43 bits each.
fn precision_toward(count: usize, precision: u64) -> Option<u64> {
    let last = (count as u64).saturating_mul(7) / 2 + 4 * FIRST_PRECISION;
    iter::successors(Some(last), |precision| Some(precision / 8))
        .take_while(|&next| next > precision)
        .last()
}
