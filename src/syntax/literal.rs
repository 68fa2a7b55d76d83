//! A fraction as typed: a decimal, a percentage, a quotient, a mixed number or a list of terms.

use num_bigint::Sign;

use super::grouping::{AMBIGUOUS_SPACE, at_mixed_part};
use super::note::Note;
use super::numeral::Numeral;
use super::scanner::{SLASHES, Scanner};
use super::small_figures::{subscript, superscript, vulgar_fraction};
use super::term_list::TermList;
use crate::{Digits, Error, ErrorKind, Rational, Unreduced};

#[derive(Clone, Copy)]
pub(super) struct Literal<'a> {
    pub(super) sign: Sign,
    pub(super) shape: Shape<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Shape<'a> {
    Plain(Numeral<'a>),
    /// A percentage, or parts per million or billion.
    Share(Numeral<'a>, Per),
    Quotient(WrittenFraction<'a>),
    Mixed(Numeral<'a>, WrittenFraction<'a>),
    Terms(TermList<'a>),
    /// An accountant's dash, or no inches.
    Zero,
}

/// What a share is out of. Each is numbered by the places that it moves the decimal point.
#[derive(Clone, Copy)]
pub(super) enum Per {
    Cent = 2,
    Million = 6,
    Billion = 9,
}

impl Per {
    pub(super) fn scan(scanner: &mut Scanner) -> Option<Self> {
        if scanner.eat_token("%") { Some(Self::Cent) } else { Self::scan_word(scanner) }
    }

    pub(super) fn scan_word(scanner: &mut Scanner) -> Option<Self> {
        const WORDS: [(&str, Per); 4] = [
            ("ppm", Per::Million),
            ("PPM", Per::Million),
            ("ppb", Per::Billion),
            ("PPB", Per::Billion),
        ];
        WORDS.into_iter().find(|(word, _)| scanner.eat_word(word)).map(|(_, per)| per)
    }

    pub(super) fn unit(self) -> Rational {
        Rational::new_const(1, 10u64.pow(self as u32))
    }
}

/// The denominator is not zero.
#[derive(Clone, Copy)]
pub(super) struct WrittenFraction<'a> {
    num: Numeral<'a>,
    den: Numeral<'a>,
}

impl<'a> Literal<'a> {
    pub(super) fn positive(shape: Shape<'a>) -> Self {
        Self { sign: Sign::Plus, shape }
    }

    pub(super) fn scan(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        if scanner.peek() == Some('[') {
            let list = TermList::scan_number(scanner)?;
            return list.check_finite(scanner).map(|()| Self::positive(Shape::Terms(list)));
        }
        let sign = scanner.leading_sign().unwrap_or(Sign::Plus);
        Self::scan_unsigned(scanner).map(|literal| literal.signed(sign))
    }

    /// Scans a literal that stands for itself alone.
    pub(super) fn scan_exact(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let start = *scanner;
        let literal = Self::scan(scanner)?;
        literal
            .last_numeral()
            .map_or(Ok(()), |numeral| numeral.check_exact(&start))
            .map(|()| literal)
    }

    /// Scans what follows the sign. A denominator may still have its own.
    pub(super) fn scan_unsigned(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let positive = |shape| Ok(Self::positive(shape));
        if let Some(fraction) = small_fraction(scanner)? {
            return positive(Shape::Quotient(fraction));
        }
        if scanner.eat_token("\\frac{") {
            let (num_sign, num) = (scanner.sign(), Numeral::scan_digits(scanner, 10)?);
            scanner.expect("}{")?;
            let quotient = Self::over(num, scanner, |scanner| Numeral::scan_digits(scanner, 10))?;
            return scanner.expect("}").map(|()| quotient.signed(num_sign.unwrap_or(Sign::Plus)));
        }
        let start = *scanner;
        let first = Numeral::scan(scanner)?;
        if scanner.peek().is_none() {
            return positive(Shape::Plain(first));
        }
        if first.is_whole() && first.radix == 10 && at_mixed_part(scanner) {
            return positive(Shape::Mixed(first, mixed_part(scanner, &first)?));
        }
        if let Some(per) = Per::scan(scanner) {
            return positive(Shape::Share(first, per));
        }
        if scanner.eat_if(|ahead| ahead.eat(&['e', 'E']) && !ahead.at_letter()) {
            scanner.sign();
            return Err(scanner.expected("the digits of an exponent"));
        }
        let divider = scanner.attempt(|ahead| {
            ahead.skip_spaces();
            ahead.take_if(|c| c == ':' || SLASHES.contains(&c))
        });
        let Some(divider) = divider else { return positive(Shape::Plain(first)) };
        scanner.skip_spaces();
        let after_divider = *scanner;
        let quotient = Self::over(first, scanner, Numeral::scan_exact)?;
        // In a ratio such as 1.78:1 the digits were rounded, and the 1 was not.
        if divider == ':' && matches!(scanner.read_since(&after_divider), "1" | "１") {
            return positive(Shape::Plain(first));
        }
        first.check_exact(&start).map(|()| quotient)
    }

    /// Scans a denominator with its sign.
    pub(super) fn over(
        num: Numeral<'a>,
        scanner: &mut Scanner<'a>,
        scan: impl FnOnce(&mut Scanner<'a>) -> Result<Numeral<'a>, Error>,
    ) -> Result<Self, Error> {
        let start = *scanner;
        let sign = scanner.sign().unwrap_or(Sign::Plus);
        Ok(Self {
            sign,
            shape: Shape::Quotient(WrittenFraction::new(num, scan(scanner)?, &start)?),
        })
    }

    pub(super) fn signed(self, sign: Sign) -> Self {
        Self { sign: self.sign * sign, ..self }
    }

    /// The numeral whose last digit may have been rounded.
    pub(super) fn last_numeral(&self) -> Option<&Numeral<'a>> {
        match &self.shape {
            Shape::Plain(numeral) | Shape::Share(numeral, _) => Some(numeral),
            _ => None,
        }
    }

    pub(super) fn value(&self) -> Rational {
        let magnitude = match &self.shape {
            Shape::Plain(numeral) => numeral.value(),
            Shape::Share(numeral, per) => numeral.value() * per.unit(),
            Shape::Quotient(quotient) => quotient.value(),
            Shape::Mixed(whole, fraction) => whole.value() + fraction.value(),
            Shape::Terms(list) => list.finite().value(),
            Shape::Zero => Rational::ZERO,
        };
        if self.sign == Sign::Minus { -magnitude } else { magnitude }
    }

    /// The parts as typed, where they are whole.
    pub(super) fn parts(&self) -> Result<Unreduced, Error> {
        let value = self.value();
        match &self.shape {
            Shape::Quotient(fraction) | Shape::Mixed(_, fraction)
                if fraction.num.is_whole() && fraction.den.is_whole() =>
            {
                let den = fraction.den.value();
                Unreduced::new((value * &den).numer(), den.numer())
            }
            _ => Ok(value.into()),
        }
    }

    /// The digits of this literal, standing for `value`, which has its sign and last place.
    pub(super) fn digits(&self, value: Rational) -> Digits {
        let shift = if let Shape::Share(_, per) = self.shape { per as i32 } else { 0 };
        let numeral = self.last_numeral();
        let digits =
            Digits::new(value, numeral.and_then(Numeral::last_place).map(|place| place - shift));
        if numeral.is_some_and(|numeral| numeral.is_cut_off) {
            digits.dotted(self.sign)
        } else {
            digits
        }
    }
}

impl<'a> WrittenFraction<'a> {
    fn new(num: Numeral<'a>, den: Numeral<'a>, den_start: &Scanner) -> Result<Self, Error> {
        if den.is_zero() {
            return Err(
                den_start.error(ErrorKind::DivisionByZero, "a denominator must not be zero")
            );
        }
        Ok(Self { num, den })
    }

    fn value(&self) -> Rational {
        self.num.value() / self.den.value()
    }

    /// Compares whole parts by their digits.
    fn is_below_one(&self) -> bool {
        let [num, den] =
            [self.num, self.den].map(|part| part.digits().skip_while(|&digit| digit == 0));
        num.clone().count().cmp(&den.clone().count()).then_with(|| num.cmp(den)).is_lt()
    }
}

/// `¾` or `¹⁶/₁₁₃`, if one is next.
pub(super) fn small_fraction<'a>(
    scanner: &mut Scanner<'a>,
) -> Result<Option<WrittenFraction<'a>>, Error> {
    let start = *scanner;
    if let Some(parts) = scanner.attempt(|ahead| vulgar_fraction(ahead.take_if(|_| true)?)) {
        let [num, den] = parts.map(|digits| Numeral::of_digits(digits, 10));
        return Ok(Some(WrittenFraction { num, den }));
    }
    let num = Numeral::of_digits(scanner.take_while(|c| superscript(c).is_some()), 10);
    if num.whole.is_empty() {
        return Ok(None);
    }
    let has_slash = scanner.eat(&SLASHES);
    let den = Numeral::of_digits(scanner.take_while(|c| subscript(c).is_some()), 10);
    if !has_slash || den.whole.is_empty() {
        return Err(start.fault(
            "raised figures are read only in a fraction, as in ¹⁶/₁₁₃; write a power with ^",
        ));
    }
    num.check_length(&start).and(den.check_length(&start))?;
    WrittenFraction::new(num, den, &start).map(Some)
}

