//! Whole and fractional parts.

use core::cmp::Ordering;

use num_bigint::BigInt;

use super::Rational;
use crate::euclid::{Fraction, double_word_gcd, gcd};
use crate::integer::Natural;

/// A numerator over its denominator, rounded toward zero.
struct Division {
    quotient: i64,
    remainder: i64,
    den: u64,
}

impl Rational {
    /// Returns the whole part, rounded toward zero.
    #[must_use]
    #[inline]
    pub fn trunc(&self) -> Self {
        match self.small_div_rem() {
            Some(Division { quotient, .. }) => quotient.into(),
            None => self.trunc_past_words(),
        }
    }

    /// Returns the whole part, rounded toward zero, as an integer.
    ///
    /// ```
    /// assert_eq!(mediant::Rational::new(-7, 2)?.to_integer(), (-3).into());
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn to_integer(&self) -> BigInt {
        self.trunc().numer()
    }

    /// Returns `self - self.trunc()`, which has the sign of `self`.
    #[must_use]
    #[inline]
    pub fn fract(&self) -> Self {
        match self.small_div_rem() {
            Some(Division { remainder, den, .. }) => Self::from_words(remainder, den),
            None => self.fract_past_words(),
        }
    }

    /// Returns the greatest whole number at or below `self`.
    #[must_use]
    #[inline]
    pub fn floor(&self) -> Self {
        match self.small_div_rem() {
            Some(Division { quotient, remainder, .. }) => {
                (quotient - i64::from(remainder < 0)).into()
            }
            None => self.trunc_past_words() - u8::from(self.is_negative() && !self.is_integer()),
        }
    }

    /// Returns the least whole number at or above `self`.
    #[must_use]
    #[inline]
    pub fn ceil(&self) -> Self {
        match self.small_div_rem() {
            Some(Division { quotient, remainder, .. }) => {
                (quotient + i64::from(remainder > 0)).into()
            }
            None => self.trunc_past_words() + u8::from(self.is_positive() && !self.is_integer()),
        }
    }

    /// Returns `None` for a value past words.
    #[inline]
    fn small_div_rem(&self) -> Option<Division> {
        let small = self.small()?;
        // Dividing the magnitudes spares the processor a branch on the sign.
        let Fraction { num, den } = small.magnitude();
        let signed = |part: u64| part.cast_signed().wrapping_mul(small.num.signum());
        Some(Division { quotient: signed(num / den), remainder: signed(num % den), den })
    }

    fn trunc_past_words(&self) -> Self {
        let Fraction { num, den } = self.magnitude();
        Self::from_coprime(self.sign(), Fraction { num: num.divide(&den).0, den: 1u8.into() })
    }

    fn fract_past_words(&self) -> Self {
        let Fraction { num, den } = self.magnitude();
        Self::from_coprime(self.sign(), Fraction { num: num.divide(&den).1, den })
    }

    /// Returns the nearest whole number. A tie goes to the simpler one, which is toward zero,
    /// so this differs from both `f64::round` and Python's `round`. For their rules, use
    /// [`round_ties_away`](Self::round_ties_away) or [`round_ties_even`](Self::round_ties_even).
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

    /// Returns the nearest whole number. A tie goes to the even one, as with
    /// `f64::round_ties_even` and Python's `round`.
    ///
    /// ```
    /// # use mediant::Rational;
    /// assert_eq!(Rational::new(5, 2)?.round_ties_even(), Rational::from(2));
    /// assert_eq!(Rational::new(-7, 2)?.round_ties_even(), Rational::from(-4));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[must_use]
    pub fn round_ties_even(&self) -> Self {
        if self.is_half_integer() { self.nearest_multiple(&2u8.into()) * 2u8 } else { self.round() }
    }

    /// Returns the nearest whole number. A tie goes away from zero, as with `f64::round` and
    /// num-rational's `round`.
    ///
    /// ```
    /// # use mediant::Rational;
    /// assert_eq!(Rational::new(5, 2)?.round_ties_away(), Rational::from(3));
    /// assert_eq!(Rational::new(-1, 2)?.round_ties_away(), Rational::from(-1));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    #[must_use]
    pub fn round_ties_away(&self) -> Self {
        if self.is_half_integer() { self.trunc() + self.signum() } else { self.round() }
    }

    fn is_half_integer(&self) -> bool {
        self.denom() == 2u8.into()
    }

    /// The k for which k·`step` is nearest, or is the simpler of a tie. `step` is positive.
    pub(crate) fn nearest_multiple(&self, step: &Self) -> Self {
        debug_assert!(step.is_positive());
        if let (Some(value), Some(unit)) = (self.small(), step.small()) {
            let [value, unit] = [value, unit].map(|words| words.magnitude().map(u128::from));
            let num = nearest_multiple(&value, &unit, |a, b| double_word_gcd(*a, *b));
            return Self::from_coprime(self.sign(), Fraction { num, den: 1 });
        }
        let num = nearest_multiple(&self.magnitude(), &step.magnitude(), gcd);
        Self::from_coprime(self.sign(), Fraction { num, den: 1u8.into() })
    }
}

/// `unit` is in lowest terms, so the simpler multiple is the one that cancels more of its
/// denominator, or else the smaller.
#[inline]
pub(super) fn nearest_multiple<T: Natural>(
    value: &Fraction<T>,
    unit: &Fraction<T>,
    gcd: impl Fn(&T, &T) -> T,
) -> T {
    let divisor = value.den.times(&unit.num);
    let (count, remainder) = value.num.times(&unit.den).divide(&divisor);
    let rounds_up = match remainder.cmp(&(divisor - &remainder)) {
        Ordering::Equal => gcd(&(count.clone() + T::one()), &unit.den) > gcd(&count, &unit.den),
        order => order.is_gt(),
    };
    count + T::from(rounds_up.into())
}
