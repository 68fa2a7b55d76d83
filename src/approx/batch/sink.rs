//! Where a batch's answers go.

use alloc::{format, vec::Vec};

use num_rational::Ratio;

use crate::{Error, ErrorKind, PrimitiveInteger, Rational};

pub(super) trait Sink {
    fn put(&mut self, answer: Rational) -> Result<(), Error>;

    /// Takes a kernel's answers until one is refused, and then gives its place among them.
    fn put_all(&mut self, answers: impl Iterator<Item = Words>) -> Result<(), Refusal>;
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
pub(super) struct Slices<'a, T> {
    nums: &'a mut [T],
    dens: &'a mut [T],
    filled: usize,
}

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
        Ok(Self { nums, dens, filled: 0 })
    }
}

impl<T: PrimitiveInteger> Sink for Slices<'_, T> {
    fn put(&mut self, answer: Rational) -> Result<(), Error> {
        (self.nums[self.filled], self.dens[self.filled]) = answer.to_parts()?;
        self.filled += 1;
        Ok(())
    }

    #[inline(always)]
    fn put_all(&mut self, answers: impl Iterator<Item = Words>) -> Result<(), Refusal> {
        let places = self.nums[self.filled..].iter_mut().zip(&mut self.dens[self.filled..]);
        let mut place = 0;
        for (words, (num, den)) in answers.zip(places) {
            let ratio = match words.to_ratio() {
                Some(ratio) => ratio,
                None => words.to_rational().to_ratio().map_err(|error| Refusal { place, error })?,
            };
            (*num, *den) = ratio.into_raw();
            place += 1;
        }
        self.filled += place;
        Ok(())
    }
}
