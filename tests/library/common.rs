//! One denominator for several values.

use std::ops::RangeInclusive;

use itertools::{Itertools, iproduct};
use mediant::continued_fraction::from_terms;
use mediant::{
    Common, Digits, ErrorKind, Expression, Number, Rational, Real, Unreduced, best_approx,
};
use proptest::prelude::*;

use crate::naive;
use crate::support::*;

fn over(values: &[Rational], den: i64) -> Vec<Unreduced> {
    values.iter().map(|x| Unreduced::new((x * den).round().numer(), den).unwrap()).collect()
}

fn least_by_scan(intervals: &[RangeInclusive<Rational>]) -> i64 {
    (1..)
        .find(|&den| intervals.iter().all(|ends| (ends.start() * den).ceil() <= ends.end() * den))
        .unwrap()
}

fn closest_by_scan(values: &[Rational], max_den: i64) -> i64 {
    let error = |&den: &i64| values.iter().map(|x| ((x * den).round() / den - x).abs()).max();
    (1..=max_den).min_by_key(error).unwrap()
}

fn around(
    values: &[Rational],
    radius: impl Fn(&Rational) -> Rational,
) -> Vec<RangeInclusive<Rational>> {
    values.iter().map(|x| x - radius(x)..=x + radius(x)).collect()
}

fn digits<const N: usize>(texts: [&str; N]) -> [Digits; N] {
    texts.map(|text| text.parse().unwrap())
}

fn shown(fractions: Result<Vec<impl std::fmt::Debug>, mediant::Error>) -> String {
    format!("{:?}", fractions.unwrap())
}

#[test]
fn all_small_pairs_with_each_option() {
    for [a, b] in small_fractions(6).into_iter().array_combinations() {
        let values = [a, b];
        assert_eq!(
            Common::new().fractions(&values),
            Ok(over(&values, least_by_scan(&around(&values, |_| r("0")))))
        );
        for tolerance in ["0", "1/60", "1/12", "1/2"].map(r) {
            let den = least_by_scan(&around(&values, |_| tolerance.clone()));
            assert_eq!(Common::new().within(&tolerance).fractions(&values), Ok(over(&values, den)));
            assert_eq!(
                Common::new().within(&tolerance).max_den(4).fractions(&values).is_ok(),
                den <= 4
            );
            let den = least_by_scan(&around(&values, |x| x.abs() * &tolerance));
            assert_eq!(
                Common::new().relative(&tolerance).fractions(&values),
                Ok(over(&values, den))
            );
        }
        for max_den in [1, 2, 3, 7, 12] {
            let expected = Ok(over(&values, closest_by_scan(&values, max_den)));
            assert_eq!(
                Common::new().max_den(max_den).fractions(&values),
                expected,
                "{values:?} {max_den}"
            );
            let listed = values.each_ref().map(|x| from_terms(naive::terms(x)));
            assert_eq!(Common::new().max_den(max_den).fractions(listed), expected);
        }
    }
}

/// A hair's breadth decides between a fraction's ties, and no first enclosure sees it.
#[test]
fn irrationals_beside_small_fractions_match_close_fractions() {
    let hairs = |constant: &str, close: &str| {
        ["-1e-90", "0", "1e-90"].map(|size| (formula(constant) * r(size), r(close) * r(size)))
    };
    let fractions = ["-1", "-1/2", "1/4", "1/3", "1/2"].map(r);
    for ([a, b], (hair_a, close_a), (hair_b, close_b)) in iproduct!(
        fractions.iter().array_combinations(),
        hairs("pi", "355/113"),
        hairs("e", "2721/1001")
    ) {
        let (values, close) = ([hair_a + a, hair_b + b], [close_a + a, close_b + b]);
        let check = |common: Common, twin: Common| {
            assert_eq!(common.fractions(&values), twin.fractions(&close), "{values:?} {common:?}");
            assert_eq!(common.ratio(&values), twin.ratio(&close), "{values:?} {common:?}");
        };
        for max_den in [1, 2, 3, 5, 7] {
            check(Common::new().max_den(max_den), Common::new().max_den(max_den));
        }
        for (tolerance, (hair, close)) in
            iproduct!(["1/12", "1/3"].map(r), hairs("ln(2)", "1143/1649"))
        {
            let (given, close): (Expression, _) = (hair + &tolerance, close + tolerance);
            check(Common::new().within(&given), Common::new().within(&close));
            check(Common::new().relative(given), Common::new().relative(close));
        }
    }
}

