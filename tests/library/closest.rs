use std::cmp::Ordering;

use itertools::{Itertools, iproduct};
use mediant::continued_fraction::from_terms;
use mediant::limits::MAX_STAIRCASE_BITS;
use mediant::num_bigint::BigInt;
use mediant::num_rational::Ratio;
use mediant::{
    Approx, Deviation, ErrorKind, Number, Rational, Real, Rounding, best_approx, best_approx_many,
    fit,
};
use proptest::prelude::*;

use crate::naive;
use crate::support::*;

const ROUNDINGS: [Rounding; 3] = [Rounding::Nearest, Rounding::Down, Rounding::Up];

fn bounded(max_num: Option<&BigInt>, max_den: Option<&BigInt>) -> Approx {
    let approx = max_num.map_or_else(Approx::new, |max| Approx::new().max_num(max.clone()));
    max_den.map_or(approx.clone(), |max| approx.max_den(max.clone()))
}

/// Certifies the bracket of `x`, which equals `exact` as far as the bounds can tell, and checks
/// every rounding against it.
fn certify(x: impl Real, exact: &Rational, max_num: Option<&BigInt>, max_den: Option<&BigInt>) {
    let approx = bounded(max_num, max_den);
    let bracket = approx.bracket(&x).unwrap();
    naive::certify_bracket(exact, &bracket, max_num, max_den);
    let answers = ROUNDINGS.map(|rounding| approx.clone().round(rounding).best(&x).ok());
    assert_eq!(
        answers,
        [Some(naive::closer(exact, &bracket)), bracket.lower, bracket.upper],
        "{exact}"
    );
}

#[test]
fn all_small_fractions_and_bounds_against_brute_force() {
    for (x, max_num, max_den) in iproduct!(&small_fractions(16), [1, 2, 3, 5, 8, 17], 1..=9) {
        let approx = Approx::new().max_num(max_num).max_den(max_den);
        assert_eq!(
            approx.bracket(x).unwrap(),
            naive::bracket(x, max_num, max_den),
            "{x} {approx:?}"
        );
        certify(x, x, Some(&max_num.into()), Some(&max_den.into()));
        certify(from_terms(naive::terms(x)), x, Some(&max_num.into()), Some(&max_den.into()));

        let is_within = |c: &Rational| {
            c.numer().magnitude() <= &(max_num as u64).into() && c.denom() <= max_den.into()
        };
        let last_within = all_ok(x.terms().convergents()).into_iter().rfind(is_within);
        assert_eq!(approx.convergent(x).ok(), last_within, "{x} {approx:?}");
    }
}

#[test]
fn all_lists_each_new_answer_as_the_bound_grows() {
    for (x, max_num, rounding) in iproduct!(&small_fractions(24), [2, 9, 100], ROUNDINGS) {
        let approx = Approx::new().max_num(max_num).round(rounding);
        let expected: Result<Vec<_>, _> =
            (1..=20).map(|max_den| approx.clone().max_den(max_den).best(x)).dedup().collect();
        let approx = approx.max_den(20);
        assert_eq!(approx.all(x).map(all_ok), expected, "{x} {approx:?}");

        let stairs = approx.staircase(x);
        let fractions = stairs
            .clone()
            .map(|stairs| stairs.into_iter().map(|stair| stair.fraction).collect_vec());
        assert_eq!(fractions, expected, "{x} {approx:?}");
        for stair in stairs.into_iter().flatten() {
            assert_eq!(stair.side, stair.fraction.cmp(x));
            assert!(
                (10f64.powf(stair.log10_error) - (&stair.fraction - x).abs().to_f64()).abs()
                    < 1e-12
            );
            assert_eq!(
                stair.is_convergent,
                all_ok(x.terms().convergents()).contains(&stair.fraction)
            );
        }
    }
}

#[test]
fn all_is_lazy_and_takes_irrationals() {
    for x in ["pi", "-e", "sqrt(5)", "sqrt(1/19)"].map(number) {
        let expected =
            (1..=600).map(|max_den| best_approx(&x, max_den).unwrap()).dedup().collect_vec();
        assert_eq!(all_ok(Approx::new().all(&x).unwrap().take(expected.len())), expected);
    }
    let second = Approx::new().all(r("1e-30")).unwrap().nth(1).unwrap();
    assert_eq!(second, Ok(ratio(1, 10u128.pow(30) / 2 + 1)));
}

