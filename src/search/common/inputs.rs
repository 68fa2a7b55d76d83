//! The values and the tolerance, narrowed together.

use alloc::{format, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigInt;

use super::shares::{Share, magnitudes};
use crate::approx::positive_bound;
use crate::real::{Enclosure, FIRST_PRECISION, Nature, describe, narrow_together, precision_for};
use crate::search::tolerance::Tolerance;
use crate::{Error, ErrorKind, Rational, Real};

/// The values and the tolerance, as far as they have been narrowed.
pub(super) struct Inputs {
    is_relative: bool,
    values: Vec<Input>,
    tolerance: Enclosure,
    first_precision: u64,
}

struct Input {
    ends: Enclosure,
    /// The interval that rounds to the value, unless a tolerance or a bound replaces it.
    rounded: Option<RangeInclusive<Rational>>,
}

impl Inputs {
    pub(super) fn new(
        values: &[&dyn Real],
        allowed: Option<&Tolerance>,
        max_den: Option<&BigInt>,
    ) -> Result<Self, Error> {
        if values.is_empty() {
            let message = "there are no values; give at least one";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let bound_bits = max_den
            .map(|max_den| positive_bound("max_den", max_den).map(|max_den| max_den.bits()))
            .transpose()?;
        let mut tolerance =
            allowed.map_or_else(|| Enclosure::new(&0u8, FIRST_PRECISION), Tolerance::enclose)?;
        let tolerance_bits = tolerance.low().den_bits().saturating_sub(tolerance.low().num_bits());
        let precision =
            precision_for(tolerance_bits.max(bound_bits.unwrap_or(0))) + FIRST_PRECISION;
        tolerance.refine(precision)?;

        let is_plain = allowed.is_none() && max_den.is_none();
        let needs_fractions = tolerance.low().is_zero() && (is_plain || allowed.is_some());
        let enclose = |(index, &x): (usize, &&dyn Real)| {
            let mut ends = Enclosure::exact_if_possible(x, precision)
                .map_err(|error| error.at_index(index))?;
            let rounded = x
                .rounding_origin()
                .filter(|_| is_plain)
                .and_then(|origin| origin.ends_unless_whole());
            if let Some(rounded) =
                rounded.as_ref().filter(|_| ends.nature() == Some(Nature::Coarse))
            {
                // Digits with trailing dots give only an interval, so its midpoint is used.
                ends = Enclosure::new(&((rounded.start() + rounded.end()) / 2u8), precision)?;
            }
            if needs_fractions && ends.exact().is_none() {
                let message = format!(
                    "{} is not known to be a fraction; give a bound, or a tolerance above 0",
                    describe(x)
                );
                return Err(Error::new(ErrorKind::Irrational, message));
            }
            Ok(Input { ends, rounded })
        };
        let is_relative = matches!(allowed, Some(Tolerance::Relative(_)));
        Ok(Self {
            is_relative,
            first_precision: precision,
            values: values.iter().enumerate().map(enclose).collect::<Result<_, _>>()?,
            tolerance,
        })
    }

    pub(super) fn shares(&self) -> Vec<Share> {
        let share = |input: &Input| match &input.rounded {
            Some(x) => Share { value: input.ends.ends(), outer: x.clone(), inner: x.clone() },
            None => self.share(input.ends.ends()),
        };
        self.values.iter().map(share).collect()
    }

    /// The magnitudes of the largest value, or `None` where it is not yet clear of zero.
    pub(super) fn largest(&self, shares: &[Share]) -> Result<Option<Share>, Error> {
        // Of values that are equally large, the first gives the interval.
        let sizes = || shares.iter().map(|share| magnitudes(&share.value));
        let least = sizes().map(|size| size.into_inner().0).max().unwrap_or_default();
        let size = least..=sizes().map(|size| size.into_inner().1).max().unwrap_or_default();
        let largest = shares
            .iter()
            .find(|share| magnitudes(&share.value) == size && size.start() == size.end());
        let divisor = largest.map_or_else(|| self.share(size.clone()), Share::abs);
        if divisor.outer.start().is_positive() {
            return Ok(Some(divisor));
        }
        if divisor.inner.start().is_positive() {
            return Ok(None);
        }
        let message = "even the largest value may be zero, so there is no ratio";
        Err(Error::new(ErrorKind::DivisionByZero, message))
    }

    fn share(&self, value: RangeInclusive<Rational>) -> Share {
        let (least, most) = self.tolerance.ends().into_inner();
        let radius = if self.is_relative {
            let size = magnitudes(&value);
            least * size.start()..=most * size.end()
        } else {
            least..=most
        };
        Share::around(value, &radius)
    }

    pub(super) fn narrow(&mut self) -> Result<(), Error> {
        let values = self.values.iter_mut().map(|input| &mut input.ends);
        let mut numbers: Vec<&mut Enclosure> = values.chain([&mut self.tolerance]).collect();
        let reason = || "two denominators seem to tie".into();
        narrow_together(&mut numbers, self.first_precision, Some(&reason))
    }
}
