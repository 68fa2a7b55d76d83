use std::fmt::Debug;

use mediant::continued_fraction::{Periodic, Quadratic};
use mediant::num_rational::{BigRational, Ratio};
use mediant::stern_brocot::Path;
use mediant::{ContinuedFraction, Expression, Number, Rational};
use serde::{Serialize, de::DeserializeOwned};

use crate::support::*;

/// These strings are stored by users, so they must never change.
fn stored_as<T: Serialize + DeserializeOwned + Debug>(text: &str, invalid: &str) {
    let json = format!("\"{text}\"");
    let value: T = serde_json::from_reader(json.as_bytes()).unwrap();
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert!(serde_json::from_str::<T>(&format!("\"{invalid}\"")).is_err());
    assert!(serde_json::from_str::<T>("0.5").unwrap_err().to_string().contains("in a string"));
}

#[test]
fn each_type_is_a_validated_string() {
    stored_as::<Rational>("-22/7", "1/0");
    stored_as::<Rational>("1/100000000000000000000000", "pi");
    stored_as::<ContinuedFraction>("[3; 7, 16]", "[3; 0]");
    stored_as::<Periodic>("[3; 1, 8, (9)]", "[3; 1]");
    stored_as::<Quadratic>("(-5+sqrt(17))/4", "sqrt(4)");
    stored_as::<Number>("-pi", "sqrt(-1)");
    stored_as::<Expression>("log2(3/2) - 3*pi/4", "ln(0)");
    stored_as::<mediant::Unreduced>("-4/8", "4/0");
    stored_as::<Path>("L2 R4", "L-2");
}

#[test]
fn unreduced_input_is_normalised() {
    assert_eq!(serde_json::from_str::<Rational>("\"6/-4\"").unwrap().to_string(), "-3/2");
}

/// The library knows JSON by this path, in each way of reading it.
#[test]
fn json_is_still_known_by_its_error_type() {
    assert!(std::any::type_name::<serde_json::Error>().starts_with("serde_json::"));
    let three = Rational::from(3);
    assert_eq!(serde_json::from_slice::<Rational>(b"3").unwrap(), three);
    assert_eq!(serde_json::from_reader::<_, Rational>(&b"3"[..]).unwrap(), three);
    assert_eq!(serde_json::from_value::<Rational>(3.into()).unwrap(), three);
}

#[test]
fn json_integers_and_pairs_are_read() {
    let read: Vec<Rational> = serde_json::from_str(r#"[3, -3, [1, 2], [6, -4], "1/3"]"#).unwrap();
    assert_eq!(read, ["3", "-3", "1/2", "-3/2", "1/3"].map(r));
    assert_eq!(serde_json::from_value::<Number>(serde_json::json!([1, 2])).unwrap(), number("1/2"));
}

#[test]
fn what_num_rational_stored_in_json_is_read() {
    let x = r("-1e40/7");
    let stored = serde_json::to_string(&(Ratio::new(u64::MAX, 2), BigRational::from(&x))).unwrap();
    assert_eq!(serde_json::from_str::<[Rational; 2]>(&stored).unwrap(), [ratio(u64::MAX, 2), x]);
}

#[test]
fn json_that_is_not_exactly_a_fraction_is_refused() {
    for json in
        ["[1, 0]", "[1]", "[1, 2, 3]", "[1.5, 2]", "[[2, [1]], 1]", "1e3", "18446744073709551616"]
    {
        assert!(serde_json::from_str::<Rational>(json).is_err(), "{json}");
    }
}

#[test]
fn postcard_holds_the_string() {
    let bytes = postcard::to_allocvec(&r("-22/7")).unwrap();
    assert_eq!(bytes, b"\x05-22/7");
    assert_eq!(postcard::from_bytes::<Rational>(&bytes).unwrap(), r("-22/7"));
}

#[test]
fn csv_gives_long_integers_and_decimals_whole() {
    let table = format!("x\n{}\n0.1\n", r("1e50") + 1);
    let mut reader = csv::Reader::from_reader(table.as_bytes());
    let read: Vec<_> = reader.deserialize::<(Rational,)>().map(|row| row.unwrap().0).collect();
    assert_eq!(read, [r("1e50") + 1, r("1/10")]);
}

#[test]
fn a_formula_that_could_not_be_read_back_is_not_stored() {
    let nested = (0..500).fold(formula("sin(1)"), |x, _| -x);
    assert!(serde_json::to_string(&nested).unwrap_err().to_string().contains("limit"));
}

#[test]
fn a_node_is_stored_as_its_fraction() {
    use mediant::stern_brocot::Node;
    let node: Node = serde_json::from_str(r#""3/5""#).unwrap();
    assert_eq!(serde_json::to_string(&node).unwrap(), r#""3/5""#);
    assert!(serde_json::from_str::<Node>(r#""-3/5""#).is_err());
}
