//! The two trees, which differ only in the fraction at each place.

use mediant::stern_brocot::{Node, calkin_wilf_from_index};
use mediant::{Error, Rational};

#[derive(Clone, Copy)]
pub enum Kind {
    SternBrocot,
    CalkinWilf,
}

impl Kind {
    /// The fraction at the place that this node has in the Stern–Brocot tree.
    pub fn value_at(self, place: &Node) -> Result<Rational, Error> {
        match self {
            Self::SternBrocot => Ok(place.value()),
            Self::CalkinWilf => calkin_wilf_from_index(place.index()?),
        }
    }
}
