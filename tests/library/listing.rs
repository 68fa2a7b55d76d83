//! The fractions and denominators in an interval.

use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use itertools::{Itertools, iproduct};
use mediant::num_bigint::BigInt;
use mediant::{ErrorKind, Number, Rational, denominators_in, fractions_in};
use proptest::prelude::*;

use crate::support::*;

/// Tries every denominator up to `most`, with each numerator near the ends.
fn matches_a_scan(
    interval: (std::ops::Bound<Rational>, std::ops::Bound<Rational>),
    low: &Rational,
    high: &Rational,
    most: i64,
) {
    let over = |den: i64| {
        let [first, last] = [low, high].map(|end| i64::try_from((end * den).floor()).unwrap());
        (first..=last + 1)
            .map(move |num| ratio(num, den))
            .filter(|x| interval.contains(x))
            .collect_vec()
    };
    let dens = (1..=most).filter(|&den| !over(den).is_empty()).map(BigInt::from).collect_vec();
    let fractions =
        (1..=most).flat_map(over).sorted_by(Rational::cmp_simplicity).dedup().collect_vec();
    let Ok(listed) = fractions_in(interval.clone()) else {
        return assert!(fractions.is_empty() && low >= high);
    };
    assert_eq!(
        listed.map(Result::unwrap).take_while(|x| x.denom() <= most.into()).collect_vec(),
        fractions,
        "{interval:?}"
    );
    let listed = denominators_in(interval.clone()).unwrap().map(Result::unwrap);
    assert_eq!(listed.take_while(|den| *den <= most.into()).collect_vec(), dens, "{interval:?}");
}

#[test]
fn all_small_intervals() {
    let ends = small_fractions(4);
    for (low, high, from, to) in iproduct!(&ends, &ends, [Included, Excluded], [Included, Excluded])
    {
        matches_a_scan((from(low.clone()), to(high.clone())), low, high, 14);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn narrow_intervals_at_and_beside_simple_fractions(num in -50..50, den in 1..50, offset in -3..=3, width in 0..2000, is_open: bool) {
        let low = ratio(num, den) + ratio(offset, 10_007);
        let high = &low + ratio(width, 1_000_003);
        let bound = if is_open { Excluded } else { Included };
        matches_a_scan((bound(low.clone()), bound(high.clone())), &low, &high, 1500);
    }
}

#[test]
fn countless_multiples_of_a_simple_fraction_are_passed_over() {
    let first = all_ok(fractions_in(r("1/2")..=r("1/2") + r("1e-30")).unwrap().take(2));
    assert_eq!(first, [r("1/2"), ratio(r("25e28").numer() + 1, r("5e29").numer() + 1)]);
}

#[test]
fn irrational_ends_list_as_close_fractions_do() {
    let close = r("3.14159265358979323846264338327950288");
    let listed = all_ok(fractions_in(Number::PI..number("3.1416")).unwrap().take(500));
    assert_eq!(listed, all_ok(fractions_in(close..r("3.1416")).unwrap().take(500)));
}

#[test]
fn an_unbounded_interval_lists_its_whole_numbers() {
    assert_eq!(
        all_ok(fractions_in((Excluded(-2), Unbounded)).unwrap().take(5)),
        ["0", "1", "-1", "2", "3"].map(r)
    );
    assert_eq!(all_ok(fractions_in(..-2.5).unwrap().take(2)), ["-3", "-4"].map(r));
    assert_eq!(all_ok(denominators_in(..).unwrap().take(3)), ints(&[1, 2, 3]));
}

#[test]
fn an_empty_interval_is_an_error() {
    assert_eq!(
        [kind(fractions_in(1..1)), kind(denominators_in(1..1))],
        [ErrorKind::EmptyInterval; 2]
    );
}
