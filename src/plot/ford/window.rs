//! The part of the number line that is drawn, and the fractions that show in it.

use alloc::{format, vec::Vec};
use core::ops::{Bound, RangeInclusive};

use num_bigint::BigInt;

use crate::farey::Farey;
use crate::limits::MAX_FORD_CIRCLES;
use crate::plot::scene::short_enough;
use crate::{Approx, Error, ErrorKind, Interval, Rational, Real, fractions_in};

/// Longer labels at the ends would leave the circles no room.
const MOST_DIGITS: u32 = 40;

#[derive(Clone, Debug)]
pub(super) struct Window {
    pub(super) range: RangeInclusive<Rational>,
    pub(super) max_den: BigInt,
    /// The fractions in the range, in increasing order. There is at least one.
    pub(super) terms: Vec<Rational>,
    /// The other fractions whose circles reach into it.
    pub(super) outer_terms: Vec<Rational>,
}

pub(super) fn radius(term: &Rational) -> Rational {
    Rational::from(term.denom().pow(2) * 2u8).recip()
}

impl Window {
    pub(super) fn of_farey(farey: Farey, interval: impl Interval) -> Result<Self, Error> {
        let terms = checked(
            farey.range(borrowed(&interval))?.take(MAX_FORD_CIRCLES + 1).collect(),
            &farey.order().into(),
        )?;
        let [low, high] = ends(&interval, &terms)?;
        Self::new(low.max(Rational::ZERO)..=high.min(Rational::ONE), farey.order().into(), terms)
    }

    pub(super) fn up_to(max_den: BigInt, interval: impl Interval) -> Result<Self, Error> {
        let mut terms = Vec::new();
        for term in fractions_in(borrowed(&interval))?.take(MAX_FORD_CIRCLES + 1) {
            match term? {
                term if term.denom() > max_den => break,
                term => terms.push(short_enough(term, MOST_DIGITS)?),
            }
        }
        terms.sort();
        let terms = checked(terms, &max_den)?;
        let [low, high] = ends(&interval, &terms)?;
        Self::new(low..=high, max_den, terms)
    }

    fn new(
        range: RangeInclusive<Rational>,
        max_den: BigInt,
        terms: Vec<Rational>,
    ) -> Result<Self, Error> {
        if range.start() == range.end() {
            let diameter = radius(&terms[0]) * 2u8;
            let range = &terms[0] - &diameter..=&terms[0] + diameter;
            return Ok(Self { range, max_den, terms, outer_terms: Vec::new() });
        }
        // By Legendre's theorem, a fraction whose circle passes over a value is a convergent of it.
        let (approx, mut outer_terms) = (Approx::new().max_den(max_den.clone()), Vec::new());
        for end in [range.start(), range.end()] {
            for term in approx.convergents(end)? {
                let term = term?;
                if (&term - end).abs() < radius(&term)
                    && terms.binary_search(&term).is_err()
                    && !outer_terms.contains(&term)
                {
                    outer_terms.push(term);
                }
            }
        }
        Ok(Self { range, max_den, terms, outer_terms })
    }

    pub(super) fn simplest_first(&self) -> Vec<&Rational> {
        let mut terms: Vec<&Rational> = self.terms.iter().collect();
        terms.sort_by(|a, b| a.cmp_simplicity(b));
        terms
    }

    /// A length as a share of the window's. The quotient is taken exactly, since a narrow range of a
    /// high order is one point to a double.
    pub(super) fn share(&self, length: &Rational) -> f64 {
        (length / (self.range.end() - self.range.start())).to_f64()
    }

    /// From 0 at the window's start to 1 at its end.
    pub(super) fn place(&self, value: &Rational) -> f64 {
        self.share(&(value - self.range.start()))
    }
}

/// The interval's ends, far more closely than can be seen. The outermost term stands for a missing one.
fn ends(interval: &impl Interval, terms: &[Rational]) -> Result<[Rational; 2], Error> {
    let end = |bound: Bound<&dyn Real>, term: &Rational| match bound {
        Bound::Included(end) | Bound::Excluded(end) => {
            Approx::new().max_den(BigInt::from(10u8).pow(4 * MOST_DIGITS)).best(end)
        }
        Bound::Unbounded => Ok(term.clone()),
    };
    let (low, high) = borrowed(interval);
    Ok([end(low, &terms[0])?, end(high, &terms[terms.len() - 1])?])
}

fn borrowed(interval: &impl Interval) -> (Bound<&dyn Real>, Bound<&dyn Real>) {
    (interval.start_bound().map(|x| x as &dyn Real), interval.end_bound().map(|x| x as &dyn Real))
}

fn checked(terms: Vec<Rational>, order: &BigInt) -> Result<Vec<Rational>, Error> {
    let order = Rational::from(order.clone()).brief();
    if terms.is_empty() {
        let message =
            format!("the range holds no term of order {order}; widen it or raise the order");
        return Err(Error::new(ErrorKind::EmptyInterval, message));
    }
    if terms.len() > MAX_FORD_CIRCLES {
        let message = format!(
            "order {order} is past the limit of {MAX_FORD_CIRCLES} circles; \
             lower it or narrow the range"
        );
        return Err(Error::new(ErrorKind::LimitExceeded, message));
    }
    Ok(terms)
}
