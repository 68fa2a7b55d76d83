//! A picture and its title, laid out at a size.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

use super::axes::{LABEL, MARGIN};
use super::color::{INK, PAPER};
use super::figure_size::{FigureSize, POINTS_PER_INCH, Unit};
use super::font::{Font, printable, text_width};
use super::options::Options;
use super::scene::{Point, Rect, Scene, Shape, Size};
use crate::limits::MAX_TITLE_CHARS;
use crate::{Error, ErrorKind};

const TITLE: Font = Font { color: INK, size: 19.0 };

/// The em of ordinary text at a physical size, and the least em of any, in points.
const USUAL_POINTS: f64 = 8.0;
const LEAST_POINTS: f64 = 6.0;
/// The least em at a size in pixels.
const LEAST_PIXELS: f64 = 8.0;

/// Text grows with a size in pixels from this one up.
const REFERENCE_SIZE: Size = Size { width: 760.0, height: 440.0 };
/// Below this scale the smallest labels are hard to read, so a picture gives up spacing first.
const READABLE_SCALE: f64 = 0.8;

/// A thinner area shows nothing legible, and its layout would take long.
const MAX_ASPECT_RATIO: f64 = 50.0;

/// Lays a picture out in a size, or returns `None` if its text needs more room.
pub(super) type Layout<'a> = &'a dyn Fn(Size) -> Result<Option<Scene>, Error>;

/// A scene that is ready to be written, with its background.
pub(super) struct Page<'a> {
    pub(super) scene: Scene,
    pub(super) size: FigureSize,
    pub(super) options: &'a Options,
}

impl<'a> Page<'a> {
    pub(super) fn new(layout: Layout, natural: Size, options: &'a Options) -> Result<Self, Error> {
        let (mut scene, size) = match options.size {
            Some(size) => (fitted(layout, size.checked()?, options)?, size),
            None => {
                let title_width = text_width(&options.title, TITLE.size) + 2.0 * MARGIN;
                let width = natural.width.max(title_width.min(REFERENCE_SIZE.width)).ceil();
                let height = (natural.height + title_height(&title_lines(options, width)?)).ceil();
                let scene = scene_near(layout, Size { width, height }, options)?;
                let size =
                    FigureSize::pixels(scene.width.round() as u32, scene.height.round() as u32);
                (scene, size)
            }
        };
        let whole = Rect { left: 0.0, top: 0.0, right: scene.width, bottom: scene.height };
        scene.shapes.insert(0, Shape::Rects(Vec::from([whole]), PAPER));
        scene.shapes.retain(|shape| options.rgba(shape.color()).alpha > 0.0);
        Ok(Self { scene, size, options })
    }
}

/// A scene of the shape of an area of pixels, which will be painted with the largest text that has room.
pub(super) fn scene_filling(
    layout: Layout,
    width: f64,
    height: f64,
    options: &Options,
) -> Result<Scene, Error> {
    let longest = MAX_ASPECT_RATIO * width.min(height);
    let (width, height) = (width.min(longest), height.min(longest));
    let scale = pixel_scale(width, height);
    scene_near(layout, Size { width: width / scale, height: height / scale }, options)
}

fn pixel_scale(width: f64, height: f64) -> f64 {
    (width / REFERENCE_SIZE.width).min(height / REFERENCE_SIZE.height).max(READABLE_SCALE)
}

/// The scene for a size, or an error that names a size in which its text could be read.
fn fitted(layout: Layout, size: FigureSize, options: &Options) -> Result<Scene, Error> {
    if size.width.max(size.height) > MAX_ASPECT_RATIO * size.width.min(size.height) {
        let message = format!(
            "the size {size} is too thin; one side may be at most {MAX_ASPECT_RATIO} times the other"
        );
        return Err(Error::new(ErrorKind::LimitExceeded, message));
    }
    let mut enough = size;
    loop {
        let (scale, least_em) = match size.unit {
            Unit::Pixel => (pixel_scale(enough.width, enough.height), LEAST_PIXELS),
            unit => {
                let point = unit.per_inch() / POINTS_PER_INCH;
                (USUAL_POINTS * point / LABEL.em(), LEAST_POINTS * point)
            }
        };
        let room = Size { width: enough.width / scale, height: enough.height / scale };
        let scene = scene_near(layout, room, options)?;
        let shortfall =
            least_em / (scene.smallest_em().min(LABEL.em()) * enough.width / scene.width);
        if shortfall > 1.0 {
            enough = enough.enlarged(shortfall.max(1.01));
        } else if enough == size {
            return Ok(scene);
        } else {
            return Err(too_small(size, enough));
        }
    }
}

fn too_small(size: FigureSize, enough: FigureSize) -> Error {
    let advice = match enough.checked() {
        Ok(_) => format!("{enough} would do"),
        Err(_) => "no size would, so draw less".into(),
    };
    let unit = match size.unit {
        Unit::Pixel if size.width.max(size.height) < 300.0 => {
            ", since a size with no unit is in pixels"
        }
        _ => "",
    };
    let message =
        format!("the picture does not fit {size} with text that can be read{unit}; {advice}");
    Error::new(ErrorKind::InvalidArgument, message)
}

/// A scene of this size, or of the least larger size of the same shape that has room.
fn scene_near(layout: Layout, mut size: Size, options: &Options) -> Result<Scene, Error> {
    loop {
        if let Some(scene) = titled(layout, size, options)? {
            return Ok(scene);
        }
        size = Size { width: 1.03 * size.width, height: 1.03 * size.height };
    }
}

fn titled(layout: Layout, size: Size, options: &Options) -> Result<Option<Scene>, Error> {
    let lines = title_lines(options, size.width)?;
    if lines.iter().any(|line| text_width(line, TITLE.size) > size.width - 2.0 * MARGIN) {
        return Ok(None);
    }
    let top = title_height(&lines);
    let Some(picture) = layout(Size { height: size.height - top, ..size })? else {
        return Ok(None);
    };

    // A picture that cannot fill the height is centred in it, with its title.
    let spare = (size.height - top - picture.height) / 2.0;
    let mut scene = Scene::new(size.width, size.height);
    for (row, line) in lines.into_iter().enumerate() {
        let y = spare + MARGIN + (row as f64 + 0.5) * TITLE.size;
        scene.text(line, Point::new(size.width / 2.0, y), TITLE);
    }
    scene.shapes.extend(picture.shapes.into_iter().map(|shape| shape.lowered(top + spare)));
    Ok(Some(scene))
}

fn title_height(lines: &[String]) -> f64 {
    if lines.is_empty() { 0.0 } else { MARGIN + lines.len() as f64 * TITLE.size }
}

/// The title, broken at its own line feeds, and between words where it is wider than the scene.
pub(super) fn title_lines(options: &Options, width: f64) -> Result<Vec<String>, Error> {
    if options.title.chars().count() > MAX_TITLE_CHARS {
        let message = format!("the title is past the limit of {MAX_TITLE_CHARS} characters");
        return Err(Error::new(ErrorKind::LimitExceeded, message));
    }
    let mut lines = Vec::new();
    for paragraph in options.title.trim().lines().map(printable) {
        let mut line = String::new();
        for word in paragraph.split(' ').filter(|word| !word.is_empty()) {
            let longer = if line.is_empty() { word.to_string() } else { format!("{line} {word}") };
            if line.is_empty() || text_width(&longer, TITLE.size) <= width - 2.0 * MARGIN {
                line = longer;
            } else {
                lines.push(core::mem::replace(&mut line, word.to_string()));
            }
        }
        lines.push(line);
    }
    Ok(lines)
}
