//! The error of the nearest fraction at every denominator.

use alloc::{vec, vec::Vec};

use super::series::Series;
use super::view::View;
use crate::every_denominator;
use crate::interrupt::with_checkpoints;
use crate::plot::axes::Axes;
use crate::plot::color::Color;
use crate::plot::labels::Labels;
use crate::plot::marker::Marker;
use crate::plot::scene::{Pen, Point, Rect, Scene, Shape};

/// The side of a square that is filled if it holds any point.
const SPOT: f64 = 2.0;

/// Draws nothing unless the view shows every denominator.
pub(super) fn draw(
    scene: &mut Scene,
    axes: &Axes,
    labels: &mut Labels,
    view: View,
    series: &Series,
    index: usize,
) {
    let Some(max_den) = view.cloud else { return };
    let nearest = every_denominator(&series.value, max_den).into_iter().flatten().flatten();
    let points = with_checkpoints(nearest).zip(1u32..).map(|(nearest, den)| {
        let log10_den = f64::from(den).log10();
        axes.place(view.across(log10_den), view.height(series, nearest.log10_error(), log10_den))
    });
    if !view.is_linear() {
        let spots = occupied_spots(points, scene.width, scene.height);
        spots.iter().for_each(|&spot| labels.avoid_guide_area(spot));
        return scene.shapes.push(Shape::Rects(spots, Color::series(index).tint(0.35)));
    }
    // A stem leads the eye from each point to its denominator.
    for point in points {
        scene.line(
            [point, Point::new(point.x, axes.baseline)],
            Pen::solid(Color::series(index).tint(0.25), 0.8),
        );
        Marker::Faint.draw(scene, point, Some(index));
        labels.avoid(Rect::around(
            point,
            2.0 * Marker::Faint.radius(),
            2.0 * Marker::Faint.radius(),
        ));
    }
}

/// Millions of points make a few thousand rectangles, since neighbours in a column are joined.
fn occupied_spots(points: impl Iterator<Item = Point>, width: f64, height: f64) -> Vec<Rect> {
    let [columns, rows] = [width, height].map(|length| (length / SPOT) as usize + 1);
    let mut is_occupied = vec![false; columns * rows];
    for Point { x, y } in points {
        is_occupied[(x / SPOT) as usize * rows + (y / SPOT) as usize] = true;
    }
    let mut spots = Vec::new();
    for (index, column) in is_occupied.chunks(rows).enumerate() {
        let (left, mut top) = (index as f64 * SPOT, 0.0);
        for stretch in column.chunk_by(|a, b| a == b) {
            let bottom = top + stretch.len() as f64 * SPOT;
            if stretch[0] {
                spots.push(Rect { left, top, right: left + SPOT, bottom });
            }
            top = bottom;
        }
    }
    spots
}
