//! Every form of "what is the nearest simple fraction?".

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
mod fit;
mod listing;
mod neighbors;
mod rationalize;
mod reconstruct;
mod rounding;
mod simplest;
mod snap;
mod staircase;
mod tolerance;
mod type_range;

pub use batch::{best_approx_many, fit_many, simplest_into, simplest_many};
pub use bracket::Bracket;
pub use builder::Approx;
pub use closest::best_approx;
pub use deviation::Deviation;
pub use fit::fit;
pub use listing::{denominators_in, fractions_in};
pub use rationalize::rationalize;
pub use reconstruct::{reconstruct, reconstruct_within};
pub use rounding::Rounding;
pub use simplest::{simplest, simplest_in};
pub use snap::{FRAME_RATES, Snap, snap_among, snap_frame_rate, snap_to_step};
pub use staircase::Stair;
pub use tolerance::{simplest_within, simplest_within_relative};

pub(crate) use batch::{best_of_fractions, simplest_of_decimals};
pub(crate) use bounds::positive_bound;
