//! A literal with what people write around it: money, accountants' signs, feet and inches.

use alloc::format;

use num_bigint::Sign;

use super::literal::{Literal, Per, Shape};
use super::note::Note;
use super::scanner::{MINUS_SIGNS, Scanner};
use super::separators::Separators;
use crate::error::quoted;
use crate::{Digits, Error};

/// The most traded currencies. Only capitals match, so that no unit is taken for a currency.
#[rustfmt::skip]
const CURRENCY_CODES: [&str; 28] = [
    "USD", "EUR", "JPY", "GBP", "CNY", "RMB", "AUD", "CAD", "CHF", "HKD", "SGD", "SEK", "KRW", "NOK",
    "NZD", "INR", "MXN", "TWD", "ZAR", "BRL", "DKK", "PLN", "THB", "ILS", "IDR", "CZK", "HUF", "RUB",
];

/// Whether accountants' forms are read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Signs {
    #[default]
    Leading,
    Accounting,
}

pub(super) struct Quantity<'a> {
    feet: Option<Literal<'a>>,
    /// The inches, where there are feet. It has the sign of the whole.
    literal: Literal<'a>,
}

/// The signs and symbols found around the number. Each may come once, and there is one sign at most.
#[derive(Default)]
struct Affixes {
    sign: Option<Sign>,
    has_currency: bool,
    is_open: bool,
    has_dash_for_cents: bool,
}

impl<'a> Quantity<'a> {
    pub(super) fn scan(scanner: &mut Scanner<'a>, signs: Signs) -> Result<Self, Error> {
        if scanner.peek() == Some('[') {
            return Ok(Self { feet: None, literal: Literal::scan(scanner)? });
        }
        let mut affixes = Affixes::default();
        while !scanner.at_digit() && affixes.before(scanner, signs) {}
        let is_lone_dash =
            affixes.has_currency && affixes.sign == Some(Sign::Minus) && !affixes.is_open;
        if signs == Signs::Accounting && is_lone_dash && scanner.peek().is_none() {
            return Ok(Self { feet: None, literal: Literal::positive(Shape::Zero) });
        }
        let mut quantity = Self { feet: None, literal: Literal::scan_unsigned(scanner)? };
        if scanner.peek().is_some() || affixes.is_open {
            if !affixes.has_currency {
                quantity.scan_length(scanner)?;
            }
            while affixes.after(scanner, signs, &mut quantity.literal) {}
            check_no_unit(scanner)?;
            if scanner.follows(&['.', ',']) && scanner.peek() == Some('-') {
                return Err(scanner.fault("this dash may stand for no cents or for a minus; leave it out, or put it in front"));
            }
            if affixes.is_open {
                return Err(scanner.expected("')'"));
            }
        }
        let is_guess = matches!(scanner.separators, Separators::Unknown | Separators::NoCommas);
        if affixes.has_currency && scanner.observed.ambiguous_point && is_guess {
            scanner.notes.add(Note::PointAsDecimal);
        }
        quantity.literal = quantity.literal.signed(affixes.sign.unwrap_or(Sign::Plus));
        Ok(quantity)
    }

    /// Whether it is one decimal, perhaps of money or as a percentage.
    pub(super) fn is_amount(&self) -> bool {
        self.feet.is_none() && self.literal.last_numeral().is_some()
    }

    pub(super) fn digits(&self) -> Digits {
        let value = match &self.feet {
            None => self.literal.value(),
            Some(feet) if self.literal.sign == Sign::Minus => {
                self.literal.value() - feet.value() * 12u8
            }
            Some(feet) => self.literal.value() + feet.value() * 12u8,
        };
        self.literal.digits(value)
    }

