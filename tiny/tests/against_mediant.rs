//! Every answer is the main crate's. Tests are built with overflow checks on.

use itertools::iproduct;
use mediant::{Approx, Rational};
use mediant_tiny::{Fraction, Rounding};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const ROUNDINGS: [(Rounding, mediant::Rounding); 3] = [
    (Rounding::Nearest, mediant::Rounding::Nearest),
    (Rounding::Down, mediant::Rounding::Down),
    (Rounding::Up, mediant::Rounding::Up),
];

/// The closest, the best at most and the best at least. Nothing is expected for a missing value.
fn expected(x: Option<Rational>, max_num: u64, max_den: u64) -> [Option<Fraction<u64>>; 3] {
    ROUNDINGS.map(|(_, rounding)| {
        let x = x.as_ref().filter(|x| !x.is_negative() && max_num > 0 && max_den > 0)?;
        if rounding == mediant::Rounding::Up && *x > Rational::from(max_num) {
            return None;
        }
        let best = Approx::new().max_num(max_num).max_den(max_den).round(rounding).best(x);
        let (num, den) = best.unwrap().to_parts().unwrap();
        Some(Fraction { num, den })
    })
}

fn widened(answers: [Option<Fraction<u32>>; 3]) -> [Option<Fraction<u64>>; 3] {
    answers.map(|answer| answer.map(|x| Fraction { num: x.num.into(), den: x.den.into() }))
}

fn check_fraction(parts @ [num, den, n, d]: [u64; 4]) {
    let expected = expected(Rational::new(num, den).ok(), n, d);
    let x = Fraction { num, den };
    assert_eq!([x.closest(n, d), x.at_most(n, d), x.at_least(n, d)], expected, "{parts:?}");
    if let [Ok(num), Ok(den), Ok(n), Ok(d)] = parts.map(u32::try_from) {
        let x = Fraction { num, den };
        let found = [x.closest(n, d), x.at_most(n, d), x.at_least(n, d)];
        assert_eq!(widened(found), expected, "{parts:?}");
    }
}

macro_rules! check_float {
    ($from:ident, $simplest:ident, $x:expr, $bounds:expr) => {{
        let (x, bounds @ [n, d]): (_, [u64; 2]) = ($x, $bounds);
        let expected = expected(Rational::try_from(x).ok(), n, d);
        let found = ROUNDINGS.map(|(rounding, _)| Fraction::<u64>::$from(x, rounding, n, d));
        assert_eq!(found, expected, "{x:?} within {bounds:?}");
        let simplest = mediant::simplest(x).ok().and_then(|x| x.to_parts::<u64>().ok());
        let simplest = simplest.filter(|&(num, den)| num <= n && den <= d && n > 0);
        let simplest = simplest.map(|(num, den)| Fraction { num, den }).or(expected[0]);
        assert_eq!(Fraction::<u64>::$simplest(x, n, d), simplest, "{x:?} within {bounds:?}");
        if let [Ok(n), Ok(d)] = bounds.map(u32::try_from) {
            assert_eq!(widened([Fraction::<u32>::$simplest(x, n, d); 3])[0], simplest, "{x:?}");
            let found = ROUNDINGS.map(|(rounding, _)| Fraction::<u32>::$from(x, rounding, n, d));
            assert_eq!(widened(found), expected, "{x:?} within {bounds:?}");
        }
    }};
}

#[test]
fn every_small_fraction() {
    for (num, den, max_num, max_den) in iproduct!(0..=40, 0..=40, 0..=16, 0..=16) {
        check_fraction([num, den, max_num, max_den]);
    }
}

#[test]
fn fractions_around_each_word_boundary() {
    let around =
        [1 << 16, 1 << 31, 1 << 32, 1 << 63].map(|edge| [edge - 2, edge - 1, edge, edge + 1]);
    // Successive Fibonacci numbers have the longest expansions.
    let fibonacci = [1836311903, 2971215073, 7540113804746346429, 12200160415121876738];
    let edges = [&[0, 1, 2, u64::MAX - 1, u64::MAX], around.as_flattened(), &fibonacci].concat();
    for (&num, &den, &max_num, &max_den) in iproduct!(&edges, &edges, &edges, &edges) {
        check_fraction([num, den, max_num, max_den]);
    }
}

#[test]
fn small_floats_their_neighbours_and_ties() {
    for (num, den, max_num, max_den) in iproduct!(-1..=24i8, 0..=16i8, 0..=6, 0..=6) {
        let (single, double) = (f32::from(num) / f32::from(den), f64::from(num) / f64::from(den));
        for x in [single.next_down(), single, single.next_up()] {
            check_float!(from_f32, simplest_f32, x, [max_num, max_den]);
        }
        for x in [double.next_down(), double, double.next_up()] {
            check_float!(from_f64, simplest_f64, x, [max_num, max_den]);
        }
    }
}

#[test]
fn floats_of_every_binade_and_both_signs() {
    let bounds = [1, 1000, u32::MAX.into(), u64::MAX];
    for (max_num, max_den) in iproduct!(bounds, bounds) {
        for (head, tail) in iproduct!(0..1 << 9, [0, 1, 0x4f_1bbd, (1 << 23) - 1]) {
            check_float!(
                from_f32,
                simplest_f32,
                f32::from_bits(head << 23 | tail),
                [max_num, max_den]
            );
        }
        for (head, tail) in iproduct!(0..1 << 12, [0, 1, 0x9_e377_9b97_f4a8, (1 << 52) - 1]) {
            check_float!(
                from_f64,
                simplest_f64,
                f64::from_bits(head << 52 | tail),
                [max_num, max_den]
            );
        }
    }
}

fn word_of_any_length() -> impl Strategy<Value = u64> {
    (any::<u64>(), prop_oneof![0..64u32, 32..40u32]).prop_map(|(word, shift)| word >> shift)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(227), failure_persistence: None, ..ProptestConfig::with_cases(20_000) })]

    #[test]
    fn random_fractions(parts in prop::array::uniform(word_of_any_length())) {
        check_fraction(parts);
    }

    #[test]
    fn random_floats(x in 0.5..1.0, exponent in -80..80, bounds in prop::array::uniform(word_of_any_length())) {
        let x: f64 = x * 2f64.powi(exponent);
        check_float!(from_f64, simplest_f64, x, bounds);
        check_float!(from_f32, simplest_f32, x as f32, bounds);
    }
}
