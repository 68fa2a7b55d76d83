//! Writing a page as PDF, in vectors and real text.

mod subset;

use alloc::{format, vec::Vec};
use core::f64::consts::SQRT_2;

use pdf_writer::types::LineJoinStyle;
use pdf_writer::writers::ExtGraphicsState;
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, Str, TextStr};

use super::color::Rgba;
use super::figure_size::POINTS_PER_INCH;
use super::font::{check_drawable, printable, text_width};
use super::page::Page;
use super::scene::{Point, Shape};
use crate::Error;
use subset::{Subset, compressed};

const FONT: Name = Name(b"F");

pub(super) fn write(Page { scene, size, options }: &Page) -> Result<Vec<u8>, Error> {
    let points = POINTS_PER_INCH / size.unit.per_inch();
    let [width, height] = [size.width, size.height].map(|length| (length * points) as f32);
    let mut painter = Painter {
        content: Content::new(),
        subset: Subset::default(),
        alphas: Vec::new(),
        alpha: 1.0,
    };
    // A scene's y runs downward, and a page's upward.
    let scale = width / scene.width as f32;
    painter
        .content
        .transform([scale, 0.0, 0.0, -scale, 0.0, height])
        .set_line_join(LineJoinStyle::RoundJoin);
    for shape in &scene.shapes {
        painter.draw(shape, options.rgba(shape.color()))?;
    }

    let (mut pdf, mut next) = (Pdf::new(), Ref::new(1));
    let [catalog, pages, page_id, contents, info] = [(); 5].map(|()| next.bump());
    let font = painter.subset.embed(&mut pdf, &mut next)?;
    pdf.catalog(catalog).pages(pages);
    pdf.pages(pages).kids([page_id]).count(1);
    let mut page = pdf.page(page_id);
    page.parent(pages).media_box(Rect::new(0.0, 0.0, width, height)).contents(contents);
    let mut resources = page.resources();
    if let Some(font) = font {
        resources.fonts().pair(FONT, font);
    }
    let mut states = resources.ext_g_states();
    for (index, &alpha) in painter.alphas.iter().enumerate() {
        let mut state =
            states.insert(Name(format!("A{index}").as_bytes())).start::<ExtGraphicsState>();
        state.stroking_alpha(alpha).non_stroking_alpha(alpha);
    }
    states.finish();
    resources.finish();
    page.finish();
    pdf.stream(contents, &compressed(&painter.content.finish())).filter(Filter::FlateDecode);
    let mut info = pdf.document_info(info);
    info.creator(TextStr("mediant"));
    if !options.title.is_empty() {
        info.title(TextStr(&printable(&options.title)));
    }
    info.finish();
    Ok(pdf.finish())
}

struct Painter {
    content: Content,
    subset: Subset,
    /// Each opacity that is used has a graphics state, named by its index here.
    alphas: Vec<f32>,
    alpha: f32,
}

impl Painter {
    fn draw(&mut self, shape: &Shape, color: Rgba) -> Result<(), Error> {
        self.set_alpha(color.alpha as f32);
        let [red, green, blue] = color.rgb.map(|channel| f32::from(channel) / 255.0);
        // A printer makes a grey that is given as red, green and blue from four inks.
        match (shape, red == green && green == blue) {
            (Shape::Line(..), true) => self.content.set_stroke_gray(red),
            (Shape::Line(..), false) => self.content.set_stroke_rgb(red, green, blue),
            (_, true) => self.content.set_fill_gray(red),
            (_, false) => self.content.set_fill_rgb(red, green, blue),
        };
        match shape {
            Shape::Line(points, pen) => {
                self.content.set_line_width(pen.width as f32);
                self.content.set_dash_pattern(pen.dashes.iter().map(|&length| length as f32), 0.0);
                self.trace(points).stroke();
            }
            Shape::Polygon(points, _) => _ = self.trace(points).fill_nonzero(),
            Shape::Rects(rects, _) => {
                rects.iter().for_each(|rect| _ = self.trace(&rect.corners()));
                self.content.fill_nonzero();
            }
            Shape::Disc { centre, radius, .. } => {
                _ = self.trace_circle(*centre, *radius).fill_nonzero()
            }
            Shape::Text { text, centre, font } => {
                check_drawable(text)?;
                let start =
                    centre.moved(-text_width(text, font.size) / 2.0, font.drop_to_baseline());
                let glyphs = self.subset.encode(text);
                self.content.begin_text().set_font(FONT, font.em() as f32);
                self.content.set_text_matrix([1.0, 0.0, 0.0, -1.0, start.x as f32, start.y as f32]);
                self.content.show(Str(&glyphs)).end_text();
            }
        }
        Ok(())
    }

    fn set_alpha(&mut self, alpha: f32) {
        if alpha != self.alpha {
            let index =
                self.alphas.iter().position(|&known| known == alpha).unwrap_or(self.alphas.len());
            if index == self.alphas.len() {
                self.alphas.push(alpha);
            }
            self.content.set_parameters(Name(format!("A{index}").as_bytes()));
            self.alpha = alpha;
        }
    }

    fn trace(&mut self, points: &[Point]) -> &mut Content {
        if let [first, later @ ..] = points {
            self.content.move_to(first.x as f32, first.y as f32);
            later.iter().for_each(|point| _ = self.content.line_to(point.x as f32, point.y as f32));
        }
        &mut self.content
    }

    /// PDF has no circles, so each quarter is a Bézier curve.
    fn trace_circle(&mut self, centre: Point, radius: f64) -> &mut Content {
        const HANDLE: f64 = 4.0 * (SQRT_2 - 1.0) / 3.0;
        let at = |x: f64, y: f64| ((centre.x + radius * x) as f32, (centre.y + radius * y) as f32);
        self.trace(&[centre.moved(radius, 0.0)]);
        for (x, y) in [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)] {
            let [(x1, y1), (x2, y2), (x3, y3)] =
                [at(x - HANDLE * y, y + HANDLE * x), at(HANDLE * x - y, HANDLE * y + x), at(-y, x)];
            self.content.cubic_to(x1, y1, x2, y2, x3, y3);
        }
        &mut self.content
    }
}
