//! The six forms that are tried first.

use core::ops::Bound::{self, Included};

use super::score::{Interval, ScoredName, chance_of, winner};
use crate::approx::simplest_in;
use crate::expression::Function;
use crate::{Error, Expression, Number, Rational};

pub(super) fn name(
    Interval { low, high, least, most }: &Interval,
) -> Result<Option<Expression>, Error> {
    let pi = Expression::from(Number::PI);
    let [one, e, ln_2] = [1u8.into(), Number::E.into(), Expression::from(2u8).call(Function::Ln)?];
    let by_unit = |unit: &Expression| {
        let scaled = |x: &Rational| Expression::from(x) / unit;
        let multiple = simplest_in((low.as_ref().map(scaled), high.as_ref().map(scaled)))?;
        let chance = chance_of(&multiple, scaled(&(most - least)));
        Ok(ScoredName { constant: unit * &multiple, chance })
    };
    let by_square = || {
        let (inner, outer) = if most.is_positive() { (low, high) } else { (high, low) };
        let squared = |bound: &Bound<Rational>| bound.as_ref().map(|x| x.pow(2));
        // Around zero the squares start from 0, and not from an end.
        let [inner, outer] = if least.is_negative() && most.is_positive() {
            [Included(Rational::ZERO), Included(least.pow(2).max(most.pow(2)))]
        } else {
            [inner, outer].map(squared)
        };
        let squares = Interval::from((inner, outer));
        let (square, width) =
            (simplest_in((squares.low, squares.high))?, squares.most - squares.least);
        let root = Expression::from(Number::sqrt(&square)?);
        let constant = if most.is_positive() { root } else { -root };
        Ok(ScoredName { constant, chance: chance_of(&square, width.into()) })
    };
    let candidates: [Result<ScoredName, Error>; 6] = [
        by_unit(&one),
        by_unit(&pi),
        by_unit(&(&one / &pi)),
        by_square(),
        by_unit(&e),
        by_unit(&ln_2),
    ];

    winner(candidates.len(), candidates)
}
