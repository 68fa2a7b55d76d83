//! An integer that costs no more than a machine word for as long as it fits one.

use alloc::borrow::Cow;
use core::cmp::Ordering;
use core::ops::{Add, Mul, Neg, Sub};

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::ToPrimitive;

use super::{ColdBox, floor_divide, signed_product};

/// A term, or a number of steps. Nearly all are tiny, and each operation on a `BigInt` is a call.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Int {
    Small(i64),
    /// Never a value that `Small` could hold.
    Big(ColdBox<BigInt>),
}

impl Int {
    pub(crate) const ZERO: Self = Self::Small(0);
    pub(crate) const ONE: Self = Self::Small(1);

    #[inline(always)]
    pub(crate) fn small(&self) -> Option<i64> {
        match self {
            Self::Small(word) => Some(*word),
            Self::Big(_) => None,
        }
    }

    #[inline(always)]
    pub(crate) fn big(&self) -> Cow<'_, BigInt> {
        self.lend().big()
    }

    #[inline(always)]
    fn lend(&self) -> IntRef<'_> {
        match self {
            Self::Small(word) => IntRef::Small(*word),
            Self::Big(big) => IntRef::Big(big),
        }
    }

    #[inline(always)]
    pub(crate) fn is_zero(&self) -> bool {
        self.small() == Some(0)
    }

    #[inline(always)]
    pub(crate) fn is_odd(&self) -> bool {
        match self {
            Self::Small(word) => word & 1 == 1,
            Self::Big(big) => big.magnitude().bit(0),
        }
    }

    /// The length of the magnitude.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        self.big().bits()
    }

    #[inline(always)]
    pub(crate) fn abs(&self) -> Self {
        if *self < Self::ZERO { -self } else { self.clone() }
    }

    /// The floor of the quotient by a positive divisor.
    #[inline(always)]
    pub(crate) fn div_floor(&self, divisor: &Self) -> Self {
        self.combine(divisor, i64::checked_div_euclid, |a, b| floor_divide(a, b.magnitude()).0)
    }

    /// Applies an operation in words, or to big integers if an operand or the result needs them.
    #[inline(always)]
    fn combine(
        &self,
        other: &Self,
        in_words: impl FnOnce(i64, i64) -> Option<i64>,
        in_big: fn(&BigInt, &BigInt) -> BigInt,
    ) -> Self {
        #[cold]
        #[inline(never)]
        fn past_words(a: IntRef, b: IntRef, operation: fn(&BigInt, &BigInt) -> BigInt) -> Int {
            operation(&a.big(), &b.big()).into()
        }
        if let (Self::Small(a), Self::Small(b)) = (self, other)
            && let Some(word) = in_words(*a, *b)
        {
            return Self::Small(word);
        }
        past_words(self.lend(), other.lend(), in_big)
    }
}

/// An [`Int`] that is lent to a call. A reference would take its address, and so move it out of
/// the registers.
#[derive(Clone, Copy)]
enum IntRef<'a> {
    Small(i64),
    Big(&'a BigInt),
}

impl<'a> IntRef<'a> {
    #[inline]
    fn big(self) -> Cow<'a, BigInt> {
        match self {
            Self::Small(word) => Cow::Owned(word.into()),
            Self::Big(big) => Cow::Borrowed(big),
        }
    }
}

impl Int {
    /// Applies a test to the order of two values. Making it in each branch lets the compiler reduce
    /// it to one instruction for words.
    #[inline(always)]
    fn compare<T>(&self, other: &Self, test: impl FnOnce(Ordering) -> T) -> T {
        #[cold]
        #[inline(never)]
        fn past_words(a: IntRef, b: IntRef) -> Ordering {
            a.big().cmp(&b.big())
        }
        match (self, other) {
            (Self::Small(a), Self::Small(b)) => test(a.cmp(b)),
            _ => test(past_words(self.lend(), other.lend())),
        }
    }
}

impl Ord for Int {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(other, |order| order)
    }
}

impl PartialOrd for Int {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    #[inline(always)]
    fn lt(&self, other: &Self) -> bool {
        self.compare(other, Ordering::is_lt)
    }

    #[inline(always)]
    fn gt(&self, other: &Self) -> bool {
        self.compare(other, Ordering::is_gt)
    }
}

macro_rules! operator {
    ($Trait:ident $method:ident, $in_words:expr, $in_big:expr) => {
        impl $Trait<&Int> for &Int {
            type Output = Int;

            #[inline(always)]
            fn $method(self, right: &Int) -> Int {
                self.combine(right, $in_words, $in_big)
            }
        }

        impl $Trait<i64> for &Int {
            type Output = Int;

            #[inline(always)]
            fn $method(self, right: i64) -> Int {
                self.$method(&Int::Small(right))
            }
        }
    };
}
operator!(Add add, i64::checked_add, |a, b| a + b);
operator!(Sub sub, i64::checked_sub, |a, b| a - b);
operator!(Mul mul, i64::checked_mul, signed_product);

impl Neg for &Int {
    type Output = Int;

    #[inline(always)]
    fn neg(self) -> Int {
        &Int::ZERO - self
    }
}

impl From<i64> for Int {
    #[inline(always)]
    fn from(word: i64) -> Self {
        Self::Small(word)
    }
}

impl From<i128> for Int {
    #[inline(always)]
    fn from(n: i128) -> Self {
        match i64::try_from(n) {
            Ok(word) => Self::Small(word),
            Err(_) => BigInt::from(n).into(),
        }
    }
}

impl From<BigInt> for Int {
    #[inline(never)]
    fn from(big: BigInt) -> Self {
        match big.to_i64() {
            Some(word) => Self::Small(word),
            None => Self::Big(ColdBox::new(big)),
        }
    }
}

impl From<BigUint> for Int {
    #[inline]
    fn from(big: BigUint) -> Self {
        BigInt::from(big).into()
    }
}

impl From<Int> for BigInt {
    #[inline(always)]
    fn from(n: Int) -> Self {
        // The `BigInt` is built after the match, since a copy of one would stall the processor.
        let (sign, magnitude) = match n {
            Int::Small(word @ ..0) => (Sign::Minus, word.unsigned_abs().into()),
            Int::Small(word) => (Sign::Plus, word.unsigned_abs().into()),
            Int::Big(big) => big.into_inner().into_parts(),
        };
        // A call would cause that copy too, and `from_biguint` is inlined only for a constant sign.
        match sign {
            Sign::Minus => Self::from_biguint(Sign::Minus, magnitude),
            _ => Self::from_biguint(Sign::Plus, magnitude),
        }
    }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;
    use num_traits::Signed;

    use super::*;

    #[test]
    fn agrees_with_num_bigint_around_the_word() {
        let near = |bits: u32| [-1i8, 0, 1].map(|offset| (BigInt::ONE << bits) + offset);
        let positive = [0, 31, 32, 62, 63, 64, 130].map(near).concat();
        let values = positive.iter().flat_map(|n| [n.clone(), -n]);
        for (a, b) in itertools::iproduct!(values.clone(), values) {
            let (x, y) = (Int::from(a.clone()), Int::from(b.clone()));
            let expected = [&a + &b, &a - &b, &a * &b, -&a, a.abs()];
            assert_eq!([&x + &y, &x - &y, &x * &y, -&x, x.abs()], expected.map(Int::from));
            assert_eq!((x.cmp(&y), x.is_odd()), (a.cmp(&b), a.is_odd()));
            if b.is_positive() {
                assert_eq!(BigInt::from(x.div_floor(&y)), a.div_floor(&b));
            }
        }
    }
}
