//! Typed digits as a real number.

use super::enclosure_source::{EnclosureSource, Nature};
use super::form::{Form, Real};
use super::terms::Terms;
use super::word::Word;
use crate::rational::Origin;
use crate::{Digits, Error};

/// Digits are their exact value. With trailing dots they are an interval, and a question is
/// answered only if all of it has one answer.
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

fn enclosure(digits: &Digits) -> EnclosureSource {
    let ends = digits.ends();
    EnclosureSource::new(Nature::Coarse, move |_| Ok(ends.clone()))
}
