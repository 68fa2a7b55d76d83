use std::hash::{BuildHasher, RandomState};

use itertools::Itertools;
use mediant::num_bigint::BigInt;
use mediant::num_rational::{BigRational, Ratio};
use mediant::{ErrorKind, Rational};
use num_traits::{CheckedDiv, FromPrimitive, Inv, Num, Pow, Signed, ToPrimitive};
use proptest::prelude::*;

use crate::support::*;

fn parts(x: &Rational) -> (BigInt, BigInt) {
    (x.numer(), x.denom())
}

fn agrees_with_num_rational(a: &Rational, b: &Rational) {
    let (x, y) = (BigRational::from(a), BigRational::from(b));
    // Comparing with a fresh value also checks that there is one representation.
    let check = |ours: Rational, theirs: BigRational| {
        assert_eq!(parts(&ours), theirs.clone().into_raw(), "{a} and {b}");
        assert_eq!(ours, Rational::from(theirs));
    };
    check(a + b, &x + &y);
    check(a - b, &x - &y);
    check(a * b, &x * &y);
    check(-a, -&x);
    check(a.abs(), x.abs());
    check(a.signum(), x.signum());
    check(a.floor(), x.floor());
    check(a.ceil(), x.ceil());
    check(a.trunc(), x.trunc());
    check(a.fract(), x.fract());
    check(a.round(), if a.denom() == 2.into() { x.trunc() } else { x.round() });
    check(a.mediant(b), BigRational::new(x.numer() + y.numer(), x.denom() + y.denom()));
    assert_eq!(a.cmp(b), (x.numer() * y.denom()).cmp(&(y.numer() * x.denom())));
    assert_eq!(a == b, parts(a) == parts(b));
    if !b.is_zero() {
        check(a / b, &x / &y);
        check(a % b, &x % &y);
        check(b.pow(-3), y.pow(-3));
        let (gcd, lcm) = (a.gcd(b), a.lcm(b));
        assert_eq!(num_integer::gcd((a / &gcd).numer(), (b / &gcd).numer()), BigInt::ONE);
        assert!((a / &gcd).is_integer() && (b / &gcd).is_integer());
        assert_eq!(gcd * lcm, (a * b).abs());
    }
}

#[test]
fn all_small_pairs() {
    for (a, b) in small_fractions(7).iter().cartesian_product(&small_fractions(7)) {
        agrees_with_num_rational(a, b);
    }
}

