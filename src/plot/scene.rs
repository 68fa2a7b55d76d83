//! A picture as plain shapes, laid out once and then painted at any scale.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

use num_bigint::BigInt;

use super::color::Color;
use super::font::{Font, text_width};
use crate::euclid::Fraction;
use crate::{Error, ErrorKind, Rational};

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

    pub(super) fn corners(&self) -> [Point; 4] {
        let &Self { left, top, right, bottom } = self;
        [
            Point::new(left, top),
            Point::new(right, top),
            Point::new(right, bottom),
            Point::new(left, bottom),
        ]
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
    pub(super) color: Color,
    pub(super) width: f64,
    /// The lengths of each dash and each gap in turn, or none for a solid line.
    pub(super) dashes: &'static [f64],
}

impl Pen {
    pub(super) const fn solid(color: Color, width: f64) -> Self {
        Self { color, width, dashes: &[] }
    }

    pub(super) const fn dashed(self, dashes: &'static [f64]) -> Self {
        Self { dashes, ..self }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Shape {
    Line(Vec<Point>, Pen),
    Polygon(Vec<Point>, Color),
    Rects(Vec<Rect>, Color),
    Disc { centre: Point, radius: f64, color: Color },
    Text { text: String, centre: Point, font: Font },
}

impl Shape {
    pub(super) fn color(&self) -> Color {
        match self {
            Self::Line(_, Pen { color, .. })
            | Self::Polygon(_, color)
            | Self::Rects(_, color)
            | Self::Disc { color, .. }
            | Self::Text { font: Font { color, .. }, .. } => *color,
        }
    }

    pub(super) fn lowered(mut self, distance: f64) -> Self {
        match &mut self {
            Self::Line(points, _) | Self::Polygon(points, _) => {
                points.iter_mut().for_each(|point| point.y += distance);
            }
            Self::Rects(rects, _) => {
                for rect in rects {
                    (rect.top, rect.bottom) = (rect.top + distance, rect.bottom + distance);
                }
            }
            Self::Disc { centre, .. } | Self::Text { centre, .. } => centre.y += distance,
        }
        self
    }
}

/// Shapes, from back to front.
#[derive(Clone, Debug)]
pub struct Scene {
    pub(super) width: f64,
    pub(super) height: f64,
    pub(super) shapes: Vec<Shape>,
}

impl Scene {
    pub(super) fn new(width: f64, height: f64) -> Self {
        Self { width, height, shapes: Vec::new() }
    }

    pub(super) fn line(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.shapes.push(Shape::Line(points.into(), pen));
    }

    /// A line round a polygon. It goes on along the first side again, so that every corner is joined.
    pub(super) fn outline(&mut self, corners: &[Point], pen: Pen) {
        self.line([corners, &corners[..2]].concat(), pen);
    }

    /// It is infinite if there is no text.
    pub(super) fn smallest_em(&self) -> f64 {
        let em = |shape: &Shape| {
            if let Shape::Text { font, .. } = shape { font.em() } else { f64::INFINITY }
        };
        self.shapes.iter().map(em).fold(f64::INFINITY, f64::min)
    }

    pub(super) fn disc(&mut self, centre: Point, radius: f64, color: Color) {
        self.shapes.push(Shape::Disc { centre, radius, color });
    }

    pub(super) fn text(&mut self, text: impl Into<String>, centre: Point, font: Font) {
        let text = text.into();
        if !text.is_empty() {
            self.shapes.push(Shape::Text { text, centre, font });
        }
    }

    /// A numerator over a denominator, two lines high.
    pub(super) fn stacked(&mut self, fraction: &Written, centre: Point, font: Font) {
        let reach = stacked_width(fraction, font.size) / 2.0;
        self.text(&fraction.num, centre.moved(0.0, -0.52 * font.size), font);
        self.text(&fraction.den, centre.moved(0.0, 0.52 * font.size), font);
        self.line(
            [centre.moved(-reach, 0.0), centre.moved(reach, 0.0)],
            Pen::solid(font.color, font.size / 16.0),
        );
    }
}

/// The digits of a fraction's two parts. It may be 1/0.
pub(super) type Written = Fraction<String>;

pub(super) fn written(fraction: &Rational) -> Written {
    Fraction { num: fraction.numer(), den: fraction.denom() }
        .map(|part| part.to_string().replace('-', "−"))
}

pub(super) fn stacked_width(fraction: &Written, size: f64) -> f64 {
    let [above, below] = [&fraction.num, &fraction.den].map(|part| text_width(part, size));
    above.max(below) + size / 5.0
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
