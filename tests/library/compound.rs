//! The closest ratio of products.

use itertools::{Itertools, iproduct};
use mediant::limits::{MAX_COMPOUND_GEARS, MAX_COMPOUND_PRODUCTS};
use mediant::num_bigint::BigInt;
use mediant::{Compound, ErrorKind, Number, Rational, Real};
use proptest::prelude::*;

use crate::support::*;

type Factors = (Vec<i64>, Vec<i64>);

/// Every choice, with those from equal sets in rising order.
fn choices(sets: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let is_least = |choice: &Vec<i64>| {
        (0..sets.len())
            .array_combinations()
            .all(|[i, j]| sets[i] != sets[j] || choice[i] <= choice[j])
    };
    sets.iter().cloned().multi_cartesian_product().filter(is_least).collect()
}

fn in_order(x: &Rational, settings: impl Iterator<Item = Factors>) -> Vec<Factors> {
    let key = |(nums, dens): &Factors| {
        let [num, den] = [nums, dens].map(|factors| factors.iter().product::<i64>());
        ((ratio(num, den) - x).abs(), den, num, nums.clone(), dens.clone())
    };
    settings.sorted_by_cached_key(key).dedup().collect()
}

fn listed(compound: &Compound, x: impl Real, most: usize) -> Vec<Factors> {
    let words = |factors: Vec<BigInt>| {
        factors.iter().map(|factor| i64::try_from(factor).unwrap()).collect()
    };
    all_ok(compound.settings(x).unwrap().take(most))
        .into_iter()
        .map(|setting| (words(setting.nums), words(setting.dens)))
        .collect()
}

fn positive_values() -> Vec<Rational> {
    small_fractions(7)
        .into_iter()
        .filter(Rational::is_positive)
        .chain(["1e-30", "1e30", "1.000001"].map(r))
        .collect()
}

#[test]
fn all_small_ranges_in_whole_order() {
    let ranges = (1..=7).array_combinations().chain([[1, 1], [5, 5]]).collect_vec();
    for (&[a, b], &[c, d], x) in iproduct!(&ranges, &ranges, positive_values().iter().step_by(2)) {
        let expected =
            in_order(x, iproduct!(a..=b, c..=d).map(|(num, den)| (vec![num], vec![den])));
        assert_eq!(listed(&Compound::new().num(a..=b).den(c..=d), x, usize::MAX), expected, "{x}");
    }
}

#[test]
fn all_small_ranges_of_denominators_for_the_nearest_few() {
    let values = ["355/113", "89/144", "100/37", "7/5", "1/29", "0.70711"].map(r);
    for ([first, last], x) in iproduct!((1..=30).array_combinations(), &values) {
        let near = |den: i64| {
            let floor = i64::try_from(&(x * den).floor()).unwrap();
            ((floor - 3).max(1)..=floor + 4).map(move |num| (vec![num], vec![den]))
        };
        let expected = in_order(x, (first..=last).flat_map(near));
        assert_eq!(listed(&Compound::new().num(1..=999).den(first..=last), x, 4), expected[..4]);
    }
}

#[test]
fn several_small_sets_in_whole_order() {
    let (a, b, c) = (vec![1, 2, 3, 4], vec![2, 3, 6], vec![5]);
    let sides = [
        vec![],
        vec![a.clone()],
        vec![b.clone()],
        vec![a.clone(), a.clone()],
        vec![a.clone(), b.clone(), a],
        vec![b, c],
    ];
    for (nums, dens, x) in iproduct!(&sides, &sides, &positive_values())
        .filter(|(nums, dens, _)| nums.len() + dens.len() > 0)
    {
        let compound = nums.iter().cloned().fold(Compound::new(), Compound::num_among);
        let compound = dens.iter().cloned().fold(compound, Compound::den_among);
        assert_eq!(
            listed(&compound, x, usize::MAX),
            in_order(x, iproduct!(choices(nums), choices(dens))),
            "{x}"
        );
    }
}

#[test]
fn a_stock_uses_each_gear_as_often_as_it_is_listed() {
    let gears = [6, 2, 3, 2, 4, 12, 2];
    for (stages, x) in iproduct!(1..=3, positive_values()) {
        let sorted = |gears: &[i64]| gears.iter().copied().sorted().collect_vec();
        let all = gears
            .into_iter()
            .permutations(2 * stages)
            .map(|used| (sorted(&used[..stages]), sorted(&used[stages..])))
            .unique();
        assert_eq!(
            listed(&Compound::from_stock(gears, stages), &x, usize::MAX),
            in_order(&x, all),
            "{x}"
        );
    }
}

#[test]
fn a_range_and_a_list_of_the_same_members_are_one_set() {
    let mixed = Compound::new().num(1..=3).num_among([3, 1, 2, 2]).den(1..=1);
    assert_eq!(mixed.settings(2).unwrap().count(), 6);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn ranges_far_from_zero_match_their_lists(num in 1..1i64 << 40, den in 1..1i64 << 40, lengths in [0..300i64, 0..300i64], offset in -400..400i64) {
        let (nums, dens) = (num..=num + lengths[0], den..=den + lengths[1]);
        let x = ratio((3 * num + offset).max(1), 3 * den + 1);
        let by_lists = listed(&Compound::new().num_among(nums.clone()).den_among(dens.clone()), &x, 50);
        prop_assert_eq!(listed(&Compound::new().num(nums).den(dens), &x, 50), by_lists);
    }
}

#[test]
fn an_irrational_is_listed_as_a_close_fraction_is() {
    let close = Number::PI.terms().convergents().nth(100).unwrap().unwrap();
    for compound in [Compound::new().num(5..=900).den(3..=200), Compound::from_stock(20..40, 2)] {
        assert_eq!(listed(&compound, Number::PI, 300), listed(&compound, &close, 300));
    }
}

