//! Width, precision, sign and scientific notation.

use mediant::continued_fraction::{Periodic, Quadratic};
use mediant::stern_brocot::{Direction, Node, Path};
use mediant::{ContinuedFraction, Number, Rational};
use proptest::prelude::*;

use crate::support::*;

macro_rules! with_each_flag {
    ($x:expr) => {
        format!("{0:8.3}|{0:<8.1}|{0:+.2}|{0:08.2}|{0:*^9.0}|{0:12.3e}|{0:+.0E}", $x)
    };
}

#[test]
fn every_number_takes_a_precision_as_a_double_does() {
    let root: Quadratic = "sqrt(2)".parse().unwrap();
    assert_eq!(with_each_flag!(root), with_each_flag!(2f64.sqrt()));
    for x in ["sqrt(2)", "-pi", "e", "1-sqrt(1e9)", "-22/7"].map(number) {
        assert_eq!(with_each_flag!(x), with_each_flag!(x.to_f64()));
    }
    assert_eq!(format!("{:8.3}", Node::try_from(&r("22/7")).unwrap()), "   3.143");
}

#[test]
fn symbols_take_a_sign_and_align_as_numbers_do() {
    let flagged = |x: Number| format!("{x:9}|{x:<9}|{x:+}");
    assert_eq!(flagged(number("22/7")), "     22/7|22/7     |+22/7");
    assert_eq!(flagged(number("sqrt(2)")), "  sqrt(2)|sqrt(2)  |+sqrt(2)");
    assert_eq!(flagged(-Number::PI), "      -pi|-pi      |-pi");
}

#[test]
fn padded_symbols_read_back() {
    for x in ["sqrt(2)", "-sqrt(2)", "phi", "1-sqrt(8)", "pi"].map(number) {
        assert_eq!(format!("{x:+020}").parse(), Ok(x));
    }
}

#[test]
fn lists_are_never_cut() {
    let path: Path = "L2 R41".parse().unwrap();
    assert_eq!(
        format!("{path:8.5}|{path:.1}|{:>4.1}", path.runs().last().unwrap()),
        "L2 R41  |L2 R41| R41"
    );
    assert_eq!(format!("{:2.0}|{0:.0}", Direction::Left), "L |L");
    assert_eq!(format!("{:3.2}", ContinuedFraction::from(r("22/7"))), "[3; 7]");
    assert_eq!(format!("{:-^10.2}", Periodic::new([1], [2]).unwrap()), "-[1; (2)]-");
}

#[test]
fn scientific_notation_is_whole_where_the_decimal_ends() {
    for (x, written) in [
        ("0", "0e0"),
        ("-1/8", "-1.25e-1"),
        ("1000", "1e3"),
        ("1e-5000", "1e-5000"),
        ("123456789012345678901", "1.23456789012345678901e20"),
        ("2/3", "6.6666666666666667e-1"),
    ] {
        assert_eq!(format!("{:e}", r(x)), written);
    }
    assert_eq!(format!("{:e}", Number::PI), "3.1415926535897932e0");
}

#[test]
fn scientific_notation_carries_into_the_next_decade() {
    assert_eq!(
        format!("{:.2e} {:.2e} {:.2e}", r("9.996"), r("9.994"), r("0")),
        "1.00e1 9.99e0 0.00e0"
    );
    assert_eq!(format!("{:.3e}", number("sqrt(2e-2000)")), "1.414e-1000");
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn scientific_notation_matches_a_doubles(x in double(), precision in 0..25usize) {
        let exact = Rational::try_from(x).unwrap();
        prop_assert_eq!(r(&format!("{exact:e}")), exact.clone());
        // Doubles send ties to even, and zero has a sign.
        let is_tie = r(&format!("{exact:.*e}", precision + 1)) == exact;
        if !is_tie {
            prop_assert_eq!(format!("{exact:.precision$e}"), format!("{x:.precision$e}"));
        }
    }
}
