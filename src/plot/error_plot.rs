//! Approximation error against denominator.

pub(super) mod guides;
mod view;

use alloc::{format, string::String, vec::Vec};

use num_bigint::BigInt;

use super::Picture;
use super::axes::{Axes, LABEL};
use super::labels::Labels;
use super::legend::{self, Key, Marker};
use super::scene::{PALETTE, Pen, Point, Rect, Scene, Size};
use super::text::Font;
use crate::limits::MAX_PLOT_SERIES;
use crate::{Approx, Error, ErrorKind, Rational, Real, Stair};
use guides::GUIDE_PEN;
use view::View;

const WIDTH: f64 = 880.0;
const FRAME_HEIGHT: f64 = 430.0;
const LEAST_WIDTH: f64 = 320.0;
const LEAST_FRAME_HEIGHT: f64 = 100.0;
/// Room below the log axis for an error of zero.
const EXACT_BAND: f64 = 36.0;
/// Room for the labels of the horizontal axis.
const FOOT: f64 = 66.0;

/// A log–log plot of approximation error against denominator, for one number or several.
///
/// Each point is a best approximation p/q. Convergents have solid markers, and are labelled where
/// there is room. Semiconvergents have hollow markers. An error of exactly zero is drawn in a
/// separate row.
///
/// Two dashed lines serve as guides. The error of every convergent is below 1/q². For an irrational
/// number, infinitely many are also below 1/(√5 q²).
///
/// To get the data without the picture, use [`Approx::staircase`].
#[derive(Clone, Debug)]
#[must_use]
pub struct ErrorPlot {
    max_den: BigInt,
    series: Vec<Series>,
    view: View,
}

#[derive(Clone, Debug)]
struct Series {
    label: String,
    stairs: Vec<Stair>,
}

impl ErrorPlot {
    /// Creates an empty plot for denominators up to `max_den`.
    pub fn new(max_den: impl Into<BigInt>) -> Self {
        Self { max_den: max_den.into(), series: Vec::new(), view: View::Error }
    }

