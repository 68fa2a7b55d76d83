//! Whole parts that fit one scale.

use itertools::{Itertools, iproduct};
use mediant::num_bigint::BigInt;
use mediant::{Common, Digits, Rational};

use crate::support::*;

fn parts(values: &[Rational], q: i64) -> Vec<Rational> {
    let largest = values.iter().map(Rational::abs).max().unwrap();
    values.iter().map(|x| (x * q / &largest).round()).collect()
}

fn whole(parts: Vec<Rational>) -> Vec<BigInt> {
    parts.iter().map(Rational::numer).collect()
}

/// If any scale fits, then one does that puts a part on an end of its interval.
fn by_scan(values: &[Rational], radii: &[Rational], keeps_apart: bool) -> Vec<BigInt> {
    let all = || values.iter().zip(radii);
    let fit = |parts: &Vec<Rational>| {
        let ends = parts.iter().zip(all()).filter(|(part, _)| !part.is_zero());
        let mut scales =
            ends.flat_map(|(part, (x, radius))| [(x - radius) / part, (x + radius) / part]);
        let confuses = parts
            .iter()
            .zip(all())
            .array_combinations()
            .any(|[(p, (x, r)), (q, (y, s))]| p == q && x != y && (x - y).abs() >= r + s);
        !(keeps_apart && confuses)
            && scales.any(|t| {
                t.is_positive()
                    && parts
                        .iter()
                        .zip(all())
                        .all(|(part, (x, radius))| (part * &t - x).abs() <= *radius)
            })
    };
    whole((1..).map(|q| parts(values, q)).find(fit).unwrap())
}

#[test]
fn all_small_pairs_with_each_option() {
    for values in iproduct!(small_fractions(4), small_fractions(4)).map(<[Rational; 2]>::from) {
        let Some(largest) = values.iter().map(Rational::abs).max().filter(|x| !x.is_zero()) else {
            continue;
        };
        for tolerance in ["0", "1/20", "1/5"].map(r) {
            let expected = by_scan(&values, &[tolerance.clone(), tolerance.clone()], false);
            assert_eq!(Common::new().within(&tolerance).ratio(&values), Ok(expected), "{values:?}");
            let expected =
                by_scan(&values, &values.each_ref().map(|x| x.abs() * &tolerance), false);
            assert_eq!(
                Common::new().relative(&tolerance).ratio(&values),
                Ok(expected),
                "{values:?}"
            );
        }
        let error = |&q: &i64| {
            parts(&values, q)
                .iter()
                .zip(&values)
                .map(|(part, x)| (part / q - x / &largest).abs())
                .max()
        };
        let closest = parts(&values, (1..=4).min_by_key(error).unwrap());
        assert_eq!(Common::new().max_den(4).ratio(&values), Ok(whole(closest)));
    }
}

#[test]
fn all_small_triples_of_rounded_digits_and_whole_numbers() {
    let tenths = (-3..12).map(|n| (format!("{n}e-1"), r("0.05")));
    let others = [("0.25", "0.005"), ("0.33", "0.005"), ("1", "0"), ("2", "0")];
    let typed = tenths.chain(others.map(|(text, radius)| (text.into(), r(radius)))).collect_vec();
    for triple in typed.iter().combinations_with_replacement(3) {
        let digits = triple.iter().map(|(text, _)| text.parse::<Digits>().unwrap()).collect_vec();
        let values = digits.iter().map(|digits| digits.value().clone()).collect_vec();
        let radii = triple.iter().map(|(_, radius)| radius.clone()).collect_vec();
        let expected = values.iter().any(|x| !x.is_zero()).then(|| by_scan(&values, &radii, true));
        assert_eq!(Common::new().ratio(&digits).ok(), expected, "{triple:?}");
    }
}

#[test]
fn a_wide_tolerance_rounds_no_part_to_nothing() {
    let found = Common::new().relative(r("50%")).ratio([r("1"), r("0.1")]);
    assert_eq!(found, Ok(vec![6.into(), 1.into()]));
}
