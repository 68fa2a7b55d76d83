//! The legend, which explains a plot's lines and markers.

use alloc::vec;

use super::axes::MARGIN;
use super::color::{INK, PAPER};
use super::font::{Font, text_width};
use super::labels::{LABEL_SIZE, Labels};
use super::marker::Marker;
use super::scene::{Pen, Point, Rect, Scene, Shape};

const FONT: Font = Font { color: INK, size: LABEL_SIZE };
const ROW: f64 = 17.0;
const LINE_SAMPLE: f64 = 32.0;
/// The room between a sample and its label, and between two keys in a row.
const NEAR: f64 = 4.0;
const APART: f64 = 14.0;

#[derive(Clone, Copy)]
pub(super) enum Sample {
    Series(usize, Pen),
    Marker(Marker, Option<usize>),
    Line(Pen),
}

pub(super) struct Key<'a> {
    pub(super) sample: Sample,
    pub(super) label: &'a str,
}

impl Key<'_> {
    fn sample_width(&self) -> f64 {
        if matches!(self.sample, Sample::Marker(..)) { 9.0 } else { LINE_SAMPLE }
    }

    fn width(&self, sample_width: f64) -> f64 {
        sample_width + NEAR + text_width(self.label, FONT.size)
    }

    fn draw(&self, scene: &mut Scene, start: Point, sample_width: f64) {
        let (middle, end) = (start.moved(sample_width / 2.0, 0.0), start.moved(sample_width, 0.0));
        match self.sample {
            Sample::Series(index, pen) => {
                scene.line([start, end], pen);
                Marker::Solid.draw(scene, middle, Some(index));
            }
            Sample::Marker(marker, series) => marker.draw(scene, middle, series),
            Sample::Line(pen) => scene.line([start, end], pen),
        }
        scene.text(
            self.label,
            end.moved(NEAR + text_width(self.label, FONT.size) / 2.0, 0.0),
            FONT,
        );
    }
}

/// Draws the keys in a block, in a corner of the frame that the data leaves empty. Returns whether
/// there was one.
pub(super) fn draw_in_corner(
    scene: &mut Scene,
    keys: &[Key],
    frame: Rect,
    labels: &mut Labels,
) -> bool {
    let sample_width = keys.iter().map(Key::sample_width).fold(0.0, f64::max);
    let column_width =
        |column: &[Key]| column.iter().map(|key| key.width(sample_width)).fold(0.0, f64::max);
    for rows in [1, 2, 3].map(|columns| keys.len().div_ceil(columns).max(1)) {
        let width = keys.chunks(rows).map(|column| column_width(column) + 2.0 * NEAR).sum::<f64>();
        let height = rows as f64 * ROW + NEAR;
        let corners = [
            Point::new(frame.right - width, frame.top),
            Point::new(frame.left + NEAR, frame.bottom - height - NEAR),
            Point::new(frame.right - width, frame.bottom - height - NEAR),
        ];
        let area_at =
            |Point { x, y }| Rect { left: x, top: y, right: x + width, bottom: y + height };
        let Some(area) = corners.into_iter().map(area_at).find(|area| labels.is_free(area)) else {
            continue;
        };
        labels.avoid(area);
        scene.shapes.push(Shape::Rects(vec![area], PAPER));
        let mut left = area.left + NEAR;
        for column in keys.chunks(rows) {
            for (row, key) in column.iter().enumerate() {
                key.draw(
                    scene,
                    Point::new(left, area.top + NEAR / 2.0 + (row as f64 + 0.5) * ROW),
                    sample_width,
                );
            }
            left += column_width(column) + 2.0 * NEAR;
        }
        return true;
    }
    false
}

/// Draws the keys in as many rows as they need, and returns the bottom edge. Returns `None` if one is
/// wider than the scene.
pub(super) fn draw_along_top(scene: &mut Scene, keys: &[Key]) -> Option<f64> {
    let mut at = Point::new(MARGIN, MARGIN + ROW / 2.0);
    for key in keys {
        let width = key.width(key.sample_width());
        if width > scene.width - 2.0 * MARGIN {
            return None;
        }
        if at.x + width > scene.width - MARGIN {
            at = Point::new(MARGIN, at.y + ROW);
        }
        key.draw(scene, at, key.sample_width());
        at.x += width + APART;
    }
    Some(at.y + ROW / 2.0 + NEAR)
}
