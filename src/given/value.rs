//! The type `Given`, its constructors and its value.

use alloc::format;
use core::ops::Bound::{self, Included};
use core::str::FromStr;

use crate::real::describe;
use crate::syntax::{Note, Notes, OtherFloat, Source, Style, Typed, infinite_end, real_by_source};
use crate::{Digits, Error, ErrorKind, Expression, Rational, Rounded};

/// A number as a user supplied it: text, a float of any precision, or an exact value.
///
/// Use this type when you learn only at run time which kind of number you have. The `mediant`
/// command and the Python package read all their numbers through it.
///
/// A `Given` knows its value, the [`interval`](Self::interval) that it may have been rounded from,
/// and any [`notes`](Self::notes) on how it was parsed. It implements [`Real`](crate::Real), so you
/// can pass it to [`best_approx`](crate::best_approx) and similar functions. Operations that depend
/// on how it was rounded, such as [`simplest`](Self::simplest), are methods. Other methods validate
/// it as a [`bound`](Self::bound), a [`count`](Self::count) or a [`tolerance`](Self::tolerance).
///
/// ```
/// use mediant::{Given, best_approx};
///
/// let digits: Given = "0.17".parse()?;
/// assert_eq!(digits.simplest()?.answer.to_string(), "1/6");
/// assert_eq!(Given::from(0.17).simplest()?.answer.to_string(), "17/100");
///
/// let max_den = "1e1".parse::<Given>()?.bound("max_den")?.answer;
/// assert_eq!(best_approx(&digits, max_den)?.to_string(), "1/6");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Given {
    pub(super) kind: Source,
    pub(super) notes: Notes,
}

impl Given {
    /// Parses text in the given style. `str::parse` does the same with
    /// `Style::new().expressions()`, so it accepts formulas.
    ///
    /// # Errors
    ///
    /// As for [`Style::read`].
    #[inline(always)]
    pub fn read(text: &str, style: Style) -> Result<Self, Error> {
        match style.read_plain(text) {
            Some(digits) => Ok(Source::Digits(digits).into()),
            None => Self::read_any(text, style),
        }
    }

    fn read_any(text: &str, style: Style) -> Result<Self, Error> {
        let Typed { kind, notes } = style.read_any(text)?;
        // `1-1/2` needs a note only where formulas are read, since only there could it subtract.
        let notes =
            if style == style.expressions() { notes } else { notes.without(Note::HyphenAsMixed) };
        Ok(Self { kind, notes })
    }

    /// Parses one end of an interval, for [`between`](Self::between).
    ///
    /// This is like [`read`](Self::read), but it also accepts `inf` and `-inf`. Those may be
    /// written `1/0` and `-1/0`, as in the Stern–Brocot tree.
    ///
    /// # Errors
    ///
    /// As for [`Style::read`].
    pub fn read_end(text: &str, style: Style) -> Result<Self, Error> {
        infinite_end(text).map_or_else(|| Self::read(text, style), |x| Ok(x.into()))
    }

    /// Creates a float of a format other than `f32` or `f64`. Pass its exact value, and the
    /// adjacent floats of that format below and above it.
    pub fn float_between(below: &Rational, value: Rational, above: &Rational) -> Self {
        let ends = [below, above].map(|neighbor| (neighbor + &value) / 2u8);
        Source::OtherFloat(OtherFloat { value, ends }.into()).into()
    }

    /// Rounds the value to the nearest double. The result then stands for every number that rounds
    /// to that double.
    ///
    /// # Errors
    ///
    /// The value is too large for a double, or is not known precisely enough to determine one.
    #[inline(always)]
    pub fn rounded_to_f64(&self) -> Result<Self, Error> {
        let x = self.kind.to_f64()?;
        self.rounded_to(Source::Double(x), x.is_finite(), "f64")
    }

    /// Like [`rounded_to_f64`](Self::rounded_to_f64), but rounds to the nearest `f32`.
    ///
    /// # Errors
    ///
    /// As for [`rounded_to_f64`](Self::rounded_to_f64).
    pub fn rounded_to_f32(&self) -> Result<Self, Error> {
        let x = self.kind.to_f32()?;
        self.rounded_to(Source::Single(x), x.is_finite(), "f32")
    }

