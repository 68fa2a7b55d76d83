use mediant::limits::{MAX_DIGITS, MAX_EXPONENT};
use mediant::num_bigint::BigInt;
use mediant::{ErrorKind, Rational};
use proptest::prelude::*;

use crate::naive;
use crate::support::*;

#[test]
fn reads_numbers_as_people_type_them() {
    #[rustfmt::skip]
    let cases = [
        ("-1.5e-3", -3, 2000), (".5", 1, 2), ("+5.", 5, 1), ("1_000", 1000, 1), ("6/-4", -3, 2),
        (" 3 / 4\u{a0}", 3, 4), ("-1 2/3", -5, 3), ("1-1/2", 3, 2), ("2½", 5, 2), ("2 ½", 5, 2),
        ("-¾", -3, 4), ("1⁄2", 1, 2), ("−0.25", -1, 4), ("0.1(6)", 1, 6), ("0.(9)", 1, 1),
        ("1.(3)e1", 40, 3), ("12.5%", 1, 8), ("50 %", 1, 2), ("16:9", 16, 9), ("2.39:1", 239, 100),
        ("[3; 7, 16]", 355, 113), ("[3,7,15,1]", 355, 113), ("[-3; 1, 2, 2]", -16, 7),
        ("[1; 5, -4, 2, 2]", 103, 85), (r"-\frac{22}{7}", -22, 7), ("-0", 0, 1), ("1E+2", 100, 1),
    ];
    for (text, num, den) in cases {
        assert_eq!(text.parse(), Ok(ratio(num, den)), "{text}");
    }
}

#[test]
fn errors_point_at_the_fault() {
    #[rustfmt::skip]
    let cases = [
        ("", 0), ("1.2.3", 3), ("1__0", 1), ("_1", 0), ("1e", 2), ("--1", 1), ("1/", 2), ("1 000", 2),
        ("1 5/3", 2), ("1.5 1/2", 4), ("1e0-1/2", 3), ("0.(", 3), ("1,5", 1), ("−x", 3), ("1/2/3", 3),
        ("[1; 0, 2]", 4), ("[1; -2]", 4), ("[1; 2", 5), ("[]", 1), ("[3; 7, ...]", 7), (".", 0),
    ];
    for (text, position) in cases {
        let error = text.parse::<Rational>().unwrap_err();
        assert_eq!((error.kind(), error.position()), (ErrorKind::Syntax, Some(position)), "{text}");
        assert!(error.to_string().contains(text));
    }
    assert_eq!(kind("1/0.0".parse::<Rational>()), ErrorKind::DivisionByZero);
    assert_eq!(kind("[1; (2)]".parse::<Rational>()), ErrorKind::Irrational);
}

#[test]
fn limits_are_inclusive_and_messages_stay_short() {
    assert_eq!(r(&format!("0e{MAX_EXPONENT}")), Rational::ZERO);
    assert_eq!(r(&format!("{}7", "0".repeat(MAX_DIGITS - 1))), r("7"));
    let half = "1".repeat(MAX_DIGITS / 2);
    for text in [
        format!("1e-{}", MAX_EXPONENT + 1),
        "1e99999999999999999999".into(),
        format!("{half}.{half}1"),
    ] {
        let error = text.parse::<Rational>().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::LimitExceeded);
        assert!(error.to_string().len() < 200);
    }
}

#[test]
fn long_digit_strings_around_each_split() {
    for length in [19, 20, 1023, 1024, 1025, 2048, 2049, 5000, 40_000] {
        let digits = &random_bits(length, 4 * length).to_string()[..length as usize];
        assert_eq!(r(digits).numer(), digits.parse::<BigInt>().unwrap());
        for text in
            [digits.into(), format!("1{}", "0".repeat(digits.len())), "9".repeat(digits.len())]
        {
            assert_eq!(r(&text).to_string(), text);
        }
    }
}

#[test]
fn decimals_cancel_any_number_of_twos_and_fives() {
    for (fives, twos) in itertools::iproduct!(0..45u32, [0, 3, 50u32]) {
        let significand = (BigInt::from(5).pow(fives) * 3) << twos;
        assert_eq!(r(&format!("{significand}e-37")), ratio(significand, 10u128.pow(37)));
    }
}

#[test]
fn writes_each_form() {
    let forms = |x: Rational| [x.to_string(), x.to_mixed(), x.to_decimal().unwrap(), x.to_latex()];
    assert_eq!(forms(r("-22/7")), ["-22/7", "-3 1/7", "-3.(142857)", r"-\frac{22}{7}"]);
    assert_eq!(forms(r("-1/8")), ["-1/8", "-1/8", "-0.125", r"-\frac{1}{8}"]);
    assert_eq!(forms(r("4")), ["4"; 4]);
    let x = r("-22/7");
    assert_eq!(
        format!("{x:>7}|{:+}|{x:.5}|{x:08.2}|{x:.0}|{:.2}", r("1/2"), r("-1/1000")),
        "  -22/7|+1/2|-3.14286|-0003.14|-3|0.00"
    );
    assert_eq!(format!("{:.2} {:.2} {:.0}", r("0.125"), r("0.245"), r("-3/2")), "0.12 0.25 -1");
}

#[test]
fn repeating_decimals_match_long_division() {
    for (den, num) in (2..300u32).flat_map(|den| (1..den).step_by(7).map(move |num| (den, num))) {
        let (mut remainders, mut digits, mut remainder) = (Vec::new(), String::new(), num);
        while remainder != 0 && !remainders.contains(&remainder) {
            remainders.push(remainder);
            digits += &(remainder * 10 / den).to_string();
            remainder = remainder * 10 % den;
        }
        if let Some(start) = remainders.iter().position(|&earlier| earlier == remainder) {
            digits = format!("{}({})", &digits[..start], &digits[start..]);
        }
        assert_eq!(ratio(num, den).to_decimal().unwrap(), format!("0.{digits}"));
    }
}

#[test]
fn long_periods_are_written_up_to_the_limit() {
    assert_eq!(r("1/999983").to_decimal().unwrap().len(), "0.()".len() + 999_982);
    assert_eq!(kind(r("1/1000171").to_decimal()), ErrorKind::LimitExceeded);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn what_is_printed_reads_back(x in fraction()) {
        for text in [x.to_string(), x.to_mixed(), x.to_latex()] {
            prop_assert_eq!(&r(&text), &x);
        }
        let (scaled, unit) = ((&x * 1000u32).floor(), r("0.001"));
        let nearest = naive::nearest(&x, [&scaled * &unit, (&scaled + 1) * &unit]);
        prop_assert_eq!(r(&format!("{x:.3}")), nearest);
    }

    #[test]
    fn long_repeating_decimals_read_back(prefix in "[0-9]{0,40}", period in "[0-9]{1,40}") {
        let typed = format!("1.{prefix}({period})");
        let written = r(&typed).to_decimal().unwrap();
        prop_assert!(written.len() <= typed.len());
        prop_assert_eq!(r(&written), r(&typed));
    }
}
