//! Narrowing a ball around a simple root of a polynomial.
//!
//! If a ball X with midpoint m holds a root r, then P(m) = P′(ξ)·(m − r) for some ξ in X. So the ball
//! m − P(m)/P′(X) holds r too, and its radius is about the square of that of X.

use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};

use super::arithmetic::Ball;
use super::fault::Fault;

/// The bits that a first step must gain. If a later step gains none, that is reported as a fault.
const FIRST_GAIN: u64 = 8;

/// A ball around a root, from which the steps converge.
#[derive(Clone, Debug)]
pub(crate) struct Newton {
    coefficients: Vec<BigInt>,
    start: Ball,
    /// Extra bits for what evaluating the polynomial loses. They affect only speed.
    guard: u64,
}

impl Newton {
    /// From `start`·2^`exponent` to one unit more, there must be a root. Returns `None` if that is too
    /// wide.
    pub(crate) fn new(coefficients: &[BigInt], start: &BigInt, exponent: i64) -> Option<Self> {
        let start =
            Ball { mid: (start << 1u8) + 1u8, radius: BigUint::ONE, exponent: exponent - 1 };
        let guard = 2 * start.mid.bits() + 64;
        let newton =
            start.is_sharp().then(|| Self { coefficients: coefficients.into(), start, guard })?;
        let next = newton.step(&newton.start, 2 * guard).ok()?;
        (known_bits(&next) >= known_bits(&newton.start) + FIRST_GAIN)
            .then_some(Self { start: next, ..newton })
    }

    pub(crate) fn ball(&self, precision: u64) -> Result<Ball, Fault> {
        let mut ball = if precision > 4 * self.guard {
            self.ball(precision / 2 + self.guard)?
        } else {
            self.start.clone()
        };
        while known_bits(&ball) < precision {
            let next = self.step(&ball, precision + self.guard)?;
            if known_bits(&next) <= known_bits(&ball) {
                return Err(Fault::Imprecise(self.guard));
            }
            ball = next;
        }
        Ok(ball)
    }

    fn step(&self, ball: &Ball, precision: u64) -> Result<Ball, Fault> {
        let horner = |x: &Ball, coefficients: &mut dyn Iterator<Item = BigInt>| {
            coefficients.fold(Ball::ZERO, |sum, a| {
                sum.times(x, precision).plus(&Ball::exact(a, 0), precision)
            })
        };
        let mid = Ball::exact(ball.mid.clone(), ball.exponent);
        let value = horner(&mid, &mut self.coefficients.iter().rev().cloned());
        let slopes = self.coefficients.iter().enumerate().skip(1).map(|(power, a)| a * power);
        Ok(mid.minus(&value.over(&horner(ball, &mut slopes.rev()), precision)?, precision))
    }
}

fn known_bits(ball: &Ball) -> u64 {
    ball.radius_top().map_or(u64::MAX, |radius| ball.top().abs_diff(radius))
}
