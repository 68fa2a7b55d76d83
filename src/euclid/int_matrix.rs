//! The matrix that every lazy iterator moves: in words while it fits, and in big integers beyond.

use core::ops::Neg;
use core::{convert, mem};

use num_bigint::{BigInt, Sign};
use num_traits::{ToPrimitive, Zero};

use super::{Direction, Fraction, Matrix, RunSink, Runs};
use crate::integer::{ColdBox, Int, signed_product};

/// A [`Matrix`] that never overflows.
///
/// Its numerators have signs, so a first run to the right may be any floor, and a run of negative
/// length climbs back toward the root.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) enum IntMatrix {
    Small(Matrix<i64>),
    /// Never a matrix that `Small` could hold.
    Big(ColdBox<Matrix<BigInt>>),
}

/// Steps in one direction.
#[derive(Clone, PartialEq)]
pub(crate) struct IntRun {
    pub(crate) direction: Direction,
    pub(crate) length: Int,
}

impl IntMatrix {
    /// The identity, which spans 0/1 to 1/0.
    pub(crate) const ROOT: Self = Self::Small(Matrix {
        lower: Fraction { num: 0, den: 1 },
        upper: Fraction { num: 1, den: 0 },
    });

    /// The end that a run in this direction moves.
    #[inline(always)]
    pub(crate) fn end(&self, direction: Direction) -> Fraction<Int> {
        match self {
            Self::Small(words) => words.ends(direction)[0].map(Int::Small),
            Self::Big(big) => big.end(direction).clone().map(Int::from),
        }
    }

    /// Where a run of `length` steps would put the end that it moves.
    #[inline(always)]
    pub(crate) fn end_after(&self, direction: Direction, length: &Int) -> Fraction<Int> {
        match self {
            Self::Small(words) => {
                let [moving, fixed] = words.ends(direction);
                match moving.checked_plus_multiple(length, fixed) {
                    Some(end) => end.map(Int::Small),
                    None => self.clone().after_past_words(direction, length.clone()).end(direction),
                }
            }
            Self::Big(big) => big.big_end_after(direction, length.clone()).map(Int::from),
        }
    }

    /// The node's own value.
    #[inline(always)]
    pub(crate) fn mediant(&self) -> Fraction<Int> {
        self.end_after(Direction::Right, &Int::ONE)
    }

    /// The same with its ends swapped, so that left and right change places.
    #[inline]
    pub(crate) fn mirrored(&self) -> Self {
        match self {
            &Self::Small(Matrix { lower, upper }) => {
                Self::Small(Matrix { lower: upper, upper: lower })
            }
            Self::Big(big) => Self::Big(ColdBox::new(Matrix {
                lower: big.upper.clone(),
                upper: big.lower.clone(),
            })),
        }
    }

    /// Takes a run of `length` steps.
    #[inline(always)]
    pub(crate) fn descend(&mut self, direction: Direction, length: &Int) {
        let fits = match (&mut *self, direction) {
            (Self::Small(Matrix { lower, upper }), Direction::Right) => {
                lower.checked_plus_multiple(length, *upper).map(|end| *lower = end)
            }
            (Self::Small(Matrix { lower, upper }), Direction::Left) => {
                upper.checked_plus_multiple(length, *lower).map(|end| *upper = end)
            }
            (Self::Big(_), _) => None,
        };
        if fits.is_none() {
            *self = mem::replace(self, Self::ROOT).after_past_words(direction, length.clone());
        }
    }

    /// Replaces the ends of a node in the tree by `upper` and `multiple`·`upper` − `lower`. These are
    /// neighbours again, and their interval starts where the node's stops.
    #[inline(always)]
    pub(crate) fn next_on_level(&mut self, multiple: i64) {
        #[cold]
        #[inline(never)]
        fn past_words(matrix: IntMatrix, multiple: Int) -> IntMatrix {
            let Matrix { lower, upper } = matrix.into_big();
            let turned = IntMatrix::from(Matrix { lower: upper, upper: lower.map(Neg::neg) });
            turned.after_past_words(Direction::Left, multiple)
        }
        if let Self::Small(Matrix { lower, upper }) = self
            && let Some(next) = lower.map(Neg::neg).checked_plus_multiple(&multiple.into(), *upper)
        {
            *lower = mem::replace(upper, next);
        } else {
            *self = past_words(mem::replace(self, Self::ROOT), multiple.into());
        }
    }

    /// [`Self::descend`] in big integers. Passing by value lets the caller's stay in registers.
    #[cold]
    #[inline(never)]
    fn after_past_words(self, direction: Direction, length: Int) -> Self {
        let mut big = self.into_big();
        big.set_end(direction, big.big_end_after(direction, length));
        big.into()
    }

    /// Takes runs until there is none, in subquadratic time. Only a first run from the root may be
    /// negative.
    #[inline(always)]
    pub(crate) fn descend_all(&mut self, mut next_run: impl FnMut() -> Option<IntRun>) {
        // Past words, a run at a time would be quadratic, so the rest are multiplied as a batch.
        let mut batch = Runs::default();
        while let Some(IntRun { direction, length }) = next_run() {
            match self {
                Self::Big(big) if !big.upper.den.is_zero() => {
                    batch.record(direction, length.big().magnitude());
                }
                _ => self.descend(direction, &length),
            }
        }
        if batch.len() > 0 {
            *self = mem::replace(self, Self::ROOT).after_all(&batch);
        }
    }

