//! The one error type.

use alloc::{boxed::Box, format, string::String};
use core::fmt;

/// The error type of this crate. Its message names the bad value and says what would work.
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

/// The category of an [`Error`]. Match on it to handle some errors and pass on the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not in a form that can be parsed.
    Syntax,
    /// A value is NaN or infinite.
    NotFinite,
    /// A denominator or a divisor is zero.
    DivisionByZero,
    /// An argument is outside the function's domain, such as a `max_den` of 0.
    InvalidArgument,
    /// The result does not fit the requested type or bounds.
    OutOfRange,
    /// An interval contains no number.
    EmptyInterval,
    /// The call needs a fraction, but the number is irrational or is not known to be rational.
    Irrational,
    /// No fraction meets the conditions.
    NoSolution,
    /// The input exceeds one of the [`limits`](crate::limits).
    LimitExceeded,
    /// The number is not known precisely enough to be sure of the result. For example, no precision
    /// shows whether `sin(1)^2 + cos(1)^2` is below 1.
    Undecided,
    /// A picture could not be drawn or written.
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

    /// Returns the category of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Returns the byte offset of the problem in the text, if the error came from parsing.
    pub fn position(&self) -> Option<usize> {
        self.0.position
    }

    /// Returns the index of the bad value, if the call was given several values.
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
pub fn quoted(text: &str) -> String {
    const SHOWN: usize = 48;
    match text.char_indices().nth(SHOWN) {
        Some((cut, _)) => format!("{:?}...", &text[..cut]),
        None => format!("{text:?}"),
    }
}
