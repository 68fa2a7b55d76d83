use std::f64::consts::{E, LN_2, PI};

use itertools::iproduct;
use mediant::syntax::Note;
use mediant::{Digits, ErrorKind, Expression, Given, Number, Rational, identify};

use crate::support::*;

fn named(digits: &str) -> Option<String> {
    identify(digits.parse::<Digits>().unwrap()).ok().map(|constant| constant.to_string())
}

#[test]
fn each_form_is_found_from_digits() {
    #[rustfmt::skip]
    let cases = [
        ("0.142857143", "1/7"), ("0.785398", "pi/4"), ("-2.35619449", "-3*pi/4"), ("0.63661977", "2/pi"),
        ("0.15915494", "1/(2*pi)"), ("1.41421356", "sqrt(2)"), ("-1.7320508", "-sqrt(3)"), ("1.3591409", "e/2"),
        ("2.0794415", "3*ln(2)"), ("3.14159...", "pi"), ("0.00000", "0"), ("1/3", "1/3"),
    ];
    for (digits, constant) in cases {
        assert_eq!(named(digits).as_deref(), Some(constant));
    }
}

#[test]
fn too_few_digits_or_a_wrong_one_convince_nobody() {
    for digits in ["0.7854", "3.141591", "0.5"] {
        assert_eq!(named(digits), None, "{digits}");
    }
    assert_eq!(kind(identify(f64::NAN)), ErrorKind::NotFinite);
}

#[test]
fn wider_forms_are_found_from_14_digits_of_either_sign() {
    #[rustfmt::skip]
    let constants = [
        "phi", "1+sqrt(2)", "cbrt(2)", "2^(1/12)", "ln(3)", "1/e", "pi^2/6", "log2(3)", "sqrt(pi)", "e^2",
        "sqrt(2)+sqrt(3)", "root(x^3-x-1)", "6/pi^2", "1/sqrt(2pi)", "log10(2)", "2^(7/31)", "(3/7)^(1/5)",
        "root(x^4-x-1, 1)", "root(x^3-3x+1, 2)", "10+sqrt(7)", "sqrt(2-sqrt(2))", "exp(-1/3)",
    ];
    for x in constants.map(formula).into_iter().flat_map(|x| [-&x, x]) {
        let name = named(&format!("{x:.13e}")).unwrap_or_else(|| panic!("{x}"));
        assert_eq!(format!("{:.60}", formula(&name)), format!("{x:.60}"), "{x} as {name}");
    }
}

#[test]
fn noise_is_seldom_named_at_any_length() {
    let noise = |seed: u64| {
        let x = ratio(random_bits(seed, 300), random_bits(seed + 5000, 300));
        format!("{x:.0$}", 3 + seed as usize % 57)
    };
    assert!((0..1140).filter_map(|seed| named(&noise(seed))).count() <= 5);
}

#[test]
fn long_digits_count_as_a_double_only_if_they_are_its_own() {
    assert_eq!(named(&format!("{:.25}", 1.0 / 7.0)).as_deref(), Some("1/7"));
    assert_eq!(named("0.1428571428571428493817264"), None);
}

#[test]
fn a_whole_number_is_itself() {
    for digits in ["0", "3", "-12"] {
        assert_eq!(named(digits).as_deref(), Some(digits));
    }
    assert_eq!(identify(1e300), Ok(Rational::try_from(1e300).unwrap().into()));
}

#[test]
fn digits_that_name_nothing_are_tried_as_cut_off_and_as_a_double() {
    for (digits, constant, note) in [
        ("0.4285714286", "3/7", None),
        ("0.4285714285", "3/7", Some(Note::DigitsAsCutOff)),
        ("-0.4285714285", "-3/7", Some(Note::DigitsAsCutOff)),
        ("0.30000000000000004", "3/10", Some(Note::DigitsAsDouble)),
    ] {
        let found = digits.parse::<Given>().unwrap().identify().unwrap();
        assert_eq!(found.answer.to_string(), constant);
        assert_eq!(found.remark.map(|remark| remark.note()), note);
    }
}

/// π scores 6·w/π, which is 1.9e-3 for three places and 1.9e-4 for four.
#[test]
fn the_threshold_is_a_score_of_a_thousandth() {
    assert_eq!([named("3.142"), named("3.1416")], [None, Some("pi".into())]);
}

#[test]
fn a_float_may_be_two_places_off_but_not_three() {
    let off = |x: f64, places| f64::from_bits(x.to_bits() + places);
    assert_eq!(identify(off(1.5, 2)), Ok(r("3/2").into()));
    assert_eq!(kind(identify(off(1.5, 3))), ErrorKind::NoSolution);
    assert_eq!([identify(E as f32), identify(-LN_2)], [Ok(formula("e")), Ok(formula("-ln(2)"))]);
}

#[test]
fn every_small_multiple_of_pi_in_doubles_is_recovered() {
    for (p, q) in iproduct!(1..=100, 1..=100) {
        let expected = Expression::from(Number::PI) * ratio(p, q);
        assert_eq!(identify(f64::from(p) * PI / f64::from(q)), Ok(expected));
    }
}

#[test]
fn under_one_random_double_in_a_thousand_is_accepted() {
    let random = |seed: u64| {
        ratio(random_bits(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15), 200), random_bits(0, 200))
            .to_f64()
    };
    assert!((0..10_000).filter(|&seed| identify(random(seed)).is_ok()).count() < 10);
}

#[test]
fn long_digits_are_identified_up_to_the_limit() {
    assert_eq!(named(&format!("{:.9000}", Number::E)).as_deref(), Some("e"));
    assert_eq!(kind(identify("1e-999999".parse::<Digits>().unwrap())), ErrorKind::LimitExceeded);
}
