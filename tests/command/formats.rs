//! `--format`, and reading back what is printed.

use crate::support::{run, scenarios};

scenarios! {
    terms_in_another_format: "farey 2 --format decimal" => "0\n0.5\n1";
    a_double_that_would_overflow: "exact 1e400 --format float" => "", exits 1, says "too large";
    json_keeps_integers_as_text: "exact 1e20 --format json" => r#"{"input":"1e20","numerator":"100000000000000000000","denominator":"1"}"#;
    json_for_a_count: "farey 3 --count --format json" => r#"{"count":"5"}"#;
    csv_has_a_header_with_no_rows: "exact --format csv" => "input,numerator,denominator";
    csv_defuses_formulas: "exact --format csv -0.5 -1/3 =A1 @x" => "input,numerator,denominator\n-0.5,-1,2\n'-1/3,-1,3\n'=A1,error,error\n'@x,error,error", exits 1, says "=A1";
    csv_quotes_commas_and_quotes: "exact --format csv 1,5 '3\"'" => "input,numerator,denominator\n\"1,5\",3,2\n\"3\"\"\",3,1";
    csv_quotes_semicolons: "cf 22/7 --format csv" => "input,continued_fraction\n22/7,\"[3; 7]\"";
    csv_for_no_answer: "cf --certain --convergents 3 --format csv" => "input,numerator,denominator\n3,,", says "no convergent";
    csv_for_a_staircase: "plot 0.5 --format csv" => "input,numerator,denominator,deviation,kind\n0.5,0,1,-5.00e-1,convergent\n0.5,1,2,0,convergent";
}

const VALUES: &str = "-22/7 0 5 1/8 -1/6 1e-25 1000001/1000";

#[test]
fn every_exact_format_reads_back() {
    let exact = run(&format!("exact {VALUES}"), "").stdout;
    for printer in [
        "exact --format mixed",
        "exact --format decimal",
        "exact --format latex",
        "cf",
        "cf --nearest",
    ] {
        run("exact", run(&format!("{printer} {VALUES}"), "").stdout).answers(&exact);
    }
}

#[test]
fn floats_read_back_as_the_same_doubles() {
    let floats = run(&format!("exact --format float {VALUES}"), "").stdout;
    run("exact --f64", floats).answers(&run(&format!("exact --f64 {VALUES}"), "").stdout);
}

#[test]
fn json_keeps_a_bad_value_as_text() {
    let record: serde_json::Value =
        serde_json::from_str(&run("exact --format json", "1\"\\\n").stdout).unwrap();
    assert_eq!(record["input"], "1\"\\");
    assert!(record["error"].as_str().unwrap().starts_with("line 1"));
}
