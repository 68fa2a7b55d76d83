//! Real numbers, given by their terms or by ever narrower intervals.

mod certain;
mod convergents;
mod custom;
mod decide;
mod digits;
mod enclosure;
mod enclosure_source;
mod expansion;
mod finite_terms;
mod form;
mod interval;
mod lockstep;
mod notation;
mod pair;
mod precision_limit;
mod span;
mod term_reader;
mod terms;
mod word;

#[cfg(target_has_atomic = "ptr")]
pub use custom::from_enclosure;
pub use custom::from_terms;
pub use form::Real;
pub use interval::{Interval, common_terms};
pub use terms::Terms;

pub(crate) use convergents::Convergents;
pub(crate) use decide::{DIFFERENCE_BITS, decide, narrow_together};
pub(crate) use enclosure::{Enclosure, FIRST_PRECISION, precision_for};
pub(crate) use enclosure_source::{EnclosureSource, Nature};
pub(crate) use expansion::{expand, path_to};
pub(crate) use finite_terms::FiniteTerms;
pub(crate) use form::Form;
pub(crate) use interval::decide_within;
pub(crate) use lockstep::decide_each;
pub(crate) use notation::{
    describe, scientific_notation, significant_figures, write_fixed, write_scientific,
};
pub(crate) use pair::ConvergentPair;
pub(crate) use precision_limit::PrecisionLimit;
pub(crate) use span::{Span, simplest_between, value_of};
pub(crate) use terms::{not_positive, until_error};
pub(crate) use word::{Word, WordFraction};
