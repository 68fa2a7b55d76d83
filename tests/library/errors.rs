//! The error of one fraction, and of the nearest fraction with each denominator.

use std::hash::{BuildHasher, RandomState};

use mediant::num_rational::Ratio;
use mediant::{
    Approx, Deviation, ErrorKind, NearestKind, Rational, Real, best_approx, every_denominator,
};
use proptest::prelude::*;

use crate::support::*;

/// `close` is `x`, or a fraction too close to it for any answer to differ.
#[track_caller]
fn check_every_denominator(x: &dyn Real, close: &Rational, max_den: u64) {
    let convergents = all_ok(close.terms().convergents());
    let listed = all_ok(every_denominator(x, max_den).unwrap());
    assert_eq!(listed.len() as u64, max_den);
    let mut least: Option<Rational> = None;
    for (nearest, q) in listed.into_iter().zip(1u64..) {
        let p = (close * q).round();
        let (fraction, error) = (&p / q, &p / q - close);
        let is_best = least.as_ref().is_none_or(|least| error.abs() < *least);
        let kind = match (is_best, convergents.contains(&fraction)) {
            (true, true) => NearestKind::Convergent,
            (true, false) => NearestKind::Semiconvergent,
            (false, _) => NearestKind::Other,
        };
        let found = (nearest.fraction().numer(), nearest.fraction().denom(), nearest.kind());
        assert_eq!(found, (p.numer(), q.into(), kind), "{close}");
        let (double, log10) = (error.to_f64(), Deviation::new(0, &error).unwrap().log10());
        assert!((nearest.error() - double).abs() <= 1e-15 * double.abs(), "{close} at {q}");
        assert_eq!(nearest.error().is_sign_negative(), error.is_negative(), "{close} at {q}");
        assert!(nearest.log10_error() == log10 || (nearest.log10_error() - log10).abs() < 1e-11);
        if is_best {
            least = Some(error.abs());
        }
    }
}

#[test]
fn every_denominator_of_every_small_fraction_and_just_beside_it() {
    for x in small_fractions(9) {
        for offset in ["0", "1e-18", "-1e-19", "1e-400", "-1e-400"] {
            let x = &x + r(offset);
            check_every_denominator(&x, &x, 24);
        }
    }
}

#[test]
fn every_denominator_of_irrationals() {
    for text in ["pi", "-e", "phi", "log2(3/2)", "1/2 + pi/1e50", "-1e30*sqrt(2)"] {
        let x = formula(text);
        check_every_denominator(
            &x,
            &Approx::new().max_den(r("1e200").numer()).best(&x).unwrap(),
            400,
        );
    }
}

#[test]
fn every_denominator_is_lazy_and_refuses_bad_input() {
    let last = every_denominator(1e-9, u64::MAX).unwrap().nth(99_999).unwrap().unwrap();
    assert_eq!((last.fraction().to_string(), last.kind()), ("0/100000".into(), NearestKind::Other));
    assert_eq!(kind(every_denominator(0.5, 0)), ErrorKind::InvalidArgument);
    assert_eq!(kind(every_denominator(f64::NAN, 9)), ErrorKind::NotFinite);
    assert_eq!(kind(every_denominator(formula("sin(1)^2 + cos(1)^2"), 9)), ErrorKind::Undecided);
}

#[track_caller]
fn check_deviation(x: impl Real, exact: &Rational, fraction: &Rational) {
    let (deviation, difference) = (Deviation::new(x, fraction).unwrap(), fraction - exact);
    assert_eq!(deviation.to_f64().to_bits(), difference.to_f64().to_bits(), "{fraction} - {exact}");
    assert_eq!(deviation.side(), difference.cmp(&Rational::ZERO));
    // Values this long take the general path.
    let long = Deviation::new(r("1e50"), &(r("1e50") + &difference)).unwrap();
    assert!(deviation.log10() == long.log10() || (deviation.log10() - long.log10()).abs() < 1e-12);
    assert_eq!(deviation.clone().exact(), Some(&difference));
    let hasher = RandomState::new();
    assert_eq!((hasher.hash_one(&deviation), &deviation), (hasher.hash_one(&long), &long));
    assert_eq!(format!("{deviation:?}"), format!("{long:?}"));
}

#[test]
fn a_deviation_halfway_between_two_doubles_rounds_to_even() {
    for (odd, nudge) in itertools::iproduct!([1, 3, -1, -3], ["0", "1/511", "-1/511"]) {
        let fraction = ratio((1i64 << 53) * i64::signum(odd) + odd, 1) + r(nudge);
        check_deviation(0, &Rational::ZERO, &fraction);
    }
    assert_eq!(kind(Deviation::new(Ratio::new_raw(1, 0), &r("1"))), ErrorKind::DivisionByZero);
    assert_eq!(kind(Deviation::new(f64::INFINITY, &r("1"))), ErrorKind::NotFinite);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn deviations_from_doubles(x in double(), far in fraction(), bits in 0..64) {
        let exact = Rational::try_from(x).unwrap();
        check_deviation(x, &exact, &far);
        check_deviation(x, &exact, &best_approx(x, 1u64 << bits).unwrap());
    }

    #[test]
    fn deviations_from_fractions(x in fraction(), far in fraction(), bits in 0..64) {
        check_deviation(&x, &x, &far);
        check_deviation(&x, &x, &best_approx(&x, 1u64 << bits).unwrap());
    }

    #[test]
    fn every_denominator_around_each_word_boundary(x in fraction(), double in double()) {
        check_every_denominator(&x, &x, 12);
        check_every_denominator(&double, &double.try_into().unwrap(), 4);
    }
}
