//! What an error plot shows, and where that puts each point.

use alloc::{format, vec, vec::Vec};

use super::series::Series;
use crate::Stair;
use crate::approx::Scale;
use crate::plot::axes::{self, Axis, Plane};
use crate::plot::color::{GREY, INK};
use crate::plot::scene::Pen;
use crate::plot::ticks::Tick;

/// Up to this many denominators can each be read on a linear axis.
const MOST_ON_LINEAR_AXIS: u64 = 120;

/// log₁₀(1/√5).
pub(super) const HURWITZ: f64 = -0.349_485;

#[derive(Clone, Copy)]
pub(super) struct View {
    /// log₁₀ of the largest denominator.
    pub(super) decades: f64,
    /// Whether each error is multiplied by q².
    pub(super) is_scaled: bool,
    pub(super) scale: Scale,
    /// The largest denominator, if every one is shown.
    pub(super) cloud: Option<u64>,
}

/// A line on which q²·error is constant.
pub(super) struct Guide {
    pub(super) label: &'static str,
    /// log₁₀ of that constant.
    pub(super) level: f64,
    pub(super) pen: Pen,
}

impl View {
    pub(super) fn is_linear(self) -> bool {
        self.cloud.is_some_and(|max_den| max_den <= MOST_ON_LINEAR_AXIS)
    }

    /// The place of a denominator on its axis.
    pub(super) fn across(self, log10_den: f64) -> f64 {
        if self.is_linear() { 10f64.powf(log10_den) } else { log10_den }
    }

    /// The place of an error at a denominator on the other axis. All three are logarithms.
    pub(super) fn lifted(self, log10_error: f64, log10_den: f64) -> f64 {
        if self.is_scaled { log10_error + 2.0 * log10_den } else { log10_error }
    }

    /// The same for an absolute error from a series' number.
    pub(super) fn height(self, series: &Series, log10_error: f64, log10_den: f64) -> f64 {
        match self.scale {
            Scale::Absolute => self.lifted(log10_error, log10_den),
            Scale::Relative => self.lifted(log10_error - series.log10_size, log10_den),
        }
    }

    pub(super) fn shown(self, series: &Series) -> impl Iterator<Item = &Stair> {
        series.stairs.iter().filter(move |stair| stair.is_convergent || !self.is_scaled)
    }

    pub(super) fn guides(self) -> Vec<Guide> {
        let guide = |label, level, color, dashes| Guide {
            label,
            level,
            pen: Pen::solid(color, 1.0).dashed(dashes),
        };
        match (self.scale, self.is_scaled) {
            (Scale::Relative, _) => Vec::new(),
            (Scale::Absolute, true) => vec![guide("Hurwitz's bound", HURWITZ, INK, &[4.0, 3.0])],
            (Scale::Absolute, false) => {
                vec![
                    guide("1/q²", 0.0, GREY, &[7.0, 4.0]),
                    guide("1/(√5 q²)", HURWITZ, GREY, &[1.5, 2.5]),
                ]
            }
        }
    }

    /// log₁₀ of the denominator at which the axis and the guides end.
    pub(super) fn last_decade(self) -> f64 {
        if self.is_linear() { self.decades } else { self.decades.max(1.0) }
    }

    pub(super) fn plane(self, series: &[Series]) -> Plane {
        let (title, last) = ("denominator q".into(), self.across(self.last_decade()));
        let across = match self.is_linear() {
            true => Axis::new(title, axes::Scale::WholeNumbers, 0.25..=last + 0.75),
            false => Axis::new(title, axes::Scale::Logarithmic, -0.04 * last..=1.02 * last),
        };

        let mut heights = if self.scale == Scale::Absolute { vec![0.0] } else { Vec::new() };
        for guide in self.guides() {
            heights.extend(
                [0.0, self.last_decade()].map(|den| self.lifted(guide.level - 2.0 * den, den)),
            );
        }
        for series in series {
            heights.extend(
                self.shown(series)
                    .map(|stair| self.height(series, stair.log10_error, stair.log10_den)),
            );
            if self.cloud.is_some() {
                // The nearest fraction may be 1/(2q) away, but is no further away than 0 is.
                let most = |den: f64| (0.5f64.log10() - den).min(series.log10_size);
                heights.extend([0.0, self.decades].map(|den| self.height(series, most(den), den)));
            }
        }
        heights.retain(|height| height.is_finite());
        let highest = heights.iter().copied().reduce(f64::max).unwrap_or(0.0);
        let lowest = heights.iter().copied().fold(highest - 1.0, f64::min);
        // The lowest point needs room for its label.
        let (below, above) = (if self.is_scaled { 0.16 } else { 0.09 }, 0.04);
        let range = lowest - below * (highest - lowest)..=highest + above * (highest - lowest);

        let error = if self.scale == Scale::Relative { "|x − p/q| / |x|" } else { "|x − p/q|" };
        let title = match (self.is_scaled, self.scale) {
            (true, _) => format!("q² · {error}"),
            (false, Scale::Absolute) => format!("error {error}"),
            (false, Scale::Relative) => format!("relative error {error}"),
        };
        let mut up = Axis::new(title, axes::Scale::Logarithmic, range);
        if self.is_scaled && self.scale == Scale::Absolute {
            up.landmark = Some(Tick::new(HURWITZ, "1/√5"));
        }
        Plane { across, up, has_exact_row: series.iter().any(Series::is_exact) }
    }
}
