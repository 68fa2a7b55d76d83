use crate::support::run;

fn check(cases: &[(&str, &str)]) {
    for (arguments, answer) in cases {
        run(arguments, "").answers(answer).quietly();
    }
}

#[test]
fn negative_values_need_no_dashes() {
    check(&[
        (
            "approx -22/7 -.5 -pi -e -sqrt(2) -1~2/3 -¾ --max-den 7",
            "-22/7|-1/2|-22/7|-19/7|-7/5|-5/3|-3/4",
        ),
        ("exact -- -1e-1 -1⅛", "-1/10|-9/8"),
        ("between -0.7 -0.6", "-2/3"),
        ("farey 2 --from -1/2 --to=1/2", "0/1|1/2"),
        ("snap -0.4 --among -1/2~1/2", "-1/2"),
        ("snap -1.4 --among -1,~-1~1/2,~2", "-3/2"),
    ]);
}

#[test]
fn approx_options() {
    check(&[
        ("approx pi", "3126535/995207"),
        ("approx pi --max-num 1_000", "355/113"),
        ("approx 1e-9 --max-num 5", "1/1000000000"),
        ("approx -pi --max-den 100 --round down", "-22/7"),
        ("approx pi --max-den 200 --all --convergent", "3|22/7|333/106|355/113"),
        ("approx pi --max-den 10 --all --round up", "4|7/2|10/3|13/4|16/5|19/6|22/7"),
        ("approx pi --fit u8", "245/78"),
        ("approx 0.1 --f32 --max-den 1e30", "13421773/134217728"),
        (
            "approx 0.1 pi 1/3 --f64 --max-den 1e30",
            "3602879701896397/36028797018963968|884279719003555/281474976710656|6004799503160661/18014398509481984",
        ),
    ]);
    run("approx -300.5 --max-num 255", "").answers("-255").says("past --max-num");
    run("approx 255 --max-num 255", "").answers("255").quietly();
    run("approx 300 --max-num 255 --round up", "").exits(1, "").says("away from zero");
}

#[test]
fn continued_fraction_options() {
    check(&[
        ("cf 355/113 --terms 2", "[3; 7, ...]"),
        ("cf 355/113 --terms 3", "[3; 7, 16]"),
        ("cf sqrt(2) --terms 1", "[1; ...]"),
        ("cf e", "[2; 1, 2, 1, 1, 4, 1, 1, 6, 1, 1, 8, 1, 1, 10, 1, 1, 12, 1, 1, ...]"),
        ("cf phi --nearest --terms 4", "[2; -3, 3, -3, ...]"),
        ("cf --certain 3 22/7 0.5 sqrt(2)", "[...]|[3; 7]|[0; ...]|[1; (2)]"),
        ("cf --certain sqrt(4) 0/5 2/1 2:1", "[2]|[0]|[2]|[...]"),
        ("simplest sqrt(9/4) 1.78/1", "3/2|89/50"),
        ("cf --certain --f32 pi --convergents", "3|22/7|333/106|355/113"),
        ("path 1 0.75 --f32", "I|L1 R2"),
    ]);
    assert!(run("cf sqrt(1000000000000037)", "").stdout.ends_with(", ...]"));
    assert!(run("path pi", "").stdout.ends_with(" L2 ..."));
    run("cf pi --terms 1e9", "").exits(1, "").says("limit");
}

#[test]
fn farey_options() {
    check(&[
        ("farey 5 --rank 0.55", "6"),
        ("farey 5 --from 1/3 --count", "8"),
        ("farey 5 --neighbors sqrt(1/2)", "2/3|3/4"),
        ("farey 2 --format decimal", "0|0.5|1"),
        ("farey 18446744073709551615 --to 1/18446744073709551615", "0/1|1/18446744073709551615"),
    ]);
    run("farey 5 --neighbors 0", "").answers("1/5").says("no term lies below");
    run("farey 1e20", "").exits(2, "").says("limit");
}

#[test]
fn trees_as_text() {
    check(&[
        ("tree --root 1/2 --depth 1", "┌── 1/3|1/2|└── 2/3"),
        (
            "tree --root 1/2 --to 1/100",
            "step  lower  mediant  upper|      0/1    1/2      1/1|L98   0/1    1/100    1/99",
        ),
    ]);
    run("tree --root 1/2 --to 3", "").exits(1, "").says("not in the subtree");
    run("tree --to 1e-5000", "").exits(1, "").says("too long");
    run("tree --depth 100", "").exits(1, "").says("limit is 16");
}

