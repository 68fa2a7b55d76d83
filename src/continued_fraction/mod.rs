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

mod complete_quotient;
pub(crate) mod finite;
mod periodic;
mod quadratic;
mod written;

#[cfg(target_has_atomic = "ptr")]
pub use crate::real::from_enclosure;
pub use crate::real::{Terms, common_terms, from_terms};
pub use finite::Iter;
pub use periodic::Periodic;
pub use quadratic::Quadratic;

pub(crate) use quadratic::{Surd, not_quadratic};
