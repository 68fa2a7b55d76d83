//! A tree in stacked fractions.

use alloc::{format, string::String};

use super::layout::{Entry, Layout};
use crate::plot::scene::{GREY, INK, PALETTE, Pen, Point, Scene, Shape, stacked_width, tint};
use crate::plot::text::{Font, text_width};
use crate::stern_brocot::{Direction, Run};

const ROW: f64 = 84.0;
const MARGIN: f64 = 20.0;
const ELLIPSIS_ROOM: f64 = 44.0;
const PATH_PEN: Pen = Pen { color: PALETTE[1], width: 3.0 };
const FOLD_FONT: Font = Font { color: PALETTE[1], size: 16.0 };

pub(super) fn draw(Layout { entries, breadth, open_end }: &Layout) -> Scene {
    let (places, size) = (f64::from(*breadth), if *breadth <= 16 { 20.0 } else { 16.0 });
    let widest = entries.iter().map(|entry| stacked_width(&entry.value, size)).fold(0.0, f64::max);
    let breadth = places * (widest + 7.0).max((840.0 / places).min(100.0));
    let fold_labels = entries.iter().filter_map(|entry| entry.fold.as_ref().map(fold_label));
    let margin =
        MARGIN + fold_labels.map(|label| text_width(&label, FOLD_FONT.size)).fold(0.0, f64::max);
    let rows = entries.last().map_or(0, |entry| entry.row) as f64;
    let height = rows * ROW + 2.0 * (size + MARGIN) + open_end.map_or(0.0, |_| ELLIPSIS_ROOM);
    let mut scene = Scene::new(breadth + 2.0 * margin, height);
    let place = |entry: &Entry| {
        Point::new(margin + entry.across * breadth, MARGIN + size + entry.row as f64 * ROW)
    };

    let reach = size + 4.0;
    for entry in entries {
        let centre = place(entry);
        if let Some(parent) = entry.parent {
            draw_edge(
                &mut scene,
                [place(&entries[parent]).moved(0.0, reach), centre.moved(0.0, -reach)],
                entry,
            );
        }
        if entry.is_highlighted {
            let half = stacked_width(&entry.value, size) / 2.0 + 4.0;
            let corners = [(-half, -reach), (half, -reach), (half, reach), (-half, reach)];
            let corners = corners.map(|(dx, dy)| centre.moved(dx, dy)).into();
            scene.shapes.push(Shape::Polygon(corners, tint(PATH_PEN.color, 0.25)));
        }
        scene.stacked(&entry.value, centre, Font { color: INK, size });
    }
    if let &Some(last) = open_end {
        let foot = place(&entries[last]).moved(0.0, reach);
        scene.line([foot, foot.moved(0.0, 20.0)], PATH_PEN);
        // Dots and not a character, so that the text of a whole tree is just its fractions.
        for across in [-9.0, 0.0, 9.0] {
            scene.disc(foot.moved(across, 32.0), 2.25, PATH_PEN.color);
        }
    }
    scene
}

fn draw_edge(scene: &mut Scene, [from, to]: [Point; 2], entry: &Entry) {
    let Some(run) = &entry.fold else {
        return scene.line(
            [from, to],
            if entry.is_highlighted { PATH_PEN } else { Pen { color: GREY, width: 1.0 } },
        );
    };
    scene.dashed(from, to, 5.0, PATH_PEN);
    // The label stands outside the column that the run ends in, where no edge passes.
    let label = fold_label(run);
    let offset = 14.0 + text_width(&label, FOLD_FONT.size) / 2.0;
    scene.text(
        label,
        to.moved(if run.direction == Direction::Left { -offset } else { offset }, -16.0),
        FOLD_FONT,
    );
}

fn fold_label(Run { direction, length }: &Run) -> String {
    format!("{length} steps {}", if *direction == Direction::Left { "left" } else { "right" })
}
