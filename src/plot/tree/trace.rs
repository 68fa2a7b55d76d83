//! The path to a value, without the rest of the tree.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::layout::{Entry, Layout, Mark};
use crate::Error;
use crate::limits::MAX_TREE_DIGITS;
use crate::plot::scene::{short_enough, written};
use crate::stern_brocot::{Direction, Node, Run};

/// The most runs, and digits in a part, of a path that is drawn to its end.
const MOST_RUNS: usize = 80;
const MOST_DIGITS: u32 = 24;

/// The runs that are shown of any other path, and the fewest that it is cut to in a small picture.
const OPENING_RUNS: usize = 6;
const FEWEST_RUNS: usize = 3;

/// A path of more runs than this folds all that it can.
const FEW_RUNS: usize = 10;

#[derive(Clone, Debug)]
pub(super) struct Trace {
    runs: Vec<Run>,
    has_end: bool,
    /// Whether the first run that is left out has just one step, which starts from a convergent.
    turns_at_once: bool,
}

impl Trace {
    pub(super) fn new(root: &Node, mut path: impl Iterator<Item = Result<Run, Error>>) -> Self {
        let (mut runs, mut node) = (Vec::new(), root.clone());
        let has_end = loop {
            let Some(run) = path.next() else { break true };
            let Some(run) = run.ok().filter(|_| runs.len() < MOST_RUNS) else { break false };
            node = node.follow(&run);
            if short_enough(node.value(), MOST_DIGITS).is_err() {
                break false;
            }
            runs.push(run);
        };
        let shown = if has_end { MOST_RUNS } else { OPENING_RUNS };
        let turns_at_once = runs.get(shown).is_some_and(|run| run.length == BigUint::ONE);
        runs.truncate(shown);
        Self { runs, has_end, turns_at_once }
    }

    /// The same with one run fewer, if it is only the start of a path and can spare one.
    pub(super) fn shortened(&self) -> Option<Self> {
        let (last, others) = self.runs.split_last()?;
        (!self.has_end && others.len() >= FEWEST_RUNS).then(|| Self {
            runs: others.to_vec(),
            has_end: false,
            turns_at_once: last.length == BigUint::ONE,
        })
    }

    /// Every run crosses the same width, so each edge leans the way that it goes and no path is wide.
    /// A sibling stands half a place to the other side of its parent.
    pub(super) fn layout(&self, root: &Node) -> Result<Layout, Error> {
        let most_moves: u8 = if self.runs.len() > FEW_RUNS { 2 } else { 3 };
        // Until the end, `across` is counted in places.
        let top = Entry::top(written(&short_enough(root.value(), MAX_TREE_DIGITS)?), 0.0);

        let (mut entries, mut node, mut last) =
            (vec![Entry { mark: Mark::OnPath, ..top }], root.clone(), 0);
        for (index, run) in self.runs.iter().enumerate() {
            let turns_after = !self.has_end || index + 1 < self.runs.len();
            let moves = moves(run, most_moves, turns_after);
            let lean = f64::from(most_moves) / 2.0 / moves.len() as f64;
            let mut parent = last;
            for step in moves {
                parent = last;
                let (row, from) = (entries[parent].row + 1, entries[parent].across);
                let entry = |node: &Node, side: Direction, distance: f64| Entry {
                    row,
                    parent: Some(parent),
                    ..Entry::top(
                        written(&node.value()),
                        if side == Direction::Left { from - distance } else { from + distance },
                    )
                };
                let (next, is_fold) = (node.follow(&step), step.length > BigUint::ONE);
                for side in [Direction::Left, Direction::Right] {
                    if side == step.direction {
                        last = entries.len();
                        let fold = is_fold.then(|| step.clone());
                        entries.push(Entry {
                            fold,
                            mark: Mark::OnPath,
                            ..entry(&next, side, lean)
                        });
                    } else if !is_fold {
                        entries.push(entry(&node.child(side), side, 0.5));
                    }
                }
                node = next;
            }
            // The last step before a turn overshoots, so it starts from a convergent.
            entries[if turns_after { parent } else { last }].mark = Mark::Convergent;
        }
        if self.turns_at_once {
            entries[last].mark = Mark::Convergent;
        }
        let least = entries.iter().map(|entry| entry.across).fold(f64::INFINITY, f64::min);
        let span = entries.iter().map(|entry| entry.across - least).fold(0.0, f64::max);
        for entry in &mut entries {
            entry.across = if span > 0.0 { (entry.across - least) / span } else { 0.5 };
        }
        Ok(Layout {
            entries,
            breadth: span + 1.0,
            open_end: (!self.has_end).then_some(last),
            faint_edges: Vec::new(),
        })
    }
}

/// A run as single steps if it is short. Otherwise it is folded, apart from its last step before a turn.
fn moves(run: &Run, most_moves: u8, turns_after: bool) -> Vec<Run> {
    let step = Run { direction: run.direction, length: BigUint::ONE };
    match u8::try_from(&run.length) {
        Ok(steps) if steps <= most_moves => vec![step; steps.into()],
        _ if turns_after => vec![Run { direction: run.direction, length: &run.length - 1u8 }, step],
        _ => vec![run.clone()],
    }
}
