//! Ford circles.

mod arcs;
mod circle;
mod window;

use alloc::vec::Vec;

use num_bigint::BigInt;

use super::Picture;
use super::color::{Color, INK};
use super::font::Font;
use super::options::Options;
use super::scene::{Pen, Point, Rect, Scene, Size, stacked_width, written};
use crate::farey::Farey;
use crate::{Error, Interval, Rational};
use circle::Circle;
use window::{Window, radius};

const WIDTH: f64 = 880.0;
const MARGIN: f64 = 8.0;
/// Room for the labels below an axis.
const FOOT: f64 = 50.0;
/// The least room along an axis, and above it.
const LEAST_LENGTH: f64 = 120.0;
const LEAST_HEIGHT: f64 = 40.0;
const LABEL: Font = Font { color: INK, size: 16.0 };

/// A picture of the Ford circles of a Farey sequence.
///
/// Each fraction p/q has a circle of radius 1/(2q²) that rests on the axis at p/q. Two circles
/// touch if and only if their fractions are adjacent in some Farey sequence. Circles that reach into
/// the picture from outside its interval are drawn too, and cut off at its sides.
///
/// ```no_run
/// use mediant::farey::Farey;
/// use mediant::plot::{FordCircles, Picture};
///
/// FordCircles::new(Farey::new(9)?, ..)?.save("ford.png")?;
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct FordCircles {
    window: Window,
    is_arcs: bool,
}

impl FordCircles {
    /// Creates a picture of the terms of `farey` that lie in an interval. Pass `..` for all terms.
    ///
    /// # Errors
    ///
    /// An end of the interval is NaN or infinite, or the interval contains no terms or more than
    /// [`MAX_FORD_CIRCLES`](crate::limits::MAX_FORD_CIRCLES).
    pub fn new(farey: Farey, interval: impl Interval) -> Result<Self, Error> {
        Ok(Self { window: Window::of_farey(farey, interval)?, is_arcs: false })
    }

    /// Creates a picture of the fractions in an interval whose denominators are at most `max_den`.
    /// The interval need not lie between 0 and 1.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new). It is also an error if a numerator or denominator has more than
    /// 40 digits.
    ///
    /// ```
    /// use mediant::plot::{FordCircles, Picture};
    ///
    /// assert!(FordCircles::up_to(120, 3.14..=3.143)?.to_svg()?.contains("355"));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn up_to(max_den: impl Into<BigInt>, interval: impl Interval) -> Result<Self, Error> {
        Ok(Self { window: Window::up_to(max_den.into(), interval)?, is_arcs: false })
    }

    /// Draws the Farey diagram in place of the circles. It has a semicircle between each two
    /// fractions whose circles would touch.
    pub fn arcs(self) -> Self {
        Self { is_arcs: true, ..self }
    }

    /// The room at each side, which holds half of an end's label.
    fn margin(&self, options: &Options) -> f64 {
        let terms = &self.window.terms;
        let ends =
            [terms.first(), terms.last()].into_iter().flatten().filter(|_| options.has_labels);
        MARGIN
            + ends.map(|term| stacked_width(&written(term), LABEL.size) / 2.0).fold(0.0, f64::max)
    }

    /// The height that shows each circle whole, or the widest arc, on an axis of this length.
    fn full_height(&self, length: f64) -> f64 {
        let all = self.window.terms.iter().chain(&self.window.outer_terms);
        let simplest = all.min_by(|a, b| a.cmp_simplicity(b)).expect("there is a term");
        let diameter = 2.0 * self.window.share(&radius(simplest));
        let share =
            if self.is_arcs { self.window.share(&Rational::ONE).min(1.0) / 2.0 } else { diameter };
        (share * length + 4.0).max(LEAST_HEIGHT)
    }

    /// Draws what lies in the frame, with an axis along its bottom. The window's first end is at
    /// `start`, and it is `length` long.
    fn draw_row(&self, scene: &mut Scene, frame: Rect, start: f64, length: f64, options: &Options) {
        let x = |term: &Rational| start + self.window.place(term) * length;
        let mut terms = self.window.simplest_first();
        if self.is_arcs {
            arcs::draw(scene, &self.window, frame, &x);
        } else {
            let mut all: Vec<&Rational> =
                terms.iter().copied().chain(&self.window.outer_terms).collect();
            all.sort_by(|a, b| a.cmp_simplicity(b));
            for (index, same_den) in all.chunk_by(|a, b| a.denom() == b.denom()).enumerate() {
                let color = Color::series([0, 5, 2, 3, 1][index % 5]);
                for &term in same_den {
                    let circle =
                        Circle { x: x(term), radius: self.window.share(&radius(term)) * length };
                    if circle.draw(scene, frame, color) && options.has_labels {
                        circle.label(scene, frame, term);
                    }
                }
            }
        }

        let (axis, pen) = (frame.bottom, Pen::solid(INK, 1.0));
        // Half a pixel keeps a term on the frame's side from being lost to rounding.
        terms.retain(|term| options.has_labels && frame.distance(Point::new(x(term), axis)) < 0.5);
        let mut labels: Vec<Rect> = Vec::new();
        for term in terms {
            let (foot, term) = (Point::new(x(term), axis), written(term));
            let label = Rect::around(foot, stacked_width(&term, LABEL.size) + 5.0, 1.0);
            let is_inside = 0.0 < label.left && label.right < scene.width;
            if is_inside && !labels.iter().any(|other| other.overlaps(&label)) {
                labels.push(label);
                scene.stacked(&term, foot.moved(0.0, 25.0), LABEL);
                scene.line([foot, foot.moved(0.0, 5.0)], pen);
            }
        }
        scene.line([Point::new(frame.left, axis), Point::new(frame.right, axis)], pen);
    }
}

impl Picture for FordCircles {
    fn natural_size(&self, options: &Options) -> Result<Size, Error> {
        let length = WIDTH - 2.0 * self.margin(options);
        Ok(Size {
            width: WIDTH,
            height: MARGIN + self.full_height(length).min(0.55 * length) + foot(options),
        })
    }

    /// The axis is cut into equal rows, if one would not fill the height.
    fn scene_in(
        &self,
        Size { width, height }: Size,
        options: &Options,
    ) -> Result<Option<Scene>, Error> {
        let margin = self.margin(options);
        let length = width - 2.0 * margin;
        let room = |rows: u32| height / f64::from(rows) - MARGIN - foot(options);
        if length < LEAST_LENGTH || room(1) < LEAST_HEIGHT {
            return Ok(None);
        }
        // Circles must stay round, so only a longer axis makes them taller.
        let full_height = |rows: u32| self.full_height(f64::from(rows) * length);
        let mut rows = 1;
        while self.window.terms.len() > 1
            && full_height(rows) < 0.72 * room(rows)
            && room(rows + 1) >= LEAST_HEIGHT
        {
            rows += 1;
        }
        let height = room(rows).min(full_height(rows));
        let pitch = MARGIN + height + foot(options);
        let mut scene = Scene::new(width, f64::from(rows) * pitch);
        for row in (0..rows).map(f64::from) {
            let top = MARGIN + row * pitch;
            let frame = Rect { left: margin, top, right: width - margin, bottom: top + height };
            self.draw_row(
                &mut scene,
                frame,
                margin - row * length,
                f64::from(rows) * length,
                options,
            );
        }
        Ok(Some(scene))
    }
}

fn foot(options: &Options) -> f64 {
    if options.has_labels { FOOT } else { MARGIN }
}
