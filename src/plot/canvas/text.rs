//! Text in the built-in font, for a plotters back end.
//!
//! plotters' own rasteriser ignores each glyph's bearing and sets it too high, which puts a
//! denominator into its fraction bar. So this gives the back ends a text style of its own, which
//! also leaves the caller's registered fonts alone.

use core::iter::{Once, once};

use plotters::element::{Drawable, PointCollection};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontFamily,
};
use tiny_skia::{FillRule, Mask, Transform};

use crate::Error;
use crate::plot::color::Rgba;
use crate::plot::font::{FAMILY, Font, check_drawable, outline, text_width};

/// The SVG back end anchors text at half the height of an x, which is this many ems.
const HALF_X_HEIGHT: f64 = 0.273;

/// Text centred on a pixel.
pub(super) struct Label<'a> {
    pub(super) text: &'a str,
    pub(super) centre: BackendCoord,
    pub(super) style: TextStyle,
}

pub(super) struct TextStyle {
    pub(super) font: Font,
    pub(super) color: Rgba,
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
        let font = self.style.font;
        let drop = (font.drop_to_baseline() - HALF_X_HEIGHT * font.em()).round() as i32;
        centres.try_for_each(|(x, y)| back_end.draw_text(self.text, &self.style, (x, y + drop)))
    }
}

impl BackendTextStyle for TextStyle {
    type FontError = Error;

    fn color(&self) -> BackendColor {
        BackendColor { alpha: self.color.alpha, rgb: self.color.rgb.into() }
    }

    fn size(&self) -> f64 {
        self.font.size
    }

    fn anchor(&self) -> Pos {
        Pos::new(HPos::Center, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(FAMILY)
    }

    /// The box of a row of x's, with the baseline at 0, so that its middle is the SVG's anchor.
    fn layout_box(&self, text: &str) -> Result<(BackendCoord, BackendCoord), Error> {
        let x_height = 2.0 * HALF_X_HEIGHT * self.font.em();
        Ok(((0, -x_height.round() as i32), (text_width(text, self.font.size).round() as i32, 0)))
    }

    /// Only a back end that has no text of its own calls this.
    fn draw<E, F: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        text: &str,
        (x, y): BackendCoord,
        mut draw: F,
    ) -> Result<Result<(), E>, Error> {
        check_drawable(text)?;
        let Some(path) = outline(text, self.font.em()) else { return Ok(Ok(())) };
        let Some(bounds) = path.bounds().round_out() else { return Ok(Ok(())) };
        let mut mask =
            Mask::new(bounds.width(), bounds.height()).expect("rounding out leaves a pixel");
        let to_corner = Transform::from_translate(-bounds.x() as f32, -bounds.y() as f32);
        mask.fill_path(&path, FillRule::Winding, true, to_corner);
        let rows = mask.data().chunks(bounds.width() as usize).zip(y + bounds.y()..);
        for (row, y) in rows {
            for (&coverage, x) in
                row.iter().zip(x + bounds.x()..).filter(|(coverage, _)| **coverage > 0)
            {
                let alpha = self.color.alpha * f64::from(coverage) / 255.0;
                if let Err(error) = draw(x, y, BackendColor { alpha, ..self.color() }) {
                    return Ok(Err(error));
                }
            }
        }
        Ok(Ok(()))
    }
}
