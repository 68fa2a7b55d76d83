//! Axes, and the frame between them.
//!
//! A logarithmic axis takes values that are already logarithms, since errors may be too small for a
//! double.

use alloc::{string::String, vec::Vec};
use core::ops::RangeInclusive;

use super::color::{FAINT, GREY, INK};
use super::font::{Font, text_width};
use super::scene::{Pen, Point, Rect, Scene, Size};
use super::ticks::{self, Tick, Values, round_steps};

pub(super) const LABEL: Font = Font { color: INK, size: 17.0 };
pub(super) const MARGIN: f64 = 6.0;

const TICK: f64 = 4.0;
/// The room for the title above the frame, and for the labels and the title below it.
const HEAD: f64 = LABEL.size + 10.0;
const FOOT: f64 = TICK + 2.0 * (LABEL.size + 2.0) + MARGIN;
/// Room below a logarithmic axis for an error of zero.
const EXACT_BAND: f64 = 26.0;
const EXACT: &str = "exact";
const LEAST_FRAME: Size = Size { width: 170.0, height: 90.0 };
/// More labels than this on an axis would be clutter, unless they count whole numbers.
const MOST_LABELS: usize = 10;

pub(super) enum Scale {
    Logarithmic,
    WholeNumbers,
    Values(Values),
}

pub(super) struct Axis {
    title: String,
    scale: Scale,
    range: RangeInclusive<f64>,
    /// A tick that is always labelled, in place of any label beside it.
    pub(super) landmark: Option<Tick>,
}

impl Axis {
    pub(super) fn new(title: String, scale: Scale, range: RangeInclusive<f64>) -> Self {
        Self { title, scale, range, landmark: None }
    }

    /// The position of a value, from 0 at the axis's start to 1 at its end.
    fn share(&self, value: f64) -> f64 {
        (value - self.range.start()) / (self.range.end() - self.range.start())
    }

    /// The finest ticks whose labels keep apart on an axis of this length. `room` is what one needs.
    fn ticks(&self, length: f64, room: impl Fn(&str) -> f64) -> Vec<Tick> {
        let most = if matches!(self.scale, Scale::WholeNumbers) { usize::MAX } else { MOST_LABELS };
        let keep_apart = |ticks: &Vec<Tick>| {
            let labelled: Vec<&Tick> = ticks.iter().filter(|tick| !tick.label.is_empty()).collect();
            labelled.len() <= most
                && labelled.windows(2).all(|pair| {
                    let distance = (self.share(pair[1].at) - self.share(pair[0].at)) * length;
                    distance >= room(&pair[0].label).midpoint(room(&pair[1].label))
                })
        };
        let span = self.range.end() - self.range.start();
        let mut choices = Vec::new();
        if matches!(self.scale, Scale::Logarithmic) && span < 4.0 {
            choices = [&[1, 2, 5][..], &[1]]
                .map(|digits| ticks::digits_of_decades(&self.range, digits))
                .into();
        }
        let steps = round_steps().filter(|&step| span / step as f64 <= 200.0);
        let by_step = steps.map(|step| match &self.scale {
            Scale::Logarithmic => ticks::decades(&self.range, step),
            Scale::WholeNumbers => ticks::whole_numbers(&self.range, step),
            Scale::Values(values) => values.ticks(step),
        });
        let mut ticks = choices.into_iter().chain(by_step).find(keep_apart).unwrap_or_default();
        if let Some(landmark) = &self.landmark {
            for tick in &mut ticks {
                let distance = (self.share(tick.at) - self.share(landmark.at)).abs() * length;
                if distance < 0.7 * room(&landmark.label) {
                    tick.label.clear();
                }
            }
            ticks.push(landmark.clone());
        }
        ticks
    }
}

/// Two axes, before they are given room.
pub(super) struct Plane {
    pub(super) across: Axis,
    pub(super) up: Axis,
    /// Whether there is a row below the frame for errors of zero.
    pub(super) has_exact_row: bool,
}

/// A plane that is laid out in a scene.
pub(super) struct Axes<'a> {
    plane: &'a Plane,
    pub(super) frame: Rect,
    /// The height of the horizontal axis, which is below any row for errors of zero.
    pub(super) baseline: f64,
    ticks_across: Vec<Tick>,
    ticks_up: Vec<Tick>,
}

impl Plane {
    /// Whether any plane could fit this size.
    pub(super) fn may_fit(size: Size) -> bool {
        size.width >= LEAST_FRAME.width && size.height >= HEAD + LEAST_FRAME.height + FOOT
    }

