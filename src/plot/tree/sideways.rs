//! A tree that grows to the right, with each fraction on one line and the smallest at the top.
//!
//! It suits a whole tree in a tall area, and a long path in a wide one.

use alloc::vec;

use super::layout::{Entry, Layout};
use super::marks::{self, ELLIPSIS_ROOM, FOLD_FONT};
use crate::plot::scene::{INK, Point, Rect, Scene, Size};
use crate::plot::text::{Font, text_width};
use crate::stern_brocot::Direction;

const FONT: Font = Font { color: INK, size: 18.0 };
const MARGIN: f64 = 10.0;
/// The least room between two columns, which the edges cross.
const LEAST_GAP: f64 = 16.0;

/// Returns `None` if the fractions would crowd each other.
pub(super) fn draw_in(layout: &Layout, Size { width, height }: Size) -> Option<Scene> {
    // Runs alternate in direction, so a fold's label has the width of two columns to itself.
    let fold_width = marks::widest_fold_label(layout);
    let mut columns = vec![fold_width / 2.0; layout.rows() + 1];
    for entry in &layout.entries {
        columns[entry.row] = columns[entry.row].max(box_width(entry));
    }
    let end = MARGIN + layout.open_end.map_or(0.0, |_| ELLIPSIS_ROOM);
    let gap = (width - MARGIN - end - columns.iter().sum::<f64>()) / layout.rows().max(1) as f64;
    let top = MARGIN + if fold_width > 0.0 { FOLD_FONT.size } else { 0.0 };
    let breadth = height - 2.0 * top;
    if gap < LEAST_GAP || breadth < f64::from(layout.breadth) * FONT.size {
        return None;
    }
    let place = |entry: &Entry| {
        let before: f64 = columns[..entry.row].iter().map(|column| column + gap).sum();
        let y = height / 2.0 + layout.offset(entry, breadth - FONT.size);
        Point::new(MARGIN + before + columns[entry.row] / 2.0, y)
    };
    let right_side = |entry: &Entry| place(entry).moved(box_width(entry) / 2.0, 0.0);

    let mut scene = Scene::new(width, height);
    for entry in &layout.entries {
        let centre = place(entry);
        let area = Rect::around(centre, box_width(entry), FONT.size);
        if let Some(parent) = entry.parent {
            let ends = [right_side(&layout.entries[parent]), Point::new(area.left, centre.y)];
            marks::draw_edge(&mut scene, ends, entry);
        }
        if let Some(run) = &entry.fold {
            // The label stands outside the row that the run ends in, where no edge passes.
            let label = marks::fold_label(run);
            let overhang = (text_width(&label, FOLD_FONT.size) - columns[entry.row]).max(0.0);
            let offset = if run.direction == Direction::Left { -FONT.size } else { FONT.size };
            scene.text(label, centre.moved(-overhang / 2.0, offset), FOLD_FONT);
        }
        if entry.is_highlighted {
            marks::highlight(&mut scene, area);
        }
        scene.text(entry.value.to_fraction(), centre, FONT);
    }
    if let Some(last) = layout.open_end {
        let start = right_side(&layout.entries[last]);
        marks::draw_ellipsis(&mut scene, [start, start.moved(14.0, 0.0)], start.moved(32.0, 0.0));
    }
    Some(scene)
}

fn box_width(entry: &Entry) -> f64 {
    text_width(&entry.value.to_fraction(), FONT.size) + 6.0
}
