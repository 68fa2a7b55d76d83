//! Which nodes a picture of the tree holds, and where.

use alloc::{format, vec, vec::Vec};

use num_bigint::BigUint;

use crate::limits::MAX_TREE_DIGITS;
use crate::plot::scene::short_enough;
use crate::stern_brocot::{Direction, Node, Run};
use crate::{Error, ErrorKind, Rational};

/// The most runs, and digits in a part, of a path that is drawn to its end.
const MOST_RUNS: usize = 80;
const MOST_DIGITS: u32 = 24;

/// The runs that are shown of any other path.
const OPENING_RUNS: usize = 6;

/// A longer run is folded, and in a path of more runs than `FEW_RUNS` every run is.
const LONGEST_STEPPED_RUN: u8 = 3;
const FEW_RUNS: usize = 10;

#[derive(Clone, Debug)]
pub(super) struct Layout {
    /// Parents come before their children, and left before right.
    pub(super) entries: Vec<Entry>,
    /// The number of places across.
    pub(super) breadth: u32,
    /// The entry from which the path goes on out of sight.
    pub(super) open_end: Option<usize>,
}

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub(super) value: Rational,
    pub(super) parent: Option<usize>,
    /// The run from the parent, if that is more than a step.
    pub(super) fold: Option<Run>,
    pub(super) row: usize,
    /// From 0 at the left to 1 at the right.
    pub(super) across: f64,
    pub(super) is_highlighted: bool,
}

/// The part of a path that lies in a whole tree.
#[derive(Clone, Debug, Default)]
pub(super) struct Highlight {
    /// By level.
    pub(super) nodes: Vec<Node>,
    pub(super) goes_on: bool,
}

impl Layout {
    pub(super) fn of_tree(
        root: &Node,
        depth: usize,
        max_depth: usize,
        path: &Highlight,
    ) -> Result<Self, Error> {
        if depth > max_depth {
            let message =
                format!("a depth of {depth} is too large to draw; the limit is {max_depth}");
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        let mut entries: Vec<Entry> = Vec::new();
        for row in 0..=depth {
            for (place, node) in root.level(row).enumerate() {
                entries.push(Entry {
                    value: short_enough(node.value(), MAX_TREE_DIGITS)?,
                    parent: entries.len().checked_sub(1).map(|index| index / 2),
                    fold: None,
                    row,
                    across: (place as f64 + 0.5) / f64::from(1u32 << row),
                    is_highlighted: path.nodes.get(row) == Some(&node),
                });
            }
        }
        let last = entries.iter().rposition(|entry| entry.is_highlighted);
        Ok(Self { entries, breadth: 1 << depth, open_end: last.filter(|_| path.goes_on) })
    }

    /// Left children stand in one column and right children in another, so no path is wide.
    pub(super) fn of_path(root: &Node, mut runs: impl Iterator<Item = Result<Run, Error>>) -> Self {
        let (mut shown, mut node) = (Vec::new(), root.clone());
        let has_end = loop {
            let Some(run) = runs.next() else { break true };
            let Some(run) = run.ok().filter(|_| shown.len() < MOST_RUNS) else { break false };
            node = node.follow(&run);
            if short_enough(node.value(), MOST_DIGITS).is_err() {
                break false;
            }
            shown.push(run);
        };
        shown.truncate(if has_end { MOST_RUNS } else { OPENING_RUNS });
        let longest = BigUint::from(if shown.len() > FEW_RUNS { 1 } else { LONGEST_STEPPED_RUN });
        let moves = shown.into_iter().flat_map(|run| match usize::try_from(&run.length) {
            Ok(steps) if run.length <= longest => vec![Run { length: BigUint::ONE, ..run }; steps],
            _ => vec![run],
        });

        let top = Entry {
            value: root.value(),
            parent: None,
            fold: None,
            row: 0,
            across: 0.5,
            is_highlighted: true,
        };
        let (mut entries, mut node, mut last) = (vec![top], root.clone(), 0);
        for (run, row) in moves.zip(1..) {
            let (parent, next, is_fold) =
                (Some(last), node.follow(&run), run.length > BigUint::ONE);
            for (side, across) in [(Direction::Left, 0.25), (Direction::Right, 0.75)] {
                let is_highlighted = side == run.direction;
                if is_highlighted {
                    last = entries.len();
                } else if is_fold {
                    continue;
                }
                let value = if is_highlighted { next.value() } else { node.child(side).value() };
                let fold = is_fold.then(|| run.clone());
                entries.push(Entry { value, parent, fold, row, across, is_highlighted });
            }
            node = next;
        }
        Self { entries, breadth: 2, open_end: (!has_end).then_some(last) }
    }

    /// The number of rows below the root.
    pub(super) fn rows(&self) -> usize {
        self.entries.last().map_or(0, |entry| entry.row)
    }

    /// An entry's distance from the middle, if the outermost places are `span` apart.
    pub(super) fn offset(&self, entry: &Entry, span: f64) -> f64 {
        let places = f64::from(self.breadth);
        (entry.across - 0.5) * places * (span / (places - 1.0).max(1.0))
    }

    /// A path's root is the one node that may be too long.
    pub(super) fn checked(self) -> Result<Self, Error> {
        short_enough(self.entries[0].value.clone(), MAX_TREE_DIGITS).map(|_| self)
    }
}
