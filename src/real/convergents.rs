//! Convergents and semiconvergents, one at a time or by a long jump.

use core::iter::{self, FusedIterator};

use super::pair::ConvergentPair;
use super::terms::Terms;
use crate::euclid::Steps;
use crate::integer::Int;
use crate::{Error, Rational};

impl Terms {
    /// Returns the convergents: the values of the first term, the first two terms, and so on.
    ///
    /// Each costs two multiplications by a term, and needs no gcd. `nth` and `last` skip ahead in
    /// subquadratic time.
    ///
    /// ```
    /// use mediant::{Number, Real};
    ///
    /// assert_eq!(Number::PI.terms().convergents().nth(3).unwrap()?.to_string(), "355/113");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[inline]
    pub fn convergents(mut self) -> impl Iterator<Item = Result<Rational, Error>> + Send + Sync {
        Convergents::new(iter::from_fn(
            #[inline(always)]
            move || self.next_int(),
        ))
    }

    /// Returns the convergents together with the semiconvergents that lead up to each.
    ///
    /// The first item is the floor. Each later term n then gives n items: the values of the
    /// continued fraction cut off at that term, with the term replaced by 1, 2, …, n. The last item
    /// of each group is a convergent.
    ///
    /// ```
    /// use mediant::{Rational, Real};
    ///
    /// let all = Rational::new(3, 7)?.terms().semiconvergents().collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(format!("{all:?}"), "[0, 1, 1/2, 1/3, 2/5, 3/7]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[inline]
    pub fn semiconvergents(self) -> impl Iterator<Item = Result<Rational, Error>> + Send + Sync {
        Semiconvergents { terms: self, pair: ConvergentPair::START, steps: Steps::NONE }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Convergents<I> {
    terms: I,
    pair: ConvergentPair,
}

impl<I: Iterator<Item = Result<Int, Error>>> Convergents<I> {
    pub(crate) fn new(terms: I) -> Self {
        Self { terms, pair: ConvergentPair::START }
    }
}

impl<I: Iterator<Item = Result<Int, Error>>> Iterator for Convergents<I> {
    type Item = Result<Rational, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        match self.terms.next()? {
            Ok(term) => self.pair.push(&term),
            Err(error) => return Some(Err(error)),
        }
        self.pair.value().map(Ok)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        // An error is the last item, so one among those skipped leaves nothing.
        self.pair.push_all(self.terms.by_ref().take(n)).ok()?;
        self.next()
    }

    fn last(mut self) -> Option<Self::Item> {
        match self.pair.push_all(self.terms) {
            Ok(0) => None,
            Ok(_) => self.pair.value().map(Ok),
            Err(error) => Some(Err(error)),
        }
    }

    fn count(self) -> usize {
        self.terms.count()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.terms.size_hint()
    }
}

impl<I: FusedIterator<Item = Result<Int, Error>>> FusedIterator for Convergents<I> {}

struct Semiconvergents {
    terms: Terms,
    /// It is at the end of the current run.
    pair: ConvergentPair,
    steps: Steps,
}

/// The floor is one item whatever its size, and any later term is as many items as it says.
#[inline(always)]
fn item_count(term: &Int, is_floor: bool) -> Int {
    if is_floor { Int::ONE } else { term.clone() }
}

impl Iterator for Semiconvergents {
    type Item = Result<Rational, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(parts) = self.steps.next_end() {
                return Rational::from_ints(parts).map(Ok);
            }
            let term = match self.terms.next_int()? {
                Ok(term) => term,
                Err(error) => return Some(Err(error)),
            };
            let count = item_count(&term, self.pair.last().den.is_zero());
            self.pair.push(&term);
            self.pair.list_last(&count, &mut self.steps);
        }
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        // `left` is the items in hand less n, and terms are taken until it is not negative.
        let mut left = &self.steps.take_count() - &Int::from(n as i128);
        let mut is_floor = self.pair.last().den.is_zero();
        let needed = iter::from_fn(|| {
            if left >= Int::ZERO {
                return None;
            }
            let term = self.terms.next_int()?;
            if let Ok(term) = &term {
                left = &left + &item_count(term, is_floor);
                is_floor = false;
            }
            Some(term)
        });
        self.pair.push_all(needed).ok()?;
        if left < Int::ZERO {
            return None;
        }
        self.pair.list_last(&left, &mut self.steps);
        self.next()
    }

    fn last(mut self) -> Option<Self::Item> {
        let has_steps_left = !self.steps.take_count().is_zero();
        match self.pair.push_all(iter::from_fn(|| self.terms.next_int())) {
            Ok(0) if !has_steps_left => None,
            Ok(_) => self.pair.value().map(Ok),
            Err(error) => Some(Err(error)),
        }
    }
}
