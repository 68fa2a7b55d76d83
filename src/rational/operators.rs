//! The operator traits, for every mix of values, references and primitive integers.

use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::{Rational, for_each_primitive};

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
    )*};
}
for_each_primitive!(integer_on_the_left);

impl Neg for &Rational {
    type Output = Rational;

    fn neg(self) -> Rational {
        match self.small() {
            Some(small) => Rational::from_wide(-i128::from(small.num), small.den.get().into()),
            None => Rational::from_big(-self.numer(), self.denom()),
        }
    }
}

impl Neg for Rational {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

impl Sum for Rational {
    fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
        values.fold(Self::ZERO, Add::add)
    }
}

impl<'a> Sum<&'a Self> for Rational {
    fn sum<I: Iterator<Item = &'a Self>>(values: I) -> Self {
        values.fold(Self::ZERO, Add::add)
    }
}

impl Product for Rational {
    fn product<I: Iterator<Item = Self>>(values: I) -> Self {
        values.fold(Self::ONE, Mul::mul)
    }
}

impl<'a> Product<&'a Self> for Rational {
    fn product<I: Iterator<Item = &'a Self>>(values: I) -> Self {
        values.fold(Self::ONE, Mul::mul)
    }
}