    fn scan_length(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Error> {
        if matches!(self.literal.shape, Shape::Share(..)) || eat_inch_mark(scanner) {
            return Ok(());
        }
        let start = *scanner;
        if !eat_unit(scanner, &["'", "′", "’"], &["feet", "foot", "ft.", "ft"]) {
            return Ok(());
        }
        self.literal.last_numeral().map_or(Ok(()), |feet| feet.check_exact(&start))?;
        self.feet = Some(core::mem::replace(&mut self.literal, Literal::positive(Shape::Zero)));
        scanner.notes.add(Note::FeetAsInches);
        scanner.skip_spaces();
        if scanner.eat_token("-") || scanner.peek().is_some_and(|c| c.is_numeric() || c == '.') {
            let start = *scanner;
            self.literal = Literal::scan_unsigned(scanner)?;
            if self.literal.sign == Sign::Minus || matches!(self.literal.shape, Shape::Share(..)) {
                return Err(start.expected("inches"));
            }
            eat_inch_mark(scanner);
        }
        Ok(())
    }
}

impl Affixes {
    /// Consumes one thing that may stand before the number.
    fn before(&mut self, scanner: &mut Scanner, signs: Signs) -> bool {
        if self.sign.is_none() {
            self.is_open = signs == Signs::Accounting && scanner.eat_token("(");
            self.sign = if self.is_open || self.has_currency && scanner.eat(&['—']) {
                Some(Sign::Minus)
            } else {
                scanner.leading_sign()
            };
            if self.is_open {
                scanner.notes.add(Note::AccountingSign);
            }
            if self.sign.is_some() {
                // Without money, `- 5` may be an item of a list.
                let _ = self.has_currency && scanner.skip_spaces();
                return true;
            }
        }
        let Some(currency) = self.currency(scanner) else { return false };
        scanner.commas_group = matches!(currency, '$' | '£' | '₹');
        scanner.skip_spaces();
        true
    }

    /// Consumes one thing that may stand after the number.
    fn after(&mut self, scanner: &mut Scanner, signs: Signs, literal: &mut Literal) -> bool {
        if self.is_open && scanner.eat_token(")") {
            self.is_open = false;
            if let Shape::Plain(numeral) = literal.shape
                && let Some(per) = Per::scan(scanner)
            {
                literal.shape = Shape::Share(numeral, per);
            }
            return true;
        }
        // The Swiss write `5.–` for five francs exactly.
        let ends_in_mark =
            literal.last_numeral().is_some_and(|numeral| numeral.fraction == Some(""));
        // A single hyphen is not accepted there, since it could be an accountant's minus.
        if ends_in_mark
            && !self.has_dash_for_cents
            && (scanner.eat(&['–', '—']) || scanner.eat_text("--"))
        {
            self.has_dash_for_cents = true;
            return true;
        }
        let minus = |ahead: &mut Scanner| ahead.eat(&MINUS_SIGNS) && !ahead.at_digit();
        if signs == Signs::Accounting
            && self.sign.is_none()
            && !ends_in_mark
            && scanner.eat_if(minus)
        {
            self.sign = Some(Sign::Minus);
            scanner.notes.add(Note::AccountingSign);
            return true;
        }
        self.currency(scanner).is_some()
    }

    fn currency(&mut self, scanner: &mut Scanner) -> Option<char> {
        let is_currency =
            |c: char| matches!(c, '$' | '£' | '¤' | '¥' | '฿' | '₠'..='⃀' | '￡' | '￥' | '￦');
        let currency = scanner.attempt(|ahead| {
            ahead.skip_spaces();
            let code = |ahead: &mut Scanner| {
                CURRENCY_CODES.contains(&ahead.take_while(char::is_alphabetic)).then_some('¤')
            };
            (!self.has_currency).then(|| ahead.take_if(is_currency).or_else(|| code(ahead)))?
        });
        currency.inspect(|_| self.has_currency = true)
    }
}

fn eat_inch_mark(scanner: &mut Scanner) -> bool {
    eat_unit(scanner, &["\"", "″", "”", "''", "′′"], &["inches", "inch", "in.", "in"])
}

fn eat_unit(scanner: &mut Scanner, marks: &[&str], words: &[&str]) -> bool {
    marks.iter().any(|mark| scanner.eat_token(mark))
        || words.iter().any(|word| scanner.eat_word(word))
}

pub(super) fn check_no_unit(scanner: &Scanner) -> Result<(), Error> {
    let mut start = *scanner;
    start.skip_spaces();
    match { start }.take_while(|c| c.is_alphabetic() || "°‰¢".contains(c)) {
        "" => Ok(()),
        unit => Err(start.fault(&format!(
            "{} is a unit or suffix, which could change the value; write the number without it",
            quoted(unit)
        ))),
    }
}
