//! The side that an answer may lie on.

use num_bigint::Sign;

use crate::euclid::Direction;
use crate::euclid::bounded::Pick;

/// Which side of the value an approximation may lie on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Either side. If two fractions are equally close, the simpler one wins.
    #[default]
    Nearest,
    /// At or below the value.
    Down,
    /// At or above the value.
    Up,
}

impl Rounding {
    /// A descent sees magnitudes, so a negative value swaps the sides.
    #[inline(always)]
    pub(super) fn pick(self, sign: Sign) -> Pick {
        let side = match self {
            Self::Nearest => return Pick::Closest,
            Self::Down => Direction::Left,
            Self::Up => Direction::Right,
        };
        Pick::Side(if sign == Sign::Minus { side.opposite() } else { side })
    }
}
