//! Numbers as people write them, through a `Style`.

use std::ops::Bound::Included;

use itertools::Itertools;
use mediant::syntax::{Note, Separators, Style};
use mediant::{Digits, ErrorKind, Rational, Real, Rounded, best_approx, simplest};
use proptest::prelude::*;

use crate::support::*;

fn value(style: Style, text: &str) -> Option<Rational> {
    style.read(text).ok().map(|typed| typed.exact().unwrap().to_string().parse().unwrap())
}

#[track_caller]
fn reads(style: Style, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(value(style, text), Some(r(expected)), "{text}: {:?}", style.read(text));
    }
}

#[track_caller]
fn refuses(style: Style, texts: &[&str], words: &str) {
    for text in texts {
        let error = style.read(text).expect_err(text);
        assert!(error.to_string().contains(words), "{error}");
        assert_eq!(style.check(text), Err(error));
    }
}

fn with(separators: Separators) -> Style {
    Style::new().separators(separators)
}

fn notes(style: Style, text: &str) -> Vec<Note> {
    style.read(text).unwrap().notes().collect()
}

#[test]
fn the_separators_decide_the_two_ambiguous_forms() {
    for (separators, comma, point) in [
        (Separators::Unknown, None, Some("1.234")),
        (Separators::DecimalPoint, Some("1234"), Some("1.234")),
        (Separators::DecimalComma, Some("1.234"), None),
        (Separators::GroupingPoint, Some("1.234"), Some("1234")),
        (Separators::Mixed, None, None),
        (Separators::NoCommas, None, Some("1.234")),
    ] {
        let read = ["1,234", "1.234"].map(|text| value(with(separators), text));
        assert_eq!(read, [comma.map(r), point.map(r)], "{separators:?}");
    }
}

#[test]
fn a_form_that_means_one_thing_is_read_in_any_style() {
    #[rustfmt::skip]
    let cases = [
        ("3,14", "3.14"), ("0,125", "0.125"), ("1234,567", "1234.567"), ("1,234.5", "1234.5"),
        ("1.234,5", "1234.5"), ("1,234,567", "1234567"), ("1.234.567", "1234567"), ("1 234,5", "1234.5"),
        ("1\u{202f}234.5", "1234.5"), ("1'234'567.5", "1234567.5"), ("12,34,567.5", "1234567.5"),
        ("1,234e3", "1234"), ("0,(3)", "1/3"), ("2,39:1", "2.39"), ("－１，５", "-1.5"), ("[1,2]", "3/2"),
    ];
    use Separators::*;
    for separators in [Unknown, DecimalPoint, DecimalComma, GroupingPoint, Mixed] {
        reads(with(separators), &cases);
    }
}

#[test]
fn each_number_in_a_fraction_follows_the_comma_rules() {
    let ambiguous = ["30,000/1001", "1:1,200", "1/1,200", "8 1/1,200", "1,200%", "sqrt(1,200)"];
    refuses(Style::new(), &ambiguous, "comma is ambiguous");
    reads(
        Style::new(),
        &[("1/1,048,575", "1/1048575"), ("1,234 1/2", "2469/2"), ("1,234½", "2469/2")],
    );
    reads(with(Separators::DecimalComma), &[("30,000/1001", "30/1001"), ("1,234 1/2", "2469/2")]);
}

#[test]
fn an_ambiguous_comma_is_refused_with_both_readings() {
    let error = Style::new().read("1:1,200").unwrap_err();
    assert_eq!(error.position(), Some(3));
    assert!(error.to_string().contains("1_200") && error.to_string().contains("1.200"));
}

#[test]
fn a_space_that_may_group_or_start_a_fraction_is_refused() {
    refuses(Style::new(), &["30 000/1001", "30\u{a0}000/1001", "1 234 567/890"], "space may group");
    reads(
        Style::new(),
        &[("1 125/128", "253/128"), ("1 234 1/2", "2469/2"), ("1/1 000", "1/1000")],
    );
}

#[test]
fn a_space_before_a_numerator_with_groups_is_refused_too() {
    let texts = ["1 234,567/1,999,999", "52 400'005/999'999", "1\u{a0}234’567 / 999999"];
    for style in [Separators::Unknown, Separators::DecimalPoint, Separators::NoCommas].map(with) {
        refuses(style, &texts, "space may group");
    }
    refuses(with(Separators::GroupingPoint), &["1 234.567/999.999"], "space may group");
    reads(with(Separators::DecimalComma), &[("1 234,567/2", "1234.567/2")]);
    reads(
        Style::new(),
        &[
            ("1 234_567/999_999", "1234566/999999"),
            ("1 234,5/2", "1234.5/2"),
            ("1 234.567/2", "1234.567/2"),
        ],
    );
}

