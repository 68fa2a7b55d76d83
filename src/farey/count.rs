//! Counting terms without visiting them, after Pawlewicz and Pătraşcu, "Order statistics in the
//! Farey sequences in sublinear time" (2009).
//!
//! There are S(m) = Σ ⌊q·x⌋, q ≤ m, fractions in (0, x] with denominators up to m, reduced or
//! not. By Möbius inversion Σ μ(d)·S(⌊n/d⌋) of those up to n are reduced.

use alloc::format;

use num_bigint::Sign;

use super::Farey;
use super::gap::Gap;
use super::mertens::{Group, Mertens};
use crate::euclid::{Direction, Fraction};
use crate::integer::Natural;
use crate::interrupt::checkpoint;
use crate::limits::MAX_FAREY_COUNT_ORDER;
use crate::{Error, ErrorKind, Interval, Rational, Real};

impl Farey {
    /// Returns the number of terms in an interval. `count(..)` is the length of the whole sequence.
    ///
    /// Time and memory grow as the order to the power ⅔.
    ///
    /// # Errors
    ///
    /// The order exceeds [`MAX_FAREY_COUNT_ORDER`], or an end of the interval is NaN or infinite.
    pub fn count(self, interval: impl Interval) -> Result<u128, Error> {
        let stretch = self.stretch(&interval)?;
        let mertens = self.mertens()?;
        let Some(stretch) = stretch else { return Ok(0) };
        Ok(below(&mertens, stretch.back) - below(&mertens, stretch.front))
    }

    /// Returns the number of terms below `x`. If `x` is a term, this is its index, counted from 0.
    ///
    /// # Errors
    ///
    /// As for [`count`](Self::count).
    ///
    /// ```
    /// let farey = mediant::farey::Farey::new(5)?;
    /// assert_eq!(farey.rank(0.5)?, 5);
    /// assert_eq!(farey.nth(5)?.to_string(), "1/2");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn rank(self, x: impl Real) -> Result<u128, Error> {
        self.count(..x)
    }

    /// Returns the term at index `rank`, where 0/1 is at index 0. It costs little more than
    /// [`count`](Self::count).
    ///
    /// # Errors
    ///
    /// The order exceeds [`MAX_FAREY_COUNT_ORDER`], or `rank` is past the last term.
    pub fn nth(self, rank: u128) -> Result<Rational, Error> {
        let mertens = self.mertens()?;
        let len = below(&mertens, Gap::after_one(self.order));
        if rank >= len {
            let message = format!(
                "there is no rank {rank}: order {} has {len} terms, from rank 0 to {}",
                self.order,
                len - 1
            );
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        // A term is within 1/order of its share of the ranks (Dress, 1999), and nearly always
        // far nearer. Bisect from there until walking is cheaper than counting again.
        let walking_distance = 8 * u128::from(self.order.isqrt());
        let mut guess = Rational::new(rank, len)?;
        let mut radius = Rational::new(2, self.order)?;
        loop {
            let gap = self.gap_beside(&guess, Direction::Left)?;
            let found = below(&mertens, gap);
            if found.abs_diff(rank) <= walking_distance {
                let gap = (found..rank).fold(gap, |gap, _| gap.forward(self.order));
                let gap = (rank..found).fold(gap, |gap, _| gap.backward(self.order));
                return Ok(Rational::from_coprime(Sign::Plus, gap.upper));
            }
            radius /= 2u8;
            guess = if found < rank { guess + &radius } else { guess - &radius };
        }
    }

    fn mertens(self) -> Result<Mertens, Error> {
        if self.order > MAX_FAREY_COUNT_ORDER {
            let message = format!(
                "the order {} is past the limit for counting, {MAX_FAREY_COUNT_ORDER}",
                self.order
            );
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        Ok(Mertens::new(self.order))
    }
}

/// The number of terms below a gap.
fn below(mertens: &Mertens, gap: Gap) -> u128 {
    if gap.lower_term().is_none() {
        return 0;
    }
    checkpoint();
    let count =
        |group: Group| i128::from(group.weight) * floor_sum(group.quotient, gap.lower) as i128;
    1 + mertens.groups().map(count).sum::<i128>() as u128
}

/// Σ ⌊q·x⌋ for q up to `last`: the lattice points under a line, counted by turning the picture
/// over once for each term of x.
fn floor_sum(last: u64, x: Fraction<u64>) -> u128 {
    let Fraction { num: mut slope, mut den } = x.map(u128::from);
    let (mut count, mut offset, mut sum) = (u128::from(last) + 1, 0, 0);
    loop {
        let (whole_slope, whole_offset);
        (whole_slope, slope) = slope.divide(&den);
        (whole_offset, offset) = u128::divide(&offset, &den);
        sum += count * (count - 1) / 2 * whole_slope + count * whole_offset;
        (count, offset) = (slope * count + offset).divide(&den);
        if count == 0 {
            return sum;
        }
        (slope, den) = (den, slope);
    }
}
