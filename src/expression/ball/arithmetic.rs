//! Balls, and their sums, products, quotients and roots.

use core::ops::{Neg, RangeInclusive};

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{ToPrimitive, Zero};

use super::fault::{Fault, Undefined};
use crate::Rational;
use crate::integer::{Natural, floor_divide, iroot, signed_product};

/// A radius is kept to this many bits, so no more bits of a midpoint are uncertain.
const RADIUS_BITS: u64 = 32;

/// The numbers within `radius` of `mid`, both in units of 2^`exponent`.
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    pub(super) mid: BigInt,
    pub(super) radius: BigUint,
    pub(super) exponent: i64,
}

impl Ball {
    pub(super) const ZERO: Self = Self::exact(BigInt::ZERO, 0);
    pub(crate) const ONE: Self = Self::exact(BigInt::ONE, 0);

    pub(super) const fn exact(mid: BigInt, exponent: i64) -> Self {
        Self { mid, radius: BigUint::ZERO, exponent }
    }

    /// The numbers of magnitude at most 2^`exponent`.
    pub(super) const fn within(exponent: i64) -> Self {
        Self { mid: BigInt::ZERO, radius: BigUint::ONE, exponent }
    }

    pub(crate) fn of(x: &Rational, precision: u64) -> Self {
        let [num, den] = [x.numer(), x.denom()].map(|part| Self::exact(part, 0).rounded(precision));
        if x.is_integer() { num } else { num.over_nonzero(&den, precision) }
    }

    /// The ends, cut to about `precision` bits after the point and any leading zeros.
    pub(crate) fn ends(&self, precision: u64) -> RangeInclusive<Rational> {
        let lead = if self.sign().is_some() { self.top().min(0) } else { 0 };
        let Self { mid, radius, exponent } =
            self.at_exponent(self.exponent.max(lead - precision as i64 - 2));
        let radius = BigInt::from(radius);
        Rational::dyadic(&mid - &radius, exponent)..=Rational::dyadic(mid + radius, exponent)
    }

    /// The sign that every number in the ball has, if there is one.
    pub(crate) fn sign(&self) -> Option<Sign> {
        (self.radius.is_zero() || *self.mid.magnitude() > self.radius).then(|| self.mid.sign())
    }

    /// Every number in the ball is below 2 to this power in magnitude.
    pub(crate) fn top(&self) -> i64 {
        self.exponent
            + self.mid.bits().max(self.radius.bits()) as i64
            + i64::from(!self.radius.is_zero())
    }

    /// The radius is below 2 to this power. It is `None` for an exact number.
    pub(crate) fn radius_top(&self) -> Option<i64> {
        (!self.radius.is_zero()).then(|| self.exponent + self.radius.bits() as i64)
    }

    /// Whether the radius is under 1/128 of the midpoint, so that [`Self::top`] is tight.
    pub(crate) fn is_sharp(&self) -> bool {
        self.mid.bits() >= if self.radius.is_zero() { 1 } else { self.radius.bits() + 8 }
    }

    /// As much of `precision` as is worth computing from this ball.
    pub(super) fn useful(&self, precision: u64) -> u64 {
        if self.radius.is_zero() { precision } else { precision.min(self.mid.bits() + RADIUS_BITS) }
    }

    /// The same for a function that keeps absolute errors, and not relative ones.
    pub(super) fn useful_after_point(&self, precision: u64) -> u64 {
        self.radius_top()
            .map_or(precision, |top| precision.min(top.min(0).unsigned_abs() + RADIUS_BITS))
    }

    /// The midpoint's leading bits as a double, and their exponent.
    pub(super) fn head(&self) -> (f64, i64) {
        let dropped = self.mid.bits().saturating_sub(62);
        ((&self.mid >> dropped).to_i64().unwrap_or(0) as f64, self.exponent + dropped as i64)
    }

    /// The radius alone, around zero.
    pub(super) fn error(&self) -> Self {
        Self { mid: BigInt::ZERO, radius: self.radius.clone(), exponent: self.exponent }
    }

    /// Times 2^`power`.
    pub(super) fn scaled(self, power: i64) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    /// A shift to the right takes under a unit from the midpoint, and as much from the radius.
    pub(crate) fn at_exponent(&self, exponent: i64) -> Self {
        let shift = exponent.abs_diff(self.exponent);
        if exponent <= self.exponent {
            return Self { mid: &self.mid << shift, radius: &self.radius << shift, exponent };
        }
        let loses = |zeros: Option<u64>| u8::from(zeros.is_some_and(|zeros| zeros < shift));
        let lost = loses(self.mid.trailing_zeros()) + loses(self.radius.trailing_zeros());
        Self { mid: &self.mid >> shift, radius: (&self.radius >> shift) + lost, exponent }
    }

    pub(super) fn rounded(self, precision: u64) -> Self {
        let noise = match self.radius.bits() {
            0 => self.mid.trailing_zeros().unwrap_or(0),
            bits => bits.saturating_sub(RADIUS_BITS),
        };
        match self.mid.bits().saturating_sub(precision).max(noise) {
            0 if self.sign() == Some(Sign::NoSign) => Self::ZERO,
            0 => self,
            shift => self.at_exponent(self.exponent + shift as i64),
        }
    }

