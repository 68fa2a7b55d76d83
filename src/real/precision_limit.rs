//! When to give up on a question that more precision may never settle.
//!
//! There is one rule. Precision doubles, and a question is given up once the precision is
//! `extra_bits` above where it started. It covers a value that may be a fraction, two values that
//! may be equal, and a formula that may be on the edge of its domain.

use alloc::format;

use crate::limits::MAX_UNDECIDED_BITS;
use crate::{Error, ErrorKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PrecisionLimit {
    pub(crate) extra_bits: u64,
}

impl PrecisionLimit {
    pub(crate) const FULL: Self = Self { extra_bits: MAX_UNDECIDED_BITS };

    /// Whether a question that was put at `first_precision` is given up, if `precision` does not
    /// settle it.
    pub(crate) fn is_reached(self, first_precision: u64, precision: u64) -> bool {
        precision >= first_precision.saturating_add(self.extra_bits)
    }

    #[cold]
    pub(crate) fn undecided(self, reason: &str) -> Error {
        let message = format!("undecided at the limit of {} extra bits: {reason}", self.extra_bits);
        Error::new(ErrorKind::Undecided, message)
    }
}