    /// Both ends are finite, so no two numerators differ in sign.
    #[cold]
    fn after_all(self, runs: &Runs) -> Self {
        let signed = self.into_big();
        let sign = if signed.lower.num.sign() == Sign::Minus { Sign::Minus } else { Sign::Plus };
        let mut magnitudes = signed.map(|entry| entry.into_parts().1);
        magnitudes.follow(runs.node());
        let [lower, upper] = [magnitudes.lower, magnitudes.upper]
            .map(|end| Fraction { num: BigInt::from_biguint(sign, end.num), den: end.den.into() });
        Matrix { lower, upper }.into()
    }

    /// The direction of the last step to a node of the tree, or `None` at the root. That step moved
    /// the end with the larger parts.
    #[inline(always)]
    pub(crate) fn last_step(&self) -> Option<Direction> {
        let moved_lower = match self {
            Self::Small(words) if words.lower.num | words.upper.den == 0 => return None,
            Self::Small(words) => words.lower.num >= words.upper.num,
            Self::Big(big) => big.lower.num >= big.upper.num,
        };
        Some(if moved_lower { Direction::Right } else { Direction::Left })
    }

    #[inline]
    fn into_big(self) -> Matrix<BigInt> {
        match self {
            Self::Small(words) => words.map(BigInt::from),
            Self::Big(big) => big.into_inner(),
        }
    }
}

impl Matrix<i64> {
    /// The end that a run moves, and the other. They are copies, which can stay in registers.
    #[inline(always)]
    pub(super) fn ends(&self, direction: Direction) -> [Fraction<i64>; 2] {
        let Self { lower, upper } = *self;
        if direction == Direction::Right { [lower, upper] } else { [upper, lower] }
    }
}

impl Matrix<BigInt> {
    #[cold]
    fn big_end_after(&self, direction: Direction, length: Int) -> Fraction<BigInt> {
        let (start, stride) = (self.end(direction), self.end(direction.opposite()));
        let part = |start: &BigInt, stride: &BigInt| signed_product(stride, &length.big()) + start;
        Fraction { num: part(&start.num, &stride.num), den: part(&start.den, &stride.den) }
    }
}

impl Fraction<i64> {
    #[inline(always)]
    fn checked_plus_multiple(self, count: &Int, other: Self) -> Option<Self> {
        let count = count.small()?;
        let part = |own: i64, other: i64| other.checked_mul(count)?.checked_add(own);
        Some(Self { num: part(self.num, other.num)?, den: part(self.den, other.den)? })
    }
}

impl Clone for IntMatrix {
    /// Copying entry by entry spares a stall, where a wide load would wait for narrow stores.
    #[inline(always)]
    fn clone(&self) -> Self {
        match self {
            Self::Small(words) => Self::Small(words.map(convert::identity)),
            Self::Big(big) => Self::Big(big.clone()),
        }
    }
}

impl From<Matrix<BigInt>> for IntMatrix {
    fn from(big: Matrix<BigInt>) -> Self {
        let narrow = |end: &Fraction<BigInt>| {
            Some(Fraction { num: end.num.to_i64()?, den: end.den.to_i64()? })
        };
        match (narrow(&big.lower), narrow(&big.upper)) {
            (Some(lower), Some(upper)) => Self::Small(Matrix { lower, upper }),
            _ => Self::Big(ColdBox::new(big)),
        }
    }
}

impl From<Matrix<u64>> for IntMatrix {
    #[inline]
    fn from(words: Matrix<u64>) -> Self {
        let Matrix { lower, upper } = words;
        if (lower.num | lower.den | upper.num | upper.den) >> 63 == 0 {
            Self::Small(words.map(u64::cast_signed))
        } else {
            words.map(BigInt::from).into()
        }
    }
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;

    use super::*;

    /// No public call passes two entries of 2⁶³ or more.
    #[test]
    fn a_matrix_of_words_is_big_if_any_entry_is_past_63_bits() {
        let entries = [1, i64::MAX as u64, 1 << 63, u64::MAX];
        for (a, b, c, d) in iproduct!(entries, entries, entries, entries) {
            let words =
                Matrix { lower: Fraction { num: a, den: b }, upper: Fraction { num: c, den: d } };
            assert_eq!(IntMatrix::from(words), IntMatrix::from(words.map(BigInt::from)));
        }
    }

    /// The big path gives the same answer, and num-bigint holds one word with no allocation. So
    /// nothing but speed would show from outside that the word path was never taken.
    #[test]
    fn a_run_stays_in_words_exactly_when_its_end_fits() {
        let values = [0, 1, 3, 1 << 31, 1 << 32, i64::MAX / 3, i64::MAX];
        for (start, count, stride) in iproduct!(values, values, values) {
            let exact = i128::from(start) + i128::from(count) * i128::from(stride);
            let expected = i64::try_from(exact).ok().map(|den| Fraction { num: count, den });
            let [start, stride] =
                [Fraction { num: 0, den: start }, Fraction { num: 1, den: stride }];
            assert_eq!(start.checked_plus_multiple(&count.into(), stride), expected);
        }
    }
}
