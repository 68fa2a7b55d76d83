//! `--from` and `--limit`.

use crate::support::{run, scenarios};

scenarios! {
    a_limit_bounds_the_factors_before_it: "compound 2.5 --num 1..9 --limit 6..9 --den 1..9" => "7/3";
    the_same_limit_at_the_end: "compound 2.5 --num 1..9 --den 1..9 --limit 6..9" => "6/1";
    the_error_is_in_the_unit_of_the_source: "compound 25 --from 10 --num 7 --den 3 --show-error" => "7/3\t-1.67e0";
    a_decimal_is_the_frequency: "compound 25 --from 10 --num 7 --den 4 --format decimal" => "17.5";
    records_give_each_frequency: "compound 25 --from 10 --num 1..9 --limit 60..90 --den 1..9 --format csv"
        => "input,numerator,denominator,setting,frequency,at_limit_1,deviation\n25,7,3,7/3,70/3,70,-1.67e0";
    the_first_limit_that_cannot_be_met: "compound 2 --num 1..9 --limit 6..9 --den 1..2 --limit 1..2" => "", exits 1, says "limit 2, 1..2";
    a_limit_needs_its_dots: "compound 2 --num 1..9 --limit 6" => "", exits 2, says "1e6..2e6";
    a_limit_with_a_lower_end: "compound 2 --num 1..9 --limit 6.. --den 1..9" => "6/3";
    a_limit_with_an_upper_end: "compound 2.5 --num 1..9 --limit ..4 --den 1..9" => "2/1";
    a_tolerance_ends_the_list: "compound 33 --from 100 --den 1..8 --within 8 --top 5" => "1/3\n1/4";
    a_missed_tolerance_names_the_best: "compound pi --num 1..30 --den 1..9 --relative 0.01%" => "", exits 1, says "22/7";
    a_limit_backwards: "compound 2 --num 1..9 --limit 6..5" => "", exits 2, says "smaller end first";
    a_timer: "compound 1/72000 --den 1..65536 --den 1..65536" => "1/(2*36000)";
}

#[test]
fn a_whole_number_keeps_its_denominator_as_a_fraction() {
    run("exact 30 -1.5 --format fraction", "").answers("30/1\n-3/2").quietly();
}