    /// Fills a scene of this size from `top` down, or returns `None` if there is too little room.
    pub(super) fn lay_out(&self, size: Size, top: f64) -> Option<Axes<'_>> {
        let baseline = size.height - FOOT;
        let (top, bottom) =
            (top + HEAD, baseline - if self.has_exact_row { EXACT_BAND } else { 0.0 });
        let width = |label: &str| text_width(label, LABEL.size);
        if bottom - top < LEAST_FRAME.height {
            return None;
        }
        let ticks_up = self.up.ticks(bottom - top, |_| 1.4 * LABEL.size);
        let labels = ticks_up
            .iter()
            .map(|tick| tick.label.as_str())
            .chain(self.has_exact_row.then_some(EXACT));
        let left = MARGIN + labels.map(width).fold(0.0, f64::max) + 2.0 * TICK;

        // The last label is centred on its tick, so it may need room past the frame.
        let spacing = if matches!(self.across.scale, Scale::WholeNumbers) { 5.0 } else { 16.0 };
        let ticks_to = |right: f64| self.across.ticks(right - left, |label| width(label) + spacing);
        let widest = ticks_to(size.width).iter().map(|tick| width(&tick.label)).fold(0.0, f64::max);
        let right = size.width - MARGIN - (widest / 2.0).max(MARGIN);
        let has_room = right - left >= LEAST_FRAME.width
            && width(&self.up.title) <= size.width - 2.0 * MARGIN
            && width(&self.across.title) <= right - left;
        has_room.then(|| Axes {
            plane: self,
            frame: Rect { left, top, right, bottom },
            baseline,
            ticks_across: ticks_to(right),
            ticks_up,
        })
    }
}

impl Axes<'_> {
    /// A height of −∞ goes to the row for errors of zero, if there is one. Any other that is too low
    /// goes to the bottom of the frame.
    pub(super) fn place(&self, across: f64, up: f64) -> Point {
        let Rect { left, top, right, bottom } = self.frame;
        let x = left + self.plane.across.share(across) * (right - left);
        if up == f64::NEG_INFINITY {
            return Point::new(x, bottom.midpoint(self.baseline));
        }
        Point::new(x, bottom - self.plane.up.share(up).max(0.0) * (bottom - top))
    }

    pub(super) fn draw_grid(&self, scene: &mut Scene) {
        let (Rect { left, top, right, .. }, pen) = (self.frame, Pen::solid(FAINT, 0.8));
        for tick in self.ticks_across.iter().filter(|tick| !tick.label.is_empty()) {
            let x = self.place(tick.at, 0.0).x;
            scene.line([Point::new(x, top), Point::new(x, self.baseline)], pen);
        }
        for tick in self.ticks_up.iter().filter(|tick| !tick.label.is_empty()) {
            let y = self.place(0.0, tick.at).y;
            scene.line([Point::new(left, y), Point::new(right, y)], pen);
        }
    }

    /// Draws the two lines, their ticks and their titles.
    pub(super) fn draw(&self, scene: &mut Scene) {
        let (Rect { left, top, right, .. }, pen) = (self.frame, Pen::solid(GREY, 1.0));
        let corner = Point::new(left, self.baseline);
        scene.line([Point::new(left, top), corner, Point::new(right, corner.y)], pen);
        let reach = |tick: &Tick| if tick.label.is_empty() { 0.6 * TICK } else { TICK };
        for tick in &self.ticks_across {
            let foot = Point::new(self.place(tick.at, 0.0).x, corner.y);
            scene.line([foot, foot.moved(0.0, reach(tick))], pen);
            scene.text(&tick.label, foot.moved(0.0, TICK + 2.0 + LABEL.size / 2.0), LABEL);
        }
        let exact = self.plane.has_exact_row.then(|| Tick::new(f64::NEG_INFINITY, EXACT));
        for tick in self.ticks_up.iter().chain(&exact) {
            let foot = Point::new(left, self.place(0.0, tick.at).y);
            scene.line([foot, foot.moved(-reach(tick), 0.0)], pen);
            let offset = 1.75 * TICK + text_width(&tick.label, LABEL.size) / 2.0;
            scene.text(&tick.label, foot.moved(-offset, 0.0), LABEL);
        }

        let Plane { across, up, .. } = self.plane;
        let below = Point::new(left.midpoint(right), corner.y + TICK + 4.0 + 1.5 * LABEL.size);
        scene.text(&across.title, below, LABEL);
        let middle = MARGIN + text_width(&up.title, LABEL.size) / 2.0;
        scene.text(&up.title, Point::new(middle, top - HEAD + 1.0 + LABEL.size / 2.0), LABEL);
    }
}
