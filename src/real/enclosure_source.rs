//! Numbers that are known through ever narrower intervals.

use alloc::{boxed::Box, format};
use core::{fmt, ops::RangeInclusive};

use super::precision_limit::PrecisionLimit;
use crate::{Error, ErrorKind, Rational};

type Enclose = dyn FnMut(u64) -> Result<RangeInclusive<Rational>, Error> + Send + Sync;

/// Gives, for a precision of n bits, an interval that holds the number and is about 2⁻ⁿ wide.
pub struct EnclosureSource {
    enclose: Box<Enclose>,
    pub(super) nature: Nature,
    /// What all the intervals so far have in common.
    known: Option<RangeInclusive<Rational>>,
}

/// What is known of a number besides its approximations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Nature {
    /// It differs from every fraction, so some precision settles each comparison.
    Irrational,
    /// It may be a fraction, which no precision would prove.
    Unknown(PrecisionLimit),
    /// It is known no better than the first interval says.
    Coarse,
}

impl EnclosureSource {
    pub(crate) fn new(
        nature: Nature,
        enclose: impl FnMut(u64) -> Result<RangeInclusive<Rational>, Error> + Send + Sync + 'static,
    ) -> Self {
        Self { enclose: Box::new(enclose), nature, known: None }
    }

    /// Each interval lies within the one before, so what was settled stays so.
    pub(super) fn enclose(&mut self, precision: u64) -> Result<RangeInclusive<Rational>, Error> {
        let (mut low, mut high) = (self.enclose)(precision)?.into_inner();
        if low > high {
            let message =
                format!("the enclosure for {precision} bits is empty; its start is above its end");
            return Err(Error::new(ErrorKind::EmptyInterval, message));
        }
        if let Some((known_low, known_high)) = self.known.clone().map(RangeInclusive::into_inner) {
            if low > known_high || high < known_low {
                let message =
                    format!("the enclosure for {precision} bits is disjoint from an earlier one");
                return Err(Error::new(ErrorKind::InvalidArgument, message));
            }
            (low, high) = (low.max(known_low), high.min(known_high));
        }
        Ok(self.known.insert(low..=high).clone())
    }
}

impl fmt::Debug for EnclosureSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EnclosureSource").field("nature", &self.nature).finish_non_exhaustive()
    }
}