#[test]
fn one_value_a_hair_from_a_midpoint_gets_its_closest_fraction() {
    for (max_den, hair) in iproduct!(1..=9, ["pi*1e-90", "-pi*1e-90"].map(formula)) {
        let terms = small_fractions(max_den).into_iter().filter(|x| x.abs() <= Rational::ONE);
        for (low, high) in terms.tuple_windows() {
            let x = &hair + (low + high) / 2;
            let found = Common::new().max_den(max_den).fractions([&x]).unwrap();
            assert_eq!(Ok(found[0].to_rational()), best_approx(&x, max_den as u64));
        }
    }
}

#[test]
fn shares_that_add_up_match_a_scan_of_all_numerators() {
    let radius = r("1/200");
    for (a, b, total) in iproduct!((0..60).step_by(3), (1..40).step_by(2), 98..=102) {
        let percents = [a, b, total - a - b];
        let typed = percents.map(|n| format!("{n}e-2").parse::<Digits>().unwrap());
        let values = percents.map(|n| ratio(n, 100));
        let intervals = around(&values, |_| radius.clone());
        let choices = |den: i64| {
            let admitted = |ends: &RangeInclusive<Rational>| {
                (0..=den).filter(|&num| ends.contains(&ratio(num, den))).collect_vec()
            };
            let all = intervals.iter().map(admitted).multi_cartesian_product();
            all.filter(|nums| nums.iter().sum::<i64>() == den).collect_vec()
        };
        let found = Common::new().adds_up().fractions(&typed);
        if !(99..=101).contains(&total) {
            assert_eq!(kind(found), ErrorKind::NoSolution, "{percents:?}");
            continue;
        }
        let den = (1..).find(|&den| !choices(den).is_empty()).unwrap();
        let found = found.unwrap();
        assert_eq!(found[0].denom(), den.into(), "{percents:?}");
        let found = found.iter().map(|share| i64::try_from(share.numer()).unwrap()).collect_vec();
        let moved = |nums: &Vec<i64>| {
            nums.iter().zip(&values).filter(|&(&num, x)| (x * den).round() != num.into()).count()
        };
        assert!(choices(den).contains(&found), "{percents:?}");
        assert_eq!(Some(moved(&found)), choices(den).iter().map(moved).min(), "{percents:?}");
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn rounded_and_exact_values_match_a_scan(typed in prop::collection::vec((-99_999..99_999, 0..6usize), 1..5), exact in (-9..9, 1..9)) {
        let texts = typed.iter().map(|(units, places)| format!("{units}e-{places}")).chain([format!("{}/{}", exact.0, exact.1)]);
        let all = texts.map(|text| text.parse::<Digits>().unwrap()).collect_vec();
        let values = all.iter().map(|digits| digits.value().clone()).collect_vec();
        let radii = typed.iter().map(|&(_, places)| if places == 0 { r("0") } else { r(&format!("0.5e-{places}")) }).chain([r("0")]);
        let intervals = values.iter().zip(radii).map(|(x, radius)| x - &radius..=x + radius).collect_vec();
        prop_assert_eq!(Common::new().fractions(&all), Ok(over(&values, least_by_scan(&intervals))));
    }

    #[test]
    fn irrationals_match_a_scan_of_close_fractions(radicands in prop::collection::vec(2..60i32, 1..6), max_den in 1..1500i64) {
        let roots = radicands.iter().map(|&n| Number::sqrt(ratio(n, 4)).unwrap()).collect_vec();
        let close = roots.iter().map(|x| x.terms().convergents().take(150).last().unwrap().unwrap()).collect_vec();
        prop_assert_eq!(Common::new().max_den(max_den).fractions(&roots), Ok(over(&close, closest_by_scan(&close, max_den))));
        let tolerance = ratio(1, 10 * max_den);
        let den = least_by_scan(&around(&close, |_| tolerance.clone()));
        prop_assert_eq!(Common::new().within(tolerance).fractions(&roots), Ok(over(&close, den)));
    }
}

#[test]
fn percentages_are_counts_of_a_small_total() {
    let shares = digits(["25.79%", "22.64%", "19.81%", "18.55%", "13.21%"]);
    assert_eq!(shown(Common::new().fractions(shares)), "[82/318, 72/318, 63/318, 59/318, 42/318]");
}

#[test]
fn a_half_may_have_been_rounded_either_way() {
    assert_eq!(shown(Common::new().fractions(digits(["13%", "37%", "50%"]))), "[1/8, 3/8, 4/8]");
}

#[test]
fn floats_and_dots_stand_for_their_intervals() {
    assert_eq!(shown(Common::new().fractions([0.1, 1.0 / 3.0, -2.0])), "[3/30, 10/30, -60/30]");
    assert_eq!(shown(Common::new().fractions([0.1f32, 1.0 / 3.0])), "[3/30, 10/30]");
    assert_eq!(shown(Common::new().fractions(digits(["0.666...", "0.99..."]))), "[2/3, 3/3]");
}

#[test]
fn a_ratio_keeps_signs() {
    assert_eq!(shown(Common::new().ratio(digits(["0.333", "-0.5", "0.167"]))), "[2, -3, 1]");
    assert_eq!(
        shown(Common::new().max_den(10).ratio(["pi", "-pi", "pi/2"].map(formula))),
        "[2, -2, 1]"
    );
}

#[test]
fn three_roots_within_tight_tolerances() {
    let den = |tolerance| {
        Common::new()
            .within(r(tolerance))
            .fractions([2, 3, 5].map(|n| Number::sqrt(n).unwrap()))
            .unwrap()[0]
            .denom()
    };
    assert_eq!([den("1e-12"), den("1e-16")], [795_527_462u64, 636_867_821_999].map(Into::into));
}

#[test]
fn a_tolerance_may_be_irrational() {
    assert_eq!(
        shown(Common::new().within(formula("pi/1000")).fractions([Number::PI, Number::E])),
        "[135/43, 117/43]"
    );
}

#[test]
fn a_value_that_first_seems_to_be_zero_keeps_its_share() {
    let values = ["1", "sin(1) - sin(1) + pi*1e-90"].map(formula);
    assert_eq!(Common::new().relative(r("1/10")).ratio(values).unwrap()[1], 1.into());
}

#[test]
fn an_irrational_on_the_very_edge_of_its_tolerance_is_given_up() {
    let on_the_edge = Common::new().within(formula("sqrt(2) - 1")).fractions([number("sqrt(2)")]);
    assert_eq!(kind(on_the_edge), ErrorKind::Undecided);
}

#[test]
fn a_denominator_may_be_far_past_a_word() {
    let (den, tolerance) = (random_bits(1, 200) | mediant::num_bigint::BigInt::ONE, r("1e-150"));
    let values = [ratio(1 << 20, den.clone()), ratio(4, den.clone() * 7), r("1/2")];
    assert_eq!(Common::new().within(tolerance).fractions(&values).unwrap()[0].denom(), den * 14);
}

#[test]
fn a_long_run_of_ever_closer_fractions_is_bisected() {
    let closest = Common::new().max_den(10u64.pow(15)).fractions([r("1e-15") - r("1e-40"), r("0")]);
    assert_eq!(closest.unwrap()[0].denom(), 10u64.pow(15).into());
}

#[test]
fn any_precision_is_within_reach_of_a_few_values() {
    let roots = [2, 3, 5].map(|n| Number::sqrt(n).unwrap());
    let den = |common: Common| common.fractions(&roots).unwrap()[0].denom();
    let least = den(Common::new().within(r("1e-30")));
    assert_eq!(least.to_string(), "21881582737000474763836");
    assert_eq!(den(Common::new().max_den(least.clone())), least);
}

/// Eleven copies of each value are too many for a lattice, and so are stepped through.
#[test]
fn the_lattice_agrees_with_stepping() {
    for (seed, (count, tolerance)) in iproduct!(0..6, [(2, "1e-14"), (3, "1e-12"), (5, "1e-9")]) {
        let value = |index: u64| ratio(random_bits(10 * seed + index, 90), random_bits(99, 91));
        let (values, common) =
            ((0..count).map(value).collect_vec(), Common::new().within(r(tolerance)));
        let den = |copies| {
            common.fractions(values.iter().cycle().take(copies * values.len())).unwrap()[0].denom()
        };
        assert_eq!(den(1), den(11), "{values:?}");
    }
}

/// Near a simple relation, the lattice has a dense plane, and each of its lines has many points.
#[test]
fn the_lattice_agrees_with_stepping_near_a_relation() {
    for (seed, multiple, miss) in iproduct!(0..4, [2, -3], [5, 9]) {
        let [x, y] = [0, 1].map(|index| ratio(random_bits(10 * seed + index, 60), 1u64 << 61));
        let tolerance = r("1e-8");
        let beside = |near: Rational| near + &tolerance * miss;
        let common = Common::new().within(&tolerance);
        for values in [vec![beside(&x * multiple), x.clone()], vec![beside(&x + &y), x, y]] {
            let den =
                |count| common.fractions(values.iter().cycle().take(count)).unwrap()[0].denom();
            assert_eq!(den(values.len()), den(21), "{values:?}");
        }
    }
}

#[test]
fn thousands_of_digits_are_within_reach() {
    let (values, tolerance) = ([Number::PI, Number::E], r("1e-2000"));
    let shares = Common::new().within(&tolerance).fractions(&values).unwrap();
    for (share, value) in shares.iter().zip(&values) {
        let close = mediant::simplest_within(value, r("1e-2100")).unwrap();
        assert!((share.to_rational() - close).abs() < tolerance);
    }
    // The first q to fit by chance has about two thirds as many digits as the tolerance.
    assert!(shares[0].denom() < r("1e1335").numer());
}

#[test]
fn a_search_past_the_limit_says_how_far_it_got() {
    let logarithms = (2..30).map(|n| formula(&format!("ln({n} + 1/7)")));
    let error = Common::new().within(r("1e-60")).fractions(logarithms).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::LimitExceeded);
    assert!(
        error.to_string().contains("reached the denominator")
            && error.to_string().contains("widen")
    );
}

