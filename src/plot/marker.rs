//! The markers of points.

use core::f64::consts::TAU;

use super::scene::{INK, PALETTE, PAPER, Point, Scene, Shape, tint};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Marker {
    Solid,
    Hollow,
    Faint,
}

impl Marker {
    pub(super) fn radius(self) -> f64 {
        match self {
            Self::Solid => 4.0,
            Self::Hollow => 3.0,
            Self::Faint => 2.25,
        }
    }

    /// Each series has its own shape as well as its colour, for print in black and white.
    pub(super) fn draw(self, scene: &mut Scene, centre: Point, series: Option<usize>) {
        let mut fill = |radius: f64, color| {
            // The number of corners, and the angle of the first in turns.
            let (corners, start) = match series {
                None | Some(0) => return scene.disc(centre, radius, color),
                Some(1) => (4, 0.125),
                Some(2) => (3, 0.75),
                Some(3) => (4, 0.0),
                Some(4) => (3, 0.25),
                Some(_) => (5, 0.75),
            };
            let corner = |index: u8| {
                let (sin, cos) = (TAU * (start + f64::from(index) / f64::from(corners))).sin_cos();
                centre.moved(1.25 * radius * cos, 1.25 * radius * sin)
            };
            scene.shapes.push(Shape::Polygon((0..corners).map(corner).collect(), color));
        };
        let color = series.map_or(INK, |index| PALETTE[index]);
        fill(self.radius(), if self == Self::Faint { tint(color, 0.5) } else { color });
        if self == Self::Hollow {
            fill(self.radius() - 1.1, PAPER);
        }
    }
}
