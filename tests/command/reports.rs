//! Inputs that broke other libraries for their users.

use crate::support::{run, scenarios};

scenarios! {
    semiconvergent_at_the_bound: "approx 3.43 --max-den 51" => "175/51";
    both_parts_bounded: "approx 1819831678027117/9007199254740992 --max-den 100000 --max-num 1000" => "376/1861";
    tolerance_finds_a_half: "simplest 2.50000000000008 --f64 --within 1e-10" => "5/2";
    tolerance_on_a_negative_value: "simplest -11.5 --f64 --within 1" => "-11";
    bounds_past_a_word: "approx 15197333431933064494765972065476703396205000917/11417981541647679048466287755595961091061972992 --max-den 99999999999999999999 --max-num 99999999999999999999" => "8242150268041430323/6192449487634431500";
    pi_is_not_22_over_7: "approx 3.141592653589793 --f64 --max-den 100" => "311/99";
    interval_whose_end_is_simplest: "between 34649/49155 76540830616/108585082655" => "34649/49155";
    numerator_bound_binds_first: "approx 5/4 --max-den 4 --max-num 4" => "4/3";
    value_past_the_numerator_bound: "approx 31415/100 --max-den 31 --max-num 255" => "255", says "past --max-num";
    relative_tolerance_finds_a_semiconvergent: "simplest 3.1415926535 --relative 0.008" => "19/6";
    tolerance_finds_a_third: "simplest 3.33333 --f64 --within 0.001" => "10/3";
    tolerance_around_zero: "simplest 2.220446049250313e-16 --f64 --within 1e-4" => "0";
    wide_tolerance_goes_toward_zero: "simplest 1234.0 --f64 --within 100" => "1134";
    large_price_comes_back: "simplest --f64 999999.99" => "99999999/100";
    tenth_comes_back: "simplest --f64 0.1" => "1/10";
    tight_tolerance_keeps_a_dyadic: "simplest 0.84375 --within 0.000005" => "27/32";
    sixteen_bit_bound: "approx 5.5555 --f64 --max-den 32767" => "11111/2000";
    negative_quarter: "approx -0.25 --f64 --max-den 2147483647" => "-1/4";
    fifth: "approx 0.2 --f64 --max-den 100" => "1/5";
    small_exposure_in_u32: "approx 0.000493 --f64 --max-den 4294967295 --max-num 4294967295" => "493/1000000";
    frame_rate_in_i32: "approx 72.004 --f64 --max-den 2147483647 --max-num 2147483647" => "18001/250";
    just_below_one_in_i32: "approx 0.9999999999999998 --f64 --max-den 2147483647 --max-num 2147483647" => "1";
    two_digits_give_a_sixth: "simplest 0.17" => "1/6";
    three_digits_give_a_third: "simplest 0.333" => "1/3";
    rounded_film_rate: "snap 23.98 --among frame-rates" => "24000/1001";
    screen_aspect_ratio: "approx 1366/768 --max-den 20" => "16/9";
    third_comes_back: "simplest --f64 0.3333333333333333" => "1/3";
    near_half_in_u16: "approx 1.4999998 --f64 --max-den 65535" => "3/2";
    eighths_are_not_a_bound: "snap 5.19 --step 1/8" => "21/4";
    nine_tenths_within_ninths: "approx 0.9 --max-den 9" => "8/9";
    mixed_number: "approx 12.3456789 --f64 --max-den 99 --format mixed" => "12 28/81";
    negative_mixed_number: "approx -1.3 --f64 --max-den 1000 --format mixed" => "-1 3/10";
    vulgar_fraction: "exact 2½" => "5/2";
    fraction_slash: "exact 1⁄2" => "1/2";
    long_exponent: "exact 1234.45e67" => "12344500000000000000000000000000000000000000000000000000000000000000000";
    many_trailing_zeros: "exact 10000000000000.0000000000" => "10000000000000";
    repeating_decimal: "exact 1.(285714)" => "9/7";
    float_is_rounded_once: "exact 1/100000000000000000000000 --format float" => "1e-23";
    negative_quadratic: "cf (-5+sqrt(17))/4" => "[-1; (1, 3, 1)]";
    convergents_below_one: "cf 5/64 --convergents" => "0\n1/12\n1/13\n5/64";
    farey_has_both_ends: "farey 4" => "0/1\n1/4\n1/3\n1/2\n2/3\n3/4\n1/1";
}

#[test]
fn least_subnormal() {
    run(&format!("exact 1/{} --format float", mediant::Rational::from(2).pow(1074)), "")
        .answers("5e-324");
}
