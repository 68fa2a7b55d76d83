//! The one abstraction over floats, fractions and irrationals.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::Ratio;
use num_traits::ToPrimitive;

use super::enclosure_source::EnclosureSource;
use super::expansion::LongFractionTerms;
use super::terms::Terms;
use super::word::Word;
use crate::rational::{Origin, for_each_primitive};
use crate::{Error, Rational, Rounded};

/// A real number that this crate can approximate.
///
/// Floats, integers, [`Rational`], [`Ratio`], [`Number`](crate::Number),
/// [`Expression`](crate::Expression) and the continued fraction types implement this trait, as do
/// references to them and boxes of them. A float is taken at its exact binary value.
///
/// To implement it for your own type, list the terms of the number's continued fraction.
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
    /// Returns the terms of the continued fraction, lazily, starting with the floor. Every call
    /// must return the same terms.
    fn terms(&self) -> Terms;

    /// Lets this crate's types skip their terms. Other crates cannot name [`Form`].
    #[doc(hidden)]
    fn form(&self) -> Result<Form<'_>, Error> {
        Ok(Form::Terms)
    }

    /// The value in machine words, if it is known to fit them.
    #[doc(hidden)]
    #[inline(always)]
    fn in_machine_words(&self) -> Option<Word> {
        None
    }

    /// The float or the digits that this is, for a question that takes their rounding into account.
    #[doc(hidden)]
    fn rounding_origin(&self) -> Option<Origin<'_>> {
        None
    }
}

#[derive(Debug)]
pub enum Form<'a> {
    Fraction(Cow<'a, Rational>),
    /// A fraction whose first terms cost far less than reducing it.
    FiniteTerms,
    Intervals(EnclosureSource),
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

            #[inline(always)]
            fn in_machine_words(&self) -> Option<Word> {
                (**self).in_machine_words()
            }

            fn rounding_origin(&self) -> Option<Origin<'_>> {
                (**self).rounding_origin()
            }
        }
    )*};
}
pointer!(&T, Box<T>);

impl Real for Rational {
    #[inline(always)]
    fn terms(&self) -> Terms {
        match self.small() {
            Some(small) => Terms::of_short_fraction(small.num.into(), small.den.get().into()),
            None => terms_of_fraction(&self.numer(), self.denom().magnitude()),
        }
    }

    #[inline]
    fn form(&self) -> Result<Form<'_>, Error> {
        Ok(Form::Fraction(Cow::Borrowed(self)))
    }

    #[inline(always)]
    fn in_machine_words(&self) -> Option<Word> {
        self.small().and_then(|small| Word::fraction(small.num.into(), small.den.get().into()))
    }
}

/// The denominator is not zero, and the parts need not be coprime.
fn terms_of_fraction(num: &BigInt, den: &BigUint) -> Terms {
    match (num.to_i128(), den.to_i128()) {
        (Some(num), Some(den)) => Terms::of_short_fraction(num, den),
        _ => Terms::trusted(LongFractionTerms::new(num, den).map(Ok)),
    }
}

#[inline]
fn terms_of(value: Result<Rational, Error>) -> Terms {
    match value {
        Ok(value) => value.terms(),
        Err(error) => Terms::failed(error),
    }
}

macro_rules! float {
    ($($Float:ty),*) => {$(
        impl Real for $Float {
            #[inline]
            fn terms(&self) -> Terms {
                terms_of(Rational::try_from(*self))
            }

            fn form(&self) -> Result<Form<'_>, Error> {
                Ok(Form::Fraction(Cow::Owned((*self).try_into()?)))
            }

            #[inline(always)]
            fn in_machine_words(&self) -> Option<Word> {
                Some(Word::Double((*self).into()))
            }

            fn rounding_origin(&self) -> Option<Origin<'_>> {
                self.rounded_from().ok()
            }
        }
    )*};
}
float!(f32, f64);

macro_rules! integer {
    ($Integer:ty) => {
        impl Real for $Integer {
            #[inline]
            fn terms(&self) -> Terms {
                Rational::from(self.to_owned()).terms()
            }

            #[inline]
            fn form(&self) -> Result<Form<'_>, Error> {
                Ok(Form::Fraction(Cow::Owned(self.to_owned().into())))
            }

            #[inline(always)]
            fn in_machine_words(&self) -> Option<Word> {
                Word::fraction(self.to_i128()?, 1)
            }
        }
    };
}
for_each_primitive!(integer);
integer!(BigInt);
integer!(BigUint);

/// The ratio need not be in lowest terms.
// Its terms need no gcd, so a long one is expanded and not reduced.
impl<T: Clone + Into<BigInt>> Real for Ratio<T> {
    #[inline]
    fn terms(&self) -> Terms {
        let [num, den]: [BigInt; 2] = [self.numer(), self.denom()].map(|part| part.clone().into());
        match den.into_parts() {
            (Sign::Plus, den) => terms_of_fraction(&num, &den),
            (Sign::Minus, den) => terms_of_fraction(&-num, &den),
            (Sign::NoSign, den) => terms_of(Rational::new(num, den)),
        }
    }

    #[inline]
    fn form(&self) -> Result<Form<'_>, Error> {
        let [num, den]: [BigInt; 2] = [self.numer(), self.denom()].map(|part| part.clone().into());
        if num.bits().min(den.bits()) > u128::BITS.into() {
            return Ok(Form::FiniteTerms);
        }
        Rational::new(num, den).map(|value| Form::Fraction(Cow::Owned(value)))
    }

    #[inline(always)]
    fn in_machine_words(&self) -> Option<Word> {
        let part = |part: &T| {
            let (sign, magnitude) = Into::<BigInt>::into(part.clone()).into_parts();
            magnitude
                .to_u64()
                .map(|word| if sign == Sign::Minus { -i128::from(word) } else { word.into() })
        };
        Word::fraction(part(self.numer())?, part(self.denom())?)
    }
}
