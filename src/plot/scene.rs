//! A picture as plain shapes, laid out once and then painted at any scale.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

use num_bigint::BigInt;
use plotters::style::RGBColor;

use super::text::{Font, text_width};
use crate::{Error, ErrorKind, Rational};

pub(super) const INK: RGBColor = RGBColor(0x22, 0x22, 0x22);
pub(super) const GREY: RGBColor = RGBColor(0x77, 0x77, 0x77);
pub(super) const FAINT: RGBColor = RGBColor(0xe4, 0xe4, 0xe4);
pub(super) const PAPER: RGBColor = RGBColor(0xff, 0xff, 0xff);

/// Okabe and Ito's palette, less its yellow, which is too pale for text.
pub(super) const PALETTE: [RGBColor; 6] = [
    RGBColor(0x00, 0x72, 0xb2),
    RGBColor(0xd5, 0x5e, 0x00),
    RGBColor(0x00, 0x9e, 0x73),
    RGBColor(0xcc, 0x79, 0xa7),
    RGBColor(0x00, 0x00, 0x00),
    RGBColor(0xe6, 0x9f, 0x00),
];

/// A place, in pixels at natural size, from the top left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Point {
    pub(super) x: f64,
    pub(super) y: f64,
}

impl Point {
    pub(super) fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(super) fn moved(self, dx: f64, dy: f64) -> Self {
        Self::new(self.x + dx, self.y + dy)
    }

    pub(super) fn distance(self, other: Self) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }

    /// The point `length` along the way to `other`.
    pub(super) fn toward(self, other: Self, length: f64) -> Self {
        let share = length / self.distance(other).max(f64::MIN_POSITIVE);
        self.moved((other.x - self.x) * share, (other.y - self.y) * share)
    }
}

/// The room for a scene, in pixels at natural size.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub(super) width: f64,
    pub(super) height: f64,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Rect {
    pub(super) left: f64,
    pub(super) top: f64,
    pub(super) right: f64,
    pub(super) bottom: f64,
}

impl Rect {
    pub(super) fn around(centre: Point, width: f64, height: f64) -> Self {
        let (dx, dy) = (width / 2.0, height / 2.0);
        Self {
            left: centre.x - dx,
            top: centre.y - dy,
            right: centre.x + dx,
            bottom: centre.y + dy,
        }
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    pub(super) fn distance(&self, point: Point) -> f64 {
        point.distance(Point::new(
            point.x.clamp(self.left, self.right),
            point.y.clamp(self.top, self.bottom),
        ))
    }

    pub(super) fn holds(&self, other: &Self) -> bool {
        self.left <= other.left
            && other.right <= self.right
            && self.top <= other.top
            && other.bottom <= self.bottom
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Pen {
    pub(super) color: RGBColor,
    pub(super) width: f64,
    /// The lengths of each dash and each gap in turn, or none for a solid line.
    pub(super) dashes: &'static [f64],
}

impl Pen {
    pub(super) const fn solid(color: RGBColor, width: f64) -> Self {
        Self { color, width, dashes: &[] }
    }

    pub(super) const fn dashed(self, dashes: &'static [f64]) -> Self {
        Self { dashes, ..self }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Shape {
    Line(Vec<Point>, Pen),
    Polygon(Vec<Point>, RGBColor),
    Rects(Vec<Rect>, RGBColor),
    Disc { centre: Point, radius: f64, color: RGBColor },
    Text { text: String, centre: Point, font: Font },
}

/// Shapes, from back to front, on white paper.
#[derive(Clone, Debug)]
pub struct Scene {
    pub(super) width: f64,
    pub(super) height: f64,
    pub(super) shapes: Vec<Shape>,
}

impl Scene {
    pub(super) fn new(width: f64, height: f64) -> Self {
        Self { width: width.ceil(), height: height.ceil(), shapes: Vec::new() }
    }

    pub(super) fn line(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.shapes.push(Shape::Line(points.into(), pen));
    }

    pub(super) fn disc(&mut self, centre: Point, radius: f64, color: RGBColor) {
        self.shapes.push(Shape::Disc { centre, radius, color });
    }

    pub(super) fn text(&mut self, text: impl Into<String>, centre: Point, font: Font) {
        let text = text.into();
        if !text.is_empty() {
            self.shapes.push(Shape::Text { text, centre, font });
        }
    }

    /// A numerator over a denominator, two lines high.
    pub(super) fn stacked(&mut self, fraction: &Rational, centre: Point, font: Font) {
        let reach = stacked_width(fraction, font.size) / 2.0;
        self.text(fraction.numer().to_string(), centre.moved(0.0, -0.52 * font.size), font);
        self.text(fraction.denom().to_string(), centre.moved(0.0, 0.52 * font.size), font);
        self.line(
            [centre.moved(-reach, 0.0), centre.moved(reach, 0.0)],
            Pen::solid(font.color, font.size / 16.0),
        );
    }
}

pub(super) fn series_pen(index: usize) -> Pen {
    Pen::solid(PALETTE[index], 1.5)
}

pub(super) fn stacked_width(fraction: &Rational, size: f64) -> f64 {
    let [above, below] =
        [fraction.numer(), fraction.denom()].map(|part| text_width(&part.to_string(), size));
    above.max(below) + size / 5.0
}

/// A colour mixed with white, `strength` being its own share.
pub(super) fn tint(RGBColor(red, green, blue): RGBColor, strength: f64) -> RGBColor {
    let mix = |channel: u8| (255.0 - (255.0 - f64::from(channel)) * strength) as u8;
    RGBColor(mix(red), mix(green), mix(blue))
}

/// Refuses a fraction with more than `digits` in a part.
pub(super) fn short_enough(value: Rational, digits: u32) -> Result<Rational, Error> {
    if value.abs().numer().max(value.denom()) >= BigInt::from(10u8).pow(digits) {
        let message = format!(
            "{} is too long to draw; the limit is {digits} digits in a numerator or denominator",
            value.brief()
        );
        return Err(Error::new(ErrorKind::LimitExceeded, message));
    }
    Ok(value)
}
