//! The Stern–Brocot tree, as a picture or a Graphviz graph.

mod dot;
mod layout;
mod marks;
mod sideways;
mod trace;
mod upright;

use alloc::{string::String, vec::Vec};

use super::options::{DEFAULT_OPTIONS, Options};
use super::picture::{Graph, Picture};
use super::scene::{Scene, Size};
use crate::limits::{MAX_TREE_GRAPH_DEPTH, MAX_TREE_PICTURE_DEPTH};
use crate::stern_brocot::Node;
use crate::{Error, ErrorKind, Real};
use layout::{Highlight, Layout};
use trace::Trace;

/// A picture of the top levels of the Stern–Brocot tree, or of any subtree. The path to a number
/// can be highlighted.
///
/// Besides SVG, PNG and PDF, [`save`](Picture::save) writes Graphviz DOT if the file name ends in `.dot`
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
    has_parents: bool,
}

#[derive(Clone, Debug)]
enum View {
    Whole(Highlight),
    Path(Trace),
    CalkinWilf,
}

impl TreePlot {
    /// Creates a picture of `root` and the `depth` levels below it.
    pub fn new(root: Node, depth: usize) -> Self {
        Self { root, depth, view: View::Whole(Highlight::default()), has_parents: false }
    }

    /// Creates a picture of the Calkin–Wilf tree, with `depth` levels below its root. There the
    /// children of a/b are a/(a + b) and (a + b)/b.
    ///
    /// That tree is not built from mediants, so it is an error to ask for its
    /// [`parents`](Self::parents) or to highlight a path in it.
    pub fn calkin_wilf(depth: usize) -> Self {
        Self { view: View::CalkinWilf, ..Self::new(Node::ROOT, depth) }
    }

    /// Shows the mediant rule. The two fractions that the tree grows between stand above its root,
    /// and a faint edge joins each node to its other parent.
    pub fn parents(self) -> Self {
        Self { has_parents: true, ..self }
    }

    /// Highlights the path toward `x`. If the path continues below the last level, a mark shows
    /// that.
    ///
    /// # Errors
    ///
    /// As for [`Node::walk`].
    pub fn highlight(self, x: impl Real) -> Result<Self, Error> {
        if matches!(self.view, View::CalkinWilf) {
            return Err(not_of_mediants());
        }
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
    /// is abbreviated. Every convergent is shown, and has an outline. If the path does not end within
    /// 80 runs, or its numerators or denominators grow past 24 digits, the picture shows its start and
    /// an ellipsis.
    ///
    /// # Errors
    ///
    /// As for [`Node::walk`].
    pub fn trace(self, x: impl Real) -> Result<Self, Error> {
        let whole = self.highlight(&x)?;
        Ok(match &whole.view {
            View::Whole(path) if path.goes_on => Self {
                view: View::Path(Trace::new(&whole.root, whole.root.runs_toward(x)?)),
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
        self.dot(&DEFAULT_OPTIONS)
    }

    fn layout(&self, max_depth: usize) -> Result<Layout, Error> {
        let mut layout = match &self.view {
            View::Whole(path) => Layout::of_tree(&self.root, self.depth, max_depth, path)?,
            View::Path(trace) => trace.layout(&self.root)?,
            View::CalkinWilf if self.has_parents => return Err(not_of_mediants()),
            View::CalkinWilf => Layout::of_calkin_wilf(self.depth, max_depth)?,
        };
        if self.has_parents {
            layout.add_parents(&self.root);
        }
        Ok(layout)
    }
}

impl Picture for TreePlot {
    fn natural_size(&self, options: &Options) -> Result<Size, Error> {
        Ok(upright::natural_size(&self.layout(MAX_TREE_PICTURE_DEPTH)?, options))
    }

    fn scene_in(&self, size: Size, options: &Options) -> Result<Option<Scene>, Error> {
        let layout = self.layout(MAX_TREE_PICTURE_DEPTH)?;
        let mut scene = upright::draw_in(&layout, size, options);
        // An upright tree is the familiar one, and is worth slightly smaller text.
        let roomier = Size { width: 1.12 * size.width, height: 1.12 * size.height };
        if scene.is_none()
            && options.has_labels
            && upright::draw_in(&layout, roomier, options).is_none()
        {
            scene = sideways::draw_in(&layout, size);
        }
        // A path that is cut short anyway gives up runs before its text shrinks.
        if let (None, View::Path(trace)) = (&scene, &self.view)
            && let Some(shorter) = trace.shortened()
        {
            return Self { view: View::Path(shorter), ..self.clone() }.scene_in(size, options);
        }
        Ok(scene)
    }

    fn graph(&self) -> Option<&dyn Graph> {
        Some(self)
    }
}

impl Graph for TreePlot {
    fn dot(&self, options: &Options) -> Result<String, Error> {
        let name =
            if matches!(self.view, View::CalkinWilf) { "calkin_wilf" } else { "stern_brocot" };
        dot::write(name, &self.layout(MAX_TREE_GRAPH_DEPTH)?, options)
    }
}

fn not_of_mediants() -> Error {
    let message = "the Calkin–Wilf tree is not built from mediants, so it has no second parents, and no walk to a value";
    Error::new(ErrorKind::InvalidArgument, message)
}
