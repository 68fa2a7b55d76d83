//! The one door: what a person gives, and what each question makes of it.

mod choices;
mod expansion;
mod last_places;
mod many;
mod options;
mod questions;
mod remark;
mod several;
mod simplest_rule;
mod value;

pub use expansion::Expansion;
pub use remark::{Noted, Remark};
pub use simplest_rule::SimplestRule;
pub use value::Given;
