//! Digits that end in dots and repeat, as a student writes 1/3.

use super::remark::Noted;
use super::value::Given;
use crate::syntax::{Note, Source};
use crate::{Error, ErrorKind};

impl Given {
    /// Reads digits such as `0.333...` as a repeating decimal. The result is an exact fraction,
    /// with a [note](Note::DotsAsRepeating) that says how it was read.
    ///
    /// The digits must end in dots, after a block that is written at least twice. The fraction p/q
    /// must also be too simple to be a coincidence: 3q²·u < 1, where u is the unit of the last
    /// decimal place. Otherwise this returns `None`, as it does for `2.718281828...`.
    pub fn repeating(&self) -> Option<Self> {
        let Source::Digits(digits) = &self.kind else { return None };
        let mut notes = self.notes;
        notes.add(Note::DotsAsRepeating);
        Some(Self { kind: Source::Fraction(digits.repeating()?), notes })
    }

    /// Calls `function` with this value, and falls back to reading the digits as repeating.
    ///
    /// If `function` returns an [`Undecided`](ErrorKind::Undecided) error and
    /// [`repeating`](Self::repeating) finds a fraction, `function` is called again with that
    /// fraction. The result then has a remark.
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
