//! Factors with limits between them, against nested loops.

use itertools::{Itertools, iproduct};
use mediant::num_bigint::BigInt;
use mediant::{Compound, ErrorKind, Rational, Real};
use proptest::prelude::*;

use crate::support::*;

#[derive(Clone, Debug, PartialEq)]
enum Stage {
    Num(Vec<i64>),
    Den(Vec<i64>),
    Limit(Rational, Rational),
}

/// The factors above and below the line, and the frequency at each limit.
type Row = (Vec<i64>, Vec<i64>, Vec<Rational>);

fn chain(source: &Rational, stages: &[Stage]) -> Compound {
    stages.iter().cloned().fold(Compound::new().source(source), |chain, stage| match stage {
        Stage::Num(set) => chain.num_among(set),
        Stage::Den(set) => chain.den_among(set),
        Stage::Limit(low, high) => chain.limit(low..=high),
    })
}

/// Every setting in order, or the number of the first limit that none passes.
fn by_loops(source: &Rational, stages: &[Stage], x: &Rational) -> Result<Vec<Row>, usize> {
    let product = |factors: &[i64]| factors.iter().product::<i64>();
    let level = |(nums, dens, _): &Row| source * ratio(product(nums), product(dens));
    let mut rows = vec![Row::default()];
    for (index, stage) in stages.iter().enumerate() {
        let since_limit =
            stages[..index].iter().rev().take_while(|stage| !matches!(stage, Stage::Limit(..)));
        let kind = std::mem::discriminant;
        let twin = since_limit
            .filter(|&other| kind(other) == kind(stage))
            .position(|other| other == stage);
        let extend = |factors: &Vec<i64>, set: &[i64]| {
            let least = twin.map_or(1, |back| factors[factors.len() - 1 - back]);
            set.iter()
                .filter(|&&new| new >= least)
                .map(|&new| [&factors[..], &[new]].concat())
                .collect_vec()
        };
        let grow = |row: &Row| match stage {
            Stage::Num(set) => extend(&row.0, set)
                .into_iter()
                .map(|nums| (nums, row.1.clone(), row.2.clone()))
                .collect(),
            Stage::Den(set) => extend(&row.1, set)
                .into_iter()
                .map(|dens| (row.0.clone(), dens, row.2.clone()))
                .collect(),
            Stage::Limit(low, high) if (low..=high).contains(&&level(row)) => {
                vec![(row.0.clone(), row.1.clone(), [&row.2[..], &[level(row)]].concat())]
            }
            Stage::Limit(..) => vec![],
        };
        rows = rows.iter().flat_map(grow).collect();
        if rows.is_empty() {
            return Err(stages[..=index]
                .iter()
                .filter(|stage| matches!(stage, Stage::Limit(..)))
                .count());
        }
    }
    rows.sort_by_cached_key(|row| {
        ((level(row) - x).abs(), product(&row.1), product(&row.0), row.clone())
    });
    Ok(rows)
}

fn check(source: &Rational, stages: &[Stage], x: impl Real, close: &Rational) {
    let words = |factors: Vec<BigInt>| {
        factors.iter().map(|factor| i64::try_from(factor).unwrap()).collect()
    };
    let found = chain(source, stages).settings(x);
    match by_loops(source, stages, close) {
        Ok(expected) => {
            let settings = all_ok(found.unwrap());
            assert!(
                settings
                    .iter()
                    .all(|setting| setting.output == source * setting.products().to_rational())
            );
            let rows = settings
                .into_iter()
                .map(|setting| (words(setting.nums), words(setting.dens), setting.at_limits));
            assert_eq!(rows.collect_vec(), expected, "{source} {stages:?} {close}");
        }
        Err(limit) => {
            let error = found.err().unwrap();
            assert_eq!(error.kind(), ErrorKind::NoSolution);
            assert!(error.to_string().contains(&format!("limit {limit},")), "{stages:?}: {error}");
        }
    }
}

#[test]
fn all_small_chains_in_whole_order() {
    let sets = [vec![1, 2, 3], vec![2, 6]];
    let limits =
        [("1", "2"), ("3", "3"), ("-1", "2/3")].map(|(low, high)| Stage::Limit(r(low), r(high)));
    let kinds = sets
        .clone()
        .map(Stage::Num)
        .into_iter()
        .chain(sets.map(Stage::Den))
        .chain(limits)
        .collect_vec();
    let chains =
        (1..=4).flat_map(|len| vec![kinds.clone(); len].into_iter().multi_cartesian_product());
    for stages in
        chains.filter(|stages| stages.iter().any(|stage| !matches!(stage, Stage::Limit(..))))
    {
        for (source, x) in iproduct!(["1", "3/2"].map(r), ["1", "5/4", "1e30"].map(r)) {
            check(&source, &stages, &x, &x);
        }
    }
}

fn stage() -> impl Strategy<Value = Stage> {
    let set = || prop::collection::btree_set(1..25i64, 1..6).prop_map(Vec::from_iter);
    prop_oneof![
        set().prop_map(Stage::Num),
        set().prop_map(Stage::Den),
        (1..40, 1..400).prop_map(|(low, width)| Stage::Limit(ratio(low, 7), ratio(low + width, 7))),
    ]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn longer_chains_match_for_an_irrational(mut stages in prop::collection::vec(stage(), 0..6), source in 1..30) {
        stages.push(Stage::Den(vec![1, 2, 4]));
        check(&ratio(source, 3), &stages, formula("pi"), &r("3.14159265358979323846264338327950288"));
    }

    #[test]
    fn a_timer_of_16_by_32_bits_matches_a_loop(ticks in 1..1u64 << 49, is_wide_first: bool) {
        let (x, widest) = (ratio(2, 2 * ticks + 1), u64::from(u32::MAX));
        let near = |scale: u64| [0, 1].map(|more| scale * (ticks / scale + more).clamp(1, widest));
        let closest = (1..=300).flat_map(near).min_by_key(|&den| ((ratio(1, den) - &x).abs(), den));
        let [first, second] = if is_wide_first { [widest, 300] } else { [300, widest] };
        let found = Compound::new().den(1..=first).den(1..=second).best(&x).unwrap();
        prop_assert_eq!(Some(found.products().denom()), closest.map(BigInt::from));
    }
}

#[test]
fn limits_and_products_at_the_end_of_a_word() {
    let all = || Compound::new().num(1..=u64::MAX);
    assert_eq!(all().limit(r("0")..=r("1e30")).best(r("1e40")).unwrap().nums, [u64::MAX.into()]);
    assert_eq!(kind(all().limit(r("1e20")..=r("1e30")).best(1)), ErrorKind::NoSolution);
    assert_eq!(kind(all().num(1..=2).limit(1..=2).best(1)), ErrorKind::LimitExceeded);
}

#[test]
fn bad_chains_are_errors() {
    assert_eq!(kind(Compound::new().source(0).num(1..=2).best(1)), ErrorKind::InvalidArgument);
    assert_eq!(
        kind(Compound::from_stock([1, 2], 1).limit(1..=2).best(1)),
        ErrorKind::InvalidArgument
    );
    let wide = Compound::new().num(1..=9999).den(1..=9999).den(1..=9998).limit(0..=99_999);
    assert_eq!(kind(wide.best(1)), ErrorKind::LimitExceeded);
}
