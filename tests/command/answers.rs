//! Each command and option, on good values.

use crate::support::{run, scenarios};

scenarios! {
    negative_values_need_no_dashes: "approx -22/7 -.5 -pi -e -sqrt(2) '-1 2/3' -¾ --max-den 7" => "-22/7\n-1/2\n-22/7\n-19/7\n-7/5\n-5/3\n-3/4";
    dashes_may_still_end_the_options: "exact -- -1e-1 -1⅛" => "-1/10\n-9/8";
    negative_ends: "between -0.7 -0.6" => "-2/3";
    a_negative_value_for_an_option: "farey 2 --from -1/2 --to=1/2" => "0/1\n1/2", says "starts at 0";
    a_set_with_a_negative_member: "snap -0.4 --among '-1/2 1/2'" => "-1/2";
    a_set_of_mixed_numbers: "snap -1.4 --among '-1, -1 1/2, 2'" => "-3/2";

    the_default_bound: "approx pi" => "3126535/995207";
    the_short_option_for_the_bound: "approx pi -d 100" => "311/99";
    a_bound_in_hexadecimal: "approx pi --max-den 0xFF" => "355/113";
    a_bound_on_the_numerator: "approx pi --max-num 1_000" => "355/113";
    a_bound_on_the_numerator_lifts_the_default: "approx 1e-9 --max-num 5" => "1/1000000000";
    rounding_down: "approx -pi --max-den 100 --round down" => "-22/7";
    all_convergents: "approx pi --max-den 200 --all --convergent" => "3\n22/7\n333/106\n355/113";
    all_from_above: "approx pi --max-den 10 --all --round up" => "4\n7/2\n10/3\n13/4\n16/5\n19/6\n22/7";
    a_floor_past_the_bound_is_not_listed: "approx -2.3 --max-num 2 --convergent --all" => "-2", says "past --max-num";
    a_floor_within_the_bound_is_listed: "approx -2.3 --max-num 7 --convergent --all" => "-3\n-2\n-7/3";
    fitting_a_type: "approx pi --fit u8" => "245/78";
    a_single_with_a_wide_bound: "approx 0.1 --f32 --max-den 1e30" => "13421773/134217728";
    doubles_with_a_wide_bound: "approx pi 1/3 --f64 --max-den 1e30" => "884279719003555/281474976710656\n6004799503160661/18014398509481984";
    a_value_past_the_numerators_bound: "approx -300.5 --max-num 255" => "-255", says "past --max-num";
    a_value_at_the_numerators_bound: "approx 255 --max-num 255" => "255";
    a_bound_typed_as_a_value: "approx pi 100" => "3126535/995207\n100", says "--max-den 100";
    a_whole_second_value_beside_a_bound: "approx pi 100 -d 7" => "22/7\n100";
    dots_that_decide_the_closest: "approx 3.14159... -d 100" => "311/99";

    simplest_for_dots: "simplest 0.333... 0.999... -0.666… 3.14..." => "1/3\n1\n-2/3\n22/7";
    simplest_with_halves: "simplest 13% 88% --halves" => "1/8\n7/8";
    simplest_of_exact_values: "simplest sqrt(9/4) 1.78/1" => "3/2\n89/50", says "--within";
    a_period_that_may_be_an_uncertainty: "simplest 0.707(2)" => "1273/1800", says "--within";

    terms_cut_short: "cf 355/113 --terms 2" => "[3; 7, ...]";
    terms_that_just_suffice: "cf 355/113 --terms 3" => "[3; 7, 16]";
    the_floor_alone: "cf sqrt(2) --terms 1" => "[1; ...]";
    twenty_unending_terms: "cf e" => "[2; 1, 2, 1, 1, 4, 1, 1, 6, 1, 1, 8, 1, 1, 10, 1, 1, 12, 1, 1, ...]";
    the_nearest_form: "cf phi --nearest --terms 4" => "[2; -3, 3, -3, ...]";
    certain_terms_of_digits: "cf --certain 3 0.5 2:1" => "[...]\n[0; ...]\n[...]";
    certain_terms_of_exact_values: "cf --certain 22/7 sqrt(2) sqrt(4) 0/5 2/1" => "[3; 7]\n[1; (2)]\n[2]\n[0]\n[2]";
    certain_convergents_of_a_single: "cf --certain --f32 pi --convergents" => "3\n22/7\n333/106\n355/113";
    no_certain_convergent: "cf --certain --convergents 3 2.5" => "...\n2", says "no convergent";
    truncated_digits_give_only_true_terms: "cf --truncated 3.14159265358979323" => "[3; 7, 15, 1, 292, 1, 1, 1, 2, 1, 3, 1, 14, 2, 1, 1, ...]";
    dots_give_only_true_terms: "cf 3.14159265358979323..." => "[3; 7, 15, 1, 292, 1, 1, 1, 2, 1, 3, 1, 14, 2, 1, 1, ...]";
    paths_of_singles: "path 1 0.75 --f32" => "I\nL1 R2";

    a_formula_as_a_value: "approx log2(3/2) -d 60" => "31/53";
    a_formula_with_a_sign: "approx -sin(1) -pi/4 -d 10" => "-5/6\n-7/9";
    a_formula_as_a_bound: "approx pi --max-den 2^7-1" => "355/113";
    a_formula_as_a_step: "snap 0.3 --step 2^-3" => "1/4";
    a_formula_as_a_tolerance: "simplest pi --within pi/1000" => "22/7";
    a_formula_as_a_relative_tolerance: "simplest -pi --relative 1/(100*sqrt(2))" => "-22/7";
    a_formula_that_folds: "exact 125e6/(16*57871)" => "7812500/57871";
    a_formula_with_decimal_commas: "exact 1,5*2,5" => "15/4", says "comma";
    a_formula_with_a_period: "cf 1/sqrt(2)" => "[0; 1, (2)]";
    a_formula_as_a_double: "simplest --f64 sin(1)^2+cos(1)^2" => "1";
    identify_digits: "identify 0.785398 -2.35619449" => "pi/4\n-3*pi/4";
    identify_a_single: "identify --f32 1.4142135" => "sqrt(2)";
    identify_a_formula: "identify 4*atan(1/5)-atan(1/239)" => "pi/4", says "nearest double";

    farey_rank: "farey 5 --rank 0.55" => "6";
    farey_count_from: "farey 5 --from 1/3 --count" => "8";
    farey_neighbors: "farey 5 --neighbors sqrt(1/2)" => "2/3\n3/4";
    farey_with_one_neighbor: "farey 5 --neighbors 0" => "1/5", says "no term lies below";
    farey_of_the_largest_order: "farey 18446744073709551615 --to 1/18446744073709551615" => "0/1\n1/18446744073709551615";

    a_subtree: "tree --root 1/2 --depth 1" => "┌── 1/3\n1/2\n└── 2/3";
    a_walk_with_a_long_run: "tree --root 1/2 --to 1/100" => "step  lower  mediant  upper\n      0/1    1/2      1/1\nL98   0/1    1/100    1/99";

    commas_that_mean_one_thing: "exact 3,14 1,234.5 1.234,5 1/1,048,575" => "157/50\n2469/2\n2469/2\n1/1048575";
    the_flag_for_decimal_commas: "exact 1,234 30,000/1001 --decimal-comma" => "617/500\n30/1001";
    inches: "exact '6 3/16\"'" => "99/16";
    feet_and_inches: "exact '5 ft 3 in'" => "63", says "as inches";
    a_hyphen_in_an_argument: "exact 1-1/2" => "3/2", says "mixed number";
    a_bad_argument_keeps_its_place: "exact 1 x 2" => "1\nerror\n2", exits 1, says "\"x\"";
}

