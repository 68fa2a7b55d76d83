//! Generating a subtree lazily. Each traversal holds one node and moves it, so it needs no more
//! memory than that node's digits.

use core::iter;

use num_bigint::BigInt;

use super::{Direction, Node};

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
        let first = Cursor { node: self.clone(), depth: 0 }.leftmost(depth);
        let next =
            move |cursor: &Cursor| Some(cursor.clone().next_above()?.right_child().leftmost(depth));
        iter::successors(Some(first), next).map(|cursor| cursor.node)
    }

    /// Returns this node and then each level below it in turn, without end.
    #[inline]
    pub fn breadth_first(&self) -> impl Iterator<Item = Self> + Clone + use<> {
        let top = self.clone();
        (0..).flat_map(move |depth| top.level(depth))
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
        let first = Cursor { node: self.clone(), depth: 0 }.leftmost(depth);
        let next = move |cursor: &Cursor| {
            let cursor = cursor.clone();
            if cursor.depth < depth {
                Some(cursor.right_child().leftmost(depth))
            } else {
                cursor.next_above()
            }
        };
        iter::successors(Some(first), next).map(|cursor| cursor.node)
    }
}

#[derive(Clone)]
struct Cursor {
    node: Node,
    /// Counted from the top of the subtree.
    depth: usize,
}

impl Cursor {
    #[inline]
    fn leftmost(self, depth: usize) -> Self {
        Self { node: self.node.descendant(Direction::Left, &(depth - self.depth).into()), depth }
    }

    #[inline]
    fn right_child(self) -> Self {
        Self { node: self.node.child(Direction::Right), depth: self.depth + 1 }
    }

    /// The nearest ancestor in the subtree with a larger value.
    #[inline]
    fn next_above(mut self) -> Option<Self> {
        loop {
            let step = self.node.last_step()?;
            self = Self {
                depth: self.depth.checked_sub(1)?,
                node: self.node.descendant(step, &BigInt::NEG_ONE),
            };
            if step == Direction::Left {
                return Some(self);
            }
        }
    }
}
