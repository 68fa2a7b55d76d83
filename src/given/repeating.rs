//! Digits that end in dots and repeat, as a student writes 1/3.

use super::remark::Noted;
use super::value::Given;
use crate::syntax::{Note, Source};
use crate::{Error, ErrorKind};

impl Given {
    /// Returns the fraction that digits such as `0.333...` stand for if they repeat for ever, with
    /// a [note](Note::DotsAsRepeating) that says so.
    ///
    /// The digits must end in a block that is written at least twice, and the fraction p/q must be
    /// too simple for chance: 3q²·u < 1, where u is the unit of the last place. So `2.718281828...`
    /// gives `None`, as does every value without dots.
    #[inline]
    pub fn repeating(&self) -> Option<Self> {
        let Source::Digits(digits) = &self.kind else { return None };
        let mut notes = self.notes;
        notes.add(Note::DotsAsRepeating);
        Some(Self { kind: Source::Fraction(digits.repeating()?), notes })
    }

    /// Calls `function` with this value. If that is undecided and the digits are
    /// [`repeating`](Self::repeating), calls it again with their fraction, and adds a remark.
    ///
    /// # Errors
    ///
    /// As for `function`.
    ///
    /// ```
    /// use mediant::{Given, best_approx};
    ///
    /// let third: Given = "0.333...".parse()?;
    /// // Every number from 0.333 to 0.334 has this answer, so nothing is guessed.
    /// assert!(third.or_repeating(|x| best_approx(x, 10))?.remark.is_none());
    /// let exact = third.or_repeating(Given::fraction)?;
    /// assert!(exact.answer.to_string() == "1/3" && exact.remark.is_some());
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[inline]
    pub fn or_repeating<T>(
        &self,
        mut function: impl FnMut(&Self) -> Result<T, Error>,
    ) -> Result<Noted<T>, Error> {
        match function(self) {
            Err(error) if error.kind() == ErrorKind::Undecided => {
                let answer = function(&self.repeating().ok_or(error)?)?;
                Ok(Noted::new(answer, Some(Note::DotsAsRepeating.into())))
            }
            outcome => outcome.map(|answer| Noted::new(answer, None)),
        }
    }
}
