//! What the command and Python share for values. It is part of the crate's hidden `front_end`.

mod cell;
mod choices;
mod dots;
mod farey;
mod many;
mod together;
mod tree;

pub use crate::error::quoted;
pub use cell::{departure_from_file, read_cell};
pub use choices::{INTEGER_TYPES, ROUNDINGS, SNAP_ROUNDINGS, WithinType};
pub use dots::{RepeatingOffer, repeating_offer};
pub use farey::past_farey_sequence;
pub use many::{quick_best, quick_simplest};
pub use together::Column;
pub use tree::{mediant_of_ends, node_between};
