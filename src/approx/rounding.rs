//! The side that an answer may lie on.

/// Which side of the value an answer may lie on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Either side, with a tie going to the simpler fraction.
    #[default]
    Nearest,
    /// At or below the value.
    Down,
    /// At or above the value.
    Up,
}
