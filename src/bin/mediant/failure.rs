//! Why a command stops.

use std::{fmt, io};

pub type Outcome<T = ()> = Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    /// A value with no answer. In a list of values, the rest go on.
    Value(String),
    /// Options that make no sense together.
    Usage(String),
    /// Bad values in a list, each already reported.
    Reported,
    Write(io::Error),
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Value(message) | Self::Usage(message) => f.write_str(message),
            Self::Write(error) => write!(f, "cannot write the output: {error}"),
            Self::Reported => f.write_str("some values were bad"),
        }
    }
}

impl From<mediant::Error> for Failure {
    fn from(error: mediant::Error) -> Self {
        Self::Value(error.to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Write(error)
    }
}
