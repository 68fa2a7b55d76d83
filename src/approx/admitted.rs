//! The denominators that an interval admits: each q for which it holds a multiple of 1/q.
//!
//! The pairs (q, p) with p/q in the interval are the lattice points of a thin wedge. For a good
//! convergent a/b of the interval, those of a stretch of the wedge lie on a few lines p·b − q·a = m,
//! and along each line q steps by b. So the denominators come as a few arithmetic progressions,
//! about the square root of their number, however near the interval is to a simple fraction.

use core::iter;
use core::ops::RangeInclusive;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

use crate::Rational;
use crate::euclid::{Direction, Fraction, bounded};
use crate::integer::{Int, floor_divide, isqrt, signed_product};

/// `first`, `first` + `stride` and so on, up to at most `last`. It is not empty.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Progression {
    pub(crate) first: Int,
    pub(crate) last: Int,
    pub(crate) stride: Int,
    /// Whether all are multiples of one fraction's denominator, which is the stride.
    pub(crate) is_one_fraction: bool,
}

pub(crate) fn admits(interval: &RangeInclusive<Rational>, den: &BigInt) -> bool {
    !numerators(interval, den).is_empty()
}

pub(crate) fn numerators(
    interval: &RangeInclusive<Rational>,
    den: &BigInt,
) -> RangeInclusive<BigInt> {
    let floor = |x: &Rational, den: &BigInt| {
        floor_divide(&signed_product(&x.numer(), den), x.denom().magnitude()).0
    };
    -floor(interval.start(), &-den)..=floor(interval.end(), den)
}

/// The admitted denominators among `dens`, which are positive, and the last at most twice the
/// first. One may come twice.
pub(crate) fn progressions(
    interval: &RangeInclusive<Rational>,
    dens: RangeInclusive<BigInt>,
) -> impl Iterator<Item = Progression> + use<> {
    let width = interval.end() - interval.start();
    let admits_all = &width * dens.start().clone() >= Rational::ONE;
    let all = admits_all.then(|| Progression {
        first: dens.start().clone().into(),
        last: dens.end().clone().into(),
        stride: Int::ONE,
        is_one_fraction: false,
    });
    let lines = (!admits_all).then(|| Lines::new(interval.start(), &width, dens));
    all.into_iter().chain(lines.into_iter().flat_map(|lines| {
        let (first, last) = lines.offsets().into_inner();
        let offsets = iter::successors(Some(first), |offset| Some(offset + 1u8))
            .take_while(move |offset| *offset <= last);
        offsets.filter_map(move |offset| lines.at(&offset))
    }))
}

/// The lines p·b − q·a = m. A pair is in the wedge where q·`low` ≤ m ≤ q·`high`.
struct Lines {
    stride: BigInt,
    /// The q of a point with m = 1.
    unit: BigInt,
    low: Rational,
    high: Rational,
    dens: RangeInclusive<BigInt>,
}

impl Lines {
    /// The last convergent within B leaves |`low`| below 1/B. So there are at most count/B +
    /// last·width·B lines, which is least where the two are equal.
    fn new(start: &Rational, width: &Rational, dens: RangeInclusive<BigInt>) -> Self {
        let count = Rational::from(dens.end() - dens.start() + 1u8);
        let balance = count
            .checked_div(&(width * dens.end().clone()))
            .map(|square| isqrt(square.floor().numer().magnitude()));
        let bound = balance.unwrap_or_else(|| dens.end().magnitude().clone()).max(BigUint::ONE);
        let start = start - start.floor();
        let stop =
            bounded::descend_big(start.magnitude(), &Fraction { num: None, den: Some(bound) });
        let Fraction { num, den: stride } = stop.fixed.fraction.map(BigInt::from);
        let side = if stop.direction == Direction::Left { Sign::Plus } else { Sign::Minus };
        let low = start * stride.clone() - num;
        Self {
            unit: BigInt::from_biguint(side, stop.moving.fraction.den),
            high: &low + width * stride.clone(),
            low,
            stride,
            dens,
        }
    }

    fn offsets(&self) -> RangeInclusive<BigInt> {
        let at_ends =
            |slope: &Rational| [self.dens.start(), self.dens.end()].map(|den| slope * den.clone());
        let ([a, b], [c, d]) = (at_ends(&self.low), at_ends(&self.high));
        a.min(b).ceil().numer()..=c.max(d).floor().numer()
    }

    fn at(&self, offset: &BigInt) -> Option<Progression> {
        let (mut first, mut last) = self.dens.clone().into_inner();
        // Each side of the wedge says that q·slope ≤ most. A side of slope 0 holds for every offset.
        for (slope, most) in [(self.low.clone(), offset.clone()), (-&self.high, -offset)] {
            if !slope.is_zero() {
                let quotient =
                    floor_divide(&signed_product(&most, &slope.denom()), slope.numer().magnitude())
                        .0;
                if slope.is_positive() {
                    last = last.min(quotient)
                } else {
                    first = first.max(-quotient)
                }
            }
        }
        first += (signed_product(offset, &self.unit) - &first).mod_floor(&self.stride);
        let is_one_fraction = offset.sign() == Sign::NoSign;
        (first <= last).then(|| Progression {
            first: first.into(),
            last: last.into(),
            stride: self.stride.clone().into(),
            is_one_fraction,
        })
    }
}
