//! The terms of a fraction, stored compactly.

use num_bigint::BigInt;

use crate::Rational;
use crate::euclid::Runs;
use crate::integer::Natural;

/// The terms of a finite continued fraction.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct FiniteTerms {
    pub(crate) floor: BigInt,
    /// The terms after the floor, from index 1 on. An integer has no runs.
    pub(crate) fractional: Runs,
}

impl FiniteTerms {
    /// Every term after the floor is positive. A last term of 1 is folded into the one before.
    pub(crate) fn new(terms: impl IntoIterator<Item = BigInt>) -> Self {
        let mut terms = terms.into_iter();
        let mut floor = terms.next().unwrap_or_default();
        let mut fractional = Runs::of_terms([BigInt::ZERO].into_iter().chain(terms));
        if fractional.len() > 0 {
            fractional.shorten_last();
            if fractional.len() == 0 {
                floor += 1u32;
            } else {
                fractional.lengthen_last();
            }
        }
        Self { floor, fractional }
    }

    pub(crate) fn get(&self, index: usize) -> Option<BigInt> {
        match index {
            0 => Some(self.floor.clone()),
            _ => (index < self.fractional.len()).then(|| self.fractional.get(index).into()),
        }
    }

    pub(crate) fn value(&self) -> Rational {
        let fractional = self.fractional.last_end();
        let whole =
            BigInt::from_biguint(self.floor.sign(), self.floor.magnitude().times(&fractional.den));
        Rational::from_big(whole + BigInt::from(fractional.num), fractional.den.into())
    }
}
