//! One suite, run against every back end that this processor has.

use std::io::Write;
use std::prelude::rust_2024::*;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::bounded::{Bounded, Closest};
use super::driver::Batch;
use super::fractions;
use super::kernel::{self, Question, kernel_on};
use super::simplest::Simplest;
use crate::real::WordFraction;
use crate::simd::BackEnd;
use crate::{Approx, Digits, Error, PrimitiveFloat, Rational, Rounding, simplest, simplest_in};

type Answer = Result<Rational, Error>;

/// Checks a kernel against `judge` on every back end, and returns how many lanes were left to it.
fn check<F: PrimitiveFloat>(
    question: Option<impl Question>,
    values: &[F],
    judge: impl Fn(F) -> Answer,
) -> usize {
    let expected: Vec<Answer> = values.iter().map(|&x| judge(x)).collect();
    let mut most_left = 0;
    // No answer has this value, so it marks the lanes that the kernel left.
    let left = Rational::from(u128::MAX) / 7u8 + Rational::new(1, 11).unwrap();
    for back_end in BackEnd::all() {
        let kernel = question.map(|question| kernel_on(back_end, question));
        let batch = Batch { kernel, single: |_| Ok(left.clone()) };
        let found: Vec<Rational> = batch.answer(values, Vec::new()).unwrap();
        most_left = most_left.max(found.iter().filter(|&found| *found == left).count());
        for ((found, expected), &x) in found.into_iter().zip(&expected).zip(values) {
            assert!(
                found == left || expected.as_ref() == Ok(&found),
                "{back_end:?}: {:?} gave {found}, not {expected:?}",
                x.into()
            );
        }
    }
    most_left
}

/// The general descent is the judge.
fn check_approx(approx: &Approx, values: &[f64]) -> usize {
    check(Bounded::new(approx), values, |x| approx.best(Rational::try_from(x)?))
}

fn check_closest(max_den: u64, values: &[f64]) -> usize {
    let judge = |x: f64| Approx::new().max_den(max_den).best(Rational::try_from(x)?);
    for &x in values {
        assert_eq!(crate::best_approx(x, max_den), judge(x));
    }
    check(Closest::new(max_den), values, judge)
}

fn check_simplest<F: PrimitiveFloat>(values: &[F]) -> usize {
    check(Some(Simplest::of::<F>()), values, |x| match Rational::try_from(x.into())? {
        whole if whole.is_integer() => Ok(whole),
        _ => simplest_in(x.interval()?),
    })
}

fn each_rounding(approx: Approx) -> [Approx; 3] {
    [Rounding::Nearest, Rounding::Down, Rounding::Up].map(|rounding| approx.clone().round(rounding))
}

fn singles(values: &[f64]) -> Vec<f32> {
    values.iter().map(|&x| x as f32).flat_map(|x| [x.next_down(), x, x.next_up()]).collect()
}

#[test]
fn says_which_back_ends_ran() {
    #[cfg(target_arch = "x86_64")]
    assert_eq!(
        BackEnd::all().next().is_some(),
        std::is_x86_feature_detected!("avx2") && cfg!(feature = "std")
    );
    for back_end in BackEnd::all() {
        // Written past the test harness, which would hide it.
        writeln!(std::io::stderr(), "back end tested: {back_end:?}").unwrap();
    }
    assert_eq!(check_closest(10, &[0.75]), 0);
}

#[test]
fn small_fractions_their_neighbours_and_ties() {
    let fractions =
        (1..=64).flat_map(|den| (-70..=70).map(move |num| f64::from(num) / f64::from(den)));
    let values: Vec<f64> = fractions.flat_map(|x| [x.next_down(), x, x.next_up()]).collect();
    for max_den in
        (1..=33).chain([1000, kernel::MAX_DEN - 1, kernel::MAX_DEN, kernel::MAX_DEN + 1, u64::MAX])
    {
        check_closest(max_den, &values);
    }
    for (max_num, max_den) in itertools::iproduct!([1, 2, 3, 8, 1000], [1, 2, 5, 1000, u64::MAX]) {
        for approx in each_rounding(Approx::new().max_num(max_num).max_den(max_den)) {
            check_approx(&approx, &values[..values.len() / 4]);
        }
    }
    check_simplest(&values);
    check_simplest(&singles(&values));
}

#[test]
fn every_binade_and_every_length_of_bound() {
    let powers = (-1074..1024).map(|exponent| f64::from(exponent).exp2());
    let values: Vec<f64> = powers
        .flat_map(|x| [x, -x.next_down(), x.next_up(), x * 1.618_033_988_749_895])
        .chain([0.0, -0.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY])
        .collect();
    let middling = &values[4 * (1074 - 70)..4 * (1074 + 70)];
    for bound in (0..52).flat_map(|bits| [1u64 << bits, (2 << bits) - 1]) {
        check_closest(bound, &values);
        for approx in
            [Approx::new().max_num(bound), Approx::new().max_den(bound)].map(each_rounding).concat()
        {
            check_approx(&approx, middling);
        }
    }
    let any = Approx::new;
    let types = [
        any().within_type::<i8>(),
        any().within_type::<u8>(),
        any().within_type::<i32>(),
        any().max_den(9).within_type::<u64>(),
    ];
    for approx in types.map(each_rounding).concat() {
        check_approx(&approx, &values);
    }
    check_simplest(&values);
    check_simplest(&singles(&values));
}

