//! The names by which the command and Python take a rounding or an integer type.

use crate::{Approx, Rounding, Snap};

impl Rounding {
    #[doc(hidden)]
    pub const BY_NAME: &[(&str, Self)] =
        &[("nearest", Self::Nearest), ("down", Self::Down), ("up", Self::Up)];
}

impl Snap {
    #[doc(hidden)]
    pub const BY_NAME: &[(&str, Self)] = &[
        ("nearest", Self::Nearest),
        ("down", Self::Down),
        ("up", Self::Up),
        ("half-away", Self::HalfAway),
    ];
}

macro_rules! within_each {
    ($($Type:ty),+) => { &[$((stringify!($Type), Approx::within_type::<$Type>)),+] };
}

impl Approx {
    #[doc(hidden)]
    #[expect(clippy::type_complexity, reason = "an alias would be one more public name")]
    pub const WITHIN_TYPE_BY_NAME: &[(&str, fn(Self) -> Self)] =
        within_each!(i8, i16, i32, i64, i128, u8, u16, u32, u64, u128);
}
