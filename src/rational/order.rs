//! Equality, order and hashing. num-rational's own recurse once per term, so none is used.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::repr::parts;
use super::{Rational, Repr};
use crate::euclid::Fraction;
use crate::integer::{Int, Natural, signed_product};

impl PartialEq for Rational {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => a == b,
            (Repr::Big(a), Repr::Big(b)) => {
                a.ratio.numer() == b.ratio.numer() && a.ratio.denom() == b.ratio.denom()
            }
            _ => false,
        }
    }
}

impl Eq for Rational {}

impl Hash for Rational {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match &self.0 {
            Repr::Small(small) => small.hash(state),
            Repr::Big(big) => (big.ratio.numer(), big.ratio.denom()).hash(state),
        }
    }
}

impl PartialOrd for Rational {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Rational {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Some(a), Some(b)) = (self.small(), other.small()) {
            let cross = |num: i64, den: u64| i128::from(num) * i128::from(den);
            return cross(a.num, b.den.get()).cmp(&cross(b.num, a.den.get()));
        }
        self.cmp_past_words(other)
    }
}

impl Rational {
    /// Compares with a fraction that has a positive denominator, in lowest terms or not.
    #[inline(always)]
    pub(crate) fn cmp_with_parts(&self, other: &Fraction<Int>) -> Ordering {
        #[cold]
        fn past_words(x: &Rational, Fraction { num, den }: &Fraction<Int>) -> Ordering {
            let x = x.big();
            signed_product(x.numer(), &den.big()).cmp(&signed_product(&num.big(), x.denom()))
        }
        match (self.small(), other.num.small(), other.den.small()) {
            (Some(x), Some(num), Some(den)) => (i128::from(x.num) * i128::from(den))
                .cmp(&(i128::from(num) * i128::from(x.den.get()))),
            _ => past_words(self, other),
        }
    }

    fn cmp_past_words(&self, other: &Self) -> Ordering {
        self.sign().cmp(&other.sign()).then_with(|| {
            let order = self.cmp_magnitude(other);
            if self.is_negative() { order.reverse() } else { order }
        })
    }

    /// Neither value is zero.
    fn cmp_magnitude(&self, other: &Self) -> Ordering {
        let (a, b) = (self.leading_words(), other.leading_words());
        // A product's length is the sum of its factors', or one less.
        let excess = self.size() - other.size();
        if excess.abs() > 1 {
            return excess.cmp(&0);
        }
        // Each product of leading words is short of the true one by less than 2⁶⁵ + 1.
        let left = (u128::from(a.num) * u128::from(b.den)) >> u8::from(excess < 0);
        let right = (u128::from(b.num) * u128::from(a.den)) >> u8::from(excess > 0);
        if left.abs_diff(right) >> 66 != 0 {
            return left.cmp(&right);
        }
        let (a, b) = (self.big(), other.big());
        let (a, b) = (parts(&a), parts(&b));
        if a.den == b.den { a.num.cmp(b.num) } else { a.num.times(b.den).cmp(&b.num.times(a.den)) }
    }

    /// Compares by simplicity, and returns `Less` if `self` is the simpler fraction.
    ///
    /// The simpler fraction is the one with the smaller denominator. If the denominators are equal,
    /// it is the one whose numerator is nearer to zero, and after that the positive one. This crate
    /// breaks ties by this order, unless a function says otherwise.
    ///
    /// ```
    /// # use mediant::Rational;
    /// assert!(Rational::new(7, 2)?.cmp_simplicity(&Rational::new(1, 3)?).is_lt());
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn cmp_simplicity(&self, other: &Self) -> Ordering {
        let (a, b) = (self.big(), other.big());
        (a.denom(), a.numer().magnitude(), self.is_negative()).cmp(&(
            b.denom(),
            b.numer().magnitude(),
            other.is_negative(),
        ))
    }
}
