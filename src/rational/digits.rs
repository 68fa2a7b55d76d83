//! Typed digits, which remember their last place.

use core::ops::Bound::{self, Excluded, Included};

use super::Rational;

/// A decimal as someone wrote it down, standing for every number that would be written so.
///
/// `"0.10"` says more than `"0.1"`. Rounded digits stand for the open interval of half a
/// last-place unit each way, and [`truncated`](Self::truncated) ones for the value and what lies
/// less than one unit further from zero. Every form of [`Rational`] is read, and one that is no
/// finite decimal, percentage or ratio ending in `:1` stands for itself alone, as `1/3` and
/// `0.(3)` do.
///
/// ```
/// use mediant::{Digits, simplest};
///
/// let digits: Digits = "0.666".parse()?;
/// assert_eq!(simplest(&digits)?.to_string(), "191/287");
/// assert_eq!(simplest(digits.truncated())?.to_string(), "2/3");
/// # Ok::<(), mediant::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Digits {
    value: Rational,
    /// The power of ten of the last digit, for a decimal that may have been rounded.
    last_place: Option<i32>,
    shortening: Shortening,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Shortening {
    Rounded,
    Truncated,
}

impl Digits {
    pub(crate) fn new(value: Rational, last_place: Option<i32>) -> Self {
        Self { value, last_place, shortening: Shortening::Rounded }
    }

    /// Returns the same digits, taken as cut off rather than rounded.
    #[must_use]
    pub fn truncated(self) -> Self {
        Self { shortening: Shortening::Truncated, ..self }
    }

    /// Returns the exact value of the digits.
    pub fn value(&self) -> &Rational {
        &self.value
    }

    pub(super) fn bounds(&self) -> (Bound<Rational>, Bound<Rational>) {
        let value = self.value();
        let Some(last_place) = self.last_place else {
            return (Included(value.clone()), Included(value.clone()));
        };
        let unit = Rational::from(10u8).pow(last_place);
        let reach = match self.shortening {
            Shortening::Rounded => unit / 2u8,
            Shortening::Truncated if value.is_positive() => {
                return (Included(value.clone()), Excluded(value + unit));
            }
            Shortening::Truncated if value.is_negative() => {
                return (Excluded(value - unit), Included(value.clone()));
            }
            Shortening::Truncated => unit,
        };
        (Excluded(value - &reach), Excluded(value + reach))
    }
}
