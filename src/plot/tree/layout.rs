//! Which nodes a picture of the tree holds, and where.

use alloc::{format, vec::Vec};

use crate::euclid::Fraction;
use crate::limits::MAX_TREE_DIGITS;
use crate::plot::scene::{Written, short_enough, written};
use crate::stern_brocot::{Direction, Node, Run, calkin_wilf};
use crate::{Error, ErrorKind, Rational};

#[derive(Clone, Debug)]
pub(super) struct Layout {
    /// Parents come before their children, and left before right.
    pub(super) entries: Vec<Entry>,
    /// How many fractions must fit side by side.
    pub(super) breadth: f64,
    /// The entry from which the path goes on out of sight.
    pub(super) open_end: Option<usize>,
    /// The edges to each node from a parent that is not the one above it.
    pub(super) faint_edges: Vec<FaintEdge>,
}

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub(super) value: Written,
    pub(super) parent: Option<usize>,
    /// The run from the parent, if that is more than a step.
    pub(super) fold: Option<Run>,
    pub(super) row: usize,
    /// From 0 at the left to 1 at the right.
    pub(super) across: f64,
    pub(super) mark: Mark,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Mark {
    Plain,
    OnPath,
    Convergent,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct FaintEdge {
    pub(super) from: usize,
    pub(super) to: usize,
}

/// The part of a path that lies in a whole tree.
#[derive(Clone, Debug, Default)]
pub(super) struct Highlight {
    /// By level.
    pub(super) nodes: Vec<Node>,
    pub(super) goes_on: bool,
}

impl Entry {
    pub(super) fn top(value: Written, across: f64) -> Self {
        Self { value, parent: None, fold: None, row: 0, across, mark: Mark::Plain }
    }
}

impl Layout {
    pub(super) fn of_tree(
        root: &Node,
        depth: usize,
        max_depth: usize,
        path: &Highlight,
    ) -> Result<Self, Error> {
        let mut layout =
            Self::of_levels(root.breadth_first().map(|node| node.value()), depth, max_depth)?;
        for (row, node) in path.nodes.iter().enumerate() {
            let value = written(&node.value());
            let index = layout.entries.iter().position(|entry| entry.value == value);
            let index = index.expect("the path lies in the tree");
            layout.entries[index].mark = Mark::OnPath;
            layout.open_end = (path.goes_on && row == depth).then_some(index);
        }
        Ok(layout)
    }

    pub(super) fn of_calkin_wilf(depth: usize, max_depth: usize) -> Result<Self, Error> {
        Self::of_levels(calkin_wilf(), depth, max_depth)
    }

    /// `values` are those of a binary tree, level by level.
    fn of_levels(
        mut values: impl Iterator<Item = Rational>,
        depth: usize,
        max_depth: usize,
    ) -> Result<Self, Error> {
        if depth > max_depth {
            let message =
                format!("a depth of {depth} is too large to draw; the limit is {max_depth}");
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        let breadth = f64::from(1u32 << depth);
        let mut entries: Vec<Entry> = Vec::new();
        for row in 0..=depth {
            for (place, value) in values.by_ref().take(1 << row).enumerate() {
                let from_middle = ((place as f64 + 0.5) / f64::from(1u32 << row) - 0.5) * breadth;
                entries.push(Entry {
                    value: written(&short_enough(value, MAX_TREE_DIGITS)?),
                    parent: entries.len().checked_sub(1).map(|index| index / 2),
                    fold: None,
                    row,
                    across: 0.5 + from_middle / (breadth - 1.0).max(1.0),
                    mark: Mark::Plain,
                });
            }
        }
        Ok(Self { entries, breadth, open_end: None, faint_edges: Vec::new() })
    }

    /// Puts the root's bounds in a row above it, half a place outside the others.
    pub(super) fn add_parents(&mut self, root: &Node) {
        for entry in &mut self.entries {
            entry.row += 1;
            entry.parent = entry.parent.map(|parent| parent + 2);
            entry.across = (0.5 + entry.across * (self.breadth - 1.0)) / self.breadth;
        }
        self.breadth += 1.0;
        self.open_end = self.open_end.map(|last| last + 2);
        let (bounds, infinity) = (root.bounds(), Fraction { num: "1".into(), den: "0".into() });
        let [lower, upper] = [bounds.lower, bounds.upper]
            .map(|end| end.map_or(infinity.clone(), |end| written(&end)));
        self.entries.splice(..0, [Entry::top(lower, 0.0), Entry::top(upper, 1.0)]);

        self.faint_edges.extend([0, 1].map(|from| FaintEdge { from, to: 2 }));
        for to in 3..self.entries.len() {
            self.faint_edges.push(FaintEdge { from: self.other_parent(to), to });
        }
    }

    /// That is the nearest ancestor on the far side from the parent, or else the bound on that side.
    fn other_parent(&self, mut index: usize) -> usize {
        let step = self.step_to(index);
        while let Some(parent) = self.entries[index].parent {
            if self.step_to(index) != step {
                return parent;
            }
            index = parent;
        }
        usize::from(step == Direction::Right)
    }

    /// The direction of the edge to an entry from its parent.
    fn step_to(&self, index: usize) -> Direction {
        let entry = &self.entries[index];
        match entry.parent {
            Some(parent) if entry.across < self.entries[parent].across => Direction::Left,
            _ => Direction::Right,
        }
    }

    /// The number of rows below the first.
    pub(super) fn rows(&self) -> usize {
        self.entries.last().map_or(0, |entry| entry.row)
    }

    pub(super) fn has_convergents(&self) -> bool {
        self.entries.iter().any(|entry| entry.mark == Mark::Convergent)
    }
}
