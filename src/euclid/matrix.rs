//! Fractions, and the matrices of determinant 1 that pair them.

use num_bigint::{BigInt, BigUint, Sign};

use crate::integer::{Entries, Natural, matrix_product, vector_product};

/// A step down the Stern–Brocot tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Direction {
    /// Toward smaller values, written `L`.
    Left,
    /// Toward larger values, written `R`.
    Right,
}

impl Direction {
    /// The direction of a path's run, or a continued fraction's term, at this index.
    #[inline]
    pub(crate) fn of_index(index: usize) -> Self {
        if index.is_multiple_of(2) { Self::Right } else { Self::Left }
    }

    #[inline]
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}

/// A pair of integers, in lowest terms or not. 1/0 is infinity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fraction<T> {
    pub(crate) num: T,
    pub(crate) den: T,
}

impl<T: Natural> Fraction<T> {
    /// The part of a complete quotient that a run in this direction uses up.
    #[inline(always)]
    pub(crate) fn part(&self, direction: Direction) -> &T {
        match direction {
            Direction::Right => &self.num,
            Direction::Left => &self.den,
        }
    }

    #[inline(always)]
    pub(crate) fn set_part(&mut self, direction: Direction, value: T) {
        match direction {
            Direction::Right => self.num = value,
            Direction::Left => self.den = value,
        }
    }

    /// The length of this complete quotient's whole run in a direction, and the part that remains
    /// after it.
    #[inline(always)]
    pub(crate) fn run(&self, direction: Direction) -> (T, T) {
        self.part(direction).divide(self.part(direction.opposite()))
    }

    /// Makes this the complete quotient after `length` more steps.
    #[inline(always)]
    pub(crate) fn descend(&mut self, direction: Direction, length: &T) {
        let used = length.times(self.part(direction.opposite()));
        self.set_part(direction, self.part(direction).clone() - used);
    }

    #[inline(always)]
    pub(crate) fn plus_multiple(&self, count: &T, other: &Self) -> Self {
        Self { num: count.times(&other.num) + &self.num, den: count.times(&other.den) + &self.den }
    }
}

impl<T> Fraction<T> {
    #[inline(always)]
    pub(crate) fn map<U>(self, convert: impl Fn(T) -> U) -> Fraction<U> {
        Fraction { num: convert(self.num), den: convert(self.den) }
    }
}

impl Fraction<BigUint> {
    /// The length of the longer part.
    pub(crate) fn bits(&self) -> u64 {
        self.num.bits().max(self.den.bits())
    }

    pub(crate) fn narrow<T: for<'a> TryFrom<&'a BigUint>>(&self) -> Option<Fraction<T>> {
        Some(Fraction { num: T::try_from(&self.num).ok()?, den: T::try_from(&self.den).ok()? })
    }
}

/// A tree node, a pair of Farey neighbours and two successive convergents, all at once:
/// `upper.num·lower.den − lower.num·upper.den = 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Matrix<T> {
    pub(crate) lower: Fraction<T>,
    pub(crate) upper: Fraction<T>,
}

impl<T> Matrix<T> {
    /// The end that a run in this direction moves.
    #[inline(always)]
    pub(crate) fn end(&self, direction: Direction) -> &Fraction<T> {
        match direction {
            Direction::Right => &self.lower,
            Direction::Left => &self.upper,
        }
    }

    #[inline(always)]
    pub(crate) fn set_end(&mut self, direction: Direction, end: Fraction<T>) {
        match direction {
            Direction::Right => self.lower = end,
            Direction::Left => self.upper = end,
        }
    }

    #[inline(always)]
    pub(crate) fn map<U>(self, convert: impl Fn(T) -> U) -> Matrix<U> {
        Matrix { lower: self.lower.map(&convert), upper: self.upper.map(&convert) }
    }
}

impl<T: Natural> Matrix<T> {
    /// The identity, which spans 0/1 to 1/0.
    #[inline(always)]
    pub(crate) fn root() -> Self {
        Self {
            lower: Fraction { num: T::zero(), den: T::one() },
            upper: Fraction { num: T::one(), den: T::zero() },
        }
    }

    #[inline(always)]
    pub(crate) fn is_root(&self) -> bool {
        self.lower.num.is_zero() && self.upper.den.is_zero()
    }

    /// Where a run of `length` steps would put the end that it moves.
    #[inline(always)]
    pub(crate) fn end_after(&self, direction: Direction, length: &T) -> Fraction<T> {
        self.end(direction).plus_multiple(length, self.end(direction.opposite()))
    }

    #[inline(always)]
    pub(crate) fn descend(&mut self, direction: Direction, length: &T) {
        self.set_end(direction, self.end_after(direction, length));
    }

    /// The node's own value.
    #[inline(always)]
    pub(crate) fn mediant(&self) -> Fraction<T> {
        self.lower.plus_multiple(&T::one(), &self.upper)
    }
}

impl Matrix<u64> {
    /// The node reached by following `next`'s path from here.
    #[inline(always)]
    pub(super) fn then(&self, next: &Self) -> Self {
        let value_of = |quotient: &Fraction<u64>| {
            self.upper.map(|part| part * quotient.num).plus_multiple(&quotient.den, &self.lower)
        };
        Self { lower: value_of(&next.lower), upper: value_of(&next.upper) }
    }
}

impl Matrix<BigUint> {
    /// Moves on along `next`'s path.
    pub(crate) fn follow(&mut self, next: Self) {
        if self.is_root() {
            *self = next;
        } else if !next.is_root() {
            let [upper_num, lower_num, upper_den, lower_den] =
                matrix_product(self.entries(), next.entries());
            self.lower = Fraction { num: lower_num, den: lower_den };
            self.upper = Fraction { num: upper_num, den: upper_den };
        }
    }

    /// The value that has this complete quotient at this node.
    pub(super) fn value_of(&self, quotient: &Fraction<BigUint>) -> Fraction<BigUint> {
        let [num, den] = vector_product(self.entries(), Sign::Plus, [&quotient.num, &quotient.den]);
        Fraction { num: num.into_parts().1, den: den.into_parts().1 }
    }

    fn entries(&self) -> Entries<'_> {
        [&self.upper.num, &self.lower.num, &self.upper.den, &self.lower.den]
    }

    /// Returns `offset` plus the complete quotient of `value` at this node. The sum must not be
    /// negative.
    pub(super) fn quotient_of(
        &self,
        value: &Fraction<BigUint>,
        offset: Fraction<BigUint>,
    ) -> Fraction<BigUint> {
        let rows = [&self.lower.den, &self.lower.num, &self.upper.den, &self.upper.num];
        let [past_lower, past_upper] = vector_product(rows, Sign::Minus, [&value.num, &value.den]);
        let (num, den) =
            (BigInt::from(offset.num) + past_lower, BigInt::from(offset.den) - past_upper);
        debug_assert!(num.sign() != Sign::Minus && den.sign() != Sign::Minus);
        Fraction { num: num.into_parts().1, den: den.into_parts().1 }
    }
}
