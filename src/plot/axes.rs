//! Log–log axes. Values are already logarithms, since plotters' own log axes fail on tiny ones.

use alloc::string::{String, ToString};
use core::ops::RangeInclusive;

use super::scene::{FAINT, GREY, INK, Pen, Point, Rect, Scene};
use super::text::{Font, text_width};

pub(super) const LABEL: Font = Font { color: INK, size: 17.0 };

/// The least distance between the labels of each axis.
const ROOM_ACROSS: f64 = 52.0;
const ROOM_UP: f64 = 24.0;

pub(super) struct Axes {
    pub(super) frame: Rect,
    /// Decades, left to right.
    pub(super) across: RangeInclusive<f64>,
    /// Decades, bottom to top.
    pub(super) up: RangeInclusive<f64>,
}

impl Axes {
    pub(super) fn place(&self, across: f64, up: f64) -> Point {
        let share = |value: f64, range: &RangeInclusive<f64>| {
            (value - range.start()) / (range.end() - range.start())
        };
        let Rect { left, top, right, bottom } = self.frame;
        Point::new(
            left + share(across, &self.across) * (right - left),
            bottom - share(up, &self.up) * (bottom - top),
        )
    }

    /// Draws the grid and its labels, with the horizontal axis at `baseline`.
    pub(super) fn draw(&self, scene: &mut Scene, baseline: f64) {
        let Rect { left, top, right, bottom } = self.frame;
        let grid = Pen { color: FAINT, width: 1.0 };
        for decade in ticks(&self.across, (right - left) / ROOM_ACROSS) {
            let x = self.place(decade as f64, 0.0).x;
            scene.line([Point::new(x, top), Point::new(x, baseline)], grid);
            scene.text(power_of_ten(decade), Point::new(x, baseline + 18.0), LABEL);
        }
        for decade in ticks(&self.up, (bottom - top) / ROOM_UP) {
            let y = self.place(0.0, decade as f64).y;
            scene.line([Point::new(left, y), Point::new(right, y)], grid);
            self.label_left(scene, &power_of_ten(decade), y);
        }
        let pen = Pen { color: GREY, width: 1.0 };
        scene.line(
            [Point::new(left, top), Point::new(left, baseline), Point::new(right, baseline)],
            pen,
        );
    }

    pub(super) fn label_left(&self, scene: &mut Scene, text: &str, y: f64) {
        scene.text(
            text,
            Point::new(self.frame.left - 9.0 - text_width(text, LABEL.size) / 2.0, y),
            LABEL,
        );
    }
}

/// Round decades: as many as there is `room` for, and at most ten.
fn ticks(range: &RangeInclusive<f64>, room: f64) -> impl Iterator<Item = i64> {
    let span = range.end() - range.start();
    let steps = (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i64.pow(power)));
    let step =
        steps.into_iter().find(|&step| span < room.min(10.0) * step as f64).unwrap_or(i64::MAX);
    let multiples =
        (range.start() / step as f64).ceil() as i64..=(range.end() / step as f64).floor() as i64;
    multiples.map(move |multiple| multiple * step)
}

fn power_of_ten(decade: i64) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| RAISED[digit as usize]);
    match decade {
        0 => "1".into(),
        1 => "10".into(),
        _ => "10".chars().chain(decade.to_string().chars().map(raise)).collect(),
    }
}
