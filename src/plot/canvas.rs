//! Painting a scene with plotters.

mod text;

use alloc::{format, vec::Vec};

use plotters::coord::Shift;
use plotters::element::{Circle, PathElement, Polygon, Rectangle};
use plotters::prelude::{DrawingArea, DrawingBackend};
use plotters::style::{Color as _, RGBAColor};

use super::color::{Color, PAPER, Rgba};
use super::font::Font;
use super::options::Options;
use super::scene::{Point, Scene, Shape};
use crate::{Error, ErrorKind};
use text::{Label, TextStyle};

/// Paints the scene as large as fits, in the middle of the area.
pub(super) fn paint<B: DrawingBackend>(
    scene: &Scene,
    options: &Options,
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
    let paint = |color: Color| {
        let Rgba { rgb: [red, green, blue], alpha } = options.rgba(color);
        RGBAColor(red, green, blue, alpha)
    };

    let draw = |shape: &Shape| match shape {
        Shape::Line(points, pen) => {
            let style = paint(pen.color).stroke_width(length(pen.width));
            let strokes = strokes(points, pen.dashes);
            strokes.iter().try_for_each(|ends| area.draw(&PathElement::new(pixels(ends), style)))
        }
        Shape::Rects(rects, color) => rects.iter().try_for_each(|rect| {
            let corners = [Point::new(rect.left, rect.top), Point::new(rect.right, rect.bottom)];
            area.draw(&Rectangle::new(corners.each_ref().map(pixel), paint(*color).filled()))
        }),
        Shape::Polygon(points, color) => {
            area.draw(&Polygon::new(pixels(points), paint(*color).filled()))
        }
        Shape::Disc { centre, radius, color } => {
            area.draw(&Circle::new(pixel(centre), length(*radius), paint(*color).filled()))
        }
        Shape::Text { text, centre, font } => {
            let (color, font) =
                (options.rgba(font.color), Font { size: font.size * scale, ..*font });
            area.draw(&Label { text, centre: pixel(centre), style: TextStyle { font, color } })
        }
    };
    if !options.is_transparent {
        area.fill(&paint(PAPER)).map_err(drawing_error)?;
    }
    let mut shown = scene.shapes.iter().filter(|shape| options.rgba(shape.color()).alpha > 0.0);
    shown.try_for_each(draw).map_err(drawing_error)
}

/// The straight strokes of a line. plotters has no dashes, and draws long spikes at sharp corners.
fn strokes(points: &[Point], dashes: &[f64]) -> Vec<[Point; 2]> {
    let mut pattern = dashes.iter().copied().cycle();
    let (mut left, mut is_inked) = (pattern.next().unwrap_or(f64::INFINITY), true);
    let mut strokes = Vec::new();
    for pair in points.windows(2) {
        let (mut from, to) = (pair[0], pair[1]);
        while left < from.distance(to) {
            let end = from.toward(to, left);
            if is_inked {
                strokes.push([from, end]);
            }
            (from, left, is_inked) = (end, pattern.next().unwrap_or(f64::INFINITY), !is_inked);
        }
        left -= from.distance(to);
        if is_inked {
            strokes.push([from, to]);
        }
    }
    strokes
}

pub(super) fn drawing_error(error: impl core::fmt::Display) -> Error {
    Error::new(ErrorKind::Output, format!("cannot draw the picture: {error}"))
}