    pub(crate) fn plus(&self, other: &Self, precision: u64) -> Self {
        for (zero, rest) in [(self, other), (other, self)] {
            if zero.sign() == Some(Sign::NoSign) {
                return rest.clone().rounded(precision);
            }
        }
        // What is far below the larger's last bit joins the radius, and costs no long shift.
        let last_needed = self.top().max(other.top()) - (precision + RADIUS_BITS) as i64;
        let exponent = self.exponent.min(other.exponent).max(last_needed);
        let (a, b) = (self.at_exponent(exponent), other.at_exponent(exponent));
        Self { mid: a.mid + b.mid, radius: a.radius + b.radius, exponent }.rounded(precision)
    }

    pub(crate) fn minus(&self, other: &Self, precision: u64) -> Self {
        self.plus(&-other.clone(), precision)
    }

    /// |(a + s)(b + t) − ab| ≤ |a||t| + |s|(|b| + |t|).
    pub(crate) fn times(&self, other: &Self, precision: u64) -> Self {
        let radius = self.mid.magnitude() * &other.radius
            + (other.mid.magnitude() + &other.radius) * &self.radius;
        Self {
            mid: signed_product(&self.mid, &other.mid),
            radius,
            exponent: self.exponent + other.exponent,
        }
        .rounded(precision)
    }

    pub(crate) fn over(&self, divisor: &Self, precision: u64) -> Result<Self, Fault> {
        match divisor.sign() {
            Some(Sign::NoSign) => Err(Fault::Undefined(Undefined::Division)),
            Some(_) => Ok(self.over_nonzero(divisor, precision)),
            None => Err(Fault::MaybeUndefined(Undefined::Division)),
        }
    }

    /// |(a + s)/(b + t) − a/b| ≤ (|s| + |a/b||t|)/(|b| − |t|), and the quotient's floor adds a unit.
    pub(super) fn over_nonzero(&self, divisor: &Self, precision: u64) -> Self {
        let precision = self.useful(divisor.useful(precision));
        let length = self.mid.bits().max(self.radius.bits());
        let shift = (precision + divisor.mid.bits() + 1).saturating_sub(length);
        let (mid, remainder) = floor_divide(&(&self.mid << shift), divisor.mid.magnitude());
        let spread = (&self.radius << shift) + (mid.magnitude() + 1u8) * &divisor.radius;
        let mut radius = BigUint::from(!remainder.is_zero());
        if !spread.is_zero() {
            radius += spread.divide(&(divisor.mid.magnitude() - &divisor.radius)).0 + 1u8;
        }
        let quotient =
            Self { mid, radius, exponent: self.exponent - divisor.exponent - shift as i64 };
        if divisor.mid.sign() == Sign::Minus { -quotient } else { quotient }.rounded(precision)
    }

    pub(crate) fn abs(self) -> Self {
        match self.sign() {
            Some(Sign::Minus) => -self,
            Some(_) => self,
            None => Self::up_to(self.top()),
        }
    }

    /// The numbers from 0 to 2^`exponent`.
    fn up_to(exponent: i64) -> Self {
        Self { mid: BigInt::ONE, radius: BigUint::ONE, exponent: exponent - 1 }
    }

    /// For 0 ≤ ε ≤ 1, a root of 1 ± ε is within ε of 1. So the relative error does not grow, but
    /// for the unit that the root's floor adds.
    pub(crate) fn root(&self, degree: u32, precision: u64) -> Result<Self, Fault> {
        let is_even = degree.is_multiple_of(2);
        let root_top = self.top().div_euclid(degree.into()) + 1;
        match self.sign() {
            Some(Sign::Plus) => {}
            Some(Sign::NoSign) => return Ok(Self::ZERO),
            Some(Sign::Minus) if is_even => return Err(Fault::Undefined(Undefined::EvenRoot)),
            Some(Sign::Minus) => return Ok(-(-self.clone()).root(degree, precision)?),
            None if self.mid == self.radius.clone().into() => return Ok(Self::up_to(root_top)),
            None if is_even => return Err(Fault::MaybeUndefined(Undefined::EvenRoot)),
            None => return Ok(Self::within(root_top)),
        }
        let exponent = (root_top - self.useful(precision) as i64 - 3)
            .min(self.exponent.div_euclid(degree.into()));
        let mid = iroot(
            &(self.mid.magnitude() << (self.exponent - exponent * i64::from(degree))),
            degree,
        );
        let radius = ((&mid + 1u8) * &self.radius).divide(self.mid.magnitude()).0 + 2u8;
        Ok(Self { mid: mid.into(), radius, exponent }.rounded(precision))
    }
}

impl Neg for Ball {
    type Output = Self;

    fn neg(self) -> Self {
        Self { mid: -self.mid, ..self }
    }
}
