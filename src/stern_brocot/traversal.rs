//! Generating a subtree lazily. Each traversal holds one node and moves it, so it needs no more
//! memory than that node's digits.
//!
//! Number the nodes of a level from 0. The binary digits of a node's position are then its path,
//! with 1 for a step right. So the trailing zeros of the next position say how far to climb, and
//! each move costs the same, however far that is.

use core::iter;

use super::{Direction, Node};
use crate::integer::Int;

impl Node {
    /// Returns the descendants `depth` steps below this node, in increasing order.
    ///
    /// ```
    /// use mediant::stern_brocot::Node;
    ///
    /// let level: Vec<String> = Node::ROOT.level(2).map(|node| node.to_string()).collect();
    /// assert_eq!(level, ["1/3", "2/3", "3/2", "3"]);
    /// ```
    #[inline]
    pub fn level(&self, depth: usize) -> impl Iterator<Item = Self> + Clone + use<> {
        let mut node = self.leftmost(depth);
        let mut positions = 0..power_of_two(depth);
        iter::from_fn(
            #[inline(always)]
            move || {
                let position = positions.next()?;
                if position > 0 {
                    node.move_along_level(position);
                }
                Some(node.clone())
            },
        )
    }

    /// Returns this node and then each level below it, from left to right. The iterator never ends.
    #[inline]
    pub fn breadth_first(&self) -> impl Iterator<Item = Self> + Clone + use<> {
        let top = self.clone();
        let mut node = self.clone();
        // A level starts at each power of two, and the lower digits are the position in it.
        let mut indices = 1..u64::MAX;
        iter::from_fn(
            #[inline(always)]
            move || {
                match indices.next()? {
                    first if first.is_power_of_two() => node = top.leftmost(first.ilog2() as usize),
                    later => node.move_along_level(later),
                }
                Some(node.clone())
            },
        )
    }

    /// Returns this node and its descendants down to `depth` steps below it, in increasing order.
    ///
    /// ```
    /// use mediant::stern_brocot::Node;
    ///
    /// let nodes: Vec<String> = Node::ROOT.in_order(2).map(|node| node.to_string()).collect();
    /// assert_eq!(nodes, ["1/3", "1/2", "2/3", "1", "3/2", "2", "3"]);
    /// ```
    #[inline]
    pub fn in_order(&self, depth: usize) -> impl Iterator<Item = Self> + Clone + use<> {
        let mut node = self.leftmost(depth);
        // The lowest level has the odd positions, and between each two comes their common ancestor.
        let mut positions = 1..power_of_two(depth.saturating_add(1));
        iter::from_fn(
            #[inline(always)]
            move || {
                match positions.next()? {
                    1 => {}
                    even if even % 2 == 0 => node.climb_to_next_larger((even / 2).trailing_zeros()),
                    odd => node.drop_to_next_larger((odd / 2).trailing_zeros()),
                }
                Some(node.clone())
            },
        )
    }

    #[inline]
    fn leftmost(&self, depth: usize) -> Self {
        self.descendant(Direction::Left, &Int::from(depth as i128))
    }

    /// Moves to `position` from the one before. That is a climb and then a drop, each with the same
    /// count k, and together they take the bounds (l, u) to (u, (2k + 1)·u − l).
    #[inline(always)]
    fn move_along_level(&mut self, position: u64) {
        self.0.next_on_level(2 * i64::from(position.trailing_zeros()) + 1);
    }

    /// Climbs back over the last steps right, and over the step left before them.
    #[inline(always)]
    fn climb_to_next_larger(&mut self, steps_right: u32) {
        self.0.descend(Direction::Right, &Int::Small(-i64::from(steps_right)));
        self.0.descend(Direction::Left, &Int::Small(-1));
    }

    /// Takes one step right, and then steps left.
    #[inline(always)]
    fn drop_to_next_larger(&mut self, steps_left: u32) {
        self.0.descend(Direction::Right, &Int::ONE);
        self.0.descend(Direction::Left, &Int::Small(steps_left.into()));
    }
}

/// It saturates, since counting through a `u64` would take centuries.
#[inline]
fn power_of_two(exponent: usize) -> u64 {
    if exponent < 64 { 1 << exponent } else { u64::MAX }
}
