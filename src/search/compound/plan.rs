//! Listing the settings for a fraction.

use alloc::{boxed::Box, vec::Vec};
use core::iter;

use super::chain::Chain;
use super::factor::{Factor, FractionPart};
use super::products::Products;
use super::ranges::Ranges;
use super::set::too_long;
use super::setting::Choice;
use super::streams::{Cursor, SortedStream, outward};
use crate::budget::{Budget, Exhausted};
use crate::euclid::{Direction, Fraction};
use crate::limits::MAX_COMPOUND_STEPS;
use crate::{Error, Rational, Unreduced};

const SIDES: [Direction; 2] = [Direction::Left, Direction::Right];

/// The work of taking the next ratio from the streams.
const RATIO_STEPS: u64 = 100;

/// The method of search, with whatever it can compute before the value is known.
pub(super) enum Plan {
    Ranges(Ranges),
    Products { nums: Products, dens: Products },
    Chain(Chain),
}

type Choices = Box<dyn Iterator<Item = Result<Choice, Error>> + Send + Sync>;

impl Plan {
    pub(super) fn den_bits(&self) -> u64 {
        match self {
            Self::Ranges(ranges) => ranges.dens.end().bits(),
            Self::Products { dens, .. } => u64::from(dens.products().last().ilog2()) + 1,
            Self::Chain(_) => u64::BITS.into(),
        }
    }

    pub(super) fn choices(&self, x: &Rational) -> Result<Choices, Error> {
        Ok(match self {
            Self::Ranges(ranges) => {
                let sides = SIDES.map(|side| ranges.outward(x, side));
                let pairs = by_distance(x, sides, |pair| pair.as_ref().ok().cloned());
                Box::new(pairs.map(|pair| {
                    let Unreduced { numer, denom } = pair.map_err(too_long)?;
                    Ok(Choice { nums: [numer].into(), dens: [denom].into() })
                }))
            }
            Self::Products { nums, dens } => {
                // Each product of the side with fewer has a stream, in which the other side varies.
                let mut sides = [(FractionPart::Num, nums), (FractionPart::Den, dens)]
                    .map(|(part, side)| Factor { part, set: side.products().clone() });
                sides.sort_by_key(|side| side.set.len());
                let [Factor { part, set }, varying] = sides;
                let (set, window) = (set.checked()?, 0..varying.set.len());
                let streams = set.from(1).map(|member| SortedStream {
                    fixed: part.apply(Fraction { num: 1, den: 1 }, member),
                    window: window.clone(),
                });
                let ratios = nearest_first(x, &varying, &streams.collect::<Vec<SortedStream>>())
                    .map(|cursor| cursor.ratio);
                Box::new(factored(ratios, nums.clone(), dens.clone()))
            }
            Self::Chain(chain) => {
                let mut cursors = nearest_first(x, chain.varying(), &chain.streams).peekable();
                let chain = chain.clone();
                let with_equal_products = iter::from_fn(move || {
                    let ratio = cursors.peek()?.ratio;
                    let equal = iter::from_fn(|| cursors.next_if(|cursor| cursor.ratio == ratio));
                    let mut choices: Vec<Choice> =
                        equal.map(|cursor| chain.choice(&cursor)).collect();
                    choices.sort();
                    Some(choices)
                });
                Box::new(with_equal_products.flatten().map(Ok))
            }
        })
    }
}

fn nearest_first(
    x: &Rational,
    varying: &Factor,
    streams: &[SortedStream],
) -> impl Iterator<Item = Cursor> + use<> {
    let parts = |Cursor { ratio, .. }: &Cursor| {
        Some(Unreduced { numer: ratio.num.into(), denom: ratio.den.into() })
    };
    by_distance(x, SIDES.map(|side| outward(x, side, varying.clone(), streams)), parts)
}

/// Merges the ratios at or below `x` with those above it. A tie goes to the smaller denominator. An
/// item with no `parts` is a failure, and comes at once.
fn by_distance<T, I: Iterator<Item = T>, F: Fn(&T) -> Option<Unreduced>>(
    x: &Rational,
    sides: [I; 2],
    parts: F,
) -> impl Iterator<Item = T> + use<T, I, F> {
    let ([mut below, mut above], twice) = (sides.map(Iterator::peekable), x * 2u8);
    iter::from_fn(move || {
        let (Some(low), Some(high)) = (below.peek().map(&parts), above.peek().map(&parts)) else {
            return below.next().or_else(|| above.next());
        };
        let (Some(low), Some(high)) = (&low, &high) else {
            return if low.is_none() { below.next() } else { above.next() };
        };
        let by_midpoint = twice.cmp(&(low.to_rational() + high.to_rational()));
        let is_below_first = by_midpoint.then(low.denom.cmp(&high.denom)).is_le();
        if is_below_first { below.next() } else { above.next() }
    })
}

/// Each way to make each ratio, in lexicographic order.
fn factored(
    mut ratios: impl Iterator<Item = Fraction<u64>>,
    nums: Products,
    dens: Products,
) -> impl Iterator<Item = Result<Choice, Error>> {
    let (mut den_product, mut above, mut below): (u64, Option<Vec<u64>>, Option<Vec<u64>>) =
        (1, None, None);
    let mut next = move |budget: &mut Budget| -> Result<Option<Choice>, Exhausted> {
        loop {
            if let (Some(num_factors), Some(den_factors)) = (&above, below.take()) {
                let big = |factors: &[u64]| factors.iter().map(|&factor| factor.into()).collect();
                let choice = Choice { nums: big(num_factors), dens: big(&den_factors) };
                below = dens.next(den_factors, num_factors, budget)?;
                return Ok(Some(choice));
            }
            if let Some(factors) = above.take() {
                above = nums.next(factors, &[], budget)?;
            }
            if above.is_none() {
                budget.spend(RATIO_STEPS)?;
                let Some(ratio) = ratios.next() else { return Ok(None) };
                (den_product, above) = (ratio.den, nums.first(ratio.num, &[], budget)?);
            }
            if let Some(taken) = &above {
                below = dens.first(den_product, taken, budget)?;
            }
        }
    };
    iter::from_fn(move || next(&mut Budget::of(MAX_COMPOUND_STEPS)).map_err(too_long).transpose())
}
