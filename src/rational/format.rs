//! The forms of text besides `Display`. Every one parses back.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use super::figures::Figures;
use super::positional::{Positional, Radix};
use super::{Rational, Unreduced};
use crate::limits::MAX_DECIMAL_PERIOD;
use crate::{Error, ErrorKind};

/// Writes scientific notation, as in `3.14e0`.
///
/// If no precision is given, a terminating decimal is written in full. Any other value gets 17
/// significant digits, which is enough to tell any two doubles apart. A tie in rounding goes to the
/// simpler fraction.
impl fmt::LowerExp for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Figures::scientific(self, f.precision()).write_scientific(f, 'e')
    }
}

/// As [`LowerExp`](fmt::LowerExp), with `E`.
impl fmt::UpperExp for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Figures::scientific(self, f.precision()).write_scientific(f, 'E')
    }
}

impl Rational {
    /// Formats the value as a mixed number. A minus sign applies to the whole of it.
    ///
    /// ```
    /// assert_eq!(mediant::Rational::new(-22, 7)?.to_mixed(), "-3 1/7");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn to_mixed(&self) -> String {
        Unreduced::from(self.clone()).to_mixed()
    }

    /// Formats the value as `p/q`, even if it is a whole number. GStreamer caps and EXIF tools need
    /// this form.
    ///
    /// ```
    /// assert_eq!(mediant::Rational::from(30).to_fraction(), "30/1");
    /// ```
    #[inline]
    pub fn to_fraction(&self) -> String {
        Unreduced::from(self.clone()).to_fraction()
    }

    /// Formats the value as LaTeX, for math mode.
    ///
    /// ```
    /// assert_eq!(mediant::Rational::new(-22, 7)?.to_latex(), r"-\frac{22}{7}");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn to_latex(&self) -> String {
        Unreduced::from(self.clone()).to_latex()
    }

    /// Formats the value as an exact decimal, with any repeating digits in parentheses.
    ///
    /// # Errors
    ///
    /// The repeating block has more than [`MAX_DECIMAL_PERIOD`] digits. With a denominator q, it
    /// can have up to q − 1.
    ///
    /// ```
    /// assert_eq!(mediant::Rational::new(1, 6)?.to_decimal()?, "0.1(6)");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn to_decimal(&self) -> Result<String, Error> {
        if self.is_integer() {
            return Ok(self.to_string());
        }
        let Some(Positional { prefix, period }) =
            Positional::new(self.fract().magnitude(), Radix::Decimal, MAX_DECIMAL_PERIOD)
        else {
            let message = format!(
                "the decimal period of {} is past the limit of {MAX_DECIMAL_PERIOD} digits; \
                 write it as a fraction or round it",
                self.brief()
            );
            return Err(Error::new(ErrorKind::LimitExceeded, message));
        };
        let fixed = format!("{}{}.{prefix}", self.sign_prefix(), self.trunc().abs());
        Ok(if period.is_empty() { fixed } else { format!("{fixed}({period})") })
    }

    #[inline]
    pub(super) fn sign_prefix(&self) -> &'static str {
        if self.is_negative() { "-" } else { "" }
    }

    /// The value to the precision of a double, or to four digits past the range of one.
    pub(crate) fn roughly(&self) -> String {
        let log10 = self.log10();
        if self.is_zero() || log10.abs() < 300.0 {
            return format!("about {:?}", self.to_f64());
        }
        // A mantissa that would round up to 10 starts the next decade.
        let exponent = libm::floor(log10 - libm::log10(0.99995));
        format!("about {}{:.3}e{exponent}", self.sign_prefix(), libm::exp10(log10 - exponent))
    }
}
