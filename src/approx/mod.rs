//! Every form of "what is the nearest simple fraction?".
//!
//! The main one is [`best_approx`], and [`Approx::best`] is the same question with more options.
//! Every route below ends in the descent of [`euclid::bounded`](crate::euclid::bounded), which has
//! the proof. They differ only in the integers that they use, and never in the answer.
//!
//! | The value | Its route | The loop |
//! |---|---|---|
//! | a double from 2⁻¹¹ to 2⁵² | [`closest`], [`descent`] | `words::best_for_dyadic` |
//! | a smaller double | [`closest`], [`descent`] | `words::best_for_small_dyadic` |
//! | a larger double | [`closest`] | none, since it is a whole number |
//! | a fraction that fits words | [`closest`], [`descent`] | `words::best_for_fraction` |
//! | any of those, with options that words cannot serve | [`builder`], [`neighbors`] | `bounded::descend` |
//! | a longer fraction | [`builder`], [`neighbors`] | `bounded::descend_big` |
//! | an irrational or a formula | [`builder`], then [`neighbors`] for both ends of its enclosure | as for a fraction |
//! | a slice of floats | [`batch`] | a vector kernel, then a route above for each value that it leaves |

pub(crate) mod admitted;
mod all;
mod batch;
mod best_runs;
mod bounds;
mod bracket;
mod builder;
mod closest;
mod descent;
mod deviation;
mod difference;
mod every_denominator;
mod fit;
mod listing;
mod neighbors;
mod rationalize;
mod reconstruct;
mod rounding;
mod scale;
mod simplest;
mod snap;
mod staircase;
mod tolerance;
mod type_range;
pub(crate) mod worst;

pub use batch::{best_approx_many, fit_many, simplest_into, simplest_many};
pub use bracket::Bracket;
pub use builder::Approx;
pub use closest::best_approx;
pub use deviation::Deviation;
pub use every_denominator::{Nearest, NearestKind, every_denominator};
pub use fit::fit;
pub use listing::{denominators_in, fractions_in};
pub use rationalize::rationalize;
pub use reconstruct::{reconstruct, reconstruct_within};
pub use rounding::Rounding;
pub use simplest::{simplest, simplest_in};
pub use snap::{FRAME_RATES, Snap, snap_among, snap_frame_rate, snap_to_step};
pub use staircase::Stair;
pub use tolerance::{simplest_within, simplest_within_relative};
pub use worst::WorstCase;

pub(crate) use batch::{best_of_fractions, simplest_of_decimals};
pub(crate) use bounds::positive_bound;
pub(crate) use scale::Scale;
