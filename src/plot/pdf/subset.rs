//! The glyphs that a PDF uses, as an embedded font.

use alloc::collections::BTreeMap;
use alloc::{format, string::String, vec::Vec};

use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Finish, Name, Pdf, Rect, Ref, Str};
use skrifa::MetadataProvider;
use skrifa::instance::{LocationRef, Size};
use subsetter::GlyphRemapper;

use crate::Error;
use crate::plot::canvas::drawing_error;
use crate::plot::font::FACE;

const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// A PDF gives a font's lengths in these.
const UNITS_PER_EM: f32 = 1000.0;

/// The thickness of an upright stroke, which a PDF must state and the font does not.
const STEM: f32 = 90.0;

#[derive(Default)]
pub(super) struct Subset {
    glyphs: GlyphRemapper,
    /// The character of each glyph, by its number in the subset.
    characters: BTreeMap<u16, char>,
}

pub(super) fn compressed(bytes: &[u8]) -> Vec<u8> {
    compress_to_vec_zlib(bytes, 6)
}

impl Subset {
    /// Adds the text's glyphs, which the font has, and returns their numbers in two bytes each.
    pub(super) fn encode(&mut self, text: &str) -> Vec<u8> {
        let mut bytes = Vec::new();
        for character in text.chars() {
            let number =
                self.glyphs.remap(FACE.glyph(character).unwrap_or_default().to_u32() as u16);
            self.characters.insert(number, character);
            bytes.extend(number.to_be_bytes());
        }
        bytes
    }

    /// Returns the font's object, or `None` if there was no text.
    pub(super) fn embed(&self, pdf: &mut Pdf, next: &mut Ref) -> Result<Option<Ref>, Error> {
        if self.characters.is_empty() {
            return Ok(None);
        }
        let [font, glyphs_id, descriptor, to_unicode, file] = [(); 5].map(|()| next.bump());
        let name = format!("{}+DejaVuSans", self.tag());
        let name = Name(name.as_bytes());
        pdf.type0_font(font)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs_id)
            .to_unicode(to_unicode);

        let mut glyphs = pdf.cid_font(glyphs_id);
        glyphs.subtype(CidFontType::Type2).base_font(name).system_info(IDENTITY);
        glyphs.font_descriptor(descriptor).cid_to_gid_map_predefined(Name(b"Identity"));
        let widths = self
            .characters
            .values()
            .map(|&character| FACE.advance(character) as f32 * UNITS_PER_EM);
        // Glyph 0 is the box for a missing character, and the others follow it with no gap.
        glyphs.widths().consecutive(1, widths);
        glyphs.finish();

        let metrics = FACE.font.metrics(Size::new(UNITS_PER_EM), LocationRef::default());
        let bounds = metrics.bounds.unwrap_or_default();
        pdf.font_descriptor(descriptor)
            .name(name)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max))
            .italic_angle(0.0)
            .ascent(metrics.ascent)
            .descent(metrics.descent)
            .cap_height(metrics.cap_height.unwrap_or(metrics.ascent))
            .stem_v(STEM)
            .font_file2(file);

        let mut characters = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        self.characters.iter().for_each(|(&number, &character)| characters.pair(number, character));
        pdf.cmap(to_unicode, &characters.finish());

        let bytes =
            subsetter::subset(dejavu::sans::regular(), 0, &self.glyphs).map_err(drawing_error)?;
        pdf.stream(file, &compressed(&bytes))
            .filter(Filter::FlateDecode)
            .pair(Name(b"Length1"), bytes.len() as i32);
        Ok(Some(font))
    }

    /// Six capitals that mark the font as a subset. They depend on its glyphs, so that a document with
    /// several figures does not take one's font for another's.
    fn tag(&self) -> String {
        let hash = self
            .characters
            .values()
            .fold(0u32, |hash, &c| hash.wrapping_mul(131).wrapping_add(c.into()));
        (0..6).map(|place| char::from(b'A' + (hash / 26u32.pow(place) % 26) as u8)).collect()
    }
}