    /// Adds the number `x` to the plot. `label` names it in the legend.
    ///
    /// # Errors
    ///
    /// As for [`Approx::staircase`]. It is also an error if the plot already has
    /// [`MAX_PLOT_SERIES`] numbers.
    pub fn series(mut self, label: &str, x: impl Real) -> Result<Self, Error> {
        if self.series.len() == MAX_PLOT_SERIES {
            let message =
                format!("a plot is at its limit of {MAX_PLOT_SERIES} numbers; start another");
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        let stairs = Approx::new().max_den(self.max_den.clone()).staircase(x)?;
        self.series.push(Series { label: legend::printable(label), stairs });
        Ok(self)
    }

    /// Plots q²·|error| instead of the error, for the convergents only. This view stays readable
    /// however large `max_den` is.
    ///
    /// An unusually good approximation shows as a dip, and the deepest dips are labelled. By
    /// Hurwitz's theorem, every irrational number dips below 1/√5 infinitely often. The points of
    /// the golden ratio converge to that level.
    pub fn scaled(self) -> Self {
        Self { view: View::Scaled, ..self }
    }

    fn axes(&self, frame: Rect) -> Axes {
        let decades = Rational::from(self.max_den.clone()).log10().max(1.0);
        let heights =
            self.stairs().map(|stair| self.view.height(stair)).filter(|height| height.is_finite());
        let lowest = heights.fold(self.view.lowest(decades), f64::min);
        Axes {
            frame,
            across: -0.05 * decades..=1.02 * decades,
            up: self.view.room_below() * lowest..=-0.03 * lowest,
        }
    }

    fn stairs(&self) -> impl Iterator<Item = &Stair> {
        self.series.iter().flat_map(|series| self.view.shown(&series.stairs))
    }

    fn has_exact(&self) -> bool {
        self.stairs().any(|stair| stair.log10_error.is_infinite())
    }

    /// The room that the row of exact values takes below the frame.
    fn exact_band(&self) -> f64 {
        if self.has_exact() { EXACT_BAND } else { 0.0 }
    }

    /// A scene that holds just the legend, and ends where the frame will start.
    fn heading(&self, width: f64) -> Scene {
        let mut scene = Scene::new(width, 0.0);
        let series_keys =
            self.series.iter().enumerate().map(|(index, series)| Key::Series(index, &series.label));
        scene.height = legend::draw(&mut scene, series_keys.chain(self.view.keys())) + 44.0;
        scene
    }

    /// Adds the plot below a heading.
    fn complete(&self, mut scene: Scene, frame_height: f64) -> Scene {
        let (top, right) = (scene.height, scene.width - 40.0);
        let axes = self.axes(Rect { left: 100.0, top, right, bottom: top + frame_height });
        let baseline = axes.frame.bottom + self.exact_band();
        let exact_row = baseline - 0.4 * EXACT_BAND;
        scene.height = baseline + FOOT;

        axes.draw(&mut scene, baseline);
        scene.text(self.view.title(), Point::new(axes.frame.left, top - 18.0), LABEL);
        scene.text(
            "denominator q",
            Point::new(axes.frame.left.midpoint(axes.frame.right), baseline + 45.0),
            LABEL,
        );
        if self.has_exact() {
            axes.label_left(&mut scene, "exact", exact_row);
        }

        let place = |stair: &Stair| {
            let point = axes.place(stair.log10_den, self.view.height(stair));
            Point::new(point.x, point.y.min(exact_row.max(axes.frame.bottom)))
        };
        let convergents = self.stairs().filter(|stair| stair.is_convergent).map(place).collect();
        let mut labels =
            Labels::new(Rect { bottom: baseline, right: scene.width, ..axes.frame }, convergents);
        let last_decade = Rational::from(self.max_den.clone()).log10().max(0.0);
        for guide in self.view.guides() {
            let at = |decade: f64| {
                axes.place(
                    decade,
                    self.view.lifted(-2.0 * decade - guide.divisor_squared.log10() / 2.0, decade),
                )
            };
            scene.dashed(at(0.0), at(last_decade.max(1.0)), guide.dash, GUIDE_PEN);
            labels.avoid_line(at(0.0), at(last_decade.max(1.0)));
        }
        for (index, series) in self.series.iter().enumerate() {
            let points: Vec<Point> = self.view.shown(&series.stairs).map(place).collect();
            let outline = match self.view {
                View::Error => {
                    staircase(&points, axes.place(series.last_decade(last_decade), 0.0).x)
                }
                View::Scaled => points.clone(),
            };
            for pair in outline.windows(2) {
                scene.line(pair, Pen { color: PALETTE[index], width: 1.5 });
                labels.avoid_line(pair[0], pair[1]);
            }
            let marked: Vec<_> = self.view.shown(&series.stairs).zip(points).collect();
            draw_markers(&mut scene, &mut labels, &marked, index);
        }
        for (series, color) in self.series.iter().zip(PALETTE) {
            for stair in self.view.labelled(&series.stairs) {
                labels.try_place(
                    &mut scene,
                    view::label(stair),
                    place(stair),
                    Font { color, size: 15.0 },
                );
            }
        }
        scene
    }
}

impl Picture for ErrorPlot {
    fn scene(&self) -> Result<Scene, Error> {
        Ok(self.complete(self.heading(WIDTH), FRAME_HEIGHT))
    }

    fn scene_in(&self, Size { width, height }: Size) -> Result<Option<Scene>, Error> {
        let keys = self.series.iter().map(|series| legend::least_width(&series.label));
        let heading = self.heading(width);
        let frame_height = height - heading.height - self.exact_band() - FOOT;
        let fits = width >= keys.fold(LEAST_WIDTH, f64::max) && frame_height >= LEAST_FRAME_HEIGHT;
        Ok(fits.then(|| self.complete(heading, frame_height)))
    }
}

impl Series {
    /// A staircase runs on to the bound, unless it has reached the value.
    fn last_decade(&self, of_bound: f64) -> f64 {
        self.stairs
            .last()
            .filter(|stair| stair.side.is_eq())
            .map_or(of_bound, |stair| stair.log10_den)
    }
}

/// Convergents go on top. A marker that would all but cover one of its kind is left out.
fn draw_markers(scene: &mut Scene, labels: &mut Labels, marked: &[(&Stair, Point)], index: usize) {
    for marker in [Marker::Semiconvergent, Marker::Convergent] {
        let mut previous: Option<Point> = None;
        for &(stair, point) in marked.iter().rev() {
            let is_clear =
                previous.is_none_or(|previous| previous.distance(point) >= 1.5 * marker.radius());
            if stair.is_convergent == (marker == Marker::Convergent) && is_clear {
                marker.draw(scene, point, Some(index));
                labels.avoid(Rect::around(point, 2.0 * marker.radius(), 2.0 * marker.radius()));
                previous = Some(point);
            }
        }
    }
}

/// Each error holds until the next denominator, and the last until `end`.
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
