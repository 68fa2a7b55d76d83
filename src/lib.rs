//! The nearest simple fraction, exactly.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// Each module imports only from those above it.
mod error;

pub mod limits;

mod euclid;

mod rational;

pub mod continued_fraction;

mod approx;

pub mod stern_brocot;

pub mod farey;

#[cfg(feature = "plot")]
pub mod plot;

pub use {num_bigint, num_rational};

pub use approx::{
    Approx, Bracket, Deviation, FRAME_RATES, PrimitiveInteger, Rounding, Stair, best_approx,
    best_approx_many, fit, reconstruct, reconstruct_within, simplest, simplest_in, simplest_within,
    simplest_within_relative, snap_among, snap_frame_rate, snap_to_step,
};
pub use continued_fraction::{
    finite::ContinuedFraction, interval::Interval, number::Number, real::Real,
};
pub use error::{Error, ErrorKind};
pub use rational::{Digits, Rational, Rounded};
