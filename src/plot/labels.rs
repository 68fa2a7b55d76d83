//! Placing labels where they cover nothing.

use alloc::{string::String, vec::Vec};

use super::font::{Font, text_width};
use super::scene::{Pen, Point, Rect, Scene};

pub(super) const LABEL_SIZE: f64 = 15.0;

pub(super) struct Labels {
    room: Rect,
    taken: Vec<Rect>,
    /// What a label may not cover, though the line to its point may cross it.
    guides: Vec<Rect>,
    /// Every point that a label could be taken to name.
    points: Vec<Point>,
}

impl Labels {
    pub(super) fn within(room: Rect) -> Self {
        Self { room, taken: Vec::new(), guides: Vec::new(), points: Vec::new() }
    }

    pub(super) fn avoid(&mut self, area: Rect) {
        self.taken.push(area);
    }

    pub(super) fn avoid_line(&mut self, points: &[Point]) {
        self.taken.extend(dots_along(points));
    }

    pub(super) fn avoid_guide(&mut self, points: &[Point]) {
        self.guides.extend(dots_along(points));
    }

    pub(super) fn avoid_guide_area(&mut self, area: Rect) {
        self.guides.push(area);
    }

    pub(super) fn add_point(&mut self, point: Point) {
        self.points.push(point);
    }

    pub(super) fn is_free(&self, area: &Rect) -> bool {
        self.room.holds(area)
            && !self.taken.iter().chain(&self.guides).any(|taken| taken.overlaps(area))
    }

    /// Writes the label just above its point, moved in from the side if need be. Returns whether there
    /// was room.
    pub(super) fn try_above(
        &mut self,
        scene: &mut Scene,
        text: String,
        point: Point,
        font: Font,
    ) -> bool {
        let width = text_width(&text, font.size) + 6.0;
        let x = point
            .x
            .max(self.room.left + width / 2.0 + 1.0)
            .min(self.room.right - width / 2.0 - 1.0);
        let centre = Point::new(x, point.y - 5.0 - font.size / 2.0);
        let area = Rect::around(centre, width, font.size);
        let is_free = self.is_free(&area);
        if is_free {
            self.avoid(area);
            scene.text(text, centre, font);
        }
        is_free
    }

    /// Writes the label with a line to its point, near and below for choice. Returns whether there was
    /// room.
    pub(super) fn try_beside(
        &mut self,
        scene: &mut Scene,
        text: String,
        point: Point,
        font: Font,
    ) -> bool {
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
        for length in [11.0, 20.0, 32.0] {
            for (dx, dy) in WAYS {
                let tip = point.moved(dx * length, dy * length);
                let centre = tip.moved(outward(dx, width), outward(dy, height));
                let area = Rect::around(centre, width, height);
                if self.is_free(&area) && self.names_only(point, tip) {
                    self.avoid(area);
                    self.avoid_line(&[point, tip]);
                    scene.line([point, tip], Pen::solid(font.color, 0.75));
                    scene.text(text, centre, font);
                    return true;
                }
            }
        }
        false
    }

    /// Whether a line from `point` keeps clear of all other points, and crosses no data or label once
    /// it is past its own marker.
    fn names_only(&self, point: Point, tip: Point) -> bool {
        (4..=point.distance(tip) as u32).all(|step| {
            let on_line = point.toward(tip, step.into());
            self.points.iter().all(|&other| other == point || other.distance(on_line) > 7.0)
                && (step < 9 || self.taken.iter().all(|taken| taken.distance(on_line) > 0.5))
        })
    }
}

fn dots_along(points: &[Point]) -> impl Iterator<Item = Rect> {
    const SPACING: f64 = 2.0;
    points.windows(2).flat_map(|pair| {
        let dots = 0..=(pair[0].distance(pair[1]) / SPACING) as u32;
        dots.map(|dot| {
            Rect::around(pair[0].toward(pair[1], f64::from(dot) * SPACING), SPACING, SPACING)
        })
    })
}
