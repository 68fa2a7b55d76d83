use std::fmt::Debug;

use mediant::continued_fraction::{Periodic, Quadratic};
use mediant::stern_brocot::Path;
use mediant::{ContinuedFraction, Number, Rational};
use serde::{Serialize, de::DeserializeOwned};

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
    stored_as::<Path>("L2 R4", "L-2");
}

#[test]
fn unreduced_input_is_normalised() {
    assert_eq!(serde_json::from_str::<Rational>("\"6/-4\"").unwrap().to_string(), "-3/2");
}
