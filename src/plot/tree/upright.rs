//! A tree that grows downward, in stacked fractions.

use super::layout::{Entry, Layout};
use super::marks::{self, ELLIPSIS_ROOM, FOLD_FONT};
use crate::plot::scene::{INK, Point, Rect, Scene, Size, stacked_width};
use crate::plot::text::{Font, text_width};
use crate::stern_brocot::Direction;

const ROW: f64 = 84.0;
/// This leaves an edge room to be seen, and a fold's label room beside it.
const LEAST_ROW: f64 = 72.0;
const MARGIN: f64 = 20.0;

/// The room that a layout's text takes, at any spacing.
struct Metrics {
    font: Font,
    /// The least width of a place.
    place: f64,
    /// The room at each side, which holds the labels of folds.
    side: f64,
    /// The height apart from the rows.
    ends: f64,
}

impl Metrics {
    fn of(layout: &Layout) -> Self {
        let size = if layout.breadth <= 16 { 20.0 } else { 16.0 };
        let widths = layout.entries.iter().map(|entry| stacked_width(&entry.value, size));
        Self {
            font: Font { color: INK, size },
            place: widths.fold(0.0, f64::max) + 7.0,
            side: MARGIN + marks::widest_fold_label(layout),
            ends: 2.0 * (size + MARGIN) + layout.open_end.map_or(0.0, |_| ELLIPSIS_ROOM),
        }
    }

    fn size(&self, layout: &Layout, row: f64) -> Size {
        Size {
            width: f64::from(layout.breadth) * self.place + 2.0 * self.side,
            height: layout.rows() as f64 * row + self.ends,
        }
    }
}

pub(super) fn draw(layout: &Layout) -> Scene {
    let mut metrics = Metrics::of(layout);
    metrics.place = metrics.place.max((840.0 / f64::from(layout.breadth)).min(100.0));
    spread(layout, &metrics, metrics.size(layout, ROW))
}

/// Returns `None` if the fractions would crowd each other.
pub(super) fn draw_in(layout: &Layout, size: Size) -> Option<Scene> {
    let metrics = Metrics::of(layout);
    let least = metrics.size(layout, LEAST_ROW);
    // A lone root has no rows to spread, so it is left for the painter to centre.
    let height = if layout.rows() == 0 { least.height } else { size.height };
    (size.width >= least.width && size.height >= least.height)
        .then(|| spread(layout, &metrics, Size { height, ..size }))
}

fn spread(layout: &Layout, metrics: &Metrics, Size { width, height }: Size) -> Scene {
    let &Metrics { font, side, ends, .. } = metrics;
    let row = (height - ends) / layout.rows().max(1) as f64;
    // Spare width goes between the places, and not outside them.
    let span = width - 2.0 * side - metrics.place;
    let place = |entry: &Entry| {
        let x = width / 2.0 + layout.offset(entry, span);
        Point::new(x, MARGIN + font.size + entry.row as f64 * row)
    };

    let mut scene = Scene::new(width, height);
    let reach = font.size + 4.0;
    for entry in &layout.entries {
        let centre = place(entry);
        let head = centre.moved(0.0, -reach);
        if let Some(parent) = entry.parent {
            let foot = place(&layout.entries[parent]).moved(0.0, reach);
            marks::draw_edge(&mut scene, [foot, head], entry);
        }
        if let Some(run) = &entry.fold {
            // The label stands outside the column that the run ends in, where no edge passes.
            let label = marks::fold_label(run);
            let offset = 14.0 + text_width(&label, FOLD_FONT.size) / 2.0;
            let offset = if run.direction == Direction::Left { -offset } else { offset };
            scene.text(label, head.moved(offset, -16.0), FOLD_FONT);
        }
        if entry.is_highlighted {
            let width = stacked_width(&entry.value, font.size) + 8.0;
            marks::highlight(&mut scene, Rect::around(centre, width, 2.0 * reach));
        }
        scene.stacked(&entry.value, centre, font);
    }
    if let Some(last) = layout.open_end {
        let foot = place(&layout.entries[last]).moved(0.0, reach);
        marks::draw_ellipsis(&mut scene, [foot, foot.moved(0.0, 20.0)], foot.moved(0.0, 32.0));
    }
    scene
}
