use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use itertools::{Itertools, iproduct};
use mediant::farey::Farey;
use mediant::limits::MAX_FAREY_COUNT_ORDER;
use mediant::{Bracket, ErrorKind, Number, Rational};
use proptest::prelude::*;

use crate::support::*;

fn farey(order: u64) -> Farey {
    Farey::new(order).unwrap()
}

fn by_sorting(order: u64) -> Vec<Rational> {
    (1..=order).flat_map(|den| (0..=den).map(move |num| ratio(num, den))).sorted().dedup().collect()
}

#[test]
fn all_small_orders_against_sorting() {
    for order in (1..=40).chain([97, 128]) {
        let (farey, terms) = (farey(order), by_sorting(order));
        assert_eq!(farey.iter().collect_vec(), terms);
        assert!(farey.iter().rev().eq(terms.iter().rev().cloned()));
        assert_eq!(farey.count(..), Ok(terms.len() as u128));
        for (rank, term) in (0..).zip(&terms) {
            assert_eq!((farey.rank(term), farey.nth(rank)), (Ok(rank), Ok(term.clone())));
        }
        assert_eq!(kind(farey.nth(terms.len() as u128)), ErrorKind::OutOfRange);
    }
}

#[test]
fn all_small_ranges_and_neighbours() {
    let values =
        small_fractions(7).into_iter().filter(|x| (r("-1/4")..=r("2")).contains(x)).collect_vec();
    let ends = values
        .iter()
        .flat_map(|x| [Included(x.clone()), Excluded(x.clone())])
        .chain([Unbounded])
        .collect_vec();
    for order in [1, 2, 5] {
        let (farey, terms) = (farey(order), by_sorting(order));
        for interval in iproduct!(ends.clone(), ends.clone()) {
            let expected =
                terms.iter().filter(|&term| interval.contains(term)).cloned().collect_vec();
            assert_eq!(
                farey.range(interval.clone()).unwrap().collect_vec(),
                expected,
                "{interval:?}"
            );
            assert_eq!(farey.range(interval.clone()).unwrap().last().as_ref(), expected.last());
            assert_eq!(farey.count(interval), Ok(expected.len() as u128));
        }
        for x in &values {
            let (lower, upper) = (
                terms.iter().rfind(|&term| term < x).cloned(),
                terms.iter().find(|&term| term > x).cloned(),
            );
            assert_eq!(farey.neighbors(x), Ok(Bracket { lower, upper }));
        }
    }
}

#[test]
fn the_two_ends_meet_once() {
    for front_count in 0..=11 {
        let mut terms = farey(5).iter();
        let front = terms.by_ref().take(front_count).collect_vec();
        let back = terms.by_ref().rev().collect_vec();
        assert_eq!(front.into_iter().chain(back.into_iter().rev()).collect_vec(), by_sorting(5));
        assert_eq!((terms.next(), terms.next_back()), (None, None));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn successive_terms_are_neighbours_at_any_order(shift in 0..3u32, offset in 0..3u64, start in prop_oneof![Just(0.0), Just(0.5), Just(1.0), 0.0..1.0]) {
        let order = (u64::MAX >> shift) - offset;
        let backward = farey(order).range(..start).unwrap().rev().take(5).collect_vec();
        let terms = backward.into_iter().rev().chain(farey(order).range(start..).unwrap().take(5)).collect_vec();
        prop_assert!(terms.len() >= 5);
        for (a, b) in terms.iter().tuple_windows() {
            prop_assert_eq!(b - a, ratio(1, a.denom() * b.denom()));
            prop_assert!(a.denom() <= order.into() && a.denom() + b.denom() > order.into());
        }
    }
}

#[test]
fn lengths_match_a_totient_sieve() {
    let mut totients = (0..=3000u128).collect_vec();
    for n in 1..=3000 {
        (2 * n..=3000).step_by(n).for_each(|multiple| totients[multiple] -= totients[n]);
        assert_eq!(farey(n as u64).count(..), Ok(1 + totients[..=n].iter().sum::<u128>()));
    }
}

#[test]
fn published_lengths() {
    assert_eq!(farey(1_000_000_000).count(..), Ok(303_963_551_173_008_415));
    assert_eq!(farey(10_000_000_000).count(..), Ok(30_396_355_092_886_216_367));
    assert_eq!(farey(12_000).count((Excluded(r("1/3")), Excluded(r("1/2")))), Ok(7_295_372));
}

#[test]
fn ranks_beside_the_widest_gaps() {
    let farey = farey(3_000_000);
    for x in ["0", "1e-6", "1/3", "1/2", "0.5000001", "0.999999", "1", "sqrt(1/2)"].map(number) {
        let rank = farey.rank(&x).unwrap();
        assert_eq!(farey.nth(rank).ok(), farey.range(&x..).unwrap().next());
        assert_eq!(farey.nth(rank.wrapping_sub(1)).ok(), farey.neighbors(&x).unwrap().lower);
    }
}

#[test]
fn bad_input_is_an_error() {
    assert_eq!(kind(Farey::new(0)), ErrorKind::InvalidArgument);
    assert_eq!(kind(farey(MAX_FAREY_COUNT_ORDER + 1).count(..)), ErrorKind::LimitExceeded);
    assert_eq!(kind(farey(5).neighbors(f64::NAN)), ErrorKind::NotFinite);
    assert_eq!(farey(5).rank(Number::PI), Ok(11));
}
