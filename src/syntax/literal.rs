//! The grammar of a typed rational.

use num_bigint::Sign;

use super::decimal::{Typed, decimal};
use super::scanner::Scanner;
use super::term_list::TermList;
use crate::{Error, ErrorKind, Rational};

const SLASHES: [char; 3] = ['/', '⁄', '∕'];

pub(crate) fn typed(scanner: &mut Scanner) -> Result<Typed, Error> {
    if scanner.peek() == Some('[') {
        return Ok(Typed::exact(TermList::scan(scanner)?.into_finite(scanner)?.value()));
    }
    let sign = scanner.sign();
    let Typed { value, last_place } = unsigned(scanner)?;
    Ok(Typed { value: if sign == Some(Sign::Minus) { -value } else { value }, last_place })
}

pub(super) fn in_radix(text: &str, radix: u32) -> Result<Rational, Error> {
    Scanner::parse(text, |scanner| {
        let numer = scanner.integer(radix)?.into();
        if !scanner.eat_token("/") {
            return Ok(numer);
        }
        divided(&numer, scanner, |scanner| Ok(scanner.integer(radix)?.into()))
    })
}

/// Divides by what `divisor` reads, and points at it if it is zero.
pub(crate) fn divided(
    value: &Rational,
    scanner: &mut Scanner,
    divisor: impl FnOnce(&mut Scanner) -> Result<Rational, Error>,
) -> Result<Rational, Error> {
    let start = *scanner;
    let quotient = value.checked_div(&divisor(scanner)?);
    quotient.ok_or_else(|| start.error(ErrorKind::DivisionByZero, "a denominator must not be zero"))
}

fn unsigned(scanner: &mut Scanner) -> Result<Typed, Error> {
    if let Some(value) = vulgar_fraction(scanner) {
        return Ok(Typed::exact(value));
    }
    if scanner.eat_token("\\frac{") {
        let numer = scanner.integer(10)?.into();
        scanner.expect("}{")?;
        let value = divided(&numer, scanner, |scanner| Ok(scanner.integer(10)?.into()))?;
        return scanner.expect("}").map(|()| Typed::exact(value));
    }
    let start = *scanner;
    let first = decimal(scanner)?;
    if !scanner.read_since(&start).contains(['.', 'e', 'E'])
        && let Some(fraction) = mixed_part(scanner)?
    {
        return Ok(Typed::exact(first.value + fraction));
    }
    if scanner.eat_token("%") {
        return Ok(Typed {
            value: first.value / 100u8,
            last_place: first.last_place.map(|place| place - 2),
        });
    }
    scanner.skip_spaces();
    let is_ratio = scanner.eat(&[':']);
    if is_ratio || scanner.eat(&SLASHES) {
        scanner.skip_spaces();
        let start = *scanner;
        let value = divided(&first.value, scanner, signed_decimal)?;
        // In a ratio such as 1.78:1 the digits were rounded, and the 1 was not.
        let is_to_one = is_ratio && scanner.read_since(&start) == "1";
        return Ok(Typed { value, last_place: first.last_place.filter(|_| is_to_one) });
    }
    Ok(first)
}

pub(crate) fn signed_decimal(scanner: &mut Scanner) -> Result<Rational, Error> {
    let sign = scanner.sign();
    let value = decimal(scanner)?.value;
    Ok(if sign == Some(Sign::Minus) { -value } else { value })
}

/// The fraction after the whole part of `2½`, `1 2/3` or `1-1/2`, if there is one.
fn mixed_part(scanner: &mut Scanner) -> Result<Option<Rational>, Error> {
    let mut ahead = *scanner;
    let is_separated = ahead.eat(&['-']) || ahead.skip_spaces();
    let start = ahead;
    let fraction = if let Some(fraction) = vulgar_fraction(&mut ahead) {
        fraction
    } else if is_separated && ahead.at_digit() {
        let numer = ahead.natural(10)?.into();
        ahead.skip_spaces();
        if !ahead.eat(&SLASHES) {
            return Ok(None);
        }
        ahead.skip_spaces();
        divided(&numer, &mut ahead, |scanner| Ok(scanner.natural(10)?.into()))?
    } else {
        return Ok(None);
    };
    if fraction >= Rational::ONE {
        return Err(start.fault("the fraction in a mixed number must be below 1"));
    }
    *scanner = ahead;
    Ok(Some(fraction))
}

fn vulgar_fraction(scanner: &mut Scanner) -> Option<Rational> {
    let glyph = scanner.peek()?;
    #[rustfmt::skip]
    let (num, den) = match glyph {
        '½' => (1, 2), '⅓' => (1, 3), '⅔' => (2, 3), '¼' => (1, 4), '¾' => (3, 4), '⅕' => (1, 5),
        '⅖' => (2, 5), '⅗' => (3, 5), '⅘' => (4, 5), '⅙' => (1, 6), '⅚' => (5, 6), '⅐' => (1, 7),
        '⅛' => (1, 8), '⅜' => (3, 8), '⅝' => (5, 8), '⅞' => (7, 8), '⅑' => (1, 9), '⅒' => (1, 10),
        _ => return None,
    };
    scanner.eat(&[glyph]);
    Some(Rational::from_words(num, den))
}
