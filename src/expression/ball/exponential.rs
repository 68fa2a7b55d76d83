//! exp, ln and powers.

use core::f64::consts::LN_2;

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

use super::arithmetic::Ball;
use super::fault::{Fault, Undefined};
use super::series::{first_piece, pieces, sum};
use crate::Rational;
use crate::limits::MAX_RESULT_BITS;

/// More than the roundings of all the pieces' products can cost.
pub(super) const GUARD_BITS: u64 = 16;

/// An estimate in doubles is cut to this many bits after the point.
pub(super) const ESTIMATE_BITS: i64 = 24;

/// An argument is halved until it is below 2 to minus this power.
const HALVED_BITS: i64 = 8;

/// The highest degree of a root that costs less than a logarithm.
const MAX_ROOT_DEGREE: u32 = 24;

impl Ball {
    /// exp(m + t) = exp(m/2ᵏ)^(2ᵏ)·exp(t), and |exp(t) − 1| ≤ 2|t| for |t| ≤ 1.
    pub(crate) fn exp(&self, precision: u64) -> Result<Self, Fault> {
        if self.is_sharp() && self.top() > i64::from(MAX_RESULT_BITS.ilog2()) + 2 {
            return Err(Fault::OutOfRange);
        }
        self.check_narrow()?;
        let halvings = (self.top() + HALVED_BITS).max(0);
        let working = self.useful_after_point(precision) + halvings as u64 + GUARD_BITS;
        let of_halved = pieces(&self.clone().scaled(-halvings))
            .fold(Self::ONE, |product, piece| {
                product.times(&exp_of_piece(&piece, working), working)
            });
        let of_midpoint = (0..halvings).fold(of_halved, |power, _| power.times(&power, working));
        Ok(of_midpoint.times(&Self::ONE.plus(&self.error().scaled(1), working), precision))
    }

    /// ln x = y + ln(x·exp(−y)) for any y. Taking for y the first piece of x − 1 squares that
    /// difference, so the whole costs one exponential. At the end |ln(1 + δ) − δ| ≤ δ², as
    /// |δ| ≤ 1/2.
    pub(crate) fn ln(&self, precision: u64) -> Result<Self, Fault> {
        match self.sign() {
            Some(Sign::Plus) if self.is_sharp() => {}
            Some(Sign::Plus) | None => return Err(Fault::MaybeUndefined(Undefined::Logarithm)),
            Some(_) => return Err(Fault::Undefined(Undefined::Logarithm)),
        }
        let working = self.useful(precision) + GUARD_BITS;
        let (head, exponent) = self.head();
        let mut total = Self::estimate(libm::log(head) + exponent as f64 * LN_2);
        let mut rest = self.times(&(-total.clone()).exp(working)?, working);
        loop {
            let excess = rest.minus(&Self::ONE, working);
            if !excess.is_sharp() || -2 * excess.top() > working as i64 {
                let error = Self::within(0).times(&excess.times(&excess, GUARD_BITS), GUARD_BITS);
                let last = Some(excess)
                    .filter(|excess| excess.sign() == Some(Sign::NoSign) || excess.top() < 0);
                let last = last.ok_or(Fault::MaybeUndefined(Undefined::Logarithm))?;
                return Ok(total.plus(&last, working).plus(&error, precision));
            }
            let piece = first_piece(&excess);
            rest = rest.times(&exp_of_piece(&-piece.clone(), working), working);
            total = total.plus(&piece, working);
        }
    }

    pub(crate) fn power(&self, exponent: &Self, precision: u64) -> Result<Self, Fault> {
        match (self.sign(), exponent.sign()) {
            (Some(Sign::Plus), _) => self.ln(precision)?.times(exponent, precision).exp(precision),
            (Some(Sign::Minus), _) => Err(Fault::Undefined(Undefined::Power)),
            (Some(Sign::NoSign), Some(Sign::Plus)) => Ok(Self::ZERO),
            (Some(Sign::NoSign), Some(Sign::NoSign)) => Ok(Self::ONE),
            (Some(Sign::NoSign), Some(Sign::Minus)) => Err(Fault::Undefined(Undefined::Division)),
            (Some(Sign::NoSign), None) => Err(Fault::MaybeUndefined(Undefined::Division)),
            (None, _) => Err(Fault::MaybeUndefined(Undefined::Power)),
        }
    }

    /// A power whose exponent is a fraction, so that an odd root of a negative number is real.
    pub(crate) fn raised(&self, exponent: &Rational, precision: u64) -> Result<Self, Fault> {
        let (num, den) = (exponent.numer(), exponent.denom());
        if let (Some(count), Some(degree @ ..=MAX_ROOT_DEGREE)) =
            (num.magnitude().to_u32(), den.to_u32())
        {
            let working = precision + u64::from(u32::BITS);
            let root = if degree == 1 { self.clone() } else { self.root(degree, working)? };
            let power =
                (0..u32::BITS - count.leading_zeros()).rev().fold(Self::ONE, |power, bit| {
                    let square = power.times(&power, working);
                    if count >> bit & 1 == 1 { square.times(&root, working) } else { square }
                });
            return if exponent.is_negative() {
                Self::ONE.over(&power, precision)
            } else {
                Ok(power)
            };
        }
        if self.sign() != Some(Sign::Minus) {
            return self.power(&Self::of(exponent, precision), precision);
        }
        if !den.bit(0) {
            return Err(Fault::Undefined(Undefined::EvenRoot));
        }
        let magnitude = (-self.clone()).raised(exponent, precision)?;
        Ok(if num.bit(0) { -magnitude } else { magnitude })
    }

    /// An exact number near a double.
    pub(super) fn estimate(x: f64) -> Self {
        Self::exact(
            BigInt::from(libm::round(libm::ldexp(x, ESTIMATE_BITS as i32)) as i64),
            -ESTIMATE_BITS,
        )
    }

    /// Fails unless the radius is below 1/256.
    pub(super) fn check_narrow(&self) -> Result<(), Fault> {
        match self.radius_top().map(|top| top + 8) {
            Some(missing @ 1..) => Err(Fault::Imprecise(missing as u64)),
            _ => Ok(()),
        }
    }
}

fn exp_of_piece(piece: &Ball, precision: u64) -> Ball {
    sum(piece, |index| index, precision)
}
