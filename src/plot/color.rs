//! Colours by their role. A theme gives them values only when a scene is painted.

use alloc::{format, string::String};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Ink,
    Paper,
    Series(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Color {
    pub(super) role: Role,
    /// Its share in a mixture with the background.
    pub(super) strength: f64,
}

pub(super) const INK: Color = Color { role: Role::Ink, strength: 1.0 };
pub(super) const GREY: Color = INK.tint(0.62);
pub(super) const FAINT: Color = INK.tint(0.12);
pub(super) const PAPER: Color = Color { role: Role::Paper, strength: 1.0 };

impl Color {
    pub(super) const fn series(index: usize) -> Self {
        Self { role: Role::Series(index), strength: 1.0 }
    }

    pub(super) const fn tint(self, strength: f64) -> Self {
        Self { strength, ..self }
    }
}

/// A colour as it is painted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Rgba {
    pub(super) rgb: [u8; 3],
    pub(super) alpha: f64,
}

impl Rgba {
    /// As `#rrggbb`, without the alpha.
    pub(super) fn hex(self) -> String {
        let [red, green, blue] = self.rgb;
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}
