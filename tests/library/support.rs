//! Shorthands and input generators.

use std::env;
use std::sync::LazyLock;

use itertools::Itertools;
use mediant::num_bigint::{BigInt, BigUint};
use mediant::{Error, ErrorKind, Expression, Number, Rational};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// `PROPTEST_RNG_SEED` overrides the seed.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(355_113),
        failure_persistence: None,
        ..Default::default()
    }
}

pub fn r(text: &str) -> Rational {
    text.parse().unwrap()
}

pub fn number(text: &str) -> Number {
    text.parse().unwrap()
}

#[track_caller]
pub fn formula(text: &str) -> Expression {
    text.parse().unwrap()
}

pub fn ratio(num: impl Into<BigInt>, den: impl Into<BigInt>) -> Rational {
    Rational::new(num, den).unwrap()
}

pub fn ints(values: &[i64]) -> Vec<BigInt> {
    values.iter().map(|&value| value.into()).collect()
}

pub fn all_ok<T>(items: impl Iterator<Item = Result<T, Error>>) -> Vec<T> {
    items.map(Result::unwrap).collect()
}

#[track_caller]
pub fn kind<T>(result: Result<T, Error>) -> ErrorKind {
    result.err().expect("an error").kind()
}

/// Every fraction of either sign with both parts at most `most`, in increasing order.
pub fn small_fractions(most: i64) -> Vec<Rational> {
    (-most..=most)
        .cartesian_product(1..=most)
        .map(|(num, den)| ratio(num, den))
        .sorted()
        .dedup()
        .collect()
}

/// A repeatable number of exactly `bits` bits. `PROPTEST_RNG_SEED` changes these too.
pub fn random_bits(seed: u64, bits: u64) -> BigInt {
    static OVERRIDE: LazyLock<u64> =
        LazyLock::new(|| env::var("PROPTEST_RNG_SEED").map_or(0, |seed| seed.parse().unwrap()));
    let mut state = seed ^ OVERRIDE.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let next = |_| {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 32) as u32
    };
    let mut value = BigUint::new((0..bits.div_ceil(32)).map(next).collect())
        >> (bits.next_multiple_of(32) - bits);
    value.set_bit(bits - 1, true);
    value.into()
}

/// Positive integers that crowd around the word boundaries.
pub fn positive() -> impl Strategy<Value = BigInt> {
    let boundary = prop::sample::select(vec![31u32, 32, 53, 62, 63, 64, 65, 126, 127, 128]);
    prop_oneof![
        (1..50).prop_map(BigInt::from),
        (boundary, -3..=3).prop_map(|(bits, offset)| (BigInt::ONE << bits) + offset),
        (any::<u64>(), 1..=66u64).prop_map(|(seed, bits)| random_bits(seed, bits)),
        (any::<u64>(), 1..400u64).prop_map(|(seed, bits)| random_bits(seed, bits)),
    ]
}

pub fn integer() -> impl Strategy<Value = BigInt> {
    (positive(), -4..=4i8).prop_map(|(magnitude, sign)| magnitude * sign.signum())
}

pub fn fraction() -> impl Strategy<Value = Rational> {
    (integer(), positive()).prop_map(|(num, den)| ratio(num, den))
}

/// A floor and terms of mixed sizes, which reach corners that random digits never do.
pub fn terms(most: usize) -> impl Strategy<Value = Vec<BigInt>> {
    let term = prop_oneof![6 => (1..4).prop_map(BigInt::from), 1 => positive()];
    (-3..4, prop::collection::vec(term, 0..most))
        .prop_map(|(floor, later)| [BigInt::from(floor)].into_iter().chain(later).collect())
}

/// Finite doubles of every size, and near simple fractions and their midpoints.
pub fn double() -> impl Strategy<Value = f64> {
    let nudged = |x: f64, ulps: i64| f64::from_bits(x.to_bits().saturating_add_signed(ulps));
    prop_oneof![
        any::<u64>().prop_map(f64::from_bits),
        -1.0..1.0,
        (1.0..2.0, -130..70).prop_map(|(mantissa, exponent)| mantissa * 2f64.powi(exponent)),
        (-2000..2000, 1..2000, -2..=2i64)
            .prop_map(move |(p, q, ulps)| nudged(f64::from(p) / f64::from(q), ulps)),
        (-1074..1024, -1..=1i64)
            .prop_map(move |(exponent, ulps)| nudged(f64::from(exponent).exp2(), ulps)),
    ]
    .prop_filter("finite", |x| x.is_finite())
}
