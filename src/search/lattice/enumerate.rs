//! Every vector within a ball, after Fincke and Pohst.
//!
//! The square of the length of Σxᵢbᵢ is Σⱼ (dⱼ₊₁·xⱼ + Σᵢ λᵢⱼ·xᵢ)²/(dⱼ·dⱼ₊₁), where i > j. So once the
//! later coefficients are chosen, what is left of the radius bounds xⱼ. Each term is rounded down,
//! which can only let more through.

use alloc::vec;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use super::reduce::Lattice;
use crate::budget::{Budget, Exhausted};

struct Enumeration<'a> {
    lattice: &'a Lattice,
    budget: &'a mut Budget,
    visit: &'a mut dyn FnMut(&[BigInt]),
}

impl Lattice {
    /// Visits a point of each line along the [`first`](Self::first) row that has a vector whose
    /// length's square is at most `square`, and perhaps of a few more. Of a line and its negative it
    /// visits one. The caller solves along the line, however many vectors that has.
    #[inline]
    pub(crate) fn lines_within(
        &self,
        square: &BigInt,
        budget: &mut Budget,
        visit: &mut dyn FnMut(&[BigInt]),
    ) -> Result<(), Exhausted> {
        let [point, lambdas] =
            [self.rows[0].len(), self.rows.len()].map(|len| vec![BigInt::ZERO; len]);
        let last = self.rows.len() - 1;
        Enumeration { lattice: self, budget, visit }.choose(last, square, &point, &lambdas)
    }
}

impl Enumeration<'_> {
    /// `point` and `lambdas` are the sums of the later rows, and of their λ, times their coefficients.
    #[inline]
    fn choose(
        &mut self,
        row: usize,
        room: &BigInt,
        point: &[BigInt],
        lambdas: &[BigInt],
    ) -> Result<(), Exhausted> {
        let Lattice { rows, volumes, .. } = self.lattice;
        if row == 0 {
            self.budget.spend_products(4, volumes[1].bits())?;
            (self.visit)(point);
            return Ok(());
        }
        let (step, divisor) = (&volumes[row + 1], &volumes[row] * &volumes[row + 1]);
        let is_first = point.iter().all(Zero::is_zero);
        // The term grows both ways from its centre.
        let centre = (-&lambdas[row]).div_ceil(step);
        for (mut count, direction) in
            [(centre.clone(), 1), (centre - 1u8, -1)].into_iter().take(if is_first { 1 } else { 2 })
        {
            loop {
                self.budget.spend_products(rows.len(), step.bits())?;
                let offset = &count * step + &lambdas[row];
                let term = &offset * &offset / &divisor;
                if term > *room {
                    break;
                }
                let plus = |sums: &[BigInt], of_row: &[BigInt]| -> vec::Vec<BigInt> {
                    sums.iter().zip(of_row).map(|(sum, entry)| entry * &count + sum).collect()
                };
                let lambdas = plus(lambdas, &self.lattice.lambdas[row]);
                self.choose(row - 1, &(room - term), &plus(point, &rows[row]), &lambdas)?;
                count += direction;
            }
        }
        Ok(())
    }
}
