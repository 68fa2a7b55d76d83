//! Continued fractions: finite, periodic and unending.
//!
//! The floor comes first, so −16/7 is `[-3; 1, 2, 2]`, and a finite expansion does not end in 1
//! unless it is `[1]`.
//!
//! | To get | Use |
//! |---|---|
//! | all the terms of a fraction | [`ContinuedFraction`](crate::ContinuedFraction) |
//! | terms or convergents of any number, lazily | [`Real::terms`](crate::Real::terms), [`Terms`] |
//! | the terms that a float or typed digits make certain | [`common_terms`] |
//! | the period of a square root | [`Quadratic`], [`Periodic`] |
//! | a number of your own | [`from_terms`], [`from_enclosure`], [`Real`](crate::Real) |

mod constants;
mod convergents;
#[cfg(target_has_atomic = "ptr")]
mod enclosed;
pub(crate) mod enclosure;
pub(crate) mod expansion;
pub(crate) mod finite;
pub(crate) mod interval;
mod listed;
pub(crate) mod lockstep;
mod mobius;
pub(crate) mod notation;
pub(crate) mod number;
mod number_parse;
mod periodic;
mod quadratic;
mod quotient;
mod reader;
pub(crate) mod real;
pub(crate) mod span;
pub(crate) mod stage;
pub(crate) mod stand_in;
mod terms;

#[cfg(target_has_atomic = "ptr")]
pub use enclosed::from_enclosure;
pub use finite::Iter;
pub use interval::common_terms;
pub use listed::from_terms;
pub use periodic::Periodic;
pub use quadratic::Quadratic;
pub use terms::Terms;
