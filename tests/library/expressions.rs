//! Formulas: their grammar, what is folded, what is proved and what is refused.

use itertools::iproduct;
use mediant::limits::{MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_PARTS};
use mediant::num_bigint::BigInt;
use mediant::{Approx, ErrorKind, Expression, Number, Rational, Real, best_approx, simplest_in};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::*;

#[track_caller]
fn folds(cases: &[(&str, &str)]) {
    for (text, folded) in cases {
        assert_eq!(formula(text).to_string(), *folded, "{text}");
        assert_eq!(formula(folded), formula(text));
    }
}

#[track_caller]
fn refused(kind: ErrorKind, cases: &[(&str, &str)]) {
    for (text, words) in cases {
        let error = text.parse::<Expression>().expect_err(text);
        assert!(
            error.kind() == kind && error.to_string().contains(words),
            "{:?}: {error}",
            error.kind()
        );
    }
}

/// Whether it is proved to be within 10^−`digits` of zero.
fn is_zero_to(digits: u32, x: &Expression) -> bool {
    Approx::new().max_den(BigInt::from(10).pow(digits)).best(x).unwrap().is_zero()
}

#[test]
fn operators_bind_as_in_mathematics() {
    #[rustfmt::skip]
    folds(&[
        ("1+2*3", "7"), ("2^3^2", "512"), ("-2^2", "-4"), ("2**-1", "1/2"), ("8/4/2", "1"), ("8-4-2", "2"),
        ("1.5×10^3÷2", "750"), ("2*-3", "-6"), ("2½*2", "5"), ("50%*3", "3/2"), ("0x10^2", "256"),
        ("2pi^2", "2*pi^2"), ("3π/4", "3*pi/4"), ("90°", "pi/2"), ("TAU/2", "pi"), ("2e", "2*e"), ("2e3*1", "2000"),
        ("√2*√8", "4"), ("(-8)^(1/3)", "-2"), ("0^0", "1"),
    ]);
}

#[test]
fn what_a_number_reads_keeps_its_meaning() {
    for text in [
        "1-1/2",
        "1/2sqrt(2)",
        "1-1/2sqrt(2)",
        "16:9",
        "sqrt2",
        "[1; (2)]",
        "-1 2/3",
        "-e",
        "sqrt(1 1/2)",
    ] {
        assert_eq!(formula(text).to_number(), Some(number(text)), "{text}");
    }
    folds(&[("1 - 1/2", "1/2"), ("2*1-1/2", "3/2")]);
}

#[test]
fn one_quadratic_field_is_exact() {
    #[rustfmt::skip]
    folds(&[
        ("sqrt(2)*sqrt(2)", "2"), ("sqrt(8)/sqrt(2)", "2"), ("phi^2 - phi", "1"), ("1/sqrt(2)", "sqrt(2)/2"),
        ("sqrt(2)*sqrt(3)", "sqrt(6)"), ("(1+sqrt(2))^-2", "3-sqrt(8)"), ("sqrt(3 - sqrt(8))", "-1+sqrt(2)"),
        ("abs(1 - sqrt(2))", "-1+sqrt(2)"), ("sqrt(2)+sqrt(3)", "sqrt(2) + sqrt(3)"),
    ]);
}

#[test]
fn perfect_powers_and_their_logarithms_are_exact() {
    #[rustfmt::skip]
    folds(&[
        ("8^(2/3)", "4"), ("cbrt(-27e999/8)/1e333", "-3/2"), ("cbrt(2)^3", "2"), ("cbrt(2)*cbrt(4)", "2"),
        ("log2(8)", "3"), ("log10(1e-999)", "-999"), ("log2(sqrt(8))", "3/2"), ("log2(2^(1451/1200))", "1451/1200"),
        ("ln(8)/ln(1/2)", "-3"), ("ln(exp(22/7))", "22/7"), ("exp(2ln(3))", "9"), ("e^2/e", "e"), ("ln(1)", "0"),
        ("(-1)^(1e30+1)", "-1"), ("log2(3/2)", "log2(3/2)"), ("4^(1/3)", "2^(2/3)"),
    ]);
}

