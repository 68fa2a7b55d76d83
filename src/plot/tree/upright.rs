//! A tree that grows downward, in stacked fractions.

use alloc::{format, string::String};

use super::layout::{Entry, Layout, Mark};
use super::marks::{self, ELLIPSIS_ROOM, FAINT_PEN, FOLD_FONT, MARGIN, PATH_COLOR};
use crate::plot::color::INK;
use crate::plot::font::{Font, text_width};
use crate::plot::options::Options;
use crate::plot::scene::{Point, Rect, Scene, Size, stacked_width};
use crate::stern_brocot::Direction;

/// The height that an edge has at the natural size, and at least. The least holds a fold's label.
const EDGE: f64 = 32.0;
const LEAST_EDGE: f64 = 16.0;
const DOT_RADIUS: f64 = 2.5;

/// The room that a layout's text takes, at any spacing.
struct Metrics {
    /// With none, the nodes are dots.
    font: Option<Font>,
    /// Half the height of a node.
    reach: f64,
    /// The least width of a place.
    place: f64,
    /// The room at each side, into which the labels of folds may reach.
    left: f64,
    right: f64,
    /// The room above the middle of the first row, and below that of the last.
    top: f64,
    bottom: f64,
}

impl Metrics {
    fn of(layout: &Layout, options: &Options) -> Self {
        let ellipsis = layout.open_end.map_or(0.0, |_| ELLIPSIS_ROOM);
        if !options.has_labels {
            let top = MARGIN + DOT_RADIUS;
            return Self {
                font: None,
                reach: 0.0,
                place: 2.0 * DOT_RADIUS + 1.0,
                left: MARGIN,
                right: MARGIN,
                top,
                bottom: top + ellipsis,
            };
        }
        let size = if layout.breadth < 20.0 { 18.0 } else { 16.0 };
        let widths = layout.entries.iter().map(|entry| stacked_width(&entry.value, size));
        let place = widths.fold(0.0, f64::max) + 7.0;
        let (mut left, mut right) = (MARGIN, MARGIN);
        for entry in &layout.entries {
            if let (Some(run), Some(label)) = (&entry.fold, fold_label(entry)) {
                let (side, share) = match run.direction {
                    Direction::Left => (&mut left, entry.across),
                    Direction::Right => (&mut right, 1.0 - entry.across),
                };
                let room = (share * (layout.breadth - 1.0) + 0.5) * place;
                *side = side.max(2.0 * MARGIN + text_width(&label, FOLD_FONT.size) - room);
            }
        }
        let reach = size + 2.0;
        Self {
            font: Some(Font { color: INK, size }),
            reach,
            place,
            left,
            right,
            top: MARGIN + marks::key_height(layout) + reach,
            bottom: MARGIN + ellipsis + reach,
        }
    }

    fn size(&self, layout: &Layout, place: f64, edge: f64) -> Size {
        Size {
            width: layout.breadth * place + self.left + self.right,
            height: layout.rows() as f64 * (2.0 * self.reach + edge) + self.top + self.bottom,
        }
    }
}

pub(super) fn natural_size(layout: &Layout, options: &Options) -> Size {
    let metrics = Metrics::of(layout, options);
    let edge = if options.has_labels { EDGE } else { 2.0 * EDGE };
    metrics.size(layout, metrics.place.max((840.0 / layout.breadth).min(100.0)), edge)
}

/// Returns `None` if the fractions would crowd each other.
pub(super) fn draw_in(
    layout: &Layout,
    Size { width, height }: Size,
    options: &Options,
) -> Option<Scene> {
    let metrics = Metrics::of(layout, options);
    let least = metrics.size(layout, metrics.place, LEAST_EDGE);
    if width < least.width || height < least.height {
        return None;
    }
    // A lone root has no rows to spread, so it is left for the painter to centre.
    let mut scene = Scene::new(width, if layout.rows() == 0 { least.height } else { height });
    let pitch = (scene.height - metrics.top - metrics.bottom) / layout.rows().max(1) as f64;
    // Spare width goes between the places, and not outside them.
    let span = width - metrics.left - metrics.right - metrics.place;
    let centre = |index: usize| {
        let Entry { across, row, .. } = layout.entries[index];
        Point::new(
            metrics.left + metrics.place / 2.0 + across * span,
            metrics.top + row as f64 * pitch,
        )
    };
    let head = |index: usize| centre(index).moved(0.0, -metrics.reach);
    let foot = |index: usize| centre(index).moved(0.0, metrics.reach);

    for edge in &layout.faint_edges {
        scene.line([foot(edge.from), head(edge.to)], FAINT_PEN);
    }
    for (index, entry) in layout.entries.iter().enumerate() {
        if let Some(parent) = entry.parent {
            marks::draw_edge(&mut scene, [foot(parent), head(index)], entry);
        }
    }
    for (index, entry) in layout.entries.iter().enumerate() {
        match metrics.font {
            Some(font) => draw_node(&mut scene, entry, centre(index), font),
            None => draw_dot(&mut scene, entry.mark, centre(index)),
        }
    }
    if let Some(last) = layout.open_end {
        marks::draw_ellipsis(&mut scene, foot(last), foot(last).moved(0.0, 1.0));
    }
    if options.has_labels {
        marks::draw_key(&mut scene, layout);
    }
    Some(scene)
}

fn draw_node(scene: &mut Scene, entry: &Entry, centre: Point, font: Font) {
    let area =
        Rect::around(centre, stacked_width(&entry.value, font.size) + 6.0, 2.0 * font.size + 4.0);
    marks::draw_mark(scene, area, entry.mark);
    scene.stacked(&entry.value, centre, font);
    if let (Some(run), Some(label)) = (&entry.fold, fold_label(entry)) {
        // The label stands past the end of the fold, where no edge passes.
        let offset = 8.0 + text_width(&label, FOLD_FONT.size) / 2.0;
        let offset = if run.direction == Direction::Left { -offset } else { offset };
        scene.text(
            label,
            Point::new(centre.x + offset, area.top - LEAST_EDGE / 2.0 - 1.0),
            FOLD_FONT,
        );
    }
}

fn draw_dot(scene: &mut Scene, mark: Mark, centre: Point) {
    match mark {
        Mark::Plain => scene.disc(centre, DOT_RADIUS, INK),
        Mark::OnPath => scene.disc(centre, DOT_RADIUS, PATH_COLOR),
        Mark::Convergent => scene.disc(centre, 2.0 * DOT_RADIUS, PATH_COLOR),
    }
}

fn fold_label(entry: &Entry) -> Option<String> {
    let run = entry.fold.as_ref()?;
    Some(format!(
        "{} steps {}",
        run.length,
        if run.direction == Direction::Left { "left" } else { "right" }
    ))
}
