//! Expanding a fraction, at once or a piece at a time.

use num_bigint::{BigInt, BigUint};

use super::finite_terms::FiniteTerms;
use crate::Rational;
use crate::euclid::{Fraction, Runs, half_gcd, step};
use crate::integer::floor_divide;

/// The path to a positive fraction.
pub(crate) fn path_to(mut value: Fraction<BigUint>) -> Runs {
    let mut runs = Runs::for_bits(value.bits());
    match value.narrow::<u64>() {
        Some(mut words) => drop(step::descend(&mut words, 1, &mut runs)),
        None => half_gcd::descend(&mut value, 0, None, &mut runs),
    }
    runs
}

pub(crate) fn expand(value: &Rational) -> FiniteTerms {
    let den = value.denom().into_parts().1;
    let (floor, num) = floor_divide(&value.numer(), &den);
    let mut fractional = Runs::default();
    if !value.is_integer() {
        fractional = path_to(Fraction { num, den });
        fractional.lengthen_last();
    }
    FiniteTerms { floor, fractional }
}

/// The terms of a fraction, in pieces that double, so that the first few cost a few passes over
/// the digits and all of them little more than [`expand`].
pub(super) struct LongFractionTerms {
    terms: FiniteTerms,
    /// `None` once every term is known.
    quotient: Option<Fraction<BigUint>>,
    piece_bits: u64,
    next: usize,
}

impl LongFractionTerms {
    /// The parts need not be coprime.
    pub(super) fn new(num: &BigInt, den: &BigUint) -> Self {
        let (floor, remainder) = floor_divide(num, den);
        let quotient =
            (remainder != BigUint::ZERO).then(|| Fraction { num: remainder, den: den.clone() });
        let terms = FiniteTerms { floor, fractional: Runs::default() };
        Self { terms, quotient, piece_bits: 128, next: 0 }
    }
}

impl Iterator for LongFractionTerms {
    type Item = BigInt;

    fn next(&mut self) -> Option<BigInt> {
        // A run is complete only when another has begun.
        while self.next > 0
            && self.next + 1 >= self.terms.fractional.len()
            && let Some(quotient) = &mut self.quotient
        {
            let threshold_bits = quotient.bits().saturating_sub(self.piece_bits);
            half_gcd::descend(quotient, threshold_bits, None, &mut self.terms.fractional);
            self.piece_bits = self.piece_bits.saturating_mul(2);
            if threshold_bits == 0 {
                self.terms.fractional.lengthen_last();
                self.quotient = None;
            }
        }
        let term = self.terms.get(self.next)?;
        self.next += 1;
        Some(term)
    }
}
