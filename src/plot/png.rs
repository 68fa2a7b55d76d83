//! Writing a page as PNG.

use alloc::vec::Vec;

use tiny_skia::{
    FillRule, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, StrokeDash, Transform,
};

use super::canvas::drawing_error;
use super::color::Rgba;
use super::figure_size::{DOTS_PER_INCH, MM_PER_INCH, Unit};
use super::font::{check_drawable, outline, text_width};
use super::page::Page;
use super::scene::{Point, Shape};
use crate::Error;
use crate::interrupt::with_checkpoints;

/// The pixels in each unit of a picture at its natural size.
const NATURAL_DOTS: f64 = 2.0;

pub(super) fn write(Page { scene, size, options }: &Page) -> Result<Vec<u8>, Error> {
    let dots = if options.size.is_some() { size.unit.dots() } else { NATURAL_DOTS };
    let [width, height] = [size.width, size.height].map(|length| (length * dots).round() as u32);
    let mut pixmap = Pixmap::new(width, height).ok_or_else(|| drawing_error("it has no pixels"))?;
    let scale = Transform::from_scale(
        width as f32 / scene.width as f32,
        height as f32 / scene.height as f32,
    );
    for shape in with_checkpoints(scene.shapes.iter()) {
        draw(&mut pixmap, shape, options.rgba(shape.color()), scale)?;
    }

    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    let mut pixels = pixmap.take_demultiplied();
    if options.is_transparent {
        encoder.set_color(png::ColorType::Rgba);
    } else {
        encoder.set_color(png::ColorType::Rgb);
        pixels = pixels.chunks(4).flat_map(|pixel| &pixel[..3]).copied().collect();
    }
    if size.unit != Unit::Pixel {
        let per_metre = (DOTS_PER_INCH / MM_PER_INCH * 1000.0).round() as u32;
        let unit = png::Unit::Meter;
        encoder.set_pixel_dims(Some(png::PixelDimensions {
            xppu: per_metre,
            yppu: per_metre,
            unit,
        }));
    }
    let mut writer = encoder.write_header().map_err(drawing_error)?;
    writer.write_image_data(&pixels).map_err(drawing_error)?;
    writer.finish().map_err(drawing_error)?;
    Ok(bytes)
}

fn draw(
    pixmap: &mut Pixmap,
    shape: &Shape,
    color: Rgba,
    mut transform: Transform,
) -> Result<(), Error> {
    let mut paint = Paint::default();
    let [red, green, blue] = color.rgb;
    paint.set_color_rgba8(red, green, blue, (255.0 * color.alpha).round() as u8);
    let filled = match shape {
        Shape::Line(points, pen) => {
            let dash =
                StrokeDash::new(pen.dashes.iter().map(|&length| length as f32).collect(), 0.0);
            let stroke = Stroke {
                width: pen.width as f32,
                line_join: LineJoin::Round,
                dash,
                ..Stroke::default()
            };
            if let Some(path) = path_through([points]) {
                pixmap.stroke_path(&path, &paint, &stroke, transform, None);
            }
            None
        }
        Shape::Polygon(points, _) => path_through([points]),
        Shape::Rects(rects, _) => path_through(rects.iter().map(|rect| rect.corners())),
        Shape::Disc { centre, radius, .. } => {
            PathBuilder::from_circle(centre.x as f32, centre.y as f32, *radius as f32)
        }
        Shape::Text { text, centre, font } => {
            check_drawable(text)?;
            let start = centre.moved(-text_width(text, font.size) / 2.0, font.drop_to_baseline());
            transform = transform.pre_translate(start.x as f32, start.y as f32);
            outline(text, font.em())
        }
    };
    if let Some(path) = filled {
        pixmap.fill_path(&path, &paint, FillRule::Winding, transform, None);
    }
    Ok(())
}

/// It is `None` if there is nothing to draw.
fn path_through(pieces: impl IntoIterator<Item: AsRef<[Point]>>) -> Option<Path> {
    let mut path = PathBuilder::new();
    for piece in pieces {
        if let [first, later @ ..] = piece.as_ref() {
            path.move_to(first.x as f32, first.y as f32);
            later.iter().for_each(|point| path.line_to(point.x as f32, point.y as f32));
        }
    }
    path.finish()
}