#[test]
fn whatever_is_printed_reads_back() {
    let values = "-22/7 0 5 1/8 -1/6 1e-25";
    let exact = run(&format!("exact {values}"), "").stdout;
    for printer in [
        "exact --format mixed",
        "exact --format decimal",
        "exact --format latex",
        "cf",
        "cf --nearest",
    ] {
        run("exact", run(&format!("{printer} {values}"), "").stdout.replace('|', "\n"))
            .answers(&exact);
    }
    let floats = run(&format!("exact --format float {values}"), "").stdout.replace('|', "\n");
    run("exact --f64", floats).answers(&run(&format!("exact --f64 {values}"), "").stdout);
    run("exact 1e400 --format float", "").exits(1, "").says("too large");
}

#[test]
fn records_keep_text_as_text() {
    let json = run("exact --format json", "1e20\n1\"\\\n").stdout;
    let records: Vec<serde_json::Value> =
        json.split('|').map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(
        records[0],
        serde_json::json!({"input": "1e20", "numerator": "100000000000000000000", "denominator": "1"})
    );
    assert_eq!(records[1]["input"], "1\"\\");
    assert!(records[1]["error"].as_str().unwrap().starts_with("line 2"));

    run("exact --format csv -0.5 -1/3 =1+1 @x 1,5", "")
        .exits(1, "input,numerator,denominator|-0.5,-1,2|'-1/3,-1,3|'=1+1,error,error|'@x,error,error|\"1,5\",3,2");
    check(&[
        ("exact --format csv", "input,numerator,denominator"),
        ("cf 355/113 --format csv", "input,continued_fraction|355/113,\"[3; 7, 16]\""),
        ("farey 3 --count --format json", r#"{"count":"5"}"#),
        (
            "plot 0.5 --format csv",
            "input,numerator,denominator,deviation,kind|0.5,0,1,-5.00e-1,convergent|0.5,1,2,0,convergent",
        ),
    ]);
}

#[test]
fn the_overview_fits_a_screen_and_its_commands_give_its_answers() {
    for value in ["0.1", "29.97", "pi", "-22/7", "0.1 --f32", "--f64 e"] {
        let overview = run(value, "").stdout;
        assert!(overview.split('|').count() <= 24 && overview.contains("Continued fraction"));
        let rows: Vec<_> =
            overview.split('|').filter_map(|line| line.split_once("mediant ")).collect();
        assert!(rows.len() >= 5);
        for (arguments, answer) in rows.into_iter().map(|(_, row)| row.split_once("  ").unwrap()) {
            run(arguments, "").answers(answer.trim());
        }
    }
    assert_eq!(run("1e5000", "").status, Some(0));
}

#[test]
fn bad_values_exit_1_and_bad_usage_2() {
    for (arguments, words) in [
        ("exact pi", "irrational"),
        ("simplest pi", "--within"),
        ("exact --f32 1e39", "too large for f32"),
        ("approx -inf", "finite"),
        ("between 2 1", "empty"),
        ("between pi e", "from about 3.14159265358979"),
        ("approx 9.9999e400 --fit i32", "about 1.000e401"),
        ("pi/4", "expressions are not read"),
        ("exact 0.333...", "0.(3)"),
        ("exact 1,2,3", "\"1,2,3\""),
        ("path LLR", "--decode"),
        ("tree -o missing/tree.svg", "folder does not exist"),
        ("between pi pi", "empty"),
        ("path -1", "positive"),
        ("1.2.3", "character 4"),
        ("exact --input no-such-file", "no-such-file"),
    ] {
        run(arguments, "").exits(1, "").says(words);
    }
    for (arguments, words) in [
        ("aprox 1", "'approx'"),
        ("approx 1 --max-den 2.5", "whole number"),
        ("approx 1 --max-den -3", "at least 1"),
        ("snap 1", "--step"),
        ("snap 17 --among 10,20", "ambiguous"),
        ("approx pi --max-den 10.000", "1_000"),
        ("approx pi --max-den 1,000", "1_000"),
        ("3.14 --max-den 10", "mediant approx"),
        ("exact Cargo.toml", "--input"),
        ("snap 1 --among framerates", "frame-rates"),
        ("simplest 1 --within -1", "negative"),
        ("cf 1 --format latex", "json"),
        ("exact 1 --input file", "cannot be used"),
    ] {
        run(arguments, "").exits(2, "").says(words);
    }
}

#[test]
fn listed_convergents_stay_within_the_bounds() {
    run("approx -2.3 --max-num 2 --convergent --all", "").answers("-2");
    run("approx -2.3 --max-num 7 --convergent --all", "").answers("-3|-2|-7/3");
}

#[test]
fn a_value_with_no_certain_convergent_keeps_its_place() {
    run("cf --certain --convergents 3 2.5", "").answers("...|2").says("no convergent");
    run("cf --certain --convergents 3 --format csv", "").answers("input,numerator,denominator|3,,");
}
