//! The Stern–Brocot tree, as a picture or a Graphviz graph.

use alloc::{format, string::String, vec::Vec};
use std::path::Path;

use num_bigint::BigInt;

use super::picture::save_image;
use super::scene::{GREY, INK, PALETTE, Pen, Point, Scene, Shape, stacked_width, tint};
use super::text::Font;
use super::{Picture, file};
use crate::limits::{MAX_TREE_DIGITS, MAX_TREE_GRAPH_DEPTH, MAX_TREE_PICTURE_DEPTH};
use crate::stern_brocot::Node;
use crate::{Error, ErrorKind, Rational, Real};

const ROW: f64 = 84.0;
const MARGIN: f64 = 20.0;

/// The top of the tree or of any subtree, in stacked fractions, with a path highlighted.
///
/// Besides SVG and PNG, it saves Graphviz DOT to a name that ends in `.dot` or `.gv`.
///
/// ```
/// use mediant::{plot::TreePlot, stern_brocot::Node};
///
/// let dot = TreePlot::new(Node::ROOT, 2).highlight(1.5)?.to_dot()?;
/// assert!(dot.contains(r#""2/1" -> "3/2""#));
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct TreePlot {
    root: Node,
    depth: usize,
    /// The highlighted nodes, by level.
    path: Vec<Node>,
}

/// A node to draw. They are listed as in a heap, so the parent of index i is at (i − 1)/2.
struct Entry {
    value: Rational,
    level: usize,
    is_highlighted: bool,
}

impl TreePlot {
    /// Starts a tree of `root` and `depth` levels below it.
    pub fn new(root: Node, depth: usize) -> Self {
        Self { root, depth, path: Vec::new() }
    }

    /// Highlights the path toward `x`, as far as the tree is drawn.
    ///
    /// # Errors
    ///
    /// As for [`Node::walk`].
    pub fn highlight(self, x: impl Real) -> Result<Self, Error> {
        let path = self
            .root
            .walk(x)?
            .take(self.depth.min(MAX_TREE_GRAPH_DEPTH) + 1)
            .collect::<Result<_, _>>()?;
        Ok(Self { path, ..self })
    }

    /// Returns the tree in Graphviz's DOT language.
    ///
    /// # Errors
    ///
    /// The tree is past [`MAX_TREE_GRAPH_DEPTH`] or [`MAX_TREE_DIGITS`].
    pub fn to_dot(&self) -> Result<String, Error> {
        let entries = self.entries(MAX_TREE_GRAPH_DEPTH)?;
        let name = |entry: &Entry| format!("\"{}/{}\"", entry.value.numer(), entry.value.denom());
        let mut dot = String::from(
            "digraph stern_brocot {\n  ordering=out;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n",
        );
        for (index, entry) in entries.iter().enumerate() {
            let (node_style, edge_style) = match entry.is_highlighted {
                true => (
                    " [shape=box, style=rounded, color=\"#d55e00\", penwidth=2]",
                    " [color=\"#d55e00\", penwidth=3]",
                ),
                false => ("", ""),
            };
            dot += &format!("  {}{node_style};\n", name(entry));
            if index > 0 {
                dot += &format!(
                    "  {} -> {}{edge_style};\n",
                    name(&entries[(index - 1) / 2]),
                    name(entry)
                );
            }
        }
        Ok(dot + "}\n")
    }

    fn entries(&self, max_depth: usize) -> Result<Vec<Entry>, Error> {
        if self.depth > max_depth {
            let message =
                format!("a depth of {} is too large to draw; the limit is {max_depth}", self.depth);
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        let too_long = BigInt::from(10u8).pow(MAX_TREE_DIGITS);
        let entry = |level: usize, node: Node| {
            let value = node.value();
            if value.numer().max(value.denom()) >= too_long {
                let message = format!(
                    "{} is too long to draw; the limit is {MAX_TREE_DIGITS} digits in a part",
                    value.brief()
                );
                return Err(Error::new(ErrorKind::LimitExceeded, message));
            }
            Ok(Entry { value, level, is_highlighted: self.path.get(level) == Some(&node) })
        };
        (0..=self.depth)
            .flat_map(|level| self.root.level(level).map(move |node| (level, node)))
            .map(|(level, node)| entry(level, node))
            .collect()
    }
}

impl Picture for TreePlot {
    fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        match file::extension(path).as_str() {
            "dot" | "gv" => file::replace(path, self.to_dot()?.as_bytes()),
            _ => save_image(self, path, ".svg, .png or .dot"),
        }
    }

    fn scene(&self) -> Result<Scene, Error> {
        let entries = self.entries(MAX_TREE_PICTURE_DEPTH)?;
        let size = if self.depth <= 4 { 20.0 } else { 16.0 };
        let widest =
            entries.iter().map(|entry| stacked_width(&entry.value, size)).fold(0.0, f64::max);
        let leaves = f64::from(1u32 << self.depth);
        let breadth = leaves * (widest + 7.0).max((840.0 / leaves).min(100.0));
        let mut scene =
            Scene::new(breadth + 2.0 * MARGIN, self.depth as f64 * ROW + 2.0 * (size + MARGIN));
        let place = |index: usize| {
            let level = entries[index].level;
            let share = ((index + 1 - (1 << level)) as f64 + 0.5) / f64::from(1u32 << level);
            Point::new(MARGIN + share * breadth, MARGIN + size + level as f64 * ROW)
        };

        let highlight = PALETTE[1];
        let reach = size + 4.0;
        for (index, entry) in entries.iter().enumerate() {
            let centre = place(index);
            if index > 0 {
                let pen = if entry.is_highlighted {
                    Pen { color: highlight, width: 3.0 }
                } else {
                    Pen { color: GREY, width: 1.0 }
                };
                scene.line(
                    [place((index - 1) / 2).moved(0.0, reach), centre.moved(0.0, -reach)],
                    pen,
                );
            }
            if entry.is_highlighted {
                let half = stacked_width(&entry.value, size) / 2.0 + 4.0;
                let corners = [(-half, -reach), (half, -reach), (half, reach), (-half, reach)];
                scene.shapes.push(Shape::Polygon(
                    corners.map(|(dx, dy)| centre.moved(dx, dy)).into(),
                    tint(highlight, 0.25),
                ));
            }
            scene.stacked(&entry.value, centre, Font { color: INK, size });
        }
        Ok(scene)
    }
}
