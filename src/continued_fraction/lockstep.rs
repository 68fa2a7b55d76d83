//! Lazy lists of answers, given for as long as both ends of a stand-in give the same.

use core::iter;

use super::enclosure::Enclosure;
use super::real::Real;
use super::span::{Prefix, Span};
use super::stand_in::{FIRST_REACH, StandIn};
use super::terms::{Terms, until_error};
use crate::Error;

/// Returns `list` of `x`, for which `stand_in` stands. The values whose lists begin in any one
/// way must form an interval, and `list` must not fail between the ends.
///
/// This needs less than the terms of an enclosed number, which may be undecidable.
pub(crate) fn decide_each<T, I, F>(
    x: &dyn Real,
    mut stand_in: StandIn,
    list: F,
) -> Result<impl Iterator<Item = Result<T, Error>> + use<T, I, F>, Error>
where
    T: PartialEq,
    I: Iterator<Item = Result<T, Error>>,
    F: Fn(&dyn Real) -> Result<I, Error>,
{
    let mut given = 0;
    let (mut of_low, mut of_high) = match stand_in.nature() {
        Some(_) => (list(stand_in.low())?.skip(given), Some(list(stand_in.high())?.skip(given))),
        None => (list(x)?.skip(given), None),
    };
    let mut next = move || {
        let first_reach = stand_in.reach();
        loop {
            let item = of_low.next();
            if of_high.as_mut().is_none_or(|of_high| of_high.next() == item) {
                given += 1;
                return item.transpose();
            }
            stand_in.narrow(first_reach)?;
            of_low = list(stand_in.low())?.skip(given);
            of_high = Some(list(stand_in.high())?.skip(given));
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
        Terms::trusted((0..).map_while(move |index| {
            let first_reach = stand_in.reach();
            while index >= known.len() && stand_in.exact().is_none() {
                if let Err(error) = stand_in.narrow(first_reach) {
                    return Some(Err(error));
                }
                known = shared(&stand_in).unwrap_or_default();
            }
            known.get(index).map(Ok)
        }))
    }
}
