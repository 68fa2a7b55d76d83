//! The Stern–Brocot tree, a binary search tree that holds every positive fraction once.
//!
//! The *mediant* of a/b and c/d is (a + c)/(b + d). Each node is the mediant of its nearest smaller
//! ancestor and its nearest larger one, with 0/1 and 1/0 standing in where there is none. The root
//! is 1/1, at depth 0, and [`Left`](Direction::Left) leads toward smaller values.
//!
//! Start from [`Node::ROOT`]. [`Node::level`], [`Node::breadth_first`] and [`Node::in_order`]
//! generate the tree, and [`Node::walk`] follows the path toward a number.
//!
//! A [`Path`] is stored as *runs* of steps in the same direction. So the path to 1/10³⁰ is one run,
//! just as the path to 1/2 is.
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
