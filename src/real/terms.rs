//! A lazy stream of terms.

use alloc::{boxed::Box, format};
use core::{fmt, iter};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use crate::integer::{Int, Natural};
use crate::{Error, ErrorKind, Rational};

/// An iterator that computes the terms of a continued fraction on demand.
///
/// An item is an error if the number is invalid, such as a NaN, or if it is not known precisely
/// enough to decide that term. The iterator ends after an error.
///
/// ```
/// use mediant::{Number, Real};
///
/// let terms = Number::PI.terms().take(5).collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(terms, [3, 7, 15, 1, 292].map(Into::into));
/// # Ok::<(), mediant::Error>(())
/// ```
#[must_use = "iterators are lazy"]
pub struct Terms(TermSource);

enum TermSource {
    /// Euclid's algorithm on a short fraction. A denominator of 0 marks any stream's end.
    Short {
        num: i128,
        den: i128,
    },
    Boxed(Box<Boxed<NextTerm>>),
}

struct Boxed<F: ?Sized> {
    /// How many more the caller may want, or 0 if it has not said.
    expected: usize,
    /// What `compute` gave, until it is taken.
    peeked: Option<Option<Result<BigInt, Error>>>,
    compute: F,
}

/// Gives the next term, and is told how many are expected from there on.
type NextTerm = dyn FnMut(usize) -> Option<Result<BigInt, Error>> + Send + Sync;

impl Boxed<NextTerm> {
    fn peek(&mut self) -> &Option<Result<BigInt, Error>> {
        self.peeked.get_or_insert_with(|| (self.compute)(self.expected))
    }
}

impl Terms {
    /// Wraps an iterator of terms, for implementing [`Real`](crate::Real). It may be infinite.
    ///
    /// The first term is the floor, and the others must be positive. A final 1 is added to the term
    /// before it. If there are no terms, or if a term after the first is below 1, the iterator
    /// yields an error.
    pub fn new<I>(terms: I) -> Self
    where
        I: IntoIterator<Item: Into<BigInt> + 'static, IntoIter: Send + Sync + 'static>,
    {
        let mut terms = terms.into_iter().map(Into::into).fuse().enumerate().peekable();
        if terms.peek().is_none() {
            return Self::failed(no_terms());
        }
        let mut held_one = None;
        Self::trusted(iter::from_fn(move || {
            let (index, term): (usize, BigInt) = held_one.take().or_else(|| terms.next())?;
            if index > 0 && !term.is_positive() {
                return Some(Err(not_positive(term, index)));
            }
            held_one = terms.next_if(|(_, next)| next.is_one());
            if held_one.is_some() && terms.peek().is_none() {
                held_one = None;
                return Some(Ok(term + 1u8));
            }
            Some(Ok(term))
        }))
    }

    /// The terms are valid and canonical.
    pub(crate) fn trusted(
        mut terms: impl Iterator<Item = Result<BigInt, Error>> + Send + Sync + 'static,
    ) -> Self {
        Self::supplied(move |_| terms.next())
    }

    pub(super) fn supplied(
        supply: impl FnMut(usize) -> Option<Result<BigInt, Error>> + Send + Sync + 'static,
    ) -> Self {
        Self(TermSource::Boxed(Box::new(Boxed { expected: 0, peeked: None, compute: supply })))
    }

    /// The denominator is positive, and the parts need not be coprime.
    #[inline(always)]
    pub(super) fn of_short_fraction(num: i128, den: i128) -> Self {
        Self(TermSource::Short { num, den })
    }

    #[inline(always)]
    pub(crate) fn next_int(&mut self) -> Option<Result<Int, Error>> {
        match &mut self.0 {
            TermSource::Short { num, den } if (*num | *den) >> 63 == 0 => {
                if *den == 0 {
                    return None;
                }
                let (term, remainder) = (*num as u64).divide(&(*den as u64));
                (*num, *den) = (*den, remainder.into());
                Some(Ok(Int::Small(term.cast_signed())))
            }
            _ => self.next_past_words(),
        }
    }