#[test]
fn the_well_known_angles_are_exact_and_right() {
    let mut exact = 0;
    for (function, step) in iproduct!(["sin", "cos", "tan"], -150..150) {
        // Adding and taking away a sine keeps the same angle from being folded.
        let angle = format!("{step}*pi/120");
        let Ok(folded) = format!("{function}({angle})").parse::<Expression>() else {
            assert!(function == "tan" && step % 120 != 0 && step % 60 == 0);
            continue;
        };
        if folded.to_number().is_some() {
            exact += 1;
            assert!(is_zero_to(
                30,
                &(formula(&format!("{function}({angle} + sin(1) - sin(1))")) - &folded)
            ));
            let inverse = formula(&format!("a{function}({folded})/pi"));
            assert_eq!(
                formula(&format!("{function}({}*pi)", inverse.as_rational().unwrap())),
                folded
            );
        }
    }
    assert_eq!(exact, 30 + 30 + 38);
}

#[test]
fn published_terms() {
    let terms = |text, count| all_ok(formula(text).terms().take(count));
    assert_eq!(terms("log2(3)", 10), ints(&[1, 1, 1, 2, 2, 3, 1, 5, 2, 23]));
    assert_eq!(terms("cbrt(2)", 36)[35], 534.into());
    assert_eq!(
        terms("exp(pi*sqrt(163))", 5),
        ints(&[262_537_412_640_768_743, 1, 1_333_462_407_511, 1, 8])
    );
}

#[test]
fn published_sums_of_a_hundred_thousand_terms() {
    for (text, sum) in
        [("log2(3)", 1_524_291), ("cbrt(2)", 1_745_009), ("sin(sqrt(2))+ln(pi)", 1_470_294)]
    {
        assert_eq!(all_ok(formula(text).terms().take(100_000)).iter().sum::<BigInt>(), sum.into());
    }
}

#[test]
fn saying_how_many_terms_are_wanted_changes_none() {
    let x = formula("ln(3)");
    assert!(x.terms().take(3000).eq(Iterator::take(x.terms(), 3000)));
    assert!(x.terms().take(usize::MAX).zip(x.terms()).take(100).all(|(a, b)| a == b));
}

#[test]
fn identities_enclose_zero() {
    let identities = [
        "sin(x)^2 + cos(x)^2 - 1",
        "sin(3*x) - 3*sin(x) + 4*sin(x)^3",
        "tan(atan(x)) - x",
        "atan(x) + atan(1/x) - pi/2",
        "exp(ln(x)) - x",
        "ln(x*pi) - ln(x) - ln(pi)",
        "log10(x) - log2(x)/log2(10)",
        "cbrt(x + e)^3 - x - e",
        "(x^pi)^(1/pi) - x",
        "sin(asin(1/(1+x))) - 1/(1+x)",
        "cos(acos(-1/(1+x))) + 1/(1+x)",
    ];
    let arguments = ["1/3", "1e22", "1e300", "1e-300", "1 + 1e-200", "pi/2 - 1e-150", "355"];
    for (identity, x) in iproduct!(identities, arguments) {
        let text = identity.replace("exp", "EXP").replace('x', &format!("({x})"));
        assert!(is_zero_to(400, &formula(&text)), "{text}");
    }
}

#[test]
fn an_odd_root_of_a_negative_number_is_real_at_any_degree() {
    for (num, den) in iproduct!([1, 2, -5, 1 << 32 | 1i64], [3, 23, 29, 101, 1 << 61 | 1i64]) {
        let of = |base: &str| formula(&format!("({base})^({num}/{den})"));
        let sign = if num % 2 == 0 { 1 } else { -1 };
        assert!(is_zero_to(30, &(of("-cos(1e-9)") - of("cos(1e-9)") * sign)), "{num}/{den}");
    }
    refused(ErrorKind::InvalidArgument, &[("(-pi)^(1/102)", "even root")]);
}

#[test]
fn an_exponential_may_be_as_large_as_the_limit() {
    assert!(is_zero_to(30, &formula("exp(2.3e7 + sin(1))/exp(2.3e7) - exp(sin(1))")));
}

