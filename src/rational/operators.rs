//! The operator traits, for every mix of values, references and integers.

use alloc::vec::Vec;
use core::borrow::Borrow;
use core::iter::{Product, Sum};
use core::mem;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use num_bigint::BigInt;

use super::{Rational, Small, for_each_primitive};

// One generic impl for each left side lets `(x + 1).floor()` infer its type, which an impl for
// each integer would not.
macro_rules! operator {
    ($Trait:ident $method:ident, $AssignTrait:ident $assign:ident, $inner:ident) => {
        impl<T: Into<Rational>> $Trait<T> for &Rational {
            type Output = Rational;

            #[inline]
            #[track_caller]
            fn $method(self, right: T) -> Rational {
                self.$inner(&right.into())
            }
        }

        impl<T: Into<Rational>> $Trait<T> for Rational {
            type Output = Rational;

            #[inline]
            #[track_caller]
            fn $method(self, right: T) -> Rational {
                self.$inner(&right.into())
            }
        }

        impl<T: Into<Rational>> $AssignTrait<T> for Rational {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, right: T) {
                *self = self.$inner(&right.into());
            }
        }
    };
}
operator!(Add add, AddAssign add_assign, plus);
operator!(Sub sub, SubAssign sub_assign, minus);
operator!(Mul mul, MulAssign mul_assign, times);
operator!(Div div, DivAssign div_assign, over);
operator!(Rem rem, RemAssign rem_assign, modulo);

// A reference to an integer is taken only on the left. On the right it would be a second kind of
// reference, and then `x + &text.parse()?` and `x * &2.into()` would no longer infer their types.
macro_rules! integer_on_the_left {
    ($Integer:ty) => {
        integer_on_the_left!($Integer, Rational: Add add, Sub sub, Mul mul, Div div, Rem rem);
        integer_on_the_left!($Integer, &Rational: Add add, Sub sub, Mul mul, Div div, Rem rem);
    };
    ($Integer:ty, $Right:ty: $($Trait:ident $method:ident),*) => {$(
        #[doc(hidden)]
        impl $Trait<$Right> for $Integer {
            type Output = Rational;

            #[inline]
            #[track_caller]
            fn $method(self, right: $Right) -> Rational {
                Rational::from(self).$method(right)
            }
        }

        #[doc(hidden)]
        impl $Trait<$Right> for &$Integer {
            type Output = Rational;

            #[inline]
            #[track_caller]
            fn $method(self, right: $Right) -> Rational {
                <$Integer>::clone(self).$method(right)
            }
        }
    )*};
}
for_each_primitive!(integer_on_the_left);
integer_on_the_left!(BigInt);

impl Neg for &Rational {
    type Output = Rational;

    #[inline]
    fn neg(self) -> Rational {
        match self.small() {
            Some(Small { num, den }) if num != i64::MIN => Rational::from_words(-num, den.get()),
            _ => self.negated_past_words(),
        }
    }
}

impl Neg for Rational {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        -&self
    }
}

impl Rational {
    fn negated_past_words(&self) -> Self {
        Self::from_big(-self.numer(), self.denom())
    }
}

/// Combines values of like length, as a binary counter carries. A plain fold would pass over a
/// long result once for each short value, which is quadratic.
fn balanced(
    values: impl Iterator<Item = impl Borrow<Rational>>,
    identity: Rational,
    combine: impl Fn(&Rational, &Rational) -> Rational,
) -> Rational {
    const SHORT_BITS: u64 = 1024;
    // Each is over twice as long as the next.
    let mut partials: Vec<Rational> = Vec::new();
    let mut current = identity.clone();
    for value in values {
        current = combine(&current, value.borrow());
        if current.bits() > SHORT_BITS {
            while let Some(partial) = partials.pop_if(|last| last.bits() <= 2 * current.bits()) {
                current = combine(&partial, &current);
            }
            partials.push(mem::replace(&mut current, identity.clone()));
        }
    }
    partials.iter().rfold(current, |later, partial| combine(partial, &later))
}

impl Sum for Rational {
    fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
        balanced(values, Self::ZERO, Self::plus)
    }
}

impl<'a> Sum<&'a Self> for Rational {
    fn sum<I: Iterator<Item = &'a Self>>(values: I) -> Self {
        balanced(values, Self::ZERO, Self::plus)
    }
}

impl Product for Rational {
    fn product<I: Iterator<Item = Self>>(values: I) -> Self {
        balanced(values, Self::ONE, Self::times)
    }
}

impl<'a> Product<&'a Self> for Rational {
    fn product<I: Iterator<Item = &'a Self>>(values: I) -> Self {
        balanced(values, Self::ONE, Self::times)
    }
}