    #[inline(always)]
    fn rounded_to(&self, kind: Source, is_finite: bool, name: &str) -> Result<Self, Error> {
        if is_finite {
            return Ok(Self { kind, notes: self.notes });
        }
        Err(Error::new(
            ErrorKind::OutOfRange,
            format!("{} is too large for {name}", describe(self)),
        ))
    }

    /// Treats the digits as truncated, as [`Digits::truncated`] does. An exact value is returned
    /// unchanged.
    ///
    /// # Errors
    ///
    /// The value is a float, so it has no decimal digits.
    pub fn truncated(&self) -> Result<Self, Error> {
        self.shortened(Digits::truncated)
    }

    /// Allows for an exact half having been rounded either way, as [`Digits::with_halves`] does. An
    /// exact value is returned unchanged.
    ///
    /// # Errors
    ///
    /// The value is a float, so it has no decimal digits.
    pub fn with_halves(&self) -> Result<Self, Error> {
        self.shortened(Digits::with_halves)
    }

    fn shortened(&self, shorten: fn(Digits) -> Digits) -> Result<Self, Error> {
        match &self.kind {
            Source::Digits(digits) => {
                Ok(Self { kind: Source::Digits(shorten(digits.clone())), notes: self.notes })
            }
            Source::Fraction(_) | Source::Symbols(_) => Ok(self.clone()),
            Source::Double(_) | Source::Single(_) | Source::OtherFloat(_) => Err(Error::new(
                ErrorKind::InvalidArgument,
                "a float has no digits to cut off or round; give it as text",
            )),
        }
    }

    /// Returns the assumptions that were made in parsing the text. You should show them to the
    /// user.
    #[inline]
    pub fn notes(&self) -> impl Iterator<Item = Note> + Clone + use<> {
        self.notes.iter()
    }

    /// Returns the exact value.
    ///
    /// # Errors
    ///
    /// The value is NaN or infinite, or its digits end in dots.
    pub fn exact(&self) -> Result<Expression, Error> {
        self.kind.exact()
    }

    /// Returns the value as a fraction.
    ///
    /// # Errors
    ///
    /// As for [`exact`](Self::exact). It is also an error if the value is not known to be a
    /// fraction.
    pub fn fraction(&self) -> Result<Rational, Error> {
        self.kind.fraction()
    }

    /// The formula, unless the value is known to be a fraction.
    pub(super) fn irrational(&self) -> Option<&Expression> {
        match &self.kind {
            Source::Symbols(formula) if formula.as_rational().is_none() => Some(formula),
            _ => None,
        }
    }

    /// Returns the value if it was given as an `f64`. Use this to collect values for
    /// [`best_approx_many`](crate::best_approx_many) and the other functions on slices.
    pub fn as_f64(&self) -> Option<f64> {
        if let Source::Double(x) = self.kind { Some(x) } else { None }
    }

    /// Returns the interval of numbers that the value may have been rounded from.
    ///
    /// Returns `None` for a formula, or for a value made from a [`Rational`]. For a fraction parsed
    /// from text, such as `1/3`, the interval is a single point.
    ///
    /// # Errors
    ///
    /// The value is NaN or infinite.
    #[expect(clippy::type_complexity, reason = "a pair of bounds is the standard interval")]
    pub fn interval(&self) -> Result<Option<(Bound<Rational>, Bound<Rational>)>, Error> {
        Ok(Some(match &self.kind {
            Source::Digits(digits) => digits.interval()?,
            Source::Double(x) => x.interval()?,
            Source::Single(x) => x.interval()?,
            Source::OtherFloat(float) => float.ends.clone().map(Included).into(),
            Source::Fraction(_) | Source::Symbols(_) => return Ok(None),
        }))
    }
}

real_by_source!(Given);

impl From<Source> for Given {
    #[inline]
    fn from(kind: Source) -> Self {
        Self { kind, notes: Notes::default() }
    }
}

macro_rules! ways_in {
    ($($Source:ty => $Variant:ident),*) => {$(
        impl From<$Source> for Given {
            fn from(value: $Source) -> Self {
                Source::$Variant(value.into()).into()
            }
        }
    )*};
}
ways_in!(f64 => Double, f32 => Single, Rational => Fraction, Expression => Symbols);

impl FromStr for Given {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(text, Style::new().expressions())
    }
}
