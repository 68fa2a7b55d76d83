//! The names by which the command and Python take a rounding or an integer type.

use crate::{Approx, Rounding, Snap};

/// Each [`Rounding`], by name.
pub const ROUNDINGS: &[(&str, Rounding)] =
    &[("nearest", Rounding::Nearest), ("down", Rounding::Down), ("up", Rounding::Up)];

/// Each [`Snap`], by name.
pub const SNAP_ROUNDINGS: &[(&str, Snap)] = &[
    ("nearest", Snap::Nearest),
    ("down", Snap::Down),
    ("up", Snap::Up),
    ("half-away", Snap::HalfAway),
];

/// [`Approx::within_type`] for one type.
pub type WithinType = fn(Approx) -> Approx;

macro_rules! within_each {
    ($($Type:ty),+) => { &[$((stringify!($Type), Approx::within_type::<$Type>)),+] };
}

/// Each integer type of a fixed width, by name.
pub const INTEGER_TYPES: &[(&str, WithinType)] =
    within_each!(i8, i16, i32, i64, i128, u8, u16, u32, u64, u128);
