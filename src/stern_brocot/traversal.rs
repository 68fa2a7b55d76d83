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
    /// Returns the descendants `depth` steps below this node, in increasing order. The iterator also runs
    /// backwards, and its size hint is exact if the count fits a `usize`.
    ///
    /// ```
    /// use mediant::stern_brocot::Node;
    ///
    /// let level: Vec<String> = Node::ROOT.level(2).map(|node| node.to_string()).collect();
    /// assert_eq!(level, ["1/3", "2/3", "3/2", "3"]);
    /// ```
    #[inline]
    pub fn level(&self, depth: usize) -> impl DoubleEndedIterator<Item = Self> + Clone + use<> {
        Sweep::new(self, depth, 1u128 << depth.min(64), Self::move_along_level)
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

    /// Returns this node and its descendants down to `depth` steps below it, in increasing order. Like
    /// [`level`](Self::level), it runs backwards too.
    ///
    /// ```
    /// use mediant::stern_brocot::Node;
    ///
    /// let nodes: Vec<String> = Node::ROOT.in_order(2).map(|node| node.to_string()).collect();
    /// assert_eq!(nodes, ["1/3", "1/2", "2/3", "1", "3/2", "2", "3"]);
    /// ```
    #[inline]
    pub fn in_order(&self, depth: usize) -> impl DoubleEndedIterator<Item = Self> + Clone + use<> {
        Sweep::new(self, depth, (2u128 << depth.min(64)) - 1, Self::move_in_order)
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

    /// The lowest level has the even positions, and between each two comes their common ancestor.
    #[inline(always)]
    fn move_in_order(&mut self, position: u64) {
        let steps = position.div_ceil(2).trailing_zeros();
        if position % 2 == 1 {
            self.climb_to_next_larger(steps)
        } else {
            self.drop_to_next_larger(steps)
        }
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

/// A pass over a subtree from either side. The pass from the right is the one from the left, made on
/// the mirror image.
#[derive(Clone)]
struct Sweep<F> {
    front: Node,
    mirrored_back: Node,
    /// How many nodes each end has yielded.
    front_count: u64,
    back_count: u64,
    /// The total less `back_count`. It saturates, since counting through a `u64` would take centuries.
    front_limit: u64,
    is_saturated: bool,
    /// Moves a node to a position from the one before.
    advance: F,
}

impl<F: Fn(&mut Node, u64)> Sweep<F> {
    #[inline]
    fn new(top: &Node, depth: usize, count: u128, advance: F) -> Self {
        Self {
            front: top.leftmost(depth),
            mirrored_back: Node(top.0.mirrored()).leftmost(depth),
            front_count: 0,
            back_count: 0,
            front_limit: count.try_into().unwrap_or(u64::MAX),
            is_saturated: count > u64::MAX.into(),
            advance,
        }
    }
}

impl<F: Fn(&mut Node, u64)> Iterator for Sweep<F> {
    type Item = Node;

    #[inline(always)]
    fn next(&mut self) -> Option<Node> {
        if self.front_count == self.front_limit {
            return None;
        }
        if self.front_count > 0 {
            (self.advance)(&mut self.front, self.front_count);
        }
        self.front_count += 1;
        Some(self.front.clone())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let remaining = usize::try_from(self.front_limit - self.front_count).ok();
        (remaining.unwrap_or(usize::MAX), remaining.filter(|_| !self.is_saturated))
    }
}

impl<F: Fn(&mut Node, u64)> DoubleEndedIterator for Sweep<F> {
    #[inline]
    fn next_back(&mut self) -> Option<Node> {
        if self.front_count == self.front_limit {
            return None;
        }
        if self.back_count > 0 {
            (self.advance)(&mut self.mirrored_back, self.back_count);
        }
        (self.back_count, self.front_limit) = (self.back_count + 1, self.front_limit - 1);
        Some(Node(self.mirrored_back.0.mirrored()))
    }
}
