//! The edges and highlights of a tree, whichever way it grows.

use alloc::{format, string::String};

use super::layout::{Entry, Layout};
use crate::plot::scene::{GREY, PALETTE, Pen, Point, Rect, Scene, Shape, tint};
use crate::plot::text::{Font, text_width};
use crate::stern_brocot::{Direction, Run};

pub(super) const ELLIPSIS_ROOM: f64 = 44.0;
pub(super) const FOLD_FONT: Font = Font { color: PALETTE[1], size: 16.0 };
const PATH_PEN: Pen = Pen::solid(PALETTE[1], 3.0);

/// Draws the edge from an entry's parent.
pub(super) fn draw_edge(scene: &mut Scene, [from, to]: [Point; 2], entry: &Entry) {
    match entry.fold {
        Some(_) => scene.line([from, to], PATH_PEN.dashed(&[5.0, 4.0])),
        None if entry.is_highlighted => scene.line([from, to], PATH_PEN),
        None => scene.line([from, to], Pen::solid(GREY, 1.0)),
    }
}

pub(super) fn highlight(scene: &mut Scene, Rect { left, top, right, bottom }: Rect) {
    let corners = [(left, top), (right, top), (right, bottom), (left, bottom)];
    let corners = corners.map(|(x, y)| Point::new(x, y)).into();
    scene.shapes.push(Shape::Polygon(corners, tint(PATH_PEN.color, 0.25)));
}

/// Shows that the path goes on, by a line that leads to dots around `centre`.
pub(super) fn draw_ellipsis(scene: &mut Scene, line: [Point; 2], centre: Point) {
    scene.line(line, PATH_PEN);
    // Dots and not a character, so that the text of a whole tree is just its fractions.
    for across in [-9.0, 0.0, 9.0] {
        scene.disc(centre.moved(across, 0.0), 2.25, PATH_PEN.color);
    }
}

pub(super) fn fold_label(Run { direction, length }: &Run) -> String {
    format!("{length} steps {}", if *direction == Direction::Left { "left" } else { "right" })
}

/// The width of the longest fold's label, or 0 if nothing is folded.
pub(super) fn widest_fold_label(layout: &Layout) -> f64 {
    let labels = layout.entries.iter().filter_map(|entry| entry.fold.as_ref().map(fold_label));
    labels.map(|label| text_width(&label, FOLD_FONT.size)).fold(0.0, f64::max)
}
