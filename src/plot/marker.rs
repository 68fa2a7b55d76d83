//! The markers of points.

use alloc::vec::Vec;
use core::f64::consts::TAU;

use super::color::{Color, INK, PAPER};
use super::scene::{Pen, Point, Scene, Shape};

const OUTLINE: f64 = 1.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Marker {
    Solid,
    /// A solid one, for a crowded plot.
    Small,
    Hollow,
    Faint,
}

impl Marker {
    pub(super) fn radius(self) -> f64 {
        match self {
            Self::Solid => 3.75,
            Self::Hollow => 3.0,
            Self::Small | Self::Faint => 2.25,
        }
    }

    /// Each series has its own shape as well as its colour, for print in black and white.
    pub(super) fn draw(self, scene: &mut Scene, centre: Point, series: Option<usize>) {
        let color = series.map_or(INK, Color::series);
        // The number of corners, and the angle of the first in turns.
        let (count, start) = match series {
            None | Some(0) if self == Self::Hollow => (16, 0.0),
            None | Some(0) => return scene.disc(centre, self.radius(), self.fill(color)),
            Some(1) => (4, 0.125),
            Some(2) => (3, 0.75),
            Some(3) => (4, 0.0),
            Some(4) => (3, 0.25),
            Some(_) => (5, 0.75),
        };
        // A polygon looks as large as a disc if its corners reach further.
        let reach = if count < 16 { 1.25 * self.radius() } else { self.radius() };
        let reach = if self == Self::Hollow { reach - OUTLINE / 2.0 } else { reach };
        let corner = |index: u8| {
            let (sin, cos) = (TAU * (start + f64::from(index) / f64::from(count))).sin_cos();
            centre.moved(reach * cos, reach * sin)
        };
        let corners: Vec<Point> = (0..count).map(corner).collect();
        scene.shapes.push(Shape::Polygon(corners.clone(), self.fill(color)));
        if self == Self::Hollow {
            scene.outline(&corners, Pen::solid(color, OUTLINE));
        }
    }

    fn fill(self, color: Color) -> Color {
        match self {
            Self::Solid | Self::Small => color,
            Self::Hollow => PAPER,
            Self::Faint => color.tint(0.55),
        }
    }
}
