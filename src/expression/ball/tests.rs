//! A ball must hold the result for every number in its argument, which the public interface, with
//! its spare bits, would seldom notice.

use std::prelude::rust_2024::*;

use num_bigint::BigInt;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Ball, Fault};
use crate::Rational;

type Function = fn(&Ball, &Ball, u64) -> Result<Ball, Fault>;

const FUNCTIONS: [(&str, Function); 18] = [
    ("plus", |x, y, bits| Ok(x.plus(y, bits))),
    ("minus", |x, y, bits| Ok(x.minus(y, bits))),
    ("times", |x, y, bits| Ok(x.times(y, bits))),
    ("over", |x, y, bits| x.over(y, bits)),
    ("power", |x, y, bits| x.power(y, bits)),
    ("abs", |x, _, _| Ok(x.clone().abs())),
    ("sqrt", |x, _, bits| x.root(2, bits)),
    ("cbrt", |x, _, bits| x.root(3, bits)),
    ("short power", |x, _, bits| x.raised(&Rational::new_const(-7, 5), bits)),
    ("long power", |x, _, bits| x.raised(&Rational::new_const(3, 101), bits)),
    ("exp", |x, _, bits| x.exp(bits)),
    ("ln", |x, _, bits| x.ln(bits)),
    ("sin", |x, _, bits| Ok(x.cos_sin(bits)?.y)),
    ("cos", |x, _, bits| Ok(x.cos_sin(bits)?.x)),
    ("tan", |x, _, bits| x.tan(bits)),
    ("atan", |x, _, bits| x.atan(bits)),
    ("asin", |x, _, bits| x.asin(bits)),
    ("acos", |x, _, bits| x.acos(bits)),
];

/// Huge, tiny, near 1 and near π/2, exact or not.
fn ball() -> impl Strategy<Value = Ball> {
    let mid = (any::<i128>(), 0..127u32).prop_map(|(bits, shift)| BigInt::from(bits >> shift));
    let centre = prop_oneof![
        3 => (mid.clone(), -200..30i64).prop_map(|(mid, exponent)| Ball::exact(mid, exponent)),
        3 => (mid.clone(), -4..6i64).prop_map(|(mid, top)| Ball::exact(mid.clone(), top - mid.bits() as i64)),
        1 => mid.clone().prop_map(|offset| Ball::exact((BigInt::ONE << 130) + offset, -130)),
        1 => mid.prop_map(|offset| Ball::exact(Ball::pi(130).mid + offset, -131)),
    ];
    let radius =
        prop_oneof![Just(0), (any::<u32>(), 0..32u32).prop_map(|(bits, shift)| bits >> shift)];
    (centre, radius).prop_map(|(centre, radius)| Ball { radius: radius.into(), ..centre })
}

/// The lower end, the midpoint or the upper end.
fn member(ball: &Ball, side: i8) -> Ball {
    Ball::exact(&ball.mid + BigInt::from(ball.radius.clone()) * side, ball.exponent)
}

fn overlap(a: &Ball, b: &Ball) -> bool {
    let exponent = a.exponent.min(b.exponent);
    let (a, b) = (a.at_exponent(exponent), b.at_exponent(exponent));
    *(a.mid - b.mid).magnitude() <= a.radius + b.radius
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(163), failure_persistence: None, ..ProptestConfig::with_cases(1500) })]

    #[test]
    fn a_rough_ball_overlaps_a_fine_one_for_each_member(x in ball(), y in ball(), sides in [-1..=1i8, -1..=1i8], bits in 16..200u64) {
        for (name, function) in FUNCTIONS {
            match (function(&x, &y, bits), function(&member(&x, sides[0]), &member(&y, sides[1]), 700)) {
                (Ok(rough), Ok(fine)) => prop_assert!(overlap(&rough, &fine), "{}", name),
                (Ok(_), Err(Fault::Undefined(_))) | (Err(Fault::Undefined(_)), Ok(_)) => prop_assert!(false, "{}", name),
                _ => {}
            }
        }
    }

    #[test]
    fn an_exact_argument_loses_few_bits(num in 1..1000i64, bits in 64..3000u64) {
        let x = Ball::of(&Rational::new_const(num, 1001), 2 * bits);
        for (name, function) in FUNCTIONS {
            let result = function(&x, &Ball::pi(2 * bits), bits).unwrap();
            prop_assert!(result.radius_top().is_none_or(|top| top < result.top().max(0) - bits as i64 + 24), "{}", name);
        }
    }
}

#[test]
fn pi_overlaps_itself_at_every_length() {
    let fine = Ball::pi(2000);
    assert!((1..600).all(|bits| overlap(&Ball::pi(bits), &fine)));
}
