//! What every picture can do.

use alloc::{format, string::String, vec, vec::Vec};
use std::path::Path;

use plotters::coord::Shift;
use plotters::prelude::{BitMapBackend, DrawingArea, DrawingBackend, IntoDrawingArea};

use super::canvas::{drawing_error, paint};
use super::scene::{Scene, Size};
use super::{file, svg};
use crate::{Error, ErrorKind};

/// plotters has only whole pixels and hard edges, so a PNG is painted this much larger.
const OVERSAMPLING: u32 = 4;

/// Below this scale the smallest labels are hard to read, so a picture gives up spacing first.
const READABLE_SCALE: f64 = 0.8;

/// A thinner area shows nothing legible, and its layout would take long.
const MAX_ASPECT_RATIO: f64 = 50.0;

/// A picture that can be saved to a file or drawn with plotters. This trait is sealed.
pub trait Picture {
    /// Saves the picture as SVG or PNG, according to the path's extension. A PNG is twice as wide
    /// and twice as high, in pixels, as the SVG.
    ///
    /// Overwriting works like the shell's `>`. A symbolic link is followed, and an existing file
    /// keeps its owner, its access control list and its hard links.
    ///
    /// # Errors
    ///
    /// The extension is not supported, the picture exceeds one of the [`limits`](crate::limits),
    /// the file is read-only, or the write fails. An existing file is then left unchanged.
    fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        save_image(self, path.as_ref(), ".svg or .png")
    }

    /// Returns the picture as SVG text.
    ///
    /// # Errors
    ///
    /// The picture exceeds one of the [`limits`](crate::limits).
    fn to_svg(&self) -> Result<String, Error> {
        Ok(svg::write(&self.scene()?))
    }

    /// Draws the picture on a plotters drawing area of any shape. Call the area's `present`
    /// afterwards.
    ///
    /// The picture is laid out again to fill the area, so nothing is distorted. An error plot
    /// stretches its axes. A tree is drawn sideways if it fits better that way. Ford circles wrap
    /// into several rows if one row would not fill the area.
    ///
    /// Text is at least about 80% of its size in a saved SVG, unless the area is too small for
    /// that.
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
        let (width, height) = area.dim_in_pixel();
        if width == 0 || height == 0 {
            return self.scene().map(drop);
        }
        paint(&scene_filling(self, width.into(), height.into())?, area)
    }

    /// The picture at its natural size. Other crates cannot name [`Scene`], which seals the trait.
    #[doc(hidden)]
    fn scene(&self) -> Result<Scene, Error>;

    /// The picture laid out to fill `size`, or `None` if its text needs more room.
    #[doc(hidden)]
    fn scene_in(&self, size: Size) -> Result<Option<Scene>, Error>;
}

/// A scene of the area's shape, which will be painted with the largest text that has room.
fn scene_filling(
    picture: &(impl Picture + ?Sized),
    width: f64,
    height: f64,
) -> Result<Scene, Error> {
    let longest = MAX_ASPECT_RATIO * width.min(height);
    let (width, height) = (width.min(longest), height.min(longest));
    let natural = picture.scene()?;
    let scale = (width / natural.width).min(height / natural.height).max(READABLE_SCALE);
    scene_near(picture, Size { width: width / scale, height: height / scale })
}

/// A scene of this size, or of the least larger size of the same shape that has room.
pub(super) fn scene_near(
    picture: &(impl Picture + ?Sized),
    mut size: Size,
) -> Result<Scene, Error> {
    loop {
        if let Some(scene) =
            picture.scene_in(Size { width: size.width.round(), height: size.height.round() })?
        {
            return Ok(scene);
        }
        size = Size { width: 1.04 * size.width, height: 1.04 * size.height };
    }
}

/// `choices` lists the extensions that would work.
pub(super) fn save_image(
    picture: &(impl Picture + ?Sized),
    path: &Path,
    choices: &str,
) -> Result<(), Error> {
    let bytes = match file::extension(path).as_str() {
        "svg" => picture.to_svg()?.into_bytes(),
        "png" => png(&picture.scene()?)?,
        _ => {
            let message =
                format!("cannot tell the format of {}; end the name in {choices}", path.display());
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
    };
    file::replace(path, &bytes)
}

fn paint_all(scene: &Scene, back_end: impl DrawingBackend) -> Result<(), Error> {
    let area = back_end.into_drawing_area();
    paint(scene, &area)?;
    area.present().map_err(drawing_error)
}

fn png(scene: &Scene) -> Result<Vec<u8>, Error> {
    let (width, height) = (scene.width as u32 * OVERSAMPLING, scene.height as u32 * OVERSAMPLING);
    let row_bytes = 3 * width as usize;
    let mut large = vec![0; row_bytes * height as usize];
    paint_all(scene, BitMapBackend::with_buffer(&mut large, (width, height)))?;

    // Averaging each square of four pixels smooths the edges.
    let halved = large.chunks_exact(2 * row_bytes).flat_map(|rows| {
        (0..row_bytes / 2).map(move |index| {
            let at = index / 3 * 6 + index % 3;
            ([0, 3, row_bytes, row_bytes + 3]
                .iter()
                .map(|offset| u16::from(rows[at + offset]))
                .sum::<u16>()
                / 4) as u8
        })
    });
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width / 2, height / 2);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header().map_err(drawing_error)?;
    writer
        .write_image_data(&halved.collect::<Vec<u8>>())
        .and_then(|()| writer.finish())
        .map_err(drawing_error)?;
    Ok(bytes)
}
