//! Absolute and relative errors.

/// Whether an error or a tolerance is taken as it is, or over the magnitude of the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scale {
    Absolute,
    Relative,
}
