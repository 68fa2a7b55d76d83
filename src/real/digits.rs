//! Typed digits as a real number.

use super::enclosure_source::{EnclosureSource, Nature};
use super::form::{Form, Real};
use super::span::simple_fraction_between;
use super::terms::Terms;
use super::word::Word;
use crate::integer::to_decimal;
use crate::rational::Origin;
use crate::rational::positional::{Positional, Radix};
use crate::{Digits, Error, Rational};

/// `Digits` are taken at their exact value, unless they end in dots. Then they stand for an
/// interval, and a call succeeds only if every number in that interval gives the same result.
impl Real for Digits {
    fn terms(&self) -> Terms {
        if self.is_dotted() { enclosure(self).terms() } else { self.value().terms() }
    }

    #[inline]
    fn form(&self) -> Result<Form<'_>, Error> {
        if self.is_dotted() { Ok(Form::Intervals(enclosure(self))) } else { self.value().form() }
    }

    #[inline]
    fn in_machine_words(&self) -> Option<Word> {
        if self.is_dotted() { None } else { self.value().in_machine_words() }
    }

    fn rounding_origin(&self) -> Option<Origin<'_>> {
        Some(Origin::Digits(self))
    }
}

impl Digits {
    /// The value of digits that end in dots, if they end in a block that is written at least twice,
    /// and repeating that block for ever gives a [`simple_fraction_between`] their ends.
    #[inline]
    pub(crate) fn repeating(&self) -> Option<Rational> {
        if self.is_dotted() { repeating_value(self) } else { None }
    }
}

fn repeating_value(digits: &Digits) -> Option<Rational> {
    let (low, high) = digits.ends().into_inner();
    let fraction = simple_fraction_between(&low, &high)?;
    let places = digits.places()? as usize;
    let written = to_decimal(&digits.units());
    let written = "0".repeat(places.saturating_sub(written.len())) + &written;
    // The digits that the dots would stand for, as a number from 0 to 1.
    let tail = ((&fraction - digits.value()) / (high - low)).abs();
    let block = match tail {
        _ if tail.is_zero() => "0".into(),
        _ if tail.is_integer() => "9".into(),
        _ => {
            let expansion = Positional::new(tail.magnitude(), Radix::Decimal, written.len() / 2)?;
            if !expansion.prefix.is_empty() {
                return None;
            }
            expansion.period
        }
    };
    written.ends_with(&block.repeat(2)).then_some(fraction)
}

fn enclosure(digits: &Digits) -> EnclosureSource {
    let ends = digits.ends();
    EnclosureSource::new(Nature::Coarse, move |_| Ok(ends.clone()))
}