#[test]
fn bad_input_is_an_error() {
    assert_eq!(kind(Common::new().fractions([0.5; 0])), ErrorKind::InvalidArgument);
    assert_eq!(Common::new().fractions([0.5, f64::NAN]).unwrap_err().index(), Some(1));
    assert_eq!(kind(Common::new().fractions([Number::PI])), ErrorKind::Irrational);
    assert_eq!(
        kind(Common::new().within(0).max_den(9).fractions([Number::PI])),
        ErrorKind::Irrational
    );
    assert_eq!(kind(Common::new().within(-1).fractions([1])), ErrorKind::InvalidArgument);
    assert_eq!(kind(Common::new().max_den(0).fractions([1])), ErrorKind::InvalidArgument);
    assert_eq!(kind(Common::new().ratio([0, 0])), ErrorKind::DivisionByZero);
    assert_eq!(kind(Common::new().within(2).ratio([1, 2])), ErrorKind::DivisionByZero);
}

#[test]
fn an_unreduced_pair_keeps_its_parts() {
    for (text, plain, mixed, latex) in [
        ("-868/64", "-868/64", "-13 36/64", r"-\frac{868}{64}"),
        ("16:-10", "-16/10", "-1 6/10", r"-\frac{16}{10}"),
        ("1 4/8", "12/8", "1 4/8", r"\frac{12}{8}"),
        ("4/8", "4/8", "4/8", r"\frac{4}{8}"),
        ("8/4", "8/4", "2", r"\frac{8}{4}"),
        ("2.50", "5/2", "2 1/2", r"\frac{5}{2}"),
        ("3", "3", "3", "3"),
    ] {
        let pair: Unreduced = text.parse().unwrap();
        assert_eq!([pair.to_string(), pair.to_mixed(), pair.to_latex()], [plain, mixed, latex]);
        assert_eq!((pair.to_rational(), plain.parse()), (r(text), Ok(pair)));
    }
    assert_eq!(kind(Unreduced::new(1, 0)), ErrorKind::DivisionByZero);
}

