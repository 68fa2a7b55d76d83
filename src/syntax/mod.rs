//! Parsing numbers as people write them.
//!
//! `str::parse` accepts only the forms that mean the same everywhere. Use a [`Style`] to also
//! accept thousands separators, decimal commas, money and inches. An error quotes the text as it
//! was typed, and gives the position of the problem.

mod calls;
mod column;
mod date;
mod decimal;
mod formula;
mod from_str;
mod grouping;
mod latex;
mod literal;
mod lookalikes;
mod names;
mod note;
mod numeral;
mod operand;
mod path;
mod plain;
mod quantity;
mod scanner;
mod separators;
#[cfg(feature = "serde")]
mod serde;
mod small_figures;
mod source;
mod style;
mod surd;
mod term_list;
mod tokens;
mod typed;

pub use column::ColumnStyle;
pub use note::Note;
pub use separators::Separators;
pub use style::Style;
pub use typed::Typed;

pub(crate) use note::Notes;
pub(crate) use source::{OtherFloat, Source, real_by_source};
pub(crate) use style::infinite_end;
