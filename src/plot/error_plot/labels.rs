//! Placing labels where they cover nothing.

use alloc::{string::String, vec::Vec};

use crate::plot::scene::{Point, Rect, Scene};
use crate::plot::text::{Font, text_width};

pub(super) struct Labels {
    room: Rect,
    taken: Vec<Rect>,
    /// Every point that a label could be taken to name.
    points: Vec<Point>,
}

impl Labels {
    pub(super) fn new(room: Rect, points: Vec<Point>) -> Self {
        Self { room, taken: Vec::new(), points }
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

    /// Writes the label beside its point and no other, below and to the left for choice, or not
    /// at all.
    pub(super) fn try_place(&mut self, scene: &mut Scene, text: String, point: Point, font: Font) {
        let (width, height) = (text_width(&text, font.size) + 4.0, font.size);
        let (dx, dy) = (width / 2.0 + 5.0, height / 2.0 + 5.0);
        let offsets =
            [(-dx, dy), (-dx - 2.0, 0.0), (0.0, dy + 2.0), (-dx, dy + 7.0), (dx, dy), (dx, -dy)];
        let is_free = |centre: &Point| {
            let area = Rect::around(*centre, width, height);
            let is_nearer = |other: &Point| {
                area.distance(*other) < area.distance(point) + 2.0 && *other != point
            };
            self.room.holds(&area)
                && !self.points.iter().any(is_nearer)
                && !self.taken.iter().any(|taken| taken.overlaps(&area))
        };
        if let Some(centre) = offsets.into_iter().map(|(dx, dy)| point.moved(dx, dy)).find(is_free)
        {
            self.avoid(Rect::around(centre, width, height));
            scene.text(text, centre, font);
        }
    }
}
