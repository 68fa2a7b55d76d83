//! Lazy lists for a number that is known only to lie between two fractions.
//!
//! Take a list such as the best approximations. The values whose lists begin with some given items
//! form an interval. So if the lists of both fractions begin with the same items, the number's does
//! too. The two lists are therefore read side by side, and where they part, the fractions are
//! brought closer and the lists begun again.
//!
//! This decides more than the number's terms would. sin²1 + cos²1 has no first term that can be
//! proved, but its first best approximation is surely 1.

use alloc::boxed::Box;
use core::iter::Skip;

use super::enclosure::Enclosure;
use super::form::Real;
use crate::Error;

/// Returns `list` of `x`: directly, or where `enclosed` is given, from its two ends. `list` must
/// not fail between those.
#[inline(always)]
pub(crate) fn decide_each<T, I, F>(
    x: &dyn Real,
    enclosed: Option<Enclosure>,
    list: F,
) -> Result<impl Iterator<Item = Result<T, Error>> + use<T, I, F>, Error>
where
    T: PartialEq,
    I: Iterator<Item = Result<T, Error>>,
    F: Fn(&dyn Real) -> Result<I, Error>,
{
    Ok(match enclosed {
        None => Source::Direct(list(x)?),
        Some(ends) => Source::Ends(Box::new(Lockstep {
            lists: begin(&list, &ends, 0)?,
            list,
            ends,
            given: 0,
        })),
    })
}

enum Source<I, F> {
    Direct(I),
    Ends(Box<Lockstep<I, F>>),
    /// Nothing follows an error.
    Failed,
}

impl<T, I, F> Iterator for Source<I, F>
where
    T: PartialEq,
    I: Iterator<Item = Result<T, Error>>,
    F: Fn(&dyn Real) -> Result<I, Error>,
{
    type Item = Result<T, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let item = match self {
            Self::Direct(items) => items.next()?,
            Self::Ends(lockstep) => lockstep.next().transpose()?,
            Self::Failed => return None,
        };
        if item.is_err() {
            *self = Self::Failed;
        }
        Some(item)
    }
}

struct Lockstep<I, F> {
    list: F,
    ends: Enclosure,
    /// What is left of the lists of the low end and the high end.
    lists: [Skip<I>; 2],
    /// The number of items on which they have agreed.
    given: usize,
}

impl<T, I, F> Lockstep<I, F>
where
    T: PartialEq,
    I: Iterator<Item = Result<T, Error>>,
    F: Fn(&dyn Real) -> Result<I, Error>,
{
    #[inline(never)]
    fn next(&mut self) -> Result<Option<T>, Error> {
        // Each item is a question of its own, with its own limit.
        let first_precision = self.ends.precision();
        loop {
            let [of_low, of_high] = self.lists.each_mut().map(Iterator::next);
            if of_low == of_high {
                self.given += 1;
                return of_low.transpose();
            }
            self.ends.narrow(first_precision)?;
            self.lists = begin(&self.list, &self.ends, self.given)?;
        }
    }
}

/// The lists of both ends, without the items that have been given.
fn begin<I: Iterator>(
    list: impl Fn(&dyn Real) -> Result<I, Error>,
    ends: &Enclosure,
    given: usize,
) -> Result<[Skip<I>; 2], Error> {
    Ok([list(ends.low())?.skip(given), list(ends.high())?.skip(given)])
}
