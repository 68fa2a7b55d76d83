//! A reduced basis in fixed point, so that listing costs the same for entries of any length.
//!
//! Each μ and each entry is off by less than a unit, and so a sum of their multiples by at most Σ|xᵢ|
//! units. Every test allows for that and rounds its terms down, so it never wrongly says no.

use alloc::{vec, vec::Vec};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::reduce::Lattice;

/// The bits after the point in a μ or a weight.
const POINT: u32 = 32;

/// The square of the ball's radius, in the units of [`Row::term`].
pub(super) const WHOLE_ROOM: u128 = 1 << (2 * POINT);

/// The bits after the point in an entry. This leaves space for 2¹⁵ times the cone's height.
const ENTRY_POINT: u32 = 48;

pub(super) struct Row {
    /// μ for each earlier row.
    multiples: Vec<i64>,
    /// |b*| over the ball's radius, rounded down.
    weight: u64,
    /// Each entry over the cone's height. These and their sums wrap around, which changes no sum that
    /// is near the cone.
    entries: Vec<i64>,
}

/// The sum of some later rows, each times its coefficient.
#[derive(Clone)]
pub(super) struct Sum {
    multiples: Vec<i128>,
    entries: Vec<i64>,
    /// Σ|xᵢ|.
    error: u64,
}

/// Returns an entry over the cone's height, in the units of a [`Row`].
pub(super) fn scaled_entry(entry: &BigInt, height: &BigInt) -> i64 {
    low_word(&(entry << ENTRY_POINT).div_floor(height))
}

fn low_word(x: &BigInt) -> i64 {
    (x & BigInt::from(u64::MAX)).to_u64().unwrap_or_default().cast_signed()
}

impl Row {
    /// The ball is the least around the origin that holds a cone of this `height`.
    pub(super) fn new(lattice: &Lattice, index: usize, height: &BigInt) -> Self {
        let Lattice { rows, volumes, lambdas } = lattice;
        let radius_square = height * height * rows[index].len();
        let weight_square =
            (&volumes[index + 1] << (2 * POINT)) / (&volumes[index] * radius_square);
        let multiple =
            |(lambda, volume): (&BigInt, _)| low_word(&(lambda << POINT).div_floor(volume));
        Self {
            multiples: lambdas[index].iter().zip(&volumes[1..]).map(multiple).collect(),
            weight: weight_square.to_u128().unwrap_or(u128::MAX).isqrt() as u64,
            entries: rows[index].iter().map(|entry| scaled_entry(entry, height)).collect(),
        }
    }

    /// The coefficient from which the term grows upward, as it does downward from the one below. Each
    /// step from there is paid for, and |μ| ≤ 1/2, so it is far within a word.
    pub(super) fn centre(&self, later: &Sum) -> i64 {
        -(later.multiples[self.multiples.len()] >> POINT) as i64
    }

    /// At most the part of the radius's square that this coefficient takes.
    pub(super) fn term(&self, count: i64, later: &Sum) -> u128 {
        let word = |x: u128| u128::from(u64::try_from(x).unwrap_or(u64::MAX));
        let offset = (i128::from(count) << POINT) + later.multiples[self.multiples.len()];
        let offset = word(offset.unsigned_abs().saturating_sub(later.error.into()));
        word((offset * u128::from(self.weight)) >> POINT).pow(2)
    }

    /// Whether the line through `later` along this row, the first, may have a vector in the cone or its
    /// negative. The cone's least height is `lowest`.
    pub(super) fn may_meet_cone(&self, later: &Sum, lowest: i64) -> bool {
        // Within these bounds the centre is at most 2 steps off, and a step at most 64 radii long. So
        // if the line meets the cone at all, the entries at the centre have not wrapped around.
        if !(1..64 << POINT).contains(&self.weight) || later.error >> POINT != 0 {
            return true;
        }
        let (centre, reach) = (self.centre(later), (1 << POINT) / self.weight.cast_signed() + 3);
        let error = later.error.cast_signed() + centre.abs() + reach;
        [1, -1].into_iter().any(|sign: i64| {
            // Each condition is linear along the line, so together they leave one range of steps.
            let (mut least, mut most) = (-reach, reach);
            let mut allows = |at: i64, slope: i64| {
                let at = at.saturating_add(2 * error);
                match slope.signum() {
                    0 => return at >= 0,
                    1 => least = least.max(at.div_euclid(slope).saturating_neg()),
                    _ => most = most.min(at.div_euclid(-slope)),
                }
                least <= most
            };
            let entry = |(sum, step): (&i64, &i64)| {
                (sum.wrapping_add(step.wrapping_mul(centre)).wrapping_mul(sign), *step)
            };
            let mut entries = later.entries.iter().zip(&self.entries).map(entry);
            let Some((height, rise)) = entries.next() else { return true };
            allows(height.saturating_sub(lowest), rise)
                && allows((1i64 << ENTRY_POINT).saturating_sub(height), -rise)
                && entries.all(|(at, slope)| {
                    allows(height.saturating_sub(at), rise - slope)
                        && allows(height.saturating_add(at), rise + slope)
                })
        })
    }
}

impl Sum {
    pub(super) fn zero(lattice: &Lattice) -> Self {
        let (multiples, entries) = (vec![0; lattice.rows.len()], vec![0; lattice.first().len()]);
        Self { multiples, entries, error: 0 }
    }

    pub(super) fn is_zero(&self) -> bool {
        self.error == 0
    }

    /// Becomes `later` plus `count` times `row`.
    pub(super) fn set(&mut self, later: &Self, count: i64, row: &Row) {
        for ((sum, old), &by) in self.multiples.iter_mut().zip(&later.multiples).zip(&row.multiples)
        {
            *sum = old + i128::from(by) * i128::from(count);
        }
        for ((sum, old), by) in self.entries.iter_mut().zip(&later.entries).zip(&row.entries) {
            *sum = old.wrapping_add(by.wrapping_mul(count));
        }
        self.error = later.error + count.unsigned_abs();
    }
}
