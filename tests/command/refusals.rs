//! Bad values exit with 1 and bad usage with 2, and the message names the cause.

use crate::support::scenarios;

scenarios! {
    an_irrational_is_no_fraction: "exact pi" => "", exits 1, says "irrational";
    an_irrational_has_no_digits: "simplest pi" => "", exits 1, says "--within";
    too_large_for_a_single: "exact --f32 1e39" => "", exits 1, says "too large for f32";
    an_infinity: "approx -inf" => "", exits 1, says "finite";
    a_backward_interval: "between 2 1" => "", exits 1, says "empty";
    backward_irrational_ends: "between pi e" => "", exits 1, says "from about 3.14159265358979";
    one_irrational_point: "between pi pi" => "", exits 1, says "empty";
    outside_a_type: "approx 9.9999e400 --fit i32" => "", exits 1, says "about 1.000e401";
    rounding_away_past_the_bound: "approx 300 --max-num 255 --round up" => "", exits 1, says "away from zero";
    dots_are_no_one_number: "exact 2.718281828..." => "", exits 1, says "from 2.718281828 to 2.718281829", says "0.(3)";
    dots_that_leave_the_closest_open: "approx 0.142857..." => "", exits 1, says "write 0.(142857)";
    a_comma_before_three_digits: "exact 1,234" => "", exits 1, says "1_234", says "--decimal-comma";
    a_comma_in_a_numerator: "exact 30,000/1001" => "", exits 1, says "comma is ambiguous";
    a_comma_in_a_ratio: "exact 1:1,200" => "", exits 1, says "comma is ambiguous";
    a_message_quotes_what_was_typed: "exact 1,2,3" => "", exits 1, says "\"1,2,3\"";
    a_unit: "exact '12 mm'" => "", exits 1, says "unit";
    a_mistyped_function: "sine(1)" => "", exits 1, says "did you mean sin?";
    a_formula_not_known_to_be_a_fraction: "exact log2(3)" => "", exits 1, says "not known to be a fraction";
    an_undecidable_term: "cf sin(1)^2+cos(1)^2" => "", exits 1, says "seems to be 1";
    the_overview_of_a_formula_past_the_limit: "exp(1e7)" => "", exits 1, says "limit";
    nothing_to_identify: "identify 0.7854" => "", exits 1, says "simplest";
    a_second_point: "1.2.3" => "", exits 1, says "character 4";
    a_path_for_a_value: "path LLR" => "", exits 1, says "--decode";
    a_path_to_a_negative_value: "path -1" => "", exits 1, says "positive";
    too_many_terms: "cf pi --terms 1e9" => "", exits 1, says "limit";
    a_walk_out_of_the_subtree: "tree --root 1/2 --to 3" => "", exits 1, says "not in the subtree";
    a_walk_too_long_to_draw: "tree --to 1e-5000" => "", exits 1, says "too long";
    a_tree_too_deep_to_draw: "tree --depth 100" => "", exits 1, says "limit is 16";
    a_missing_folder: "tree -o missing/tree.svg" => "", exits 1, says "folder does not exist";
    a_missing_file: "exact --input no-such-file" => "", exits 1, says "no-such-file";

    a_mistyped_command: "aprox 1" => "", exits 2, says "'approx'";
    a_fractional_bound: "approx 1 --max-den 2.5" => "", exits 2, says "whole number";
    a_negative_bound: "approx 1 --max-den -3" => "", exits 2, says "at least 1";
    a_bound_with_a_point: "approx pi --max-den 1.500" => "", exits 2, says "1_000";
    a_bound_with_a_comma: "approx pi --max-den 1,000" => "", exits 2, says "1_000";
    an_order_past_a_word: "farey 1e20" => "", exits 2, says "limit";
    nothing_to_snap_to: "snap 1" => "", exits 2, says "--step";
    a_set_with_a_bare_comma: "snap 17 --among 10,20" => "", exits 2, says "ambiguous";
    a_mistyped_set: "snap 1 --among framerates" => "", exits 2, says "frame-rates";
    a_negative_tolerance: "simplest 1 --within -1" => "", exits 2, says "negative";
    an_option_for_the_overview: "3.14 --max-den 10" => "", exits 2, says "mediant approx";
    a_file_for_a_value: "exact Cargo.toml" => "", exits 2, says "--input";
    a_format_for_fractions_only: "cf 1 --format mixed" => "", exits 2, says "json";
    values_and_a_file: "exact 1 --input file" => "", exits 2, says "cannot be used";
}

scenarios! {
    a_raised_dot_between_digits_is_ambiguous: "exact 3·14" => "", exits 1, says "decimal point or a product";
    a_spaced_raised_dot_multiplies: "exact '3 · 14'" => "42";
    an_exponent_cut_off_is_no_product: "approx 1.5e" => "", exits 1, says "exponent";
    a_dotted_end_lets_the_other_be_refined: "between 0.6... 1+sin(1e-30)" => "1";
}
