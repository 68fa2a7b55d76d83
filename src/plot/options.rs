//! The options that every picture has.

use alloc::{string::String, vec::Vec};

use super::color::{Color, Rgba, Role};
use super::figure_size::FigureSize;
use super::scene::Pen;
use super::theme::Theme;

/// Other crates cannot name this type, and set its fields through [`Figure`](super::Figure).
#[derive(Clone, Debug)]
pub struct Options {
    /// It is empty for no title.
    pub(super) title: String,
    pub(super) size: Option<FigureSize>,
    pub(super) theme: Theme,
    /// It is empty for the theme's own.
    pub(super) palette: Vec<[u8; 3]>,
    pub(super) is_transparent: bool,
    pub(super) has_labels: bool,
}

pub(super) static DEFAULT_OPTIONS: Options = Options {
    title: String::new(),
    size: None,
    theme: Theme::Light,
    palette: Vec::new(),
    is_transparent: false,
    has_labels: true,
};

impl Options {
    pub(super) fn rgba(&self, Color { role, mut strength }: Color) -> Rgba {
        let paper = self.theme.paper();
        let palette = if self.palette.is_empty() { self.theme.palette() } else { &self.palette };
        let rgb = match role {
            Role::Paper => {
                return Rgba { rgb: paper, alpha: if self.is_transparent { 0.0 } else { 1.0 } };
            }
            Role::Ink => self.theme.ink(),
            Role::Series(index) => palette[index % palette.len()],
        };
        // A tint of black is far darker than the same tint of a colour.
        if role != Role::Ink && rgb == [0; 3] && strength < 1.0 {
            strength *= 0.6;
        }
        if self.is_transparent {
            return Rgba { rgb, alpha: strength };
        }
        let mix = |own: u8, paper: u8| {
            (f64::from(own) * strength + f64::from(paper) * (1.0 - strength)).round() as u8
        };
        Rgba { rgb: [0, 1, 2].map(|channel| mix(rgb[channel], paper[channel])), alpha: 1.0 }
    }

    pub(super) fn series_pen(&self, index: usize) -> Pen {
        const DASHES: [&[f64]; 6] = [
            &[],
            &[6.0, 2.5],
            &[1.5, 2.0],
            &[7.0, 2.0, 1.5, 2.0],
            &[12.0, 3.0],
            &[6.0, 2.0, 1.5, 2.0, 1.5, 2.0],
        ];
        match self.theme {
            Theme::Print => Pen::solid(Color::series(index), 1.25).dashed(DASHES[index]),
            Theme::Light | Theme::Dark => Pen::solid(Color::series(index), 1.5),
        }
    }
}