#[test]
fn bad_groups_are_refused() {
    let texts =
        ["1,2,3", "1,234,56", "1,234,56,789", "1,234.567.8", "1.234,567,8", "1 23", "01,234,567"];
    refuses(Style::new(), &texts, "cannot read");
    refuses(with(Separators::NoCommas), &["3,14", "1,234.5", "1 234", "1.234.567"], "cannot read");
}

#[test]
fn a_currency_sign_is_dropped() {
    let cases = [
        ("$5", "5"),
        ("-$ 5.25", "-5.25"),
        ("€-5,5", "-5.5"),
        ("1.234,50 €", "1234.5"),
        ("¥1e3", "1000"),
    ];
    reads(Style::new(), &cases);
    refuses(Style::new(), &["$5$", "-$-5", "$", "$5 in"], "cannot read");
}

#[test]
fn a_comma_after_dollars_or_pounds_groups() {
    for separators in [Separators::Unknown, Separators::NoCommas] {
        reads(
            with(separators),
            &[("$1,234", "1234"), ("£1,234.5", "1234.5"), ("₹1,23,456", "123456")],
        );
        refuses(with(separators), &["$1,23", "€1,234"], "comma");
    }
    refuses(with(Separators::DecimalComma), &["$1,234"], "ambiguous");
}

#[test]
fn accountants_signs_are_read_only_on_request() {
    #[rustfmt::skip]
    let cases = [
        ("(3.25)", "-3.25"), ("($4,533.75)", "-4533.75"), ("$ (4.5)", "-4.5"), ("(4,5 €)", "-4.5"),
        ("(12.5)%", "-1/8"), ("3.25-", "-3.25"), ("3,25- €", "-3.25"), ("$-", "0"), (" $ -  ", "0"), ("- €", "0"),
    ];
    reads(Style::new().accounting(), &cases);
    refuses(Style::new(), &cases.map(|(text, _)| text), "cannot read");
}

#[test]
fn two_signs_or_a_doubtful_dash_are_refused() {
    let texts =
        ["(-3)", "-(3)", "-3-", "(3)-", "(3", "3)", "-", "5.-", "5,-", "- 5", "3-5", "2024-01-05"];
    refuses(Style::new().accounting(), &texts, "cannot read");
}

#[test]
fn inch_marks_are_dropped_quietly() {
    for text in ["6 3/16\"", "6-3/16 in", "6 3/16″", "6.1875in.", "6 3/16''", "6 ³/₁₆ inches"]
    {
        assert_eq!(value(Style::new(), text), Some(r("99/16")), "{text}");
        assert!(!notes(Style::new(), text).contains(&Note::FeetAsInches));
    }
}

#[test]
fn feet_become_inches_with_a_note() {
    let cases = [
        ("5' 3 1/2\"", "63.5"),
        ("5 ft 3 in", "63"),
        ("5′-3″", "63"),
        ("-5'3\"", "-63"),
        ("1½ ft", "18"),
    ];
    reads(Style::new(), &cases);
    assert!(cases.iter().all(|(text, _)| notes(Style::new(), text) == [Note::FeetAsInches]));
}

#[test]
fn any_other_unit_is_refused_as_one() {
    refuses(
        Style::new(),
        &["44.1k", "5 million", "12 mm", "5eV", "$5M", "5 inn", "3d", "50¢"],
        "unit or suffix",
    );
}

#[test]
fn programs_and_typographers_forms_need_no_style() {
    #[rustfmt::skip]
    let cases = [
        ("0xFF", "255"), ("-0x1.8p1", "-3"), ("0X.8", "1/2"), ("0x1p-3", "1/8"), ("0x1e", "30"), ("0b1_01", "5"),
        ("0o17", "15"), ("1.0D-3", "1/1000"), ("3 ¹⁶/₁₁₃", "355/113"), ("-3¹⁶⁄₁₁₃", "-355/113"), ("１／４", "1/4"),
    ];
    for (text, expected) in cases {
        assert_eq!(text.parse(), Ok(r(expected)), "{text}");
    }
    for text in ["0x", "0xG", "0x1p", "0b12", "10³", "¹/₀", "3 ⁴/₃", "0x1p9999999"] {
        assert!(text.parse::<Rational>().is_err(), "{text}");
    }
}

