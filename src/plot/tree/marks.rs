//! The edges and highlights of a tree, whichever way it grows.

use super::layout::{Entry, Layout, Mark};
use crate::plot::color::{Color, GREY, INK};
use crate::plot::font::{Font, text_width};
use crate::plot::scene::{Pen, Point, Rect, Scene, Shape};

pub(super) const MARGIN: f64 = 8.0;
pub(super) const ELLIPSIS_ROOM: f64 = 28.0;
pub(super) const PATH_COLOR: Color = Color::series(1);
pub(super) const FOLD_FONT: Font = Font { color: PATH_COLOR, size: 16.0 };
pub(super) const FAINT_PEN: Pen = Pen::solid(INK.tint(0.4), 0.8).dashed(&[2.5, 2.5]);
const PATH_PEN: Pen = Pen::solid(PATH_COLOR, 2.25);

/// Draws the edge from an entry's parent.
pub(super) fn draw_edge(scene: &mut Scene, ends: [Point; 2], entry: &Entry) {
    match (&entry.fold, entry.mark) {
        (Some(_), _) => scene.line(ends, PATH_PEN.dashed(&[3.5, 2.5])),
        (None, Mark::Plain) => scene.line(ends, Pen::solid(GREY, 1.0)),
        (None, _) => scene.line(ends, PATH_PEN),
    }
}

/// Draws what goes behind a fraction that fills `area`.
pub(super) fn draw_mark(scene: &mut Scene, area: Rect, mark: Mark) {
    if mark != Mark::Plain {
        scene.shapes.push(Shape::Polygon(area.corners().into(), PATH_COLOR.tint(0.22)));
    }
    if mark == Mark::Convergent {
        scene.outline(&area.corners(), Pen::solid(PATH_COLOR, 1.5));
    }
}

/// The height that [`draw_key`] takes.
pub(super) fn key_height(layout: &Layout) -> f64 {
    if layout.has_convergents() { FOLD_FONT.size + MARGIN } else { 0.0 }
}

/// Says at the top what an outline means, if there is one.
pub(super) fn draw_key(scene: &mut Scene, layout: &Layout) {
    if layout.has_convergents() {
        let (label, font) = ("convergent", Font { color: INK, ..FOLD_FONT });
        let centre = Point::new(scene.width / 2.0 + 9.0, MARGIN + font.size / 2.0);
        let sample = centre.moved(-text_width(label, font.size) / 2.0 - 12.0, 0.0);
        draw_mark(scene, Rect::around(sample, 12.0, 12.0), Mark::Convergent);
        scene.text(label, centre, font);
    }
}

/// Shows that the path goes on, by dots that lead from `start` toward `onward`.
pub(super) fn draw_ellipsis(scene: &mut Scene, start: Point, onward: Point) {
    // Dots and not a character, so that the text of a whole tree is just its fractions.
    for distance in [9.0, 16.5, 24.0] {
        scene.disc(start.toward(onward, distance), 2.0, PATH_COLOR);
    }
}
