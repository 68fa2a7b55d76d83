//! The Stern–Brocot tree, as a picture or a Graphviz graph.

mod dot;
mod layout;
mod marks;
mod sideways;
mod upright;

use alloc::{string::String, vec::Vec};
use std::path::Path;

use super::picture::save_image;
use super::scene::{Scene, Size};
use super::{Picture, file};
use crate::limits::{MAX_TREE_GRAPH_DEPTH, MAX_TREE_PICTURE_DEPTH};
use crate::stern_brocot::Node;
use crate::{Error, Real};
use layout::{Highlight, Layout};

/// A picture of the top levels of the Stern–Brocot tree, or of any subtree. The path to a number
/// can be highlighted.
///
/// Besides SVG and PNG, [`save`](Picture::save) writes Graphviz DOT if the file name ends in `.dot`
/// or `.gv`.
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
    view: View,
}

#[derive(Clone, Debug)]
enum View {
    Whole(Highlight),
    Path(Layout),
}

impl TreePlot {
    /// Creates a picture of `root` and the `depth` levels below it.
    pub fn new(root: Node, depth: usize) -> Self {
        Self { root, depth, view: View::Whole(Highlight::default()) }
    }

    /// Highlights the path toward `x`. If the path continues below the last level, a mark shows
    /// that.
    ///
    /// # Errors
    ///
    /// As for [`Node::walk`].
    pub fn highlight(self, x: impl Real) -> Result<Self, Error> {
        let mut walk = self.root.walk(x)?;
        let drawn = walk.by_ref().take(self.depth.min(MAX_TREE_GRAPH_DEPTH) + 1);
        let nodes: Vec<Node> = drawn.collect::<Result<_, _>>()?;
        let goes_on = nodes.len() > self.depth && walk.next().is_some();
        Ok(Self { view: View::Whole(Highlight { nodes, goes_on }), ..self })
    }

    /// Like [`highlight`](Self::highlight), but if `x` lies below the last level, draws only the
    /// path to `x` instead of the tree.
    ///
    /// Each node on the path is drawn beside its sibling, and a long run of steps in one direction
    /// is abbreviated. If the path does not end within 80 runs, or its numerators or denominators
    /// grow past 24 digits, the picture shows its start and an ellipsis.
    ///
    /// # Errors
    ///
    /// As for [`Node::walk`].
    pub fn trace(self, x: impl Real) -> Result<Self, Error> {
        let whole = self.highlight(&x)?;
        Ok(match &whole.view {
            View::Whole(path) if path.goes_on => Self {
                view: View::Path(Layout::of_path(&whole.root, whole.root.runs_toward(x)?)),
                ..whole
            },
            _ => whole,
        })
    }

    /// Returns the tree in Graphviz's DOT language.
    ///
    /// # Errors
    ///
    /// The tree is deeper than [`MAX_TREE_GRAPH_DEPTH`], or a numerator or denominator has more
    /// than [`MAX_TREE_DIGITS`](crate::limits::MAX_TREE_DIGITS) digits.
    pub fn to_dot(&self) -> Result<String, Error> {
        self.layout(MAX_TREE_GRAPH_DEPTH).map(|layout| dot::write(&layout))
    }

    fn layout(&self, max_depth: usize) -> Result<Layout, Error> {
        match &self.view {
            View::Whole(path) => Layout::of_tree(&self.root, self.depth, max_depth, path),
            View::Path(layout) => layout.clone().checked(),
        }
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
        self.layout(MAX_TREE_PICTURE_DEPTH).map(|layout| upright::draw(&layout))
    }

    fn scene_in(&self, size: Size) -> Result<Option<Scene>, Error> {
        let layout = self.layout(MAX_TREE_PICTURE_DEPTH)?;
        Ok(upright::draw_in(&layout, size).or_else(|| sideways::draw_in(&layout, size)))
    }
}
