//! Markers, and the legend that explains them.

use alloc::string::String;
use core::f64::consts::TAU;

use super::error_plot::guides::{GUIDE_PEN, Guide};
use crate::plot::axes::LABEL;
use crate::plot::scene::{INK, PALETTE, PAPER, Pen, Point, Scene, Shape};
use crate::plot::text::text_width;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Marker {
    Convergent,
    Semiconvergent,
}

impl Marker {
    pub(super) fn radius(self) -> f64 {
        match self {
            Self::Convergent => 4.5,
            Self::Semiconvergent => 3.0,
        }
    }

    /// Each series has its own shape as well as its colour, for print in black and white.
    pub(super) fn draw(self, scene: &mut Scene, centre: Point, series: Option<usize>) {
        let mut fill = |radius: f64, color| {
            // The number of corners, and the angle of the first in turns.
            let (corners, start) = match series {
                None | Some(0) => return scene.disc(centre, radius, color),
                Some(1) => (4, 0.125),
                Some(2) => (3, 0.75),
                Some(3) => (4, 0.0),
                Some(4) => (3, 0.25),
                Some(_) => (5, 0.75),
            };
            let corner = |index: u8| {
                let (sin, cos) = (TAU * (start + f64::from(index) / f64::from(corners))).sin_cos();
                centre.moved(1.25 * radius * cos, 1.25 * radius * sin)
            };
            scene.shapes.push(Shape::Polygon((0..corners).map(corner).collect(), color));
        };
        fill(self.radius(), series.map_or(INK, |index| PALETTE[index]));
        if self == Self::Semiconvergent {
            fill(self.radius() - 1.25, PAPER);
        }
    }
}

pub(super) enum Key<'a> {
    Series(usize, &'a str),
    Marker(Marker, &'a str),
    Guide(Guide),
}

const MARGIN: f64 = 36.0;
const SAMPLE: f64 = 32.0;

/// The width of the narrowest scene that holds a key with this label.
pub(super) fn least_width(label: &str) -> f64 {
    1.5 * MARGIN + SAMPLE + 6.0 + text_width(label, LABEL.size)
}

/// Draws the keys in as many rows as they need, and returns the bottom edge.
pub(super) fn draw<'a>(scene: &mut Scene, keys: impl Iterator<Item = Key<'a>>) -> f64 {
    let mut at = Point::new(MARGIN, 24.0);
    for key in keys {
        let (label, sample) = match key {
            Key::Series(_, label) | Key::Guide(Guide { label, .. }) => (label, SAMPLE),
            Key::Marker(_, label) => (label, SAMPLE / 3.0),
        };
        let width = sample + 6.0 + text_width(label, LABEL.size);
        if at.x + width > scene.width - MARGIN / 2.0 {
            at = Point::new(MARGIN, at.y + 26.0);
        }
        let (middle, end) = (at.moved(sample / 2.0, 0.0), at.moved(sample, 0.0));
        match key {
            Key::Series(index, _) => {
                scene.line([at, end], Pen { color: PALETTE[index], width: 1.5 });
                Marker::Convergent.draw(scene, middle, Some(index));
            }
            Key::Marker(marker, _) => marker.draw(scene, middle, None),
            Key::Guide(guide) => scene.dashed(at, end, guide.dash, GUIDE_PEN),
        }
        scene.text(label, at.moved((width + sample + 6.0) / 2.0, 0.0), LABEL);
        at.x += width + 24.0;
    }
    at.y + LABEL.size / 2.0
}

/// A label short enough for the legend, without the characters that XML forbids.
pub(super) fn printable(label: &str) -> String {
    const LONGEST: usize = 32;
    let allowed =
        |c: char| if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') { ' ' } else { c };
    label
        .chars()
        .take(LONGEST)
        .map(allowed)
        .chain(label.chars().nth(LONGEST).map(|_| '…'))
        .collect()
}
