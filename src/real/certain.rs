//! The terms of an enclosed number: those that all of its interval shares.

use core::iter;

use super::enclosure_source::EnclosureSource;
use super::span::{Prefix, Span};
use super::stand_in::{FIRST_REACH, StandIn};
use super::terms::Terms;
use crate::Error;

impl EnclosureSource {
    pub(crate) fn terms(self) -> Terms {
        match StandIn::of_source(self, FIRST_REACH) {
            Ok(ends) => {
                let mut certain = Certain { known: shared_terms(&ends), ends, next: 0 };
                Terms::supplied(move |expected| {
                    let learnt = certain.learn_next(expected);
                    learnt
                        .map(|()| certain.known.get(certain.next).inspect(|_| certain.next += 1))
                        .transpose()
                })
            }
            Err(error) => Terms::failed(error),
        }
    }
}

struct Certain {
    ends: StandIn,
    known: Prefix,
    /// The index of the term to give next.
    next: usize,
}

impl Certain {
    /// Narrows until the next term is known, or that there is none. `expected` is how many more
    /// the caller wants, or 0 if it has not said.
    fn learn_next(&mut self, expected: usize) -> Result<(), Error> {
        let first_reach = self.ends.reach();
        let mut leap = (expected > 0)
            .then(|| reach_toward(self.next.saturating_add(expected), first_reach))
            .flatten();
        while self.next >= self.known.len() && self.ends.exact().is_none() {
            match leap.take() {
                Some(reach) => self.ends.refine(reach)?,
                None => self.ends.narrow(first_reach)?,
            }
            self.known = shared_terms(&self.ends);
        }
        Ok(())
    }
}

fn shared_terms(ends: &StandIn) -> Prefix {
    Span::closed(ends.low(), ends.high()).shared_terms().unwrap_or_default()
}

/// The next reach on a way that grows eightfold and ends where `count` terms nearly always do.
/// By Lochs's theorem they take 3.43 bits each.
fn reach_toward(count: usize, reach: u64) -> Option<u64> {
    let last = (count as u64).saturating_mul(7) / 2 + 4 * FIRST_REACH;
    iter::successors(Some(last), |reach| Some(reach / 8)).take_while(|&next| next > reach).last()
}
