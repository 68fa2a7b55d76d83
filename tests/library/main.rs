//! The library, through its public interface.

mod allocation;
mod arithmetic;
mod batches;
mod chains;
mod closest;
mod common;
mod compound;
mod continued_fraction;
mod enclosures;
mod errors;
mod expressions;
mod farey;
#[cfg(feature = "plot")]
mod figures;
mod floats;
mod formatting;
mod given;
mod identify;
mod irrationals;
mod layout;
mod listing;
mod mixed_lengths;
mod naive;
mod pasted;
#[cfg(feature = "plot")]
mod plot;
#[cfg(feature = "plot")]
mod plot_areas;
mod rationalize;
mod ratios;
mod reading;
mod reconstruct;
mod roots;
mod roundings;
#[cfg(feature = "serde")]
mod serde;
mod shortcuts;
mod simplest;
mod snap;
mod stern_brocot;
mod support;
mod text;
mod word_limits;
mod worst_case;