fn mixed_part<'a>(
    scanner: &mut Scanner<'a>,
    whole: &Numeral,
) -> Result<WrittenFraction<'a>, Error> {
    let has_hyphen = scanner.eat(&['-']);
    if has_hyphen {
        scanner.notes.add(Note::HyphenAsMixed);
    }
    scanner.skip_spaces();
    let start = *scanner;
    let fraction = match small_fraction(scanner)? {
        Some(fraction) => fraction,
        None => {
            let num = Numeral::scan(scanner)?;
            scanner.skip_spaces();
            if !scanner.eat(&SLASHES) {
                return Err(scanner.expected("'/'"));
            }
            scanner.skip_spaces();
            let den_start = *scanner;
            WrittenFraction::new(num, Numeral::scan(scanner)?, &den_start)?
        }
    };
    let mut digits = fraction.num.digits();
    let may_be_group = !has_hyphen && digits.clone().count() == 3;
    if may_be_group && (digits.next() == Some(0) || whole.whole.contains(char::is_whitespace)) {
        return Err(start.fault(AMBIGUOUS_SPACE));
    }
    if ![fraction.num, fraction.den].iter().all(|part| part.is_whole() && part.radix == 10) {
        return Err(start.fault("the fraction in a mixed number must have whole parts"));
    }
    if !fraction.is_below_one() {
        return Err(start.fault("the fraction in a mixed number must be below 1"));
    }
    Ok(fraction)
}
