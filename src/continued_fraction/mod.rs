//! Continued fractions: finite, periodic and infinite.
//!
//! The continued fraction `[a; b, c]` is the number a + 1/(b + 1/c), and a, b and c are its
//! *terms*. The first term is the floor of the number, and the others are positive. So −16/7 is
//! `[-3; 1, 2, 2]`. A finite expansion never ends in 1, unless it is `[1]`.
//!
//! Cutting a continued fraction off after some term gives a *convergent*, which is a close
//! approximation for the size of its denominator. If the last term kept is also lowered, to no less
//! than 1, the result is a *semiconvergent*.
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
