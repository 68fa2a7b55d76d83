//! The Stern–Brocot tree, which holds each positive fraction once.
//!
//! The root is 1/1, at depth 0, and each node is the mediant of its nearest ancestors on either
//! side. [`Left`](Direction::Left) leads toward smaller values. Paths are stored as runs, so
//! 1/10³⁰ costs no more than 1/2.
//!
//! ```
//! use mediant::{Rational, stern_brocot::Node};
//!
//! let node = Node::try_from(&Rational::new(5, 11)?)?;
//! assert_eq!(node.path().to_string(), "L2 R4");
//! assert_eq!(node.parent().unwrap().value().to_string(), "4/9");
//! # Ok::<(), mediant::Error>(())
//! ```

mod calkin_wilf;
mod minkowski;
mod node;
mod numbering;
mod path;
mod runs;
mod search;
mod traversal;
mod walk;

pub use calkin_wilf::{calkin_wilf, calkin_wilf_from_index, calkin_wilf_index, diatomic};
pub use minkowski::{question_mark, question_mark_inverse};
pub use node::Node;
pub use path::{Path, Run};
pub use search::search;

pub use crate::euclid::Direction;
