//! Guessing for a whole column, and near values beside a simple fraction.

use mediant::Rational;

use crate::support::{run, scenarios};

scenarios! {
    one_value_is_guessed_alone: "rationalize --together 10.33" => "31/3";
    round_off_is_zero: "rationalize --together 0.3333333333333333 5.551115123125783e-17 1" => "1/3\n0\n1", says "taken for";
    a_typed_small_value_is_no_round_off: "rationalize --together 0.5 1e-15 1" => "1/2\n1/1000000000000000\n1", says "fractions";
    dropped_zeros_are_restored: "rationalize --together 0.3333 0.222 0.1429" => "1/3\n111/500\n1/7", says "taken for";
    a_bad_value_is_no_evidence: "rationalize --together" < "0.333\nn/a\n0.667\n" => "1/3\nerror\n2/3", exits 1, says "line 2";
    too_few_dots_get_an_offer: "rationalize 0.6... -0.16..." => "3/5\n-4/25", says "write 0.(6)", says "write -0.1(6)";
    other_dots_get_none: "rationalize 3.14... 0.5..." => "157/50\n1/2";
    a_pair_beside_a_third: "common 0.3333333333333 0.3333333333334" => "1904761904762/5714285714287\n1904761904763/5714285714287";
    shares_beside_a_quarter: "common --adds-up 0.2499999 0.2500001 0.2500000 0.2499999" => "2083333/8333335\n2083335/8333335\n2083334/8333335\n2083333/8333335";
}

/// Checks that the column of these values, each written by `write`, gives them back.
#[track_caller]
fn recovers(den: u64, nums: impl Iterator<Item = u64>, write: fn(f64) -> String, note: &str) {
    let values: Vec<Rational> = nums.map(|num| Rational::new(num, den).unwrap()).collect();
    let input: String = values.iter().map(|x| write(x.to_f64()) + "\n").collect();
    let expected: Vec<String> = values.iter().map(Rational::to_string).collect();
    run("rationalize --together", &input).answers(&expected.join("\n")).says(note);
}

fn scattered() -> impl Iterator<Item = u64> {
    (1..1500u64).map(|k| k * k * 7919 % 99_991)
}

#[test]
fn columns_of_each_kind_are_recovered() {
    recovers(100, scattered(), |x| x.to_string(), "prices");
    recovers(100, (1..60).map(|k| 100 * k + 95), |x| x.to_string(), "prices");
    recovers(100, scattered(), |x| format!("{:.6}", x as f32), "f32");
    recovers(240, scattered(), |x| format!("{x:.4}"), "1/240");
    recovers(64, scattered(), |x| format!("{:.3}", (x * 1000.0).floor() / 1000.0), "1/64");
    recovers(1 << 16, scattered(), |x| x.to_string(), "taken for");
}

#[test]
fn a_note_names_the_option_only_if_it_would_matter() {
    let prices: String = (0..40).map(|k| format!("{}.{}\n", k, 33 + k)).collect();
    run("rationalize", &prices).says("--together");
    run("rationalize 0.333 0.25 0.667", "").answers("1/3\n1/4\n2/3").quietly();
}

#[test]
fn a_pair_beside_a_simple_fraction_is_answered_at_any_length() {
    for (digit, places) in itertools::iproduct!(["3", "6", "0"], [13, 40, 300]) {
        let start = digit.repeat(places);
        let next = digit.parse::<u8>().unwrap() + 1;
        assert_eq!(
            run(&format!("common 1.{start}{digit} 1.{start}{next}"), "").status,
            Some(0),
            "{start}"
        );
    }
}
