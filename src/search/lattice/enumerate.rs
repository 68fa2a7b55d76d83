//! Every vector within a cone, by listing a ball around it after Fincke and Pohst.
//!
//! The square of the length of Σxᵢbᵢ is Σⱼ (xⱼ + Σᵢ μᵢⱼ·xᵢ)²·|bⱼ*|², where i > j. So once the later
//! coefficients are chosen, what is left of the radius bounds xⱼ.

use alloc::{vec, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigInt;

use super::fixed_point::{Row, Sum, WHOLE_ROOM, scaled_entry};
use super::reduce::{Lattice, combination};
use crate::budget::{Budget, Exhausted};

/// The work of a visit, in products for each entry.
const VISIT_PRODUCTS: usize = 10;

struct Enumeration<'a> {
    lattice: &'a Lattice,
    rows: &'a [Row],
    /// The cone's least height, in the units of the rows.
    lowest: i64,
    height_bits: u64,
    coefficients: Vec<i64>,
    budget: &'a mut Budget,
    visit: &'a mut dyn FnMut(&[BigInt]),
}

impl Lattice {
    /// Visits a point of each line along the [`first`](Self::first) row that meets a cone, and perhaps
    /// of a few more. A vector is in the cone if its first entry is among the positive `heights`, and no
    /// other is larger in magnitude. Of a line and its negative it visits one. The caller solves along
    /// the line, however many vectors that has.
    pub(crate) fn lines_in_cone(
        &self,
        heights: &RangeInclusive<BigInt>,
        budget: &mut Budget,
        visit: &mut dyn FnMut(&[BigInt]),
    ) -> Result<(), Exhausted> {
        let (count, height) = (self.rows.len(), heights.end());
        let volume_bits = self.volumes[count].bits();
        budget.spend((count * count) as u64 * (60 + volume_bits / 128))?;
        budget.spend_products(count, volume_bits / 4)?;
        let rows: Vec<Row> = (0..count).map(|index| Row::new(self, index, height)).collect();
        let mut enumeration = Enumeration {
            lattice: self,
            rows: &rows,
            lowest: scaled_entry(heights.start(), height),
            height_bits: height.bits(),
            coefficients: vec![0; count],
            budget,
            visit,
        };
        enumeration.choose(&mut vec![Sum::zero(self); count], WHOLE_ROOM)
    }
}

impl Enumeration<'_> {
    /// Tries each coefficient of a row. `sums` ends with the sum of the rows after it, and has a place
    /// for each earlier row's. `room` is what is left of the radius's square.
    fn choose(&mut self, sums: &mut [Sum], room: u128) -> Result<(), Exhausted> {
        let Some((later, earlier)) = sums.split_last_mut() else { return Ok(()) };
        let index = earlier.len();
        let row = &self.rows[index];
        self.budget.spend(15 + self.rows.len() as u64 / 2)?;
        let centre = row.centre(later);
        if index == 0 {
            let is_in_ball =
                [centre, centre - 1].iter().any(|&count| row.term(count, later) <= room);
            let may_meet = is_in_ball && row.may_meet_cone(later, self.lowest);
            return if may_meet { self.visit_line() } else { Ok(()) };
        }
        let directions = if later.is_zero() { 1 } else { 2 };
        for (mut count, direction) in [(centre, 1), (centre - 1, -1)].into_iter().take(directions) {
            while let Some(left) = room.checked_sub(row.term(count, later)) {
                earlier[index - 1].set(later, count, row);
                self.coefficients[index] = count;
                self.choose(earlier, left)?;
                count += direction;
            }
        }
        Ok(())
    }

    fn visit_line(&mut self) -> Result<(), Exhausted> {
        let rows = &self.lattice.rows;
        self.budget.spend_products(VISIT_PRODUCTS * rows.len(), self.height_bits / 2)?;
        let multiples: Vec<BigInt> = self.coefficients.iter().map(|&count| count.into()).collect();
        (self.visit)(&combination(&multiples, rows));
        Ok(())
    }
}
