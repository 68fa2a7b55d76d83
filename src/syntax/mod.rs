//! Reading numbers from text: one scanner and one grammar.

mod decimal;
mod from_str;
mod literal;
mod path;
mod scanner;
pub(crate) mod serde;
mod surd;
mod term_list;

pub(crate) use path::read_path;
