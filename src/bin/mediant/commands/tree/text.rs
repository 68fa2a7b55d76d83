//! The tree and the walk, drawn in text.

use mediant::num_bigint::BigUint;
use mediant::stern_brocot::{Direction, Node, Run};
use mediant::{Rational, Real};

use super::kind::Kind;
use crate::failure::{Failure, Outcome};
use crate::output::{Answer, Output, aligned};

const MAX_TEXT_DEPTH: usize = 16;
const MAX_WALK_ROWS: usize = 1000;
const MAX_TERM_BITS: u64 = 4096;

/// A longer run of a walk takes one row.
const LONGEST_STEPPED_RUN: u8 = 16;

fn within(depth: usize, limit: usize) -> Outcome<usize> {
    if depth > limit {
        return Err(Failure::Value(format!(
            "a depth of {depth} is too large to draw; the limit is {limit}, \
             but --format csv lists any depth"
        )));
    }
    Ok(depth)
}

fn term(x: Option<&Rational>) -> Outcome<String> {
    let Some(x) = x else { return Ok("1/0".into()) };
    if x.numer().max(x.denom()).bits() > MAX_TERM_BITS {
        return Err(Failure::Value(format!(
            "a fraction is too long to draw; the limit is {MAX_TERM_BITS} bits in a numerator or denominator"
        )));
    }
    Ok(format!("{}/{}", x.numer(), x.denom()))
}

/// Draws the tree on its side, with the left child above.
pub fn draw_tree(output: &mut Output, root: &Node, depth: usize, kind: Kind) -> Outcome {
    draw_subtree(output, root, within(depth, MAX_TEXT_DEPTH)?, kind, "", None)
}

fn draw_subtree(
    output: &mut Output,
    node: &Node,
    depth: usize,
    kind: Kind,
    margin: &str,
    step: Option<Direction>,
) -> Outcome {
    let draw_child = |output: &mut Output, side: Direction| {
        // The branch to the parent passes by the child on the inner side.
        let rail = step.map_or("", |step| if step == side { "    " } else { "│   " });
        depth.checked_sub(1).map_or(Ok(()), |depth| {
            draw_subtree(
                output,
                &node.child(side),
                depth,
                kind,
                &format!("{margin}{rail}"),
                Some(side),
            )
        })
    };
    let branch = step.map_or("", |step| if step == Direction::Left { "┌── " } else { "└── " });
    draw_child(output, Direction::Left)?;
    output
        .write(Answer::Text(&format!("{margin}{branch}{}", term(Some(&kind.value_at(node)?))?)))?;
    draw_child(output, Direction::Right)
}

/// Draws the walk as a table, with dots if it goes on past `depth` rows.
pub fn draw_walk(
    output: &mut Output,
    mut node: Node,
    x: &dyn Real,
    depth: Option<usize>,
) -> Outcome {
    let most_rows = within(depth.unwrap_or(MAX_WALK_ROWS), MAX_WALK_ROWS)?;
    let mut moves = node.runs_toward(x)?.flat_map(|run| match run {
        Ok(Run { direction, length }) if length <= LONGEST_STEPPED_RUN.into() => {
            vec![Ok(Run { direction, length: BigUint::ONE }); length.try_into().unwrap_or_default()]
        }
        whole => vec![whole],
    });
    let row = |step: String, node: &Node| {
        let bounds = node.bounds();
        Outcome::Ok([
            step,
            term(bounds.lower.as_ref())?,
            term(Some(&node.value()))?,
            term(bounds.upper.as_ref())?,
        ])
    };
    let mut rows =
        vec![["step", "lower", "mediant", "upper"].map(String::from), row(String::new(), &node)?];
    for run in moves.by_ref().take(most_rows) {
        let run = run?;
        node = node.follow(&run);
        rows.push(row(
            if run.length == BigUint::ONE { run.direction.to_string() } else { run.to_string() },
            &node,
        )?);
    }
    let dots = moves.next().map(|_| "...".into());
    aligned(&rows).into_iter().chain(dots).try_for_each(|line| output.write(Answer::Text(&line)))
}
