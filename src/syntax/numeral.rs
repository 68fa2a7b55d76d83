//! One unsigned number in digits: `1,234.5`, `0.1(6)`, `1.0D-3`, `0.333...` or `0x1.8p1`.

use alloc::format;

use num_bigint::Sign;

use super::grouping::{at_exponent, groups};
use super::note::Note;
use super::scanner::{Scanner, folded};
use super::separators::Separators;
use super::small_figures::{subscript, superscript};
use crate::limits::{MAX_DIGITS, MAX_EXPONENT};
use crate::{Error, ErrorKind};

/// The pieces are as typed, with any marks between their digits.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    pub(super) radix: u32,
    pub(super) whole: &'a str,
    /// `None` where there is no decimal mark.
    pub(super) fraction: Option<&'a str>,
    pub(super) period: &'a str,
    /// A power of ten, or in hexadecimal of two.
    pub(super) exponent: Option<i32>,
    /// Whether dots stand for more digits.
    pub(super) is_cut_off: bool,
}

impl<'a> Numeral<'a> {
    pub(super) fn of_digits(whole: &'a str, radix: u32) -> Self {
        Self { radix, whole, fraction: None, period: "", exponent: None, is_cut_off: false }
    }

    pub(super) fn scan(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let start = *scanner;
        let numeral = match scanner.attempt(radix_prefix) {
            Some(radix) => Self::in_radix(scanner, radix)?,
            None => Self::decimal(scanner)?,
        };
        numeral.check_length(&start).map(|()| numeral)
    }

    /// Scans a numeral that stands for itself alone.
    pub(super) fn scan_exact(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let start = *scanner;
        Self::scan(scanner).and_then(|numeral| numeral.check_exact(&start).map(|()| numeral))
    }

    /// Scans bare digits, at least one.
    pub(super) fn scan_digits(scanner: &mut Scanner<'a>, radix: u32) -> Result<Self, Error> {
        let start = *scanner;
        let numeral = Self::of_digits(scanner.digit_run(radix), radix);
        if numeral.whole.is_empty() {
            return Err(scanner.expected("a digit"));
        }
        numeral.check_length(&start).map(|()| numeral)
    }

    /// Whether it has no decimal mark or exponent.
    pub(super) fn is_whole(&self) -> bool {
        self.fraction.is_none() && self.exponent.is_none() && !self.is_cut_off
    }

    pub(super) fn is_zero(&self) -> bool {
        self.digits().chain(self.digits_of(self.period)).all(|digit| digit == 0)
    }

    /// Those before any period.
    pub(super) fn digits(&self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        self.digits_of(self.whole).chain(self.digits_of(self.fraction.unwrap_or_default()))
    }