#[test]
fn irrational_shares_move_the_fewest() {
    let shares = |texts: [&str; 2], within| {
        shown(Common::new().within(r(within)).adds_up().fractions(texts.map(formula)))
    };
    assert_eq!(shares(["0.4+exp(-300)", "-9/10"], "1.6"), "[2, -1]");
    assert_eq!(shares(["0.4-exp(-300)", "-9/10"], "1.6"), "[1, 0]");
    assert_eq!(shares(["0.4", "0.4+exp(-300)"], "0.7"), "[0, 1]");
    assert_eq!(shares(["0.4", "0.4-exp(-300)"], "0.7"), "[1, 0]");
    assert_eq!(shares(["sqrt(2)/4", "sqrt(2)/4"], "0.7"), "[1, 0]");
}

#[test]
fn all_small_neighbors_match_a_scan() {
    for (first, apart, sign) in iproduct!(0..200, 1..5, [1, -1]) {
        let values = [ratio(first, 199), ratio(sign * (first * 10 + apart), 1990) + 1];
        // The intervals overlap, touch or are apart.
        for tolerance in ["1/1500", "1/3980", "1/9000"].map(r) {
            let den = least_by_scan(&around(&values, |_| tolerance.clone()));
            assert_eq!(Common::new().within(&tolerance).fractions(&values), Ok(over(&values, den)));
        }
    }
}

