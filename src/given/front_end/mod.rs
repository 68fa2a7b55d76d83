//! What the command and the Python package share, and no other program should use. It may change in
//! any release.

mod cell;
mod choices;
mod farey;
mod many;

pub use crate::error::quoted;
pub use cell::{departure_from_file, read_cell};
pub use choices::{INTEGER_TYPES, ROUNDINGS, SNAP_ROUNDINGS, WithinType};
pub use farey::past_farey_sequence;
pub use many::{quick_best, quick_simplest};
