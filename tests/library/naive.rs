//! Slow and obvious twins of the algorithms.

use std::ops::{Bound, RangeBounds};

use mediant::num_bigint::BigInt;
use mediant::{Bracket, Rational};

use crate::support::ratio;

/// Plain Euclid.
pub fn terms(x: &Rational) -> Vec<BigInt> {
    let (mut num, mut den) = (x.numer(), x.denom());
    let mut terms = Vec::new();
    while den != BigInt::ZERO {
        // num-bigint is slow at a short quotient of long numbers, so subtract those out.
        let is_short = !terms.is_empty() && num.bits() < den.bits() + 10;
        let (mut term, mut remainder) = if is_short {
            (BigInt::ZERO, num)
        } else {
            num_integer::Integer::div_mod_floor(&num, &den)
        };
        while remainder >= den {
            let shift = (remainder.bits() - den.bits()).saturating_sub(1);
            remainder -= &den << shift;
            term += BigInt::ONE << shift;
        }
        terms.push(term);
        (num, den) = (den, remainder);
    }
    terms
}

pub fn convergents(terms: &[BigInt]) -> Vec<(BigInt, BigInt)> {
    let mut all = vec![(BigInt::ZERO, BigInt::ONE), (BigInt::ONE, BigInt::ZERO)];
    for term in terms {
        let [.., before, last] = &all[..] else { unreachable!() };
        all.push((term * &last.0 + &before.0, term * &last.1 + &before.1));
    }
    all.split_off(2)
}

pub fn value(terms: &[BigInt]) -> Rational {
    let (num, den) = terms
        .iter()
        .rev()
        .fold((BigInt::ONE, BigInt::ZERO), |(num, den), term| (term * &num + den, num));
    ratio(num, den)
}

/// Tries every fraction within the bounds.
pub fn bracket(x: &Rational, max_num: i64, max_den: i64) -> Bracket {
    let all = || (1..=max_den).flat_map(|den| (-max_num..=max_num).map(move |num| ratio(num, den)));
    Bracket { lower: all().filter(|f| f <= x).max(), upper: all().filter(|f| f >= x).min() }
}

pub fn nearest(x: &Rational, candidates: impl IntoIterator<Item = Rational>) -> Rational {
    let key = |f: &Rational| ((f - x).abs(), f.denom(), f.abs(), f.is_negative());
    candidates.into_iter().min_by_key(key).unwrap()
}

pub fn closer(x: &Rational, bracket: &Bracket) -> Rational {
    nearest(x, bracket.lower.iter().chain(&bracket.upper).cloned())
}

/// Proves that a bracket holds the neighbours of `x`: they have determinant 1, so whatever lies
/// between them has parts at least those of their mediant, and that is out of bounds.
#[track_caller]
pub fn certify_bracket(
    x: &Rational,
    bracket: &Bracket,
    max_num: Option<&BigInt>,
    max_den: Option<&BigInt>,
) {
    let admits = |num: &BigInt, den: &BigInt| {
        max_num.is_none_or(|max| num.magnitude() <= max.magnitude())
            && max_den.is_none_or(|max| den <= max)
    };
    if admits(&x.numer(), &x.denom()) {
        return assert_eq!(*bracket, Bracket { lower: Some(x.clone()), upper: Some(x.clone()) });
    }
    assert!(bracket.lower.iter().all(|f| f < x) && bracket.upper.iter().all(|f| f > x));
    let parts = |end: &Option<Rational>, infinity: i8| {
        end.as_ref().map_or((infinity.into(), BigInt::ZERO), |f| (f.numer(), f.denom()))
    };
    let ((p, q), (pp, qq)) = (parts(&bracket.lower, -1), parts(&bracket.upper, 1));
    assert_eq!(&pp * &q - &p * &qq, BigInt::ONE);
    assert!(admits(&p, &q) && admits(&pp, &qq) && !admits(&(p + pp), &(q + qq)));
}

/// Tries each denominator in turn.
pub fn simplest(interval: &(Bound<Rational>, Bound<Rational>), most: i64) -> Option<Rational> {
    let nums = || (0..=most).flat_map(|num| [num, -num]);
    (1..=most).flat_map(|den| nums().map(move |num| ratio(num, den))).find(|f| interval.contains(f))
}

/// Proves that `answer` is the simplest: it is inside, and both its parents in the tree are not.
#[track_caller]
pub fn certify_simplest(interval: &(Bound<Rational>, Bound<Rational>), answer: &Rational) {
    assert!(interval.contains(answer), "{answer} is outside {interval:?}");
    if answer.is_integer() {
        return assert!(answer.is_zero() || !interval.contains(&(answer - answer.signum())));
    }
    let mut terms = terms(answer);
    assert!(!interval.contains(&value(&terms[..terms.len() - 1])));
    *terms.last_mut().unwrap() -= 1;
    assert!(!interval.contains(&value(&terms)));
}
