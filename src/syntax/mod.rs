//! Reading numbers as people write them.
//!
//! `FromStr` takes the forms that mean one thing wherever they stand. A [`Style`] also takes
//! thousands, decimal commas, money and inches. Text is scanned once, as typed, so an error quotes
//! what was written and points into it.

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
