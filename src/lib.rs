//! Finds the nearest simple fraction, exactly and fast. The crate also has Stern–Brocot trees,
//! continued fractions, Farey sequences and plots of approximation error.
//!
//! # Approximate a number
//!
//! [`best_approx`] returns the closest fraction whose denominator is at most a given number. The
//! result is a [`Rational`], an exact fraction that never overflows. If you have no maximum in
//! mind, [`rationalize`] guesses which fraction was meant, and [`simplest`] finds the simplest one
//! that rounds to your float.
//!
//! ```
//! use mediant::{best_approx, rationalize, simplest};
//!
//! assert_eq!(best_approx(std::f64::consts::PI, 1000)?.to_parts::<i64>()?, (355, 113));
//! assert_eq!(rationalize(0.3333)?.to_string(), "1/3");
//! assert_eq!(simplest(1.0 / 3.0)?.to_string(), "1/3");
//! # Ok::<(), mediant::Error>(())
//! ```
//!
//! # Generate a tree
//!
//! The [Stern–Brocot tree](stern_brocot) is a binary search tree that holds every positive fraction
//! once. Its nodes are generated lazily, a level at a time or along the path to a number.
//!
//! ```
//! use mediant::stern_brocot::Node;
//!
//! let level: Vec<String> = Node::ROOT.level(2).map(|node| node.to_string()).collect();
//! assert_eq!(level, ["1/3", "2/3", "3/2", "3"]);
//!
//! let path = Node::ROOT.walk(0.375)?.collect::<Result<Vec<_>, _>>()?;
//! let path: Vec<String> = path.iter().map(|node| node.to_string()).collect();
//! assert_eq!(path, ["1", "1/2", "1/3", "2/5", "3/8"]);
//! # Ok::<(), mediant::Error>(())
//! ```
//!
//! # Plot approximation error
//!
//! With the `plot` feature, `plot::ErrorPlot` draws how the error falls as the denominator grows,
//! and saves it as SVG, PNG or PDF. [`Approx::staircase`] returns the same data, and needs no feature.
//!
//! ```no_run
//! # #[cfg(feature = "plot")] {
//! use mediant::Number;
//! use mediant::plot::{ErrorPlot, Picture};
//!
//! ErrorPlot::new(1_000_000).series("π", Number::PI)?.save("error.svg")?;
//! # }
//! # Ok::<(), mediant::Error>(())
//! ```
//!
//! # Choose a function
//!
//! "Which fraction is this number?" can mean several things, so there is a function for each.
//!
//! | You want | Call | Example |
//! |---|---|---|
//! | the closest fraction | [`best_approx`], [`Approx`] | π, denominator ≤ 100 → 311/99 |
//! | the fraction that was probably meant | [`rationalize`] | 0.3333 → 1/3, 0.001 → 1/1000 |
//! | the exact value of a float | [`Rational::try_from`](Rational) | 0.75 → 3/4 |
//! | the closest fraction that fits an integer type | [`fit`] | π in `u8` → 245/78 |
//! | the fraction that a float was computed from | [`simplest`] | `1.0 / 3.0` → 1/3 |
//! | the fraction that was rounded to some digits | [`simplest`] of [`Digits`] | "0.17" → 1/6 |
//! | the simplest fraction within a tolerance | [`simplest_within`] | 3.33333 ± 0.001 → 10/3 |
//! | the same, with a relative tolerance | [`simplest_within_relative`] | π ± 1% → 19/6 |
//! | the simplest fraction in an interval | [`simplest_in`] | 0.6 to 0.7 → 2/3 |
//! | the nearest multiple of a step | [`snap_to_step`], [`Snap`] | 5.19 in eighths → 5 1/4 |
//! | the nearest value in a list | [`snap_among`] | 0.6 among 1/3, 1/2 and 2/3 → 2/3 |
//! | the nearest standard frame rate | [`snap_frame_rate`] | 59.94 → 60000/1001 |
//! | the constant that a decimal comes from | [`identify`] | "0.785398" → π/4 |
//! | a denominator that several values share | [`Common`] | 54%, 69%, 85% → 7, 9, 11 out of 13 |
//! | the best gears or dividers | [`Compound`] | 1/6.931, with 12 to 60 teeth → 16·19/(43·49) |
//! | the small fraction that has a given residue | [`reconstruct`] | 34 modulo 101 → 1/3 |
//!
//! Most of these functions take any [`Real`]: a float, an integer, a [`Rational`], a
//! [`Ratio`](num_rational::Ratio), an exact irrational such as [`Number::PI`], an [`Expression`]
//! such as `log2(3/2)`, or a type of your own. [`rationalize`], [`simplest`] and [`identify`] need
//! to know how the number was rounded, so they take a float or [`Digits`].
//!
//! # Other tasks
//!
//! - Compute with fractions, and parse and print them: [`Rational`].
//! - Expand a number as a continued fraction, and list its convergents: [`ContinuedFraction`] and
//!   [`continued_fraction`].
//! - List, count and index the terms of a Farey sequence: [`farey`].
//! - List the fractions in an interval, simplest first: [`fractions_in`] and [`denominators_in`].
//! - Measure the error of an approximation: [`Deviation`], and [`every_denominator`] for the error at
//!   each denominator.
//! - Find the largest error over a range of values, or the bound that keeps it within a tolerance:
//!   [`Approx::worst_case`] and [`Approx::max_den_for`].
//! - Convert a whole slice of floats at once: [`best_approx_many`], [`simplest_many`], [`fit_many`]
//!   and [`Approx::best_many`]. [`Approx::fit_into`] and [`simplest_into`] write into your own
//!   slices.
//! - Accept a user's input, whether it is text, a float or an exact number: [`Given`].
//! - Parse money, inches, thousands separators and decimal commas: [`syntax`].
//! - Draw trees and Ford circles: the `plot` module.
//! - Find a clock divider in a `const`, or in firmware with no heap: the crate `mediant-tiny`.
//!
//! # Vocabulary
//!
//! - A **bound** is a maximum that you set for the denominator (`max_den`) or for the absolute
//!   value of the numerator (`max_num`). Bounds are inclusive.
//! - A **limit** is a maximum size that the crate sets, to keep a call from running out of time or
//!   memory. They are listed in [`limits`].
//! - The **simpler** of two fractions is the one with the smaller denominator. If the denominators
//!   are equal, it is the one whose numerator is nearer to zero, and after that the positive one.
//! - The **terms** of a number are the integers in its [continued fraction](continued_fraction).
//!   Cutting that off after some term gives a **convergent**. The terms of π begin 3, 7, 15, so its
//!   convergents begin 3, 22/7, 333/106.
//! - A **double** is an `f64`, and a **float** is an `f64` or an `f32`.
//!
//! # Guarantees
//!
//! - **Results are exact.** A float is taken at its exact binary value. No result depends on an
//!   epsilon, an iteration cap or the processor.
//! - **If two fractions are equally close, the simpler one wins.**
//! - **Cost depends on the number of terms, not on their size.** 1/10³⁰ takes one step.
//! - **Bad input returns an [`Error`]**, and so does input that exceeds a limit. Only division by
//!   zero panics, and each way to divide has a checked version that does not.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | `interrupt` and `simd`, with the SIMD instructions chosen at run time |
//! | `interrupt` | `set_interrupt_check`, which lets a program stop a slow computation |
//! | `simd` | SIMD code for slices of floats and big multiplications; it changes no result |
//! | `serde` | `Serialize` and `Deserialize`, which store a value as the string that it prints |
//! | `plot` | SVG and PNG pictures, which need no system font or C library |
//! | `pdf` | `plot`, and pictures as PDF |
//! | `cli` | the `mediant` command |
//!
//! Without `std` and `interrupt`, the crate is `no_std` and needs only `alloc`.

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

