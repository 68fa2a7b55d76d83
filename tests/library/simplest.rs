use std::ops::Bound::{Excluded, Included, Unbounded};

use itertools::{Itertools, iproduct};
use mediant::continued_fraction::from_terms;
use mediant::{Digits, ErrorKind, Number, Rational, Real, Rounded};
use mediant::{simplest, simplest_in, simplest_within, simplest_within_relative};
use proptest::prelude::*;

use crate::naive;
use crate::support::*;

#[test]
fn all_small_intervals_against_brute_force() {
    let ends = small_fractions(5)
        .into_iter()
        .flat_map(|x| [Included(x.clone()), Excluded(x)])
        .chain([Unbounded])
        .collect_vec();
    for interval in iproduct!(ends.clone(), ends) {
        let answer = simplest_in(interval.clone()).map_err(|error| error.kind());
        assert_eq!(
            answer,
            naive::simplest(&interval, 10).ok_or(ErrorKind::EmptyInterval),
            "{interval:?}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn close_ends_by_certificate(prefix in terms(80), a in terms(10), b in terms(10), from in any::<bool>(), to in any::<bool>()) {
        let mut ends = [a, b].map(|tail| [&prefix[..], &tail[1..]].concat());
        ends.sort_by_key(|terms| naive::value(terms));
        prop_assume!(naive::value(&ends[0]) != naive::value(&ends[1]));
        let bound = |is_closed, terms| if is_closed { Included(terms) } else { Excluded(terms) };
        let (low, high) = (bound(from, ends[0].clone()), bound(to, ends[1].clone()));
        let interval = (low.as_ref().map(|terms| naive::value(terms)), high.as_ref().map(|terms| naive::value(terms)));
        let answer = simplest_in(interval.clone()).unwrap();
        naive::certify_simplest(&interval, &answer);
        prop_assert_eq!(simplest_in((low.map(from_terms), high.map(from_terms))).unwrap(), answer);
    }

    #[test]
    fn floats_by_certificate(x in double()) {
        let answer = simplest(x).unwrap();
        prop_assert_eq!(answer.to_f64(), x);
        if x.fract() == 0.0 {
            prop_assert_eq!(answer, Rational::try_from(x).unwrap());
        } else {
            naive::certify_simplest(&x.interval().unwrap(), &answer);
        }
        let single = x as f32;
        if single.is_finite() && single.fract() != 0.0 {
            prop_assert_eq!(simplest(single).unwrap().to_f32(), single);
            naive::certify_simplest(&single.interval().unwrap(), &simplest(single).unwrap());
        }
    }

    #[test]
    fn tolerances_are_closed_intervals(terms in terms(40), tolerance in fraction(), scale in 0..60) {
        let (x, tolerance) = (naive::value(&terms), tolerance.abs() * r("0.1").pow(scale));
        let around = |radius: Rational| simplest_in(&x - &radius..=&x + &radius);
        prop_assert_eq!(simplest_within(&x, &tolerance), around(tolerance.clone()));
        prop_assert_eq!(simplest_within_relative(&x, &tolerance), around(x.abs() * &tolerance));
        if !tolerance.is_zero() {
            prop_assert_eq!(simplest_within(from_terms(terms.clone()), &tolerance), around(tolerance.clone()));
            prop_assert_eq!(simplest_within_relative(from_terms(terms), &tolerance), around(x.abs() * &tolerance));
        }
    }
}

#[test]
fn small_values_known_only_by_their_terms_at_the_edge_of_a_tolerance() {
    for (x, tolerance) in iproduct!(&small_fractions(14), (1..30).map(|den| ratio(1, den))) {
        let by_terms = from_terms(naive::terms(x));
        assert_eq!(simplest_within(&by_terms, &tolerance), simplest_within(x, &tolerance));
        assert_eq!(
            simplest_within_relative(&by_terms, &tolerance),
            simplest_within_relative(x, &tolerance)
        );
    }
}

#[test]
fn a_value_known_by_its_terms_just_beside_the_edge_of_a_relative_tolerance() {
    let positives = small_fractions(15).into_iter().filter(Rational::is_positive).collect_vec();
    for (answer, tolerance, nudge) in
        iproduct!(&positives, ["2/7", "6/7", "14/15"].map(r), ["1e-9", "-1e-9"].map(r))
    {
        let x = answer / (&tolerance + 1) + nudge;
        let by_terms = simplest_within_relative(from_terms(naive::terms(&x)), &tolerance);
        assert_eq!(by_terms, simplest_within_relative(&x, &tolerance));
    }
}

#[test]
fn long_values_by_certificate() {
    let x = ratio(random_bits(1, 30_000), random_bits(2, 30_000));
    assert!(simplest_in(&x..=&x).unwrap() == x && simplest_within(&x, 0).unwrap() == x);
    for bits in [10, 130, 13_000, 59_000, 70_000] {
        let tolerance = ratio(1, random_bits(bits, bits));
        let answer = simplest_within(&x, &tolerance).unwrap();
        assert!(simplest_in(&x - &tolerance..=&x + &tolerance).unwrap() == answer);
        naive::certify_simplest(&(Included(&x - &tolerance), Included(&x + &tolerance)), &answer);
    }
}

#[test]
fn a_quotient_of_small_integers_comes_back() {
    for (num, den) in iproduct!(-60..=60i16, 1..=60i16) {
        assert_eq!(simplest(f64::from(num) / f64::from(den)), Ok(ratio(num, den)));
        assert_eq!(simplest(f32::from(num) / f32::from(den)), Ok(ratio(num, den)));
    }
    assert_eq!(simplest(std::f64::consts::E), Ok(r("268876667/98914198")));
}

#[test]
fn digits_rounded_and_truncated() {
    let digits = |text: &str| text.parse::<Digits>().unwrap();
    for hundredths in (-250..=250).filter(|hundredths| hundredths % 100 != 0) {
        let (value, typed) = (ratio(hundredths, 100), digits(&format!("{hundredths}e-2")));
        let rounded = (Excluded(&value - r("0.005")), Excluded(&value + r("0.005")));
        assert_eq!(simplest(&typed).ok(), naive::simplest(&rounded, 250));
        let truncated = (Included(value.abs()), Excluded(value.abs() + r("0.01")));
        assert_eq!(
            simplest(typed.truncated()).ok(),
            naive::simplest(&truncated, 250).map(|f| f * value.signum())
        );
    }
    for (text, answer) in [
        ("0.1", "1/7"),
        ("0.10", "1/10"),
        ("33.3%", "1/3"),
        ("1.78:1", "16/9"),
        ("1.5e3", "1500"),
        ("100/301", "100/301"),
        ("0.0", "0"),
    ] {
        assert_eq!(simplest(digits(text)), Ok(r(answer)));
    }
    assert_eq!(digits("0.0").truncated().interval(), Ok((Excluded(r("-0.1")), Excluded(r("0.1")))));
}

#[test]
fn irrational_ends_and_centres() {
    let close = |x: &Number| x.terms().convergents().nth(300).unwrap().unwrap();
    let numbers = ["-sqrt(2)", "e", "pi", "355/113", "sqrt(9.8696045)", "sqrt(10)"].map(number);
    for [low, high] in numbers.iter().array_combinations() {
        let rational = |x: &Number| x.as_rational().cloned().unwrap_or_else(|| close(x));
        let (low, high) = if rational(low) < rational(high) { (low, high) } else { (high, low) };
        assert_eq!(simplest_in(low..high), simplest_in(rational(low)..rational(high)));
        assert_eq!(kind(simplest_in(high..low)), ErrorKind::EmptyInterval);
    }
    assert_eq!(
        simplest_within(Number::PI, r("1e-60")),
        simplest_within(close(&Number::PI), r("1e-60"))
    );
    assert_eq!(simplest_in(Number::PI..), Ok(r("4")));
    assert_eq!(simplest_within(Number::PI, r("1e100000")), Ok(r("0")));
    assert_eq!(kind(simplest_in(Number::E..=Number::E)), ErrorKind::Undecided);
}

#[test]
fn bad_input_is_an_error() {
    assert_eq!(kind(simplest(f64::NAN)), ErrorKind::NotFinite);
    assert_eq!(kind(simplest_in(0.0..f64::INFINITY)), ErrorKind::NotFinite);
    assert_eq!(kind(simplest_within(0.5, -0.1)), ErrorKind::InvalidArgument);
    assert_eq!(kind(simplest_within(0.5, Number::PI)), ErrorKind::InvalidArgument);
    assert_eq!(kind(simplest_within(Number::PI, 0)), ErrorKind::Irrational);
}

proptest! {
    #![proptest_config(seeded(20_000))]

    /// A tolerance that just reaches a simple fraction, or just fails to, tests the shortcut for doubles.
    #[test]
    fn a_double_within_a_tolerance_is_answered_as_its_exact_value(
        (x, exponent) in (-1.0..1.0f64, -70..60i32),
        (den, nudge) in (1..5000u64, -1..=1i8),
        fineness in 0..70i32,
    ) {
        let x = x * 2f64.powi(exponent);
        let exact = Rational::try_from(x).unwrap();
        let reaching = (mediant::best_approx(x, den).unwrap() - &exact).abs() * (r("1e-30") * nudge + 1);
        for tolerance in [reaching, exact.abs() * r("1/2").pow(fineness) / den] {
            assert_eq!(mediant::simplest_within(x, &tolerance), mediant::simplest_within(&exact, &tolerance));
            let share = tolerance / exact.abs();
            assert_eq!(mediant::simplest_within_relative(x, &share), mediant::simplest_within_relative(&exact, &share));
        }
    }
}
