//! Which nodes of the Stern–Brocot tree are in sight.

use std::collections::VecDeque;

use mediant::num_bigint::{BigInt, BigUint};
use mediant::stern_brocot::{Direction, Node, Path, Run};
use mediant::{Approx, Bracket, Error, Given, Rational};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::reading::{drawable, max_den, node, one_number};
use crate::reply::{Refusal, Reply, reply};

const LONGEST_STEPPED_RUN: u8 = 4;
/// Opening the nodes at these steps of a fold leaves no run between them long enough to fold.
const UNFOLDED_STEPS: [u8; 3] = [3, 6, 9];

/// The runs in sight above the deepest fraction of interest. φ has 144 up to the slider's end.
const RUNS_ABOVE: usize = 150;
const RUNS_IN_ALL: usize = 170;
const MOST_NODES: usize = 2000;

#[derive(Serialize, Tsify)]
pub struct Tree {
    /// The top comes first, a parent before its children, and left before right.
    nodes: Vec<Entry>,
    /// How far the top is below the root.
    depth: String,
    /// The last node on the value's path.
    end: Option<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Entry {
    fraction: String,
    parent: Option<usize>,
    /// The run from the parent, if that is more than a step.
    fold: Option<Fold>,
    /// The place, in its continued fraction, of the term that counts the steps from the parent.
    /// Even terms count steps to the right.
    term: usize,
    is_on_path: bool,
    is_within_bound: bool,
}

#[derive(Serialize, Tsify)]
pub struct Fold {
    /// As in `R291`.
    run: String,
    /// The nodes to open, to show its first steps.
    stops: Vec<String>,
}

/// What remains of the way to a node that must show.
struct Way {
    runs: VecDeque<Run>,
    is_to_value: bool,
}

/// How a node is reached, as [`Entry`] has it.
struct Edge {
    parent: Option<usize>,
    fold: Option<Fold>,
    term: usize,
}

struct Growth {
    nodes: Vec<Entry>,
    max_den: BigInt,
}

/// Shows the value's path to a step past the bound, the way to `chosen`, and the children of `open`.
#[wasm_bindgen]
pub fn tree(value: &str, bound: &str, chosen: Option<String>, open: Vec<String>) -> Reply<Tree> {
    let (x, max_den) = (one_number(value)?, max_den(bound)?);
    let end = drawable(end_of_path(&x, &max_den)?)?;
    // The address may hold anything, and what is no node is not shown.
    let in_tree = |text: &String| node(text).ok().filter(Rational::is_positive);
    let chosen = chosen.as_ref().and_then(in_tree);
    let end = chosen
        .as_ref()
        .and_then(|chosen| step_past(chosen, &x))
        .filter(|next| next.cmp_simplicity(&end).is_gt())
        .unwrap_or(end);
    let focus = Path::try_from(chosen.as_ref().unwrap_or(&end))?;
    let hidden: Path = focus.runs().take(focus.runs().len().saturating_sub(RUNS_ABOVE)).collect();
    let top = Node::from(&hidden);

    let opened = open.iter().filter_map(|text| Node::try_from(&in_tree(text)?).ok());
    let others = opened.map(|node| node.child(Direction::Left).value()).chain(chosen);
    let way = |target: &Rational, is_to_value| {
        let runs = top.runs_toward(target).ok()?.take(RUNS_IN_ALL).map_while(Result::ok);
        Some(Way { runs: runs.collect(), is_to_value })
    };
    let ways = others.filter_map(|target| way(&target, false)).chain(way(&end, true)).collect();
    let mut growth = Growth { nodes: Vec::new(), max_den };
    let term = hidden.runs().fold(0, |term, run| term_after(term, run.direction));
    growth.add(&top, Edge { parent: None, fold: None, term }, ways)?;
    let last = growth.nodes.iter().rfind(|entry| entry.is_on_path);
    let end = last.map(|entry| entry.fraction.clone());
    reply(Tree { nodes: growth.nodes, depth: hidden.depth().to_string(), end })
}

/// The value if it is within the bound, and otherwise the first node on its path that is not.
fn end_of_path(x: &Given, max_den: &BigInt) -> Result<Rational, Error> {
    // This refuses what the tree does not hold.
    drop(Node::ROOT.runs_toward(x)?);
    let Bracket { lower, upper } = Approx::new().max_den(max_den.clone()).bracket(x)?;
    Ok(lower
        .into_iter()
        .chain(upper)
        .reduce(|lower, upper| lower.mediant(&upper))
        .unwrap_or_default())
}

/// The node after `chosen`, if that is on the value's path. A term's run ends a step past its
/// convergent, so the path must be shown that far for the whole run to be marked.
fn step_past(chosen: &Rational, x: &Given) -> Option<Rational> {
    let node = Node::try_from(chosen).ok()?;
    let next = match node.runs_toward(x).ok()?.next() {
        Some(run) => node.child(run.ok()?.direction),
        None => node,
    };
    drawable(next.value()).ok()
}

impl Growth {
    fn add(
        &mut self,
        node: &Node,
        Edge { parent, fold, term }: Edge,
        mut ways: Vec<Way>,
    ) -> Result<(), Refusal> {
        let (index, value) = (self.nodes.len(), node.value());
        if index == MOST_NODES {
            let message = format!("more than {MOST_NODES} nodes are open; fold the tree");
            return Err(Refusal::new(message));
        }
        self.nodes.push(Entry {
            fraction: value.to_string(),
            parent,
            fold,
            term,
            is_on_path: ways.iter().any(|way| way.is_to_value),
            is_within_bound: value.denom() <= self.max_den,
        });
        ways.retain(|way| !way.runs.is_empty());
        if ways.is_empty() {
            return Ok(());
        }
        let (left, right) =
            ways.into_iter().partition(|way| way.runs[0].direction == Direction::Left);
        for (direction, mut ways) in [(Direction::Left, left), (Direction::Right, right)] {
            let run = Run { direction, length: stride(&mut ways) };
            let (fold, term) = (Fold::of(node, &run), term_after(term, direction));
            self.add(&node.follow(&run), Edge { parent: Some(index), fold, term }, ways)?;
        }
        Ok(())
    }
}

/// Each turn of a path starts the next term.
fn term_after(term: usize, direction: Direction) -> usize {
    term + usize::from(term.is_multiple_of(2) != (direction == Direction::Right))
}

/// Takes the next steps, which all the ways share, and returns how many. A fold stops a step short
/// of a turn, since that is where the convergents are.
fn stride(ways: &mut Vec<Way>) -> BigUint {
    let shared = ways.iter().map(|way| &way.runs[0].length).min();
    let long = shared.filter(|&length| *length > BigUint::from(LONGEST_STEPPED_RUN));
    let steps = long.map_or(BigUint::ONE, |length| length - 1u8);
    for way in ways {
        way.runs[0].length -= &steps;
        if way.runs[0].length == BigUint::ZERO {
            way.runs.pop_front();
        }
    }
    steps
}

impl Fold {
    fn of(start: &Node, run: &Run) -> Option<Self> {
        let steps =
            UNFOLDED_STEPS.map(BigUint::from).into_iter().filter(|steps| *steps < run.length);
        let stop = |length| start.follow(&Run { direction: run.direction, length }).to_string();
        (run.length > BigUint::ONE)
            .then(|| Self { run: run.to_string(), stops: steps.map(stop).collect() })
    }
}
