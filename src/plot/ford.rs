//! Ford circles.

mod circle;

use alloc::{format, vec::Vec};

use num_bigint::BigInt;

use super::Picture;
use super::scene::{INK, PALETTE, Pen, Point, Rect, Scene, Size, short_enough, stacked_width};
use super::text::Font;
use crate::farey::Farey;
use crate::limits::MAX_FORD_CIRCLES;
use crate::{Error, ErrorKind, Interval, Rational, fractions_in};
use circle::Circle;

const WIDTH: f64 = 880.0;
const TOP: f64 = 16.0;
/// Room for the labels below an axis.
const FOOT: f64 = 58.0;
/// The least room along an axis, and above it.
const LEAST_LENGTH: f64 = 120.0;
const LEAST_HEIGHT: f64 = 40.0;
const LABEL: Font = Font { color: INK, size: 16.0 };
/// Longer labels at the ends would leave the circles no room.
const MOST_DIGITS: u32 = 40;

/// A picture of the Ford circles of a Farey sequence.
///
/// Each fraction p/q has a circle of radius 1/(2q²) that rests on the axis at p/q. Two circles
/// touch if and only if their fractions are adjacent in some Farey sequence.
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
    /// In increasing order, and at least one.
    terms: Vec<Rational>,
}

impl FordCircles {
    /// Creates a picture of the terms of `farey` that lie in an interval. Pass `..` for all terms.
    ///
    /// # Errors
    ///
    /// An end of the interval is NaN or infinite, or the interval contains no terms or more than
    /// [`MAX_FORD_CIRCLES`].
    pub fn new(farey: Farey, interval: impl Interval) -> Result<Self, Error> {
        Self::of(farey.range(interval)?.take(MAX_FORD_CIRCLES + 1).collect(), &farey.order().into())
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
        let (max_den, mut terms) = (max_den.into(), Vec::new());
        for term in fractions_in(interval)?.take(MAX_FORD_CIRCLES + 1) {
            match term? {
                term if term.denom() > max_den => break,
                term => terms.push(short_enough(term, MOST_DIGITS)?),
            }
        }
        terms.sort();
        Self::of(terms, &max_den.into())
    }

    fn of(terms: Vec<Rational>, order: &Rational) -> Result<Self, Error> {
        let order = order.brief();
        if terms.is_empty() {
            let message =
                format!("the range holds no term of order {order}; widen it or raise the order");
            return Err(Error::new(ErrorKind::EmptyInterval, message));
        }
        if terms.len() > MAX_FORD_CIRCLES {
            let message = format!(
                "order {order} is past the limit of {MAX_FORD_CIRCLES} circles; \
                 lower it or narrow the range"
            );
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        Ok(Self { terms })
    }

    /// The circles in pixels, largest first. The terms' differences are taken exactly, since a
    /// narrow range of a high order is one point to a double.
    fn circles(&self, left: f64, right: f64) -> Vec<Circle<'_>> {
        let radius = |term: &Rational| Rational::from(term.denom().pow(2) * 2u8).recip();
        let (first, last) = (&self.terms[0], &self.terms[self.terms.len() - 1]);
        let padding = if first == last { radius(first) * 2 } else { Rational::ZERO };
        let (start, span) = (first - &padding, last - first + padding * 2);
        let pixels = |length: Rational| (length / &span).to_f64() * (right - left);
        let circle =
            |term| Circle { term, x: left + pixels(term - &start), radius: pixels(radius(term)) };
        let mut circles: Vec<Circle> = self.terms.iter().map(circle).collect();
        circles.sort_by(|a, b| a.term.cmp_simplicity(b.term));
        circles
    }

    /// The room at each side, which holds half of an end's label.
    fn margin(&self) -> f64 {
        let ends = [self.terms.first(), self.terms.last()].into_iter().flatten();
        ends.map(|term| stacked_width(term, LABEL.size) / 2.0 + 12.0).fold(30.0, f64::max)
    }

    /// The height that shows every circle whole, on an axis of this length.
    fn full_height(&self, length: f64) -> f64 {
        (2.0 * self.circles(0.0, length)[0].radius + 4.0).max(LEAST_HEIGHT)
    }

    /// Cuts the axis into `rows` equal parts, and shows the circles to `height` above each.
    fn in_rows(&self, width: f64, rows: u32, height: f64) -> Scene {
        let (margin, pitch) = (self.margin(), TOP + height + FOOT);
        let length = width - 2.0 * margin;
        let mut scene = Scene::new(width, f64::from(rows) * pitch);
        for row in 0..rows {
            let (before, after) = (f64::from(row), f64::from(rows - 1 - row));
            let circles = self.circles(margin - before * length, width - margin + after * length);
            let top = TOP + before * pitch;
            let frame = Rect { left: margin, top, right: width - margin, bottom: top + height };
            draw_row(&mut scene, &circles, frame);
        }
        scene
    }
}

impl Picture for FordCircles {
    fn scene(&self) -> Result<Scene, Error> {
        let length = WIDTH - 2.0 * self.margin();
        Ok(self.in_rows(WIDTH, 1, self.full_height(length).min(0.55 * length)))
    }

    fn scene_in(&self, Size { width, height }: Size) -> Result<Option<Scene>, Error> {
        let length = width - 2.0 * self.margin();
        let room = |rows: u32| height / f64::from(rows) - TOP - FOOT;
        if length < LEAST_LENGTH || room(1) < LEAST_HEIGHT {
            return Ok(None);
        }
        // Circles must stay round, so only a longer axis makes them taller.
        let full_height = |rows: u32| self.full_height(f64::from(rows) * length);
        let mut rows = 1;
        while self.terms.len() > 1
            && full_height(rows) < 0.9 * room(rows)
            && room(rows + 1) >= LEAST_HEIGHT
        {
            rows += 1;
        }
        Ok(Some(self.in_rows(width, rows, room(rows).min(full_height(rows)))))
    }
}

/// Draws what lies in the frame, with an axis along its bottom.
fn draw_row(scene: &mut Scene, circles: &[Circle], frame: Rect) {
    let (axis, pen) = (frame.bottom, Pen::solid(INK, 1.0));
    let mut labels: Vec<Rect> = Vec::new();
    let mut dens = 0;
    for (index, circle) in circles.iter().enumerate() {
        dens += usize::from(index > 0 && circles[index - 1].term.denom() != circle.term.denom());
        // Half a pixel keeps a term on the frame's side from being lost to rounding.
        let distance = frame.distance(Point::new(circle.x, axis));
        let rests_here = distance < 0.5;
        if rests_here || distance < circle.radius - 1.0 {
            circle.draw(scene, frame, PALETTE[[0, 5, 2, 3, 1][dens % 5]]);
        }

        let centre = Point::new(circle.x, axis + 30.0);
        let label = Rect::around(centre, stacked_width(circle.term, LABEL.size) + 5.0, 1.0);
        let is_inside = rests_here && 0.0 < label.left && label.right < scene.width;
        if is_inside && !labels.iter().any(|other| other.overlaps(&label)) {
            labels.push(label);
            scene.stacked(circle.term, centre, LABEL);
            scene.line([Point::new(circle.x, axis), Point::new(circle.x, axis + 7.0)], pen);
        }
    }
    scene.line([Point::new(frame.left, axis), Point::new(frame.right, axis)], pen);
}
