//! One term's worth of fractions: the semiconvergents that lead up to a convergent.

use core::iter;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::terms::{Terms, until_error};
use crate::euclid::Direction;
use crate::integer::signed_product;
use crate::{Error, Rational};

/// Returns (p + k·p′)/(q + k·q′) for neighbours p/q and p′/q′, which needs no reducing.
/// `None` is 1/0 throughout.
pub(crate) fn advance(
    start: Option<&Rational>,
    count: &BigInt,
    stride: Option<&Rational>,
) -> Option<Rational> {
    let words = |value: Option<&Rational>| match value {
        Some(value) => {
            value.small().map(|small| [i128::from(small.num), i128::from(small.den.get())])
        }
        None => Some([1, 0]),
    };
    if let (Some([p, q]), Some(k), Some([dp, dq])) =
        (words(start), count.to_i32().map(i128::from), words(stride))
    {
        let den = (q + k * dq) as u128;
        return (den != 0).then(|| Rational::from_wide(p + k * dp, den));
    }
    let ([p, q], [dp, dq]) = (parts(start), parts(stride));
    let den = q + signed_product(&dq, count);
    (!den.is_zero()).then(|| Rational::from_big(p + signed_product(&dp, count), den))
}

pub(super) fn parts(value: Option<&Rational>) -> [BigInt; 2] {
    value.map_or([BigInt::ONE, BigInt::ZERO], |value| [value.numer(), value.denom()])
}

/// A run of `length` steps, in which a fraction moves from `start` toward `stride`.
#[derive(Clone, Debug)]
pub(crate) struct Stage {
    /// The convergent two back.
    pub(crate) start: Option<Rational>,
    /// The convergent before.
    pub(crate) stride: Option<Rational>,
    pub(crate) length: BigInt,
    pub(crate) direction: Direction,
    pub(crate) convergent: Rational,
    pub(crate) is_last: bool,
}

impl Stage {
    /// The fraction after `step` steps, which is at least one unless this is the floor.
    pub(crate) fn at(&self, step: &BigInt) -> Rational {
        advance(self.start.as_ref(), step, self.stride.as_ref()).expect("a step leaves 1/0 behind")
    }

    /// The fractions of each stage, from the step that `first_step` picks to the convergent.
    pub(crate) fn flatten(
        mut stages: impl Iterator<Item = Result<Self, Error>>,
        mut first_step: impl FnMut(&Self) -> Result<BigInt, Error>,
    ) -> impl Iterator<Item = Result<Rational, Error>> {
        let mut current: Option<Self> = None;
        let mut step = BigInt::ZERO;
        let fractions = iter::from_fn(move || {
            loop {
                if let Some(stage) = current.as_ref().filter(|stage| step <= stage.length) {
                    let fraction = stage.at(&step);
                    step += 1u8;
                    return Some(Ok(fraction));
                }
                let begun = stages.next()?.and_then(|stage| {
                    step = first_step(&stage)?;
                    Ok(stage)
                });
                match begun {
                    Ok(stage) => current = Some(stage),
                    Err(error) => return Some(Err(error)),
                }
            }
        });
        until_error(fractions)
    }
}

impl Terms {
    pub(crate) fn stages(self) -> impl Iterator<Item = Result<Stage, Error>> + Send + Sync {
        let mut terms = self.enumerate().peekable();
        let (mut before, mut last) = (Some(Rational::ZERO), None);
        iter::from_fn(move || {
            let (index, term) = terms.next()?;
            Some(term.map(|length| {
                let mut stage = Stage {
                    start: before.take(),
                    stride: last.take(),
                    length,
                    direction: Direction::of_index(index),
                    convergent: Rational::ZERO,
                    is_last: terms.peek().is_none(),
                };
                stage.convergent = stage.at(&stage.length);
                (before, last) = (stage.stride.clone(), Some(stage.convergent.clone()));
                stage
            }))
        })
    }
}
