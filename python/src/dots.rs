//! Questions about values whose digits may end in dots.
//!
//! "0.333..." is first asked about as any number from 0.333 to 0.334. Only where that leaves the
//! answer undecided is it read as 1/3, with a warning.

use mediant::syntax::Note;
use mediant::{Error, ErrorKind, Given};
use pyo3::prelude::*;

use crate::value::{Value, warn};
use crate::work::{interruptibly, unless_short};

impl Value {
    /// Asks a question that takes no time if the value is short.
    #[inline]
    pub fn ask<T: Send>(
        &self,
        py: Python,
        question: impl FnMut(&Given) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        self.warn_of_remark(
            py,
            unless_short(self.is_short, py, || self.given.or_repeating(question))?,
        )
    }

    /// Asks a question that may take long whatever the value is.
    pub fn ask_interruptibly<T: Send>(
        &self,
        py: Python,
        question: impl FnMut(&Given) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        self.warn_of_remark(py, interruptibly(py, || self.given.or_repeating(question))?)
    }
}

/// The values that one answer or one iterator depends on.
pub struct Operands {
    givens: Vec<Given>,
    texts: Vec<Option<Box<str>>>,
    are_short: bool,
    /// The indices of those that were read as repeating and have not been warned of yet.
    guessed: Vec<usize>,
}

impl Operands {
    pub fn new(values: impl IntoIterator<Item = Value>) -> Self {
        let mut are_short = true;
        let (givens, texts) = values
            .into_iter()
            .inspect(|value| are_short &= value.is_short)
            .map(|value| (value.given, value.text))
            .unzip();
        Self { givens, texts, are_short, guessed: Vec::new() }
    }

    /// As [`Value::ask`].
    pub fn ask<T: Send>(
        &mut self,
        py: Python,
        question: impl FnMut(&[Given]) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        let answer = unless_short(self.are_short, py, || self.or_repeating(question))?;
        self.warn_of_guesses(py).map(|()| answer)
    }

    /// As [`Value::ask_interruptibly`].
    pub fn ask_interruptibly<T: Send>(
        &mut self,
        py: Python,
        question: impl FnMut(&[Given]) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        let answer = interruptibly(py, || self.or_repeating(question))?;
        self.warn_of_guesses(py).map(|()| answer)
    }

    fn or_repeating<T>(
        &mut self,
        mut question: impl FnMut(&[Given]) -> Result<T, Error>,
    ) -> Result<T, Error> {
        question(&self.givens).or_else(|error| question(self.guess_after(error)?))
    }

    /// Reads every value that repeats as its fraction, or returns the error if that cannot help.
    pub fn guess_after(&mut self, error: Error) -> Result<&[Given], Error> {
        if error.kind() != ErrorKind::Undecided {
            return Err(error);
        }
        self.guessed.clear();
        for (index, given) in self.givens.iter_mut().enumerate() {
            if let Some(fraction) = given.repeating() {
                *given = fraction;
                self.guessed.push(index);
            }
        }
        if self.guessed.is_empty() { Err(error) } else { Ok(&self.givens) }
    }

    pub fn warn_of_guesses(&mut self, py: Python) -> PyResult<()> {
        self.guessed.drain(..).try_for_each(|index| {
            warn(py, self.texts[index].as_deref(), &Note::DotsAsRepeating.into())
        })
    }
}
