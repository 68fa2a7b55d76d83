//! Writing a rational as text. Every form here parses back.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::figures::Figures;
use super::positional::{Positional, Radix};
use super::{Rational, Repr, Small, Unreduced};
use crate::integer::decimal_words::write_word;
use crate::integer::push_decimal;
use crate::limits::MAX_DECIMAL_PERIOD;
use crate::{Error, ErrorKind};

/// Writes `22/7`, or `3` for a whole number. With a precision, as in `{:.5}`, it writes the
/// nearest decimal of that many places, or the simpler fraction of a tie.
impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(places) = f.precision() {
            return Figures::to_places(self, places as i64).write_fixed(f);
        }
        if f.width().is_some() || f.sign_plus() {
            return f.pad_integral(!self.is_negative(), "", &self.abs().to_string());
        }
        match &self.0 {
            Repr::Small(small) => write_words(*small, f),
            Repr::Big(big) => {
                let mut text =
                    Vec::with_capacity((self.num_bits() + self.den_bits()) as usize / 3 + 4);
                text.extend(self.sign_prefix().bytes());
                push_decimal(big.numer().magnitude(), &mut text);
                if !self.is_integer() {
                    text.push(b'/');
                    push_decimal(big.denom().magnitude(), &mut text);
                }
                f.write_str(str::from_utf8(&text).map_err(|_| fmt::Error)?)
            }
        }
    }
}

/// One write, so that a string grows once.
#[inline]
fn write_words(Small { num, den }: Small, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    // Aligned text is checked 16 bytes at a time.
    #[repr(align(16))]
    struct Room([u8; 48]);
    let Room(room) = &mut Room([b'-'; 48]);
    let mut len = usize::from(num < 0);
    len += write_word(num.unsigned_abs(), &mut room[len..]);
    if den.get() != 1 {
        room[len] = b'/';
        len += 1 + write_word(den.get(), &mut room[len + 1..]);
    }
    f.write_str(&str::from_utf8(&room[..len.next_multiple_of(16)]).map_err(|_| fmt::Error)?[..len])
}

/// Writes `3.14e0`. With no precision, a decimal that ends is written whole, and any other to 17
/// figures, which tell any two doubles apart. A tie goes to the simpler fraction.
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

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Rational {
    /// Returns a mixed number, whose sign covers both parts.
    ///
    /// ```
    /// assert_eq!(mediant::Rational::new(-22, 7)?.to_mixed(), "-3 1/7");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn to_mixed(&self) -> String {
        Unreduced::from(self.clone()).to_mixed()
    }

    /// Returns LaTeX for math mode.
    ///
    /// ```
    /// assert_eq!(mediant::Rational::new(-22, 7)?.to_latex(), r"-\frac{22}{7}");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn to_latex(&self) -> String {
        Unreduced::from(self.clone()).to_latex()
    }

    /// Returns the exact decimal, with any repeating digits in parentheses.
    ///
    /// # Errors
    ///
    /// The period is longer than [`MAX_DECIMAL_PERIOD`]. A denominator q can have one of q − 1.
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

    fn sign_prefix(&self) -> &'static str {
        if self.is_negative() { "-" } else { "" }
    }

    /// The value for an error message: in full where that is short.
    pub(crate) fn brief(&self) -> String {
        let big = self.big();
        if big.numer().bits() + big.denom().bits() <= 160 {
            self.to_string()
        } else {
            self.roughly()
        }
    }

    pub(crate) fn roughly(&self) -> String {
        let log10 = self.log10();
        if log10.abs() < 300.0 {
            return format!("about {:?}", self.to_f64());
        }
        // A mantissa that would round up to 10 starts the next decade.
        let exponent = libm::floor(log10 - libm::log10(0.99995));
        format!("about {}{:.3}e{exponent}", self.sign_prefix(), libm::exp10(log10 - exponent))
    }
}
