//! Lazy lists of answers, given for as long as both ends of a stand-in give the same.

use core::iter;

use super::enclosure::Enclosure;
use super::form::Real;
use super::span::{Prefix, Span};
use super::stand_in::{FIRST_REACH, StandIn};
use super::terms::{Terms, until_error};
use crate::Error;

/// Returns `list` of `x`, from the ends of `enclosed` where that is given. The values whose lists begin in any one
/// way must form an interval, and `list` must not fail between the ends.
///
/// This needs less than the terms of an enclosed number, which may be undecidable.
pub(crate) fn decide_each<T, I, F>(
    x: &dyn Real,
    enclosed: Option<StandIn>,
    list: F,
) -> Result<impl Iterator<Item = Result<T, Error>> + use<T, I, F>, Error>
where
    T: PartialEq,
    I: Iterator<Item = Result<T, Error>>,
    F: Fn(&dyn Real) -> Result<I, Error>,
{
    let mut given = 0;
    let mut of_low = list(enclosed.as_ref().map_or(x, |ends| ends.low()))?.skip(given);
    let mut beside = match enclosed {
        Some(ends) => Some((list(ends.high())?.skip(given), ends)),
        None => None,
    };
    let mut next = move || {
        let Some((of_high, ends)) = &mut beside else { return of_low.next().transpose() };
        let first_reach = ends.reach();
        loop {
            let item = of_low.next();
            if of_high.next() == item {
                given += 1;
                return item.transpose();
            }
            ends.narrow(first_reach)?;
            (of_low, *of_high) = (list(ends.low())?.skip(given), list(ends.high())?.skip(given));
        }
    };
    Ok(until_error(iter::from_fn(move || next().transpose())))
}

impl Enclosure {
    /// The terms that the intervals make certain. One descent finds them for both ends.
    pub(crate) fn terms(self) -> Terms {
        let shared = |ends: &StandIn| Span::closed(ends.low(), ends.high()).shared_terms();
        let mut stand_in = match StandIn::of_enclosure(self, FIRST_REACH) {
            Ok(stand_in) => stand_in,
            Err(error) => return Terms::failed(error),
        };
        let mut known: Prefix = shared(&stand_in).unwrap_or_default();
        let mut next = 0;
        Terms::supplied(move |expected| {
            let first_reach = stand_in.reach();
            while next >= known.len() && stand_in.exact().is_none() {
                let narrowed = match reach_toward(next.saturating_add(expected), first_reach)
                    .filter(|_| expected > 0)
                {
                    Some(reach) if stand_in.reach() == first_reach => stand_in.refine(reach),
                    _ => stand_in.narrow(first_reach),
                };
                if let Err(error) = narrowed {
                    return Some(Err(error));
                }
                known = shared(&stand_in).unwrap_or_default();
            }
            known.get(next).inspect(|_| next += 1).map(Ok)
        })
    }
}

/// The next reach on a way that grows eightfold and ends where `count` terms nearly always do.
/// By Lochs's theorem they take 3.43 bits each.
fn reach_toward(count: usize, reach: u64) -> Option<u64> {
    let last = (count as u64).saturating_mul(7) / 2 + 4 * FIRST_REACH;
    iter::successors(Some(last), |reach| Some(reach / 8)).take_while(|&next| next > reach).last()
}
