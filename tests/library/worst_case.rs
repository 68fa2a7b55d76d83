//! The worst case over a range, against a listing of every gap.

use std::ops::Bound::{Excluded, Included};

use itertools::{Itertools, iproduct};
use mediant::num_bigint::BigInt;
use mediant::{Approx, ErrorKind, Number, Rational, Rounding, WorstCase};
use proptest::prelude::*;

use crate::support::*;

/// Every fraction within the bounds, in increasing order.
fn fractions(max_num: i64, max_den: i64) -> Vec<Rational> {
    iproduct!(-max_num..=max_num, 1..=max_den).map(|(p, q)| ratio(p, q)).sorted().dedup().collect()
}

/// The worst of the ends and the middles. `fractions` must hold both neighbours of each end.
fn listed(
    fractions: &[Rational],
    low: &Rational,
    high: &Rational,
    relative: bool,
) -> [Rational; 3] {
    let near = |x: &Rational| fractions.partition_point(|fraction| fraction < x);
    let fractions = &fractions[near(low).saturating_sub(1)..fractions.len().min(near(high) + 1)];
    let middles = fractions.iter().tuple_windows().map(|(a, b)| (a + b) / 2);
    let values = middles.filter(|middle| low <= middle && middle <= high);
    let case = |value: Rational| {
        let above = fractions.partition_point(|fraction| *fraction < value);
        let around = &fractions[above.saturating_sub(1)..fractions.len().min(above + 1)];
        let distance = |fraction: &Rational| (fraction - &value).abs();
        let closest =
            around.iter().min_by(|a, b| distance(a).cmp(&distance(b)).then(a.cmp_simplicity(b)));
        let error =
            (closest.unwrap() - &value) / if relative { value.abs() } else { Rational::ONE };
        [value.clone(), closest.unwrap().clone(), error]
    };
    let cases = values.chain([low.clone(), high.clone()]).map(case);
    cases.min_by(|a, b| b[2].abs().cmp(&a[2].abs()).then(a[0].cmp_simplicity(&b[0]))).unwrap()
}

fn worst(approx: &Approx, low: &Rational, high: &Rational, relative: bool) -> [Rational; 3] {
    let worst = if relative {
        approx.worst_case_relative(low..=high)
    } else {
        approx.worst_case(low..=high)
    };
    let WorstCase { value, fraction, error, .. } = worst.unwrap();
    [value, fraction, error]
}

#[track_caller]
fn check(approx: &Approx, fractions: &[Rational], low: &Rational, high: &Rational) {
    for relative in [false, true] {
        if !relative || low.is_positive() || high.is_negative() {
            let expected = listed(fractions, low, high, relative);
            assert_eq!(
                worst(approx, low, high, relative),
                expected,
                "{low}..={high}, {approx:?}, {relative}"
            );
        }
    }
}

fn ranges(ends: &[Rational]) -> impl Iterator<Item = (&Rational, &Rational)> + Clone {
    iproduct!(ends, ends).filter(|(low, high)| low <= high)
}

#[test]
fn every_small_range_within_both_bounds() {
    let ends = small_fractions(6);
    for (max_num, max_den) in iproduct!(1..=9, 1..=9) {
        let approx = Approx::new().max_num(max_num).max_den(max_den);
        let fractions = fractions(max_num, max_den);
        ranges(&ends).for_each(|(low, high)| check(&approx, &fractions, low, high));
    }
}

#[test]
fn every_small_range_within_one_bound() {
    let mut ends = small_fractions(8);
    ends.retain(|end| *end >= r("-1"));
    for bound in 1..=8 {
        // The other bound is too large to matter in these ranges.
        for (approx, fractions) in [
            (Approx::new().max_den(bound), fractions(9 * bound, bound)),
            (Approx::new().max_num(bound), fractions(bound, 80 * bound)),
        ] {
            ranges(&ends).for_each(|(low, high)| check(&approx, &fractions, low, high));
        }
    }
}

#[test]
fn an_integer_type_has_a_bound_for_each_sign() {
    let mut fractions = fractions(128, 127);
    fractions.retain(|x| x.numer() != 128.into());
    let ends =
        ["-128", "-127.2", "-64.3", "-42", "-1.01", "0", "0.01", "1.004", "42.5", "127"].map(r);
    let approx = Approx::new().within_type::<i8>();
    ranges(&ends).for_each(|(low, high)| check(&approx, &fractions, low, high));
    assert_eq!(kind(approx.worst_case(0..=128)), ErrorKind::OutOfRange);
}