/// The single call would hide a kernel that proved nothing.
#[test]
fn ordinary_values_stay_in_the_kernels() {
    let values: Vec<f64> = (0..200)
        .map(|index| f64::from(index).sqrt() * if index % 2 == 0 { 1.0 } else { -0.01 })
        .collect();
    for max_den in [2, 1000, 1_000_000, 1 << 31, 1 << 45] {
        assert_eq!(check_closest(max_den, &values), 0);
    }
    for approx in [Approx::new().within_type::<i32>(), Approx::new().max_num(1023).max_den(4095)]
        .map(each_rounding)
        .concat()
    {
        assert_eq!(check_approx(&approx, &values), 0, "{approx:?}");
    }
    assert_eq!([check_simplest(&values), check_simplest(&singles(&values[1..]))], [0, 0]);
}

/// Checks each kernel on typed decimals against the single call, and returns how many it left.
fn check_decimals(approx: &Approx, texts: &[String]) -> usize {
    let digits: Vec<Digits> = texts.iter().map(|text| text.parse().unwrap()).collect();
    let values = || {
        digits.iter().map(|digits| {
            Some(WordFraction {
                sign: digits.value().sign(),
                magnitude: digits.rounded_in_words()?,
            })
        })
    };
    let count_left = |found: Vec<Option<Rational>>, judge: &dyn Fn(&Digits) -> Answer| {
        assert_eq!(found.len(), digits.len());
        for (found, digits) in found.iter().zip(&digits) {
            assert!(found.is_none() || *found == judge(digits).ok(), "{digits:?} gave {found:?}");
        }
        found.iter().filter(|found| found.is_none()).count()
    };
    let left_by = |back_end| {
        let best = Bounded::new(approx).map(|best| fractions::answer(back_end, best, values()));
        best.map_or(0, |best| count_left(best, &|digits| approx.best(digits)))
            + count_left(fractions::answer(back_end, Simplest::Decimal, values()), &|x| simplest(x))
    };
    BackEnd::all().map(left_by).max().unwrap_or(0)
}

#[test]
fn every_short_decimal_at_every_length() {
    for places in [0, 1, 2, 3, 15, 16, 17, 18, 19] {
        let written =
            |thousandths| format!("{:.places$}", Rational::new(thousandths, 1000).unwrap());
        let texts: Vec<String> = (-1100..=2100).map(written).collect();
        for (max_num, max_den) in
            [(1, 1), (3, 2), (1, 8), (9, 12), (1000, 999), (u64::MAX, 1u64 << 50)]
        {
            for approx in each_rounding(Approx::new().max_num(max_num).max_den(max_den)) {
                check_decimals(&approx, &texts);
            }
        }
        check_decimals(&Approx::new().within_type::<u8>(), &texts);
    }
}

#[test]
fn ordinary_decimals_stay_in_the_kernels() {
    for places in [9, 16, 17, 18] {
        let root =
            |index: i32| f64::from(index * index + 1).cbrt() * f64::from(index % 3 - 1) / 9.0;
        let texts: Vec<String> =
            (1..200).map(|index| format!("{:.places$}", root(index))).collect();
        for approx in [Approx::new().max_den(1_000_000), Approx::new().within_type::<i32>()] {
            assert_eq!(check_decimals(&approx, &texts), 0, "{places} places, {approx:?}");
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(227), failure_persistence: None, ..ProptestConfig::with_cases(1000) })]

    #[test]
    fn random_decimals_of_any_count(
        values in prop::collection::vec((any::<i64>(), 0..64u32, 0..20usize, 0..19u32, -1..2i64), 0..200),
        [max_num, max_den] in prop::array::uniform((1..1u64 << 53, 0..53u32).prop_map(|(bound, shift)| (bound >> shift) + 1)),
        rounding in 0..3usize,
    ) {
        // Runs of zeros and nines put a value next to a simple fraction.
        let written = |(digits, shift, places, zeros, nudge): (i64, u32, usize, u32, i64)| {
            let whole = ((digits >> shift) / 10i64.pow(zeros) * 10i64.pow(zeros)).saturating_add(nudge);
            format!("{:.places$}", Rational::new(whole, 10u64.pow(places as u32)).unwrap())
        };
        let texts: Vec<String> = values.into_iter().map(written).collect();
        check_decimals(&each_rounding(Approx::new().max_num(max_num).max_den(max_den))[rounding], &texts);
        check_decimals(&Approx::new().max_den(max_den), &texts);
    }

    #[test]
    fn random_values_of_any_count(
        values in prop::collection::vec((-1.0..1.0, -60..55).prop_map(|(x, exponent): (f64, i32)| x * 2f64.powi(exponent)), 0..200),
        [max_num, max_den] in prop::array::uniform((1..1u64 << 53, 0..53u32).prop_map(|(bound, shift)| (bound >> shift) + 1)),
        rounding in 0..3usize,
    ) {
        check_closest(max_den, &values);
        check_approx(&each_rounding(Approx::new().max_num(max_num).max_den(max_den))[rounding], &values);
        check_simplest(&values);
        check_simplest(&singles(&values));
    }
}
