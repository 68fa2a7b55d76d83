//! What is known of a value, and of the interval that it stands for.

use core::ops::RangeInclusive;

use crate::Rational;

type Closed = RangeInclusive<Rational>;

/// A value's interval lies between `inner` and `outer`, which differ only where the value or the
/// tolerance is not known exactly.
#[derive(Clone)]
pub(super) struct Share {
    /// Holds the value itself.
    pub(super) value: Closed,
    pub(super) outer: Closed,
    /// It may be empty.
    pub(super) inner: Closed,
}

impl Share {
    /// `radius` holds the distance that is allowed each way.
    pub(super) fn around(value: Closed, radius: &Closed) -> Self {
        Self {
            outer: value.start() - radius.end()..=value.end() + radius.end(),
            inner: value.end() - radius.start()..=value.start() + radius.start(),
            value,
        }
    }

    pub(super) fn abs(&self) -> Self {
        let negated = |interval: &Closed| -interval.end()..=-interval.start();
        if self.value.end().is_positive() {
            return self.clone();
        }
        Self {
            value: negated(&self.value),
            outer: negated(&self.outer),
            inner: negated(&self.inner),
        }
    }

    /// The divisor's intervals are positive.
    pub(super) fn over(&self, divisor: &Self) -> Self {
        let quotient = |interval: &Closed, divisor: &Closed| {
            if interval.is_empty() || divisor.is_empty() {
                return Rational::ONE..=Rational::ZERO;
            }
            let both = |end: &Rational| [end / divisor.start(), end / divisor.end()];
            let ([a, b], [c, d]) = (both(interval.start()), both(interval.end()));
            a.min(b)..=c.max(d)
        };
        Self {
            value: quotient(&self.value, &divisor.value),
            outer: quotient(&self.outer, &divisor.outer),
            inner: quotient(&self.inner, &divisor.inner),
        }
    }
}

/// The magnitudes of an interval's numbers.
pub(super) fn magnitudes(interval: &Closed) -> Closed {
    let least = interval.start().clone().max(-interval.end()).max(Rational::ZERO);
    least..=interval.start().abs().max(interval.end().abs())
}
