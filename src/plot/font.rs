//! The built-in font.

use alloc::{format, string::String};
use std::sync::LazyLock;

use skrifa::charmap::Charmap;
use skrifa::instance::{LocationRef, Size};
use skrifa::metrics::GlyphMetrics;
use skrifa::outline::{DrawSettings, OutlinePen};
use skrifa::{FontRef, GlyphId, MetadataProvider};
use tiny_skia::{Path, PathBuilder};

use super::color::Color;
use crate::error::quoted;
use crate::{Error, ErrorKind};

/// Verdana has nearly the same widths, for a viewer of an SVG who lacks DejaVu.
pub(super) const FAMILY: &str = "DejaVu Sans, Verdana, sans-serif";

/// plotters divides a size by this to get the em.
pub(super) const SIZE_PER_EM: f64 = 1.24;

/// How far the baseline lies below the middle of a digit, in ems.
const HALF_DIGIT_HEIGHT: f64 = 0.365;

#[derive(Clone, Copy, Debug)]
pub(super) struct Font {
    pub(super) color: Color,
    /// The height of a line.
    pub(super) size: f64,
}

impl Font {
    pub(super) const fn em(self) -> f64 {
        self.size / SIZE_PER_EM
    }

    /// How far the baseline lies below the middle of the text.
    pub(super) fn drop_to_baseline(self) -> f64 {
        HALF_DIGIT_HEIGHT * self.em()
    }
}

pub(super) struct Face {
    pub(super) font: FontRef<'static>,
    charmap: Charmap<'static>,
    metrics: GlyphMetrics<'static>,
    units_per_em: f64,
}

pub(super) static FACE: LazyLock<Face> = LazyLock::new(|| {
    let font = FontRef::new(dejavu::sans::regular()).expect("the built-in font is valid");
    let (size, location) = (Size::unscaled(), LocationRef::default());
    Face {
        charmap: font.charmap(),
        metrics: font.glyph_metrics(size, location),
        units_per_em: font.metrics(size, location).units_per_em.into(),
        font,
    }
});

impl Face {
    pub(super) fn glyph(&self, character: char) -> Option<GlyphId> {
        // The font has these scripts, but they would need to be joined and set from right to left.
        let is_right_to_left = matches!(character, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}');
        if is_right_to_left { None } else { self.charmap.map(character) }
    }

    /// In ems. A character that the font lacks is given a whole one, as most such need.
    pub(super) fn advance(&self, character: char) -> f64 {
        match self.glyph(character).and_then(|glyph| self.metrics.advance_width(glyph)) {
            Some(units) => f64::from(units) / self.units_per_em,
            None => 1.0,
        }
    }
}

pub(super) fn text_width(text: &str, size: f64) -> f64 {
    text.chars().map(|character| FACE.advance(character)).sum::<f64>() * size / SIZE_PER_EM
}

/// The text with a space for each character that XML forbids or that has no shape.
pub(super) fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
}

/// Says which character of the text the font cannot draw, if there is one.
pub fn missing_character(text: &str) -> Option<String> {
    let missing = printable(text).chars().find(|&character| FACE.glyph(character).is_none())?;
    Some(format!(
        "the built-in font cannot draw {missing:?} (U+{:04X}) in {}",
        u32::from(missing),
        quoted(text)
    ))
}

pub(super) fn check_drawable(text: &str) -> Result<(), Error> {
    let Some(problem) = missing_character(text) else { return Ok(()) };
    let message =
        format!("{problem}; leave it out, or save as SVG, where a viewer may have another font");
    Err(Error::new(ErrorKind::InvalidArgument, message))
}

/// The shapes of the text, from the left end of its baseline, with y downward. It is `None` for
/// blank text.
pub(super) fn outline(text: &str, em: f64) -> Option<Path> {
    let mut tracer = Tracer { path: PathBuilder::new(), left: 0.0 };
    let glyphs = FACE.font.outline_glyphs();
    for character in text.chars() {
        if let Some(glyph) = FACE.glyph(character).and_then(|id| glyphs.get(id)) {
            let settings = DrawSettings::unhinted(Size::new(em as f32), LocationRef::default());
            glyph.draw(settings, &mut tracer).expect("the built-in font is valid");
        }
        tracer.left += (FACE.advance(character) * em) as f32;
    }
    tracer.path.finish()
}

struct Tracer {
    path: PathBuilder,
    /// Where the current glyph starts.
    left: f32,
}

impl OutlinePen for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.left + x, -y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.left + x, -y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.path.quad_to(self.left + x1, -y1, self.left + x, -y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path.cubic_to(self.left + x1, -y1, self.left + x2, -y2, self.left + x, -y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}
