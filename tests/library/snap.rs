use itertools::iproduct;
use mediant::continued_fraction::from_terms;
use mediant::{ErrorKind, FRAME_RATES, snap_among, snap_frame_rate, snap_to_step};

use crate::naive;
use crate::support::*;

#[test]
fn steps_and_sets_against_brute_force() {
    for (x, step) in iproduct!(&small_fractions(18), ["1", "1/8", "1/6", "2/3", "5/2"].map(r)) {
        let multiples: Vec<_> = (-150..=150).rev().map(|k| k * &step).collect();
        let expected = Ok(naive::nearest(x, multiples.clone()));
        assert_eq!(snap_to_step(x, &step), expected);
        assert_eq!(snap_among(x, &multiples), expected);
        assert_eq!(snap_to_step(from_terms(naive::terms(x)), &step), expected);
        assert_eq!(snap_among(from_terms(naive::terms(x)), &multiples), expected);
    }
    assert_eq!(snap_among(0, &[r("-1/2"), r("1/2")]), Ok(r("1/2")));
}

#[test]
fn a_value_known_by_its_terms_just_beside_a_midpoint() {
    for (low, high) in iproduct!(["100/251", "1/3", "97/255"], ["200/253", "1/2", "127/128"]) {
        let (candidates, nudge) = ([r(low), r(high)], r("1e-40"));
        let midpoint = (&candidates[0] + &candidates[1]) / 2;
        for (x, nearest) in [&midpoint - &nudge, &midpoint + &nudge].iter().zip(&candidates) {
            assert_eq!(&snap_among(from_terms(naive::terms(x)), &candidates).unwrap(), nearest);
        }
    }
}

#[test]
fn frame_rates_within_one_percent() {
    for (typed, rate) in [
        ("23.98", "24000/1001"),
        ("29.97", "30000/1001"),
        ("25.25", "25"),
        ("24.75", "25"),
        ("119.88", "120000/1001"),
    ] {
        assert_eq!(snap_frame_rate(r(typed)), Ok(r(rate)));
    }
    for typed in ["25.2501", "24.7499", "15", "-25"] {
        assert_eq!(kind(snap_frame_rate(r(typed))), ErrorKind::NoSolution);
    }
    assert!(
        FRAME_RATES.iter().all(|rate| *rate == ratio(rate.numer(), rate.denom()))
            && FRAME_RATES.is_sorted()
    );
}

#[test]
fn bad_input_is_an_error() {
    assert_eq!(kind(snap_to_step(1, 0)), ErrorKind::InvalidArgument);
    assert_eq!(kind(snap_among(1, &[])), ErrorKind::InvalidArgument);
    assert_eq!(kind(snap_frame_rate(f64::NAN)), ErrorKind::NotFinite);
}