/// The fractions within the bounds from just below `low` to just above `high`, if there are few.
fn walk(approx: &Approx, low: &Rational, high: &Rational) -> Option<Vec<Rational>> {
    let nudge = r("1e-300");
    let mut fractions = vec![approx.bracket(low).unwrap().lower?];
    while fractions.len() < 400 {
        let last = fractions.last().unwrap();
        match approx.bracket(last + &nudge).unwrap().upper {
            Some(next) if last < high => fractions.push(next),
            _ => return Some(fractions),
        }
    }
    None
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn long_runs_beside_a_simple_fraction(
        (max_num, max_den) in (20..150i64, 20..150i64),
        (p, q) in (0..6, 1..6),
        (near, far) in (2..300, 2..300),
        side in prop::sample::select(vec![-1, 1]),
    ) {
        let [low, high] = [near, far].map(|k| ratio(p, q) + ratio(side, k));
        let approx = Approx::new().max_num(max_num).max_den(max_den);
        check(&approx, &fractions(max_num, max_den), (&low).min(&high), (&low).max(&high));
    }

    #[test]
    fn narrow_ranges_with_bounds_around_each_word_boundary(
        x in fraction(),
        bound in positive(),
        bounds_numerator: bool,
        gaps in 1..150,
    ) {
        prop_assume!(!x.is_zero() && x.numer().bits().max(x.denom().bits()).max(bound.bits()) < 200);
        let approx = Approx::new();
        let approx = if bounds_numerator { approx.max_num(bound) } else { approx.max_den(bound) };
        let around = approx.bracket(&x + r("1e-200")).unwrap();
        if let (Some(lower), Some(upper)) = (around.lower, around.upper) {
            // A range that reaches a far simpler fraction has too many gaps to list, so it is halved.
            let mut width = (upper - lower) * gaps;
            let fractions = loop {
                match walk(&approx, &x, &(&x + &width)) {
                    Some(fractions) => break fractions,
                    None => width /= 2,
                }
            };
            check(&approx, &fractions, &x, &(&x + width));
        }
    }
}

#[test]
fn a_huge_range_is_as_one_unit() {
    let (huge, max_den) = (r("1e30"), Approx::new().max_den(10u64.pow(18)));
    for relative in [false, true] {
        let one_unit = worst(&max_den, &r("1"), &r("2"), relative);
        assert_eq!(worst(&max_den, &r("1"), &huge, relative), one_unit);
    }
    // Past half of `max_num`, only whole numbers are left.
    let max_num = max_den.max_num(huge.numer());
    let half = &huge / 2;
    assert_eq!(worst(&max_num, &-&huge, &huge, false), [&half + r("1/2"), half.clone(), r("-1/2")]);
    assert_eq!(worst(&max_num, &r("1"), &huge, true)[1], r("1"));
}

/// The run holds the fractions (k + 1)/(2k + 1). Each has the neighbours m·q ± 2, so for each m only
/// the first in the range can be the worst.
#[test]
fn a_run_of_billions_of_gaps() {
    let approx = Approx::new().max_den(10u64.pow(12));
    let (low, high) = (r("0.500000000002"), r("0.500000000003"));
    let beside_first = |q: u64| {
        let x = ratio(q / 2 + 1, q | 1).min(high.clone());
        let (below, above) =
            ((&x - r("1e-22")).max(low.clone()), (&x + r("1e-22")).min(high.clone()));
        listed(&walk(&approx, &below, &above).unwrap(), &below, &above, false)
    };
    let firsts = (4..=6).map(|m| beside_first(10u64.pow(12) / m)).collect_vec();
    let expected = firsts.into_iter().max_by_key(|case| case[2].abs()).unwrap();
    assert_eq!(worst(&approx, &low, &high, false), expected);
}

/// The gaps beside 1/k have the relative errors 1/(2q ± 1), where q is the neighbour's denominator.
#[test]
fn relative_error_among_many_unit_fractions() {
    let max_den = 10i64.pow(11) + 3;
    let costs = (1000..100_000).flat_map(|k| {
        [2 * ((max_den - 1) / k * k + 1) - 1, 2 * ((max_den + 1) / (k + 1) * (k + 1) - 1) + 1]
    });
    let [.., error] = worst(&Approx::new().max_den(max_den), &r("1e-5"), &r("1e-3"), true);
    assert_eq!(error.abs(), ratio(1, costs.min().unwrap()));
}

