//! A picture with a title, a size and a theme.

use alloc::string::String;

use super::options::Options;
use super::picture::Graph;
use super::scene::{Scene, Size};
use super::{FigureSize, Picture, Theme};
use crate::Error;

/// Any [`Picture`], with options that make it ready for a paper or a slide.
///
/// A figure is itself a picture, so you save or draw it in the same way. A bad option is reported
/// then, and not when you set it.
///
/// ```
/// use mediant::Number;
/// use mediant::plot::{ErrorPlot, Figure, FigureSize, Picture, Theme};
///
/// let plot = ErrorPlot::new(1_000_000).series("π", Number::PI)?;
/// let figure = Figure::new(plot).size(FigureSize::mm(86.0, 60.0)).theme(Theme::Print);
/// assert!(figure.title("Fractions near π").to_svg()?.contains(r#"width="86mm""#));
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Figure<P> {
    picture: P,
    options: Options,
}

impl<P: Picture> Figure<P> {
    /// Wraps a picture, and changes nothing yet.
    pub fn new(picture: P) -> Self {
        Self { options: picture.options().clone(), picture }
    }

    /// Sets a title, which stands above the picture and wraps if it must. It is plain text, of up to
    /// [`MAX_TITLE_CHARS`](crate::limits::MAX_TITLE_CHARS) characters.
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.options.title = title.into();
        self
    }

    /// Sets the size of a saved file. The picture is laid out again to fill it.
    ///
    /// At a physical size, text is about 8 points and never under 6, and a PNG has 300 pixels to the
    /// inch. At a size in pixels, text grows with the picture. If the picture cannot fit, the error
    /// names a size that would do. [`draw`](Picture::draw) fills its area, and ignores this.
    pub fn size(mut self, size: FigureSize) -> Self {
        self.options.size = Some(size);
        self
    }

    /// Sets the colours.
    pub fn theme(mut self, theme: Theme) -> Self {
        self.options.theme = theme;
        self
    }

    /// Replaces the theme's colours for series, with colours given as red, green and blue. If there
    /// are too few, they repeat. A tree's path takes the second.
    pub fn palette(mut self, colors: impl IntoIterator<Item = [u8; 3]>) -> Self {
        self.options.palette = colors.into_iter().collect();
        self
    }

    /// Leaves out the background. On a dark background, use [`Theme::Dark`] too.
    pub fn transparent(mut self) -> Self {
        self.options.is_transparent = true;
        self
    }

    /// Leaves out the fractions that label points, spikes, circles and nodes. A title, a legend and
    /// a plot's axes stay.
    pub fn no_labels(mut self) -> Self {
        self.options.has_labels = false;
        self
    }
}

impl<P: Picture> Picture for Figure<P> {
    fn options(&self) -> &Options {
        &self.options
    }

    fn natural_size(&self, options: &Options) -> Result<Size, Error> {
        self.picture.natural_size(options)
    }

    fn scene_in(&self, size: Size, options: &Options) -> Result<Option<Scene>, Error> {
        self.picture.scene_in(size, options)
    }

    fn graph(&self) -> Option<&dyn Graph> {
        self.picture.graph()
    }
}
