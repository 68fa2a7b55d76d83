use std::ops::Bound::{Excluded, Included};
use std::ops::RangeBounds;

use itertools::{Itertools, iproduct};
use mediant::continued_fraction::{Terms, common_terms};
use mediant::num_bigint::BigInt;
use mediant::{ContinuedFraction, Digits, ErrorKind, Rational, Real, Rounded};
use proptest::prelude::*;

use crate::naive;
use crate::support::*;

fn expands_to(x: &Rational, terms: &[BigInt]) {
    let expansion = ContinuedFraction::from(x);
    assert!(expansion.iter().eq(terms.iter().cloned()));
    assert_eq!((expansion.len(), expansion.get(terms.len())), (terms.len(), None));
    assert!(expansion.to_rational() == *x);
    assert!(all_ok(x.terms()) == terms && all_ok(expansion.terms()) == terms);
    assert!(ContinuedFraction::new(terms.to_vec()).unwrap() == expansion);
}

fn matches_plain_euclid(x: &Rational) {
    expands_to(x, &naive::terms(x));
}

#[test]
fn all_small_fractions() {
    for x in small_fractions(30) {
        matches_plain_euclid(&x);
        let expansion = ContinuedFraction::from(&x);
        assert_eq!(format!("{expansion:>40}").parse(), Ok(expansion.clone()));
        assert_eq!(format!("{expansion:>40}").len(), 40);
        assert!((&expansion).into_iter().rev().eq(naive::terms(&x).into_iter().rev()));

        let mut longer = expansion.iter().collect_vec();
        *longer.last_mut().unwrap() -= 1;
        longer.push(BigInt::ONE);
        assert_eq!(format!("{longer:?}").parse(), Ok(expansion.clone()));
        assert_eq!(ContinuedFraction::new(longer), Ok(expansion));
    }
}

/// The engine changes method at 64 and 128 bits, and at multiples of 64, 100, 250 and 800 words.
#[test]
fn sizes_on_both_sides_of_every_threshold() {
    for (bits, offset) in
        iproduct!([64, 128, 192, 6400, 8192, 12_800, 16_000, 51_200, 70_000], [-1, 0, 1])
    {
        let bits = (bits + offset) as u64;
        matches_plain_euclid(&ratio(random_bits(bits, bits - 1), random_bits(bits + 7, bits)));
    }
}

#[test]
fn all_ones_and_huge_single_terms() {
    let with_ones = |count: usize, middle: BigInt| {
        let ones = || vec![BigInt::ONE; count];
        [ones(), vec![middle], ones(), ints(&[2])].concat()
    };
    for (count, bits) in iproduct!([1, 45, 92, 5000, 50_000], [1, 31, 32, 64, 129, 7000, 100_000]) {
        let terms = with_ones(count, random_bits(bits, bits));
        let x = ContinuedFraction::new(terms.clone()).unwrap().to_rational();
        assert!(count > 5000 || x == naive::value(&terms));
        expands_to(&x, &terms);
    }
}

