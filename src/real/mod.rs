//! Real numbers, given by their terms or by ever narrower intervals.
//!
//! [`Real`] is the trait for any number that the crate can approximate. A function asks it for the
//! cheapest view that will do:
//!
//! 1. A [`Word`] is a double, or a fraction that fits machine words. It needs nothing else here.
//! 2. A [`Form`] says how any other number is known: as a fraction, by its [`Terms`], or by an
//!    [`EnclosureSource`], which gives an interval at each precision.
//! 3. An [`Enclosure`] makes all of those alike. It is two fractions around the number, and can be
//!    narrowed. For a fraction, the two are equal.
//!
//! Algorithms are written for fractions alone, and three functions extend them to every number.
//! Each puts its question to both ends of an enclosure, and narrows it until they agree or a
//! [`PrecisionLimit`] is reached.
//!
//! | Function | The question |
//! |---|---|
//! | [`decide()`] | has one answer for a number |
//! | [`decide_each`] | has a lazy list of answers for a number |
//! | [`decide_within`] | is about an [`Interval`], and sees it as a [`Span`], whose ends are fractions |
//!
//! Terms and intervals convert into each other. [`term_reader`] gets intervals from terms, by way of
//! a [`ConvergentPair`]. [`certain`] gets terms from intervals, as those that both ends share.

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
pub(crate) use interval::{decide_within, empty_error};
pub(crate) use lockstep::decide_each;
pub(crate) use notation::{
    describe, scientific_notation, significant_figures, write_fixed, write_scientific,
};
pub(crate) use pair::ConvergentPair;
pub(crate) use precision_limit::PrecisionLimit;
pub(crate) use span::{Span, simplest_between, value_of};
pub(crate) use terms::{not_positive, until_error};
pub(crate) use word::{Word, WordFraction};
