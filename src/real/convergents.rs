//! Convergents and semiconvergents, one at a time or by a long jump.

use core::iter::FusedIterator;
use core::mem;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::mobius::Mobius;
use super::stage::{advance, parts};
use super::terms::Terms;
use crate::euclid::{Direction, Runs, Trail};
use crate::integer::signed_product;
use crate::{Error, Rational};

impl Terms {
    /// Returns the values of the first one, two, three… terms. Each costs two multiplications
    /// by a term, and no gcd. `nth` and `last` jump, in subquadratic time.
    ///
    /// ```
    /// use mediant::{Number, Real};
    ///
    /// assert_eq!(Number::PI.terms().convergents().nth(3).unwrap()?.to_string(), "355/113");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn convergents(self) -> impl Iterator<Item = Result<Rational, Error>> + Send + Sync {
        Convergents::new(self)
    }

    /// Returns the floor, and then for each later term a, the values that the fraction has with
    /// that term replaced by 1, 2, …, a and the rest dropped. The last of each is a convergent.
    ///
    /// ```
    /// use mediant::{Rational, Real};
    ///
    /// let all = Rational::new(3, 7)?.terms().semiconvergents().collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(format!("{all:?}"), "[0, 1, 1/2, 1/3, 2/5, 3/7]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn semiconvergents(self) -> impl Iterator<Item = Result<Rational, Error>> + Send + Sync {
        Semiconvergents { terms: self, pair: Pair::START, steps_left: BigInt::ZERO }
    }
}

/// Two successive convergents. `None` is 1/0.
#[derive(Clone, Debug)]
struct Pair {
    before: Option<Rational>,
    last: Option<Rational>,
}

impl Pair {
    const START: Self = Self { before: Some(Rational::ZERO), last: None };

    fn push(&mut self, term: &BigInt) {
        let next = advance(self.before.as_ref(), term, self.last.as_ref());
        self.before = mem::replace(&mut self.last, next);
    }

    /// Makes the last term longer by `steps`.
    fn lengthen(&mut self, steps: &BigInt) {
        self.last = advance(self.last.as_ref(), steps, self.before.as_ref());
    }

    /// Pushes all the terms, and returns how many there were.
    fn push_all(
        &mut self,
        terms: impl Iterator<Item = Result<BigInt, Error>>,
    ) -> Result<usize, Error> {
        let (mut batch, mut count) = (Runs::default(), 0);
        for term in terms {
            let term = term?;
            // The floor may not be positive, and one term needs no matrix.
            if count == 0 {
                self.push(&term);
            } else {
                batch.record(Direction::of_index(count - 1), term.magnitude());
            }
            count += 1;
        }
        if count > 1 {
            let Mobius { p, p_before, q, q_before } = Mobius::of(&batch);
            let (last, before) = (parts(self.last.as_ref()), parts(self.before.as_ref()));
            let combined = |of_last: &BigInt, of_before: &BigInt| {
                let [num, den] = [0, 1].map(|part| {
                    signed_product(of_last, &last[part]) + signed_product(of_before, &before[part])
                });
                Some(Rational::from_big(num, den))
            };
            *self = Self { before: combined(&p_before, &q_before), last: combined(&p, &q) };
        }
        Ok(count)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Convergents<I> {
    terms: I,
    pair: Pair,
}

impl<I: Iterator<Item = Result<BigInt, Error>>> Convergents<I> {
    pub(crate) fn new(terms: I) -> Self {
        Self { terms, pair: Pair::START }
    }
}

impl<I: Iterator<Item = Result<BigInt, Error>>> Iterator for Convergents<I> {
    type Item = Result<Rational, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        // An error is the last item, so one among those skipped leaves nothing.
        self.pair.push_all(self.terms.by_ref().take(n)).ok()?;
        let pushed = self.terms.next()?.map(|term| self.pair.push(&term));
        pushed.map(|()| self.pair.last.clone()).transpose()
    }

    fn last(mut self) -> Option<Self::Item> {
        let pushed = self.pair.push_all(self.terms);
        pushed.map(|count| self.pair.last.filter(|_| count > 0)).transpose()
    }

    fn count(self) -> usize {
        self.terms.count()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.terms.size_hint()
    }
}

impl<I: FusedIterator<Item = Result<BigInt, Error>>> FusedIterator for Convergents<I> {}

struct Semiconvergents {
    terms: Terms,
    /// The last is the item last given, whose last term is short by `steps_left`.
    pair: Pair,
    steps_left: BigInt,
}

impl Iterator for Semiconvergents {
    type Item = Result<Rational, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        let mut wanted = n as u128 + 1;
        if !self.steps_left.is_zero() {
            let steps = take_steps(&mut self.steps_left, &mut wanted);
            self.pair.lengthen(&steps);
        }
        let mut is_floor = self.pair.last.is_none();
        let pushed = self.pair.push_all(core::iter::from_fn(|| {
            Some((wanted > 0).then(|| self.terms.next())??.map(|term| {
                if mem::take(&mut is_floor) {
                    wanted -= 1;
                    return term;
                }
                self.steps_left = term;
                take_steps(&mut self.steps_left, &mut wanted)
            }))
        }));
        match pushed {
            Ok(_) => self.pair.last.clone().filter(|_| wanted == 0).map(Ok),
            Err(error) => (wanted == 1).then_some(Err(error)),
        }
    }

    fn last(mut self) -> Option<Self::Item> {
        self.pair.lengthen(&self.steps_left);
        let pushed = self.pair.push_all(self.terms);
        pushed
            .map(|count| self.pair.last.filter(|_| count > 0 || !self.steps_left.is_zero()))
            .transpose()
    }
}

/// Takes as many steps as are both left and wanted from each count.
fn take_steps(left: &mut BigInt, wanted: &mut u128) -> BigInt {
    let steps = left.to_u128().map_or(*wanted, |left| left.min(*wanted));
    *left -= steps;
    *wanted -= steps;
    steps.into()
}
