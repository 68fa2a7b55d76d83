//! Placing labels where they cover nothing.

use alloc::{string::String, vec::Vec};

use crate::plot::scene::{Pen, Point, Rect, Scene};
use crate::plot::text::{Font, text_width};

pub(super) struct Labels {
    room: Rect,
    taken: Vec<Rect>,
    written: Vec<Rect>,
    /// Every point that a label could be taken to name.
    points: Vec<Point>,
}

impl Labels {
    pub(super) fn new(room: Rect, points: Vec<Point>) -> Self {
        Self { room, taken: Vec::new(), written: Vec::new(), points }
    }

    pub(super) fn avoid(&mut self, area: Rect) {
        self.taken.push(area);
    }

    pub(super) fn avoid_line(&mut self, from: Point, to: Point) {
        const SPACING: f64 = 3.0;
        let dots = (0..=(from.distance(to) / SPACING) as u32)
            .map(|dot| from.toward(to, f64::from(dot) * SPACING));
        self.taken.extend(dots.map(|dot| Rect::around(dot, 2.0, 2.0)));
    }

    /// Writes the label with a line to its point, near and below for choice, or not at all.
    pub(super) fn try_place(&mut self, scene: &mut Scene, text: String, point: Point, font: Font) {
        const WAYS: [(f64, f64); 8] = [
            (-0.7, 0.7),
            (0.0, 1.0),
            (0.7, 0.7),
            (-1.0, 0.0),
            (0.7, -0.7),
            (0.0, -1.0),
            (1.0, 0.0),
            (-0.7, -0.7),
        ];
        let (width, height) = (text_width(&text, font.size) + 4.0, font.size);
        let outward =
            |way: f64, size: f64| if way == 0.0 { 0.0 } else { way.signum() * size / 2.0 };
        for length in [17.0, 28.0, 42.0] {
            for (dx, dy) in WAYS {
                let tip = point.moved(dx * length, dy * length);
                let centre = tip.moved(outward(dx, width), outward(dy, height));
                let area = Rect::around(centre, width, height);
                if self.is_free(&area) && self.names_only(point, tip) {
                    self.avoid(area);
                    self.avoid_line(point, tip);
                    self.written.push(area);
                    scene.line([point, tip], Pen { color: font.color, width: 0.75 });
                    return scene.text(text, centre, font);
                }
            }
        }
    }

    fn is_free(&self, area: &Rect) -> bool {
        self.room.holds(area) && !self.taken.iter().any(|taken| taken.overlaps(area))
    }

    /// Whether a line from `point` keeps clear of all other points and labels.
    fn names_only(&self, point: Point, tip: Point) -> bool {
        (4..=point.distance(tip) as u32).map(|step| point.toward(tip, step.into())).all(|on_line| {
            self.points.iter().all(|&other| other == point || other.distance(on_line) > 7.0)
                && self.written.iter().all(|label| label.distance(on_line) > 1.0)
        })
    }
}
