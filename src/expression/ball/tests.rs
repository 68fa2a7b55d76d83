//! A ball must hold the result for every number in its argument, which the public interface, with
//! its spare bits, would seldom notice.

use std::prelude::rust_2024::*;

use itertools::iproduct;
use num_bigint::{BigInt, Sign};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Ball, Fault};
use crate::Rational;

type Function = fn(&Ball, &Ball, u64) -> Result<Ball, Fault>;
type Twin = fn(f64, f64) -> f64;

#[rustfmt::skip]
const FUNCTIONS: [(&str, Function, Twin); 21] = [
    ("plus", |x, y, bits| Ok(x.plus(y, bits)), |x, y| x + y),
    ("minus", |x, y, bits| Ok(x.minus(y, bits)), |x, y| x - y),
    ("times", |x, y, bits| Ok(x.times(y, bits)), |x, y| x * y),
    ("over", |x, y, bits| x.over(y, bits), |x, y| x / y),
    ("power", |x, y, bits| x.power(y, bits), f64::powf),
    ("abs", |x, _, _| Ok(x.clone().abs()), |x, _| x.abs()),
    ("sqrt", |x, _, bits| x.root(2, bits), |x, _| x.sqrt()),
    ("cbrt", |x, _, bits| x.root(3, bits), |x, _| x.cbrt()),
    ("short power", |x, _, bits| x.raised(&Rational::new_const(-7, 5), bits), |x, _| x.abs().powf(-7.0 / 5.0).copysign(x)),
    ("long power", |x, _, bits| x.raised(&Rational::new_const(3, 101), bits), |x, _| x.abs().powf(3.0 / 101.0).copysign(x)),
    ("exp", |x, _, bits| x.exp(bits), |x, _| x.exp()),
    ("ln", |x, _, bits| x.ln(bits), |x, _| x.ln()),
    ("sin", |x, _, bits| Ok(x.cos_sin(bits)?.y), |x, _| x.sin()),
    ("cos", |x, _, bits| Ok(x.cos_sin(bits)?.x), |x, _| x.cos()),
    ("tan", |x, _, bits| x.tan(bits), |x, _| x.tan()),
    ("atan", |x, _, bits| x.atan(bits), |x, _| x.atan()),
    ("asin", |x, _, bits| x.asin(bits), |x, _| x.asin()),
    ("acos", |x, _, bits| x.acos(bits), |x, _| x.acos()),
    ("sinh", |x, _, bits| Ok(x.cosh_sinh(bits)?.y), |x, _| x.sinh()),
    ("cosh", |x, _, bits| Ok(x.cosh_sinh(bits)?.x), |x, _| x.cosh()),
    ("tanh", |x, _, bits| x.tanh(bits), |x, _| x.tanh()),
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

/// Short enough that one unit matters, and that doubles are a twin with bits to spare.
fn small_balls(most: i16, exponents: &[i64]) -> Vec<Ball> {
    iproduct!(-most..=most, 0..=4u8, exponents)
        .map(|(mid, radius, &exponent)| Ball { mid: mid.into(), radius: radius.into(), exponent })
        .collect()
}

fn members(ball: &Ball) -> [f64; 3] {
    [-1, 0, 1].map(|side| Rational::dyadic(member(ball, side).mid, ball.exponent).to_f64())
}

#[track_caller]
fn check_against_doubles(functions: &[(&str, Function, Twin)], x: &Ball, y: &Ball, bits: u64) {
    for (name, function, twin) in functions {
        let mut values = iproduct!(members(x), members(y)).map(|(x, y)| twin(x, y));
        let is_right = match function(x, y, bits) {
            Ok(result) => {
                let [low, _, high] = members(&result);
                let slack = |value: f64| 1e-14 * value.abs();
                values.all(|value| low - slack(value) <= value && value <= high + slack(value))
            }
            // A whole power of a negative number is left to `raised`.
            Err(Fault::Undefined(_)) => *name == "power" || values.all(|value| !value.is_finite()),
            Err(_) => x.radius_top().or(y.radius_top()).is_some() || bits < 16,
        };
        assert!(is_right, "{name} of {x:?} and {y:?} at {bits} bits");
    }
}

#[test]
fn each_operator_holds_its_value_on_all_small_balls() {
    let balls = small_balls(7, &[-2, 0, 1]);
    for (x, y, bits) in iproduct!(&balls, &balls, [3, 4, 16]) {
        check_against_doubles(&FUNCTIONS[..5], x, y, bits);
    }
}

#[test]
fn each_function_holds_its_value_on_all_small_balls() {
    for (x, bits) in iproduct!(small_balls(20, &[-12, -4, -1, 0]), [3, 4, 5, 16, 30]) {
        check_against_doubles(&FUNCTIONS[5..], &x, &Ball::ONE, bits);
    }
}

/// Long midpoints at short precisions leave the series' tails and the last rounding no slack.
#[test]
fn each_function_holds_its_value_on_all_exact_balls_of_nine_bits() {
    for (mid, exponent, bits) in iproduct!(-512..=512, [-11, -8], [3, 4]) {
        let x = Ball::exact(mid.into(), exponent);
        check_against_doubles(&FUNCTIONS[5..], &x, &Ball::ONE, bits);
    }
}

#[test]
fn a_sign_and_a_top_are_true_of_all_small_balls() {
    for ball in small_balls(9, &[-3, 2]) {
        let [low, _, high] = members(&ball);
        let sign = [Sign::Minus, Sign::NoSign, Sign::Plus]
            .into_iter()
            .zip([high < 0.0, low == 0.0 && high == 0.0, low > 0.0])
            .find_map(|(sign, is_shared)| is_shared.then_some(sign));
        assert_eq!(ball.sign(), sign, "{ball:?}");
        assert!(high.max(-low) < 2f64.powi(ball.top() as i32), "{ball:?}");
    }
}

#[test]
fn a_ball_around_zero_has_a_root_where_all_of_it_does() {
    let around_zero = Ball::within(-40);
    assert!(around_zero.root(3, 64).is_ok_and(|root| root.top() < -8));
    assert!(matches!(around_zero.root(2, 64), Err(Fault::MaybeUndefined(_))));
    assert!(around_zero.abs().root(2, 64).is_ok_and(|root| root.top() < -15));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(163), failure_persistence: None, ..ProptestConfig::with_cases(1500) })]

    #[test]
    fn a_rough_ball_overlaps_a_fine_one_for_each_member(x in ball(), y in ball(), sides in [-1..=1i8, -1..=1i8], bits in 16..200u64) {
        for (name, function, _) in FUNCTIONS {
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
        for (name, function, _) in FUNCTIONS {
            let result = function(&x, &Ball::pi(2 * bits), bits).unwrap();
            prop_assert!(result.radius_top().is_none_or(|top| top < result.top().max(0) - bits as i64 + 12), "{}", name);
        }
    }
}

#[test]
fn pi_overlaps_itself_at_every_length() {
    let fine = Ball::pi(2000);
    assert!((1..600).all(|bits| overlap(&Ball::pi(bits), &fine)));
}
