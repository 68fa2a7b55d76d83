//! Real roots of polynomials.

use itertools::{Itertools, iproduct};
use mediant::{ErrorKind, Expression, Rational, Real};
use proptest::prelude::*;

use crate::support::*;

fn written(coefficients: &[i64]) -> String {
    coefficients.iter().enumerate().map(|(power, a)| format!("({a})*x^{power}")).join(" + ")
}

fn at(coefficients: &[i64], x: &Rational) -> Rational {
    coefficients.iter().rfold(Rational::ZERO, |sum, a| sum * x + *a)
}

fn roots(polynomial: &str) -> Vec<Expression> {
    let root = |place| format!("root({polynomial}, {place})").parse::<Expression>();
    let found = (1..).map_while(|place| root(place).ok()).collect_vec();
    assert!(root(found.len() + 1).unwrap_err().to_string().contains("real root"));
    found
}

#[test]
fn every_product_of_small_factors_has_their_roots_in_order() {
    let factors: [(&str, &[&str]); 9] = [
        ("x", &["0"]),
        ("2x - 1", &["1/2"]),
        ("3x + 4", &["-4/3"]),
        ("x^2 + 1", &[]),
        ("x^2 - 2", &["-sqrt(2)", "sqrt(2)"]),
        ("3x^2 - 3x - 1", &["(3-sqrt(21))/6", "(3+sqrt(21))/6"]),
        ("x/3 - 1e9", &["3e9"]),
        ("x^3 - 3", &["cbrt(3)"]),
        ("-x^5 - 1e-20*7", &["-(7e-20)^(1/5)"]),
    ];
    for chosen in factors.iter().combinations_with_replacement(3) {
        let polynomial = chosen.iter().map(|(factor, _)| format!("({factor})")).join("*");
        let expected =
            chosen.iter().flat_map(|(_, roots)| *roots).unique().map(|root| formula(root));
        let expected =
            expected.sorted_by(|a, b| a.to_f64().unwrap().total_cmp(&b.to_f64().unwrap()));
        for (found, expected) in roots(&polynomial).into_iter().zip_eq(expected) {
            assert_eq!(format!("{found:.70}"), format!("{expected:.70}"), "{polynomial}");
            assert_eq!(found.to_number(), expected.to_number(), "{polynomial}");
            assert_eq!(found.to_string().parse(), Ok(found));
        }
    }
}

#[test]
fn all_small_cubics_have_as_many_roots_as_their_discriminant_says() {
    for (a, b, c, d) in iproduct!(1..=2i64, -2..=2i64, -3..=3i64, -2..=2i64) {
        let discriminant = 18 * a * b * c * d - 4 * b.pow(3) * d + b * b * c * c
            - 4 * a * c.pow(3)
            - 27 * a * a * d * d;
        let count = match discriminant {
            1.. => 3,
            0 if b * b != 3 * a * c => 2,
            _ => 1,
        };
        assert_eq!(roots(&written(&[d, c, b, a])).len(), count, "{a} {b} {c} {d}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn convergents_of_a_root_lie_on_both_sides_of_it(mut coefficients in prop::collection::vec(-1_000_000..1_000_000i64, 3..12), lead in 1..i64::MAX) {
        coefficients.push(lead >> (lead % 62));
        for root in roots(&written(&coefficients)).iter().filter(|root| root.as_rational().is_none()) {
            let near = all_ok(root.terms().convergents().skip(300).take(2));
            prop_assert!((at(&coefficients, &near[0]) * at(&coefficients, &near[1])).is_negative());
        }
    }
}

#[test]
fn very_close_roots_are_told_apart() {
    let found = roots("x^7 - 2*(1000000x - 1)^2");
    assert_eq!(format!("{:.3e}", &found[1] - &found[0]), "1.414e-27");
    let twins = roots("(x^3 - 2)*(x^3 - 2 - 1e-100)");
    assert_eq!(format!("{:.3e}", &twins[1] - &twins[0]), "2.100e-101");
}

#[test]
fn a_root_is_a_value_like_any_other() {
    let root = formula("root(X³ - 8x - 10)");
    assert_eq!(root.to_string(), "root(x^3 - 8*x - 10)");
    assert_eq!(root.terms().nth(17), Some(Ok(22986.into())));
    assert_eq!(
        format!("{:.40}", formula("2*root(x^3-2)^3 + root(x - root(2x - 1))")),
        format!("{:.40}", r("9/2"))
    );
    #[cfg(feature = "serde")]
    assert_eq!(
        serde_json::from_str::<Expression>(&serde_json::to_string(&root).unwrap()).unwrap(),
        root
    );
}

#[test]
fn what_is_no_root_is_refused_with_the_reason() {
    for (text, words) in [
        ("root(8, 3)", "8^(1/3)"),
        ("root(-8,3)", "(-8)^(1/3)"),
        ("root(x^3-3x+1)", "1.532"),
        ("root(x^2+1)", "no real root"),
        ("root(x^2-2, 0)", "from 1 to 2"),
        ("root(x^2-2, 1.5)", "from 1 to 2"),
        ("root(x-x)", "cancels"),
        ("root(sin(x))", "polynomial"),
        ("root(1/x-2)", "polynomial"),
        ("root(x^-1-2)", "polynomial"),
        ("root(x-pi)", "polynomial"),
        ("root(x/0)", "zero"),
        ("2x", "x"),
    ] {
        let error = text.parse::<Expression>().unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
    assert!("root(x^64 - 2^511, 2)".parse::<Expression>().is_ok());
    for text in
        ["root(x^65 - 2)", "root(x^3 - 2^512)", "root(x^1e30)", "root(x^64 - 2*(2^250*x - 1)^2, 2)"]
    {
        assert_eq!(kind(text.parse::<Expression>()), ErrorKind::LimitExceeded, "{text}");
    }
}
