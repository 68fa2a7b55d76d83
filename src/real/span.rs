//! Intervals with rational ends, and the two things that a descent finds in one.

use core::cmp::Ordering;
use core::ops::{Bound, RangeBounds};

use num_bigint::{BigInt, BigUint, Sign};

use super::finite_terms::FiniteTerms;
use crate::Rational;
use crate::euclid::interval::{Edge, Endpoint, Ends};
use crate::euclid::{Direction, Fraction, Matrix, Runs};

/// An interval with rational ends, which may be empty.
#[derive(Clone, Copy)]
pub(crate) struct Span<'a> {
    pub(crate) low: Bound<&'a Rational>,
    pub(crate) high: Bound<&'a Rational>,
}

/// The first `len` terms of a continued fraction. There may be none.
#[derive(Default)]
pub(crate) struct Prefix {
    pub(crate) len: usize,
    terms: FiniteTerms,
}

impl Prefix {
    pub(crate) fn get(&self, index: usize) -> Option<BigInt> {
        if index < self.len { self.terms.get(index) } else { None }
    }
}

impl<'a> Span<'a> {
    pub(crate) fn closed(low: &'a Rational, high: &'a Rational) -> Self {
        Self { low: Bound::Included(low), high: Bound::Included(high) }
    }

    /// Returns `None` for an empty interval.
    pub(crate) fn simplest(self) -> Option<Rational> {
        if RangeBounds::<Rational>::contains(&(self.low, self.high), &Rational::ZERO) {
            return Some(Rational::ZERO);
        }
        if value_of(self.high).is_none_or(Rational::is_positive) {
            return simplest_between(Sign::Plus, self.ends()?);
        }
        let [low, high] = [self.high, self.low].map(|bound| bound.map(|end| -end));
        simplest_between(Sign::Minus, Span { low: low.as_ref(), high: high.as_ref() }.ends()?)
    }

    /// The terms with which every number in the interval begins, or `None` if it is empty.
    pub(crate) fn shared_terms(self) -> Option<Prefix> {
        let Some(low) = value_of(self.low) else { return Some(Prefix::default()) };
        // The tree holds only positive numbers, so move the low end into [1, 2).
        let shift = low.floor() - 1u8;
        let [low, high] = [self.low, self.high].map(|bound| bound.map(|end| end - &shift));
        let mut ends = Span { low: low.as_ref(), high: high.as_ref() }.ends()?;
        let mut runs = Runs::default();
        ends.descend_big(&mut runs)?;

        // Every run but the last is complete. The last is shared too if the interval starts at
        // the node and lies within one more step, since all of it then has the node's last term.
        let direction = runs.last_direction();
        let (near, far) = match direction {
            Direction::Right => (&ends.low, &ends.high),
            Direction::Left => (&ends.high, &ends.low),
        };
        let within_a_step =
            match far.at.part(direction).cmp(&(far.at.part(direction.opposite()) << 1u8)) {
                Ordering::Equal => far.edge == Edge::Open,
                order => order.is_lt(),
            };
        let shares_last = near.at.num == near.at.den && within_a_step;
        runs.lengthen_last();
        let len = runs.len() - usize::from(!shares_last);
        let floor = shift.numer() + BigInt::from(runs.get(0));
        Some(Prefix { len, terms: FiniteTerms { floor, fractional: runs } })
    }

    /// The engine's form of an interval that holds only positive numbers, or `None` if its ends'
    /// signs show that it holds none.
    fn ends(self) -> Option<Ends<BigUint>> {
        let end = |bound: Bound<&Rational>| {
            let is_closed = matches!(bound, Bound::Included(value) if !value.is_zero());
            let at = match value_of(bound) {
                Some(value) => value.magnitude(),
                None => Fraction { num: BigUint::ONE, den: BigUint::ZERO },
            };
            Endpoint { at, edge: if is_closed { Edge::Closed } else { Edge::Open } }
        };
        let is_positive = !value_of(self.low)?.is_negative()
            && value_of(self.high).is_none_or(Rational::is_positive);
        is_positive.then(|| Ends { low: end(self.low), high: end(self.high) })
    }
}

/// The fraction p/q in a closed interval of width w with 3q²·w < 1, which is too simple to be there
/// by chance. Two such fractions would be more than w apart, so there is at most one.
pub(super) fn simple_fraction_between(low: &Rational, high: &Rational) -> Option<Rational> {
    let simplest = Span::closed(low, high).simplest()?;
    let den = Rational::from(simplest.denom());
    (den.pow(2) * 3u8 * (high - low) < Rational::ONE).then_some(simplest)
}

pub(crate) fn value_of<T>(bound: Bound<T>) -> Option<T> {
    match bound {
        Bound::Included(value) | Bound::Excluded(value) => Some(value),
        Bound::Unbounded => None,
    }
}

/// Returns `None` for an empty interval.
pub(crate) fn simplest_between(sign: Sign, mut ends: Ends<BigUint>) -> Option<Rational> {
    let narrow = |end: &Endpoint<BigUint>| {
        Some(Endpoint { at: end.at.narrow::<u64>()?.map(u128::from), edge: end.edge })
    };
    if let (Some(low), Some(high)) = (narrow(&ends.low), narrow(&ends.high))
        && low.at.num * high.at.den < high.at.num * low.at.den
    {
        return Some(Rational::from_coprime(
            sign,
            Ends { low, high }.descend(Matrix::root(), &mut ()).mediant(),
        ));
    }
    Some(Rational::from_coprime(sign, ends.descend_big(&mut ())?.mediant()))
}
