//! The size of a figure, and its text.

use alloc::format;
use core::{fmt, str::FromStr};

use crate::error::quoted;
use crate::limits::MAX_FIGURE_PIXELS;
use crate::{Error, ErrorKind};

/// The resolution of a PNG that has a physical size.
pub(super) const DOTS_PER_INCH: f64 = 300.0;
pub(super) const MM_PER_INCH: f64 = 25.4;
pub(super) const POINTS_PER_INCH: f64 = 72.0;

/// How large a pixel is taken to be in a PDF. This is the convention of CSS.
const PIXELS_PER_INCH: f64 = 96.0;

/// The width and height of a [`Figure`](super::Figure), in millimetres, inches or pixels.
///
/// It can be parsed from text such as `86x60mm`, `8.6x6cm`, `3.4x2.4in` or `1600x900`. A size with no
/// unit is in pixels.
///
/// ```
/// use mediant::plot::FigureSize;
///
/// assert_eq!("86x60mm".parse::<FigureSize>()?, FigureSize::mm(86.0, 60.0));
/// assert_eq!("1600x900".parse::<FigureSize>()?, FigureSize::pixels(1600, 900));
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FigureSize {
    pub(super) width: f64,
    pub(super) height: f64,
    pub(super) unit: Unit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Unit {
    Millimetre,
    Centimetre,
    Inch,
    Pixel,
}

impl Unit {
    /// The name that SVG has for it.
    pub(super) fn suffix(self) -> &'static str {
        match self {
            Self::Millimetre => "mm",
            Self::Centimetre => "cm",
            Self::Inch => "in",
            Self::Pixel => "",
        }
    }

    pub(super) fn per_inch(self) -> f64 {
        match self {
            Self::Millimetre => MM_PER_INCH,
            Self::Centimetre => MM_PER_INCH / 10.0,
            Self::Inch => 1.0,
            Self::Pixel => PIXELS_PER_INCH,
        }
    }

    /// How many pixels of a PNG it takes.
    pub(super) fn dots(self) -> f64 {
        if self == Self::Pixel { 1.0 } else { DOTS_PER_INCH / self.per_inch() }
    }
}

impl FigureSize {
    /// Returns a size in millimetres.
    pub const fn mm(width: f64, height: f64) -> Self {
        Self { width, height, unit: Unit::Millimetre }
    }

    /// Returns a size in inches.
    pub const fn inches(width: f64, height: f64) -> Self {
        Self { width, height, unit: Unit::Inch }
    }

    /// Returns a size in pixels.
    pub const fn pixels(width: u32, height: u32) -> Self {
        Self { width: width as f64, height: height as f64, unit: Unit::Pixel }
    }

    pub(super) fn checked(self) -> Result<Self, Error> {
        let lengths = [self.width, self.height].map(|length| length * self.unit.dots());
        if !lengths.iter().all(|&length| length >= 1.0) {
            let message = format!("the size {self} is empty; give a width and a height above 0");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        if lengths.iter().any(|&length| length > MAX_FIGURE_PIXELS.into()) {
            let most = (f64::from(MAX_FIGURE_PIXELS) / self.unit.dots()).floor();
            let unit = if self.unit == Unit::Pixel { " pixels" } else { self.unit.suffix() };
            let message =
                format!("the size {self} is past the limit of {most}{unit} for each side");
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        }
        Ok(self)
    }

    /// The next round size up from this one times `factor`.
    pub(super) fn enlarged(self, factor: f64) -> Self {
        let steps = if matches!(self.unit, Unit::Centimetre | Unit::Inch) { 10.0 } else { 1.0 };
        let [width, height] =
            [self.width, self.height].map(|length| (length * factor * steps).ceil() / steps);
        Self { width, height, ..self }
    }
}

impl fmt::Display for FigureSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}{}", self.width, self.height, self.unit.suffix())
    }
}

impl FromStr for FigureSize {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        const UNITS: [(&str, Unit); 4] = [
            ("mm", Unit::Millimetre),
            ("cm", Unit::Centimetre),
            ("in", Unit::Inch),
            ("px", Unit::Pixel),
        ];
        let refusal = |rule: &str| {
            Error::new(ErrorKind::Syntax, format!("{} is not a size; {rule}", quoted(text)))
        };
        let lower = text.trim().to_lowercase();
        let (suffix, unit) = UNITS
            .into_iter()
            .find(|(suffix, _)| lower.ends_with(suffix))
            .unwrap_or(("", Unit::Pixel));
        // The width may have the unit too, as in `86mm x 60mm`.
        let bare = lower.replace(suffix, "");
        let length = |part: &str| {
            let is_decimal = part.trim().chars().all(|c| c.is_ascii_digit() || c == '.');
            if is_decimal { part.trim().parse::<f64>().ok() } else { None }
        };
        let lengths =
            bare.split_once(['x', '×']).map(|(width, height)| [width, height].map(length));
        let Some([Some(width), Some(height)]) = lengths else {
            return Err(refusal("write one as 86x60mm, 3.4x2.4in, or 1600x900 for pixels"));
        };
        if unit == Unit::Pixel && (width.fract() != 0.0 || height.fract() != 0.0) {
            return Err(refusal("pixels are whole, so add the unit, mm or in"));
        }
        Self { width, height, unit }.checked()
    }
}