#[test]
fn a_hidden_fraction_has_a_best_setting() {
    assert_eq!(
        Compound::new()
            .num(2..=9)
            .den(3..=9)
            .best(formula("sin(1)^2 + cos(1)^2"))
            .unwrap()
            .to_string(),
        "3/3"
    );
}

#[test]
fn published_gear_trains() {
    let stages =
        |count| (0..count).fold(Compound::new(), |train, _| train.num(12..=60).den(12..=60));
    assert_eq!(stages(2).best(r("1/6.931")).unwrap().to_string(), "16*19/(43*49)");
    let camus = (0..3).fold(Compound::new(), |train, _| train.num(4..=12).den(20..=100));
    assert_eq!(camus.best(r("720/525949")).unwrap().products().to_rational(), r("196/143175"));
}

#[test]
fn ranges_of_any_size() {
    let best = |last: &str, first_den: &str, last_den: &str| {
        Compound::new()
            .num(BigInt::ONE..=r(last).numer())
            .den(r(first_den).numer()..=r(last_den).numer())
            .best(Number::PI)
            .unwrap()
    };
    assert_eq!(best("1e19", "5e17", "1e18").to_string(), "2646693125139304345/842468587426513207");
    let closest = mediant::Approx::new().max_den(r("1e500").numer()).best(Number::PI).unwrap();
    assert_eq!(best("1e600", "1", "1e500").products(), closest.into());
}

#[test]
fn one_wide_range_beside_lists() {
    assert_eq!(
        Compound::new()
            .num(1..=u64::MAX)
            .den_among([2, 7])
            .den(1..=1)
            .best(Number::PI)
            .unwrap()
            .to_string(),
        "22/(7*1)"
    );
    assert_eq!(
        Compound::new().num_among([3]).den(1..=u64::MAX).best(r("1e-18")).unwrap().to_string(),
        "3/3000000000000000000"
    );
}

#[test]
fn the_greatest_word_may_be_a_factor() {
    let settings = Compound::new().num_among([1, u64::MAX]).settings(r("1e20")).unwrap();
    assert_eq!(
        all_ok(settings).iter().map(ToString::to_string).collect_vec(),
        [u64::MAX.to_string(), "1".into()]
    );
}

#[test]
fn a_side_may_have_no_factors() {
    let written = |compound: Compound| compound.best(1).unwrap().to_string();
    assert_eq!(written(Compound::new().num(2..=3).num(5..=7)), "2*5");
    assert_eq!(written(Compound::new().den(2..=3).den(5..=7)), "1/(2*5)");
}

#[test]
fn bad_input_is_an_error() {
    let small = || Compound::new().num(1..=9);
    for x in [0.0, -1.0] {
        assert_eq!(kind(small().best(x)), ErrorKind::InvalidArgument);
    }
    let (first, last) = (40, 20);
    let bad = [
        Compound::new(),
        small().den(first..=last),
        small().den(0..=9),
        small().den_among([0u8; 0]),
        Compound::from_stock([1, 2, 3], 2),
        Compound::from_stock([1, 2, 3, 4, 5], 3),
        Compound::from_stock([0, 1], 1),
        Compound::from_stock([1, 2], 1).num(1..=2),
    ];
    for compound in bad {
        assert_eq!(kind(compound.best(1)), ErrorKind::InvalidArgument, "{compound:?}");
    }
}

#[test]
fn too_much_is_refused() {
    let of = |count, last: u64| (0..count).fold(Compound::new(), |train, _| train.num(1..=last));
    let large = Compound::new().num_among([1u64 << 32]).num_among([1u64 << 32]);
    for compound in [of(6, 100_000), of(9, 2), large, Compound::from_stock(1..1000, 1)] {
        assert_eq!(kind(compound.best(1)), ErrorKind::LimitExceeded);
    }
}

#[test]
fn input_at_each_limit_is_answered() {
    let best = |compound: Compound, x: u64| compound.best(x).map(|setting| setting.to_string());
    assert_eq!(best(Compound::from_stock([2, 3, 5, 7], 2), 6).unwrap(), "5*7/(2*3)");
    let gears = |count| Compound::from_stock(1..=count, 1);
    assert_eq!(best(gears(MAX_COMPOUND_GEARS), 256).unwrap(), "256/1");
    assert_eq!(kind(best(gears(MAX_COMPOUND_GEARS + 1), 1)), ErrorKind::LimitExceeded);
    let timer = |last| Compound::new().num(1..=last).num(2..=1u64 << 32);
    assert_eq!(best(timer(MAX_COMPOUND_PRODUCTS), 14).unwrap(), "1*14");
    assert_eq!(kind(best(timer(MAX_COMPOUND_PRODUCTS + 1), 14)), ErrorKind::LimitExceeded);
}

#[test]
fn repeated_products_do_not_count_toward_the_limit() {
    // There are over twice as many pairs as the limit, and about half as many products.
    let table = Compound::new().num(1..=2100).num(1..=2100);
    for (x, factors) in [(2099, "1*2099"), (2099 * 2099, "2099*2099")] {
        assert_eq!(table.best(x).unwrap().to_string(), factors);
    }
}

#[test]
fn long_ranges_from_one_give_the_best_approximation() {
    let last = BigInt::from(10).pow(300);
    let ranges = Compound::new().num(BigInt::ONE..=&last * 4).den(BigInt::ONE..=last.clone());
    assert_eq!(
        ranges.best(Number::PI).map(|best| best.output),
        mediant::Approx::new().max_den(last).best(Number::PI)
    );
}
