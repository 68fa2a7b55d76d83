//! Naming the constant that digits or a float stand for.

mod common_forms;
mod question;
mod score;
mod wider_forms;

pub use question::identify;
pub(crate) use question::identify_digits;
