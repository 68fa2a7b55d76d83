//! The reduction of Lenstra, Lenstra and Lovász, in de Weger's integral form.
//!
//! Let bᵢ* be the part of row i that is orthogonal to the rows before it, and μᵢⱼ the multiple of
//! bⱼ* in row i. The Gram determinant of the first i rows is dᵢ = |b₀*|²⋯|bᵢ₋₁*|². By Cramer's rule
//! λᵢⱼ = dⱼ₊₁·μᵢⱼ is an integer, so every division below is exact.

use alloc::{vec, vec::Vec};

use num_bigint::BigInt;
use num_integer::Integer;

use crate::budget::{Budget, Exhausted};

pub(crate) type Vector = Vec<BigInt>;

/// A basis in which each |μᵢⱼ| ≤ 1/2, and no swap of two neighbours would shorten the first of their
/// orthogonal parts by a hundredth of its square.
pub(crate) struct Lattice {
    pub(super) rows: Vec<Vector>,
    /// dᵢ, from d₀ = 1.
    pub(super) volumes: Vec<BigInt>,
    /// λᵢⱼ for j < i.
    pub(super) lambdas: Vec<Vector>,
}

impl Lattice {
    /// The rows must be independent. A swap shrinks one dᵢ, a positive integer, by a hundredth and
    /// changes no other, so this ends.
    pub(crate) fn reduced(rows: Vec<Vector>, budget: &mut Budget) -> Result<Self, Exhausted> {
        let count = rows.len();
        let mut lattice = Self { rows, volumes: vec![BigInt::ONE], lambdas: Vec::new() };
        let mut row = 0;
        while row < count {
            if row == lattice.lambdas.len() {
                let bits = lattice.rows[row].iter().map(BigInt::bits).max().unwrap_or(0);
                budget.spend_products(count * count, lattice.volumes[row].bits() + 2 * bits)?;
                lattice.orthogonalise(row);
            }
            budget.spend_products(count, lattice.volumes[row].bits())?;
            if row > 0 {
                lattice.shorten(row, row - 1);
                if lattice.swap_if_shorter(row) {
                    row = (row - 1).max(1);
                    continue;
                }
                (0..row - 1).rev().for_each(|earlier| lattice.shorten(row, earlier));
            }
            row += 1;
        }
        Ok(lattice)
    }

    /// Among the shortest, and the shortest where one is much shorter than the rest.
    pub(crate) fn first(&self) -> &[BigInt] {
        &self.rows[0]
    }

    /// At most the square of the length of any vector but zero, since that has a whole multiple of
    /// some bᵢ*.
    pub(crate) fn least_square(&self) -> BigInt {
        self.volumes.windows(2).map(|pair| &pair[1] / &pair[0]).min().unwrap_or_default()
    }

    /// Adds the λ and d of the next row, by fraction-free elimination of its inner products.
    fn orthogonalise(&mut self, row: usize) {
        self.lambdas.push(Vec::new());
        for other in 0..=row {
            let inner: BigInt =
                self.rows[row].iter().zip(&self.rows[other]).map(|(a, b)| a * b).sum();
            let lambda = (0..other).fold(inner, |lambda, j| {
                (lambda * &self.volumes[j + 1] - &self.lambdas[row][j] * &self.lambdas[other][j])
                    / &self.volumes[j]
            });
            if other < row { &mut self.lambdas[row] } else { &mut self.volumes }.push(lambda);
        }
    }

    /// Takes the nearest multiple of an earlier row from a row.
    fn shorten(&mut self, row: usize, earlier: usize) {
        let (twice, volume) = (&self.lambdas[row][earlier] << 1u8, &self.volumes[earlier + 1]);
        if twice.magnitude() <= volume.magnitude() {
            return;
        }
        let multiple = (twice + volume).div_floor(&(volume << 1u8));
        self.lambdas[row][earlier] -= &multiple * volume;
        for table in [&mut self.rows, &mut self.lambdas] {
            let (before, from) = table.split_at_mut(row);
            from[0]
                .iter_mut()
                .zip(&before[earlier])
                .for_each(|(entry, by)| *entry -= &multiple * by);
        }
    }

    fn swap_if_shorter(&mut self, row: usize) -> bool {
        let [before, between, after] = [row - 1, row, row + 1].map(|index| &self.volumes[index]);
        let lambda = self.lambdas[row][row - 1].clone();
        let swapped = (before * after + &lambda * &lambda) / between;
        if &swapped * 100u8 >= between * 99u8 {
            return false;
        }
        for later in &mut self.lambdas[row + 1..] {
            let upper = (after * &later[row - 1] - &lambda * &later[row]) / between;
            later[row - 1] = (&swapped * &later[row] + &lambda * &upper) / after;
            later[row] = upper;
        }
        self.volumes[row] = swapped;
        self.rows.swap(row - 1, row);
        self.lambdas.swap(row - 1, row);
        self.lambdas[row - 1].pop();
        self.lambdas[row].push(lambda);
        true
    }
}

/// The sum of a multiple of each row.
pub(super) fn combination(multiples: &[BigInt], rows: &[Vector]) -> Vector {
    let entry = |column: usize| multiples.iter().zip(rows).map(|(by, row)| by * &row[column]).sum();
    (0..rows[0].len()).map(entry).collect()
}