#[test]
fn a_hidden_fraction_has_a_closest_but_no_terms() {
    let one = formula("sin(1)^2 + cos(1)^2");
    assert_eq!((best_approx(&one, 1000), one.to_f64()), (Ok(r("1")), Ok(1.0)));
    let error = one.terms().next().unwrap().unwrap_err();
    assert!(error.kind() == ErrorKind::Undecided && error.to_string().contains("seems to be 1,"));
    assert_eq!(kind(Rational::try_from(one)), ErrorKind::Irrational);
}

#[test]
fn a_hidden_tie_is_still_formatted() {
    let one = formula("sin(1)^2 + cos(1)^2");
    assert_eq!(format!("{:.0} {:.2e} {:+8.3}", &one * 3 / 2, &one - 1, one), "1 0.00e0   +1.000");
}

#[test]
fn formulas_serve_as_ends() {
    assert_eq!(simplest_in(formula("ln(2)")..formula("sin(0.77)")), Ok(r("16/23")));
}

#[test]
fn operators_fold_as_text_does() {
    let (pi, root) = (Expression::from(Number::PI), formula("sqrt(2)"));
    assert_eq!(-(&pi * 3 / 4) + r("1/2") - &root, formula("-3pi/4 + 1/2 - sqrt(2)"));
    assert_eq!(((&root * &root).as_rational(), (-&pi).abs()), (Some(&r("2")), pi.clone()));
    assert_eq!(formula("sin(1)").checked_div(&pi - &pi), None);
}

#[test]
fn a_hidden_zero_divisor_is_an_error_of_the_question() {
    let x = Expression::from(1) / (formula("sin(1)") - formula("sin(1)"));
    assert_eq!(kind(best_approx(&x, 10)), ErrorKind::Undecided);
    assert_eq!(format!("{x:.2}"), "1/(sin(1) - sin(1))");
}

#[test]
fn a_built_formula_may_be_deeper_than_any_text() {
    let sum = (0..100_000).fold(Expression::from(Number::PI), |sum, _| sum + 1);
    assert_eq!(best_approx(&sum, 7), Ok(r("22/7") + 100_000));
    assert!(sum.clone() == sum && sum.to_string().len() > 400_000);
    let nested = (0..5000).fold(formula("sin(1)"), |x, _| -x);
    assert!(nested.to_string().starts_with("-(-(") && is_zero_to(9, &(nested - formula("sin(1)"))));
}

#[test]
fn a_syntax_error_points_at_its_place() {
    for (text, position) in [
        ("2*(3", 4),
        ("1+", 2),
        ("sin 1", 3),
        ("2*sine(1)", 2),
        ("1+*2", 2),
        ("(1))", 3),
        ("pi+1.2.3", 6),
    ] {
        let error = text.parse::<Expression>().unwrap_err();
        assert_eq!((error.kind(), error.position()), (ErrorKind::Syntax, Some(position)), "{text}");
    }
}

#[test]
fn a_mistyped_name_suggests_the_right_one() {
    refused(
        ErrorKind::Syntax,
        &[
            ("sine(1)", "mean sin?"),
            ("sqr(2)", "mean sqrt?"),
            ("arctan(1)", "mean atan?"),
            ("2pie", "suffix"),
        ],
    );
}

#[test]
fn what_can_mean_two_things_is_refused_with_both() {
    let (product, logs) = ("(a/b)*c or a/(b*c)", "ln, log10 or log2");
    refused(
        ErrorKind::Syntax,
        &[
            ("1/2pi", product),
            ("1/2°", product),
            ("2^3pi", "(a^b)*c"),
            ("log(10)", logs),
            ("log3(9)", logs),
        ],
    );
}

#[test]
fn a_formula_with_no_value_names_the_cause() {
    #[rustfmt::skip]
    refused(ErrorKind::InvalidArgument, &[
        ("ln(0)", "not positive"), ("log2(3-pi)", "not positive"), ("asin(2)", "between -1 and 1"),
        ("acos(pi/3)", "between -1 and 1"), ("tan(pi/2)", "pole"), ("tan(-270°)", "pole"), ("(-2)^0.5", "negative"),
        ("sqrt(sin(4))", "negative"), ("(-2)^pi", "negative"), ("0*ln(sin(4))", "not positive"),
    ]);
    refused(
        ErrorKind::DivisionByZero,
        &[("1/(pi-pi)", "zero"), ("sin(1)/0", "zero"), ("0^-1", "zero"), ("0^-pi", "zero")],
    );
    refused(
        ErrorKind::Undecided,
        &[("1/(sin(1)-sin(1))", "zero"), ("tan(2*atan(1+sin(1)-sin(1)))", "pole")],
    );
}

