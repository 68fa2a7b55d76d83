//! Typed digits, which remember their last place.

use core::ops::Bound::{self, Excluded, Included};

use core::ops::RangeInclusive;

use num_bigint::{BigUint, Sign};

use super::{Rational, ShortDecimal, Small};
use crate::euclid::Fraction;

/// A decimal as it was written, which remembers how many digits it has.
///
/// `"0.10"` is more precise than `"0.1"`. A `Digits` stands for all the numbers that would be
/// written with those digits. Which numbers those are depends on how the digits were shortened:
///
/// | Digits | Stand for |
/// |---|---|
/// | `0.17`, taken as rounded (the default) | 0.165 < x < 0.175 |
/// | `0.17`, [`with_halves`](Self::with_halves) | 0.165 ≤ x ≤ 0.175 |
/// | `0.17`, [`truncated`](Self::truncated) | 0.17 ≤ x < 0.18 |
/// | `0.17...`, with trailing dots | 0.17 ≤ x ≤ 0.18 |
///
/// Negative digits stand for the mirror image of these intervals.
///
/// It parses every form that [`Rational`] does. Only finite decimals, percentages and ratios that
/// end in `:1` count as rounded. Other forms, such as `1/3` and `0.(3)`, are exact.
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
    RoundedEitherWay,
    Truncated,
    /// Typed with trailing dots. A zero has a sign here.
    Dotted(Sign),
}

impl Digits {
    #[inline]
    pub(crate) fn new(value: Rational, last_place: Option<i32>) -> Self {
        Self { value, last_place, shortening: Shortening::Rounded }
    }

    pub(crate) fn dotted(self, sign: Sign) -> Self {
        Self { shortening: Shortening::Dotted(sign), ..self }
    }

    /// Treats the digits as truncated (cut off) rather than rounded.
    #[must_use]
    pub fn truncated(self) -> Self {
        self.shortened_by(Shortening::Truncated)
    }

    /// Treats the digits as rounded, and allows for an exact half having been rounded either way.
    /// The interval then includes both its ends, so 13% may be 1/8, which is 12.5%.
    #[must_use]
    pub fn with_halves(self) -> Self {
        self.shortened_by(Shortening::RoundedEitherWay)
    }

    /// Digits with trailing dots keep their interval.
    fn shortened_by(self, shortening: Shortening) -> Self {
        if self.is_dotted() { self } else { Self { shortening, ..self } }
    }

    /// Whether they look like `10.000`, which in much of the world is ten thousand.
    pub(crate) fn may_be_thousands(&self) -> bool {
        self.last_place == Some(-3) && (Rational::ONE..1000.into()).contains(&self.value.abs())
    }

    /// Whether they have at least `count` significant figures.
    pub(crate) fn has_figures(&self, count: u32) -> bool {
        self.last_place.is_some_and(|place| {
            self.value.abs() >= Rational::from(10u8).pow(place + count as i32 - 1)
        })
    }

    /// The number of places after the point, if it is a decimal that has any.
    #[inline]
    pub(crate) fn places(&self) -> Option<u32> {
        self.last_place.filter(|&place| place < 0).map(i32::unsigned_abs)
    }

    /// The digits without their point or sign.
    pub(crate) fn units(&self) -> BigUint {
        let unit = Rational::from(10u8).pow(self.last_place.unwrap_or(0));
        (&self.value / unit).magnitude().num
    }

    /// The same with their places, if they have any and fit a word.
    #[inline]
    pub(crate) fn short_decimal(&self) -> Option<ShortDecimal> {
        let places = self.places()?;
        let units = match (self.value.small().map(Small::magnitude), 10u64.checked_pow(places)) {
            (Some(value), Some(scale)) => value.num.checked_mul(scale / value.den)?,
            _ => self.units().try_into().ok()?,
        };
        Some(ShortDecimal { units, places })
    }

    #[inline]
    pub(crate) fn is_dotted(&self) -> bool {
        matches!(self.shortening, Shortening::Dotted(_))
    }

    /// Returns the exact value of the digits.
    pub fn value(&self) -> &Rational {
        &self.value
    }

    #[inline]
    pub(crate) fn into_value(self) -> Rational {
        self.value
    }

    /// The magnitude over its power of ten, if it is rounded and both fit words.
    #[inline]
    pub(crate) fn rounded_in_words(&self) -> Option<Fraction<u64>> {
        if self.shortening != Shortening::Rounded {
            return None;
        }
        let places = self.last_place?.checked_neg()?;
        let den = 10u64.checked_pow(places.try_into().ok()?)?;
        let value = self.value.small()?.magnitude();
        Some(Fraction { num: value.num.checked_mul(den / value.den)?, den })
    }

    /// Half a unit each way from the magnitude, where that fits words and does not reach zero.
    #[inline]
    pub(crate) fn open_ends_in_words(&self) -> Option<RangeInclusive<Fraction<u64>>> {
        let whole = self.rounded_in_words()?;
        // Halves double the parts, and the descent adds parts, so they need two spare bits.
        if whole.num == 0 || (whole.num | whole.den) >> 62 != 0 {
            return None;
        }
        let Fraction { num, den } = whole.map(|part| 2 * part);
        // Scaled up for the reason given in `best_for_fraction`.
        let spare_bits = ((num + 1) | den).leading_zeros().saturating_sub(2);
        let end = |num: u64| Fraction { num, den }.map(|part| part << spare_bits);
        Some(end(num - 1)..=end(num + 1))
    }

    /// The ends of the interval, whether or not they belong to it.
    pub(crate) fn ends(&self) -> RangeInclusive<Rational> {
        let value = self.value();
        let unit = self.last_place.map_or(Rational::ZERO, |place| Rational::from(10u8).pow(place));
        match (self.shortening, value.sign()) {
            (Shortening::Dotted(Sign::Minus), _) | (Shortening::Truncated, Sign::Minus) => {
                value - unit..=value.clone()
            }
            (Shortening::Dotted(_), _) | (Shortening::Truncated, Sign::Plus) => {
                value.clone()..=value + unit
            }
            (Shortening::Truncated, Sign::NoSign) => -&unit..=unit,
            (Shortening::Rounded | Shortening::RoundedEitherWay, _) => {
                let half = unit / 2u8;
                value - &half..=value + half
            }
        }
    }

    pub(super) fn bounds(&self) -> (Bound<Rational>, Bound<Rational>) {
        let is_closed =
            matches!(self.shortening, Shortening::RoundedEitherWay | Shortening::Dotted(_));
        let bound = |end: Rational| {
            if is_closed || end == self.value { Included(end) } else { Excluded(end) }
        };
        let (low, high) = self.ends().into_inner();
        (bound(low), bound(high))
    }
}