    pub(super) fn digits_of(&self, piece: &'a str) -> impl Iterator<Item = u8> + Clone + use<'a> {
        let radix = self.radix;
        let value = move |c: char| {
            folded(c).to_digit(radix).or_else(|| superscript(c)).or_else(|| subscript(c))
        };
        piece.chars().filter_map(value).map(|digit| digit as u8)
    }

    pub(super) fn check_exact(&self, start: &Scanner) -> Result<(), Error> {
        if self.is_cut_off { Err(start.fault(CUT_OFF)) } else { Ok(()) }
    }

    pub(super) fn check_length(&self, start: &Scanner) -> Result<(), Error> {
        if self.whole.len() + self.fraction.map_or(0, str::len) + self.period.len() <= MAX_DIGITS {
            return Ok(());
        }
        start.check_digit_count(self.digits().chain(self.digits_of(self.period)).count())
    }

    fn decimal(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let start = *scanner;
        let first = scanner.digit_run(10);
        let group_mark = groups(scanner, first)?;
        let mut numeral = Self::of_digits(scanner.read_since(&start), 10);
        if let Some(mark) =
            scanner.attempt(|ahead| decimal_mark(ahead).filter(|&mark| Some(mark) != group_mark))
        {
            let fraction = scanner.digit_run(10);
            numeral.fraction = Some(fraction);
            numeral.period = period(scanner, fraction)?;
            if !fraction.is_empty() {
                learn_decimal_mark(scanner, mark);
            }
        }
        if first.is_empty()
            && numeral.fraction.is_none_or(str::is_empty)
            && numeral.period.is_empty()
        {
            return Err(start.expected("a number such as 3.14, 22/7 or 1 1/2"));
        }
        numeral.is_cut_off = numeral.period.is_empty() && scanner.eat_dots();
        if at_exponent(scanner) {
            scanner.take_if(|_| true);
            numeral.exponent = Some(exponent(scanner)?);
        }
        Ok(numeral)
    }

    fn in_radix(scanner: &mut Scanner<'a>, radix: u32) -> Result<Self, Error> {
        let mut numeral = Self::of_digits(scanner.digit_run(radix), radix);
        if radix == 16 && !scanner.sees(Scanner::eat_dots) && scanner.eat(&['.']) {
            numeral.fraction = Some(scanner.digit_run(radix));
        }
        if radix == 16 && scanner.eat_if(|ahead| ahead.eat(&['p', 'P']) && !ahead.at_letter()) {
            numeral.exponent = Some(exponent(scanner)?);
        }
        Ok(numeral)
    }
}

const CUT_OFF: &str =
    "dots stand for unknown digits, so this is no one number; write repeating digits as in 0.(3)";

fn radix_prefix(scanner: &mut Scanner) -> Option<u32> {
    scanner.take_if(|c| c == '0')?;
    let radix = match scanner.take_if(|_| true)?.to_ascii_lowercase() {
        'x' => 16,
        'o' => 8,
        'b' => 2,
        _ => return None,
    };
    let has_digit = scanner.sees(|ahead| {
        let _ = radix == 16 && ahead.eat(&['.']);
        !ahead.digit_run(radix).is_empty()
    });
    has_digit.then_some(radix)
}

fn decimal_mark(scanner: &mut Scanner) -> Option<char> {
    if scanner.sees(Scanner::eat_dots) {
        return None;
    }
    let mark = scanner.take_if(|c| matches!(c, '.' | ','))?;
    let takes_comma = match scanner.separators {
        Separators::NoCommas => false,
        separators => separators.has_decimal_comma() || !scanner.commas_group,
    };
    (mark == '.' || takes_comma).then_some(mark)
}

fn learn_decimal_mark(scanner: &mut Scanner, mark: char) {
    let is_other = if mark == ',' {
        scanner.observed.decimal_comma = true;
        scanner.separators == Separators::DecimalPoint
    } else {
        scanner.observed.decimal_point |= !scanner.observed.ambiguous_point;
        scanner.separators.has_decimal_comma()
    };
    if is_other {
        scanner.notes.add(Note::OtherDecimalMark);
    }
}

fn period<'a>(scanner: &mut Scanner<'a>, fraction: &str) -> Result<&'a str, Error> {
    if !scanner.eat(&['(']) {
        return Ok("");
    }
    let period = scanner.digit_run(10);
    if period.is_empty() || !scanner.eat(&[')']) {
        return Err(scanner.expected("the repeating digits and ')'"));
    }
    // Physicists write the uncertainty of the last digits so.
    if period.len() <= fraction.len().min(2) {
        scanner.notes.add(Note::BracketsAsPeriod);
    }
    Ok(period)
}

fn exponent(scanner: &mut Scanner) -> Result<i32, Error> {
    let start = *scanner;
    let sign = scanner.sign();
    if !scanner.at_digit() {
        return Err(scanner.expected("the digits of an exponent"));
    }
    let push_digit = |value: u32, digit: u8| value.saturating_mul(10).saturating_add(digit.into());
    let magnitude = Numeral::of_digits(scanner.digit_run(10), 10).digits().fold(0, push_digit);
    if magnitude > MAX_EXPONENT {
        return Err(start.error(
            ErrorKind::LimitExceeded,
            &format!("the exponent is past the limit of ±{MAX_EXPONENT}"),
        ));
    }
    Ok(if sign == Some(Sign::Minus) { -(magnitude as i32) } else { magnitude as i32 })
}
