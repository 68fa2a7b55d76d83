//! Ford circles.

use alloc::{format, vec::Vec};

use num_bigint::BigInt;

use super::Picture;
use super::scene::{
    INK, PALETTE, Pen, Point, Rect, Scene, Shape, short_enough, stacked_width, tint,
};
use super::text::Font;
use crate::farey::Farey;
use crate::limits::MAX_FORD_CIRCLES;
use crate::{Error, ErrorKind, Interval, Rational, fractions_in};

const WIDTH: f64 = 880.0;
const TOP: f64 = 16.0;
const LABEL: Font = Font { color: INK, size: 16.0 };
/// Longer labels at the ends would leave the circles no room.
const MOST_DIGITS: u32 = 40;

/// The Ford circles of a Farey sequence: at each term p/q, a circle of radius 1/(2q²) that rests
/// on the axis. Two circles touch just when their fractions are Farey neighbours at some order.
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

struct Circle<'a> {
    term: &'a Rational,
    /// Where it touches the axis.
    x: f64,
    radius: f64,
}

impl FordCircles {
    /// Takes the terms of `farey` in an interval, which is `..` for all.
    ///
    /// # Errors
    ///
    /// An end is NaN or infinite, or there are no terms or more than [`MAX_FORD_CIRCLES`].
    pub fn new(farey: Farey, interval: impl Interval) -> Result<Self, Error> {
        Self::of(farey.range(interval)?.take(MAX_FORD_CIRCLES + 1).collect(), &farey.order().into())
    }

    /// Takes the fractions up to a denominator in an interval, which may lie anywhere on the line.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new), or a fraction has more than 40 digits in a part.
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
}

impl Picture for FordCircles {
    fn scene(&self) -> Result<Scene, Error> {
        let ends = [self.terms.first(), self.terms.last()].into_iter().flatten();
        let margin =
            ends.map(|term| stacked_width(term, LABEL.size) / 2.0 + 12.0).fold(30.0, f64::max);
        let circles = self.circles(margin, WIDTH - margin);
        let axis = TOP + (2.0 * circles[0].radius + 4.0).clamp(40.0, 0.55 * (WIDTH - 2.0 * margin));
        let frame = Rect { left: margin, top: TOP, right: WIDTH - margin, bottom: axis };
        let mut scene = Scene::new(WIDTH, axis + 58.0);

        let mut labels: Vec<Rect> = Vec::new();
        let mut dens = 0;
        for (index, circle) in circles.iter().enumerate() {
            dens +=
                usize::from(index > 0 && circles[index - 1].term.denom() != circle.term.denom());
            circle.draw(&mut scene, frame, [0, 5, 2, 3, 1][dens % 5]);

            let centre = Point::new(circle.x, axis + 30.0);
            let label = Rect::around(centre, stacked_width(circle.term, LABEL.size) + 5.0, 1.0);
            let is_inside = 0.0 < label.left && label.right < WIDTH;
            if is_inside && !labels.iter().any(|other| other.overlaps(&label)) {
                labels.push(label);
                scene.stacked(circle.term, centre, LABEL);
                scene.line(
                    [Point::new(circle.x, axis), Point::new(circle.x, axis + 7.0)],
                    Pen { color: INK, width: 1.0 },
                );
            }
        }
        scene.line(
            [Point::new(frame.left, axis), Point::new(frame.right, axis)],
            Pen { color: INK, width: 1.0 },
        );
        Ok(scene)
    }
}

impl Circle<'_> {
    /// Draws the part inside the frame. plotters would move a centre that lies outside.
    fn draw(&self, scene: &mut Scene, frame: Rect, color_index: usize) {
        let color = PALETTE[color_index];
        if self.radius < 1.5 {
            return scene.disc(
                Point::new(self.x, frame.bottom - self.radius.max(0.75)),
                self.radius.max(0.75),
                color,
            );
        }
        // Angles run from the lowest point, and only over the part within the frame's sides.
        let [from, to] = [frame.left, frame.right]
            .map(|side| ((side - self.x) / self.radius).clamp(-1.0, 1.0).asin());
        let segments = (self.radius.sqrt() * 8.0).min(160.0) as u32;
        let arc = |height: &dyn Fn(f64) -> f64| -> Vec<Point> {
            let angles = (0..=segments)
                .map(|step| from + (to - from) * f64::from(step) / f64::from(segments));
            angles
                .map(|angle| {
                    Point::new(
                        self.x + self.radius * angle.sin(),
                        frame.bottom - 2.0 * self.radius * height(angle / 2.0),
                    )
                })
                .collect()
        };
        let (lower, upper) = (arc(&|half| half.sin().powi(2)), arc(&|half| half.cos().powi(2)));
        let outline = lower
            .iter()
            .chain(upper.iter().rev())
            .map(|point| Point::new(point.x, point.y.max(frame.top)));
        scene.shapes.push(Shape::Polygon(outline.collect(), tint(color, 0.3)));
        for visible in [lower, upper]
            .iter()
            .flat_map(|arc| arc.split(|point| point.y < frame.top))
            .filter(|part| part.len() > 1)
        {
            scene.line(visible, Pen { color, width: 1.0 });
        }

        // The label goes in the middle of what shows.
        let (left, right) =
            ((self.x - self.radius).max(frame.left), (self.x + self.radius).min(frame.right));
        let centre = Point::new(
            left.midpoint(right),
            (frame.bottom - self.radius).max(frame.top + 0.3 * (frame.bottom - frame.top)),
        );
        let size = (0.4 * (right - left) / (1.0 + stacked_width(self.term, 1.0) / 2.0)).min(34.0);
        if size >= 11.0 {
            scene.stacked(self.term, centre, Font { color: INK, size });
        }
    }
}
