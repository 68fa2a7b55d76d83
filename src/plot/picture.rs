//! What every picture can do.

use alloc::{format, string::String};
use std::path::Path;

use plotters::coord::Shift;
use plotters::prelude::{DrawingArea, DrawingBackend};

use super::canvas::paint;
use super::options::{DEFAULT_OPTIONS, Options};
use super::page::{Page, scene_filling};
use super::scene::{Scene, Size};
use super::{file, png, svg};
use crate::{Error, ErrorKind};

/// A picture that can be saved to a file or drawn with plotters. This trait is sealed.
///
/// To give a picture a title, a size or a theme, wrap it in a [`Figure`](super::Figure).
pub trait Picture {
    /// Saves the picture as SVG, PNG or PDF, according to the path's extension. PDF needs the feature
    /// `pdf`. Unless you set a size, a PNG is twice as wide and twice as high, in pixels, as the SVG.
    ///
    /// Overwriting works like the shell's `>`. A symbolic link is followed, and an existing file
    /// keeps its owner, its access control list and its hard links.
    ///
    /// # Errors
    ///
    /// - As for [`to_svg`](Self::to_svg).
    /// - The extension is not supported.
    /// - A title or name in a PNG or PDF has a character that the built-in font cannot draw.
    /// - The file is read-only, or the write fails. An existing file is then left unchanged.
    fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let bytes = match (file::extension(path).as_str(), self.graph()) {
            ("svg", _) => self.to_svg()?.into_bytes(),
            ("png", _) => png::write(&page(self)?)?,
            #[cfg(feature = "pdf")]
            ("pdf", _) => super::pdf::write(&page(self)?)?,
            ("dot" | "gv", Some(graph)) => graph.dot(self.options())?.into_bytes(),
            (_, graph) => return Err(unknown_format(path, graph.is_some())),
        };
        file::replace(path, &bytes)
    }

    /// Returns the picture as SVG text.
    ///
    /// # Errors
    ///
    /// The picture exceeds one of the [`limits`](crate::limits), or does not fit the size that was set
    /// for it.
    fn to_svg(&self) -> Result<String, Error> {
        Ok(svg::write(&page(self)?))
    }

    /// Draws the picture on a plotters drawing area of any shape. Call the area's `present`
    /// afterwards.
    ///
    /// The picture is laid out again to fill the area, so nothing is distorted. An error plot
    /// stretches its axes. A tree is drawn sideways if it fits better that way. Ford circles wrap
    /// into several rows if one row would not fill the area.
    ///
    /// Text is at least about 80% of its size in a saved SVG, unless the area is too small for
    /// that. To keep the area's own background, make the figure
    /// [`transparent`](super::Figure::transparent).
    ///
    /// # Errors
    ///
    /// The picture exceeds one of the [`limits`](crate::limits), or the plotters back end fails.
    ///
    /// ```
    /// use mediant::plot::plotters::prelude::{IntoDrawingArea, SVGBackend};
    /// use mediant::plot::{Picture, TreePlot};
    /// use mediant::stern_brocot::Node;
    ///
    /// let mut svg = String::new();
    /// {
    ///     let page = SVGBackend::with_string(&mut svg, (1200, 400)).into_drawing_area();
    ///     TreePlot::new(Node::ROOT, 3).draw(&page.split_horizontally(600).0)?;
    ///     page.present()?;
    /// }
    /// assert!(svg.contains("<text"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn draw<B: DrawingBackend>(&self, area: &DrawingArea<B, Shift>) -> Result<(), Error> {
        let ((width, height), options) = (area.dim_in_pixel(), self.options());
        if width == 0 || height == 0 {
            return page(self).map(drop);
        }
        let layout = |size| self.scene_in(size, options);
        paint(&scene_filling(&layout, width.into(), height.into(), options)?, options, area)
    }

    #[doc(hidden)]
    fn options(&self) -> &Options {
        &DEFAULT_OPTIONS
    }

    /// The size that suits the picture. Other crates cannot name [`Size`], which seals the trait.
    #[doc(hidden)]
    fn natural_size(&self, options: &Options) -> Result<Size, Error>;

    /// The picture laid out to fill `size`, or `None` if its text needs more room.
    #[doc(hidden)]
    fn scene_in(&self, size: Size, options: &Options) -> Result<Option<Scene>, Error>;

    #[doc(hidden)]
    fn graph(&self) -> Option<&dyn Graph> {
        None
    }
}

/// A picture that can also be written for Graphviz.
pub trait Graph {
    fn dot(&self, options: &Options) -> Result<String, Error>;
}

fn page(picture: &(impl Picture + ?Sized)) -> Result<Page<'_>, Error> {
    let options = picture.options();
    Page::new(&|size| picture.scene_in(size, options), picture.natural_size(options)?, options)
}

fn unknown_format(path: &Path, is_graph: bool) -> Error {
    let advice = match (file::extension(path) == "pdf", cfg!(feature = "pdf"), is_graph) {
        (true, ..) => "turn on mediant's feature `pdf`",
        (_, true, true) => "end the name in .svg, .png, .pdf or .dot",
        (_, true, false) => "end the name in .svg, .png or .pdf",
        (_, false, true) => "end the name in .svg, .png or .dot",
        (_, false, false) => "end the name in .svg or .png",
    };
    Error::new(
        ErrorKind::InvalidArgument,
        format!("cannot tell the format of {}; {advice}", path.display()),
    )
}
