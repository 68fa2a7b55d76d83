//! Listing the settings for a fraction.

use alloc::{boxed::Box, vec::Vec};
use core::iter;

use super::factors::Side;
use super::lanes;
use super::ranges::Ranges;
use super::setting::Setting;
use crate::euclid::{Direction, Fraction};
use crate::{Error, Rational, Unreduced};

/// The sets, made ready for any value.
pub(super) enum Plan {
    Ranges(Ranges),
    Products { nums: Side, dens: Side },
}

type Settings = Box<dyn Iterator<Item = Setting> + Send + Sync>;

impl Plan {
    #[inline]
    pub(super) fn den_bits(&self) -> u64 {
        match self {
            Self::Ranges(ranges) => ranges.dens.end().bits(),
            Self::Products { dens, .. } => u64::from(dens.products().last().ilog2()) + 1,
        }
    }

    #[inline]
    pub(super) fn settings(&self, x: &Rational) -> Result<Settings, Error> {
        Ok(match self {
            Self::Ranges(ranges) => {
                let pairs = by_distance(
                    x,
                    ranges.outward(x, Direction::Left),
                    ranges.outward(x, Direction::Right),
                    Unreduced::clone,
                );
                Box::new(pairs.map(|Unreduced { numer, denom }| Setting {
                    nums: [numer].into(),
                    dens: [denom].into(),
                }))
            }
            Self::Products { nums, dens } => {
                let outward = |side| lanes::outward(x, side, nums.products(), dens.products());
                let parts = |ratio: &Fraction<u64>| Unreduced {
                    numer: ratio.num.into(),
                    denom: ratio.den.into(),
                };
                let ratios =
                    by_distance(x, outward(Direction::Left)?, outward(Direction::Right)?, parts);
                Box::new(factored(ratios, nums.clone(), dens.clone()))
            }
        })
    }
}

/// Merges the ratios at or below `x` with those above it.
fn by_distance<T, I: Iterator<Item = T>, F: Fn(&T) -> Unreduced>(
    x: &Rational,
    below: I,
    above: I,
    parts: F,
) -> impl Iterator<Item = T> + use<T, I, F> {
    let (mut below, mut above, twice) = (below.peekable(), above.peekable(), x * 2u8);
    iter::from_fn(move || {
        let (Some(low), Some(high)) = (below.peek().map(&parts), above.peek().map(&parts)) else {
            return below.next().or_else(|| above.next());
        };
        let by_midpoint = twice.cmp(&(low.to_rational() + high.to_rational()));
        if by_midpoint.then(low.denom.cmp(&high.denom)).is_le() {
            below.next()
        } else {
            above.next()
        }
    })
}

/// Each way to make each ratio, in lexicographic order.
#[inline]
fn factored(
    mut ratios: impl Iterator<Item = Fraction<u64>>,
    nums: Side,
    dens: Side,
) -> impl Iterator<Item = Setting> {
    let (mut den_product, mut above, mut below): (u64, Option<Vec<u64>>, Option<Vec<u64>>) =
        (1, None, None);
    iter::from_fn(move || {
        loop {
            if let (Some(num_factors), Some(den_factors)) = (&above, below.take()) {
                let big = |factors: &[u64]| factors.iter().map(|&factor| factor.into()).collect();
                let setting = Setting { nums: big(num_factors), dens: big(&den_factors) };
                below = dens.next(den_factors, num_factors);
                return Some(setting);
            }
            above = above.take().and_then(|factors| nums.next(factors, &[]));
            if above.is_none() {
                let ratio = ratios.next()?;
                (den_product, above) = (ratio.den, nums.first(ratio.num, &[]));
            }
            below = above.as_ref().and_then(|taken| dens.first(den_product, taken));
        }
    })
}
