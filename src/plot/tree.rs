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
    view: View,
}

#[derive(Clone, Debug)]
enum View {
    Whole(Highlight),
    Path(Layout),
}

impl TreePlot {
    /// Starts a tree of `root` and `depth` levels below it.
    pub fn new(root: Node, depth: usize) -> Self {
        Self { root, depth, view: View::Whole(Highlight::default()) }
    }

    /// Highlights the path toward `x` as far as the tree is drawn, and marks it if it goes on.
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

    /// As [`highlight`](Self::highlight), but where `x` lies deeper than the tree, draws just its
    /// path: each node beside its sibling, with long runs folded.
    ///
    /// A path that has no end within 80 runs and 24 digits shows its start, and an ellipsis.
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
    /// The tree is past [`MAX_TREE_GRAPH_DEPTH`] or [`MAX_TREE_DIGITS`](crate::limits::MAX_TREE_DIGITS).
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
