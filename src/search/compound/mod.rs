//! The closest ratio of products, with each factor from a set.
//!
//! The ratios at or below the value are listed downward, and those above it upward, and the two
//! lists are merged by distance. Only then is a product taken apart into its factors.

mod builder;
mod chain;
mod factor;
mod near;
mod plan;
mod products;
mod ranges;
mod set;
mod setting;
mod streams;

pub use builder::Compound;
pub use setting::Setting;