#[test]
fn any_kind_of_range_is_taken_as_closed() {
    let approx = Approx::new().max_den(7);
    let closed = approx.worst_case(r("1/4")..=r("17/64")).unwrap();
    assert_eq!(closed.value, r("17/64"));
    assert_eq!(approx.worst_case(0.25..0.265_625).unwrap(), closed);
    assert_eq!(approx.worst_case((Excluded(0.25f32), Included(0.265_625))).unwrap(), closed);
    assert_eq!(approx.worst_case(formula("sin(pi/6)/2")..=formula("17/2^6")).unwrap(), closed);
}

#[test]
fn what_has_no_worst_case_is_refused() {
    let approx = Approx::new().max_den(7);
    assert_eq!(kind(approx.worst_case(r("2")..=r("1"))), ErrorKind::EmptyInterval);
    assert_eq!(kind(approx.worst_case(1..1)), ErrorKind::EmptyInterval);
    assert_eq!(kind(approx.worst_case(1..)), ErrorKind::InvalidArgument);
    assert_eq!(kind(approx.worst_case(0.0..=f64::INFINITY)), ErrorKind::NotFinite);
    assert_eq!(kind(approx.worst_case(Number::E..=Number::PI)), ErrorKind::Irrational);
    assert_eq!(kind(approx.worst_case_relative(0..=1)), ErrorKind::InvalidArgument);
    assert_eq!(kind(approx.round(Rounding::Up).worst_case(0..=1)), ErrorKind::InvalidArgument);
    assert_eq!(kind(Approx::new().worst_case(0..=1)), ErrorKind::InvalidArgument);
    assert_eq!(kind(Approx::new().max_den(0).worst_case(0..=1)), ErrorKind::InvalidArgument);
    let huge = Approx::new().max_den(BigInt::ONE << 20_000_000);
    assert_eq!(kind(huge.worst_case(1..=2)), ErrorKind::LimitExceeded);
}

#[test]
fn the_least_max_den_is_the_first_that_is_enough() {
    let (ends, tolerances) = (small_fractions(4), ["1/2", "1/7", "1/24", "1/41"].map(r));
    for ((low, high), tolerance, max_num) in iproduct!(ranges(&ends), &tolerances, [None, Some(9)])
    {
        let approx = max_num.map_or(Approx::new(), |max_num| Approx::new().max_num(max_num));
        for relative in [false, true] {
            let found = match relative {
                true => approx.max_den_for_relative(low..=high, tolerance),
                false => approx.max_den_for(low..=high, tolerance),
            };
            if relative && !low.is_positive() && !high.is_negative() {
                assert_eq!(kind(found), ErrorKind::InvalidArgument);
                continue;
            }
            let is_enough = |max_den: &i32| {
                worst(&approx.clone().max_den(*max_den), low, high, relative)[2].abs() <= *tolerance
            };
            let expected = (1..100).find(is_enough).map(BigInt::from).ok_or(ErrorKind::NoSolution);
            assert_eq!(found.map_err(|error| error.kind()), expected, "{low}..={high}");
        }
    }
}

#[test]
fn tolerances_of_every_kind() {
    let (approx, third) = (Approx::new(), r("1/3"));
    assert_eq!(approx.max_den_for(&third..=&third, 0), Ok(3.into()));
    assert_eq!(kind(approx.max_den_for(0..=1, 0)), ErrorKind::InvalidArgument);
    assert_eq!(kind(approx.max_den_for(1..=1, -1)), ErrorKind::InvalidArgument);
    assert_eq!(kind(approx.clone().max_den(49).max_den_for(0..=1, r("1%"))), ErrorKind::NoSolution);
    // Beside 1 the relative error is 1/(2N + 1), and a cent is 1/1730.7.
    assert_eq!(approx.max_den_for_relative(1..=2, formula("2^(1/1200) - 1")), Ok(865.into()));
    assert_eq!(approx.max_den_for(0..=1, r("1e-100")), Ok(r("5e99").numer()));
    assert_eq!(approx.max_den_for(&third..=&third, r("1e-3000")), Ok(3.into()));
    assert_eq!(approx.max_den_for_relative(r("1e-15")..=r("1"), r("1e-15")), Ok(r("1e15").numer()));
}

#[test]
fn a_run_with_a_vast_length_is_not_refused() {
    let worst =
        Approx::new().max_den(r("1e4000").numer()).worst_case(r("1e-4000")..=r("1/2")).unwrap();
    assert_eq!((worst.value + worst.error.abs()), r("1/2"));
}
