//! Rounding to whole numbers, snapping to a side, and floats that are a few last places off.

use itertools::{Itertools, iproduct};
use mediant::{ErrorKind, Given, Rational, Snap};

use crate::support::*;

fn by_scan(round: Snap, x: &Rational, members: &[Rational]) -> Option<Rational> {
    let is_allowed = |member: &&Rational| match round {
        Snap::Down => *member <= x,
        Snap::Up => *member >= x,
        _ => true,
    };
    let tie = |member: &Rational| match round {
        Snap::HalfAway => (-member.abs(), -member, r("0")),
        _ => (member.denom().into(), member.abs(), -member),
    };
    members
        .iter()
        .filter(is_allowed)
        .min_by_key(|member| ((*member - x).abs(), tie(member)))
        .cloned()
}

#[test]
fn each_rule_for_ties_matches_a_scan() {
    // These put the ties on both sides of the ends of a word, and far beyond.
    let centres = ["0", "2^62", "-2^62", "2^63", "-2^63", "2^64", "10^40", "-10^40"];
    for (centre, offset) in iproduct!(centres, small_fractions(8)) {
        let centre = Rational::try_from(formula(centre)).unwrap();
        let x = &centre + offset;
        let nearest = (-8..=8).map(|k| &centre + k).min_set_by_key(|whole| (whole - &x).abs());
        let even = nearest.iter().min_by_key(|whole| whole.numer().bit(0));
        let away = nearest.iter().max_by_key(|whole| whole.abs());
        assert_eq!((even, away), (Some(&x.round_ties_even()), Some(&x.round_ties_away())), "{x}");
    }
}

#[test]
fn each_rounding_matches_a_scan() {
    for (round, x) in
        iproduct!([Snap::Nearest, Snap::Down, Snap::Up, Snap::HalfAway], small_fractions(6))
    {
        for step in ["1", "1/2", "2/3", "1/6"].map(r) {
            let multiples = (-40..=40).map(|count| &step * count).collect_vec();
            assert_eq!(
                round.to_step(&x, &step).ok(),
                by_scan(round, &x, &multiples),
                "{round:?} {x}"
            );
        }
        for members in small_fractions(2).into_iter().combinations(2) {
            let expected = by_scan(round, &x, &members).ok_or(ErrorKind::NoSolution);
            assert_eq!(
                round.among(&x, &members).map_err(|error| error.kind()),
                expected,
                "{round:?} {x}"
            );
        }
    }
}

#[test]
fn an_irrational_and_a_frame_rate_go_to_a_side() {
    assert_eq!(Snap::Up.to_step(formula("1 + pi*1e-90"), 1), Ok(r("2")));
    assert_eq!(Snap::Down.among(formula("1 - pi*1e-90"), &[r("0"), r("1")]), Ok(r("0")));
    assert_eq!(Snap::Up.to_frame_rate(29.98), Ok(r("30")));
    assert_eq!(
        [kind(Snap::Up.to_frame_rate(30.01)), kind(Snap::Down.to_frame_rate(23.9))],
        [ErrorKind::NoSolution; 2]
    );
}

#[test]
fn a_float_some_places_off_is_recovered_and_remarked() {
    for (p, q, off) in iproduct!(1..40i32, [7, 11, 13, 97], [-5i64, -2, 2, 3, 9]) {
        if p % q == 0 {
            continue;
        }
        let x = Given::from(f64::from_bits(
            (f64::from(p) / f64::from(q)).to_bits().wrapping_add_signed(off),
        ));
        let within = |count: u64| x.simplest_within_ulps(count).unwrap();
        assert_eq!(within(off.unsigned_abs() + 1), ratio(p, q));
        assert_ne!(within(off.unsigned_abs() - 1), ratio(p, q));
        let remark = x.simplest().unwrap().remark.unwrap().to_string();
        assert_eq!(within(remark.rsplit(' ').next().unwrap().parse().unwrap()), ratio(p, q));
    }
}

#[test]
fn a_last_place_is_that_of_the_type_or_the_digits() {
    let within = |x: Given, count| x.simplest_within_ulps(count).unwrap().to_string();
    assert_eq!(within(0.3f32.next_up().next_up().into(), 3), "3/10");
    assert_eq!([0, 1].map(|count| within("0.3334".parse().unwrap(), count)), ["1667/5000", "1/3"]);
    assert_eq!(within("333/1000".parse().unwrap(), 9), "333/1000");
}

#[test]
fn under_one_random_double_in_a_thousand_is_remarked() {
    let random = |seed: u64| {
        let mantissa = u64::try_from(random_bits(seed, 53)).unwrap();
        Given::from(mantissa as f64 * 2f64.powi(seed as i32 % 40 - 73))
    };
    let remarked =
        (0..100_000).filter(|&seed| random(seed).simplest().unwrap().remark.is_some()).count();
    println!("{remarked} in 100000");
    assert!(remarked < 100, "{remarked}");
}
