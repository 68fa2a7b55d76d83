//! The rational number type.

mod arithmetic;
mod construct;
mod convert;
mod digits;
mod display;
pub(crate) mod figures;
pub(crate) mod float;
mod format;
mod operators;
mod order;
pub(crate) mod padding;
pub(crate) mod positional;
mod primitive;
mod printer;
mod repr;
mod rounded;
mod rounding;
#[cfg(all(target_has_atomic = "ptr", not(target_family = "wasm")))]
mod shared;
mod short_decimal;
mod traits;
mod unreduced;

pub use digits::Digits;
pub use primitive::PrimitiveInteger;
pub use repr::Rational;
pub use rounded::{PrimitiveFloat, Rounded};
pub use unreduced::Unreduced;

pub(crate) use primitive::for_each_primitive;
pub(crate) use rounded::Origin;
pub(crate) use short_decimal::ShortDecimal;

pub(crate) use repr::Small;

use repr::Repr;
