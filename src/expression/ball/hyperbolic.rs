//! The hyperbolic functions, from the exponential.

use num_bigint::Sign;

use super::arithmetic::Ball;
use super::circular::Point;
use super::exponential::GUARD_BITS;
use super::fault::Fault;

impl Ball {
    pub(crate) fn cosh_sinh(&self, precision: u64) -> Result<Point, Fault> {
        // Near zero the difference loses as many bits as the argument has leading zeros.
        let leading_zeros = if self.is_sharp() { self.top().min(0).unsigned_abs() } else { 0 };
        if leading_zeros > precision {
            // For |x| ≤ 1, cosh x − 1 and |sinh x − x|/|x| are both at most x².
            let near_one = Self::ONE.plus(&Self::within(2 * self.top()), precision);
            return Ok(Point { y: self.times(&near_one, precision), x: near_one });
        }
        let working = precision + leading_zeros + GUARD_BITS;
        let rising = self.exp(working)?;
        let falling = Self::ONE.over(&rising, working)?;
        let [x, y] =
            [rising.plus(&falling, precision), rising.minus(&falling, working).rounded(precision)];
        Ok(Point { x: x.scaled(-1), y: y.scaled(-1) })
    }

    pub(crate) fn tanh(&self, precision: u64) -> Result<Self, Fault> {
        // Past the precision p, 1 − tanh|x| ≤ 2·exp(−2p), which is below 2⁻ᵖ.
        if self.is_sharp() && self.top() > i64::from(precision.ilog2()) + 4 {
            let near_one = Self::ONE.plus(&Self::within(-(precision as i64)), precision);
            return Ok(if self.sign() == Some(Sign::Minus) { -near_one } else { near_one });
        }
        let Point { x, y } = self.cosh_sinh(precision)?;
        y.over(&x, precision)
    }
}
