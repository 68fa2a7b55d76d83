//! Where a batch's answers go.

use alloc::{format, vec::Vec};
use core::iter::Zip;
use core::slice::IterMut;

use num_rational::Ratio;

use crate::{Error, ErrorKind, PrimitiveInteger, Rational};

pub(super) trait Sink {
    fn put(&mut self, answer: Rational) -> Result<(), Error>;

    /// Takes a kernel's answers until one is refused, and then gives its place among them.
    #[inline(always)]
    fn put_all(&mut self, answers: impl Iterator<Item = Words>) -> Result<(), Refusal> {
        answers.enumerate().try_for_each(|(place, words)| {
            self.put(words.to_rational()).map_err(|error| Refusal { place, error })
        })
    }
}

/// An answer from a kernel, in lowest terms.
#[derive(Clone, Copy)]
pub(super) struct Words {
    pub(super) num: i64,
    pub(super) den: u64,
}

pub(super) struct Refusal {
    pub(super) place: usize,
    pub(super) error: Error,
}

impl Words {
    #[inline(always)]
    pub(super) fn to_rational(self) -> Rational {
        // The denominator is not zero, and saying so leaves no panic in a loop.
        Rational::from_words(self.num, self.den.max(1))
    }

    #[inline(always)]
    fn to_ratio<T: PrimitiveInteger>(self) -> Option<Ratio<T>> {
        Some(Ratio::new_raw(T::try_from(self.num).ok()?, T::try_from(self.den).ok()?))
    }
}

impl Sink for Vec<Rational> {
    fn put(&mut self, answer: Rational) -> Result<(), Error> {
        self.push(answer);
        Ok(())
    }

    #[inline(always)]
    fn put_all(&mut self, answers: impl Iterator<Item = Words>) -> Result<(), Refusal> {
        self.extend(answers.map(Words::to_rational));
        Ok(())
    }
}

/// For answers that are within `T`.
impl<T: PrimitiveInteger> Sink for Vec<Ratio<T>> {
    fn put(&mut self, answer: Rational) -> Result<(), Error> {
        answer.to_ratio().map(|ratio| self.push(ratio))
    }

    #[inline(always)]
    fn put_all(&mut self, answers: impl Iterator<Item = Words>) -> Result<(), Refusal> {
        self.extend(answers.map(|words| words.to_ratio().expect("the type bounded the answer")));
        Ok(())
    }
}

/// The caller's numerators and denominators.
pub(super) struct Slices<'a, T>(Zip<IterMut<'a, T>, IterMut<'a, T>>);

impl<'a, T> Slices<'a, T> {
    pub(super) fn new(count: usize, nums: &'a mut [T], dens: &'a mut [T]) -> Result<Self, Error> {
        if nums.len() != count || dens.len() != count {
            let message = format!(
                "there are {count} values, but room for {} numerators and {} denominators",
                nums.len(),
                dens.len()
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        Ok(Self(nums.iter_mut().zip(dens)))
    }
}

impl<T: PrimitiveInteger> Sink for Slices<'_, T> {
    #[inline(always)]
    fn put(&mut self, answer: Rational) -> Result<(), Error> {
        let (num, den) = self.0.next().expect("there is a place for each value");
        answer.to_parts().map(|parts| (*num, *den) = parts)
    }
}
