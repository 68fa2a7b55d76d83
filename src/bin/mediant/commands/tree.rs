mod kind;
mod text;

use std::path::{Path, PathBuf};

use clap::{ArgAction, ArgGroup, Args};
use mediant::Real;
use mediant::front_end::node_between;
use mediant::plot::TreePlot;
use mediant::stern_brocot::Node;

use super::defaults::SHOWN_OF_UNENDING;
use crate::failure::{Failure, Outcome};
use crate::figure::FigureOptions;
use crate::input::{Reading, Value};
use crate::options::count;
use crate::output::{Answer, Format, Formatting, Output, Schema};
use kind::Kind;

const DEFAULT_DEPTH: usize = 3;
const DEFAULT_PICTURE_DEPTH: usize = 4;

/// The Stern–Brocot tree, one level of it, or the walk to a value
#[derive(Args)]
#[command(group = ArgGroup::new("question").args(["x", "to", "level"]))]
#[command(after_help = "\
With --format csv or json, each node is a record of its depth, path, numerator and denominator. The
depth and the path are counted from 1/1, even with --root.

Examples:
  mediant tree --depth 3
  mediant tree --root 3/5 --depth 2
  mediant tree --between 1/2 2/3
  mediant tree 5/11
  mediant tree --level 4
  mediant tree --depth 8 --format csv
  mediant tree 5/7 -o tree.svg
  mediant tree --parents --size 86x60mm -o tree.pdf")]
pub struct Tree {
    /// Show each step from the root to X; in a picture, mark the path to X
    x: Option<String>,

    /// The same as giving X
    #[arg(long, value_name = "X")]
    to: Option<String>,

    /// How many levels to show below the root [default: 3, or 4 in a picture]. With X, how many
    /// rows of the walk to show [default: all if X is a fraction, and otherwise 20]
    #[arg(long, value_name = "N", value_parser = count::<usize>)]
    depth: Option<usize>,

    /// List the fractions N levels below the root, from left to right
    #[arg(long, value_name = "N", value_parser = count::<usize>)]
    #[arg(conflicts_with_all = ["depth", "output"])]
    level: Option<usize>,

    /// Start from this node
    #[arg(long, value_name = "X", default_value = "1")]
    root: String,

    /// Start from the mediant of two neighbours, such as 0/1 and 1/1; one may be 1/0
    #[arg(long, num_args = 2, value_names = ["A", "B"], conflicts_with = "root", action = ArgAction::Set)]
    between: Vec<String>,

    /// Give the Calkin–Wilf tree, where the children of a/b are a/(a+b) and (a+b)/b
    #[arg(long, conflicts_with_all = ["x", "to", "root", "between", "parents"])]
    calkin_wilf: bool,

    /// Draw the two fractions that the tree grows between, and each node's edge to its other parent
    #[arg(long, requires = "output")]
    parents: bool,

    /// Draw the tree as .svg, .png, .pdf or .dot
    #[arg(short, long, value_name = "FILE", conflicts_with = "format")]
    output: Option<PathBuf>,

    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    formatting: Formatting,
    #[command(flatten)]
    figure: FigureOptions,
}

impl Tree {
    pub fn run(self) -> Outcome {
        let mut output = self.formatting.open(Schema::NODES.without_input())?;
        let texts = self
            .x
            .iter()
            .chain(&self.to)
            .chain([&self.root])
            .chain(&self.between)
            .map(String::as_str);
        self.reading
            .or_repeating(texts, &mut output, |reading, output| self.answer(reading, output))?;
        output.finish()
    }

    fn answer(&self, reading: Reading, output: &mut Output) -> Outcome {
        let is_drawn = self.level.is_none() && !output.has_records();
        if is_drawn && self.formatting.format() != Format::Plain {
            return Err(Failure::Usage(
                "this format needs --level; for a tree or a walk, use --format plain, json or csv"
                    .into(),
            ));
        }
        let root = self.root(reading)?;
        let target = self.x.as_deref().or(self.to.as_deref());
        let target = target.map(|typed| reading.argument(typed)).transpose()?;
        if let Some(path) = &self.output {
            return self.save(root, target, path, output);
        }
        let depth = self.depth.unwrap_or(DEFAULT_DEPTH);
        let kind = if self.calkin_wilf { Kind::CalkinWilf } else { Kind::SternBrocot };
        match (target, self.level) {
            (Some(x), _) => {
                let rows = self.depth.or(x.fraction().is_err().then_some(SHOWN_OF_UNENDING));
                let write = if is_drawn { text::draw_walk } else { list_walk };
                write(output, root, &x.given, rows)
            }
            (None, Some(level)) => list_level(output, &root, level, kind),
            (None, None) if is_drawn => text::draw_tree(output, &root, depth, kind),
            (None, None) => {
                (0..=depth).try_for_each(|level| list_level(output, &root, level, kind))
            }
        }
    }

    fn root(&self, reading: Reading) -> Outcome<Node> {
        let [a, b] = self.between.as_slice() else {
            return Ok(Node::try_from(&reading.argument(&self.root)?.fraction()?)?);
        };
        Ok(node_between(&reading.end(a)?.given, &reading.end(b)?.given)?)
    }

    fn save(&self, root: Node, target: Option<Value>, path: &Path, output: &mut Output) -> Outcome {
        let depth = self.depth.unwrap_or(DEFAULT_PICTURE_DEPTH);
        let plot = if self.calkin_wilf {
            TreePlot::calkin_wilf(depth)
        } else {
            TreePlot::new(root, depth)
        };
        let plot = match (target, self.depth) {
            (Some(x), Some(_)) => plot.highlight(&x.given)?,
            (Some(x), None) => plot.trace(&x.given)?,
            (None, _) => plot,
        };
        self.figure.save(if self.parents { plot.parents() } else { plot }, &[], path, output)
    }
}

fn list_level(output: &mut Output, root: &Node, level: usize, kind: Kind) -> Outcome {
    let mut nodes = root.level(level);
    match kind {
        Kind::SternBrocot => nodes.try_for_each(|node| output.write(Answer::Node(&node))),
        Kind::CalkinWilf => nodes.try_for_each(|node| {
            output.write(Answer::NodeWithValue(&node, &kind.value_at(&node)?))
        }),
    }
}

/// Lists the root and then each node on the way, with a note if the walk goes on past `depth`.
fn list_walk(output: &mut Output, root: Node, x: &dyn Real, depth: Option<usize>) -> Outcome {
    for (step, node) in root.walk(x)?.enumerate() {
        if let Some(depth) = depth.filter(|&depth| step > depth) {
            // The note follows the records even where both go to one file.
            output.flush()?;
            return output
                .note(&format!("the walk goes on past --depth {depth}; raise it for more"));
        }
        output.write(Answer::Node(&node?))?;
    }
    Ok(())
}
