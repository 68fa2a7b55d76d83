use std::path::PathBuf;

use clap::Args;
use mediant::num_bigint::BigUint;
use mediant::plot::{Picture, TreePlot};
use mediant::stern_brocot::{Direction, Node, Run};
use mediant::{Rational, Real};

use super::defaults::SHOWN_OF_UNENDING;
use crate::failure::{Failure, Outcome};
use crate::input::Reading;
use crate::options::count;
use crate::output::{Answer, Output, aligned};

const MAX_TEXT_DEPTH: usize = 16;
const MAX_WALK_ROWS: usize = 1000;
const MAX_TERM_BITS: u64 = 4096;

/// A longer run of a walk takes one row.
const LONGEST_STEPPED_RUN: u8 = 16;

/// A drawing of the Stern–Brocot tree, or of the walk to a value
#[derive(Args)]
#[command(after_help = "\
Examples:
  mediant tree --depth 3
  mediant tree --root 3/5 --depth 2
  mediant tree --to 5/11
  mediant tree --to 5/7 -o tree.svg")]
pub struct Tree {
    /// The levels below the root, or the rows of a walk [default: 3, or 4 in a picture]
    #[arg(long, value_name = "N", value_parser = count::<usize>)]
    depth: Option<usize>,

    /// Start from this node
    #[arg(long, value_name = "X", default_value = "1")]
    root: String,

    /// Show the walk to X with each bracket, or in a picture its path
    #[arg(long, value_name = "X")]
    to: Option<String>,

    /// Draw the tree as .svg, .png or .dot
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    reading: Reading,
}

impl Tree {
    pub fn run(self) -> Outcome {
        let root = Node::try_from(&self.reading.argument(&self.root)?.fraction()?)?;
        let target = self.to.as_deref().map(|typed| self.reading.argument(typed)).transpose()?;
        if let Some(path) = &self.output {
            let plot = TreePlot::new(root, self.depth.unwrap_or(4));
            let plot = match (&target, self.depth) {
                (Some(x), Some(_)) => plot.highlight(&x.given)?,
                (Some(x), None) => plot.trace(&x.given)?,
                (None, _) => plot,
            };
            return Ok(plot.save(path)?);
        }
        let mut output = Output::plain();
        match target {
            Some(x) => {
                let default = if x.fraction().is_ok() { MAX_WALK_ROWS } else { SHOWN_OF_UNENDING };
                write_walk(
                    &mut output,
                    root,
                    &x.given,
                    self.depth_within(default, MAX_WALK_ROWS)?,
                )?;
            }
            None => draw(&mut output, &root, self.depth_within(3, MAX_TEXT_DEPTH)?, "", None)?,
        }
        output.finish()
    }

    fn depth_within(&self, default: usize, limit: usize) -> Outcome<usize> {
        match self.depth.unwrap_or(default) {
            depth if depth <= limit => Ok(depth),
            depth => Err(Failure::Value(format!(
                "a depth of {depth} is too large to draw; the limit is {limit}"
            ))),
        }
    }
}

fn term(x: Option<&Rational>) -> Outcome<String> {
    let Some(x) = x else { return Ok("1/0".into()) };
    if x.numer().max(x.denom()).bits() > MAX_TERM_BITS {
        return Err(Failure::Value(format!(
            "a fraction is too long to draw; the limit is {MAX_TERM_BITS} bits in a part"
        )));
    }
    Ok(format!("{}/{}", x.numer(), x.denom()))
}

/// Draws the tree on its side, so that the lines read in increasing order.
fn draw(
    output: &mut Output,
    node: &Node,
    depth: usize,
    margin: &str,
    step: Option<Direction>,
) -> Outcome {
    let draw_child = |output: &mut Output, side: Direction| {
        // The branch to the parent passes by the child on the inner side.
        let rail = step.map_or("", |step| if step == side { "    " } else { "│   " });
        depth.checked_sub(1).map_or(Ok(()), |depth| {
            draw(output, &node.child(side), depth, &format!("{margin}{rail}"), Some(side))
        })
    };
    let branch = step.map_or("", |step| if step == Direction::Left { "┌── " } else { "└── " });
    draw_child(output, Direction::Left)?;
    output.write(Answer::Text(&format!("{margin}{branch}{}", term(Some(&node.value()))?)))?;
    draw_child(output, Direction::Right)
}

fn write_walk(output: &mut Output, mut node: Node, x: &dyn Real, most_rows: usize) -> Outcome {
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
