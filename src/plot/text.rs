//! Text in the built-in face.
//!
//! plotters' own rasteriser ignores each glyph's bearing and sets it too high, which puts a
//! denominator into its fraction bar. So this gives the back ends a text style of its own, which
//! also leaves the caller's registered fonts alone.

use core::convert::Infallible;
use core::iter::{Once, once};
use std::sync::LazyLock;

use ab_glyph::{Font as _, FontRef, PxScaleFont, ScaleFont, point};
use plotters::element::{Drawable, PointCollection};
use plotters::style::{Color, RGBColor};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontFamily,
};

#[derive(Clone, Copy, Debug)]
pub(super) struct Font {
    pub(super) color: RGBColor,
    /// The height of a line.
    pub(super) size: f64,
}

impl Font {
    pub(super) fn em(self) -> f64 {
        self.size / SIZE_PER_EM
    }

    /// How far the baseline lies below the middle of the text.
    pub(super) fn drop_to_baseline(self) -> f64 {
        HALF_DIGIT_HEIGHT * self.em()
    }
}

/// Verdana has nearly the same widths, for a viewer of an SVG who lacks DejaVu.
pub(super) const FAMILY: &str = "DejaVu Sans, Verdana, sans-serif";

static FACE: LazyLock<FontRef<'static>> = LazyLock::new(|| {
    FontRef::try_from_slice(dejavu::sans::regular()).expect("the built-in face is valid")
});

/// The SVG back end divides a size by this to get the em, so the rasteriser must too.
const SIZE_PER_EM: f64 = 1.24;

/// How far the baseline lies below the middle of a digit, in ems.
const HALF_DIGIT_HEIGHT: f64 = 0.365;

/// The SVG back end anchors at half the height of an x instead.
const HALF_X_HEIGHT: f64 = 0.273;

fn face(size: f64) -> PxScaleFont<&'static FontRef<'static>> {
    let height_per_em = FACE.height_unscaled() / FACE.units_per_em().unwrap_or(1.0);
    FACE.as_scaled((size / SIZE_PER_EM) as f32 * height_per_em)
}

pub(super) fn text_width(text: &str, size: f64) -> f64 {
    let face = face(size);
    text.chars().map(|c| f64::from(face.h_advance(face.glyph_id(c)))).sum()
}

/// Text centred on a pixel.
pub(super) struct Label<'a> {
    pub(super) text: &'a str,
    pub(super) centre: BackendCoord,
    pub(super) font: Font,
}

impl<'a> PointCollection<'a, BackendCoord> for &'a Label<'_> {
    type Point = &'a BackendCoord;
    type IntoIter = Once<&'a BackendCoord>;

    fn point_iter(self) -> Self::IntoIter {
        once(&self.centre)
    }
}

impl<B: DrawingBackend> Drawable<B> for Label<'_> {
    fn draw<I: Iterator<Item = BackendCoord>>(
        &self,
        mut centres: I,
        back_end: &mut B,
        _: (u32, u32),
    ) -> Result<(), DrawingErrorKind<B::ErrorType>> {
        let drop =
            ((HALF_DIGIT_HEIGHT - HALF_X_HEIGHT) * self.font.size / SIZE_PER_EM).round() as i32;
        centres.try_for_each(|(x, y)| back_end.draw_text(self.text, &self.font, (x, y + drop)))
    }
}

impl BackendTextStyle for Font {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        self.color.to_backend_color()
    }

    fn size(&self) -> f64 {
        self.size
    }

    fn anchor(&self) -> Pos {
        Pos::new(HPos::Center, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(FAMILY)
    }

    /// The box of a row of x's, with the baseline at 0, so that its middle is the SVG's anchor.
    fn layout_box(&self, text: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        let x_height = 2.0 * HALF_X_HEIGHT * self.size / SIZE_PER_EM;
        Ok(((0, -x_height.round() as i32), (text_width(text, self.size).round() as i32, 0)))
    }

    fn draw<E, F: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        text: &str,
        (x, y): BackendCoord,
        mut draw: F,
    ) -> Result<Result<(), E>, Infallible> {
        let face = face(self.size);
        let mut pen = point(x as f32, y as f32);
        let mut outcome = Ok(());
        for id in text.chars().map(|c| face.glyph_id(c)) {
            if let Some(glyph) = face.outline_glyph(id.with_scale_and_position(face.scale, pen)) {
                let corner = glyph.px_bounds().min;
                glyph.draw(|dx, dy, coverage| {
                    if outcome.is_ok() && coverage > 0.0 {
                        let color = BackendColor { alpha: coverage.into(), rgb: self.color.rgb() };
                        outcome =
                            draw(corner.x as i32 + dx as i32, corner.y as i32 + dy as i32, color);
                    }
                });
            }
            pen.x += face.h_advance(id);
        }
        Ok(outcome)
    }
}