#[test]
fn values_that_nearly_coincide_are_answered() {
    let close = Common::new().fractions(digits(["0.81762736831", "0.81762736834"]));
    assert_eq!(shown(close), "[20440786613/25000125247, 20440786614/25000125247]");
    let parts = Common::new().ratio(digits(["0.333333", "0.333334", "1.000000"]));
    assert_eq!(shown(parts), "[166667, 166668, 500002]");
    let long = digits(["0.21610855622303", "0.21610855622304", "0.75405096078301"]);
    assert_eq!(
        shown(Common::new().ratio(long)),
        "[10805427811152, 10805427811153, 37702548039153]"
    );
    let halves = Common::new().adds_up().fractions(digits(["0.499999", "0.500000"]));
    assert_eq!(shown(halves), "[999999/2000000, 1000001/2000000]");
    let far_short = Common::new().adds_up().max_den(r("1e3000").numer());
    assert_eq!(shown(far_short.fractions(digits(["0.3", "0.3"]))), "[1/2, 1/2]");
}

#[test]
fn several_values_that_nearly_coincide() {
    let in_units = |start: i64, offsets: &[i64], unit: i64| -> Vec<Rational> {
        offsets.iter().map(|offset| Rational::new(start + offset, unit).unwrap()).collect()
    };
    let offsets = (0..6).combinations(3).chain((0..5).combinations_with_replacement(4));
    for (offsets, start) in offsets.cartesian_product([2, 331, 380, 498, 862, -617]) {
        let (values, radius) = (in_units(start, &offsets, 1000), r("1/2000"));
        let least = least_by_scan(&around(&values, |_| radius.clone()));
        assert_eq!(Common::new().within(radius).fractions(&values), Ok(over(&values, least)));
    }
    for (start, count) in [(38020974769766, 3), (86242832631632, 3), (10074054071729, 4)] {
        let values = in_units(start, &(0..count).collect_vec(), 10i64.pow(14));
        let fractions = Common::new().within(r("5e-15")).fractions(&values).unwrap();
        for (fraction, value) in fractions.iter().zip(&values) {
            assert!((r(&fraction.to_string()) - value).abs() <= r("5e-15"));
        }
    }
}
