//! Arithmetic as real programs meet it: shared factors, unequal lengths and powers of two.

use itertools::iproduct;
use mediant::Rational;
use mediant::num_bigint::BigInt;
use mediant::num_rational::BigRational;
use num_traits::{Euclid, MulAdd, Signed, ToPrimitive, Zero};
use proptest::prelude::*;

use crate::support::*;

#[track_caller]
fn same(ours: Rational, theirs: BigRational) {
    assert_eq!((ours.numer(), ours.denom()), theirs.clone().into_raw());
    // This holds only if both have the same representation.
    assert_eq!(ours, Rational::from(theirs));
}

fn check(a: &BigRational, b: &BigRational) {
    let [x, y] = [a, b].map(|ratio| Rational::from(ratio.clone()));
    same(&x + &y, a + b);
    same(&x - &y, a - b);
    same(&x * &y, a * b);
    same(x.mediant(&y), BigRational::new(a.numer() + b.numer(), a.denom() + b.denom()));
    if !b.is_zero() {
        same(&x / &y, a / b);
    }
}

fn at_word_boundaries() -> Vec<BigRational> {
    let edges = iproduct!([1u32, 21, 63, 64, 128], -1..=1)
        .map(|(bits, offset)| (BigInt::ONE << bits) + offset);
    let parts: Vec<BigInt> = edges.collect();
    let signed = iproduct!(&parts, &parts, [1, -1])
        .map(|(num, den, sign)| BigRational::new(num * sign, den.clone()));
    signed.chain([BigRational::zero()]).collect()
}

#[test]
fn operators_at_word_boundaries() {
    let values = at_word_boundaries();
    iproduct!(&values, values.iter().step_by(5)).for_each(|(a, b)| check(a, b));
}

#[test]
fn short_methods_at_word_boundaries() {
    for a in at_word_boundaries() {
        let x = Rational::from(a.clone());
        let ours = [-&x, x.abs(), x.signum(), x.trunc(), x.fract(), x.floor(), x.ceil()];
        let theirs = [-&a, a.abs(), a.signum(), a.trunc(), a.fract(), a.floor(), a.ceil()];
        ours.into_iter().zip(theirs).for_each(|(ours, theirs)| same(ours, theirs));
        let whole = a.to_integer();
        assert_eq!(
            (x.to_i64(), x.to_u64(), x.to_i128(), x.to_u128()),
            (whole.to_i64(), whole.to_u64(), whole.to_i128(), whole.to_u128())
        );
        assert_eq!(x.to_integer(), whole);
        for exponent in
            [-3, -1, 0, 1, 2, 3, 31, 32, 63].into_iter().filter(|&n| n >= 0 || !a.is_zero())
        {
            same(x.pow(exponent), a.pow(exponent));
        }
    }
}

/// Lengths on both sides of each change of method, with words that make carries run far.
fn factor() -> impl Strategy<Value = BigInt> {
    let word = prop_oneof![3 => any::<u32>(), 1 => Just(0), 1 => Just(u32::MAX)];
    let length = prop_oneof![6 => 0..7usize, 2 => 20..28usize, 1 => 44..54usize];
    (
        length.prop_flat_map(move |length| prop::collection::vec(word.clone(), length)),
        prop_oneof![Just(0u32), 0..140u32],
    )
        .prop_map(|(words, twos)| {
            BigInt::new(num_bigint::Sign::Plus, words).max(BigInt::ONE) << twos
        })
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn values_that_share_factors([p, q, r, s, shared, crossed] in prop::array::uniform(factor()), is_negative: bool) {
        let a = BigRational::new(if is_negative { -p } else { p } * &crossed, q * &shared);
        let b = BigRational::new(r, s * shared * crossed);
        check(&a, &b);
        // Here the sum cancels most of the denominator.
        check(&(&a + &b), &b);
    }
}

#[test]
fn a_shared_factor_on_both_sides_of_the_longest_exact_division() {
    for words in [199, 200, 201] {
        let [shared, other] =
            [3u8, 5].map(|base| BigInt::from(base).pow(words * 41) >> (words / 2) | BigInt::ONE);
        check(
            &BigRational::new_raw(&shared * &other, 2.into()),
            &BigRational::new_raw(1.into(), shared),
        );
    }
}

#[test]
fn integers_of_every_kind_are_operands() {
    let (x, k, big) = (r("1/6"), &3i64, BigInt::from(3));
    assert_eq!(
        [k * &x, k * x.clone(), &big * &x, big.clone() * &x, &x * big],
        [(); 5].map(|()| r("1/2"))
    );
}

/// A second `From<&T>`, or an operator for another reference, would make these ambiguous.
#[test]
fn a_reference_on_the_right_is_inferred_to_be_a_rational() {
    let x = r("1/6");
    assert_eq!(&x + &"1/3".parse().unwrap(), &x * &3.into());
    assert_eq!(&x / &[&x, &x].into_iter().sum(), r("1/2"));
}

#[test]
fn euclidean_division_leaves_a_remainder_that_is_not_negative() {
    let values = small_fractions(5);
    for (x, y) in iproduct!(&values, &values).filter(|(_, y)| !y.is_zero()) {
        let (quotient, remainder) = (x.div_euclid(y), x.rem_euclid(y));
        assert!(quotient.is_integer() && !remainder.is_negative() && remainder < y.abs());
        assert_eq!(quotient.mul_add(y.clone(), remainder), *x);
    }
}
