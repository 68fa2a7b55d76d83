//! Numbers that can be written down.

mod constants;
mod number;

pub use number::Number;
