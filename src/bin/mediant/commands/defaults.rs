//! What several commands assume.

/// How much of an unending expansion, path or walk is shown unless more is asked for.
pub const SHOWN_OF_UNENDING: usize = 20;

/// The bound on the denominator where none is given.
pub const DEFAULT_MAX_DEN: u32 = 1_000_000;
