//! The lines, markers and labels of an error plot.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

use super::cloud;
use super::series::Series;
use super::view::{HURWITZ, View};
use crate::plot::axes::Axes;
use crate::plot::chart::Chart;
use crate::plot::color::Color;
use crate::plot::font::Font;
use crate::plot::labels::{LABEL_SIZE, Labels};
use crate::plot::legend::{Key, Sample};
use crate::plot::marker::Marker;
use crate::plot::options::Options;
use crate::plot::scene::{Pen, Point, Rect, Scene, Size};
use crate::{Rational, Stair};

/// The area of the frame for each label that it may get.
const AREA_PER_LABEL: f64 = 17_000.0;

/// The most dips of one number that are labelled.
const DIPS: usize = 5;

pub(super) struct Drawing<'a> {
    pub(super) view: View,
    pub(super) series: &'a [Series],
    pub(super) options: &'a Options,
}

impl Drawing<'_> {
    pub(super) fn scene_in(&self, size: Size) -> Option<Scene> {
        let mut keys = Vec::new();
        for (index, series) in self.series.iter().enumerate() {
            keys.push(Key {
                sample: Sample::Series(index, self.options.series_pen(index)),
                label: &series.label,
            });
        }
        let has_hollow = self
            .series
            .iter()
            .flat_map(|series| self.view.shown(series))
            .any(|stair| !stair.is_convergent);
        for (is_shown, marker, label) in [
            (has_hollow || self.view.cloud.is_some(), Marker::Solid, "convergent"),
            (has_hollow, Marker::Hollow, "semiconvergent"),
            (self.view.cloud.is_some(), Marker::Faint, "nearest at each q"),
        ] {
            if is_shown {
                keys.push(Key { sample: Sample::Marker(marker, None), label });
            }
        }
        for guide in self.view.guides() {
            keys.push(Key { sample: Sample::Line(guide.pen), label: guide.label });
        }
        self.draw_in(&self.view.plane(self.series), &keys, size, self.options)
    }

    fn place(&self, axes: &Axes, series: &Series, stair: &Stair) -> Point {
        let height = self.view.height(series, stair.log10_error, stair.log10_den);
        axes.place(self.view.across(stair.log10_den), height)
    }

    fn draw_guides(&self, scene: &mut Scene, axes: &Axes, labels: &mut Labels) {
        // A guide is a curve on a linear axis.
        let pieces = if self.view.is_linear() { 60 } else { 1 };
        for guide in self.view.guides() {
            let point = |piece: u8| {
                let den = self.view.last_decade() * f64::from(piece) / f64::from(pieces);
                axes.place(self.view.across(den), self.view.lifted(guide.level - 2.0 * den, den))
            };
            let points: Vec<Point> = (0..=pieces).map(point).collect();
            labels.avoid_guide(&points);
            scene.line(points, guide.pen);
        }
    }

    /// The convergents that deserve a label, the most telling first. Those are the ones that are
    /// closest for their size.
    fn labelled<'a>(&self, series: &'a Series) -> Vec<&'a Stair> {
        let scaled_error = |stair: &Stair| stair.log10_error + 2.0 * stair.log10_den;
        let mut labelled: Vec<&Stair> =
            series.stairs.iter().filter(|stair| stair.is_convergent).collect();
        if labelled.len() > 4 {
            labelled.retain(|stair| !stair.fraction.is_integer());
        }
        labelled.sort_by(|a, b| scaled_error(a).total_cmp(&scaled_error(b)));
        if self.view.is_scaled {
            // A dip must be seen to pass Hurwitz's level.
            labelled.retain(|stair| scaled_error(stair) < HURWITZ - 0.05);
            labelled.truncate(DIPS);
        } else {
            labelled.retain(|stair| is_short(&stair.fraction));
        }
        labelled
    }
}

