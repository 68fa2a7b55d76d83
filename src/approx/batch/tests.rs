//! One suite, run against every back end that this processor has.

use std::io::Write;
use std::prelude::rust_2024::*;
use std::{format, vec};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

/// The general descent is the judge, so the scalar path is tested even where there is no back end.
fn agrees_with_scalar(values: &[f64], max_den: u64) {
    let general = |(index, &x): (usize, &f64)| {
        let exact = Rational::try_from(x).map_err(|error| error.at_index(index))?;
        crate::Approx::new().max_den(max_den).best(exact)
    };
    let expected: Batch = values.iter().enumerate().map(general).collect();
    assert_eq!(scalar(values, max_den), expected, "the scalar path at {max_den}");
    for back_end in BackEnd::all() {
        assert_eq!(vector(back_end, values, max_den), expected, "{back_end:?} at {max_den}");
    }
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
        assert_eq!(format!("{:?}", vector(back_end, &[0.75], 10)), "Ok([3/4])");
    }
}

#[test]
fn small_fractions_their_neighbours_and_ties() {
    let quotients =
        (1..=64).flat_map(|den| (-70..=70).map(move |num| f64::from(num) / f64::from(den)));
    let values: Vec<f64> = quotients.flat_map(|x| [x.next_down(), x, x.next_up()]).collect();
    for max_den in
        (1..=33).chain([1000, kernel::MAX_DEN - 1, kernel::MAX_DEN, kernel::MAX_DEN + 1, u64::MAX])
    {
        agrees_with_scalar(&values, max_den);
    }
}

#[test]
fn every_binade_and_every_length_of_bound() {
    let powers = (-1074..1024).map(|exponent| f64::from(exponent).exp2());
    let values: Vec<f64> =
        powers.flat_map(|x| [x, -x.next_down(), x.next_up(), x * 1.618_033_988_749_895]).collect();
    for bits in 0..52 {
        agrees_with_scalar(&values, 1 << bits);
        agrees_with_scalar(&values, (2 << bits) - 1);
    }
}

#[test]
fn bad_values_in_any_lane() {
    for (index, bad) in
        (0..150).zip([f64::NAN, f64::INFINITY, f64::NEG_INFINITY].into_iter().cycle())
    {
        let mut values = vec![0.3; 150];
        values[index] = bad;
        agrees_with_scalar(&values, 100);
    }
}

/// The scalar path would hide a kernel that proved nothing.
#[test]
fn ordinary_values_stay_in_the_kernel() {
    let values = core::array::from_fn(|index| {
        (index as f64 + 2.0).sqrt() * if index % 2 == 0 { 1.0 } else { -0.01 }
    });
    for (max_den, back_end) in [2, 1000, 1_000_000, 1 << 31, 1 << 45]
        .into_iter()
        .flat_map(|max_den| BackEnd::all().map(move |back_end| (max_den, back_end)))
    {
        let mut answers = Answers { nums: [0; BLOCK], dens: [0; BLOCK] };
        back_end.run(Block { values: &values, max_den, answers: &mut answers });
        assert!(!answers.dens.contains(&0));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(227), failure_persistence: None, ..ProptestConfig::with_cases(2000) })]

    #[test]
    fn random_values_of_any_count(
        values in prop::collection::vec((-1.0..1.0, -60..55).prop_map(|(x, exponent): (f64, i32)| x * 2f64.powi(exponent)), 0..200),
        max_den in (1..1u64 << 51, 0..51u32).prop_map(|(bound, shift)| (bound >> shift) + 1),
    ) {
        agrees_with_scalar(&values, max_den);
    }
}
