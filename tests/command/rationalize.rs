//! `rationalize`, and repeating digits that end in dots.

use crate::support::{run, scenarios};

scenarios! {
    guesses_on_both_sides: "rationalize 0.3333 0.001 0.9 0.333... -0.1429 33.3% 22/7 12.0" => "1/3\n1/1000\n9/10\n1/3\n-1/7\n1/3\n22/7\n12";
    a_column_of_exposures: "rationalize --column time" < "id,time\na,0.01666666667\nb,0.0004\n" => "1/60\n1/2500";
    a_float_is_its_shortest_digits: "rationalize --f32 0.330" => "1/3";
    an_irrational_needs_a_bound: "rationalize pi" => "", exits 1, says "approx --max-den";
    repeating_digits_are_exact: "exact 0.333... -0.1666… 0.999... 33.3...%" => "1/3\n-1/6\n1\n1/3", says "repeating";
    digits_that_decide_get_no_note: "approx 0.333... -d 10" => "1/3";
    certain_terms_stay: "cf 0.333..." => "[0; ...]";
    a_bound_past_the_digits: "approx 0.333..." => "1/3", says "repeating";
    a_double_of_repeating_digits: "simplest --f64 0.333..." => "1/3", says "repeating";
    a_path_to_repeating_digits: "path 0.333..." => "L2", says "repeating";
    ends_that_repeat: "between 0.333... 0.4" => "1/3", says "repeating";
    neighbours_of_repeating_digits: "farey 5 --neighbors 0.333..." => "1/4\n2/5", says "repeating";
    a_file_of_repeating_digits: "exact" < "0.666...\n0.25\n0.123...\n" => "2/3\n1/4\nerror", exits 1, says "line 1", says "line 3";
}

#[test]
fn a_list_that_is_taken_up_again_has_each_item_once() {
    for command in ["approx --all X", "tree X", "tree X --format csv", "plot X", "plot X 0.5"] {
        let [dotted, exact] = ["0.2727...", "3/11"].map(|x| run(&command.replace('X', x), ""));
        dotted.answers(&exact.stdout).says("repeating");
    }
}

#[test]
fn the_overview_starts_with_the_guess() {
    let overview = run("0.0004", "").stdout;
    let first: Vec<&str> = overview.lines().nth(1).unwrap().split_whitespace().collect();
    assert_eq!(first[2..], ["mediant", "rationalize", "0.0004", "1/2500"]);
}
