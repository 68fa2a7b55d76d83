//! What the table of cases, which holds only text, leaves out.

use itertools::{Itertools, iproduct};
use mediant::num_bigint::Sign;
use mediant::{Approx, ErrorKind, Given, Number, Rational, Real, SimplestRule};

use crate::support::*;

fn given(text: &str) -> Given {
    text.parse().unwrap()
}

#[test]
fn a_binary_float_has_the_neighbours_of_its_precision() {
    let float =
        |mantissa: i64, exponent, bits| Given::binary_float(mantissa.into(), exponent, bits);
    let between = |[below, x, above]: [&str; 3]| Given::float_between(&r(below), r(x), &r(above));
    assert_eq!(float(3, -3, 3).unwrap(), between(["5/16", "3/8", "7/16"]));
    assert_eq!(float(-64, -6, 3).unwrap(), between(["-5/4", "-1", "-7/8"]));
    assert_eq!(float(15, 0, 2).unwrap(), between(["14", "15", "16"]));
    assert_eq!(float(3, -3, 53).unwrap(), 0.375.into());
    assert_eq!(float(3, -3, 24).unwrap(), 0.375f32.into());
    assert!(float(1, i64::MIN, 53).is_err());
}

#[test]
fn a_float_prints_as_its_shortest_decimal() {
    let half_float = Given::binary_float(1638.into(), -14, 11).unwrap();
    for tenth in [0.1.into(), 0.1f32.into(), half_float] {
        assert_eq!(tenth.printed_decimal(), Some(r("1/10")));
    }
    assert_eq!(Given::from(-0.3).printed_decimal(), Some(r("-3/10")));
    assert_eq!(Given::from(1e23).printed_decimal(), Some(r("1e23")));
    for meant in [given("0.1"), 0.375.into(), 0.5f64.powi(30).into(), f64::NAN.into()] {
        assert_eq!(meant.printed_decimal(), None);
    }
}

#[test]
fn each_kind_stands_for_its_own_interval() {
    let simplest = |x: Given| x.simplest().unwrap().answer.to_string();
    let coarse = Given::float_between(&r("5/16"), r("3/8"), &r("7/16"));
    let kinds = [
        given("0.1"),
        0.1.into(),
        0.1f32.into(),
        f64::from(0.1f32).into(),
        r("0.1").into(),
        coarse,
    ];
    assert_eq!(kinds.map(simplest), ["1/7", "1/10", "1/10", "13421773/134217728", "1/10", "2/5"]);
    assert_eq!(simplest(given("0.1").rounded_to_f32().unwrap()), "1/10");
    assert_eq!(given("pi").interval(), Ok(None));
}

#[test]
fn rounding_keeps_the_notes_and_refuses_an_overflow() {
    assert_eq!(given("1-1/2").rounded_to_f64().unwrap().notes().count(), 1);
    assert_eq!(kind(given("1e39").rounded_to_f32()), ErrorKind::OutOfRange);
    assert_eq!(kind(given("1e309").rounded_to_f64()), ErrorKind::OutOfRange);
    assert_eq!(kind(Given::from(0.5).truncated()), ErrorKind::InvalidArgument);
}

#[test]
fn a_count_fits_its_type() {
    assert_eq!(given("255").count::<u8>("n").unwrap().answer, 255);
    assert_eq!(given("0").count::<u8>("n").unwrap().answer, 0);
    assert!(given("256").count::<u8>("n").unwrap_err().to_string().contains("2^8 - 1"));
}

#[test]
fn a_sign_is_proved_or_refused() {
    let signs =
        ["pi - 22/7", "sqrt(2)^2 - 2", "exp(-1000)"].map(|text| formula(text).sign().unwrap());
    assert_eq!(signs, [Sign::Minus, Sign::NoSign, Sign::Plus]);
    assert_eq!(kind(formula("sin(1)^2 + cos(1)^2 - 1").sign()), ErrorKind::Undecided);
}

#[test]
fn figures_are_those_that_are_printed() {
    for text in ["pi", "-1/8", "0", "exp(-100)", "sin(1)^2 + cos(1)^2 - 1", "9.995"] {
        assert_eq!(formula(text).to_figures(3).unwrap(), r(&format!("{:.2e}", formula(text))));
    }
}

#[test]
fn convergents_within_bounds_are_those_that_the_bounds_admit() {
    for (x, max_num, max_den) in iproduct!(&small_fractions(13), 1..=8, 1..=8) {
        let is_within =
            |c: &Rational| c.abs().numer() <= max_num.into() && c.denom() <= max_den.into();
        let expected = all_ok(x.terms().convergents()).into_iter().filter(is_within).collect_vec();
        match Approx::new().max_num(max_num).max_den(max_den).convergents(x) {
            Ok(within) => assert_eq!(all_ok(within), expected, "{x} {max_num} {max_den}"),
            Err(error) => {
                assert_eq!((error.kind(), expected), (ErrorKind::OutOfRange, vec![]), "{x}")
            }
        }
    }
    assert_eq!(Approx::new().convergents(Number::PI).unwrap().nth(3), Some(Ok(r("355/113"))));
}

#[test]
fn each_rule_has_its_own_simplest_fraction() {
    let cases = [
        ("0.17", SimplestRule::Rounded, "1/6"),
        ("0.666", SimplestRule::Truncated, "2/3"),
        ("13%", SimplestRule::Halves, "1/8"),
        ("0.3334", SimplestRule::Ulps(1), "1/3"),
        ("3.33333", SimplestRule::Within(r("0.001").into()), "10/3"),
        ("pi", SimplestRule::Relative(r("1%").into()), "19/6"),
    ];
    for (text, rule, expected) in cases {
        assert_eq!(given(text).simplest_by(&rule).unwrap().answer, r(expected), "{rule:?}");
    }
    assert!(given("2^-3").simplest_by(&SimplestRule::Rounded).unwrap().remark.is_some());
    let refusal = Given::from(0.5).simplest_by(&SimplestRule::Truncated).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::InvalidArgument);
}

#[test]
fn an_expansion_ends_repeats_or_is_cut_off() {
    let cases = [
        ("355/113", None, "[3; 7, 16]"),
        ("355/113", Some(3), "[3; 7, 16]"),
        ("355/113", Some(2), "[3; 7, ...]"),
        ("355/113", Some(0), "[...]"),
        ("5", Some(1), "[5]"),
        ("sqrt(7)", None, "[2; (1, 1, 1, 4)]"),
        ("sqrt(7)", Some(1), "[2; ...]"),
        ("3.14159265...", Some(2), "[3; 7, ...]"),
        ("3.14159265...", None, "[3; 7, 15, 1, ...]"),
    ];
    for (text, max_terms, expected) in cases {
        assert_eq!(given(text).expansion(max_terms).unwrap().to_string(), expected);
    }
    assert_eq!(given("pi").expansion(None).unwrap(), given("pi").expansion(Some(20)).unwrap());
    let refusal = given("pi").expansion(Some(usize::MAX)).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::LimitExceeded);
    assert_eq!(Given::from(f64::NAN).expansion(None).unwrap_err().kind(), ErrorKind::NotFinite);

    let nearest = |max_terms| given("2163/1785").nearest_expansion(max_terms).unwrap().to_string();
    assert_eq!([None, Some(3)].map(nearest), ["[1; 5, -4, 2, 2]", "[1; 5, -4, ...]"]);
}
