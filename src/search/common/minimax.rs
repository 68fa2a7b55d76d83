//! The denominator, within a bound, that makes the largest error least.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use num_bigint::BigInt;

use super::least::Search;
use super::whole::{least_error, total};
use crate::{Error, Rational};

/// A denominator with its largest error.
struct Fit {
    den: BigInt,
    error: Rational,
}

pub(super) struct Minimax<'a> {
    /// Each interval encloses one value.
    pub(super) values: &'a [RangeInclusive<Rational>],
    pub(super) max_den: &'a BigInt,
    pub(super) search: &'a mut Search,
    /// If this is set, the values must be exact fractions.
    pub(super) adds_up: bool,
}

impl Minimax<'_> {
    /// Bisects on the error at the values' lower ends. The least denominator within an error also wins
    /// any tie. Returns `None` if the values are not known well enough to prove the answer.
    pub(super) fn find(mut self) -> Result<Option<BigInt>, Error> {
        // One denominator in N fits n values by chance at about 1/(2N·N^(1/n)).
        let count = self.values.len() as u64;
        let mut tried = Rational::dyadic(1.into(), -((self.max_den.bits() / count) as i64) - 2)
            / self.max_den.clone();
        if self.adds_up {
            // The errors must together make up what the values miss of 1.
            tried = tried.max((total(self.values).start() - Rational::ONE).abs() / count);
        }
        let mut too_small = Rational::ZERO;
        let mut best = loop {
            match self.within(&tried)? {
                Some(fit) => break fit,
                // The chance then doubles or trebles.
                None => (too_small, tried) = (tried.clone(), &tried + &tried / count.min(16)),
            }
        };
        while let Some(better) = self.within(&self.just_under(&best.error))? {
            let middle = (&too_small + &better.error) / 2u8;
            // Any value near the middle will do, and this one is short.
            let middle = crate::simplest_within(&middle, (&middle - &too_small) / 4u8)?;
            best = self.within(&middle)?.unwrap_or_else(|| {
                too_small = middle;
                better
            });
        }
        Ok(self.is_proved(&best)?.then_some(best.den))
    }

    fn within(&mut self, error: &Rational) -> Result<Option<Fit>, Error> {
        if self.adds_up {
            let values: Vec<Rational> =
                self.values.iter().map(|value| value.start().clone()).collect();
            let den = self.search.least_adding_up(&self.around(error), Some(self.max_den))?;
            return Ok(den.map(|den| Fit { error: least_error(&values, &den), den }));
        }
        let den = self.search.least(&BigInt::ONE, &self.around(error), Some(self.max_den))?;
        Ok(den.map(|den| {
            let error = |x: &RangeInclusive<_>| (nearest(x.start(), &den) - x.start()).abs();
            Fit { error: self.values.iter().map(error).max().unwrap_or_default(), den }
        }))
    }

    fn around(&self, error: &Rational) -> Vec<RangeInclusive<Rational>> {
        self.values.iter().map(|value| value.start() - error..=value.start() + error).collect()
    }

    /// A number below `error` and above every smaller error. The denominator of any error divides a
    /// value's denominator times one within the bound, so errors cannot be closer than this.
    fn just_under(&self, error: &Rational) -> Rational {
        let bits = self.values.iter().map(|value| value.start().den_bits()).max().unwrap_or(0);
        error
            - Rational::dyadic(1.into(), -((bits + self.max_den.bits() + error.den_bits()) as i64))
    }

    /// The true errors are within `width` of those found. So a rival that is as good is within
    /// twice that of `fit`, and must not be smaller. One that is better is also nearer to whichever
    /// value has the largest error, and so gives that value another fraction.
    fn is_proved(&mut self, fit: &Fit) -> Result<bool, Error> {
        let width =
            self.values.iter().map(|value| value.end() - value.start()).max().unwrap_or_default();
        if width.is_zero() {
            return Ok(true);
        }
        let loose = self.around(&(&fit.error + &width * 2u8));
        if self.search.least(&BigInt::ONE, &loose, Some(self.max_den))?.as_ref() != Some(&fit.den) {
            return Ok(false);
        }
        let spacing = Rational::new(1, &fit.den * self.max_den + 1u8)?;
        for (index, value) in self.values.iter().enumerate() {
            let fraction = nearest(value.start(), &fit.den);
            let error = (&fraction - value.start()).abs();
            if &error + &width * 2u8 < fit.error {
                continue;
            }
            // An exact value's mirrored fraction is only as good.
            let own = if value.start() == value.end() {
                &self.around(&self.just_under(&error))[index]
            } else {
                &loose[index]
            };
            for side in [
                own.start().clone()..=(&fraction - &spacing).min(own.end().clone()),
                (&fraction + &spacing).max(own.start().clone())..=own.end().clone(),
            ] {
                let mut rivals = loose.clone();
                rivals[index] = side;
                if self.search.least(&BigInt::ONE, &rivals, Some(self.max_den))?.is_some() {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

fn nearest(x: &Rational, den: &BigInt) -> Rational {
    (x * den.clone()).round() / den.clone()
}
