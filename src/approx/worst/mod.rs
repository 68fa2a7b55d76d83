//! The value in a range that bounded fractions serve worst.
//!
//! A *gap* is the interval between two successive fractions within the bounds. Within a gap, the
//! error rises from 0 at each end to a peak in the middle, and so does the relative error. Beside 0
//! that stays at 1 up to the middle. Past `max_num` there is no gap, and both errors only rise. The
//! worst case is therefore at an end of the range or in the middle of a gap. [`middles`] finds the few
//! gaps that may be the one, and [`widest_gap`] has the search and its proof.

mod max_den;
mod middles;
mod question;
mod widest_gap;

pub use question::WorstCase;

#[cfg(feature = "plot")]
pub(crate) use {question::check_relative, question::exact_range, widest_gap::Search};