#[test]
fn a_staircase_thins_a_huge_term_but_keeps_its_ends() {
    for (max_den, last) in [(r("1e400"), r("1e-300")), (r("7e299"), r("1/7e299"))] {
        let stairs = Approx::new().max_den(max_den.numer()).staircase(r("1e-300")).unwrap();
        assert!((60..=131).contains(&stairs.len()));
        assert_eq!(
            [&stairs[1].fraction, &stairs.last().unwrap().fraction],
            [&(r("5e299") + 1u8).recip(), &last]
        );
    }
    let stairs = Approx::new().max_den(r("1e400").numer()).staircase(r("1e-300")).unwrap();
    let errors = stairs.iter().map(|stair| stair.log10_error).collect_vec();
    assert!(
        errors[..errors.len() - 1].iter().tuple_windows().all(|(a, b)| a - b < 6.0),
        "{errors:?}"
    );
    assert_eq!(errors.last(), Some(&f64::NEG_INFINITY));
    assert_eq!(kind(Approx::new().staircase(Number::PHI)), ErrorKind::LimitExceeded);
}

#[test]
fn a_staircase_spreads_a_long_run_evenly_and_stops_at_the_bound() {
    let stairs = Approx::new().max_den(30_000).staircase(Number::PI).unwrap();
    let all = all_ok(Approx::new().max_den(30_000).all(Number::PI).unwrap());
    assert!(stairs.len() < all.len() && stairs.last().unwrap().fraction == *all.last().unwrap());
    let places =
        stairs.iter().map(|stair| all.iter().position(|best| *best == stair.fraction).unwrap());
    assert!(places.tuple_windows().all(|(a, b)| (1..=2).contains(&(b - a))));

    let at_the_limit = Rational::from((BigInt::ONE << MAX_STAIRCASE_BITS) - 1);
    assert_eq!(Approx::new().staircase(&at_the_limit).unwrap().len(), 1);
    let error = Approx::new().staircase(at_the_limit * 4).unwrap_err();
    assert!(error.kind() == ErrorKind::LimitExceeded && error.to_string().contains("whole part"));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn doubles_with_word_bounds(x in double(), seed in any::<u64>(), bits in 1..=64u64) {
        let exact = Rational::try_from(x).unwrap();
        for max_den in [random_bits(seed, bits), BigInt::from(u64::MAX >> (64 - bits))] {
            let bracket = Approx::new().max_den(max_den.clone()).bracket(&exact).unwrap();
            naive::certify_bracket(&exact, &bracket, None, Some(&max_den));
            prop_assert_eq!(best_approx(x, max_den.try_into().unwrap()).unwrap(), naive::closer(&exact, &bracket));
        }
    }

    #[test]
    fn doubles_with_any_bounds(x in double(), max_num in prop::option::of(positive()), max_den in prop::option::of(positive())) {
        certify(x, &x.try_into().unwrap(), max_num.as_ref(), max_den.as_ref());
    }

    #[test]
    fn fractions_with_bounds_beside_a_convergent(terms in terms(40), index in any::<prop::sample::Index>(), offset in -1..=1i8, which in 1..4) {
        let (x, convergents) = (naive::value(&terms), naive::convergents(&terms));
        let (num, den) = index.get(&convergents);
        let [max_num, max_den] = [num, den].map(|part| (BigInt::from(part.magnitude().clone()) + offset).max(BigInt::ONE));
        let (max_num, max_den) = ((which != 1).then_some(&max_num), (which != 2).then_some(&max_den));
        certify(&x, &x, max_num, max_den);
        certify(from_terms(terms), &x, max_num, max_den);
    }

    #[test]
    fn fitting_a_type_is_bounding_by_its_range(x in double(), scale in -70..0) {
        fn check<T: mediant::PrimitiveInteger + Clone + Into<BigInt>>(x: f64, min: T, max: T) {
            let (exact, min, max) = (Rational::try_from(x).unwrap(), min.into(), max.into());
            let fitted = fit::<T>(x).map(|fitted| ratio(fitted.numer().clone(), fitted.denom().clone()));
            assert_eq!(fitted, Approx::new().within_type::<T>().best(x));
            if exact < min.clone().into() || exact > max.clone().into() {
                return assert_eq!(kind(fitted), ErrorKind::OutOfRange);
            }
            let max_num = if exact.is_negative() { -min } else { max.clone() };
            assert_eq!(fitted, Approx::new().max_num(max_num).max_den(max).best(exact));
        }
        for x in [x, x * 2f64.powi(scale)] {
            check(x, i8::MIN, i8::MAX);
            check(x, u32::MIN, u32::MAX);
            check(x, i64::MIN, i64::MAX);
            check(x, u128::MIN, u128::MAX);
        }
    }
}

