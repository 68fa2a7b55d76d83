//! Shortening long rows by their leading bits, as Lehmer does for Euclid's algorithm.
//!
//! The leading bits are reduced with a unit matrix beside them, which records the combinations that
//! were taken. The same combinations of the whole rows are a basis of the same lattice, however little
//! the leading bits tell. So this changes only the time that a reduction takes.

use alloc::vec::Vec;

use num_bigint::BigInt;

use super::reduce::{Lattice, Vector, combination};
use crate::budget::{Budget, Exhausted};

/// The bits that are kept of the longest entry.
const LEADING_BITS: u64 = 128;

/// Returns a basis of the same lattice that is nearly reduced, unless its rows differ much in length.
pub(crate) fn shortened(
    mut rows: Vec<Vector>,
    budget: &mut Budget,
) -> Result<Vec<Vector>, Exhausted> {
    let count = rows.len();
    let mut bits = longest(&rows);
    while bits > LEADING_BITS {
        let leading = |(index, row): (usize, &Vector)| {
            let unit = (0..count).map(|column| BigInt::from(column == index));
            unit.chain(row.iter().map(|entry| entry >> (bits - LEADING_BITS))).collect()
        };
        let reduced = Lattice::reduced(rows.iter().enumerate().map(leading).collect(), budget)?;
        budget.spend((count * count * rows[0].len()) as u64 * (10 + bits / 128))?;
        rows = reduced.rows.iter().map(|row| combination(&row[..count], &rows)).collect();
        let before = core::mem::replace(&mut bits, longest(&rows));
        if bits >= before {
            break;
        }
    }
    Ok(rows)
}

fn longest(rows: &[Vector]) -> u64 {
    rows.iter().flatten().map(BigInt::bits).max().unwrap_or(0)
}
