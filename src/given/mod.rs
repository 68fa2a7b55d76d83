//! `Given`, through which every front end reads its input, and the questions that take it.

mod expansion;
mod floats;
pub(crate) mod front_end;
mod last_places;
mod options;
mod questions;
mod rationalize;
mod remark;
mod repeating;
mod several;
mod simplest_rule;
mod value;

pub use expansion::Expansion;
pub use remark::{Noted, Remark};
pub use simplest_rule::SimplestRule;
pub use value::Given;