#[test]
fn long_values_with_long_bounds() {
    let x = ratio(-random_bits(1, 60_000), random_bits(2, 59_000));
    for bits in [1, 64, 999, 1001, 3200, 20_000, 58_999, 59_000, 60_001] {
        let bound = random_bits(bits, bits);
        certify(&x, &x, None, Some(&bound));
        certify(&x, &x, Some(&bound), None);
    }
}

#[test]
fn irrationals_answer_as_a_far_convergent_does() {
    for x in ["pi", "-e", "phi", "sqrt(1e-41)", "(-5-sqrt(142))/3"].map(number) {
        let close = x.terms().convergents().nth(900).unwrap().unwrap();
        for bound in
            (1..40).map(BigInt::from).chain([63, 64, 200].map(|bits| random_bits(bits, bits)))
        {
            certify(&x, &close, None, Some(&bound));
            certify(&x, &close, Some(&bound), None);
        }
    }
}

#[test]
fn published_sum_of_best_denominators() {
    let roots =
        (2..=100_000).map(|n| Number::sqrt(n).unwrap()).filter(|root| root.as_rational().is_none());
    let sum: BigInt = roots.map(|root| best_approx(root, 10u64.pow(12)).unwrap().denom()).sum();
    assert_eq!(sum, BigInt::from(57_060_635_927_998_347u64));
}

#[test]
fn the_ends_of_a_type() {
    assert_eq!(fit::<i8>(-128.0), Ok(Ratio::from(-128)));
    assert_eq!(fit::<i8>(127.0), Ok(Ratio::from(127)));
    assert_eq!(fit::<i8>(r("-128/3")), Ok(Ratio::new(-128, 3)));
    assert_eq!(fit::<u8>(-0.0), Ok(Ratio::from(0)));
    assert_eq!(fit::<u8>(Number::PI), Ok(Ratio::new(245, 78)));
    assert_eq!(kind(fit::<i64>(2f64.powi(63))), ErrorKind::OutOfRange);
    assert_eq!(kind(fit::<u8>(number("sqrt(65026)"))), ErrorKind::OutOfRange);
    assert_eq!(
        Approx::new().within_type::<u8>().max_den(10).best(Ratio::new(355, 113)),
        Ok(r("22/7"))
    );
}

#[test]
fn bad_input_is_an_error() {
    for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_eq!(kind(best_approx(x, 10)), ErrorKind::NotFinite);
        let error = best_approx_many(&[vec![0.5; 100], vec![x; 2]].concat(), 10).unwrap_err();
        assert_eq!((error.kind(), error.index()), (ErrorKind::NotFinite, Some(100)));
        assert!(error.to_string().contains("index 100"));
    }
    assert_eq!(kind(best_approx(0.5, 0)), ErrorKind::InvalidArgument);
    assert_eq!(kind(best_approx_many(&[], 0)), ErrorKind::InvalidArgument);
    assert_eq!(kind(Approx::new().max_den(5).max_num(-1).best(0.5)), ErrorKind::InvalidArgument);
    assert_eq!(kind(Approx::new().best(Number::PI)), ErrorKind::Irrational);
    assert_eq!(kind(best_approx(Ratio::new_raw(1, 0), 5)), ErrorKind::DivisionByZero);
}

#[test]
fn a_deviation_is_accurate_however_small() {
    let deviation = Deviation::new(Number::PI, &r("355/113")).unwrap();
    assert_eq!((deviation.side(), deviation.exact()), (Ordering::Greater, None));
    assert_eq!(deviation.to_f64(), 2.667_641_890_624_223e-7);

    let next_to_a_huge_term = from_terms(
        ints(&[0, 2]).into_iter().chain([r("1e500").numer()]).chain(std::iter::repeat(BigInt::ONE)),
    );
    let deviation = Deviation::new(next_to_a_huge_term, &r("1/2")).unwrap();
    assert!((deviation.log10() + 500.0 + 4f64.log10()).abs() < 1e-9);
    assert_eq!(Deviation::new(0.5, &r("1/2")).unwrap().side(), Ordering::Equal);
    assert_eq!(Deviation::new(0.75, &r("1/2")).unwrap().exact(), Some(&r("-1/4")));

    // After a long term, the next convergent alone is too rough.
    for bits in 30..70 {
        let x = from_terms([0, 2, 1u128 << bits].into_iter().chain(std::iter::repeat(1)));
        let difference = r("1/2") - x.terms().convergents().nth(200).unwrap().unwrap();
        assert_eq!(Deviation::new(x, &r("1/2")).unwrap().to_f64(), difference.to_f64());
    }
}
