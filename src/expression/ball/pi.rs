//! π.

use num_bigint::{BigInt, BigUint};

use super::arithmetic::Ball;
use crate::integer::{Natural, isqrt, signed_product};

impl Ball {
    /// The Chudnovskys' series, π = 426880·√10005 / Σ (−1)ᵏ (6k)! (13591409 + 545140134k) /
    /// ((3k)! k!³ 640320³ᵏ), summed by binary splitting.
    ///
    /// It alternates and gains over 47 bits a term, so two spare terms put the tail far below the
    /// last place. Cutting the sum's parts to 64 spare bits does likewise, the root's floor costs
    /// under 1/30 of a unit, and the division's under 1. Two units each way therefore enclose π.
    pub(crate) fn pi(bits: u64) -> Self {
        let Partial { den, sum, .. } = Partial::over(0, bits / 47 + 2);
        let spare = den.bits().saturating_sub(bits + 64);
        let root = isqrt(&(BigUint::from(10_005u32) << (2 * bits)));
        let [den, sum] = [den, sum].map(|part| part.magnitude() >> spare);
        let mid = (root * 426_880u32).times(&den).divide(&sum).0.into();
        Self { mid, radius: 2u8.into(), exponent: -(bits as i64) }
    }
}

/// A stretch of the series: its terms' ratios multiply to `num`/`den`, and it adds up to
/// `sum`/`den` times the product of the ratios before it.
struct Partial {
    num: BigInt,
    den: BigInt,
    sum: BigInt,
}

impl Partial {
    fn over(start: u64, end: u64) -> Self {
        if end - start == 1 {
            return Self::term(start);
        }
        let middle = start.midpoint(end);
        let (left, right) = (Self::over(start, middle), Self::over(middle, end));
        Self {
            sum: signed_product(&left.sum, &right.den) + signed_product(&left.num, &right.sum),
            num: signed_product(&left.num, &right.num),
            den: signed_product(&left.den, &right.den),
        }
    }

    fn term(k: u64) -> Self {
        let (num, den) = match k {
            0 => (BigInt::ONE, BigInt::ONE),
            _ => (
                -BigInt::from(6 * k - 5) * (2 * k - 1) * (6 * k - 1),
                BigInt::from(k).pow(3) * (640_320u64.pow(3) / 24),
            ),
        };
        Self { sum: &num * (13_591_409 + 545_140_134 * u128::from(k)), num, den }
    }
}
