//! The one error type.

use alloc::{boxed::Box, format, string::String};
use core::fmt;

/// Why a call gave no answer. The message names the value and what would work.
///
/// ```
/// use mediant::{ErrorKind, Rational};
///
/// let error = "1.2.3".parse::<Rational>().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Syntax);
/// assert_eq!(error.position(), Some(3));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<usize>,
    index: Option<usize>,
}

/// The class of an [`Error`], for callers that handle some and pass on the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Text that is not in a form we read.
    Syntax,
    /// A NaN or an infinity.
    NotFinite,
    /// A zero denominator or divisor.
    DivisionByZero,
    /// An argument outside the function's domain, such as a zero bound.
    InvalidArgument,
    /// An answer that does not fit the type or the bounds asked for.
    OutOfRange,
    /// An interval that holds no number.
    EmptyInterval,
    /// An irrational number where only a fraction has an answer.
    Irrational,
    /// No fraction meets the conditions.
    NoSolution,
    /// Input past one of the stated limits.
    LimitExceeded,
    /// Enclosures that never became narrow enough to settle the question.
    Undecided,
    /// A picture that could not be drawn or written.
    Output,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let message = message.into();
        Self(Box::new(Details { kind, message, position: None, index: None }))
    }

    pub(crate) fn at_position(mut self, position: usize) -> Self {
        self.0.position = Some(position);
        self
    }

    pub(crate) fn at_index(mut self, index: usize) -> Self {
        self.0.index = Some(index);
        self
    }

    /// Returns the class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Returns the byte offset of the fault, where text was being parsed.
    pub fn position(&self) -> Option<usize> {
        self.0.position
    }

    /// Returns the index of the bad value, where a slice of values was given.
    pub fn index(&self) -> Option<usize> {
        self.0.index
    }
}

impl fmt::Display for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(index) = self.0.index {
            write!(f, "at index {index}: ")?;
        }
        f.write_str(&self.0.message)
    }
}

impl core::error::Error for Error {}

/// Quotes users' text for a message: short, and with control characters escaped.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 48;
    match text.char_indices().nth(SHOWN) {
        Some((cut, _)) => format!("{:?}...", &text[..cut]),
        None => format!("{text:?}"),
    }
}
