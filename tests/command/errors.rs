//! Errors: how they are written, at every denominator, and over a range.

use crate::support::{run, scenarios};

scenarios! {
    worst: "worst 0 1 -d 100" => "1/200\t0\t-5.00e-3";
    worst_relative: "worst 0.3 0.4 -d 4095 --relative-error --error-digits 5" => "8185/24558\t1/3\t1.2217e-4";
    worst_by_default: "worst 1 2" => "2000001/2000000\t1\t-5.00e-7";
    worst_by_numerator: "worst 0 255 --max-num 255" => "257/2\t128\t-5.00e-1";
    worst_past_the_numerator: "worst 0 300 --max-num 255" => "300\t255\t-4.50e1", says "past --max-num";
    worst_as_mixed: "worst 1 2 -d 4 --format mixed" => "1 1/8\t1\t-1.25e-1";
    worst_as_csv: "worst -2 -1 -d 4 --format csv" => "value,numerator,denominator,deviation\n'-9/8,-1,1,1.25e-1";
    worst_as_json: "worst -2 -1 -d 4 --format json"
        => r#"{"value":"-9/8","numerator":"-1","denominator":"1","deviation":"1.25e-1"}"#;
    worst_of_repeating_digits: "worst 0.333... 0.333... -d 3" => "1/3\t1/3\t0", says "repeating";
    worst_of_an_irrational: "worst 3 pi" => "", exits 1, says "round it to a decimal";
    worst_backwards: "worst 0.4 0.3" => "", exits 1, says "empty";
    worst_relative_at_zero: "worst -1 1 --relative-error" => "", exits 1, says "includes 0";
    least_max_den: "worst 0.3 0.4 --relative 1ppm" => "500002";
    least_max_den_as_csv: "worst 0 1 --within 1% --format csv" => "max_den\n50";
    least_max_den_has_no_bound: "worst 0 1 --within 1% -d 9" => "", exits 2, says "cannot be used";
    least_max_den_out_of_reach: "worst 0 9 --within 1% --max-num 9" => "", exits 1, says "raise";

    every_denominator: "plot -3/8 -d 4 --every-denominator"
        => "0\t+3.75e-1\tconvergent\n-1/2\t-1.25e-1\tconvergent\n-1/3\t+4.17e-2\tconvergent\n-1/4\t+1.25e-1\tother";
    every_denominator_as_csv: "plot 1/2 -d 4 --every-denominator --relative-error --format csv"
        => "input,numerator,denominator,deviation,kind\n1/2,0,1,-1.00e0,convergent\n1/2,1,2,0,convergent\n\
            1/2,1,3,-3.33e-1,other\n1/2,2,4,0,other";
    every_denominator_of_a_tiny_value: "plot -1e-400 -d 2 --every-denominator"
        => "0\t+1.00e-400\tconvergent\n0/2\t+1.00e-400\tother";
    too_many_denominators_to_draw: "plot pi -d 1e8 --every-denominator -o unwritten.svg" => "", exits 1, says "10000000";

    digits_ask_for_the_error: "approx pi -d 24 --error-digits 12" => "22/7\t1.26448926735e-3";
    relative_error_of_a_negative: "approx -pi -d 24 --relative-error" => "-22/7\t-4.02e-4";
    one_digit: "snap 0.3 --step 1/8 --error-digits 1" => "1/4\t-5e-2";
    zero_has_no_relative_error: "approx 0 1.5 --relative-error" => "error\n3/2\t0", exits 1, says "no relative error";
    zero_has_no_relative_plot: "plot 0 --relative-error" => "", exits 1, says "no relative error";
    no_digits: "approx pi --error-digits 0" => "", exits 2, says "at least 1";
    too_many_digits: "approx pi --error-digits 1e5" => "", exits 2, says "limit";

    parts_per_million: "exact 50ppm '2.5 ppb' -3PPM '1 + 2ppm'" => "1/20000\n1/400000000\n-3/1000000\n500001/500000";
    ppm_is_rounded_where_it_is_written: "simplest 3ppm" => "1/285715";
    ppm_in_a_file: "exact" < "(5) ppm\n7 ppb\n" => "-1/200000\n7/1000000000", says "negative";
    ppmv_is_another_unit: "exact 5ppmv" => "", exits 1, says "5ppmv";

    a_bound_given_as_a_value: "plot 1/2 1000" => "0\t-5.00e-1\tconvergent\n1/2\t0\tconvergent\n1000\t0\tconvergent",
        says "--max-den 1000";
    farey_past_one: "farey 2 --from 1/2 --to 3/2" => "1/2\n1/1", says "ends at 1", says "between A B --all --max-den 2";
    farey_count_past_one: "farey 4095 --from 32 --to 33 --count" => "0", says "ends at 1";
    farey_neighbours_below_zero: "farey 5 --neighbors -1/2" => "0/1", says "--round down";
    farey_to_one: "farey 1 --from 0 --to 1" => "0/1\n1/1";
}

#[test]
fn a_thinned_staircase_says_so() {
    run("plot pi e", "").says("\"pi\"").says("approx --all");
    assert_eq!(run("plot pi -d 1000", "").stderr, "");
}

/// `plot` starts from a logarithm, and `approx` from the exact difference.
#[test]
fn plot_and_approx_write_the_same_errors() {
    for value in ["phi", "-pi", "3/16", "-5/32", "0.000999999", "1e-400"] {
        for options in
            ["", "--relative-error", "--error-digits 1", "--error-digits 6", "--error-digits 25"]
        {
            let errors = |command: &str| -> Vec<String> {
                let lines = run(&format!("{command} {value} -d 5000 {options}"), "").stdout;
                lines
                    .lines()
                    .map(|line| line.split('\t').nth(1).unwrap().replace('+', ""))
                    .collect()
            };
            let (plotted, all) = (errors("plot"), errors("approx --all --show-error"));
            assert!(
                !plotted.is_empty() && plotted.iter().all(|error| all.contains(error)),
                "{value} {options}"
            );
        }
    }
}

#[test]
fn the_overview_takes_the_options_for_errors() {
    let overview = run("--relative-error pi --error-digits 4", "").stdout;
    assert!(overview.contains("Relative error") && overview.contains("+4.025e-4"), "{overview}");
}
