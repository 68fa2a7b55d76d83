//! Painting a scene with plotters.

use alloc::{format, vec::Vec};

use plotters::coord::Shift;
use plotters::prelude::*;

use super::scene::{PAPER, Point, Scene, Shape};
use super::text::{Font, Label};
use crate::{Error, ErrorKind};

/// Paints the scene as large as fits, in the middle of the area.
pub(super) fn paint<B: DrawingBackend>(
    scene: &Scene,
    area: &DrawingArea<B, Shift>,
) -> Result<(), Error> {
    let (width, height) = area.dim_in_pixel();
    let (width, height) = (f64::from(width), f64::from(height));
    let scale = (width / scene.width).min(height / scene.height);
    let corner =
        Point::new((width - scale * scene.width) / 2.0, (height - scale * scene.height) / 2.0);
    let pixel = |at: &Point| {
        ((corner.x + at.x * scale).round() as i32, (corner.y + at.y * scale).round() as i32)
    };
    let pixels = |points: &[Point]| {
        let mut pixels: Vec<(i32, i32)> = points.iter().map(pixel).collect();
        pixels.dedup();
        pixels
    };
    let length = |length: f64| (length * scale).round().max(1.0) as u32;

    let draw = |shape: &Shape| match shape {
        Shape::Line(points, pen) => {
            area.draw(&PathElement::new(pixels(points), pen.color.stroke_width(length(pen.width))))
        }
        Shape::Polygon(points, color) => area.draw(&Polygon::new(pixels(points), color.filled())),
        Shape::Disc { centre, radius, color } => {
            area.draw(&Circle::new(pixel(centre), length(*radius), color.filled()))
        }
        Shape::Text { text, centre, font } => area.draw(&Label {
            text,
            centre: pixel(centre),
            font: Font { size: font.size * scale, ..*font },
        }),
    };
    let painted = area.fill(&PAPER).and_then(|()| scene.shapes.iter().try_for_each(draw));
    painted.map_err(drawing_error)
}

pub(super) fn drawing_error(error: impl core::fmt::Display) -> Error {
    Error::new(ErrorKind::Output, format!("cannot draw the picture: {error}"))
}
