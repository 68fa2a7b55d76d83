//! Several values, parts from sets, lists of an interval, and the forms that people copy.

use crate::support::*;

scenarios! {
    shares_keep_their_total: "common 13% 38% 50%" => "1/8\n3/8\n4/8";
    exact_values_need_a_multiple: "common 1/4 -5/6 2" => "3/12\n-10/12\n24/12";
    a_column_has_one_total: "common --column share" < "id,share\n1,54%\n2,69%\n" => "7/13\n9/13";
    a_bad_share_spoils_the_total: "common" < "54%\nx7\n" => "", exits 1, says "line 2";
    irrationals_need_a_tolerance: "common pi e" => "", exits 1, says "--within";
    a_bound_makes_the_worst_error_least: "common pi e -d 100 --show-error" => "245/78\t-5.67e-4\n212/78\t-3.33e-4";
    a_ratio_is_one_line: "common --ratio 1920 1080" => "16:9";
    a_ratio_has_a_record_for_each_value: "common --ratio 1920 1080 --format csv" => "input,part\n1920,16\n1080,9";
    shares_are_not_reduced_in_records: "common 13% 50% --format csv" => "input,numerator,denominator\n13%,1,8\n50%,4,8";

    gears_from_a_range: "compound 1/6.931 --teeth 12..60 --stages 2" => "16*19/(43*49)";
    gears_from_a_stock_are_used_once: "compound 1 --stock '20 30' --stages 1 --top 5" => "20/30\n30/20";
    a_setting_has_products: "compound 1.5 --num 6 --den 2 --den 2 --format csv --show-error"
        => "input,numerator,denominator,setting,deviation\n1.5,6,4,6/(2*2),0";
    a_range_the_wrong_way_is_empty: "compound 1.27 --num 40..20 --den 1..9" => "", exits 1, says "empty";
    a_range_with_a_hyphen_is_no_difference: "compound 1.27 --num 60-12 --den 1..9" => "", exits 2, says "12..60";
    a_list_with_bare_commas_is_no_number: "compound 1.27 --num 10,200 --den 1..9" => "", exits 2, says "ambiguous";
    gears_need_stages: "compound 1.27 --teeth 12..60" => "", exits 2, says "--stages";
    gears_cannot_reverse: "compound -1.27 --teeth 12..60 --stages 1" => "", exits 1, says "positive";
    endless_stages_are_refused: "compound 2 --teeth 12..60 --stages 1e18" => "", exits 1, says "limit";

    an_interval_is_listed: "between 0.3 0.4 --all -d 10" => "1/3\n2/5\n3/8\n3/10";
    an_empty_list_says_so: "between 0.31 0.32 --all -d 10" => "", exits 1, says "5/16";
    the_upper_end_may_be_missing: "between 3/2 inf --open" => "2";
    the_lower_end_may_be_missing: "between -inf -1/3" => "-1";
    infinity_is_no_lower_end: "between inf 3" => "", exits 1, says "empty";
    an_unbounded_interval_is_not_listed: "between 1 inf --all" => "", exits 1, says "two ends";

    a_register_keeps_its_denominator: "snap 25000000/1843200 --step 1/64 --format mixed --unreduced" => "13 36/64";
    a_negative_keeps_it_too: "snap -1.25 --step 1/16 --unreduced --format latex" => "-\\frac{20}{16}";
    a_screen_keeps_its_parts: "snap 1920:1200 --among '4:3 16:10' --unreduced --format ratio" => "16:10";
    a_whole_ratio_has_both_parts: "exact 2 --format ratio" => "2:1";
    a_constant_has_an_error: "identify 0.785398 --show-error" => "pi/4\t1.63e-7";
    an_error_below_any_double_shows: "approx 1+1e-400 --show-error" => "1\t-1.00e-400";
    terms_have_no_error: "cf pi --show-error" => "", exits 2, says "--convergents";
}