impl Chart for Drawing<'_> {
    fn may_leave_a_corner(&self) -> bool {
        self.view.cloud.is_none()
    }

    fn draw_data(&self, scene: &mut Scene, axes: &Axes, labels: &mut Labels) {
        for (index, series) in self.series.iter().enumerate() {
            cloud::draw(scene, axes, labels, self.view, series, index);
        }
        if !self.view.is_scaled {
            self.draw_guides(scene, axes, labels);
        }
        for (index, series) in self.series.iter().enumerate() {
            let marked: Vec<(&Stair, Point)> = self
                .view
                .shown(series)
                .map(|stair| (stair, self.place(axes, series, stair)))
                .collect();
            let mut outline: Vec<Point> = marked.iter().map(|&(_, point)| point).collect();
            if !self.view.is_scaled {
                // A staircase runs on to the bound, unless it has reached the value.
                let bound = axes.place(self.view.across(self.view.decades), 0.0).x;
                outline = staircase(&outline, if series.is_exact() { 0.0 } else { bound });
            }
            labels.avoid_line(&outline);
            // A crowded zigzag needs lighter lines and markers, or it would be one blot.
            let is_crowded = self.view.is_scaled
                && 14.0 * marked.len() as f64 > axes.frame.right - axes.frame.left;
            let pen = self.options.series_pen(index);
            scene.line(outline, if is_crowded { Pen { width: 0.8, ..pen } } else { pen });
            draw_markers(
                scene,
                labels,
                &marked,
                index,
                if is_crowded { Marker::Small } else { Marker::Solid },
            );
        }
        // The golden ratio's points lie along Hurwitz's line, and would hide it.
        if self.view.is_scaled {
            self.draw_guides(scene, axes, labels);
        }
    }

    /// The series take turns, so that each gets its best labels before there are too many.
    fn draw_labels(&self, scene: &mut Scene, axes: &Axes, labels: &mut Labels) {
        let Rect { left, top, right, bottom } = axes.frame;
        let mut wanted = ((right - left) * (bottom - top) / AREA_PER_LABEL).ceil() as usize;
        if self.series.len() > 1 {
            wanted = wanted.min(self.series.len() + 4);
        }
        let labelled: Vec<Vec<&Stair>> =
            self.series.iter().map(|series| self.labelled(series)).collect();
        for turn in 0..labelled.iter().map(Vec::len).max().unwrap_or(0) {
            for (index, series) in self.series.iter().enumerate() {
                let font = Font { color: Color::series(index), size: LABEL_SIZE };
                if wanted > 0
                    && let Some(stair) = labelled[index].get(turn)
                    && labels.try_beside(
                        scene,
                        label(&stair.fraction),
                        self.place(axes, series, stair),
                        font,
                    )
                {
                    wanted -= 1;
                }
            }
        }
    }
}

/// Convergents go on top. A marker that would all but cover one of its kind is left out.
fn draw_markers(
    scene: &mut Scene,
    labels: &mut Labels,
    marked: &[(&Stair, Point)],
    index: usize,
    solid: Marker,
) {
    for marker in [Marker::Hollow, solid] {
        let mut previous: Option<Point> = None;
        for &(stair, point) in marked.iter().rev() {
            if stair.is_convergent != (marker == solid) {
                continue;
            }
            if stair.is_convergent {
                labels.add_point(point);
            }
            if previous.is_none_or(|previous| previous.distance(point) >= 2.0 * marker.radius()) {
                marker.draw(scene, point, Some(index));
                labels.avoid(Rect::around(point, 2.0 * marker.radius(), 2.0 * marker.radius()));
                previous = Some(point);
            }
        }
    }
}

/// Each error holds until the next denominator, and the last until `end`, if that is further on.
fn staircase(points: &[Point], end: f64) -> Vec<Point> {
    let ends = points.iter().skip(1).map(|next| next.x).chain([end]);
    let corners = points
        .iter()
        .zip(ends)
        .flat_map(|(&point, end)| [point, Point::new(end.max(point.x), point.y)]);
    let mut outline: Vec<Point> = corners.collect();
    // Steps too small to see would only swell the file.
    outline.dedup_by(|next, kept| next.distance(*kept) < 0.75);
    outline
}

fn is_short(fraction: &Rational) -> bool {
    fraction.bits() <= 34
}

fn label(fraction: &Rational) -> String {
    if is_short(fraction) {
        fraction.to_string()
    } else {
        format!("q ≈ {:.1e}", Rational::from(fraction.denom()))
    }
}
