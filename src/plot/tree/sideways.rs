//! A tree that grows to the right, with each fraction on one line and the smallest at the top.
//!
//! It suits a whole tree in a tall area, and a long path in a wide one.

use alloc::string::{String, ToString};
use alloc::{format, vec};

use super::layout::{Entry, Layout};
use super::marks::{self, ELLIPSIS_ROOM, FAINT_PEN, FOLD_FONT, MARGIN};
use crate::plot::color::INK;
use crate::plot::font::{Font, text_width};
use crate::plot::scene::{Point, Rect, Scene, Size};
use crate::stern_brocot::Direction;

const FONT: Font = Font { color: INK, size: 16.0 };
const BOX_HEIGHT: f64 = FONT.size + 2.0;
/// The least room between two columns, which the edges cross.
const LEAST_GAP: f64 = 12.0;

/// Returns `None` if the fractions would crowd each other.
pub(super) fn draw_in(layout: &Layout, Size { width, height }: Size) -> Option<Scene> {
    let mut columns = vec![0.0f64; layout.rows() + 1];
    for entry in &layout.entries {
        let fold_width =
            entry.fold.as_ref().map_or(0.0, |run| text_width(&run.to_string(), FOLD_FONT.size));
        columns[entry.row] = columns[entry.row].max(box_width(entry)).max(fold_width);
    }
    let end = MARGIN + layout.open_end.map_or(0.0, |_| ELLIPSIS_ROOM);
    let gap = (width - MARGIN - end - columns.iter().sum::<f64>()) / layout.rows().max(1) as f64;
    let (mut top, mut bottom) = (MARGIN + marks::key_height(layout), height - MARGIN);
    if layout.entries.iter().any(|entry| entry.fold.is_some()) {
        (top, bottom) = (top + BOX_HEIGHT, bottom - BOX_HEIGHT);
    }
    // A fold's label needs a place of its own.
    let places = if layout.has_convergents() { 2.0 * layout.breadth } else { layout.breadth };
    if gap < LEAST_GAP || bottom - top < places * BOX_HEIGHT {
        return None;
    }
    let centre = |index: usize| {
        let Entry { across, row, .. } = layout.entries[index];
        let before: f64 = columns[..row].iter().map(|column| column + gap).sum();
        Point::new(
            MARGIN + before + columns[row] / 2.0,
            top + BOX_HEIGHT / 2.0 + across * (bottom - top - BOX_HEIGHT),
        )
    };
    let left_side =
        |index: usize| centre(index).moved(-box_width(&layout.entries[index]) / 2.0, 0.0);
    let right_side =
        |index: usize| centre(index).moved(box_width(&layout.entries[index]) / 2.0, 0.0);

    let mut scene = Scene::new(width, height);
    for edge in &layout.faint_edges {
        scene.line([right_side(edge.from), left_side(edge.to)], FAINT_PEN);
    }
    for (index, entry) in layout.entries.iter().enumerate() {
        if let Some(parent) = entry.parent {
            marks::draw_edge(&mut scene, [right_side(parent), left_side(index)], entry);
        }
        if let Some(run) = &entry.fold {
            // The label stands past the end of the fold, where no edge passes.
            let offset = if run.direction == Direction::Left { -BOX_HEIGHT } else { BOX_HEIGHT };
            scene.text(run.to_string(), centre(index).moved(0.0, offset), FOLD_FONT);
        }
        marks::draw_mark(
            &mut scene,
            Rect::around(centre(index), box_width(entry), BOX_HEIGHT),
            entry.mark,
        );
        scene.text(label(entry), centre(index), FONT);
    }
    if let Some(last) = layout.open_end {
        marks::draw_ellipsis(&mut scene, right_side(last), right_side(last).moved(1.0, 0.0));
    }
    marks::draw_key(&mut scene, layout);
    Some(scene)
}

fn label(entry: &Entry) -> String {
    format!("{}/{}", entry.value.num, entry.value.den)
}

fn box_width(entry: &Entry) -> f64 {
    text_width(&label(entry), FONT.size) + 6.0
}