#[test]
fn a_long_common_factor_cancels() {
    let (x, factor) =
        (ratio(random_bits(1, 90_000), random_bits(2, 90_000)), random_bits(3, 70_000));
    assert!(ratio(x.numer() * &factor, x.denom() * factor) == x);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn fractions_built_from_random_terms(terms in terms(120)) {
        matches_plain_euclid(&naive::value(&terms));
    }

    #[test]
    fn convergents_follow_the_recurrence(terms in terms(60)) {
        let x = naive::value(&terms);
        let ours = all_ok(x.terms().convergents()).iter().map(|c| (c.numer(), c.denom())).collect_vec();
        prop_assert_eq!(ours, naive::convergents(&naive::terms(&x)));
    }

    #[test]
    fn close_ends_share_their_common_prefix(prefix in terms(200), a in terms(30), b in terms(30)) {
        let ends = [a, b].map(|tail| naive::value(&[&prefix[..], &tail[1..]].concat()));
        let (low, high) = ends.iter().minmax().into_option().unwrap();
        prop_assert_eq!(common_terms(low..=high).unwrap(), common_prefix([low, high].map(naive::terms)));
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn long_fractions_built_from_random_terms(terms in terms(15_000)) {
        matches_plain_euclid(&naive::value(&terms));
    }
}

fn common_prefix(all: impl IntoIterator<Item = Vec<BigInt>>) -> Vec<BigInt> {
    all.into_iter()
        .reduce(|a, b| a.into_iter().zip(b).take_while(|(a, b)| a == b).map(|(a, _)| a).collect())
        .unwrap()
}

#[test]
fn common_terms_of_all_small_intervals() {
    let (fractions, nudge) = (small_fractions(6), r("1e-9"));
    for (low, high, from, to) in
        iproduct!(&fractions, &fractions, [Included, Excluded], [Included, Excluded])
    {
        let interval = (from(low.clone()), to(high.clone()));
        let probes = [low.clone(), low + &nudge, high - &nudge, high.clone()];
        let members =
            probes.iter().filter(|&x| interval.contains(x)).map(naive::terms).collect_vec();
        match common_terms(interval) {
            Ok(terms) => assert_eq!(terms, common_prefix(members), "{low} to {high}"),
            Err(error) => assert!(members.is_empty() && error.kind() == ErrorKind::EmptyInterval),
        }
    }
    assert_eq!((common_terms(..1), common_terms(1..)), (Ok(vec![]), Ok(vec![])));
}

#[test]
fn digits_make_only_some_terms_certain() {
    let certain =
        |text: &str| common_terms(text.parse::<Digits>().unwrap().interval().unwrap()).unwrap();
    assert_eq!(certain("3.14159265"), ints(&[3, 7, 15, 1]));
    assert_eq!(certain("3"), []);
    assert_eq!(certain("22/7"), ints(&[3, 7]));
}

#[test]
fn nearest_form_is_euclid_with_nearest_remainders() {
    for x in small_fractions(40) {
        let (mut expected, mut rest) = (Vec::new(), Some(x.clone()));
        while let Some(value) = rest {
            expected.push(value.round().numer());
            rest = (&value - value.round()).checked_recip();
        }
        assert_eq!(all_ok(x.terms().nearest()), expected, "{x}");
        assert_eq!(r(&format!("{expected:?}")), x);
    }
}

#[test]
fn signed_terms_are_read_only_in_nearest_form() {
    for terms in iproduct!(-2..=2, -3..=3, -3..=3).map(|(a, b, c)| ints(&[a, b, c])) {
        if let Ok(x) = format!("{terms:?}").parse::<Rational>() {
            assert_eq!(x, naive::value(&terms));
            assert!(
                terms[1..].iter().all(|term| *term > BigInt::ZERO)
                    || all_ok(x.terms().nearest()) == terms
            );
        }
    }
}

#[test]
fn semiconvergents_vary_the_last_term() {
    for x in small_fractions(12) {
        let terms = naive::terms(&x);
        let varied = |index: usize| {
            let (head, last) = (&terms[..index], i64::try_from(&terms[index]).unwrap());
            (1..=last).map(move |step| naive::value(&[head, &ints(&[step])].concat()))
        };
        let expected =
            [x.floor()].into_iter().chain((1..terms.len()).flat_map(varied)).collect_vec();
        assert_eq!(all_ok(x.terms().semiconvergents()), expected);
    }
    assert_eq!(all_ok(r("1e-30").terms().semiconvergents().take(3)), [r("0"), r("1"), r("1/2")]);
}

#[test]
fn bad_terms_are_errors() {
    assert_eq!(kind(ContinuedFraction::new([0u8; 0])), ErrorKind::InvalidArgument);
    assert_eq!(ContinuedFraction::new([1, 2, 0, 3]).unwrap_err().index(), Some(2));
    assert_eq!(Terms::new([1, -2, 3]).map(|term| term.is_ok()).collect_vec(), [true, false]);
    assert_eq!(f64::NAN.terms().map(kind).collect_vec(), [ErrorKind::NotFinite]);
}

/// Steps with `next` alone.
fn jumps_as_it_steps<T: PartialEq + std::fmt::Debug, I: Iterator<Item = T>>(new: impl Fn() -> I) {
    let mut stepped = new();
    let all = std::iter::from_fn(|| stepped.next()).collect_vec();
    for taken in 0..=all.len() {
        let started = || {
            let mut items = new();
            (0..taken).for_each(|_| drop(items.next()));
            items
        };
        assert_eq!(started().last().as_ref(), all[taken..].last());
        assert_eq!(started().count(), all.len() - taken);
        for skipped in 0..all.len() + 2 {
            let mut items = started();
            assert_eq!(items.nth(skipped).as_ref(), all.get(taken + skipped));
            assert_eq!(items.next().as_ref(), all.get(taken + skipped + 1));
        }
    }
}

#[test]
fn convergents_jump_as_they_step() {
    for terms in [&[5][..], &[0, 1, 4], &[-3, 2, 1, 1, 3, 2], &[2, 3, 1, 0, 4], &[]].map(ints) {
        jumps_as_it_steps(|| Terms::new(terms.clone()).convergents());
        jumps_as_it_steps(|| Terms::new(terms.clone()).semiconvergents());
        if let Ok(expansion) = ContinuedFraction::new(terms) {
            jumps_as_it_steps(|| expansion.convergents());
            assert_eq!(
                expansion.convergents().collect_vec(),
                all_ok(expansion.terms().convergents())
            );
            assert_eq!(expansion.convergents().len(), expansion.len());
        }
    }
}

#[test]
fn convergents_jump_over_long_expansions_and_long_runs() {
    let x = ratio(-random_bits(1, 300_000), random_bits(2, 300_000));
    assert!(x.terms().convergents().last() == Some(Ok(x.clone())));
    assert!(x.terms().semiconvergents().last() == Some(Ok(x.clone())));
    let expansion = ContinuedFraction::from(&x);
    let start = ContinuedFraction::new(expansion.iter().take(100_001)).unwrap();
    assert!(expansion.convergents().nth(100_000) == Some(start.to_rational()));
    assert_eq!(
        r("1e-30").terms().semiconvergents().nth(usize::MAX),
        Some(Ok(ratio(1, usize::MAX)))
    );
}
