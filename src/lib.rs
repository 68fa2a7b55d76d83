//! The nearest simple fraction, exactly and fast.
//!
//! ```
//! use mediant::{best_approx, simplest};
//!
//! assert_eq!(best_approx(std::f64::consts::PI, 1000)?.to_parts::<i64>()?, (355, 113));
//! assert_eq!(simplest(1.0 / 3.0)?.to_string(), "1/3");
//! # Ok::<(), mediant::Error>(())
//! ```
//!
//! # Which fraction is this number?
//!
//! That is several questions, and each has a name.
//!
//! | Question | Call | Example |
//! |---|---|---|
//! | What was probably meant? | [`rationalize`] | 0.3333 is 1/3, and 0.001 is 1/1000 |
//! | What is it exactly? | [`Rational::try_from`](Rational) | the double 0.75 is 3/4 |
//! | What is closest within a bound? | [`best_approx`], [`best_approx_many`], [`Approx`] | π, with a denominator up to 100, is 311/99 |
//! | What is closest that fits my integers? | [`fit`] | π in `u8` is 245/78 |
//! | What was this float computed from? | [`simplest`] | `1.0 / 3.0` is 1/3 |
//! | What was rounded to these digits? | [`simplest`] of [`Digits`] | "0.17" is 1/6 |
//! | What is simplest within a tolerance? | [`simplest_within`], [`simplest_within_relative`] | 3.33333 ± 0.001 is 10/3 |
//! | What is simplest in an interval? | [`simplest_in`] | 0.6 to 0.7 is 2/3 |
//! | Which conventional value is meant? | [`snap_to_step`], [`snap_among`], [`snap_frame_rate`], [`Snap`] | 59.94 is 60000/1001 |
//! | Which constant is this? | [`identify`] | "0.785398" is π/4 |
//! | Which denominator do these share? | [`Common`] | 54%, 69% and 85% are 7, 9 and 11 of 13 |
//! | What is closest from the parts that I have? | [`Compound`] | 1/6.931, from gears of 12 to 60 teeth, is 16·19/(43·49) |
//! | Which small fraction is this, modulo a number? | [`reconstruct`] | 34 modulo 101 is 1/3 |
//!
//! The number may be any [`Real`]: a float, an integer, a [`Rational`], a
//! [`Ratio`](num_rational::Ratio), an exact irrational such as [`Number::PI`], a formula such as
//! the [`Expression`] `log2(3/2)`, or one of your own. Only [`simplest`] and [`identify`], which ask
//! how it was rounded, need a float or [`Digits`].
//!
//! # Other tasks
//!
//! - Compute with fractions that never overflow, and read and write them: [`Rational`].
//! - Take whatever a person gives, with its rounding and any notes on how it was read: [`Given`].
//! - Read money, inches, thousands and decimal commas as people write them: [`syntax`].
//! - Answer for a slice of doubles at once: [`best_approx_many`], [`simplest_many`], [`fit_many`],
//!   [`Approx::best_many`], and into your own slices [`Approx::fit_into`] and [`simplest_into`].
//! - Find the error of an answer and its side: [`Deviation`].
//! - List an interval, simplest first: [`fractions_in`] and [`denominators_in`].
//! - Expand a number: [`ContinuedFraction`] and [`continued_fraction`].
//! - Walk or search the Stern–Brocot tree: [`stern_brocot`].
//! - List, count and rank a Farey sequence: [`farey`].
//! - Draw errors, trees and Ford circles: the `plot` module.
//! - Find a divider in a `const`, or in firmware with no heap: the crate `mediant-tiny`.
//!
//! # Rules
//!
//! - **Answers are exact.** A float stands for the one rational that it is, and nothing depends
//!   on an epsilon, an iteration cap or the processor.
//! - **A tie goes to the simpler fraction**: the smaller denominator, then the smaller
//!   |numerator|, then the positive one.
//! - **Cost follows the number of terms, not their size.** 1/10³⁰ is one step.
//! - **Bad input is an [`Error`]**, as is input past the [`limits`]. Only division by zero
//!   panics, and each way to divide has a checked twin.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | `interrupt`, and `simd` with the instructions chosen at run time; without it or `interrupt` the crate is `no_std` with `alloc` |
//! | `interrupt` | `set_interrupt_check`, which links the standard library |
//! | `simd` | vector code for batches and long products, which changes no answer |
//! | `serde` | `Serialize` and `Deserialize`, as the strings that the types print |
//! | `plot` | SVG and PNG pictures, with no system font or C library |
//! | `cli` | the `mediant` command |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(any(feature = "interrupt", test))]
extern crate std;

// Each module imports only from those above it.
mod error;

pub mod limits;

mod interrupt;

mod budget;

#[cfg(feature = "simd")]
mod simd;

mod integer;

mod euclid;

mod rational;

mod real;

pub mod continued_fraction;

mod approx;

pub mod stern_brocot;

pub mod farey;

// The core ends here, and the rest is built on it.
mod expression;

pub mod syntax;

mod search;

mod given;

#[cfg(feature = "plot")]
pub mod plot;

pub use {num_bigint, num_rational, num_traits};

pub use approx::{
    Approx, Bracket, Deviation, FRAME_RATES, Rounding, Snap, Stair, best_approx, best_approx_many,
    denominators_in, fit, fit_many, fractions_in, rationalize, reconstruct, reconstruct_within,
    simplest, simplest_in, simplest_into, simplest_many, simplest_within, simplest_within_relative,
    snap_among, snap_frame_rate, snap_to_step,
};
pub use continued_fraction::finite::ContinuedFraction;
pub use error::{Error, ErrorKind};
pub use expression::{Expression, Number};
pub use given::{Expansion, Given, Noted, Remark, SimplestRule};
#[cfg(feature = "interrupt")]
pub use interrupt::set_interrupt_check;
pub use rational::{Digits, PrimitiveFloat, PrimitiveInteger, Rational, Rounded, Unreduced};
pub use real::{Interval, Real};
pub use search::{Common, Compound, Setting, identify};

/// Runs the Rust snippets in the manual.
#[cfg(doctest)]
#[cfg_attr(feature = "plot", doc = include_str!("../README.md"))]
#[cfg_attr(feature = "plot", doc = include_str!("../docs/guide.md"))]
#[doc = include_str!("../docs/choosing.md")]
#[doc = include_str!("../docs/design.md")]
#[doc = include_str!("../docs/formulas.md")]
#[doc = include_str!("../docs/migrating.md")]
#[doc = include_str!("../docs/recipes.md")]
#[doc = include_str!("../tests/calls.md")]
struct Manual;
