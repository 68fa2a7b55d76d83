//! An interval around each real root, by halving and Descartes' rule of signs.
//!
//! The changes of sign in a polynomial's coefficients exceed its positive roots by an even number. The
//! roots of P between 0 and 1 are the positive roots of (x + 1)ⁿ·P(1/(x + 1)). So no change proves that
//! there is none, and one change that there is one. Where no root is repeated, a short enough interval
//! has no more (Vincent).

use alloc::vec::Vec;

use num_bigint::{BigInt, Sign};
use num_traits::Zero;

use crate::Rational;
use crate::budget::{Budget, Exhausted};

/// The open interval from `start`·2^`exponent` to (`start` + 1)·2^`exponent`.
pub(super) struct Cell {
    pub(super) start: BigInt,
    pub(super) exponent: i64,
    /// A positive multiple of the polynomial, with the interval taken to (0, 1).
    local: Vec<BigInt>,
}

pub(super) enum Isolated {
    At(Rational),
    Within(Cell),
}

/// The real roots from the left. None may be repeated.
pub(super) fn isolate(
    coefficients: &[BigInt],
    budget: &mut Budget,
) -> Result<Vec<Isolated>, Exhausted> {
    // By Fujiwara's bound, a root is under twice the largest |aₙ₋ₖ/aₙ|^(1/k).
    let lead_bits = coefficients.last().map_or(0, BigInt::bits);
    let bound = |(k, a): (u64, &BigInt)| (a.bits() + 1).saturating_sub(lead_bits).div_ceil(k);
    let exponent = 1 + (1..).zip(coefficients.iter().rev().skip(1)).map(bound).max().unwrap_or(0);
    let right: Vec<BigInt> =
        (0..).zip(coefficients).map(|(power, a): (u64, _)| a << (power * exponent)).collect();
    let left = Cell {
        start: (-1).into(),
        exponent: exponent as i64,
        local: mirrored(shifted(mirrored(right.clone()))),
    };
    let (mut roots, mut pending) = (Vec::new(), Vec::new());
    push_halves(
        &mut pending,
        [left, Cell { start: BigInt::ZERO, exponent: exponent as i64, local: right }],
    );
    while let Some(next) = pending.pop() {
        match next {
            Isolated::Within(cell) => match cell.sign_changes() {
                0 => {}
                1 => roots.push(Isolated::Within(cell)),
                _ => push_halves(&mut pending, cell.halves(budget)?),
            },
            exact => roots.push(exact),
        }
    }
    Ok(roots)
}

fn push_halves(pending: &mut Vec<Isolated>, [left, right]: [Cell; 2]) {
    let between = right.root_at_start();
    pending.push(Isolated::Within(right));
    pending.extend(between.into_iter().chain([Isolated::Within(left)]));
}

impl Cell {
    /// The half that has the cell's one root.
    pub(super) fn narrowed(self, budget: &mut Budget) -> Result<Isolated, Exhausted> {
        let [left, right] = self.halves(budget)?;
        let first_sign = |cell: &Self| cell.local.iter().find(|a| !a.is_zero()).map(BigInt::sign);
        let is_left = first_sign(&left) != first_sign(&right);
        Ok(right.root_at_start().unwrap_or(Isolated::Within(if is_left { left } else { right })))
    }

    fn root_at_start(&self) -> Option<Isolated> {
        self.local[0]
            .is_zero()
            .then(|| Isolated::At(Rational::dyadic(self.start.clone(), self.exponent)))
    }

    fn halves(self, budget: &mut Budget) -> Result<[Self; 2], Exhausted> {
        let (count, bits) =
            (self.local.len(), self.local.iter().map(BigInt::bits).max().unwrap_or(0));
        budget.spend((count * count) as u64 * (8 + bits / 128))?;
        let local: Vec<BigInt> =
            self.local.into_iter().zip((0..count).rev()).map(|(a, shift)| a << shift).collect();
        let (start, exponent) = (self.start << 1u8, self.exponent - 1);
        let right = Self { start: &start + 1u8, exponent, local: shifted(local.clone()) };
        Ok([Self { start, exponent, local }, right])
    }

    fn sign_changes(&self) -> usize {
        let opened = shifted(self.local.iter().rev().cloned().collect());
        let signs: Vec<Sign> = opened.iter().filter(|a| !a.is_zero()).map(BigInt::sign).collect();
        signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
    }
}

/// P(x + 1).
fn shifted(mut coefficients: Vec<BigInt>) -> Vec<BigInt> {
    for settled in 0..coefficients.len() {
        for power in (settled + 1..coefficients.len()).rev() {
            let (lower, higher) = coefficients.split_at_mut(power);
            lower[power - 1] += &higher[0];
        }
    }
    coefficients
}

/// P(−x).
fn mirrored(coefficients: Vec<BigInt>) -> Vec<BigInt> {
    coefficients
        .into_iter()
        .enumerate()
        .map(|(power, a)| if power % 2 == 1 { -a } else { a })
        .collect()
}