#[test]
fn all_pairs_at_the_ends_of_the_words() {
    let nums = [i64::MIN, i64::MIN + 1, -1, 0, 2, i64::MAX - 1, i64::MAX];
    let dens = [1, 2, 1 << 63, u64::MAX - 2, u64::MAX - 1, u64::MAX];
    let values =
        nums.into_iter().cartesian_product(dens).map(|(num, den)| ratio(num, den)).collect_vec();
    for (a, b) in values.iter().cartesian_product(&values) {
        agrees_with_num_rational(a, b);
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn pairs_around_word_boundaries(a in fraction(), b in fraction()) {
        agrees_with_num_rational(&a, &b);
    }

    #[test]
    fn common_factors_cancel(num in integer(), den in positive(), factor in positive()) {
        let reduced = ratio(&num * &factor, -&den * &factor);
        prop_assert_eq!(parts(&reduced), BigRational::new(-num, den).into_raw());
    }
}

#[test]
fn long_values_around_the_division_shortcut() {
    for (seed, (den_bits, extra)) in [4000, 4096, 4097, 9000]
        .into_iter()
        .cartesian_product([0, 1, 63, 64, 3000, 9000])
        .enumerate()
    {
        let (den, quotient) = (random_bits(seed as u64, den_bits), random_bits(7, extra + 1));
        for remainder in [BigInt::ZERO, BigInt::ONE, &den - 1] {
            assert_eq!(ratio(&quotient * &den + remainder, den.clone()).floor().numer(), quotient);
        }
    }
}

/// Products change method at 300 words, and digit length as they grow. Numbers of all
/// ones give the largest sums in a convolution.
#[test]
fn long_products_and_quotients_match_num_bigint() {
    let lengths = [19_199, 19_200, 19_201, 36_480, 36_481, 138_240, 138_241, 522_240, 1_966_080];
    for (a_bits, b_bits) in
        lengths.into_iter().flat_map(|bits| [(bits, bits), (bits, 19_200), (bits + 130, 4097)])
    {
        let ones = |bits: u64| (BigInt::ONE << bits) - 1u8;
        for (a, b) in
            [(ones(a_bits), ones(b_bits)), (random_bits(1, a_bits), random_bits(2, b_bits))]
        {
            let product = &a * &b;
            assert!((Rational::from(a.clone()) * b.clone()).numer() == product);
            let quotient = (Rational::from(product + 1u8) / b).floor();
            assert!(quotient.numer() == a);
        }
    }
}

#[test]
fn takes_two_words() {
    assert_eq!(size_of::<Rational>(), 16);
}

#[test]
fn cases_that_broke_other_libraries() {
    assert_eq!(ratio(i64::MIN, i64::MIN), Rational::ONE);
    assert_eq!(Rational::from(i64::MIN) / Rational::from(i64::MIN), Rational::ONE);
    assert_eq!(ratio(i64::MAX - 1, i64::MAX).ceil(), Rational::ONE);
    assert!(r("3/2") < Rational::from(i64::MAX));

    let (num, den) = (BigInt::from(29).pow(20_000u32), BigInt::from(28).pow(20_000u32));
    let (a, b) = (ratio(num.clone(), den.clone()), ratio(num + 1, den + 1));
    let hasher = RandomState::new();
    assert!(a > b && a != b);
    assert_ne!(hasher.hash_one(&a), hasher.hash_one(&b));
    assert_eq!(hasher.hash_one(&a), hasher.hash_one(Rational::pow(&r("29/28"), 20_000)));
}

#[test]
fn mixes_with_integers() {
    let mut x = 1u8 - r("1/3") * 2u8 + &r("1/6") / 5usize;
    assert_eq!(x, r("11/30"));
    x *= 30;
    x %= r("3");
    x -= &r("1/2");
    x += u128::MAX;
    x /= -1i64;
    assert_eq!(-x - u128::MAX, r("3/2"));
    assert_eq!((1..=4).map(|k| ratio(1, k)).sum::<Rational>(), r("25/12"));
    assert_eq!([r("2/3"), r("9/4")].iter().sum::<Rational>(), r("35/12"));
    assert_eq!([r("2/3"), r("9/4")].iter().product::<Rational>(), r("3/2"));
    assert_eq!([r("2/3"), r("9/4")].into_iter().product::<Rational>(), r("3/2"));
}

#[test]
fn checked_twins_do_not_panic() {
    let zero = Rational::ZERO;
    for x in [r("1/2"), r("1e30")] {
        assert_eq!((x.checked_div(&zero), x.checked_rem(&zero)), (None, None));
    }
    assert_eq!(
        (zero.checked_recip(), zero.checked_pow(-1), zero.checked_pow(0)),
        (None, None, Some(r("1")))
    );
    assert_eq!(r("3/2").checked_pow(i32::MAX), None);
    assert_eq!(r("-1").checked_pow(i32::MIN), Some(r("1")));
    assert_eq!(kind(Rational::new(1, 0)), ErrorKind::DivisionByZero);
}

#[test]
#[should_panic(expected = "divide by zero")]
fn dividing_by_zero_panics() {
    let _ = r("1/2") / 0;
}

#[test]
fn ratios_are_normalised_or_refused() {
    assert_eq!(Rational::try_from(Ratio::new_raw(6, -4)), Ok(r("-3/2")));
    assert_eq!(Rational::from(BigRational::new_raw(6.into(), (-4).into())), r("-3/2"));
    assert_eq!(kind(Rational::try_from(Ratio::new_raw(1u8, 0))), ErrorKind::DivisionByZero);
    assert_eq!(Ratio::<i8>::try_from(r("-128/127")), Ok(Ratio::new(-128, 127)));
    assert_eq!(Ratio::<u128>::try_from(&ratio(u128::MAX, 2)), Ok(Ratio::new(u128::MAX, 2)));
    assert_eq!(kind(Ratio::<i8>::try_from(r("1/128"))), ErrorKind::OutOfRange);
    assert_eq!(kind(Ratio::<u8>::try_from(r("-1"))), ErrorKind::OutOfRange);
    assert_eq!(["255", "256", "1/2"].map(|x| u8::try_from(r(x)).ok()), [Some(255), None, None]);
}

#[test]
fn works_in_generic_numeric_code() {
    fn mean<T: Num + FromPrimitive>(values: Vec<T>) -> T {
        let count = T::from_usize(values.len()).unwrap();
        values.into_iter().fold(T::zero(), T::add) / count
    }
    assert_eq!(mean(vec![r("1/2"), r("1/3")]), r("5/12"));
    assert_eq!(Rational::from_str_radix("-ff/10", 16), Ok(r("-255/16")));
    assert_eq!(kind(Rational::from_str_radix("1", 37)), ErrorKind::InvalidArgument);
    assert_eq!(
        (r("-7/2").to_i64(), r("-7/2").to_u64(), r("1e30").to_u128()),
        (Some(-3), None, Some(10u128.pow(30)))
    );
    assert_eq!((r("2/3").inv(), Pow::pow(r("2/3"), -2)), (r("3/2"), r("9/4")));
    assert_eq!((r("1").abs_sub(&r("3")), r("3").abs_sub(&r("1"))), (r("0"), r("2")));
    assert_eq!(CheckedDiv::checked_div(&r("1"), &r("0")), None);
    assert_eq!(Rational::from_f32(0.5), Some(r("1/2")));
}

#[test]
fn checked_pow_stops_exactly_at_the_limit() {
    let limit = mediant::limits::MAX_RESULT_BITS;
    let bits = |base, exponent: u64| {
        r(base).checked_pow(exponent as i32).map(|power| power.numer().max(power.denom()).bits())
    };
    assert_eq!(bits("2", limit - 1), Some(limit));
    assert_eq!([bits("2", limit), bits("1/2", limit), bits("-4", limit / 2)], [None; 3]);
}

#[test]
fn long_sums_and_products_match_a_plain_fold() {
    let long = |seed| ratio(random_bits(seed, 3000), random_bits(seed + 1, 2000));
    let values: Vec<_> = (1..2500)
        .map(|k| if k % 700 == 0 { -long(k) } else { ratio(k % 5 + 1, k) })
        .chain([long(700), long(700).recip()])
        .collect();
    for count in [0, 1, 699, 700, 701, values.len()] {
        let values = &values[..count];
        assert!(values.iter().sum::<Rational>() == values.iter().fold(r("0"), |a, b| a + b));
        assert!(values.iter().product::<Rational>() == values.iter().fold(r("1"), |a, b| a * b));
    }
}

#[test]
fn lopsided_products_match_num_bigint() {
    for long_bits in [319_999, 320_000, 320_001, 480_000, 1_000_003] {
        let short = random_bits(1, 20_000);
        for long in
            [random_bits(2, long_bits), (BigInt::ONE << long_bits) - 1, BigInt::ONE << long_bits]
        {
            assert!((Rational::from(long.clone()) * short.clone()).numer() == long * &short);
        }
    }
}

#[test]
fn parts_come_as_machine_integers_or_not_at_all() {
    assert_eq!(r("-128/127").to_parts::<i8>(), Ok((-128, 127)));
    assert_eq!(r("1/1e30").to_parts::<u128>(), Ok((1, 10u128.pow(30))));
    for x in ["128/127", "1/128"] {
        assert_eq!(kind(r(x).to_parts::<i8>()), ErrorKind::OutOfRange);
    }
    assert_eq!(kind(r("-1/2").to_parts::<u64>()), ErrorKind::OutOfRange);
}

#[test]
fn a_constant_is_in_lowest_terms() {
    const THIRD: Rational = Rational::new_const(-2, 6);
    assert_eq!(THIRD, r("-1/3"));
    for (num, den) in
        itertools::iproduct!([i64::MIN, -6, 0, 1, i64::MAX], [1, 4, 1 << 63, u64::MAX])
    {
        assert_eq!(Rational::new_const(num, den), ratio(num, den));
    }
}

#[test]
fn a_borrowed_whole_number_converts() {
    assert_eq!(i64::try_from(&r("-7")), Ok(-7));
    assert_eq!(BigInt::try_from(&r("1e30")), Ok(BigInt::from(10u128.pow(30))));
    assert_eq!(kind(u8::try_from(&r("256"))), ErrorKind::OutOfRange);
    assert_eq!(kind(BigInt::try_from(&r("1/2"))), ErrorKind::OutOfRange);
}
