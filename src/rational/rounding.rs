//! Whole and fractional parts.

use core::cmp::{Ordering, min_by};

use num_bigint::Sign;

use super::Rational;
use crate::euclid::Fraction;
use crate::integer::Natural;

impl Rational {
    /// Returns the whole part, rounded toward zero.
    #[must_use]
    pub fn trunc(&self) -> Self {
        match self.small() {
            Some(small) => Self::from_coprime(self.sign(), whole_part(&small.magnitude())),
            None => Self::from_coprime(self.sign(), whole_part(&self.magnitude())),
        }
    }

    /// Returns `self - self.trunc()`, which has the sign of `self`.
    #[must_use]
    pub fn fract(&self) -> Self {
        match self.small() {
            Some(small) => Self::from_coprime(self.sign(), fractional_part(small.magnitude())),
            None => Self::from_coprime(self.sign(), fractional_part(self.magnitude())),
        }
    }

    /// Returns the greatest whole number at or below `self`.
    #[must_use]
    pub fn floor(&self) -> Self {
        self.trunc() - u8::from(self.is_negative() && !self.is_integer())
    }

    /// Returns the least whole number at or above `self`.
    #[must_use]
    pub fn ceil(&self) -> Self {
        self.trunc() + u8::from(self.is_positive() && !self.is_integer())
    }

    /// Returns the nearest whole number. A tie goes to the simpler one, which is toward zero,
    /// where `f64::round` and num-rational go away from zero.
    ///
    /// ```
    /// # use mediant::Rational;
    /// assert_eq!(Rational::new(8, 3)?.round(), Rational::from(3));
    /// assert_eq!(Rational::new(-3, 2)?.round(), Rational::from(-1));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[must_use]
    pub fn round(&self) -> Self {
        self.nearest_multiple(&Self::ONE)
    }

    /// The k for which k·`step` is nearest, or is the simpler of a tie. `step` is positive.
    pub(crate) fn nearest_multiple(&self, step: &Self) -> Self {
        debug_assert!(step.is_positive());
        match (self.small(), step.small()) {
            (Some(value), Some(unit)) => {
                let [value, unit] = [value, unit].map(|words| words.magnitude().map(u128::from));
                nearest_multiple(self.sign(), &value, &unit, step)
            }
            _ => nearest_multiple(self.sign(), &self.magnitude(), &step.magnitude(), step),
        }
    }
}

#[inline]
fn nearest_multiple<T: Natural>(
    sign: Sign,
    value: &Fraction<T>,
    unit: &Fraction<T>,
    step: &Rational,
) -> Rational {
    let divisor = value.den.times(&unit.num);
    let (count, remainder) = value.num.times(&unit.den).divide(&divisor);
    let signed = |num: T| Rational::from_coprime(sign, Fraction { num, den: T::one() });
    match remainder.cmp(&(divisor - &remainder)) {
        Ordering::Equal => min_by(signed(count.clone()), signed(count + T::one()), |a, b| {
            (a * step).cmp_simplicity(&(b * step))
        }),
        order => signed(count + if order.is_gt() { T::one() } else { T::zero() }),
    }
}

fn whole_part<T: Natural>(value: &Fraction<T>) -> Fraction<T> {
    Fraction { num: value.num.divide(&value.den).0, den: T::one() }
}

fn fractional_part<T: Natural>(value: Fraction<T>) -> Fraction<T> {
    Fraction { num: value.num.divide(&value.den).1, den: value.den }
}