#[test]
fn what_is_too_large_is_refused() {
    let nested = |levels: usize| format!("{}1{}", "(".repeat(levels), ")".repeat(levels));
    assert_eq!(formula(&nested(MAX_EXPRESSION_DEPTH - 1)), 1.into());
    let sum = |count: usize| vec!["1"; count].join("+");
    assert_eq!(formula(&sum(MAX_EXPRESSION_PARTS / 2)), (MAX_EXPRESSION_PARTS / 2).into());
    let texts = [
        nested(50_000),
        "2^".repeat(50_000) + "1",
        "√".repeat(50_000) + "2",
        sum(50_000),
        ["1e999999"; 9].join("*"),
    ];
    refused(ErrorKind::LimitExceeded, &texts.each_ref().map(|text| (text.as_str(), "limit")));
    refused(
        ErrorKind::LimitExceeded,
        &["9^9^9", "exp(1e12)", "exp(-1e12)", "sin(2^3e7)"].map(|text| (text, "limit")),
    );
    assert_eq!(kind(best_approx(formula("exp(1e7)"), 10)), ErrorKind::LimitExceeded);
}

#[test]
fn a_power_too_long_to_fold_is_enclosed() {
    assert_eq!(best_approx(formula("(1+1e-100)^1e100"), 1000), best_approx(Number::E, 1000));
}

/// A formula, and what doubles make of it.
fn text_and_double() -> impl Strategy<Value = (String, f64)> {
    use std::f64::consts::{E, PI};
    type Named<F> = Vec<(&'static str, F)>;
    let functions: Named<fn(f64) -> f64> = vec![
        ("sqrt", f64::sqrt),
        ("cbrt", f64::cbrt),
        ("abs", f64::abs),
        ("exp", f64::exp),
        ("ln", f64::ln),
        ("log2", f64::log2),
        ("log10", f64::log10),
        ("sin", f64::sin),
        ("cos", f64::cos),
        ("atan", f64::atan),
        ("-", |x| -x),
    ];
    let operators: Named<fn(f64, f64) -> f64> = vec![
        ("+", |a, b| a + b),
        ("-", |a, b| a - b),
        ("*", |a, b| a * b),
        ("/", |a, b| a / b),
        ("^", f64::powf),
    ];
    let leaves = select(vec![
        ("2", 2.0),
        ("3", 3.0),
        ("1/3", 1.0 / 3.0),
        ("3/2", 1.5),
        ("pi", PI),
        ("e", E),
        ("sqrt(8)", 8f64.sqrt()),
    ]);
    // NaN marks a formula with a part that doubles cannot vouch for, and only that may be refused.
    let tame = |x: f64| if x == 0.0 || (1e-12..1e12).contains(&x.abs()) { x } else { f64::NAN };
    leaves.prop_map(|(text, x)| (text.to_string(), x)).prop_recursive(3, 8, 2, move |inner| {
        prop_oneof![
            (select(functions.clone()), inner.clone())
                .prop_map(move |((name, f), (text, x))| (format!("{name}({text})"), tame(f(x)))),
            (select(operators.clone()), inner.clone(), inner).prop_map(
                move |((symbol, f), (a, x), (b, y))| (
                    format!("({a}) {symbol} ({b})"),
                    if (x + y).is_nan() { x + y } else { tame(f(x, y)) }
                )
            ),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_formula_is_near_its_doubles_and_reads_back((text, double) in text_and_double()) {
        match text.parse::<Expression>() {
            Ok(x) => {
                prop_assert_eq!(x.to_string().parse(), Ok(x.clone()));
                if (1e-4..1e4).contains(&double.abs()) {
                    prop_assert!((x.to_f64().unwrap() / double - 1.0).abs() < 1e-7, "{}", x);
                }
            }
            Err(error) => prop_assert!(double.is_nan(), "{}: {}", text, error),
        }
    }
}