#[test]
fn a_long_period_is_shown_as_unending() {
    assert!(run("cf sqrt(1000000000000037)", "").stdout.ends_with(", ...]"));
}

#[test]
fn an_irrationals_path_ends_in_dots() {
    assert!(run("path pi", "").stdout.ends_with(" L2 ..."));
}

#[test]
fn the_overview_fits_a_screen_and_its_commands_give_its_answers() {
    for value in [
        "0.1",
        "29.97",
        "pi",
        "-22/7",
        "0.1 --f32",
        "--f64 e",
        "1,234 --decimal-comma",
        "\"5' 3\"",
        "$5",
        "log2(3/2)",
        "0.785398",
    ] {
        let overview = run(value, "").stdout;
        assert!(overview.lines().count() <= 24 && overview.contains("Continued fraction"));
        let rows: Vec<_> =
            overview.lines().filter_map(|line| line.split_once("mediant ")).collect();
        assert!(rows.len() >= 5);
        for (arguments, answer) in rows.into_iter().map(|(_, row)| row.split_once("  ").unwrap()) {
            run(arguments, "").answers(answer.trim());
        }
    }
}

#[test]
fn the_overview_of_dots_has_only_what_they_decide() {
    let overview = run("3.14159...", "").stdout;
    assert!(
        overview.contains("311/99")
            && overview.contains("[3; 7, ...]")
            && !overview.contains("Exactly")
    );
}

#[test]
fn the_overview_of_a_huge_value_leaves_out_the_staircase() {
    let overview = run("1e5000", "").stdout;
    assert!(overview.contains("Continued fraction") && !overview.contains("Best approximations"));
}

#[test]
fn the_overview_shows_a_formula_as_a_decimal() {
    assert!(run("log2(3/2)", "").stdout.contains("0.584962500721156181453738943948"));
}

#[test]
fn the_overview_names_a_constant_only_where_it_finds_one() {
    assert!(
        run("0.785398", "").stdout.contains("pi/4")
            && !run("0.7854", "").stdout.contains("identify")
    );
}