    #[inline(never)]
    fn next_past_words(&mut self) -> Option<Result<Int, Error>> {
        match &mut self.0 {
            TermSource::Short { den: 0, .. } => None,
            TermSource::Short { num, den } => {
                let (term, remainder) = num.div_mod_floor(den);
                (*num, *den) = (*den, remainder);
                Some(Ok(term.into()))
            }
            TermSource::Boxed(boxed) => {
                let item = boxed.peeked.take().unwrap_or_else(|| (boxed.compute)(boxed.expected));
                boxed.expected = boxed.expected.saturating_sub(1);
                if !matches!(item, Some(Ok(_))) {
                    *self = Self::of_short_fraction(1, 0);
                }
                item.map(|term| term.map(Int::from))
            }
        }
    }

    /// Whether no item is left. To tell, it may have to compute the next one.
    #[inline(always)]
    pub(crate) fn has_ended(&mut self) -> bool {
        match &mut self.0 {
            TermSource::Short { den, .. } => *den == 0,
            TermSource::Boxed(boxed) => boxed.peek().is_none(),
        }
    }

    /// Returns the first `count` terms.
    ///
    /// This method shadows [`Iterator::take`], and yields the same items. It also tells the number
    /// how many terms are wanted. A number such as π or a formula is then computed to about the
    /// precision that they need, where it would otherwise double its precision until it had enough.
    /// Call it before any other adapter to get that saving.
    pub fn take(mut self, count: usize) -> iter::Take<Self> {
        if let TermSource::Boxed(supply) = &mut self.0 {
            supply.expected = count;
        }
        Iterator::take(self, count)
    }

    pub(crate) fn failed(error: Error) -> Self {
        Self::trusted(iter::once(Err(error)))
    }

    /// Returns the terms of the nearest-integer continued fraction.
    ///
    /// That form rounds to the nearest integer at each step, where the usual form takes the floor.
    /// So its terms may be negative. Ties round toward zero.
    ///
    /// ```
    /// use mediant::{Rational, Real};
    ///
    /// let terms = Rational::new(2163, 1785)?.terms().nearest().collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(terms, [1, 5, -4, 2, 2].map(Into::into));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn nearest(self) -> impl Iterator<Item = Result<BigInt, Error>> + Send + Sync {
        // A following 1 means a remainder above 1/2, and [a, 1, b, c, …] = [a + 1, −(b + 1), −c, …].
        let mut terms = self.peekable();
        let mut sign = 1i8;
        let mut pending = terms.next();
        iter::from_fn(move || {
            let term = match pending.take()? {
                Ok(term) => term,
                error => return Some(error),
            };
            let next = match terms.next() {
                Some(Ok(next)) => next,
                Some(error) => return Some(error),
                None => return Some(Ok(term * sign)),
            };
            let is_negative_tie =
                term.is_negative() && next == BigInt::from(2u8) && terms.peek().is_none();
            let rounds_up = next.is_one() || is_negative_tie;
            let nearest = (term + u8::from(rounds_up)) * sign;
            pending = if next.is_one() {
                terms.next().map(|after| Ok(after? + 1u8))
            } else {
                Some(Ok(next))
            };
            sign = if rounds_up { -sign } else { sign };
            Some(Ok(nearest))
        })
    }
}

impl Iterator for Terms {
    type Item = Result<BigInt, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_int().map(|term| term.map(BigInt::from))
    }
}

impl iter::FusedIterator for Terms {}

impl fmt::Debug for Terms {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Terms").finish_non_exhaustive()
    }
}

pub(crate) fn not_positive(term: BigInt, index: usize) -> Error {
    let term = Rational::from(term).brief();
    let message = format!("the term {term} is not positive, as all but the first must be");
    Error::new(ErrorKind::InvalidArgument, message).at_index(index)
}

pub(super) fn no_terms() -> Error {
    Error::new(ErrorKind::InvalidArgument, "a continued fraction needs at least one term")
}

/// Ends a stream after its first error.
pub(crate) fn until_error<T>(
    mut items: impl Iterator<Item = Result<T, Error>>,
) -> impl Iterator<Item = Result<T, Error>> {
    let mut has_failed = false;
    iter::from_fn(move || {
        if has_failed {
            return None;
        }
        let item = items.next()?;
        has_failed = item.is_err();
        Some(item)
    })
}
