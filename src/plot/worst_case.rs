//! Approximation error against the value, over a range.

mod profile;

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::{BigUint, Sign};

use super::Picture;
use super::axes::{self, Axes, Axis, Plane};
use super::chart::{Chart, NATURAL_SIZE};
use super::color::{Color, INK};
use super::font::Font;
use super::labels::{LABEL_SIZE, Labels};
use super::legend::{Key, Sample};
use super::marker::Marker;
use super::options::Options;
use super::scene::{Pen, Point, Rect, Scene, Shape, Size};
use super::ticks::{Values, decimal, power, typeset};
use crate::approx::Scale;
use crate::approx::worst::exact_range;
use crate::limits::MAX_STAIRCASE_BITS;
use crate::{Approx, Error, ErrorKind, Interval, Rational};
use profile::Profile;

/// The width of the frame for each label that it may get.
const WIDTH_PER_LABEL: f64 = 64.0;

/// A plot of the error of the closest fraction against the value, over a range.
///
/// The error is on a logarithmic axis. Each column of pixels shows the
/// [worst case](Approx::worst_case) among its values, so no spike is missed, however narrow. The
/// tallest spikes are labelled with the simple fractions that they stand beside. If the range holds
/// few fractions, the plot is instead the curve of the error itself, which falls to zero at each.
///
/// ```
/// use mediant::Approx;
/// use mediant::plot::{Picture, WorstCasePlot};
///
/// let plot = WorstCasePlot::new(&Approx::new().max_den(4095), 0.3..=0.4)?.relative();
/// assert!(plot.to_svg()?.contains("1/3"));
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct WorstCasePlot {
    approx: Approx,
    range: RangeInclusive<Rational>,
    scale: Scale,
}

impl WorstCasePlot {
    /// Creates a plot for the bounds of `approx`.
    ///
    /// # Errors
    ///
    /// As for [`Approx::worst_case`]. It is also an error if the range is a single value, or if a
    /// bound or a part of an end has more than [`MAX_STAIRCASE_BITS`] bits.
    pub fn new(approx: &Approx, interval: impl Interval) -> Result<Self, Error> {
        let range = exact_range(&interval)?;
        let (low, high) = (range.start(), range.end());
        if low == high {
            let message =
                format!("the range is the one value {}; widen it for a picture", low.brief());
            return Err(Error::new(ErrorKind::EmptyInterval, message));
        }
        if approx.check_for_worst_case()?.max(low.bits()).max(high.bits()) > MAX_STAIRCASE_BITS {
            let message = format!(
                "a bound or an end of the range is past the limit of {MAX_STAIRCASE_BITS} bits for a picture"
            );
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        approx.best(low)?;
        approx.best(high)?;
        Ok(Self { approx: approx.clone(), range, scale: Scale::Absolute })
    }

    /// Divides each error by the size of its value. Drawing the plot is then an error if the range
    /// includes 0.
    pub fn relative(self) -> Self {
        Self { scale: Scale::Relative, ..self }
    }

    fn plane(&self, values: Values, profile: &Profile) -> Result<Plane, Error> {
        let origin = &values.origin;
        let title = match origin.abs().to_decimal() {
            _ if origin.is_zero() => "value x".into(),
            Ok(digits) if digits.len() <= 24 => {
                format!("x {} {digits}", if origin.is_negative() { '+' } else { '−' })
            }
            _ => format!("x − x₀, where x₀ ≈ {}", typeset(&format!("{origin:.3e}"))),
        };
        let across = Axis::new(title, axes::Scale::Values(values), 0.0..=1.0);

        let bounds = self.approx.bounds::<BigUint>(Sign::Plus)?;
        let mut title =
            String::from(if self.scale == Scale::Relative { "relative error" } else { "error" });
        for (name, bound) in [("p", bounds.num), ("q", bounds.den)] {
            if let Some(bound) = bound {
                title += &format!(", {name} ≤ {}", short_bound(bound));
            }
        }
        // The tallest spike needs room for its label.
        let (highest, lowest) = (profile.worst().height, profile.floor);
        let range = lowest..=highest + 0.16 * (highest - lowest);
        let up = Axis::new(title, axes::Scale::Logarithmic, range);
        Ok(Plane { across, up, has_exact_row: false })
    }
}

impl Picture for WorstCasePlot {
    fn natural_size(&self, _: &Options) -> Result<Size, Error> {
        Ok(NATURAL_SIZE)
    }

    fn scene_in(&self, size: Size, options: &Options) -> Result<Option<Scene>, Error> {
        if !Plane::may_fit(size) {
            return Ok(None);
        }
        let values = Values::new(&self.range);
        let profile = Profile::new(&self.approx, &self.range, self.scale, &values, size.width)?;
        let label = format!(
            "worst case, {}",
            typeset(&format!("{:.2e}", profile.worst().case.error.abs()))
        );
        let key = Key { sample: Sample::Marker(Marker::Solid, Some(1)), label: &label };
        Ok(profile.draw_in(&self.plane(values, &profile)?, &[key], size, options))
    }
}

impl Chart for Profile {
    fn may_leave_a_corner(&self) -> bool {
        false
    }

    fn draw_data(&self, scene: &mut Scene, axes: &Axes, labels: &mut Labels) {
        let mut curve: Vec<Point> = self.curve.iter().map(|at| axes.place(at.x, at.y)).collect();
        curve.dedup();
        labels.avoid_line(&curve);
        let Rect { left, right, bottom, .. } = axes.frame;
        let area = [Point::new(left, bottom)]
            .into_iter()
            .chain(curve.clone())
            .chain([Point::new(right, bottom)]);
        // Columns would blur into stripes if their outline stood out from their fill.
        let [fill, outline] = if self.is_by_columns { [0.7, 0.7] } else { [0.25, 1.0] };
        scene.shapes.push(Shape::Polygon(area.collect(), Color::series(0).tint(fill)));
        scene.line(curve, Pen::solid(Color::series(0).tint(outline), 0.9));
        Marker::Solid.draw(scene, axes.place(self.worst().across, self.worst().height), Some(1));
    }

    fn draw_labels(&self, scene: &mut Scene, axes: &Axes, labels: &mut Labels) {
        let mut wanted = ((axes.frame.right - axes.frame.left) / WIDTH_PER_LABEL) as usize;
        let mut tried: Vec<&Rational> = Vec::new();
        for peak in
            self.peaks.iter().filter(|peak| peak.case.fraction.bits() <= 32).take(8 * wanted)
        {
            let fraction = &peak.case.fraction;
            if wanted > 0
                && !tried.contains(&fraction)
                && (0.0..=1.0).contains(&peak.fraction_across)
            {
                tried.push(fraction);
                let (text, point) = (
                    fraction.to_string().replace('-', "−"),
                    axes.place(peak.fraction_across, peak.height),
                );
                wanted -= usize::from(labels.try_above(
                    scene,
                    text,
                    point,
                    Font { color: INK, size: LABEL_SIZE },
                ));
            }
        }
    }
}

fn short_bound(bound: BigUint) -> String {
    let (next, exact) = (&bound + 1u8, decimal(&bound.clone().into()));
    match exact.chars().count() {
        ..=8 => exact,
        _ if next.count_ones() == 1 => format!("{} − 1", power("2", bound.bits() as i64)),
        _ => typeset(&format!("{:.2e}", Rational::from(bound))),
    }
}
