//! One Ford circle, cut to a frame.

use alloc::vec::Vec;

use plotters::style::RGBColor;

use crate::Rational;
use crate::plot::scene::{INK, Pen, Point, Rect, Scene, Shape, stacked_width, tint};
use crate::plot::text::Font;

const LEAST_LABEL_SIZE: f64 = 11.0;

pub(super) struct Circle<'a> {
    pub(super) term: &'a Rational,
    /// Where it touches the axis.
    pub(super) x: f64,
    pub(super) radius: f64,
}

impl Circle<'_> {
    /// Draws the part inside the frame. plotters would move a centre that lies outside.
    pub(super) fn draw(&self, scene: &mut Scene, frame: Rect, color: RGBColor) {
        if self.radius < 1.5 {
            return scene.disc(
                Point::new(self.x, frame.bottom - self.radius.max(0.75)),
                self.radius.max(0.75),
                color,
            );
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
                        self.x + self.radius * angle.sin(),
                        frame.bottom - 2.0 * self.radius * height(angle / 2.0),
                    )
                })
                .collect()
        };
        let (lower, upper) = (arc(&|half| half.sin().powi(2)), arc(&|half| half.cos().powi(2)));
        let outline = lower
            .iter()
            .chain(upper.iter().rev())
            .map(|point| Point::new(point.x, point.y.max(frame.top)));
        scene.shapes.push(Shape::Polygon(outline.collect(), tint(color, 0.3)));
        for visible in [lower, upper]
            .iter()
            .flat_map(|arc| arc.split(|point| point.y < frame.top))
            .filter(|part| part.len() > 1)
        {
            scene.line(visible, Pen::solid(color, 1.0));
        }
        self.label(scene, frame);
    }

    /// Writes the fraction in the middle of what shows, if it fits there.
    fn label(&self, scene: &mut Scene, frame: Rect) {
        let (left, right) =
            ((self.x - self.radius).max(frame.left), (self.x + self.radius).min(frame.right));
        let centre = Point::new(
            left.midpoint(right),
            (frame.bottom - self.radius).max(frame.top + 0.3 * (frame.bottom - frame.top)),
        );
        let size = (0.4 * (right - left) / (1.0 + stacked_width(self.term, 1.0) / 2.0)).min(34.0);
        let size = size.min(centre.y - frame.top);
        // Where the frame cuts most of a circle away, that middle may lie outside it.
        let across = (centre.x - self.x).abs() + stacked_width(self.term, size) / 2.0;
        let down = centre.y + size - (frame.bottom - self.radius);
        if size >= LEAST_LABEL_SIZE && across.hypot(down) < self.radius {
            scene.stacked(self.term, centre, Font { color: INK, size });
        }
    }
}
