//! One Ford circle, cut to a frame.

use alloc::vec::Vec;

use crate::Rational;
use crate::plot::color::{Color, INK};
use crate::plot::font::Font;
use crate::plot::scene::{Pen, Point, Rect, Scene, Shape, stacked_width, written};

const LEAST_LABEL_SIZE: f64 = 14.5;
const MOST_LABEL_SIZE: f64 = 22.0;

pub(super) struct Circle {
    /// Where it touches the axis.
    pub(super) x: f64,
    pub(super) radius: f64,
}

impl Circle {
    /// Draws the part inside the frame, and returns whether that is more than a dot. plotters would
    /// move a centre that lies outside.
    pub(super) fn draw(&self, scene: &mut Scene, frame: Rect, color: Color) -> bool {
        // Half a pixel keeps a term on the frame's side from being lost to rounding.
        let distance = frame.distance(Point::new(self.x, frame.bottom));
        let lowest = distance * distance
            / (self.radius + (self.radius.powi(2) - distance * distance).sqrt());
        let shows =
            distance < 0.5 || (distance < self.radius - 1.0 && lowest < frame.bottom - frame.top);
        if !shows {
            return false;
        }
        if self.radius < 1.5 {
            let radius = self.radius.max(0.75);
            scene.disc(Point::new(self.x, frame.bottom - radius), radius, color);
            return false;
        }
        // Angles run from the lowest point, and only over the part within the frame's sides.
        let [from, to] = [frame.left, frame.right]
            .map(|side| ((side - self.x) / self.radius).clamp(-1.0, 1.0).asin());
        let segments = (self.radius.sqrt() * 8.0).min(160.0) as u32;
        let arc = |height: &dyn Fn(f64) -> f64| -> Vec<Point> {
            let angles = (0..=segments)
                .map(|step| from + (to - from) * f64::from(step) / f64::from(segments));
            angles
                .map(|angle| {
                    Point::new(
                        (self.x + self.radius * angle.sin()).clamp(frame.left, frame.right),
                        frame.bottom - 2.0 * self.radius * height(angle / 2.0),
                    )
                })
                .collect()
        };
        let (lower, upper) = (arc(&|half| half.sin().powi(2)), arc(&|half| half.cos().powi(2)));
        let outline: Vec<Point> =
            lower.iter().chain(upper.iter().rev()).chain(&lower[..1]).copied().collect();
        scene.shapes.push(Shape::Polygon(below(&outline, frame.top).concat(), color.tint(0.3)));
        for arc in [lower, upper] {
            for part in below(&arc, frame.top) {
                scene.line(part, Pen::solid(color, 1.0));
            }
        }
        true
    }

    /// Writes the fraction in the middle of what shows, if it fits there.
    pub(super) fn label(&self, scene: &mut Scene, frame: Rect, term: &Rational) {
        let term = &written(term);
        let (left, right) =
            ((self.x - self.radius).max(frame.left), (self.x + self.radius).min(frame.right));
        let centre = Point::new(
            left.midpoint(right),
            (frame.bottom - self.radius).max(frame.top + 0.3 * (frame.bottom - frame.top)),
        );
        let size =
            (0.5 * (right - left) / (1.0 + stacked_width(term, 1.0) / 2.0)).min(MOST_LABEL_SIZE);
        let size = size.min(centre.y - frame.top);
        // Where the frame cuts most of a circle away, that middle may lie outside it.
        let across = (centre.x - self.x).abs() + stacked_width(term, size) / 2.0;
        let down = centre.y + size - (frame.bottom - self.radius);
        if size >= LEAST_LABEL_SIZE && across.hypot(down) < self.radius {
            scene.stacked(term, centre, Font { color: INK, size });
        }
    }
}

/// The parts of a line that are not above `top`, each carried right up to it.
fn below(line: &[Point], top: f64) -> Vec<Vec<Point>> {
    let mut parts = Vec::from([Vec::new()]);
    for (index, &point) in line.iter().enumerate() {
        let (before, last) = (line[index.saturating_sub(1)], parts.len() - 1);
        if (before.y < top) != (point.y < top) {
            let share = (top - before.y) / (point.y - before.y);
            parts[last].push(Point::new(before.x + share * (point.x - before.x), top));
        }
        if point.y >= top {
            parts[last].push(point);
        } else if !parts[last].is_empty() {
            parts.push(Vec::new());
        }
    }
    parts.retain(|part| part.len() > 1);
    parts
}