#[test]
fn trailing_dots_stand_for_a_closed_interval() {
    #[rustfmt::skip]
    let cases = [
        ("0.333...", "0.333", "0.334"), ("-0.66…", "-0.67", "-0.66"), ("-0.0...", "-0.1", "0"),
        ("33.3...%", "0.333", "0.334"), ("1.77...:1", "1.77", "1.78"), ("1.2...e3", "1200", "1300"),
    ];
    for (text, low, high) in cases {
        let digits: Digits = text.parse().unwrap();
        assert_eq!(
            digits.truncated().interval(),
            Ok((Included(r(low)), Included(r(high)))),
            "{text}"
        );
        assert!(text.parse::<Rational>().unwrap_err().to_string().contains("0.(3)"));
    }
    refuses(Style::new(), &["1.5.../2", "1/2...", "sqrt(2...)"], "0.(3)");
}

#[test]
fn trailing_dots_answer_only_what_the_whole_interval_does() {
    let pi = Style::new().read("3.14159...").unwrap();
    assert_eq!(best_approx(&pi, 100), Ok(r("311/99")));
    assert_eq!(kind(best_approx(&pi, 1_000_000)), ErrorKind::Undecided);
    assert_eq!(pi.terms().map_while(Result::ok).collect_vec(), ints(&[3, 7]));
    assert_eq!([kind(pi.exact()), kind(pi.to_f32())], [ErrorKind::Undecided; 2]);
}

#[test]
fn halves_close_the_interval_of_rounded_digits() {
    let digits: Digits = "13%".parse().unwrap();
    assert_eq!((simplest(&digits), simplest(digits.with_halves())), (Ok(r("2/15")), Ok(r("1/8"))));
}

#[test]
fn doubtful_readings_come_with_a_note() {
    assert_eq!(notes(Style::new(), "1-1/2"), [Note::HyphenAsMixed]);
    assert_eq!(notes(Style::new(), "0.707(2)"), [Note::BracketsAsPeriod]);
    assert_eq!(notes(Style::new(), "1.234 €"), [Note::PointAsDecimal]);
    assert_eq!(notes(with(Separators::DecimalPoint), "3,14"), [Note::OtherDecimalMark]);
    for text in ["1 1/2", "0.(3)", "$1.234", "1.234", "3,14"] {
        assert_eq!(notes(Style::new(), text), [], "{text}");
    }
}

#[test]
fn a_column_shows_its_separators() {
    for (column, separators) in [
        (&["1,234", "1.234", "7", "n/a", "1,234 1/2"][..], Separators::Unknown),
        (&["1,234", "5.5"], Separators::DecimalPoint),
        (&["1,234", "1/1,234,567"], Separators::DecimalPoint),
        (&["$1,234"], Separators::DecimalPoint),
        (&["1,234", "5,5"], Separators::DecimalComma),
        (&["1.234", "1.234,5"], Separators::GroupingPoint),
        (&["5.5", "5,5"], Separators::Mixed),
    ] {
        assert_eq!(Style::new().separators_of(column), separators, "{column:?}");
    }
}

#[test]
fn what_is_not_finite_says_so() {
    for text in ["NaN", "-inf", "Infinity", "∞"] {
        assert_eq!(kind(Style::new().read(text)), ErrorKind::NotFinite);
    }
}

#[test]
fn a_limit_is_applied_before_any_arithmetic() {
    let text = format!("1e999999/{}", "7".repeat(mediant::limits::MAX_DIGITS + 1));
    let refusal = || assert_eq!(kind(Style::new().read(&text)), ErrorKind::LimitExceeded);
    assert!(allocation_counter::measure(refusal).bytes_max < 2000);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_hexadecimal_float_is_the_double(x in double()) {
        let (field, fraction) = ((x.to_bits() >> 52 & 0x7ff) as i32, x.to_bits() & ((1 << 52) - 1));
        let sign = if x < 0.0 { "-" } else { "" };
        let text = format!("{sign}0x{}.{fraction:013x}p{}", field.min(1), field.max(1) - 1023);
        prop_assert_eq!(r(&text), Rational::try_from(x).unwrap());
    }
}