/// Version 0.4. The `BigInt` of any later version is another type, so use this one.
pub use num_bigint;
pub use {num_rational, num_traits};

pub use approx::{
    Approx, Bracket, Deviation, FRAME_RATES, Nearest, NearestKind, Rounding, Snap, Stair,
    WorstCase, best_approx, best_approx_many, denominators_in, every_denominator, fit, fit_many,
    fractions_in, rationalize, reconstruct, reconstruct_within, simplest, simplest_in,
    simplest_into, simplest_many, simplest_within, simplest_within_relative, snap_among,
    snap_frame_rate, snap_to_step,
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

/// What the command and the Python package share, and no other program should use. It may change in
/// any release.
#[doc(hidden)]
pub mod front_end {
    pub use crate::given::front_end::*;
    #[cfg(feature = "plot")]
    pub use crate::plot::front_end::*;
}

// Of two definitions of a link the first counts, so these replace the pages' own.
/// [choosing]: crate
/// [pictures]: crate::plot
/// [words]: crate#vocabulary
#[doc = include_str!("../docs/guide.md")]
#[cfg(all(doc, feature = "plot"))]
pub mod guide {}

/// [worst]: Approx::worst_case
#[doc = include_str!("../docs/recipes.md")]
#[cfg(doc)]
pub mod recipes {}

/// Runs the Rust snippets in the rest of the manual.
#[cfg(doctest)]
#[cfg_attr(feature = "plot", doc = include_str!("../README.md"))]
#[cfg_attr(feature = "plot", doc = include_str!("../docs/pictures.md"))]
#[doc = include_str!("../docs/choosing.md")]
#[doc = include_str!("../docs/design.md")]
#[doc = include_str!("../docs/formulas.md")]
#[doc = include_str!("../docs/migrating.md")]
#[doc = include_str!("../tests/calls.md")]
struct Manual;
