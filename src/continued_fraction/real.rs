//! The one abstraction over floats, fractions and irrationals.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;

use num_bigint::{BigInt, BigUint};
use num_rational::Ratio;

use super::Terms;
use crate::rational::for_each_primitive;
use crate::{Error, Rational};

/// A real number that can list its continued fraction, which is all that an exact answer needs.
///
/// Floats, integers, [`Rational`], [`Ratio`], [`Number`](crate::Number) and the continued
/// fraction types implement it, as do references and boxes. A float stands for the one rational
/// that it is.
///
/// ```
/// use mediant::{Real, best_approx, continued_fraction::Terms};
///
/// /// tan 1 = [1; 1, 1, 3, 1, 5, 1, 7, …]
/// struct TanOne;
///
/// impl Real for TanOne {
///     fn terms(&self) -> Terms {
///         Terms::new((1u64..).flat_map(|k| [1, 2 * k - 1]))
///     }
/// }
///
/// assert_eq!(best_approx(TanOne, 100)?.to_string(), "95/61");
/// # Ok::<(), mediant::Error>(())
/// ```
pub trait Real {
    /// Returns the terms, lazily, starting with the floor. Each call gives the same ones.
    fn terms(&self) -> Terms;

    /// Lets this crate's types skip their terms. Other crates cannot name [`Form`].
    #[doc(hidden)]
    fn form(&self) -> Result<Form<'_>, Error> {
        Ok(Form::Terms)
    }
}

#[derive(Debug)]
pub enum Form<'a> {
    /// Not yet known to be finite.
    Double(f64),
    Fraction(Cow<'a, Rational>),
    /// Known only by its terms.
    Terms,
}

macro_rules! pointer {
    ($($Pointer:ty),*) => {$(
        impl<T: Real + ?Sized> Real for $Pointer {
            fn terms(&self) -> Terms {
                (**self).terms()
            }

            #[inline(always)]
            fn form(&self) -> Result<Form<'_>, Error> {
                (**self).form()
            }
        }
    )*};
}
pointer!(&T, Box<T>);

impl Real for Rational {
    fn terms(&self) -> Terms {
        Terms::trusted(super::expansion::Expansion::new(self).map(Ok))
    }

    #[inline]
    fn form(&self) -> Result<Form<'_>, Error> {
        Ok(Form::Fraction(Cow::Borrowed(self)))
    }
}

fn terms_of(value: Result<Rational, Error>) -> Terms {
    value.map_or_else(|error| Terms::trusted([Err(error)].into_iter()), |value| value.terms())
}

macro_rules! float {
    ($($Float:ty),*) => {$(
        impl Real for $Float {
            fn terms(&self) -> Terms {
                terms_of(Rational::try_from(*self))
            }

            #[inline(always)]
            fn form(&self) -> Result<Form<'_>, Error> {
                Ok(Form::Double((*self).into()))
            }
        }
    )*};
}
float!(f32, f64);

macro_rules! integer {
    ($Integer:ty) => {
        impl Real for $Integer {
            fn terms(&self) -> Terms {
                Terms::new([self.to_owned()])
            }

            fn form(&self) -> Result<Form<'_>, Error> {
                Ok(Form::Fraction(Cow::Owned(self.to_owned().into())))
            }
        }
    };
}
for_each_primitive!(integer);
integer!(BigInt);
integer!(BigUint);

impl<T: Clone + Into<BigInt>> Real for Ratio<T> {
    fn terms(&self) -> Terms {
        terms_of(Rational::new(self.numer().clone(), self.denom().clone()))
    }

    fn form(&self) -> Result<Form<'_>, Error> {
        Rational::new(self.numer().clone(), self.denom().clone())
            .map(|value| Form::Fraction(Cow::Owned(value)))
    }
}
