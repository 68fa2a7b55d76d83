//! The circular functions and their inverses.

use num_bigint::{BigInt, Sign};

use super::arithmetic::Ball;
use super::exponential::GUARD_BITS;
use super::fault::{Fault, Undefined};
use super::series::{first_piece, pieces, sum};
use crate::integer::signed_product;

/// A point of the plane, which for an angle is its cosine and sine.
pub(crate) struct Point {
    pub(crate) x: Ball,
    pub(crate) y: Ball,
}

impl Point {
    /// For an exact angle of at most 1, whose cosine is the positive root.
    fn of_piece(angle: &Ball, precision: u64) -> Result<Self, Fault> {
        let square = Ball::exact(-signed_product(&angle.mid, &angle.mid), 2 * angle.exponent);
        let y =
            angle.times(&sum(&square, |index| 2 * index * (2 * index + 1), precision), precision);
        Ok(Self { x: Ball::ONE.minus(&y.times(&y, precision), precision).root(2, precision)?, y })
    }

    fn turned(&self, by: &Self, precision: u64) -> Self {
        let times = |a: &Ball, b: &Ball| a.times(b, precision);
        Self {
            x: times(&self.x, &by.x).minus(&times(&self.y, &by.y), precision),
            y: times(&self.x, &by.y).plus(&times(&self.y, &by.x), precision),
        }
    }
}

impl Ball {
    /// Takes off whole quarter turns, which leaves under 1, and turns by each piece of the rest's
    /// midpoint. Neither function moves further than its argument, so the radius is then added.
    pub(crate) fn cos_sin(&self, precision: u64) -> Result<Point, Fault> {
        self.check_narrow()?;
        // A long whole part must be asked for, so that the caller can refuse it.
        if let missing @ 1.. = self.top() - precision as i64 {
            return Err(Fault::Imprecise(missing as u64));
        }
        let (mut angle, mut quarters) = (self.clone(), BigInt::ZERO);
        if let whole_bits @ 1.. = self.top().max(0) as u64 {
            let working = self.useful_after_point(precision) + whole_bits + GUARD_BITS;
            let quarter = Self::pi(working).scaled(-1);
            quarters = (self.over_nonzero(&quarter, whole_bits + GUARD_BITS).at_exponent(-1).mid
                + 1u8)
                >> 1u8;
            angle = self
                .minus(&quarter.times(&Self::exact(quarters.clone(), 0), working), working)
                .rounded(precision);
        }
        let working = angle.useful_after_point(precision) + GUARD_BITS;
        let mut turns = pieces(&angle).map(|piece| Point::of_piece(&piece, working));
        let first = turns.next().unwrap_or(Ok(Point { x: Self::ONE, y: Self::ZERO }))?;
        let Point { x, y } =
            turns.try_fold(first, |point, turn| Ok(point.turned(&turn?, working)))?;
        let [x, y] = [x, y].map(|part| part.plus(&angle.error(), precision));
        let (x, y) = if quarters.bit(0) { (-y, x) } else { (x, y) };
        Ok(if quarters.bit(1) { Point { x: -x, y: -y } } else { Point { x, y } })
    }

    pub(crate) fn tan(&self, precision: u64) -> Result<Self, Fault> {
        let Point { x, y } = self.cos_sin(precision)?;
        y.over(&x, precision).map_err(|_| Fault::MaybeUndefined(Undefined::Tangent))
    }

    /// Turns the point (1, x) back toward the axis, each time by the first piece of its slope,
    /// which squares the slope. At the end |atan t − t| ≤ |t|³, as |t| ≤ 1/2. The turns add up to
    /// under 2, so the sum is on the right branch.
    pub(crate) fn atan(&self, precision: u64) -> Result<Self, Fault> {
        if !self.is_sharp() {
            self.check_narrow()?;
        }
        let working = precision + GUARD_BITS;
        let (head, exponent) = self.head();
        let mut total =
            Self::estimate(libm::atan(libm::ldexp(head, exponent.clamp(-2000, 2000) as i32)));
        let mut point = Point { x: Self::ONE, y: self.clone() }
            .turned(&(-total.clone()).cos_sin(working)?, working);
        loop {
            if point.x.sign() != Some(Sign::Plus) {
                return Err(Fault::Imprecise(precision));
            }
            let smallness = (point.x.top() - point.y.top()).max(0) as u64;
            let is_last = !point.y.is_sharp() || 3 * smallness > working;
            let slope = point
                .y
                .over_nonzero(&point.x, if is_last { working } else { smallness + 2 * GUARD_BITS });
            if slope.top() >= 0 && slope.sign() != Some(Sign::NoSign) {
                return Err(Fault::Imprecise(precision));
            }
            if is_last {
                let error =
                    (0..3).fold(Self::within(0), |error, _| error.times(&slope, GUARD_BITS));
                return Ok(total.plus(&slope, working).plus(&error, precision));
            }
            let piece = first_piece(&slope);
            point = point.turned(&Point::of_piece(&-piece.clone(), working)?, working);
            total = total.plus(&piece, working);
        }
    }

    /// asin x = 2·atan(x/(1 + √(1 − x²))).
    pub(crate) fn asin(&self, precision: u64) -> Result<Self, Fault> {
        let square =
            Self::ONE.minus(self, precision).times(&Self::ONE.plus(self, precision), precision);
        let cosine = square.root(2, precision).map_err(|fault| match fault {
            Fault::Undefined(_) => Fault::Undefined(Undefined::Arcsine),
            _ => Fault::MaybeUndefined(Undefined::Arcsine),
        })?;
        let slope = self.over(&Self::ONE.plus(&cosine, precision), precision);
        Ok(slope.map_err(|_| Fault::Imprecise(precision))?.atan(precision)?.scaled(1))
    }

    pub(crate) fn acos(&self, precision: u64) -> Result<Self, Fault> {
        Ok(Self::pi(precision).scaled(-1).minus(&self.asin(precision)?, precision))
    }
}
